//! Sizes, times and counts, as people write and read them.

use std::{fmt, str::FromStr, time::Duration};

const UNITS: [(char, u32); 4] = [('T', 40), ('G', 30), ('M', 20), ('K', 10)];

/// A number with an optional binary unit: `4096`, `16M`, `2GiB`.
#[derive(Clone, Copy)]
pub struct Size(pub u64);

impl FromStr for Size {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Size, Self::Err> {
        const EXPECTED: &str = "expected a whole number, such as 4096, 512K, 16M or 2G";
        let text = text.to_ascii_uppercase();
        let digits = text.trim_end_matches(char::is_alphabetic);
        let unit = &text[digits.len()..];
        let is_unit = |letter| matches!(unit.strip_prefix(letter), Some("" | "B" | "IB"));
        let shift = match UNITS.iter().find(|(letter, _)| is_unit(*letter)) {
            Some((_, shift)) => *shift,
            None if matches!(unit, "" | "B") => 0,
            None => return Err(EXPECTED),
        };
        let number: u64 = digits.trim().parse().map_err(|_| EXPECTED)?;
        number.checked_mul(1 << shift).map(Size).ok_or("the number is too large")
    }
}

impl fmt::Display for Size {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match UNITS.iter().find(|(_, shift)| self.0 != 0 && self.0.trailing_zeros() >= *shift) {
            Some((letter, shift)) => write!(out, "{}{letter}", self.0 >> shift),
            None => self.0.fmt(out),
        }
    }
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok();
    let duration = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("expected seconds, such as 60 or 0.5, or 0 for no timeout")
}

/// `1 path`, `12,345 paths`.
pub fn counted(count: u64, noun: &str) -> String {
    let mut digits = count.to_string();
    for position in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(position, ',');
    }
    format!("{digits} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_take_binary_units() {
        let parse = |text: &str| text.parse().ok().map(|Size(number)| number);
        for text in ["16777216", "16384k", "16M", "16MB", "16MiB", "16 M"] {
            assert_eq!(parse(text), Some(16 << 20), "{text}");
        }
        for text in ["", "M", "-1", "1.5G", "16X", "16Mi", "99999999999T", "é"] {
            assert_eq!(parse(text), None, "{text}");
        }
        assert_eq!([0, 1000, 3 << 20].map(|size| Size(size).to_string()), ["0", "1000", "3M"]);
    }

    #[test]
    fn counts_are_grouped_in_thousands() {
        let counts = [1, 999, 1000, 1_234_567].map(|count| counted(count, "path"));
        assert_eq!(counts, ["1 path", "999 paths", "1,000 paths", "1,234,567 paths"]);
    }
}
