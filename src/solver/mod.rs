//! Decides whether a path can go on under further literals.
//!
//! A question passes through layers, cheapest first, and stops at the first that answers:
//!
//! | Layer | Answers |
//! | --- | --- |
//! | [`nudge`] | when changing one input of the path's model is enough |
//! | [`difference`] | when the goal and the facts in its way compare two inputs each |
//! | [`slice`] | nothing, but leaves out the facts that share no input with the question |
//! | [`small_linear`] | most linear questions, in machine words and without allocating |
//! | `overwrite` | when changing what the goal reads at a symbolic index is enough |
//! | `sweep` | when trying each value of one byte is enough |
//! | [`task`] | the rest, by running the remaining techniques in turns, resumably |
//!
//! The host's [`Solver`], if there is one, comes before them all: see [`external`].

#[cfg(feature = "bit-blasting")]
mod blast;
mod difference;
mod enumerate;
mod external;
mod fuel;
mod invert;
mod linear;
mod nudge;
#[cfg(feature = "bit-blasting")]
mod overwrite;
mod problem;
mod quick;
mod ranges;
#[cfg(feature = "bit-blasting")]
mod sat;
mod slice;
mod small_linear;
#[cfg(feature = "bit-blasting")]
mod sweep;
mod task;
#[cfg(test)]
mod tests;

use alloc::{boxed::Box, vec::Vec};

use crate::collections::Meter;
use crate::int::Int;
use crate::term::{Literal, Path, TermId, Terms};

pub use external::{Answer, BuiltIn, Formula, Query, Solver, Term, TermKind, solver_fn};
pub(crate) use slice::Slice;
pub(crate) use task::{Patience, Task};

use external::{History, Question};
use problem::Problem;
use quick::QuickLayers;

/// New values for some symbols of a model.
pub(crate) type Assignment = Vec<(TermId, Int)>;

/// The host's solver, if it has one.
pub(crate) type External<'a, 'b> = Option<&'a mut (dyn Solver + 'b)>;

pub(crate) enum Decision {
    /// With these values, the path's model satisfies the question and the facts on their symbols.
    Feasible(Assignment),
    Infeasible,
    Unknown,
}

pub(crate) enum Reply {
    Now(Decision),
    Later(Box<Task>),
}

/// The layers, with what they keep between questions. All its questions are about one [`Terms`].
pub(crate) struct Chain {
    quick: QuickLayers,
    slice: Slice,
    history: History,
    /// The steps after which the built-in solver gives up on what it is not sure to decide.
    effort_limit: u64,
    /// The questions that the bounds of a lone input did not settle.
    pub queries: u64,
}

impl Chain {
    pub fn new(effort_limit: u64) -> Chain {
        Chain {
            quick: QuickLayers::default(),
            slice: Slice::default(),
            history: History::default(),
            effort_limit,
            queries: 0,
        }
    }

    /// Asks for values that satisfy `goals` along with the facts connected to them.
    pub fn ask(
        &mut self,
        (path, goals): (&Path, &[Literal]),
        patience: Patience,
        external: External<'_, '_>,
        terms: &mut Terms,
        meter: &Meter,
    ) -> Reply {
        let only_goal = goals.first().filter(|_| goals.len() == 1);
        if let Some(decision) = only_goal.and_then(|goal| nudge::lone_input(path, goal, terms)) {
            return Reply::Now(decision);
        }
        self.queries += 1;
        let gather = |slice: &mut Slice, terms: &mut Terms| {
            slice.gather(path, goals.iter().map(|goal| goal.term), terms)
        };
        let has_external = external.is_some();
        if let Some(solver) = external {
            gather(&mut self.slice, terms);
            let question = Question {
                path,
                goals,
                slice: &self.slice,
                patience,
                effort_limit: self.effort_limit,
                terms,
                meter,
                quick: &mut self.quick,
                history: &mut self.history,
            };
            if let Some(decision) = question.put_to(solver) {
                return Reply::Now(decision);
            }
        }
        let buffer = &mut self.slice;
        let slice = move |terms: &mut Terms| {
            let slice = buffer;
            if !has_external {
                gather(slice, terms);
            }
            &*slice
        };
        if let Some(decision) = self.quick.decide((path, goals), slice, terms, meter) {
            return Reply::Now(decision);
        }
        let problem = Problem::new(&self.slice, path, goals, terms);
        Reply::Later(Box::new(Task::new(problem, patience, self.effort_limit, meter)))
    }

    /// From now on the queries go to a solver that has seen none of the earlier ones.
    #[cfg(feature = "shards")]
    pub fn forget_history(&mut self) {
        self.history = History::default();
    }

    pub fn bytes(&self) -> usize {
        self.quick.bytes() + self.slice.bytes() + self.history.bytes()
    }
}
