//! Hands waiting states to a new search, which another thread can take, and joins the results.
//!
//! Searches share no terms. So what moves is a state's path condition, and the new search runs the
//! program from its start under that.

use alloc::{boxed::Box, vec::Vec};

use super::engine::Engine;
use super::family::Kinship;
use super::frontier::{Frontier, Lane};
use super::job::{Job, Origin, Phase};
use super::{Options, Search, Statistics};
use crate::solver::Solver;
use crate::symbolic::Executor;
use crate::term::{Importer, Path};

/// The steps between two splits, and what each instruction adds to them, so that splits cost little.
const LEAST_STEPS: u64 = 1 << 17;
const STEPS_PER_INSTRUCTION: u64 = 16;
/// Each state that moves must run the start of the program again.
const MAX_MOVED: u64 = 64;

impl<S: Solver> Search<S> {
    /// Moves some of the work that is left to a new search, for another thread. That has the built-in
    /// solver and the same options, but for [`Options::proof`], which is off. `None` if there is too little to share just now.
    ///
    /// Both may report the same bug, or tests for the same branch. Neither is exhaustive until all that
    /// were split off have finished and been [joined](Self::join).
    ///
    /// ```
    /// let program = wise::Program::parse("assume n < 400 and m < 400
    ///     while n > 0 do n = n - 1 od; while m > 0 do m = m - 1 od")?;
    /// let mut search = wise::Search::new(&program);
    /// let mut threads = Vec::new();
    /// while search.next_message() != wise::Message::Finished {
    ///     if let Some(mut part) = threads.is_empty().then(|| search.split()).flatten() {
    ///         threads.push(std::thread::spawn(move || { part.by_ref().for_each(drop); part }));
    ///     }
    /// }
    /// threads.into_iter().for_each(|thread| assert!(search.join(thread.join().unwrap())));
    /// assert_eq!(search.verdict(), wise::Verdict::Safe);
    /// # Ok::<(), wise::ParseError>(())
    /// ```
    pub fn split(&mut self) -> Option<Search> {
        let engine = self.engine.as_mut()?.split()?;
        let options = engine.options.clone();
        Some(Search { engine: Some(engine), ..Search::with_options(&self.program, options) })
    }

    /// Adds the counts, the coverage and the verdict of another search to this one's. If that has not
    /// finished, this one will never be exhaustive. False, with no effect on this one, unless both come of
    /// one search by [`Self::split`].
    ///
    /// A thread should join the search that it has finished to its next, before that one's first message.
    /// The next then goes on with what the last had under way, such as a proof.
    #[must_use]
    pub fn join<T: Solver>(&mut self, other: Search<T>) -> bool {
        let is_related = self.is_related(&other);
        if let (Some(engine), Some(other), true) = (&mut self.engine, other.engine, is_related) {
            engine.join(other);
        }
        is_related
    }

    pub(crate) fn is_related<T>(&self, other: &Search<T>) -> bool {
        let engines = self.engine.as_ref().zip(other.engine.as_ref());
        engines.is_some_and(|(own, other)| own.kinship.is_related(&other.kinship))
    }
}

