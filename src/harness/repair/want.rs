//! Sets of values that a number should be moved into, and their preimages under arithmetic.

use super::tape::ANY_BITS;
use crate::int::{Comparison, Int, Interval};

#[derive(Clone, Debug)]
pub(super) enum Want {
    Within(Interval),
    /// The bits in `mask` are those of `value`, which has no others.
    Bits {
        value: Int,
        mask: Int,
    },
    /// `value` plus any multiple of a positive `modulus`.
    Residue {
        value: Int,
        modulus: Int,
    },
}

/// The greatest number up to `limit` that has only bits of `span`.
fn greatest_part(span: u64, limit: u64) -> u64 {
    let bits = (0..64).rev().map(|bit| span & 1 << bit);
    bits.fold(0, |part, bit| if part | bit <= limit { part | bit } else { part })
}

impl Want {
    pub fn exactly(value: Int) -> Want {
        Want::Within(Interval::point(value))
    }

    pub fn bits(value: &Int, mask: Int) -> Want {
        Want::Bits { value: value & &mask, mask }
    }

    /// The values that stand in `comparison` to some member of `others`. For `!=`, `variant` picks
    /// those above or those below; the other comparisons have only variant 0.
    pub fn comparing(comparison: Comparison, others: &Interval, variant: usize) -> Option<Want> {
        let above = |gap: i64| Interval { high: None, ..others.offset(&gap.into()) };
        let below = |gap: i64| Interval { low: None, ..others.offset(&(-gap).into()) };
        Some(Want::Within(match (comparison, variant) {
            (Comparison::Equal, 0) => others.clone(),
            (Comparison::AtLeast, 0) => above(0),
            (Comparison::AtMost, 0) => below(0),
            (Comparison::Greater | Comparison::Differs, 0) => above(1),
            (Comparison::Less, 0) | (Comparison::Differs, 1) => below(1),
            _ => return None,
        }))
    }

    pub fn admits(&self, number: &Int) -> bool {
        match self {
            Want::Within(range) => range.contains(number),
            Want::Bits { value, mask } => &(number & mask) == value,
            Want::Residue { value, modulus } => (number - value).floor_mod(modulus).is_zero(),
        }
    }

    /// A member near `current`, made of the bits in `span` where that is a choice. A residue has
    /// two variants, of which the first keeps more of the high bits.
    pub fn nearest(&self, current: &Int, span: u64, variant: usize) -> Option<Int> {
        match (self, variant) {
            (Want::Within(range), 0) if !range.is_empty() => {
                let edge = range.clamp(current);
                let member = match edge.to_u64().filter(|_| span != ANY_BITS) {
                    Some(word) if edge < *current => greatest_part(span, word).into(),
                    Some(word) => (span - greatest_part(span, span.checked_sub(word)?)).into(),
                    None => edge,
                };
                range.contains(&member).then_some(member)
            }
            (Want::Bits { value, mask }, 0) => Some(&(current & &!mask) | value),
            (Want::Residue { value, modulus }, 0 | 1) => {
                let above = current + &(value - current).floor_mod(modulus);
                let below = &above - modulus;
                let is_above_nearer = (&above ^ current).abs() <= (&below ^ current).abs()
                    || below.is_negative() != current.is_negative();
                Some(if is_above_nearer == (variant == 0) { above } else { below })
            }
            _ => None,
        }
    }

    /// A subset as the value and the mask of [`Want::Bits`].
    pub fn as_bits(&self, current: &Int, span: u64, variant: usize) -> Option<(Int, Int)> {
        match self {
            Want::Bits { value, mask } => (variant == 0).then(|| (value.clone(), mask.clone())),
            Want::Residue { value, modulus } if modulus.exact_log2().is_some() => {
                (variant == 0).then(|| (value.floor_mod(modulus), modulus.predecessor()))
            }
            _ => Some((self.nearest(current, span, variant)?, Int::MINUS_ONE)),
        }
    }

    /// A subset that is no [`Want::Bits`]: the free bits below the mask's highest stay as they are.
    pub fn as_arithmetic(&self, current: &Int) -> Want {
        let Want::Bits { value, mask } = self else { return self.clone() };
        let value = &(current & &!mask) | value;
        if mask.is_negative() {
            return Want::exactly(value);
        }
        Want::Residue { value, modulus: Int::power_of_two(mask.bits()) }
    }

    /// The `x` for which `factor * x + offset` is a member. The factor must not be zero.
    pub fn solved(&self, factor: &Int, offset: &Int) -> Option<Want> {
        match self {
            Want::Within(range) => {
                let solutions = range.offset(&-offset).unscaled(factor);
                (!solutions.is_empty()).then_some(Want::Within(solutions))
            }
            Want::Residue { value, modulus } => {
                let (value, common) = (value - offset, factor.gcd(modulus));
                let modulus = modulus.quotient(&common);
                let inverse = factor.quotient(&common).modular_inverse(&modulus)?;
                value.remainder(&common).is_zero().then(|| Want::Residue {
                    value: (&value.quotient(&common) * &inverse).floor_mod(&modulus),
                    modulus,
                })
            }
            Want::Bits { .. } => None,
        }
    }
}
