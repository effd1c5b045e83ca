//! Makes a counterexample small enough to read, by taking statements out of it.

use super::generate::Case;
use super::syntax::{Kind, Source, Stmt};

/// Removes the statement at a position in the order of the text. False if there are too few.
fn remove(block: &mut Vec<Stmt>, position: &mut usize) -> bool {
    for index in 0..block.len() {
        if *position == 0 {
            block.remove(index);
            return true;
        }
        *position -= 1;
        let is_removed = match &mut block[index].kind {
            Kind::If(_, yes, no) => remove(yes, position) || remove(no, position),
            Kind::While(_, body) => remove(body, position),
            _ => false,
        };
        if is_removed {
            return true;
        }
    }
    false
}

fn without(source: &Source, mut position: usize) -> Option<Source> {
    let mut source = source.clone();
    let bodies = source.routines.iter_mut().map(|routine| &mut routine.body);
    let is_removed = bodies.chain([&mut source.main]).any(|body| remove(body, &mut position));
    is_removed.then_some(source)
}

pub fn shrink(mut case: Case, still_fails: impl Fn(&Case) -> bool) -> Case {
    // Without an assignment, a variable would become an input that brute force does not know.
    let inputs = |case: &Case| wise::Program::parse(&case.text).ok().map(|it| it.inputs().len());
    let count = (0..).take_while(|position| without(&case.source, *position).is_some()).count();
    for position in (0..count).rev() {
        let smaller = without(&case.source, position)
            .and_then(|source| Case::new(source, case.candidates.clone()))
            .filter(|smaller| inputs(smaller) == inputs(&case) && still_fails(smaller));
        case = smaller.unwrap_or(case);
    }
    case
}
