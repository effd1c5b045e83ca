//! Which facts of a path hold which symbols, so that a query can leave out the unconnected ones.

use alloc::vec::Vec;

use super::{Signature, TermId, Terms};
use crate::collections::{Meter, SharedMap};

/// The terms with a fact, other than symbols.
#[derive(Clone)]
pub(super) enum Links {
    /// A short list, scanned by exact signatures. A fork copies it without allocating.
    Few(heapless::Vec<TermId, 32>, Signature),
    /// Pairs of a symbol and a term that holds it.
    Many(SharedMap<(TermId, TermId), ()>),
}

impl Links {
    pub const NONE: Links = Links::Few(heapless::Vec::new(), Signature::NONE);

    pub fn add(&mut self, term: TermId, terms: &mut Terms, meter: &Meter) {
        match self {
            Links::Few(few, all) => {
                *all = all.union(terms.signature(term));
                if !all.is_exact() || few.push(term).is_err() {
                    let mut pairs = SharedMap::EMPTY;
                    few.iter()
                        .chain([&term])
                        .for_each(|term| pair(&mut pairs, *term, terms, meter));
                    *self = Links::Many(pairs);
                }
            }
            Links::Many(pairs) => pair(pairs, term, terms, meter),
        }
    }

    pub fn holds(&self, symbol: TermId) -> bool {
        match self {
            Links::Few(_, all) => all.meets(Signature::of_symbol(symbol)),
            Links::Many(pairs) => {
                pairs.last_up_to((symbol, TermId::LAST)).is_some_and(|pair| pair.0 == symbol)
            }
        }
    }

    #[inline]
    pub fn for_each(
        &self,
        symbol: TermId,
        terms: &mut Terms,
        mut action: impl FnMut(TermId, &mut Terms),
    ) {
        match self {
            Links::Few(few, _) => {
                for &term in few {
                    if terms.signature(term).meets(Signature::of_symbol(symbol)) {
                        action(term, terms);
                    }
                }
            }
            Links::Many(pairs) => {
                pairs.for_range((symbol, TermId::ZERO), (symbol, TermId::LAST), |pair, ()| {
                    action(pair.1, terms)
                });
            }
        }
    }
}

fn pair(
    pairs: &mut SharedMap<(TermId, TermId), ()>,
    term: TermId,
    terms: &mut Terms,
    meter: &Meter,
) {
    if let Some(parts) = terms.as_flat_sum(term) {
        return parts.iter().for_each(|part| pairs.insert((part.0, term), (), meter));
    }
    let (walk, mut within) = (terms.begin_walk(), Vec::new());
    terms.walk(walk, term, &mut within);
    for symbol in within.into_iter().filter(|each| terms.is_symbol(*each)) {
        pairs.insert((symbol, term), (), meter);
    }
}
