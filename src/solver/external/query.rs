//! One question to the host's solver. Nothing is built for it until the host asks.

use alloc::vec::Vec;
use core::fmt;

use super::encode::{Encoding, encode, encode_in_bit_vectors};
use super::store::Store;
use super::{Answer, Formula, Solver, model};
use crate::collections::Meter;
use crate::int::Int;
use crate::solver::problem::{Problem, Values};
use crate::solver::quick::QuickLayers;
use crate::solver::{Assignment, Decision, Patience, Slice, Task};
use crate::term::{Literal, Path, Terms};

/// [`Query::try_built_in`] gets this fraction of the effort limit, since it cannot be resumed.
const BUILT_IN_SHARE: u64 = 64;

/// What is kept from one query to the next.
#[derive(Default)]
pub(in crate::solver) struct History {
    store: Store,
    /// The constraints that the host's solver is taken to hold.
    asserted: Vec<u64>,
}

impl History {
    pub fn bytes(&self) -> usize {
        self.store.bytes() + self.asserted.capacity() * size_of::<u64>()
    }
}

/// The engine's side of a query.
pub(in crate::solver) struct Question<'a> {
    pub path: &'a Path,
    pub goals: &'a [Literal],
    /// Gathered by the latest walk of `terms`.
    pub slice: &'a Slice,
    pub patience: Patience,
    pub effort_limit: u64,
    pub terms: &'a mut Terms,
    pub meter: &'a Meter,
    pub quick: &'a mut QuickLayers,
    pub history: &'a mut History,
}

impl Question<'_> {
    /// `None` leaves the question to the built-in solver.
    pub fn put_to(self, solver: &mut dyn Solver) -> Option<Decision> {
        let mut query = Query {
            question: self,
            problem: None,
            encoding: None,
            shared: None,
            model: Model::Unset,
            has_tried_built_in: false,
        };
        match solver.check(&mut query) {
            Answer::Unsat => Some(Decision::Infeasible),
            Answer::Sat => query.checked_model().map(Decision::Feasible),
            // A host that wants the built-in solver first is not to do worse than that one alone.
            Answer::Unknown if query.has_tried_built_in && query.is_decisive() => None,
            Answer::Unknown => Some(Decision::Unknown),
        }
    }

    fn problem(&mut self) -> Problem {
        Problem::new(self.slice, self.path, self.goals, self.terms)
    }

    fn decide_quickly(&mut self) -> Option<Decision> {
        self.quick.decide((self.path, self.goals), |_| self.slice, self.terms, self.meter)
    }
}

enum Model {
    /// Nothing is set.
    Unset,
    BuiltIn(Assignment),
    /// Unchecked. A variable that is not set is as near to the path's model as its bounds allow.
    Host(Values),
}

/// A conjunction of constraints, and the model that a [`Solver`] offers for it.
pub struct Query<'a> {
    question: Question<'a>,
    problem: Option<Problem>,
    encoding: Option<Encoding>,
    shared: Option<usize>,
    model: Model,
    has_tried_built_in: bool,
}

