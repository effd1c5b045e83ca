//! The value of a variable where two paths meet again: one of two, by a literal.
//!
//! A literal's *truth value* is 1 where it holds and 0 elsewhere. A choice between values that
//! differ by a constant is linear in it, so a count of commas is a sum of truth values, and its
//! range needs no solver.

use super::{Built, Literal, Node, Terms, Value};
use crate::int::{Comparison, Int};

impl Terms {
    /// The value `yes` where the literal holds, and `no` elsewhere.
    #[cfg_attr(not(test), expect(dead_code, reason = "the engine joins no states"))]
    pub fn choice(&mut self, literal: &Literal, yes: Value, no: Value) -> Built {
        if yes == no {
            return Ok(yes);
        }
        if let Some(holds) = literal.decided_by(self.range(literal.term)) {
            return Ok(if holds { yes } else { no });
        }
        let (truth, is_opposite) = self.truth_value(literal)?;
        let (yes, no) = if is_opposite { (no, yes) } else { (yes, no) };
        match self.constant_difference(yes, no) {
            Some(step) => self.add_scaled(no, &step, truth),
            None => {
                let cases = [(1, yes)].into();
                self.intern(Node::Select { index: truth, cases, otherwise: no }).map(Value::of)
            }
        }
    }

    /// The one truth value that serves an open literal and its opposite, and whether it is that of
    /// the opposite.
    fn truth_value(&mut self, literal: &Literal) -> Built<(Value, bool)> {
        let range = self.range(literal.term);
        // A term with two values, such as a conjunction or `x & 1`, is a truth value already.
        if let Some(low) = range.low.clone().filter(|_| range.width() == Some(Int::ONE)) {
            let truth = self.add_constant(Value::of(literal.term), &-&low)?;
            return Ok((truth, literal.holds_for(&low)));
        }
        let is_opposite = matches!(literal.comparison, Comparison::Differs | Comparison::AtMost);
        let chosen = if is_opposite { self.opposite(literal) } else { literal.clone() };
        Ok((Value::of(self.as_truth_value(chosen)?), is_opposite))
    }

    fn constant_difference(&mut self, a: Value, b: Value) -> Option<Int> {
        let mut difference = self.sum_of(a);
        self.add_to(&mut difference, b, &Int::MINUS_ONE);
        difference.normalise();
        let is_constant = difference.parts.is_empty();
        self.recycle(difference.parts);
        is_constant.then_some(difference.constant)
    }
}
