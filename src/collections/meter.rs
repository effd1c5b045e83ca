//! Memory accounting without a hook in the allocator, which belongs to the host.

use alloc::sync::Arc;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The bytes that the live [`Charge`]s of one search stand for.
#[derive(Clone, Default)]
pub(crate) struct Meter(Arc<AtomicUsize>);

/// Sits inside an allocation, and counts it for as long as it lives.
pub(crate) struct Charge {
    meter: Meter,
    bytes: usize,
}

impl Meter {
    pub fn bytes(&self) -> usize {
        self.0.load(Relaxed)
    }

    pub fn charge(&self, bytes: usize) -> Charge {
        self.add(bytes);
        Charge { meter: self.clone(), bytes }
    }

    /// A search runs on one thread at a time, so a plain load and store will do.
    fn add(&self, bytes: usize) {
        self.0.store(self.bytes().wrapping_add(bytes), Relaxed);
    }
}

impl Charge {
    pub fn resize(&mut self, bytes: usize) {
        self.meter.add(bytes.wrapping_sub(self.bytes));
        self.bytes = bytes;
    }
}

impl Clone for Charge {
    fn clone(&self) -> Charge {
        self.meter.charge(self.bytes)
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.meter.add(self.bytes.wrapping_neg());
    }
}
