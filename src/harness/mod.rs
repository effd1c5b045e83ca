//! What test harnesses and fuzzers need besides the search: inputs as bytes, and concrete runs.

mod bytes;
mod error;
mod run;
mod values;

pub use error::InputError;
pub use run::{Effect, Outcome, Run, Step};
