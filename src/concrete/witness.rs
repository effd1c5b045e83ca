//! The values that determine a run.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;

use crate::int::Int;

/// The value of one input. It displays as `7` or `[7, 0]`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InputValue {
    /// A number.
    Scalar(Int),
    /// The elements of an array.
    Array(Vec<Int>),
}

impl InputValue {
    /// The elements of an array, or a number as the only element.
    pub fn as_slice(&self) -> &[Int] {
        match self {
            Self::Scalar(number) => core::slice::from_ref(number),
            Self::Array(elements) => elements,
        }
    }
}

impl fmt::Display for InputValue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scalar(number) => number.fmt(out),
            Self::Array(elements) => write!(out, "{elements:?}"),
        }
    }
}

/// A value for every input of a program, and for each `any()` in the order of evaluation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Witness {
    /// In the order of the program's inputs.
    inputs: Vec<(Arc<str>, InputValue)>,
    draws: Vec<Int>,
}

impl Witness {
    pub(crate) fn new(inputs: Vec<(Arc<str>, InputValue)>, draws: Vec<Int>) -> Witness {
        Witness { inputs, draws }
    }

    /// Each input's name and value, in the order of [`Program::inputs`](crate::Program::inputs).
    pub fn inputs(&self) -> impl ExactSizeIterator<Item = (&str, &InputValue)> {
        self.inputs.iter().map(|(name, value)| (&**name, value))
    }

    /// The value of the input `name`.
    pub fn input(&self, name: &str) -> Option<&InputValue> {
        self.inputs().find(|input| input.0 == name).map(|input| input.1)
    }

    /// The value of the input `name`, if it is a number.
    pub fn scalar(&self, name: &str) -> Option<&Int> {
        match self.input(name)? {
            InputValue::Scalar(number) => Some(number),
            InputValue::Array(_) => None,
        }
    }

    /// The results of `any()`.
    pub fn draws(&self) -> &[Int] {
        &self.draws
    }
}
