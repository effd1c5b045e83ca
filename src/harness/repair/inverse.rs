//! The inverse of each operation: what its operands should be for its result to be as wanted.
//!
//! A rule may be wrong, since a run checks every change. A wrong one only wastes that run.

use super::tape::{ANY_BITS, Node, Operation, Traced};
use super::trace::Trace;
use super::want::Want;
use crate::int::{Int, IntType, Interval, Operator};

/// Longer numbers are not worth inverting.
pub(super) const MAX_BITS: u64 = 256;
/// The values that are tried for an operand that has no inverse, or as the index of a table.
const PROBES: i64 = 256;

#[derive(Clone)]
pub(super) struct Goal<'a> {
    pub number: &'a Traced,
    pub want: Want,
}

/// One goal or two, all of which must be met.
pub(super) type Goals<'a> = (Goal<'a>, Option<Goal<'a>>);

/// How to move the result of an operation.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    /// Through both operands, as the high and the low part of a number.
    Digits,
    /// Through the operand that costs less.
    Cheaper,
    /// Through both, with the cheaper one doing all that it can.
    Shared,
    Dearer,
}

/// In the order of preference. Where a want has two nearest members, the number picks one.
pub(super) const WAYS: [(Way, usize); 8] = {
    use Way::*;
    [
        (Digits, 0),
        (Digits, 1),
        (Cheaper, 0),
        (Cheaper, 1),
        (Shared, 0),
        (Shared, 1),
        (Dearer, 0),
        (Dearer, 1),
    ]
};

/// A goal on the result of `node`, and one way to meet it.
pub(super) struct Inverse<'a, 'g> {
    pub trace: &'a Trace,
    pub node: &'a Node,
    pub goal: &'g Goal<'a>,
    pub way: Way,
    pub variant: usize,
}

fn only(number: &Traced, want: Want) -> Option<Goals<'_>> {
    Some((Goal { number, want }, None))
}

fn both<'a>([a, b]: [&'a Traced; 2], [left, right]: [Want; 2]) -> Option<Goals<'a>> {
    Some((Goal { number: a, want: left }, Some(Goal { number: b, want: right })))
}

/// The span as a mask of unlimited width.
fn mask_of(number: &Traced) -> Int {
    if number.span() == ANY_BITS { Int::MINUS_ONE } else { number.span().into() }
}

impl Goal<'_> {
    pub fn nearest(&self, variant: usize) -> Option<Int> {
        self.want.nearest(&self.number.value, self.number.span(), variant)
    }

    /// A member of the type that is near and wanted.
    pub fn nearest_of_type(&self, int_type: IntType, variant: usize) -> Option<Int> {
        Some(int_type.wrap(&self.nearest(variant)?)).filter(|member| self.want.admits(member))
    }
}

