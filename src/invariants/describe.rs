//! Invariants in the program's own names.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{format, string::String, string::ToString, vec, vec::Vec};

use super::check::Site;
use super::check::legs::Cut;
use super::work::{Parameter, Tried, Work};
use crate::code::{Home, Label};
use crate::int::Comparison;
use crate::symbolic::outline::{ANY_ORIGIN, Place};
use crate::term::{Condition, Node, Printer, Terms, Value};
use crate::tree::{ProcId, Span, StmtId};

/// With more cases at one place, the rest are left out.
const MAX_CASES: usize = 16;

/// What holds at one place.
pub(crate) struct Description {
    pub statement: StmtId,
    pub text: String,
}

/// Conditions that all hold, as text. The invariant of a place is that one of its cases holds.
type Case = Vec<String>;

/// One for each loop and recursive procedure of the user's that has an invariant, in the code's order.
pub(super) async fn invariants(sites: &[Site], work: &mut Work) -> Tried<Vec<Description>> {
    let heads = super::guess::survey::loop_heads(work);
    let (tree, code) = (work.executor.tree.clone(), work.executor.code.clone());
    let mut cases: BTreeMap<(Label, bool), Vec<Case>> = BTreeMap::new();
    for site in sites.iter().filter(|site| !site.invariant.contains(&Condition::Known(false))) {
        let label = site.cut.skeleton().innermost().label;
        let is_join = matches!(*site.cut, Cut::Loop(..)) && heads.binary_search(&label).is_err();
        let known = cases.entry((label, matches!(*site.cut, Cut::Exit(_)))).or_default();
        if !is_join && known.len() <= MAX_CASES {
            known.extend(cases_of(site, work)?);
            drop_repeats(known, |case| unordered(case));
        }
        work.spend(64).await?;
    }
    let mut descriptions = Vec::new();
    for ((label, is_exit), mut cases) in cases {
        // A function of C starts with code that has no place.
        let mut statements =
            (label..code.instructions.len() as Label).take(8).map(|at| code.statement(at));
        let statement = statements.find(|statement| tree[*statement].span != Span::NOWHERE);
        let says_something = !cases.is_empty() && !cases.iter().any(Case::is_empty);
        let Some(statement) = statement.filter(|_| says_something) else { continue };
        if cases.len() > MAX_CASES {
            cases.splice(MAX_CASES.., [vec!["...".into()]]);
        }
        let mut cases: Vec<String> = cases.iter().map(|case| case.join(" and ")).collect();
        drop_repeats(&mut cases, String::clone);
        let mut text = disjunction(&cases);
        if is_exit {
            text = format!("when `{}` returns, {text}", tree[code.procedure_at(label)].name);
        }
        descriptions.push(Description { statement, text });
    }
    Ok(descriptions)
}

/// Keeps the first of those that have the same key.
fn drop_repeats<T, K: Ord>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    let mut seen = BTreeSet::new();
    items.retain(|item| seen.insert(key(item)));
}

fn unordered(parts: &[String]) -> BTreeSet<String> {
    parts.iter().cloned().collect()
}

fn disjunction(parts: &[String]) -> String {
    let bracketed = |part: &String| match parts.len() > 1 && part.contains(" and ") {
        true => format!("({part})"),
        false => part.clone(),
    };
    parts.iter().map(bracketed).collect::<Vec<_>>().join(" or ")
}

/// The different operands of a condition's outermost `or`s, as text. None if it always holds.
fn alternatives(condition: Condition, terms: &Terms, printer: &mut Printer<'_>) -> Vec<String> {
    let (mut waiting, mut texts) = (vec![condition], Vec::new());
    while let Some(condition) = waiting.pop() {
        match condition {
            Condition::Known(true) => {}
            Condition::Known(false) => texts.push("false".into()),
            Condition::Open(literal) => match terms.node(literal.term) {
                Node::All(parts) if literal.bound.is_zero() => waiting
                    .extend(parts.iter().rev().map(|part| Condition::Open(terms.opposite(part)))),
                Node::All(parts) if parts.len() == 1 => {
                    waiting.push(Condition::Open(parts[0].clone()))
                }
                _ => texts.push(printer.condition(literal)),
            },
        }
    }
    drop_repeats(&mut texts, String::clone);
    texts
}

