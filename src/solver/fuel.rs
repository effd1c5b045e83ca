//! Lets a technique be written as straight code and yet be resumable.
//!
//! A technique is an `async fn` that reports its work to [`Fuel`], which suspends it once for each
//! [`QUANTUM`] of steps. There is no executor and no waking: the caller polls, and counts the polls.
//!
//! Between two burns a technique handles at most one node, one row or one conflict, or makes one
//! light pass over its own tables, and it reports its memory as it grows.

use core::future::poll_fn;
use core::task::Poll;

use crate::collections::{Charge, Meter};

/// The steps that one poll stands for.
pub(super) const QUANTUM: usize = 1024;

pub(super) struct Fuel {
    unreported: usize,
    memory: Charge,
    /// That of the nodes' values, which most techniques keep beside their own tables.
    values: Charge,
}

impl Fuel {
    pub fn new(meter: &Meter) -> Fuel {
        Fuel { unreported: 0, memory: meter.charge(0), values: meter.charge(0) }
    }

    #[inline]
    pub fn burn(&mut self, steps: usize) -> impl Future<Output = ()> {
        self.unreported = self.unreported.saturating_add(steps);
        poll_fn(|_| match self.unreported.checked_sub(QUANTUM) {
            Some(rest) => {
                self.unreported = rest;
                Poll::Pending
            }
            None => Poll::Ready(()),
        })
    }

    /// States how much memory the technique holds now.
    pub fn holds(&mut self, bytes: usize) {
        self.memory.resize(bytes);
    }

    pub fn holds_values(&mut self, bytes: usize) {
        self.values.resize(bytes);
    }

    /// Counts memory apart from what the technique [holds](Self::holds), until the result is dropped.
    pub fn charge(&self, bytes: usize) -> Charge {
        let mut charge = self.memory.clone();
        charge.resize(bytes);
        charge
    }
}
