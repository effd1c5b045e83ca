//! What the interpreter saw of a run of C, in words.

use alloc::{string::String, sync::Arc, vec::Vec};
use core::ops::Range;

use crate::tree::Location;

/// What happened in a run of a C program. For IMP it is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub(super) description: String,
    pub(super) notes: Vec<Note>,
    pub(super) named_draws: Vec<(Arc<str>, Range<usize>)>,
}

/// A place that bears on a failure, such as where an object was freed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub(super) text: &'static str,
    pub(super) file: Arc<str>,
    pub(super) location: Location,
}

impl Explanation {
    /// What went wrong, as "writes 1 byte at offset 8 of `line`, which has 8". It is empty where the
    /// kind of the bug says it all.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// Where the object in question was declared, allocated or freed.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The names that the program gave to draws, each with its positions in
    /// [`Witness::draws`](crate::Witness::draws).
    pub fn named_draws(&self) -> impl ExactSizeIterator<Item = (&str, Range<usize>)> {
        self.named_draws.iter().map(|(name, positions)| (&**name, positions.clone()))
    }
}

impl Note {
    /// What happened there, as "freed here".
    pub fn text(&self) -> &str {
        self.text
    }

    /// The source file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The place in that file.
    pub fn location(&self) -> Location {
        self.location
    }
}
