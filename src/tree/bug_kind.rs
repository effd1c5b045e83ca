//! What can go wrong in a program.

use core::fmt;

/// The ways in which a program can fail. It displays as in reports: `out-of-bounds`, say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum BugKind {
    /// A `fail` statement ran.
    Fail,
    /// An `assert` did not hold.
    Assertion,
    /// The divisor of `/`, `%`, `floordiv` or `floormod` was zero.
    DivisionByZero,
    /// An index lay outside its array, or a length was negative.
    OutOfBounds,
    /// The count of `<<` or `>>` was negative.
    NegativeShift,
}

impl fmt::Display for BugKind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Fail => "fail",
            Self::Assertion => "assertion",
            Self::DivisionByZero => "division-by-zero",
            Self::OutOfBounds => "out-of-bounds",
            Self::NegativeShift => "negative-shift",
        })
    }
}
