//! What all states of one search share.

use alloc::{sync::Arc, vec, vec::Vec};

use crate::code::{Code, Evidence};
use crate::collections::{Meter, SharedSet};
use crate::solver::Chain;
use crate::term::Terms;
use crate::tree::Tree;

/// The options that bear on a step.
#[derive(Clone, Copy)]
pub(crate) struct Rules {
    pub prunes: bool,
    /// Infeasible sides are taken too, as in the paper's `run`.
    pub forks_always: bool,
    pub keeps_history: bool,
    pub notes_untested: bool,
    pub max_array_cells: u64,
    pub max_call_depth: u64,
}

/// All that states have in common.
pub(crate) struct Executor {
    pub tree: Arc<Tree>,
    pub code: Arc<Code>,
    pub rules: Rules,
    pub terms: Terms,
    pub solver: Chain,
    pub meter: Meter,
    /// One for each [`Point`](crate::code::Point), if the code has markers for them.
    pub coverage: Vec<Evidence>,
    /// The failures, by kind and offset in the text, that are no longer looked for.
    pub muted: SharedSet,
    /// The paper's states so far.
    pub ticks: u64,
    #[cfg(feature = "llvm")]
    pub(super) forms: Vec<super::machine::Form>,
}

impl Executor {
    /// `points` is the number of points for which the code has markers.
    pub fn new(
        tree: Arc<Tree>,
        code: Arc<Code>,
        rules: Rules,
        terms: Terms,
        solver: Chain,
        points: usize,
    ) -> Executor {
        Executor {
            #[cfg(feature = "llvm")]
            forms: if tree.is_compiled() { super::machine::forms(&code) } else { Vec::new() },
            tree,
            code,
            rules,
            terms,
            solver,
            meter: Meter::default(),
            coverage: vec![Evidence::None; points],
            muted: SharedSet::EMPTY,
            ticks: 0,
        }
    }
}
