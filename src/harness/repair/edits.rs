//! Finds the edits of the bytes that meet a goal, by pushing it down the tape with backtracking.

use alloc::vec::Vec;

use super::Fuel;
use super::inverse::{Goal, Goals, Inverse, MAX_BITS, WAYS, Way};
use super::tape::{Operation, Origin, Traced};
use super::trace::Trace;
use super::want::Want;
use crate::int::{Comparison, Interval};

/// The goals that are tried for one root, so that a hash cannot use up the budget.
const MAX_GOALS: usize = 192;
/// What trying the ways to one goal costs, in instructions.
const GOAL_STEPS: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Edit {
    /// Gives the bits in `mask` of the little-endian word at `offset` those of `value`.
    Write { offset: usize, mask: u64, value: u64 },
    /// Gives the `[..N]` array this length.
    Resize(usize),
}

/// What a goal may be pushed into, besides the values of inputs.
#[derive(Clone, Copy)]
pub(super) struct Freedom {
    /// The greatest length of the `[..N]` array, if that is to change.
    pub length: Option<usize>,
    /// The conditions on which constants hang.
    pub conditions: bool,
}

/// A point to come back to.
struct Choice {
    /// The list of goals whose first is being tried.
    goals: usize,
    /// The position in [`WAYS`] of the next way to try.
    way: usize,
    edits: usize,
}

/// Yields each set of edits that promises to meet a goal, the least disturbing first.
pub(super) struct Solutions<'a> {
    trace: &'a Trace,
    freedom: Freedom,
    /// Linked lists that share their tails: a goal, and the position of the next one.
    goals: Vec<(Goal<'a>, Option<usize>)>,
    choices: Vec<Choice>,
    edits: Vec<Edit>,
}

enum Progress<'a> {
    Edit(Edit),
    Goals(Goals<'a>),
}

impl<'a> Solutions<'a> {
    pub fn new(trace: &'a Trace, freedom: Freedom, root: Goal<'a>) -> Solutions<'a> {
        let (goals, choices, edits) = (Vec::with_capacity(16), Vec::with_capacity(16), Vec::new());
        let mut solutions = Solutions { trace, freedom, goals, choices, edits };
        let goals = solutions.push(root, None);
        solutions.choices.extend(goals.map(|goals| Choice { goals, way: 0, edits: 0 }));
        solutions
    }

    /// The list with `goal` before `rest`, unless it is met already.
    fn push(&mut self, goal: Goal<'a>, rest: Option<usize>) -> Option<usize> {
        if goal.want.admits(&goal.number.value) {
            return rest;
        }
        self.goals.push((goal, rest));
        Some(self.goals.len() - 1)
    }

    pub fn next(&mut self, fuel: &mut Fuel) -> Option<&[Edit]> {
        while self.goals.len() < MAX_GOALS && fuel.burn(GOAL_STEPS) {
            let Choice { goals, way, edits } = self.choices.pop()?;
            self.edits.truncate(edits);
            let (goal, rest) = &self.goals[goals];
            let mut ways = (way..WAYS.len()).filter_map(|way| Some((way, self.follow(goal, way)?)));
            let (Some((way, progress)), mut rest) = (ways.next(), *rest) else { continue };
            self.choices.push(Choice { goals, way: way + 1, edits });
            match progress {
                Progress::Edit(edit) => self.edits.push(edit),
                Progress::Goals((first, second)) => {
                    rest = second
                        .into_iter()
                        .chain([first])
                        .fold(rest, |rest, goal| self.push(goal, rest));
                }
            }
            match rest {
                Some(goals) => self.choices.push(Choice { goals, way: 0, edits: self.edits.len() }),
                None if self.edits.is_empty() => {}
                None => return Some(&self.edits),
            }
        }
        None
    }

    fn follow(&self, goal: &Goal<'a>, way: usize) -> Option<Progress<'a>> {
        let (way, variant) = WAYS[way];
        match goal.number.origin {
            Origin::Input { offset, int_type } if way == Way::Cheaper => {
                let value = goal.nearest_of_type(int_type, variant)?.low_word();
                // Only the bits that differ, since another goal may be about the others.
                let mask =
                    (value ^ goal.number.value.low_word()) & u64::MAX >> (64 - int_type.bits());
                Some(Progress::Edit(Edit::Write { offset: offset as usize, mask, value }))
            }
            Origin::Length if way == Way::Cheaper => {
                // Growing comes first, since it loses no payload.
                let mut lengths = [0, 1].map(|variant| goal.nearest(variant)?.to_usize());
                lengths.sort_unstable_by_key(|length| core::cmp::Reverse(*length));
                let (most, length) = (self.freedom.length?, lengths[variant]?);
                (length <= most).then_some(Progress::Edit(Edit::Resize(length)))
            }
            Origin::Node(position) => {
                let (trace, node) = (self.trace, self.trace.tape.node(position));
                if [&node.a, &node.b].iter().any(|operand| operand.value.bits() > MAX_BITS) {
                    return None;
                }
                let Operation::Consequence(held) = node.operation else {
                    return Inverse { trace, node, goal, way, variant }
                        .goals()
                        .map(Progress::Goals);
                };
                let side = [Way::Cheaper, Way::Dearer].iter().position(|each| *each == way)?;
                let goal = reversal(held, [&node.a, &node.b], side, variant)?;
                self.freedom.conditions.then_some(Progress::Goals((goal, None)))
            }
            _ => None,
        }
    }
}

/// The operands of a comparison with the cheaper one first, and the comparison in that order.
fn cheaper_first(comparison: Comparison, [a, b]: [&Traced; 2]) -> (Comparison, [&Traced; 2]) {
    let is_b_cheaper = a.is_fixed() || !b.is_fixed() && b.cost < a.cost;
    if is_b_cheaper { (comparison.mirrored(), [b, a]) } else { (comparison, [a, b]) }
}

/// The goal that makes a comparison false by moving its cheaper operand (`side` 0) or the other.
pub(super) fn reversal<'a>(
    held: Comparison,
    operands: [&'a Traced; 2],
    side: usize,
    variant: usize,
) -> Option<Goal<'a>> {
    let (wanted, operands) = cheaper_first(held.negated(), operands);
    let (number, other) = (operands[side], operands[1 - side]);
    if number.is_fixed() || operands.iter().any(|operand| operand.value.bits() > MAX_BITS) {
        return None;
    }
    let wanted = if side == 0 { wanted } else { wanted.mirrored() };
    Some(Goal {
        number,
        want: Want::comparing(wanted, &Interval::point(other.value.clone()), variant)?,
    })
}
