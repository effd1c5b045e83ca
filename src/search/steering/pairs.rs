//! Tells when a side of a fork is met after a side that has never come before it.
//!
//! Much code opens only to a combination: one chunk of a file sets a flag, and a later chunk tests it.
//! Each side alone is soon old, and the pair is still new. This is novelty of width two (Lipovetzky and
//! Geffner, *Width and Serialization of Classical Planning Problems*).

use crate::collections::HashMap;

const WORDS: usize = 8;

/// The sides of forks that a path has taken, each as a bit that it may share with others.
#[derive(Clone, Copy, Default)]
pub(super) struct Past([u64; WORDS]);

impl Past {
    /// Adds a side, by a hash whose high bits are even.
    #[inline]
    pub fn add(&mut self, side: u64) {
        let bit = (side >> (u64::BITS - (64 * WORDS).ilog2())) as usize;
        self.0[bit / 64] |= 1 << (bit % 64);
    }
}

#[derive(Default)]
pub(super) struct Pairs {
    /// For each side, the pasts with which it was met, and how many of those added something.
    met: HashMap<u64, (Past, u64)>,
}

impl Pairs {
    /// Notes a meeting. If it makes a new pair, returns how often this side has made one before.
    pub fn meet(&mut self, side: u64, past: &Past) -> Option<u64> {
        let (known, times) = self.met.entry(side).or_default();
        let earlier = known.0;
        known.0.iter_mut().zip(past.0).for_each(|(known, word)| *known |= word);
        (known.0 != earlier).then(|| core::mem::replace(times, *times + 1))
    }

    /// Makes every pair new again, since many that were met did not get their turn.
    pub fn forget(&mut self) {
        self.met.clear();
    }

    pub fn bytes(&self) -> usize {
        self.met.capacity() * (1 + size_of::<(u64, (Past, u64))>())
    }
}
