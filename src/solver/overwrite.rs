//! Meets a goal by writing over the inputs that it reads, at the indices that they have in the model.
//!
//! A parser reads a tag at an offset that an earlier length has set. As a formula, that is a choice
//! among all bytes for each byte of the tag. With the offset left as it is, the tag is a few digits
//! (compare Aschermann and others, *Redqueen*). The result is checked by evaluation, and a miss proves nothing.

use alloc::vec::Vec;

use super::{Assignment, Decision, Slice};
use crate::collections::Meter;
use crate::int::{Int, Operator};
use crate::term::{Literal, Node, Path, TermId, Terms, selected};

const MAX_SLICE: usize = 4096;
const MAX_VISITS: usize = 64;

/// An input, and by how much the goal's term grows when it grows by one.
type Digit = (TermId, i64);

/// `None` unless the goal reads at a symbolic index, and the plain change of what it reads is a model.
pub(super) fn decide(
    slice: &Slice,
    (path, goal): (&Path, &Literal),
    terms: &mut Terms,
    meter: &Meter,
) -> Option<Decision> {
    (slice.order.len() <= MAX_SLICE).then_some(())?;
    let digits = digits(goal.term, path, terms)?;
    let current = path.model.evaluate(goal.term, terms)?;
    let values = spell(&(&goal.nearest_to(&current) - &current), &digits, path, terms)?;
    let mut model = path.model.clone();
    values.iter().for_each(|(input, value)| model.set(*input, value.clone(), terms, meter));
    model.satisfies(goal, terms)?.then_some(())?;
    terms.effort += slice.order.len();
    for &term in &slice.order {
        if let Some(fact) = path.fact(term) {
            fact.holds_for(&model.evaluate(term, terms)?).then_some(())?;
        }
    }
    Some(Decision::Feasible(values))
}

/// The inputs that make up `root` in the model, the weightiest first.
fn digits(root: TermId, path: &Path, terms: &mut Terms) -> Option<Vec<Digit>> {
    let (mut digits, mut pending) = (Vec::<Digit>::new(), alloc::vec![(root, 1i64)]);
    let mut has_choice = false;
    for _ in 0..MAX_VISITS {
        let Some((term, weight)) = pending.pop() else { break };
        terms.effort += 4;
        match *terms.node(term) {
            Node::Symbol(_) if digits.iter().all(|digit| digit.0 != term) => {
                digits.push((term, weight));
            }
            Node::Linear { ref parts, .. } if parts.len() <= MAX_VISITS => {
                for (part, factor) in parts {
                    pending.push((*part, weight.checked_mul(factor.to_i64()?)?));
                }
            }
            // Most wraps change nothing.
            Node::Apply(Operator::FloorMod, wrapped, _) => pending.push((wrapped.term, weight)),
            Node::Select { index, .. } => {
                let at = index.given(&path.model.evaluate(index.term, terms)?);
                let Node::Select { cases, otherwise, .. } = terms.node(term) else { return None };
                pending.push((selected(cases, &at).unwrap_or(otherwise).term, weight));
                has_choice = true;
            }
            _ => {}
        }
    }
    digits.sort_by_key(|digit| core::cmp::Reverse(digit.1.unsigned_abs()));
    has_choice.then_some(digits)
}

/// Values of the digits that change their sum by `change`, if their bounds leave a way.
fn spell(change: &Int, digits: &[Digit], path: &Path, terms: &Terms) -> Option<Assignment> {
    // Each digit starts from its end that adds least, so that all have only to add.
    let mut rest = change.clone();
    let mut values = Assignment::new();
    for &(input, weight) in digits {
        let bounds = path.bounds(input, terms);
        let least = if weight > 0 { &bounds.low } else { &bounds.high }.clone()?;
        rest = &rest + &(&(&path.model.get(input, terms) - &least) * &weight.into());
        values.push((input, least));
    }
    for ((input, value), (_, weight)) in values.iter_mut().zip(digits) {
        let count = &rest.floor_div(&weight.unsigned_abs().into()) * &weight.signum().into();
        let next = path.bounds(*input, terms).clamp(&(&*value + &count));
        rest = &rest - &(&(&next - value) * &(*weight).into());
        *value = next;
    }
    Some(values)
}
