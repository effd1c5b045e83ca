//! Finds a fact that a newer one has made redundant.
//!
//! A loop such as `while r >= b do r = r - b od` tests a new linear form in each round, and each
//! test implies the one before. Dropping that one keeps the path, and so each query, short.

use super::Path;
use crate::int::Interval;
use crate::term::{TermId, Terms};

/// Shorter paths are not worth the search, and older facts are seldom implied.
const LEAST_RELATIONS: usize = 4;
const WINDOW: usize = 5;

type Parts = heapless::Vec<(TermId, i64), 8>;

/// `a - b`, if it is short and fits words.
fn difference(a: TermId, b: TermId, terms: &Terms) -> Option<Parts> {
    let mut parts = Parts::new();
    for (symbol, factor) in terms.as_flat_sum(a)? {
        parts.push((*symbol, factor.to_i64()?)).ok()?;
    }
    for (symbol, factor) in terms.as_flat_sum(b)? {
        let position = parts.iter().take_while(|part| part.0 < *symbol).count();
        if parts.get(position).is_none_or(|part| part.0 != *symbol) {
            parts.insert(position, (*symbol, 0)).ok()?;
        }
        parts[position].1 = parts[position].1.checked_sub(factor.to_i64()?)?;
    }
    parts.retain(|part| part.1 != 0);
    Some(parts)
}

/// One of the `relations` whose fact follows from that of `newest` and some others.
pub(super) fn redundant(
    path: &Path,
    relations: &[TermId],
    newest: TermId,
    terms: &Terms,
) -> Option<TermId> {
    // No loop makes ever new differences of two inputs.
    if relations.len() < LEAST_RELATIONS || terms.as_difference(newest).is_some() {
        return None;
    }
    let recent = &relations[relations.len().saturating_sub(WINDOW)..];
    let known = path.bounds(newest, terms);
    let is_implied = |old: TermId| {
        let fact = path.fact(old)?;
        // The rest can only widen `known`, so it must already have the ends that the fact has.
        if fact.range.low.is_some() && known.low.is_none()
            || fact.range.high.is_some() && known.high.is_none()
        {
            return None;
        }
        let rest = difference(old, newest, terms)?;
        let implies = |range: &Interval| {
            fact.range.covers(range) && fact.hole.as_ref().is_none_or(|hole| !range.contains(hole))
        };
        let sign = rest.first()?.1.signum();
        let is_rest = |other: &&TermId| {
            terms.as_flat_sum(**other).is_some_and(|parts| {
                let same = |(own, theirs): (&(TermId, i64), &(TermId, _))| {
                    own.0 == theirs.0
                        && own.1.checked_mul(sign).map(Into::into).as_ref() == Some(&theirs.1)
                };
                parts.len() == rest.len() && rest.iter().zip(parts).all(same)
            })
        };
        let mut range = known.clone();
        match recent.iter().filter(|other| **other != old).find(is_rest) {
            Some(other) => range.add_scaled(path.bounds(*other, terms), &sign.into()),
            None => rest
                .iter()
                .for_each(|part| range.add_scaled(path.bounds(part.0, terms), &part.1.into())),
        }
        implies(&range).then_some(old)
    };
    recent.iter().rev().copied().filter(|old| *old != newest).find_map(is_implied)
}
