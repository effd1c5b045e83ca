//! Decides whether a path can go on under further literals.
//!
//! A question passes through layers, cheapest first, and stops at the first that answers:
//!
//! | Layer | Answers |
//! | --- | --- |
//! | [`nudge`] | when changing one input of the path's model is enough |
//! | [`difference`] | when the goal and the facts in its way compare two inputs each |
//! | [`slice`] | nothing, but leaves out the facts that share no input with the question |
//! | [`external`] | whatever the host's [`Solver`] can, if there is one |
//! | [`small_linear`] | most linear questions, in machine words and without allocating |
//! | [`task`] | the rest, by running the remaining techniques in turns, resumably |

#[cfg(feature = "bit-blasting")]
mod blast;
mod difference;
mod enumerate;
mod external;
mod fuel;
mod invert;
mod linear;
mod nudge;
mod problem;
mod ranges;
#[cfg(feature = "bit-blasting")]
mod sat;
mod slice;
mod small_linear;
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

use difference::Pusher;
use external::{History, Question};
use problem::Problem;
use small_linear::SmallLinear;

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

/// The layers, with the buffers that they keep between questions.
pub(crate) struct Chain {
    pusher: Pusher,
    slice: Slice,
    small_linear: SmallLinear,
    history: History,
    /// The steps after which the built-in solver gives up on what it is not sure to decide.
    effort_limit: u64,
    /// The questions that the bounds of a lone input did not settle.
    pub queries: u64,
}

impl Chain {
    pub fn new(effort_limit: u64) -> Chain {
        Chain {
            pusher: Pusher::default(),
            slice: Slice::default(),
            small_linear: SmallLinear::default(),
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
        if let (Some(goal), None) = (only_goal, &external)
            && let Some(decision) = nudge::linked_input(path, goal, terms, meter)
                .or_else(|| self.pusher.decide(path, goal, terms))
        {
            return Reply::Now(decision);
        }
        self.slice.gather(path, goals.iter().map(|goal| goal.term), terms);
        if let Some(solver) = external {
            let question = Question {
                path,
                goals,
                slice: &self.slice,
                patience,
                effort_limit: self.effort_limit,
                terms,
                meter,
                pusher: &mut self.pusher,
                small_linear: &mut self.small_linear,
                history: &mut self.history,
            };
            if let Some(decision) = question.put_to(solver) {
                return Reply::Now(decision);
            }
        }
        if let Some(decision) = self.small_linear.decide(&self.slice, path, goals, terms) {
            return Reply::Now(decision);
        }
        let problem = Problem::new(&self.slice, path, goals, terms);
        Reply::Later(Box::new(Task::new(problem, patience, self.effort_limit, meter)))
    }

    pub fn bytes(&self) -> usize {
        self.pusher.bytes() + self.slice.bytes() + self.history.bytes()
    }
}
