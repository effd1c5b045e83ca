//! What a host can choose about a search.

use crate::symbolic::Rules;
use crate::term::{TermLimits, Terms};

/// How much one call of [`Search::next_message`](crate::Search::next_message) does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pace {
    /// Many steps, in any fair order.
    #[default]
    Fast,
    /// At most one state of the paper's `run`, in the paper's order.
    /// [`Statistics::states`](crate::Statistics::states) numbers them.
    Paper,
}

/// The options and limits of a search. Start from the default, and change fields.
///
/// ```
/// let mut options = wise::Options::default();
/// options.depth_first = true;
/// options.max_memory = 16 << 20;
/// ```
///
/// A step is the unit of work, a few nanoseconds on a desktop. A path that passes one of the limits
/// on integers, arrays, calls and terms is reported as [`Undecided`](crate::Undecided).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Default: [`Pace::Fast`].
    pub pace: Pace,
    /// Always goes on with the newest state, true side first. This is unfair: an endless loop hides
    /// every path after it. Default: off.
    pub depth_first: bool,
    /// Asks the solver at each fork. Off, it is asked only where a path ends, and at the paper's pace
    /// infeasible states are numbered and expanded too. Default: on.
    pub prune_early: bool,
    /// Reports a path as its tightest bounds. Off, as every condition that it took. Default: on.
    pub simplify: bool,
    /// Adds [`Message::Test`](crate::Message::Test) to the stream, and records coverage. Default: off.
    pub tests: bool,
    /// With `tests`, adds tests on each side of each comparison's boundary, and for each operand of `and`
    /// and `or`. Such a test need not take a new branch. No effect at the paper's pace or without the feature `steering`. Default: off.
    pub boundary_tests: bool,
    /// Records what [`Search::coverage`](crate::Search::coverage) returns. Default: off.
    pub coverage: bool,
    /// Reports one bug for each place and kind, not one for each failing path. This lets the search
    /// merge paths, and so get through far more of them. Default: off.
    pub one_bug_per_place: bool,
    /// Drops a state whose future is that of an earlier one. Every failing place is still reported,
    /// but not every failing path. No effect at the paper's pace or with `tests`. Default: off.
    pub skip_repeated_states: bool,
    /// Writes down the proof that [`Search::proof`](crate::Search::proof) returns. A search that has
    /// run out of paths goes on until it has one, or gives up on that. No effect at the paper's pace,
    /// or without the feature `invariants`. Default: off.
    pub proof: bool,
    /// Searches only this share of the inputs, of which each further entry takes a share again. All shards
    /// of a search need the same program, version and other options, except for `max_memory` and
    /// `steps_per_call`. Default: empty, for all inputs.
    #[cfg(feature = "shards")]
    pub shards: alloc::vec::Vec<super::Shard>,
    /// The bytes past which the search pauses. Default: 1 GiB.
    pub max_memory: u64,
    /// The bits of one integer, from 64 to 2^26. Default: 2^20.
    pub max_integer_bits: u64,
    /// The cells written in one array, and the elements of one input array. Default: 2^20.
    pub max_array_cells: u64,
    /// The calls in progress. Default: 2^21.
    pub max_call_depth: u64,
    /// How deeply operators that are not linear nest in one symbolic value. Default: 2^20.
    pub max_term_depth: u64,
    /// The steps after which the built-in solver gives up on a possible failure. Linear queries and
    /// those with at most 2^16 combinations are never given up. Default: 2^29.
    pub max_solver_steps: u64,
    /// The steps after which a call returns [`Message::Pending`](crate::Message::Pending).
    /// For a compiled program, a quarter as many. Default: 2^15.
    pub steps_per_call: u64,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            pace: Pace::Fast,
            depth_first: false,
            prune_early: true,
            simplify: true,
            tests: false,
            boundary_tests: false,
            coverage: false,
            one_bug_per_place: false,
            skip_repeated_states: false,
            proof: false,
            #[cfg(feature = "shards")]
            shards: alloc::vec::Vec::new(),
            max_memory: 1 << 30,
            max_integer_bits: 1 << 20,
            max_array_cells: 1 << 20,
            max_call_depth: 1 << 21,
            max_term_depth: 1 << 20,
            max_solver_steps: 1 << 29,
            steps_per_call: 1 << 15,
        }
    }
}

impl Options {
    /// Whether the host has left the order of the search and the form of its paths open.
    #[cfg(any(feature = "merging", feature = "steering"))]
    pub(super) fn allows_further_searches(&self) -> bool {
        self.pace == Pace::Fast && !self.depth_first && self.prune_early && self.simplify
    }

    /// A merged state passes comparisons unseen, so boundary tests need the paths apart.
    #[cfg(feature = "merging")]
    pub(super) fn allows_merging(&self) -> bool {
        self.one_bug_per_place && self.allows_further_searches() && !self.wants_boundaries()
    }

    pub(super) fn wants_boundaries(&self) -> bool {
        cfg!(feature = "steering") && self.boundary_tests && self.tests && self.pace == Pace::Fast
    }

    pub(crate) fn rules(&self) -> Rules {
        Rules {
            prunes: self.prune_early,
            forks_always: self.pace == Pace::Paper && !self.prune_early,
            keeps_history: !self.simplify,
            notes_untested: self.tests,
            max_array_cells: self.max_array_cells,
            max_call_depth: self.max_call_depth,
        }
    }

    /// An empty store of terms, under these limits.
    pub(crate) fn terms(&self) -> Terms {
        let depth = self.max_term_depth.clamp(4, 1 << 30);
        Terms::new(TermLimits { integer_bits: self.integer_bits(), depth })
    }

    pub(crate) fn integer_bits(&self) -> u64 {
        self.max_integer_bits.clamp(64, 1 << 26)
    }
}