impl Query<'_> {
    /// Runs the built-in solver for a 64th of
    /// [`max_solver_steps`](crate::Options::max_solver_steps), and sets the model if it finds one.
    ///
    /// If a [decisive](Self::is_decisive) query is answered with [`Answer::Unknown`] after this
    /// call, the built-in solver gets its full effort on it, in later turns of the search.
    pub fn try_built_in(&mut self) -> Answer {
        self.has_tried_built_in = true;
        let question = &mut self.question;
        let decision = question.decide_quickly().or_else(|| {
            let problem = self.problem.get_or_insert_with(|| question.problem()).clone();
            let budget = (question.effort_limit / BUILT_IN_SHARE).clamp(1 << 12, 1 << 30);
            Task::new(problem, Patience::Branch, question.effort_limit, question.meter)
                .run(budget as usize, &mut question.terms.effort)
        });
        match decision {
            Some(Decision::Feasible(assignment)) => {
                self.model = Model::BuiltIn(assignment);
                Answer::Sat
            }
            Some(Decision::Infeasible) => Answer::Unsat,
            Some(Decision::Unknown) | None => Answer::Unknown,
        }
    }

    /// Whether the path ends here, so that without an answer it may stay undecided.
    ///
    /// Other queries are about a branch, which is followed if they get no answer. They deserve
    /// little time: if the branch leads to a failure, a decisive query follows.
    pub fn is_decisive(&self) -> bool {
        self.question.patience == Patience::Verdict
    }

    /// The constraints, as terms and as text.
    pub fn formula(&mut self) -> Formula<'_> {
        let question = &mut self.question;
        let problem = self.problem.get_or_insert_with(|| question.problem());
        let store = &mut question.history.store;
        let encoding = self.encoding.get_or_insert_with(|| {
            store.forget_if_full();
            encode(problem, store)
        });
        Formula { store, encoding }
    }

    /// Puts the [formula](Self::formula) in `QF_BV`, for a solver that knows no integers. It is exact.
    ///
    /// Returns false, and changes nothing, if some value has no bound within 4096 bits. Leave such a
    /// query to [`Self::try_built_in`]. After true, read the formula and the
    /// [shared constraints](Self::shared_constraints) anew, if you have read them before.
    pub fn use_bit_vectors(&mut self) -> bool {
        let question = &mut self.question;
        let problem = self.problem.get_or_insert_with(|| question.problem());
        let store = &mut question.history.store;
        match &self.encoding {
            Some(encoding) if encoding.logic == "QF_BV" => return true,
            // The ids that the host has read stay good throughout the query.
            Some(_) => {}
            None => store.forget_if_full(),
        }
        let Some(encoding) = encode_in_bit_vectors(problem, store) else { return false };
        self.encoding = Some(encoding);
        self.shared = None;
        true
    }

    /// How many leading constraints are those of the latest earlier query on which this was called.
    ///
    /// An incremental solver pops down to that many, then pushes and asserts each of the others.
    /// Queries on which it did not call this do not count, so it may leave some to another solver.
    pub fn shared_constraints(&mut self) -> usize {
        self.shared.unwrap_or_else(|| {
            let constraints = self.formula().constraints().to_vec();
            let asserted = &mut self.question.history.asserted;
            let shared = asserted.iter().zip(&constraints).take_while(|(a, b)| a == b).count();
            *asserted = constraints;
            *self.shared.insert(shared)
        })
    }

    /// Sets a variable of the model. A bit-vector takes the value's low bits, so either sign will
    /// do. Returns false, and sets nothing, if `variable` is none of [`Formula::variables`].
    pub fn set_value(&mut self, variable: u64, value: &Int) -> bool {
        let encoding = self.formula().encoding;
        let Some((node, value)) = encoding.decode(variable, value) else { return false };
        self.values()[node.index()] = Some(value);
        true
    }

    /// Sets the variables that an answer to SMT-LIB's `get-model` or `get-value` gives a literal
    /// value, and returns how many. The rest of the text is ignored.
    pub fn set_model(&mut self, smtlib: &str) -> usize {
        let max_bits = self.question.terms.limits.integer_bits;
        let values = model::values(smtlib, max_bits);
        values.filter(|(variable, value)| self.set_value(*variable, value)).count()
    }

    /// Whether the model, as set so far, takes the path. The search checks that in any case.
    pub fn model_is_valid(&mut self) -> bool {
        if matches!(self.model, Model::BuiltIn(_)) {
            return true;
        }
        self.values();
        let (Some(problem), Model::Host(values)) = (&self.problem, &mut self.model) else {
            return false;
        };
        self.question.terms.effort += problem.evaluate_at_once(values);
        problem.accepts(values) == Some(true)
    }

    /// The host's model, which starts from the built-in solver's if there is one.
    fn values(&mut self) -> &mut Values {
        let problem = self.problem.get_or_insert_with(|| self.question.problem());
        match &self.model {
            Model::Host(_) => {}
            Model::Unset => self.model = Model::Host(problem.hinted_values()),
            Model::BuiltIn(assignment) => {
                let mut values = problem.hinted_values();
                for (symbol, value) in assignment {
                    values[self.question.terms.position_in_walk(*symbol)] = Some(value.clone());
                }
                self.model = Model::Host(values);
            }
        }
        let Model::Host(values) = &mut self.model else { unreachable!("it was set above") };
        values
    }

    fn checked_model(mut self) -> Option<Assignment> {
        match (self.model_is_valid(), self.model) {
            (true, Model::BuiltIn(assignment)) => Some(assignment),
            (true, Model::Host(values)) => Some(self.problem?.assignment(&values)),
            _ => None,
        }
    }
}

impl fmt::Debug for Query<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Query").field("is_decisive", &self.is_decisive()).finish_non_exhaustive()
    }
}
