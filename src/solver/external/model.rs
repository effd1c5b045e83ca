//! Reads the values of variables from a solver's answer to `get-model` or `get-value`.
//!
//! Solvers differ in what they put around and between the entries, and the result is checked by
//! evaluation anyway, so this looks for the two forms of entry and passes over all else.

use core::iter;

use crate::int::Int;

/// Brackets and the words between them.
#[derive(Clone)]
struct Tokens<'a>(&'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.0.trim_ascii_start();
        let end = text.find(|c: char| c == '(' || c == ')' || c.is_ascii_whitespace());
        let (token, rest) = text.split_at(end.map_or(text.len(), |end| end.max(1)));
        self.0 = rest;
        (!token.is_empty()).then_some(token)
    }
}

impl Tokens<'_> {
    /// What follows the opening bracket of `(v1 5)` or `(define-fun v1 () Int 5)`.
    fn entry(&mut self, max_bits: u64) -> Option<(u64, Int)> {
        let first = self.next()?;
        let name = if first == "define-fun" { self.next()? } else { first };
        let variable = name.trim_matches('|').strip_prefix('v')?.parse().ok()?;
        if first == "define-fun" {
            let no_parameters = (self.next()?, self.next()?) == ("(", ")");
            // The sort is `Int` or `(_ BitVec 8)`.
            if no_parameters.then(|| self.next())?? == "(" {
                self.nth(3)?;
            }
        }
        Some((variable, self.literal(max_bits)?))
    }

    fn literal(&mut self, max_bits: u64) -> Option<Int> {
        // The length is bounded first, since reading digits takes quadratic time.
        let number = |digits: &str, radix: u32| {
            let least_bits = (digits.len() as u64).saturating_sub(1) * u64::from(radix.ilog2());
            (least_bits <= max_bits.max(1024)).then(|| Int::from_digits(digits, radix))?
        };
        let token = self.next()?;
        match token.split_at_checked(2) {
            Some(("#x", digits)) => number(digits, 16),
            Some(("#b", digits)) => number(digits, 2),
            _ if token != "(" => number(token, 10),
            _ => match (self.next()?, self.next()?) {
                ("-", digits) if self.next()? == ")" => Some(-&number(digits, 10)?),
                ("_", name) => number(name.strip_prefix("bv")?, 10),
                _ => None,
            },
        }
    }
}

/// Each variable's id, with its value.
pub(super) fn values(text: &str, max_bits: u64) -> impl Iterator<Item = (u64, Int)> {
    let mut tokens = Tokens(text);
    iter::from_fn(move || {
        loop {
            tokens.find(|token| *token == "(")?;
            if let Some(entry) = tokens.clone().entry(max_bits) {
                return Some(entry);
            }
        }
    })
}
