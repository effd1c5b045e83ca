//! The paper's `display`: what the end of a path means, and whether to report it.
//!
//! An end counts only once the path is known to be feasible. A bug or a test is reported only once
//! the concrete interpreter has come to the same end on its witness.

use alloc::{boxed::Box, vec::Vec};

use super::engine::Engine;
use super::frontier::Lane;
use super::job::{Job, Phase};
use super::replay::Replay;
use super::{Bug, Message, Pace, Reason, Undecided, report};
use crate::code::Evidence;
use crate::collections::SharedSet;
use crate::concrete::Ending;
use crate::int::Int;
use crate::solver::{Decision, External, Patience, Reply, Task};
use crate::symbolic::{End, Executor, Limit, State};
use crate::term::Literal;
use crate::tree::BugKind;

/// A witness with up to so many numbers is made without asking for the memory first.
const SMALL_WITNESS: u64 = 1 << 12;

impl From<Limit> for Reason {
    fn from(limit: Limit) -> Reason {
        match limit {
            Limit::IntegerSize => Reason::IntegerSize,
            Limit::ArraySize => Reason::ArraySize,
            Limit::CallDepth => Reason::CallDepth,
            Limit::TermDepth => Reason::TermDepth,
            #[cfg(feature = "llvm")]
            Limit::FloatingPoint => Reason::FloatingPoint,
            #[cfg(feature = "llvm")]
            Limit::Unsupported(_) => Reason::Unsupported,
        }
    }
}

impl Engine {
    pub fn conclude(
        &mut self,
        mut job: Box<Job>,
        lane: Lane,
        end: End,
        task: Option<Box<Task>>,
        budget: usize,
        external: External<'_, '_>,
    ) -> Option<Message> {
        let wants_test = end == End::Completed
            && (job.origin.is_probe() || self.would_be_new_test(&job.state.untested));
        let is_settled = match end {
            End::Discarded => return None,
            End::Failed(kind) if self.is_passed_over(&job, kind) => {
                return self.pass_over(end, true);
            }
            End::Completed if self.has_feasible_end && !wants_test => true,
            _ => job.state.path.is_feasible(),
        };
        if job.state.path.is_contradictory {
            return self.pass_over(end, false);
        }
        if !is_settled {
            // A further test is not worth the effort of a verdict.
            let is_for_test = end == End::Completed && self.has_feasible_end;
            let patience = if is_for_test { Patience::Branch } else { Patience::Verdict };
            match self.settle_doubts(&mut job.state, patience, task, budget, external) {
                Ok(Decision::Infeasible) => return self.pass_over(end, false),
                Ok(_) if job.state.path.is_feasible() => {}
                Ok(_) => return self.leave_open(&job, end, Reason::Solver),
                Err(task) => {
                    job.phase = Phase::Ended(end, Some(task));
                    self.resume(job, lane);
                    return None;
                }
            }
        }
        #[cfg(all(feature = "shards", feature = "merging"))]
        if job.origin.merges() && end != End::Completed {
            job = self.keep_to_share(job, end, lane)?;
        }
        self.has_feasible_end |= !matches!(end, End::Exceeded(_));
        if end == End::Completed && !wants_test {
            self.count_path(&job);
            return None;
        }
        let Executor { tree, terms, meter, .. } = &self.executor;
        let size = job.state.witness_size(tree, terms, self.options.max_array_cells);
        match size.filter(|_| !matches!(end, End::Exceeded(_))) {
            // A fuzzer runs the real code, which goes on where the model cannot.
            #[cfg(feature = "steering")]
            None if self.steering.is_alone && size.is_some() => {
                (self.executor.count_untested(&job.state.untested) > 0).then_some(())?;
                self.credit(&job.state.untested, Evidence::Tested);
                let Executor { tree, terms, .. } = &mut self.executor;
                Some(Message::Test(job.state.witness(tree, terms)))
            }
            None => self.leave_open(&job, end, Reason::ArraySize),
            Some(..=SMALL_WITNESS) => self.start_replay(job, lane, end, budget),
            Some(numbers) => {
                let bytes =
                    usize::try_from(numbers * size_of::<Int>() as u64).unwrap_or(usize::MAX / 2);
                job.phase = Phase::Witnessing(end, meter.charge(bytes));
                self.resume(job, lane);
                None
            }
        }
    }

    pub fn start_replay(
        &mut self,
        job: Box<Job>,
        lane: Lane,
        end: End,
        budget: usize,
    ) -> Option<Message> {
        let Executor { tree, terms, meter, .. } = &mut self.executor;
        let witness = job.state.witness(tree, terms);
        terms.effort +=
            witness.inputs().map(|(_, value)| 4 * value.as_slice().len()).sum::<usize>();
        let replay = Box::new(Replay::new(end, witness, tree, self.options.integer_bits(), meter));
        self.replay(job, lane, replay, budget)
    }

    pub fn credit(&mut self, sides: &SharedSet, evidence: Evidence) {
        let coverage = &mut self.executor.coverage;
        sides.for_each(&mut |point, ()| {
            coverage[point as usize] = evidence.max(coverage[point as usize])
        });
    }

    /// Whether a run that takes these sides would add to the tests.
    fn would_be_new_test(&self, sides: &SharedSet) -> bool {
        self.options.tests && !self.has_test || self.executor.count_untested(sides) > 0
    }

