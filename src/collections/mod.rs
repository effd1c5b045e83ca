//! Collections that forked states share, and the meter that counts their memory.

mod hash;
mod meter;
#[cfg(feature = "llvm")]
mod shared_array;
mod shared_list;
mod shared_map;

pub(crate) use hash::{HashMap, HashSet, hash_of};
pub(crate) use meter::{Charge, Meter, Owned, owns_nothing};
#[cfg(feature = "llvm")]
pub(crate) use shared_array::SharedArray;
pub(crate) use shared_list::SharedList;
pub(crate) use shared_map::{SharedMap, SharedSet};

/// Whether an earlier call with the same `seen` cannot have met what `shared` points to.
pub(crate) fn is_unseen<T>(shared: &alloc::sync::Arc<T>, seen: &mut HashSet<usize>) -> bool {
    alloc::sync::Arc::strong_count(shared) == 1
        || seen.insert(alloc::sync::Arc::as_ptr(shared).addr())
}