/// A site's invariant, after the known values of its named numbers. If that is one disjunction, each
/// of its operands is a case, since another site may have it too.
fn cases_of(site: &Site, work: &mut Work) -> Tried<Vec<Case>> {
    let (mut names, mut conditions) = (Vec::new(), Vec::new());
    for (parameter, value) in site.cut.parameters().into_iter().zip(&site.values) {
        let symbol = work.symbol(parameter);
        let name = name(parameter, site, work);
        if value.as_word().is_some() && name.is_some() && is_number(parameter, work) {
            conditions.push(work.terms().compare(Comparison::Equal, symbol, *value)?);
        }
        names.extend(name.map(|name| (symbol.term, name)));
    }
    conditions.extend_from_slice(&site.invariant);
    work.terms().effort += 256 * conditions.len();
    let terms = &work.executor.terms;
    let mut printer = Printer::new(terms, &work.executor.tree);
    printer.names = names;
    let clauses = conditions.into_iter().map(|each| alternatives(each, terms, &mut printer));
    let mut clauses: Vec<_> = clauses.filter(|clause| !clause.is_empty()).collect();
    drop_repeats(&mut clauses, |clause| unordered(clause));
    if let [only] = &clauses[..] {
        return Ok(only.iter().map(|alternative| vec![alternative.clone()]).collect());
    }
    let conjunct = |clause: &Vec<String>| match &clause[..] {
        [only] => only.clone(),
        _ => format!("({})", disjunction(clause)),
    };
    Ok(vec![clauses.iter().map(conjunct).collect()])
}

/// Whether the parameter is neither a pointer, nor an array, nor a size.
fn is_number(parameter: Parameter, work: &Work) -> bool {
    let is_plain = match parameter.slot.place {
        Place::Variable { procedure, home, .. } => {
            variable(procedure, home, work).is_some_and(|it| !it.is_array)
        }
        Place::Size(_) => false,
        Place::Cell(object, _) => work.global(object).is_none_or(|global| global.is_users),
        Place::Result => true,
    };
    is_plain && parameter.slot.origin == ANY_ORIGIN
}

fn variable(procedure: ProcId, home: Home, work: &Work) -> Option<&crate::tree::Variable> {
    let id = work.executor.variable_at(procedure, home)?;
    Some(&work.executor.tree[procedure].variables[id.index()]).filter(|it| !it.name.is_empty())
}

/// What the program calls a parameter, if anything.
pub(super) fn name(parameter: Parameter, site: &Site, work: &Work) -> Option<String> {
    let tree = &work.executor.tree;
    let skeleton = site.cut.skeleton();
    let name = match parameter.slot.place {
        Place::Result => "result".into(),
        Place::Variable { depth, procedure, home } => {
            let own = &variable(procedure, home, work)?.name;
            let is_callers = !parameter.at_entry && depth as usize + 1 < skeleton.calls.len();
            match &*tree[procedure].name {
                _ if !is_callers => own.to_string(),
                "" => format!("main::{own}"),
                caller => format!("{caller}::{own}"),
            }
        }
        Place::Size(object) if tree.is_compiled() => {
            format!("sizeof({})", holder(object, site, work)?)
        }
        Place::Size(object) => format!("len({})", holder(object, site, work)?),
        Place::Cell(object, offset) => {
            let width = parameter.slot.int_type.filter(|_| tree.is_compiled());
            let width = width.map_or(1, |int_type| i64::from(int_type.bits() / 8));
            match work.global(object) {
                Some(global) if global.size == width => global.name.into(),
                _ if offset % width == 0 => {
                    format!("{}[{}]", holder(object, site, work)?, offset / width)
                }
                _ => return None,
            }
        }
    };
    // In a summary, a variable can only mean the argument.
    let is_argument =
        matches!(*site.cut, Cut::Exit(_)) && !matches!(parameter.slot.place, Place::Cell(..));
    Some(if parameter.at_entry && !is_argument { format!("old({name})") } else { name })
}

/// The name of an array or an object: its own, or that of the innermost variable that refers to it.
fn holder(object: u32, site: &Site, work: &Work) -> Option<String> {
    let is_compiled = work.executor.tree.is_compiled();
    let refers = |(parameter, value): (Parameter, &Value)| {
        let Place::Variable { procedure, home, .. } = parameter.slot.place else { return None };
        let variable = variable(procedure, home, work)?;
        let is_handle = variable.is_array && value.as_word() == Some(object.into());
        (is_handle || is_compiled && parameter.slot.origin.0 == object)
            .then(|| variable.name.to_string())
    };
    let variables = site.cut.parameters().into_iter().zip(&site.values).rev().find_map(refers);
    work.global(object)
        .map(|global| global.name.into())
        .or(variables)
        .or_else(|| Some(format!("object_{object}")))
}
