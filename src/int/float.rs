//! Floating point on known values. A float is the machine integer that holds its bits, and is
//! computed in software, so that every platform gets the same result.

use core::cmp::Ordering;

use rustc_apfloat::ieee::{BFloat, Double, Half, Quad, Single, X87DoubleExtended};
use rustc_apfloat::{Float, FloatConvert, Round, Status};

use super::{Int, IntType};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FloatFormat {
    Half,
    Brain,
    Single,
    Double,
    /// The `long double` of x86.
    Extended,
    Quad,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rounding {
    Down,
    Up,
    TowardZero,
    HalfAway,
    HalfEven,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FloatOperator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    MultiplyAdd,
    Minimum,
    Maximum,
    Round(Rounding),
    /// 1 for the outcomes in this set, a bit each for equal, greater, less and unordered.
    Compare(u8),
    /// 1 for the classes in this set: signalling NaN, quiet NaN, then from minus to plus infinity.
    IsClass(u16),
    Convert(FloatFormat),
    FromInt(IntType),
    ToInt(IntType),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FloatOperation {
    pub operator: FloatOperator,
    pub format: FloatFormat,
    /// Whether the NaN of an invalid operation has its sign bit set, as on x86.
    pub has_negative_nan: bool,
}

/// Evaluates `$body` with `$F` as the type that computes in a format.
macro_rules! in_format {
    ($format:expr, $F:ident => $body:expr) => {
        in_format!($format, $F => $body; Half Half, Brain BFloat, Single Single, Double Double,
            Extended X87DoubleExtended, Quad Quad)
    };
    ($format:expr, $F:ident => $body:expr; $($name:ident $float:ident),*) => {
        match $format {$(
            FloatFormat::$name => {
                type $F = $float;
                $body
            }
        )*}
    };
}

fn low_bits(number: &Int) -> u128 {
    u128::from(number.shift_right(64).low_word()) << 64 | u128::from(number.low_word())
}

/// Every format fits in this one without loss, which saves a conversion for each pair.
fn narrowed(value: Quad, format: FloatFormat) -> u128 {
    in_format!(format, F => FloatConvert::<F>::convert(value, &mut false).value.to_bits())
}

impl FloatFormat {
    pub fn bits_type(self) -> IntType {
        IntType::new(true, in_format!(self, F => F::BITS as u16))
    }

    /// The bits of the float nearest to a decimal number.
    pub fn parse(self, text: &str) -> Option<Int> {
        let bits = in_format!(self, F => text.parse::<F>().ok()?.to_bits());
        Some(self.bits_type().wrap(&bits.into()))
    }

    /// The bits of the float with the value of a double that it can hold. A NaN stays as it is.
    pub fn of_double(self, double: u64) -> Int {
        let bits = match self {
            FloatFormat::Double => double.into(),
            // A conversion would make a signalling NaN quiet.
            FloatFormat::Single if Double::from_bits(double.into()).is_nan() => {
                (double >> 63 << 31 | double >> 29 & 0x7FFF_FFFF).into()
            }
            _ => narrowed(Double::from_bits(double.into()).convert(&mut false).value, self),
        };
        self.bits_type().wrap(&Int::from(bits))
    }
}

impl FloatOperation {
    pub fn operand_type(self) -> IntType {
        match self.operator {
            FloatOperator::FromInt(int_type) => int_type,
            _ => self.format.bits_type(),
        }
    }

    pub fn result_type(self) -> IntType {
        match self.operator {
            FloatOperator::ToInt(int_type) => int_type.with_sign(true),
            FloatOperator::Compare(_) | FloatOperator::IsClass(_) => IntType::new(false, 1),
            FloatOperator::Convert(format) => format.bits_type(),
            _ => self.format.bits_type(),
        }
    }

    /// `None` for poison: a float that the integer type cannot hold. Integers have up to 128 bits.
    pub fn apply(self, operands: &[Int]) -> Option<Int> {
        let bits = in_format!(self.format, F => self.compute::<F>(operands))?;
        Some(self.result_type().wrap(&(bits as i128).into()))
    }

    fn compute<F: FloatConvert<Quad>>(self, operands: &[Int]) -> Option<u128> {
        let bits = |position: usize| operands.get(position).map_or(0, low_bits);
        let [a, b, c] =
            [0, 1, 2].map(|each| F::from_bits(bits(each) & u128::MAX >> (128 - F::BITS)));
        let result = match self.operator {
            FloatOperator::Add => a + b,
            FloatOperator::Subtract => a - b,
            FloatOperator::Multiply => a * b,
            FloatOperator::Divide => a / b,
            FloatOperator::Remainder => a.c_fmod(b),
            FloatOperator::MultiplyAdd => a.mul_add(b, c),
            FloatOperator::Minimum => Status::OK.and(a.min(b)),
            FloatOperator::Maximum => Status::OK.and(a.max(b)),
            FloatOperator::Round(rounding) => a.round_to_integral(match rounding {
                Rounding::Down => Round::TowardNegative,
                Rounding::Up => Round::TowardPositive,
                Rounding::TowardZero => Round::TowardZero,
                Rounding::HalfAway => Round::NearestTiesToAway,
                Rounding::HalfEven => Round::NearestTiesToEven,
            }),
            FloatOperator::Compare(outcomes) => {
                let outcome = match a.partial_cmp(&b) {
                    Some(Ordering::Equal) => 0,
                    Some(Ordering::Greater) => 1,
                    Some(Ordering::Less) => 2,
                    None => 3,
                };
                return Some((outcomes >> outcome & 1).into());
            }
            FloatOperator::IsClass(classes) => {
                let magnitude = [a.is_zero(), a.is_denormal(), a.is_normal()]
                    .iter()
                    .take_while(|is| !**is)
                    .count();
                let class = match (a.is_nan(), a.is_negative()) {
                    (true, _) => usize::from(!a.is_signaling()),
                    (false, true) => 5 - magnitude,
                    (false, false) => 6 + magnitude,
                };
                return Some((classes >> class & 1).into());
            }
            FloatOperator::Convert(format) => {
                return Some(narrowed(a.convert(&mut false).value, format));
            }
            FloatOperator::FromInt(int_type) => {
                let number = int_type.wrap(operands.first()?);
                let magnitude = F::from_u128(low_bits(&number.abs())).value;
                return Some(if number.is_negative() { -magnitude } else { magnitude }.to_bits());
            }
            FloatOperator::ToInt(int_type) => {
                let magnitude = a.abs().to_u128(128);
                let number = Int::from(magnitude.value);
                let number = if a.is_negative() { -&number } else { number };
                let fits = !magnitude.status.contains(Status::INVALID_OP)
                    && int_type.wrap(&number) == number;
                return fits.then(|| low_bits(&number));
            }
        };
        let is_new_nan = result.value.is_nan() && ![a, b, c].iter().any(|each| each.is_nan());
        let value = if is_new_nan && self.has_negative_nan { -F::NAN } else { result.value };
        Some(value.to_bits())
    }
}
