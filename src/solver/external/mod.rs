//! The host's solver: what it is asked, and how far it is believed.

use super::Decision;
use super::problem::{Problem, Values};
use super::task::{Patience, Task};
use crate::collections::Meter;

/// A solver's answer to a [`Query`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// No answer. The path is kept, and is undecided if it reaches a failure.
    Unknown,
    /// The constraints can hold. Without a valid model, the built-in solver looks for one.
    Sat,
    /// The constraints cannot hold. This is the one answer that is trusted.
    Unsat,
}

/// Decides the queries that constants, bounds and a known model do not settle.
pub trait Solver {
    /// Says whether the query's constraints can hold together.
    fn check(&mut self, query: &mut Query<'_>) -> Answer;
}

impl<F: FnMut(&mut Query<'_>) -> Answer> Solver for F {
    fn check(&mut self, query: &mut Query<'_>) -> Answer {
        self(query)
    }
}

/// The built-in solver, which a [`Search`](crate::Search) has unless it is given another.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct BuiltIn;

impl Solver for BuiltIn {
    fn check(&mut self, query: &mut Query<'_>) -> Answer {
        query.try_built_in()
    }
}

/// A conjunction of constraints on integer variables.
pub struct Query<'a> {
    problem: &'a Problem,
    /// The model so far. A variable that is not set keeps its value from the path's model.
    values: Values,
    effort_limit: u64,
}

/// What is kept from one query to the next.
#[derive(Default)]
pub(super) struct History {}

impl History {
    pub fn bytes(&self) -> usize {
        0
    }
}

impl Query<'_> {
    /// Runs the built-in solver for a bounded time, and sets the model if it finds one.
    pub fn try_built_in(&mut self) -> Answer {
        let mut task =
            Task::new(self.problem.clone(), Patience::Branch, self.effort_limit, &Meter::default());
        match task.run(usize::MAX, &mut 0) {
            Some(Decision::Feasible(assignment)) => {
                for (unknown, (_, value)) in self.problem.unknowns.iter().zip(assignment) {
                    self.values[unknown.node.index()] = Some(value);
                }
                Answer::Sat
            }
            Some(Decision::Infeasible) => Answer::Unsat,
            _ => Answer::Unknown,
        }
    }

    /// Whether the model, as set so far, satisfies the constraints.
    pub fn model_is_valid(&mut self) -> bool {
        self.problem.evaluate(&mut self.values);
        self.problem.accepts(&self.values) == Some(true)
    }
}

/// `None` if the solver says `sat` without a valid model.
pub(super) fn consult(
    solver: &mut dyn Solver,
    problem: &Problem,
    _history: &mut History,
    effort_limit: u64,
) -> Option<Decision> {
    let mut query = Query { problem, values: problem.hinted_values(), effort_limit };
    match solver.check(&mut query) {
        Answer::Unknown => Some(Decision::Unknown),
        Answer::Unsat => Some(Decision::Infeasible),
        Answer::Sat => {
            query.model_is_valid().then(|| Decision::Feasible(problem.assignment(&query.values)))
        }
    }
}
