//! Sparse linear forms over the variables of the simplex method.

use alloc::{vec, vec::Vec};

use crate::int::Int;

pub(super) type Var = usize;

/// Variables with coefficients other than zero, sorted.
pub(super) type Parts = Vec<(Var, Int)>;

pub(super) fn heap_words(parts: &[(Var, Int)]) -> usize {
    parts.iter().map(|part| part.1.heap_words()).sum()
}

/// `a * a_factor + b * b_factor`.
pub(super) fn combine(a: &[(Var, Int)], a_factor: &Int, b: &[(Var, Int)], b_factor: &Int) -> Parts {
    let mut sum = Vec::with_capacity(a.len() + b.len());
    let mut rest = b.iter().map(|(variable, factor)| (*variable, factor * b_factor)).peekable();
    for (variable, factor) in a {
        sum.extend(core::iter::from_fn(|| rest.next_if(|part| part.0 < *variable)));
        let same = rest.next_if(|part| part.0 == *variable).unwrap_or_default();
        sum.push((*variable, &(factor * a_factor) + &same.1));
    }
    sum.extend(rest);
    sum.retain(|part| !part.1.is_zero());
    sum
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Affine {
    pub parts: Parts,
    pub constant: Int,
}

impl Affine {
    pub fn constant(constant: Int) -> Affine {
        Affine { parts: Vec::new(), constant }
    }

    pub fn variable(variable: Var) -> Affine {
        Affine { parts: vec![(variable, Int::ONE)], constant: Int::ZERO }
    }

    /// Roughly the work of computing with the form once.
    pub fn effort(&self) -> usize {
        self.parts.len() + 4 * (heap_words(&self.parts) + self.constant.heap_words())
    }

    pub fn bytes(&self) -> usize {
        let words = heap_words(&self.parts) + self.constant.heap_words();
        size_of::<Affine>() + size_of_val(&self.parts[..]) + 8 * words
    }

    pub fn plus_scaled(&self, factor: &Int, other: &Affine) -> Affine {
        let parts = combine(&self.parts, &Int::ONE, &other.parts, factor);
        Affine { parts, constant: &self.constant + &(factor * &other.constant) }
    }

    pub fn plus(&self, other: &Affine) -> Affine {
        self.plus_scaled(&Int::ONE, other)
    }

    pub fn minus(&self, other: &Affine) -> Affine {
        self.plus_scaled(&Int::MINUS_ONE, other)
    }

    pub fn scaled(&self, factor: &Int) -> Affine {
        Affine::default().plus_scaled(factor, self)
    }

    pub fn negated(&self) -> Affine {
        self.scaled(&Int::MINUS_ONE)
    }

    pub fn offset(&self, amount: &Int) -> Affine {
        Affine { parts: self.parts.clone(), constant: &self.constant + amount }
    }

    /// The parts with no common divisor and a positive first coefficient, and the factor taken out.
    pub fn primitive(&self) -> Option<(Parts, Int)> {
        let first = &self.parts.first()?.1;
        let gcd = |common: Int, part: &(Var, Int)| {
            if common.is_one() { common } else { part.1.gcd(&common) }
        };
        let common = self.parts[1..].iter().fold(first.abs(), gcd);
        let factor = if first.is_negative() { -&common } else { common };
        Some((self.parts.iter().map(|part| (part.0, part.1.quotient(&factor))).collect(), factor))
    }

    pub fn at(&self, point: &[Int]) -> Int {
        self.parts.iter().fold(self.constant.clone(), |sum, (variable, factor)| {
            &sum + &(factor * &point[*variable])
        })
    }
}
