//! The variables of one procedure, and the checks on how they are used.

use alloc::{format, vec::Vec};

use crate::collections::HashMap;
use crate::imp::advice;
use crate::tree::{Mistake, Parsed, Span, VarId, Variable};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Read,
    Assign,
    /// Any use of an array that does not create it.
    Index,
    Create,
}

impl Use {
    /// The use that gives a parameter or an input its first value.
    pub fn defining(is_array: bool) -> Use {
        if is_array { Use::Create } else { Use::Assign }
    }
}

struct Uses<'a> {
    name: &'a str,
    /// The first use of each kind.
    first: [Option<Span>; 4],
}

#[derive(Default)]
pub(super) struct Scope<'a> {
    ids: HashMap<&'a str, VarId>,
    variables: Vec<Uses<'a>>,
}

impl<'a> Scope<'a> {
    pub fn resolve(&mut self, name: &'a str, span: Span, usage: Use) -> VarId {
        let id = *self.ids.entry(name).or_insert_with(|| {
            self.variables.push(Uses { name, first: [None; 4] });
            VarId(self.variables.len() as u32 - 1)
        });
        self.variables[id.index()].first[usage as usize].get_or_insert(span);
        id
    }

    /// A procedure has no inputs and sees no globals, so all that it reads must be its own.
    pub fn check_all_assigned(&self, procedure: &str) -> Parsed<()> {
        for Uses { name, first } in &self.variables {
            if let [Some(read), None, _, None] = *first {
                let message =
                    format!("`{name}` is neither a parameter of `{procedure}` nor assigned in it");
                return Err(Mistake::new(read, message)
                    .maybe_help(self.nearest(name, Use::Assign))
                    .help("there are no globals: pass it as an argument"));
            }
        }
        Ok(())
    }

    pub fn into_variables(self) -> Parsed<Vec<Variable>> {
        let checked = self.variables.iter().map(|&Uses { name, first }| match first {
            [_, _, Some(index), None] => {
                Err(Mistake::new(index, format!("`{name}` is not an array"))
                    .maybe_help(self.nearest(name, Use::Create))
                    .help(format!(
                        "make one with `array {name}[n]`, or declare `input u8 {name}[16]`"
                    )))
            }
            [read, assign, _, Some(create)] if read.or(assign).is_some() => {
                let first_as_number = read.into_iter().chain(assign).min_by_key(|span| span.start);
                let span =
                    first_as_number.filter(|span| span.start > create.start).unwrap_or(create);
                Err(Mistake::new(span, format!("`{name}` is used as an array and as a number"))
                    .help(format!("`{name}[i]` is an element, and `len({name})` the length")))
            }
            [.., create] => {
                Ok(Variable { name: name.into(), is_array: create.is_some(), int_type: None })
            }
        });
        checked.collect()
    }

    fn nearest(&self, name: &str, usage: Use) -> Option<alloc::string::String> {
        let candidates = self.variables.iter().filter(|each| each.first[usage as usize].is_some());
        advice::nearest(name, candidates.map(|each| each.name))
    }
}
