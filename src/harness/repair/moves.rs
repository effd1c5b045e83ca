//! Ranks what can be done about a run that was blocked.
//!
//! | Rank | Move |
//! | --- | --- |
//! | 1 | Make the guard true by changing a field |
//! | 2 | If an index was out of bounds, end the loop that led there by changing a field |
//! | 3 | Make the guard true by changing the length |
//! | 4 | Reverse a condition on which a constant in the guard hangs, such as an error flag |
//! | 5 | Reverse an earlier condition, the latest first |

use alloc::vec::Vec;
use core::cmp::Reverse;

use super::Fuel;
use super::decisions::Decision;
use super::edits::{Edit, Freedom, Solutions, reversal};
use super::inverse::{Goal, MAX_BITS};
use super::outline::Role;
use super::trace::Trace;
use super::want::Want;
use crate::int::Comparison;
use crate::random::Random;
use crate::tree::StmtId;

/// The solutions that are taken for one goal. Later ones seldom differ in a way that matters.
const SOLUTIONS_PER_GOAL: usize = 3;
const EARLIER_CONDITIONS: usize = 16;

pub(super) struct Moves<'a> {
    trace: &'a Trace,
    fuel: &'a mut Fuel,
    /// The greatest length of the `[..N]` array, if there is one.
    max_length: Option<usize>,
    found: Vec<Vec<Edit>>,
    /// The number of moves after which to stop looking.
    needed: usize,
}

impl<'a> Moves<'a> {
    pub fn new(trace: &'a Trace, max_length: Option<usize>, fuel: &'a mut Fuel) -> Moves<'a> {
        Moves { trace, fuel, max_length, found: Vec::new(), needed: 0 }
    }

    /// The comparisons of the blocking statement, any one of which is worth reversing.
    fn own(&mut self, statement: StmtId, mut random: Random) -> Vec<&'a Decision> {
        let list = &self.trace.decisions.list;
        let mut own: Vec<&Decision> = match list.last().filter(|last| last.blocks(statement)) {
            Some(check) if check.role == Role::Check => alloc::vec![check],
            _ => list.iter().rev().filter(|each| each.blocks(statement)).collect(),
        };
        self.fuel.burn(list.len() / 4);
        // Equal alternatives take turns, or a fuzzer would always be led to the same one.
        own.sort_by_cached_key(|decision| (Reverse(decision.support), random.word()));
        own
    }

    /// The first move of rank 1, which needs no detailed tape.
    pub fn change_field(mut self, statement: StmtId, random: Random) -> Option<Vec<Edit>> {
        self.needed = 1;
        for decision in self.own(statement, random) {
            self.reverse(decision, Freedom { length: None, conditions: false });
        }
        self.found.pop()
    }

    /// The move for bytes that were blocked at `statement` and have been met `visits` times before.
    ///
    /// Each visit takes the next move, which leads out of any cycle. Once the direct moves are used
    /// up, they alternate with the others, since the way out may lie at another guard.
    pub fn choose(mut self, statement: StmtId, visits: usize, random: Random) -> Option<Vec<Edit>> {
        let (own, list) = (self.own(statement, random), &self.trace.decisions.list);
        self.needed = visits + 1;
        self.find_direct(&own);
        let direct = self.found.len();
        let position = match visits.checked_sub(direct) {
            None => visits,
            Some(later) if direct > 0 && later % 2 == 0 => later / 2 % direct,
            Some(later) => {
                let turn = if direct > 0 { later / 2 } else { later };
                self.needed = direct + turn + 1;
                self.find_indirect(&own, list.iter().rev().filter(|each| !each.blocks(statement)));
                match self.found.len() - direct {
                    0 => turn.checked_rem(direct)?,
                    indirect => direct + turn % indirect,
                }
            }
        };
        Some(self.found.swap_remove(position))
    }

    fn find_direct(&mut self, own: &[&'a Decision]) {
        let fields = Freedom { length: None, conditions: false };
        own.iter().for_each(|decision| self.reverse(decision, fields));
        if let [Decision { role: Role::Check, .. }] = own {
            let mut list = self.trace.decisions.list.iter();
            let latest_loop = list.rfind(|decision| decision.role == Role::Loop);
            latest_loop.filter(|each| each.was_true).inspect(|each| self.reverse(each, fields));
        }
        own.iter().for_each(|decision| self.resize(decision, false));
    }

    fn find_indirect(&mut self, own: &[&'a Decision], earlier: impl Iterator<Item = &'a Decision>) {
        for decision in own.iter().copied().chain(earlier.take(EARLIER_CONDITIONS)) {
            self.reverse(decision, Freedom { length: None, conditions: true });
            self.resize(decision, true);
        }
    }

    fn reverse(&mut self, decision: &'a Decision, freedom: Freedom) {
        for (side, variant) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            self.solve(reversal(decision.held, [&decision.a, &decision.b], side, variant), freedom);
        }
    }

    fn resize(&mut self, decision: &'a Decision, conditions: bool) {
        let Decision { held, a, b, .. } = decision;
        let is_too_large = a.value.bits().max(b.value.bits()) > MAX_BITS;
        if self.max_length.is_none() || self.found.len() >= self.needed || is_too_large {
            return;
        }
        // The least change of length that a field can then match comes before one that matches it.
        let freedom = Freedom { length: self.max_length, conditions };
        for (number, other, wanted) in [(a, b, held.negated()), (b, a, held.negated().mirrored())] {
            let reach = self.trace.tape.reach(other);
            let in_range = Want::comparing(wanted, &reach.range, 0);
            let in_step = (wanted == Comparison::Equal && reach.stride.is_positive())
                .then(|| Want::Residue { value: other.value.clone(), modulus: reach.stride });
            for want in [in_range, in_step] {
                self.solve(want.map(|want| Goal { number, want }), freedom);
            }
        }
        self.reverse(decision, freedom);
    }

    fn solve(&mut self, goal: Option<Goal<'a>>, freedom: Freedom) {
        let Some(goal) = goal.filter(|_| self.found.len() < self.needed) else { return };
        let enough = self.needed.min(self.found.len() + SOLUTIONS_PER_GOAL);
        let mut solutions = Solutions::new(self.trace, freedom, goal);
        while self.found.len() < enough
            && let Some(edits) = solutions.next(self.fuel)
        {
            let resizes = edits.iter().any(|edit| matches!(edit, Edit::Resize(_)));
            if resizes == freedom.length.is_some() && !self.found.iter().any(|old| old == edits) {
                self.found.push(edits.to_vec());
            }
        }
    }
}
