//! Memory accounting without a hook in the allocator, which belongs to the host.

use alloc::sync::Arc;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::int::Int;

/// The bytes that the live [`Charge`]s of one search stand for.
#[derive(Clone, Default)]
pub(crate) struct Meter(Arc<AtomicUsize>);

/// Sits inside an allocation, and counts it for as long as it lives.
pub(crate) struct Charge {
    meter: Meter,
    bytes: usize,
}

/// What an item of a shared collection owns on the heap. The collection charges for it, so a type that
/// is put into one cannot be forgotten.
pub(crate) trait Owned {
    fn owned_bytes(&self) -> usize;
}

/// For types that own nothing, or whose parts carry charges of their own.
macro_rules! owns_nothing {
    ($($name:ty),*) => {$(
        impl $crate::collections::Owned for $name {
            #[inline]
            fn owned_bytes(&self) -> usize {
                0
            }
        }
    )*};
}
pub(crate) use owns_nothing;

owns_nothing!((), usize);

impl Owned for Int {
    #[inline]
    fn owned_bytes(&self) -> usize {
        8 * self.heap_words()
    }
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
    /// Counts `added` bytes in place of `removed` ones.
    #[inline]
    pub fn exchange(&mut self, removed: usize, added: usize) {
        if removed != added {
            self.resize((self.bytes + added).saturating_sub(removed));
        }
    }

    /// Another charge on the same meter.
    pub fn beside(&self, bytes: usize) -> Charge {
        self.meter.charge(bytes)
    }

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