    /// Asks whether the path is feasible, or goes on asking. The error holds the unfinished work.
    pub fn settle_doubts(
        &mut self,
        state: &mut State,
        patience: Patience,
        task: Option<Box<Task>>,
        budget: usize,
        external: External<'_, '_>,
    ) -> Result<Decision, Box<Task>> {
        let Executor { terms, meter, solver, .. } = &mut self.executor;
        let reply = task.map(Reply::Later).unwrap_or_else(|| {
            let doubts: Vec<Literal> = state.path.doubts.iter().cloned().collect();
            solver.ask((&state.path, &doubts), patience, external, terms, meter)
        });
        let decision = match reply {
            Reply::Now(decision) => decision,
            Reply::Later(mut task) => task.run(budget, &mut terms.effort).ok_or(task)?,
        };
        if let Decision::Feasible(values) = &decision {
            state.path.adopt(values, terms, meter);
        }
        Ok(decision)
    }

    pub fn replay(
        &mut self,
        mut job: Box<Job>,
        lane: Lane,
        mut replay: Box<Replay>,
        budget: usize,
    ) -> Option<Message> {
        let Executor { tree, code, coverage, terms, meter, .. } = &mut self.executor;
        let Some(ending) = replay.run(tree, coverage, budget, &mut terms.effort, meter) else {
            job.phase = Phase::Replaying(replay);
            self.resume(job, lane);
            return None;
        };
        let (state, statement) = (&job.state, code.statement(job.state.next));
        match (replay.claim, ending) {
            (End::Completed, Ending::Completed) => {
                self.count_path(&job);
                // Another test may have taken the same branches while this one ran.
                if !self.would_be_new_test(&replay.untested) && !job.origin.is_probe() {
                    return None;
                }
                #[cfg(feature = "steering")]
                if let Some(boundaries) = &mut self.steering.boundaries {
                    boundaries.note_test(&replay.witness, job.origin).then_some(())?;
                }
                self.credit(&replay.untested, Evidence::Tested);
                self.counts.tests += 1;
                self.has_test = true;
                Some(Message::Test(replay.witness))
            }
            (End::Failed(kind), Ending::Failed(seen))
                if kind == seen && statement == replay.machine.statement() =>
            {
                if self.is_passed_over(&job, kind) {
                    return self.pass_over(replay.claim, true);
                }
                let place = self.executor.place_of_failure(state, state.next, kind);
                if self.options.one_bug_per_place {
                    self.executor.muted.insert(place, (), &self.executor.meter);
                }
                #[cfg(feature = "steering")]
                self.steering.note_bug(&job, place);
                self.credit(&replay.untested, Evidence::Failed);
                self.number_failure();
                self.counts.paths += 1;
                self.counts.bugs += 1;
                let place = report::place(state, &self.executor);
                let store = report::store(state, &mut self.executor);
                Some(Message::BugFound(Box::new(Bug {
                    kind,
                    place,
                    witness: replay.witness,
                    store,
                    explanation: replay.machine.explanation,
                    depends_on_uninitialised: report::depends_on_uninitialised(
                        state,
                        &mut self.executor,
                    ),
                })))
            }
            (claim, Ending::TooLarge) => self.leave_open(&job, claim, Reason::IntegerSize),
            (claim, _) => self.leave_open(&job, claim, Reason::Replay),
        }
    }

    /// Whether the job's failure needs no message of its own.
    fn is_passed_over(&mut self, job: &Job, kind: BugKind) -> bool {
        let place = self.executor.place_of_failure(&job.state, job.state.next, kind);
        let is_muted = self.executor.muted.get(place).is_some();
        #[cfg(feature = "steering")]
        let is_muted = is_muted || self.steering.passes_over(job, place, &mut self.executor);
        is_muted
    }

    fn count_path(&mut self, job: &Job) {
        self.counts.paths += u64::from(!job.origin.is_forgettable());
    }

    /// At the paper's pace, a failure is a state of its own.
    fn number_failure(&mut self) {
        self.executor.ticks += u64::from(self.options.pace == Pace::Paper);
    }

    /// Ends a path in silence, since it is infeasible or its failure is known.
    fn pass_over(&mut self, end: End, is_feasible: bool) -> Option<Message> {
        if matches!(end, End::Failed(_)) && (is_feasible || !self.options.prune_early) {
            self.number_failure();
        }
        None
    }

    fn leave_open(&mut self, job: &Job, end: End, reason: Reason) -> Option<Message> {
        if job.origin.is_forgettable() {
            return None;
        }
        #[cfg(feature = "merging")]
        if let (true, Some(merging)) = (job.origin.merges(), self.second.running_mut()) {
            merging.is_complete = false;
            return None;
        }
        self.counts.paths += 1;
        let is_vacuity_dealt_with = self.has_feasible_end || self.doubtful_end.is_some();
        let (reason, kind) = match end {
            // The path cannot fail. All that is lost is a test, or proof that it is feasible.
            End::Completed if reason != Reason::Replay && is_vacuity_dealt_with => return None,
            End::Exceeded(limit) => (limit.into(), None),
            End::Failed(kind) => (reason, Some(kind)),
            End::Completed | End::Discarded => (reason, None),
        };
        let unsupported = match end {
            #[cfg(feature = "llvm")]
            End::Exceeded(Limit::Unsupported(subject)) => {
                Some(subject.name(&self.executor.tree.image).into())
            }
            _ => None,
        };
        let place = report::place(&job.state, &self.executor);
        let undecided = Box::new(Undecided { reason, kind, place, unsupported });
        if end == End::Completed && reason == Reason::Solver {
            self.doubtful_end = Some(undecided);
            return None;
        }
        if kind.is_some() {
            self.number_failure();
        }
        self.counts.undecided += 1;
        Some(Message::Undecided(undecided))
    }
}