impl<'a> Inverse<'a, '_> {
    pub fn goals(&self) -> Option<Goals<'a>> {
        let Node { operation, a, b } = self.node;
        let is_b_cheaper = a.is_fixed() || !b.is_fixed() && b.cost <= a.cost;
        let (cheaper, dearer) = if is_b_cheaper { (b, a) } else { (a, b) };
        let operands @ [moved, _] =
            if self.way == Way::Dearer { [dearer, cheaper] } else { [cheaper, dearer] };
        let is_alone = matches!(self.way, Way::Cheaper | Way::Dearer);
        if moved.is_fixed() || !is_alone && dearer.is_fixed() {
            return None;
        }
        match *operation {
            Operation::Concatenate if self.way == Way::Cheaper => self.exclusive_or(operands, true),
            Operation::Concatenate => None,
            Operation::Wrap(int_type) => self.wrap(int_type),
            Operation::Lookup(array) => self.lookup(array),
            Operation::Consequence(_) => None,
            Operation::Binary(Operator::Add | Operator::Subtract) => self.sum(operands),
            Operation::Binary(_) if self.way == Way::Digits => None,
            Operation::Binary(Operator::BitXor) => self.exclusive_or(operands, !is_alone),
            Operation::Binary(Operator::BitAnd | Operator::BitOr) if !is_alone => None,
            Operation::Binary(Operator::BitAnd) => self.and(operands),
            Operation::Binary(Operator::BitOr) => self.or(operands),
            Operation::Binary(Operator::Multiply) => self.product(operands),
            Operation::Binary(_) if !is_alone => None,
            Operation::Binary(operator) if core::ptr::eq(moved, a) => self.left_operand(operator),
            Operation::Binary(operator) => {
                self.probe(b, |value| operator.apply(&a.value, value, MAX_BITS).ok())
            }
        }
    }

    fn bits(&self) -> Option<(Int, Int)> {
        let Goal { number, want } = self.goal;
        want.as_bits(&number.value, number.span(), self.variant)
    }

    fn arithmetic(&self) -> Option<Want> {
        (self.variant == 0).then(|| self.goal.want.as_arithmetic(&self.goal.number.value))
    }

    /// If `is_shared`, the other operand sees to the bits that `moved` cannot have.
    fn exclusive_or(&self, [moved, other]: [&'a Traced; 2], is_shared: bool) -> Option<Goals<'a>> {
        let (value, mask) = self.bits()?;
        let own = if is_shared { mask_of(moved) } else { Int::MINUS_ONE };
        let for_other = &(&value & &!&own) | &(&other.value & &own);
        let for_moved = Want::bits(&(&value ^ &other.value), &mask & &own);
        both([moved, other], [for_moved, Want::bits(&for_other, mask)])
    }

    fn and(&self, [moved, other]: [&'a Traced; 2]) -> Option<Goals<'a>> {
        let (ones, mask) = self.bits()?;
        let for_moved = Want::bits(&ones, &mask & &(&other.value | &ones));
        both([moved, other], [for_moved, Want::bits(&ones, ones.clone())])
    }

    fn or(&self, [moved, other]: [&'a Traced; 2]) -> Option<Goals<'a>> {
        let (ones, mask) = self.bits()?;
        let (zeros, own) = (&mask & &!&ones, &(&ones & &mask_of(moved)) & &!&other.value);
        let for_other = Want::bits(&ones, &mask & &!&own);
        both([moved, other], [Want::bits(&ones, &zeros | &own), for_other])
    }

    fn wrap(&self, int_type: IntType) -> Option<Goals<'a>> {
        let Goal { number, want } = self.goal;
        let (operand, low_bits) = (&self.node.a, int_type.modulus().predecessor());
        if let (Want::Within(range), 1) = (want, self.variant) {
            // The nearest member was out of reach, so any will do that wraps as often as now.
            let wraps = &operand.value - &number.value;
            return only(operand, Want::Within(range.intersect(&int_type.range()).offset(&wraps)));
        }
        let member = self.goal.nearest_of_type(int_type, self.variant)?;
        let mask = self.bits().map(|(_, mask)| mask).filter(|mask| mask.bits() <= low_bits.bits());
        only(operand, Want::bits(&member, &mask.unwrap_or(Int::MINUS_ONE) & &low_bits))
    }

    fn lookup(&self, array: usize) -> Option<Goals<'a>> {
        let (length, element) = self.trace.table(array);
        self.probe(&self.node.a, |index| element(index).filter(|_| index < length))
    }

    /// Tries small values of `operand`, from the one after its own.
    fn probe(
        &self,
        operand: &'a Traced,
        result: impl Fn(&Int) -> Option<Int>,
    ) -> Option<Goals<'a>> {
        let start = (operand.value.low_word() % PROBES as u64) as i64;
        let values = (1..=PROBES).map(|step| Int::from((start + step) % PROBES));
        let mut fitting = values
            .filter(|value| result(value).is_some_and(|result| self.goal.want.admits(&result)));
        only(operand, Want::exactly(fitting.nth(self.variant)?))
    }

    fn sum(&self, [moved, other]: [&'a Traced; 2]) -> Option<Goals<'a>> {
        let subtracts = matches!(self.node.operation, Operation::Binary(Operator::Subtract));
        let sign = |operand| if subtracts && core::ptr::eq(operand, &self.node.b) { -1 } else { 1 };
        // What `operand` should be if the other operand becomes `value`.
        let given = |want: &Want, operand: &'a Traced, partner: &'a Traced, value: &Int| {
            want.solved(&sign(operand).into(), &(value * &sign(partner).into()))
        };
        let (first, second, value) = match self.way {
            Way::Cheaper | Way::Dearer => {
                return only(moved, given(&self.arithmetic()?, moved, other, &other.value)?);
            }
            Way::Shared => {
                let alone = given(&self.arithmetic()?, moved, other, &other.value)?;
                let ideal = alone.nearest(&moved.value, ANY_BITS, 0)?;
                (moved, other, self.trace.tape.reach(moved).range.clamp(&ideal))
            }
            Way::Digits => {
                let target = Want::exactly(self.goal.nearest(self.variant)?);
                let strides = [moved, other].map(|each| self.trace.tape.reach(each).stride);
                let (low, high, base) = if strides[0] < strides[1] {
                    (moved, other, &strides[1])
                } else {
                    (other, moved, &strides[0])
                };
                let zero = least_digit(&low.value, base).filter(|_| strides[0] != strides[1])?;
                let alone = given(&target, low, high, &high.value)?.nearest(&zero, ANY_BITS, 0)?;
                let digit = &zero + &(&alone - &zero).floor_mod(base);
                let rest = given(&target, high, low, &digit)?;
                return both([low, high], [Want::exactly(digit), rest]);
            }
        };
        let rest = given(&self.arithmetic()?, second, first, &value)?;
        both([first, second], [Want::exactly(value), rest])
    }

    fn product(&self, [moved, other]: [&'a Traced; 2]) -> Option<Goals<'a>> {
        if moved.origin == other.origin {
            return self.probe(moved, |value| Some(value * value));
        }
        let want = self.arithmetic()?;
        match self.way {
            Way::Shared => None,
            // The last resort: one factor becomes 1.
            _ if other.value.is_zero() => both([moved, other], [want, Want::exactly(Int::ONE)]),
            _ => only(moved, want.solved(&other.value, &Int::ZERO)?),
        }
    }

    /// For a shift or a division.
    fn left_operand(&self, operator: Operator) -> Option<Goals<'a>> {
        let Node { a, b, .. } = self.node;
        let count = || b.value.to_u64().filter(|count| *count <= MAX_BITS);
        let want = match operator {
            Operator::ShiftLeft => {
                self.arithmetic()?.solved(&Int::power_of_two(count()?), &Int::ZERO)?
            }
            Operator::ShiftRight => {
                let (value, mask) = self.bits()?;
                Want::bits(&value.shift_left(count()?), mask.shift_left(count()?))
            }
            Operator::Remainder | Operator::FloorMod => {
                let (value, modulus) = (self.goal.nearest(self.variant)?, b.value.abs());
                (value.abs() < modulus).then_some(Want::Residue { value, modulus })?
            }
            Operator::Add
            | Operator::Subtract
            | Operator::Multiply
            | Operator::BitAnd
            | Operator::BitOr
            | Operator::BitXor => return None,
            Operator::Quotient | Operator::FloorDiv => {
                let least = &self.goal.nearest(self.variant)? * &b.value;
                let spare = b.value.abs().predecessor();
                let rounds_up =
                    if operator == Operator::Quotient { &least } else { &b.value }.is_negative();
                let least = if rounds_up { &least - &spare } else { least };
                Want::Within(Interval::new(least.clone(), &least + &spare))
            }
        };
        only(a, want)
    }
}

/// What stands for zero, if `value` is a digit in `base`: as a number, or as a character.
fn least_digit(value: &Int, base: &Int) -> Option<Int> {
    let mut zeros = [Int::ZERO, Int::from(b'0')].into_iter();
    zeros.find(|zero| zero <= value && (value - zero) < *base)
}
