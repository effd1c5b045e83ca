//! Splits a state at a condition.
//!
//! The path's model already proves one side feasible, so a fork needs at most one query. The state
//! is copied only once both sides are known to go on.

use alloc::boxed::Box;

use super::{End, Executor, State, Way};
use crate::code::{Instr, Label};
use crate::int::Comparison;
use crate::solver::{Assignment, Decision, External, Patience, Reply, Task};
use crate::term::{Condition, Literal, Node, Symbol, TermId};
use crate::tree::{BugKind, Span, StmtId, StmtKind};

/// A query that takes longer is left for later turns.
const IMMEDIATE_STEPS: usize = 4096;

/// What a fork does about the side that the path's model does not take.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OffModel {
    Ask,
    Doubt,
    /// Only for a state that nothing relies on, since this loses runs.
    #[cfg(feature = "steering")]
    Drop,
}

/// What is known of one side of a condition.
pub(crate) enum Side {
    /// It leads to a discard or to a muted failure, so its feasibility does not matter.
    Unwanted,
    Infeasible,
    /// The path's model takes it.
    Modelled,
    Feasible(Assignment),
    /// It is followed without proof. The task, if there is one, may yet decide it.
    Doubtful(Option<Box<Task>>),
    /// It is infeasible, and followed all the same.
    Contradictory,
}

/// How a state is to become one of its successors.
pub(crate) struct Successor {
    side: Side,
    literal: Option<Literal>,
    /// The path implies the literal, and later queries are better off without it.
    is_redundant: bool,
    /// The other side is infeasible.
    #[cfg(feature = "merging")]
    pub(super) is_implied: bool,
    way: Way,
    /// It leads straight to a failure.
    pub fails: bool,
}

/// What a successor has to do before it runs.
pub(crate) enum Entered {
    Ready,
    Deciding(Box<Task>),
    Ended(End),
    Infeasible,
}

/// A key for the failures of one kind at one place of the text.
pub(crate) fn place_of(kind: BugKind, span: Span) -> u64 {
    (kind as u64) << 32 | u64::from(span.start)
}

impl Successor {
    pub fn follows_model(&self) -> bool {
        matches!(self.side, Side::Modelled)
    }

    #[cfg(feature = "steering")]
    pub fn is_feasible(&self) -> bool {
        matches!(self.side, Side::Modelled | Side::Feasible(_))
    }
}

#[cfg(feature = "merging")]
impl Successor {
    pub(super) fn literal(&self) -> Option<&Literal> {
        self.literal.as_ref()
    }

    pub(super) fn jumps(&self) -> bool {
        self.way.label().is_some()
    }
}

impl Executor {
    /// The successors on the true side and on the false side.
    pub fn fork(
        &mut self,
        state: &State,
        condition: Condition,
        ways: [Way; 2],
        external: External<'_, '_>,
    ) -> [Option<Successor>; 2] {
        let off_model = if self.rules.prunes { OffModel::Ask } else { OffModel::Doubt };
        self.fork_with(off_model, state, (condition, ways), external)
    }

    pub fn fork_with(
        &mut self,
        off_model: OffModel,
        state: &State,
        (condition, ways): (Condition, [Way; 2]),
        mut external: External<'_, '_>,
    ) -> [Option<Successor>; 2] {
        let (holds, literals) = match condition {
            Condition::Known(holds) => (Some(holds), [None, None]),
            Condition::Open(literal) => {
                let opposite = self.terms.opposite(&literal);
                (
                    state.path.model.satisfies(&literal, &mut self.terms),
                    [Some(literal), Some(opposite)],
                )
            }
        };
        let [yes, no] = [0, 1].map(|side| match &literals[side] {
            _ if self.is_unwanted(state, ways[side]) => Side::Unwanted,
            _ if holds == Some(side == 0) => Side::Modelled,
            None => Side::Contradictory,
            Some(literal) => match off_model {
                OffModel::Ask => self.decide(state, literal, external.as_deref_mut()),
                OffModel::Doubt => Side::Doubtful(None),
                #[cfg(feature = "steering")]
                OffModel::Drop => Side::Unwanted,
            },
        });
        let is_implied = matches!(
            (&yes, &no),
            (Side::Modelled, Side::Infeasible) | (Side::Infeasible, Side::Modelled)
        );
        let is_check = self.failure(ways[1]).is_some();
        // An implied bound on a plain sum is kept: it is cheap, and settles later conditions. Implied
        // equations between inputs are too many for that.
        let is_plain = |literal: &Literal| {
            let is_bound = matches!(literal.comparison, Comparison::AtLeast | Comparison::AtMost);
            self.terms.is_symbol(literal.term)
                || is_bound && self.terms.as_flat_sum(literal.term).is_some()
        };
        let successor = |side, literal: Option<Literal>, way: Way| {
            let fails = self.failure(way).is_some();
            // The answer to an instruction's question spares later wraps and checks.
            let is_answer = way.label().is_none();
            let is_worth_keeping =
                fails || is_answer || !is_check && literal.as_ref().is_some_and(is_plain);
            let goes_on = !matches!(side, Side::Unwanted | Side::Infeasible);
            goes_on.then_some(Successor {
                side,
                literal,
                #[cfg(feature = "merging")]
                is_implied,
                is_redundant: is_implied && !is_worth_keeping,
                way,
                fails,
            })
        };
        let [true_literal, false_literal] = literals;
        [successor(yes, true_literal, ways[0]), successor(no, false_literal, ways[1])]
    }

