//! The places whose reachability a search records.

use crate::tree::StmtId;

/// The start of a statement, or one side of an `if` or a loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Point(u32);

/// What the search has seen of a [`Point`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Evidence {
    #[default]
    None,
    /// A path came by that may be infeasible.
    Doubtful,
    Reached,
    /// A reported test comes by.
    Tested,
}

impl Point {
    pub const PER_STATEMENT: usize = 3;

    pub fn start(statement: StmtId) -> Point {
        Point(3 * statement.0)
    }

    pub fn side(statement: StmtId, holds: bool) -> Point {
        Point(3 * statement.0 + 2 - u32::from(holds))
    }

    pub fn is_side(self) -> bool {
        !self.0.is_multiple_of(3)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}
