//! Collections that forked states share, and the meter that counts their memory.

mod hash;
mod meter;
mod shared_list;
mod shared_map;

pub(crate) use hash::{HashMap, HashSet, hash_of};
pub(crate) use meter::{Charge, Meter};
pub(crate) use shared_list::SharedList;
pub(crate) use shared_map::SharedMap;