    /// At a fork that decides whether a loop or a recursion goes on, an input that the condition
    /// compares and that may still be very large.
    pub fn input_that_drives(&self, state: &State, literal: &Literal) -> Option<u32> {
        let (tree, statement) = (&self.tree, self.code.statement(state.next));
        let leaves = |id: StmtId| {
            id < tree[statement].end
                && matches!(tree[id].kind, StmtKind::Break | StmtKind::Return(_))
        };
        let decides = match tree[statement].kind {
            StmtKind::While(_) => true,
            StmtKind::If { otherwise, .. } => {
                leaves(statement.following()) || leaves(otherwise) || state.call_depth >= 16
            }
            _ => false,
        };
        let wide_input = |term: TermId| match self.terms.node(term) {
            Node::Symbol(Symbol::Scalar { input }) => state
                .path
                .bounds(term, &self.terms)
                .width()
                .is_none_or(|width| width.bits() > 12)
                .then_some(*input),
            _ => None,
        };
        let parts = decides.then(|| self.terms.as_flat_sum(literal.term).unwrap_or_default())?;
        parts.iter().map(|part| part.0).chain([literal.term]).find_map(wide_input)
    }

    /// Whether the way leads straight to a failure.
    #[cfg(any(feature = "merging", feature = "steering"))]
    pub fn fails_at_once(&self, way: Way) -> bool {
        self.failure(way).is_some()
    }

    fn failure(&self, way: Way) -> Option<BugKind> {
        match way {
            Way::Jump(label) => match self.code.at(label) {
                Instr::Fail(kind) => Some(*kind),
                _ => None,
            },
            #[cfg(feature = "llvm")]
            Way::Retry(kind) => kind,
        }
    }

    /// Whether the way ends its path with nothing to report. With coverage, a `fail` statement starts
    /// with a marker, so it is still reached.
    pub fn is_unwanted(&self, state: &State, way: Way) -> bool {
        let label = way.label().unwrap_or(state.next);
        matches!(self.code.at(label), Instr::Discard)
            || self.failure(way).is_some_and(|kind| self.is_muted(state, label, kind))
    }

    /// Whether a failure at an instruction of the running procedure is no longer looked for.
    pub fn is_muted(&self, state: &State, label: Label, kind: BugKind) -> bool {
        !self.muted.is_empty()
            && self.muted.get(self.place_of_failure(state, label, kind)).is_some()
    }

    /// What tells one failing place from another.
    pub fn place_of_failure(&self, state: &State, label: Label, kind: BugKind) -> u64 {
        let calls = state.callers.iter().map(|caller| self.code.statement(caller.call));
        place_of(kind, self.tree[self.tree.blamed(self.code.statement(label), calls)].span)
    }

    pub(super) fn decide(
        &mut self,
        state: &State,
        literal: &Literal,
        external: External<'_, '_>,
    ) -> Side {
        let question = (&state.path, core::slice::from_ref(literal));
        let decision = match self.solver.ask(
            question,
            Patience::Branch,
            external,
            &mut self.terms,
            &self.meter,
        ) {
            Reply::Now(decision) => decision,
            Reply::Later(mut task) => match task.run(IMMEDIATE_STEPS, &mut self.terms.effort) {
                Some(decision) => decision,
                None => return Side::Doubtful(Some(task)),
            },
        };
        match decision {
            Decision::Feasible(assignment) => Side::Feasible(assignment),
            Decision::Infeasible => Side::Infeasible,
            Decision::Unknown => Side::Doubtful(None),
        }
    }

    /// Turns the state at the fork, or a copy of it, into a successor.
    pub fn enter(&mut self, state: &mut State, successor: Successor) -> Entered {
        let Executor { terms, meter, rules, .. } = self;
        let (path, mut entered) = (&mut state.path, Entered::Ready);
        path.is_contradictory |= matches!(successor.side, Side::Contradictory);
        if let (Some(literal), false) = (successor.literal, path.is_contradictory) {
            let mut assumed = Ok(());
            if !successor.is_redundant {
                assumed = path.assume(&literal, terms, meter);
            }
            #[cfg(feature = "llvm")]
            if let Way::Retry(_) = successor.way {
                state.machine.answers.push(literal.clone());
            }
            if rules.keeps_history {
                path.history.push(literal.clone(), meter);
            }
            match successor.side {
                Side::Feasible(assignment) => path.adopt(&assignment, terms, meter),
                Side::Doubtful(task) => {
                    path.doubt(literal, meter);
                    entered = task.map_or(Entered::Ready, Entered::Deciding);
                }
                _ => {}
            }
            if let Err(excess) = assumed {
                return Entered::Ended(End::Exceeded(excess.into()));
            }
        }
        state.next = successor.way.label().unwrap_or(state.next);
        if path.is_contradictory && !rules.forks_always { Entered::Infeasible } else { entered }
    }
}
