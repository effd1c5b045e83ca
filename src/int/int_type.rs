//! Integer types of a fixed width.

use core::fmt;

use super::{Int, Interval};

/// One of the types `u8` to `u64` and `i8` to `i64`. It displays as that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IntType {
    signed: bool,
    bits: u16,
}

impl IntType {
    pub(crate) const NAMES: [&str; 8] = ["u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64"];

    pub(crate) fn named(name: &str) -> Option<IntType> {
        let position = Self::NAMES.iter().position(|each| *each == name)?;
        Some(IntType { signed: position >= 4, bits: 8 << (position % 4) })
    }

    /// Inside WiSE a type may have any width from 1 bit. Hosts meet only the eight that have names.
    #[cfg(feature = "llvm")]
    pub(crate) const fn new(signed: bool, bits: u16) -> IntType {
        IntType { signed, bits }
    }

    #[cfg(feature = "llvm")]
    #[inline]
    pub(crate) fn with_sign(self, signed: bool) -> IntType {
        IntType { signed, ..self }
    }

    /// Whether the type has negative values.
    #[inline]
    pub fn is_signed(self) -> bool {
        self.signed
    }

    /// The width in bits.
    #[inline]
    pub fn bits(self) -> u32 {
        self.bits.into()
    }

    pub(crate) fn least(self) -> Int {
        if self.signed { Int::MINUS_ONE.shift_left(u64::from(self.bits) - 1) } else { Int::ZERO }
    }

    /// The number of values.
    pub(crate) fn modulus(self) -> Int {
        Int::power_of_two(self.bits.into())
    }

    pub(crate) fn range(self) -> Interval {
        Interval::new(self.least(), (&self.least() + &self.modulus()).predecessor())
    }

    /// The member of the type with the same low bits as `word`, if it fits an `i64`.
    #[inline]
    pub(crate) fn wrap_word(self, word: i64) -> Option<i64> {
        let Some(spare) = 64u16.checked_sub(self.bits) else {
            return (self.signed || word >= 0).then_some(word);
        };
        if self.signed {
            return Some(word << spare >> spare);
        }
        i64::try_from((word as u64) << spare >> spare).ok()
    }

    #[inline]
    pub(crate) fn wrap(self, value: &Int) -> Int {
        if cfg!(feature = "llvm") && self.bits > 64 {
            return &(value - &self.least()).floor_mod(&self.modulus()) + &self.least();
        }
        let word = value.low_word();
        self.wrap_word(word as i64).map_or_else(|| word.into(), Int::from)
    }
}

impl fmt::Display for IntType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", if self.signed { 'i' } else { 'u' }, self.bits)
    }
}
