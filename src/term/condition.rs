//! Builds conditions. All comparisons of one linear form, at any scale, become bounds on one term.

use alloc::vec::Vec;

use super::{Built, Condition, Literal, Node, Terms, Value};
use crate::int::{Comparison, Int};

impl Terms {
    pub fn compare(&mut self, comparison: Comparison, a: Value, b: Value) -> Built<Condition> {
        if a.term == b.term {
            return Ok(Condition::Known(comparison.holds(&a.offset, &b.offset)));
        }
        let mut sum = self.sum_of(a);
        self.add_to(&mut sum, b, &Int::MINUS_ONE);
        sum.normalise();
        let bound = -&core::mem::take(&mut sum.constant);
        let Some((_, first)) = sum.parts.first() else {
            self.recycle(sum.parts);
            return Ok(Condition::Known(comparison.holds(&Int::ZERO, &bound)));
        };
        let mut divisor = first.abs();
        for (_, coefficient) in &sum.parts[1..] {
            if !divisor.is_one() {
                self.effort += coefficient.heap_words().saturating_mul(divisor.heap_words());
                divisor = divisor.gcd(coefficient);
            }
        }
        let (comparison, bound, factor) = if first.is_negative() {
            (comparison.mirrored(), -&bound, -&divisor)
        } else {
            (comparison, bound, divisor.clone())
        };
        if !factor.is_one() {
            sum.parts.iter_mut().for_each(|part| part.1 = part.1.quotient(&factor));
        }
        let term = self.finish(sum)?.term;
        let (comparison, bound) = match comparison {
            Comparison::Less => (Comparison::AtMost, bound.predecessor().floor_div(&divisor)),
            Comparison::AtMost => (comparison, bound.floor_div(&divisor)),
            Comparison::Greater => (Comparison::AtLeast, bound.successor().ceil_div(&divisor)),
            Comparison::AtLeast => (comparison, bound.ceil_div(&divisor)),
            _ if bound.remainder(&divisor).is_zero() => (comparison, bound.quotient(&divisor)),
            _ => return Ok(Condition::Known(comparison == Comparison::Differs)),
        };
        let literal = Literal { term, comparison, bound };
        Ok(literal.decided_by(self.range(term)).map_or(Condition::Open(literal), Condition::Known))
    }

    pub fn opposite(&self, literal: &Literal) -> Literal {
        literal.negated(self.node(literal.term))
    }

    pub fn all(&mut self, conditions: impl Iterator<Item = Condition>) -> Built<Condition> {
        self.all_equal_to(true, conditions)
    }

    pub fn any(&mut self, conditions: impl Iterator<Item = Condition>) -> Built<Condition> {
        Ok(match self.all_equal_to(false, conditions)? {
            Condition::Known(none) => Condition::Known(!none),
            Condition::Open(none) => Condition::Open(self.opposite(&none)),
        })
    }

    fn all_equal_to(
        &mut self,
        truth: bool,
        conditions: impl Iterator<Item = Condition>,
    ) -> Built<Condition> {
        let mut literals = Vec::new();
        for condition in conditions {
            match condition {
                Condition::Known(holds) if holds == truth => {}
                Condition::Known(_) => return Ok(Condition::Known(false)),
                Condition::Open(literal) => {
                    literals.push(if truth { literal } else { self.opposite(&literal) })
                }
            }
        }
        literals.dedup();
        if literals.len() <= 1 {
            return Ok(literals.pop().map_or(Condition::Known(true), Condition::Open));
        }
        let term = self.intern(Node::All(literals.into()))?;
        Ok(Condition::Open(Literal { term, comparison: Comparison::Equal, bound: Int::ONE }))
    }

    /// The conjunction of one literal: how a path holds a `!=`, which is no range.
    pub(super) fn as_truth_value(&mut self, literal: Literal) -> Built<super::TermId> {
        self.intern(Node::All([literal].into()))
    }
}
