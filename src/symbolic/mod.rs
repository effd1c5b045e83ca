//! The symbolic semantics: states, and the step from a state to its successors.
//!
//! An [`Executor`] runs a [`State`] on the flat [`code`](crate::code), up to the next
//! condition that bounds do not settle, and there forks it. Together that is the paper's `expand`.

mod array;
#[cfg(feature = "steering")]
mod boundary;
mod cover;
mod end;
mod execute;
mod executor;
mod fork;
#[cfg(feature = "std")]
mod hot_loop;
#[cfg(feature = "llvm")]
mod inquiry;
#[cfg(feature = "llvm")]
mod machine;
#[cfg(feature = "llvm")]
mod memory;
#[cfg(feature = "merging")]
mod merge;
#[cfg(feature = "merging")]
mod merger;
mod observer;
#[cfg(feature = "invariants")]
pub(crate) mod outline;
mod repeats;
#[cfg(feature = "steering")]
mod sample;
mod state;
mod stop;
mod witness;
mod words;

pub(crate) use array::Reading;
#[cfg(feature = "steering")]
pub(crate) use boundary::Goal;
#[cfg(feature = "llvm")]
pub(crate) use end::Subject;
pub(crate) use end::{End, Limit};
pub(crate) use executor::{Executor, Rules};
#[cfg(feature = "steering")]
pub(crate) use fork::OffModel;
#[cfg(feature = "invariants")]
pub(crate) use fork::place_of;
pub(crate) use fork::{Entered, Successor};
#[cfg(feature = "merging")]
pub(crate) use merge::Merged;
pub(crate) use observer::Observer;
pub(crate) use repeats::Repeats;
pub(crate) use state::State;
pub(crate) use stop::{Stop, Way};
