//! The comparisons that steered a run, as far as the bytes can change them.

use alloc::vec::Vec;

use super::outline::Role;
use super::tape::Traced;
use crate::int::Comparison;
use crate::tree::StmtId;

/// Past this many, the older half is forgotten.
const MAX_DECISIONS: usize = 1 << 12;

pub(super) struct Decision {
    /// The comparison of `a` and `b` that held.
    pub held: Comparison,
    pub a: Traced,
    pub b: Traced,
    pub statement: StmtId,
    pub role: Role,
    /// Whether the condition in the text was true.
    pub was_true: bool,
    /// The comparisons of the same conjunction that were true before this one was false.
    pub support: u32,
}

impl Decision {
    /// Whether it is a false comparison in a guard or a check of `statement`.
    pub fn blocks(&self, statement: StmtId) -> bool {
        self.statement == statement && matches!(self.role, Role::Guard | Role::Check)
    }
}

#[derive(Default)]
pub(super) struct Decisions {
    /// Oldest first. Of guards and checks, only the comparisons that were false.
    pub list: Vec<Decision>,
    /// The comparisons of guards and checks that were true: a measure of how far the run got.
    pub progress: u64,
    support: u32,
    /// The operands of a compound condition: the truth of each, and its first decision.
    conditions: Vec<(bool, usize)>,
}

impl Decisions {
    pub fn clear(&mut self) {
        self.list.clear();
        self.conditions.clear();
        (self.progress, self.support) = (0, 0);
    }

    /// Evaluates a comparison, and keeps it if it may be worth turning round.
    #[inline]
    pub fn compare(
        &mut self,
        comparison: Comparison,
        [a, b]: [&Traced; 2],
        statement: StmtId,
        role: Role,
    ) -> bool {
        let was_true = comparison.holds(&a.value, &b.value);
        if was_true && matches!(role, Role::Guard | Role::Check) {
            self.progress += 1;
            self.support += u32::from(role == Role::Guard && self.support < u32::MAX);
        } else if !(a.is_fixed() && b.is_fixed()) {
            if self.list.len() >= MAX_DECISIONS && self.conditions.is_empty() {
                self.list.drain(..self.list.len() / 2);
            }
            let held = if was_true { comparison } else { comparison.negated() };
            let (a, b, support) = (a.clone(), b.clone(), core::mem::take(&mut self.support));
            self.list.push(Decision { held, a, b, statement, role, was_true, support });
        }
        was_true
    }

    /// Forgets the alternatives that a guard did without.
    #[inline]
    pub fn pass_guard(&mut self, statement: StmtId) {
        self.support = 0;
        while self.list.pop_if(|decision| decision.statement == statement).is_some() {}
    }

    /// Adds an operand of a compound condition, which `evaluate` decides.
    pub fn push_condition(&mut self, evaluate: impl FnOnce(&mut Self) -> bool) {
        let position = self.conditions.len();
        self.conditions.push((false, self.list.len()));
        self.conditions[position].0 = evaluate(self);
    }

    /// Joins operands, and keeps only the decisions that account for the result.
    pub fn join(&mut self, is_or: bool, count: usize) {
        let first = self.conditions.len() - count;
        let parts = &self.conditions[first..];
        let start = parts.first().map_or(self.list.len(), |part| part.1);
        let decisive = parts.iter().position(|part| part.0 == is_or);
        if let Some(position) = decisive {
            self.list.truncate(parts.get(position + 1).map_or(usize::MAX, |next| next.1));
            self.list.drain(start..parts[position].1);
            self.support = 0;
        }
        self.conditions.truncate(first);
        self.conditions.push((decisive.is_some() == is_or, start));
    }

    pub fn pop_condition(&mut self) -> bool {
        self.conditions.pop().expect("a fork follows its condition").0
    }
}
