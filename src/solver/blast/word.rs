//! A number as the bits of a circuit.

use alloc::{vec, vec::Vec};

use super::circuit::{FALSE, constant};
use super::width_of;
use crate::int::{Int, Interval};
use crate::solver::sat::Bit;

/// Two's complement, lowest bit first. The last bit is the sign, and stands for all higher ones.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Word(Vec<Bit>);

/// The low bits of a number, in two's complement.
pub(super) fn bits_of(number: &Int, width: usize) -> impl Iterator<Item = bool> {
    let limbs = (0..).step_by(64).map(|start| number.shift_right(start).low_word());
    limbs.flat_map(|limb| (0..64).map(move |place| limb >> place & 1 == 1)).take(width)
}

impl Word {
    /// Needs at least one bit.
    pub fn new(mut bits: Vec<Bit>) -> Word {
        while matches!(bits[..], [.., below, sign] if below == sign) {
            bits.pop();
        }
        Word(bits)
    }

    pub fn from_fn(width: usize, bit: impl FnMut(usize) -> Bit) -> Word {
        Word::new((0..width).map(bit).collect())
    }

    pub fn zero() -> Word {
        Word(vec![FALSE])
    }

    pub fn constant(number: &Int, width: usize) -> Word {
        Word::new(bits_of(number, width).map(constant).collect())
    }

    pub fn width(&self) -> usize {
        self.0.len()
    }

    pub fn bytes(&self) -> usize {
        size_of::<Word>() + self.0.capacity() * size_of::<Bit>()
    }

    #[inline]
    pub fn bit(&self, place: usize) -> Bit {
        self.0[place.min(self.0.len() - 1)]
    }

    pub fn sign(&self) -> Bit {
        self.bit(usize::MAX)
    }

    /// Each bit that may be set, after its place and before whether it is the sign.
    pub fn places(&self) -> impl Iterator<Item = (usize, Bit, bool)> {
        let bits = self.0.iter().enumerate().filter(|(_, bit)| **bit != FALSE);
        bits.map(|(place, bit)| (place, *bit, place + 1 == self.width()))
    }

    /// The number that the low `count` bits make.
    pub fn unsigned(&self, count: usize) -> Word {
        Word::from_fn(count + 1, |place| if place < count { self.bit(place) } else { FALSE })
    }

    /// The word without the bits that are fixed for a number in `range`.
    pub fn within(&self, range: &Interval) -> Word {
        match (width_of(range), range.as_point()) {
            (Some(width), Some(only)) => Word::constant(only, width),
            (Some(width), None) if range.is_never_negative() => self.unsigned(width - 1),
            (Some(width), None) => Word::from_fn(width, |place| self.bit(place)),
            (None, _) => self.clone(),
        }
    }

    /// The `k` for which this is the constant `2^k`.
    pub fn exact_log2(&self) -> Option<usize> {
        let mut places = self.places();
        let (place, bit, is_sign) = places.next()?;
        (bit == !FALSE && !is_sign && places.next().is_none()).then_some(place)
    }

    pub fn value(&self, holds: impl Fn(Bit) -> bool) -> Int {
        let start = if holds(self.sign()) { Int::MINUS_ONE } else { Int::ZERO };
        self.0
            .iter()
            .rev()
            .fold(start, |high, bit| &high.shift_left(1) + &u8::from(holds(*bit)).into())
    }
}
