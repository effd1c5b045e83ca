//! The symbolic semantics: states, and the step from a state to its successors.
//!
//! The tree is lowered to flat [`code`]. An [`Executor`] runs a [`State`] on it up to the next
//! condition that bounds do not settle, and there forks it. Together that is the paper's `expand`.

mod array;
pub(crate) mod code;
mod coverage;
mod execute;
mod fork;
mod liveness;
mod lower;
mod repeats;
mod state;
mod stride;
mod words;

pub(crate) use coverage::{Evidence, Point};
pub(crate) use execute::{End, Executor, Limit, Rules, Stop};
pub(crate) use fork::{Entered, Successor};
pub(crate) use lower::{Markers, lower};
pub(crate) use repeats::Repeats;
pub(crate) use state::State;