impl Engine {
    fn split(&mut self) -> Option<Box<Engine>> {
        let Kinship { steps_at_split, steps_at_first_fork, .. } = self.kinship;
        let cost =
            LEAST_STEPS + STEPS_PER_INSTRUCTION * self.executor.code.instructions.len() as u64;
        let affordable =
            (self.counts.steps - steps_at_split).checked_sub(cost)? / (1 + steps_at_first_fork);
        let is_at_rest =
            self.collection.is_none() && !self.seeds.is_placing() && self.dealing.is_none();
        (is_at_rest && affordable > 0 && self.frontier.len() > 1).then_some(())?;
        self.kinship.steps_at_split = self.counts.steps;
        let options = Options { proof: false, ..self.options.clone() };
        let mut other =
            Box::new(Engine::on_code(&self.executor.tree, self.executor.code.clone(), options));
        let Executor { terms, meter, .. } = &mut other.executor;
        let mut importer = Importer::new(&self.executor.terms, terms);
        let roots = self.roots.iter().map(|root| importer.path(root, meter));
        other.roots = roots.collect::<Result<_, _>>().ok()?;
        let mut moved = Vec::new();
        for job in self.frontier.spare(affordable.min(MAX_MOVED) as usize) {
            let can_move = matches!(job.phase, Phase::Running | Phase::Deciding(_))
                && !job.state.path.is_contradictory;
            match can_move.then(|| importer.path(&job.state.path, meter).ok()).flatten() {
                Some(path) => moved.push((path, job)),
                None => self.frontier.push(job, Lane::Shallow),
            }
        }
        (!moved.is_empty()).then_some(())?;
        other.frontier = Frontier::new(self.frontier.strategy);
        other.dealing = None;
        moved.into_iter().for_each(|(path, job)| other.take_on(path, &job));
        let _number;
        (other.kinship, _number) = self.kinship.new_member();
        #[cfg(feature = "steering")]
        other.steering.vary(_number as u64);
        other.learn_from(self);
        Some(other)
    }

    /// Adds a job that runs from the start under `path`, which is that of another search's job.
    fn take_on(&mut self, path: Path, original: &Job) {
        if !path.is_contradictory {
            let mut job = Job::at_start(path, Origin::Search, &mut self.executor);
            job.forks = original.forks;
            job.bound_draws = original.bound_draws.max(original.state.draws());
            self.frontier.push(job, Lane::Shallow);
        }
    }

    /// Gives the jobs of a search that has not started to one that has finished, and takes its place.
    fn trade_places(&mut self, finished: &mut Engine) {
        let Executor { terms, meter, .. } = &mut finished.executor;
        let mut importer = Importer::new(&self.executor.terms, terms);
        let paths = self.frontier.iter().map(|job| importer.path(&job.state.path, meter));
        let Ok(paths) = paths.collect::<Result<Vec<_>, _>>() else { return };
        self.frontier.iter().zip(paths).for_each(|(job, path)| finished.take_on(path, job));
        // The jobs run through their past again, which must not pass for a repeat.
        finished.repeats = None;
        finished.executor.solver.forget_history();
        finished.options.max_memory = self.options.max_memory;
        finished.is_finished = false;
        self.is_finished = true;
        core::mem::swap(self, finished);
    }

    fn join(&mut self, mut other: Box<Engine>) {
        if other.is_finished && !self.is_finished && self.counts.steps == 0 {
            self.trade_places(&mut other);
        }
        self.learn_from(&other);
        self.kinship.join(&other.kinship, other.is_finished);
        let Statistics {
            states: _,
            paths,
            bugs,
            undecided,
            tests,
            queries: _,
            steps,
            frontier: _,
            memory: _,
        } = other.counts;
        let counts = &mut self.counts;
        counts.paths += paths;
        counts.bugs += bugs;
        counts.undecided += undecided;
        counts.tests += tests;
        counts.steps += steps;
        self.executor.solver.queries += other.executor.solver.queries;
        self.unbounded_input = self.unbounded_input.or(other.unbounded_input);
        #[cfg(feature = "invariants")]
        if self.proving.invariants.is_empty() && self.proving.script.is_none()
            || other.proving.script.is_some()
        {
            self.proving.invariants = other.proving.invariants;
            self.proving.script = other.proving.script;
        }
    }

    /// Takes over what another member has shown, so as not to show it again.
    fn learn_from(&mut self, other: &Engine) {
        let Executor { coverage, muted, meter, .. } = &mut self.executor;
        coverage
            .iter_mut()
            .zip(&other.executor.coverage)
            .for_each(|(own, other)| *own = (*own).max(*other));
        other.executor.muted.for_each(&mut |place, ()| muted.insert(place, (), meter));
        self.has_feasible_end |= other.has_feasible_end;
        self.has_test |= other.has_test;
        #[cfg(feature = "steering")]
        self.steering.learn_from(&other.steering);
    }
}
