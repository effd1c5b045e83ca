//! What test harnesses and fuzzers need besides the search: bytes, concrete runs and repair.

mod bytes;
mod error;
mod repair;
mod run;
mod values;

#[cfg(doctest)]
#[doc = include_str!("../../docs/harness.md")]
struct Guide;

pub use error::InputError;
pub use repair::Repairer;
pub use run::{Effect, Outcome, Run, Step};
