//! The search: a lazy stream of messages about one program.

mod collection;
mod conclude;
mod coverage;
mod engine;
#[cfg(feature = "shards")]
mod family;
mod frontier;
mod job;
#[cfg(feature = "merging")]
mod merging;
mod message;
mod options;
#[cfg(feature = "invariants")]
mod proving;
mod replay;
mod report;
mod seeds;
#[cfg(feature = "shards")]
mod shard;
#[cfg(all(feature = "shards", feature = "merging"))]
mod share;
#[cfg(feature = "shards")]
mod split;
#[cfg(feature = "steering")]
mod steering;

use alloc::{boxed::Box, vec::Vec};
use core::fmt;

pub use coverage::{Reach, StatementCoverage};
pub use message::{Bug, Call, Invariant, Message, Reason, Statistics, Undecided, Verdict};
pub use options::{Options, Pace};
pub(crate) use report::calls;
#[cfg(feature = "shards")]
pub use shard::Shard;

use crate::concrete::Witness;
use crate::program::{Input, Program};
use crate::solver::{BuiltIn, Solver};
use engine::Engine;

/// A search for the bugs of one [`Program`].
///
/// Pull messages with [`next_message`](Self::next_message), or iterate. The iterator ends after
/// [`Message::Finished`] or [`Message::MemoryLimit`], and may never end if the program has a loop.
///
/// ```
/// use wise::{Message, Program, Search};
///
/// let program = Program::parse("assert x + 1 != 8")?;
/// let bug = Search::new(&program).find_map(|message| match message {
///     Message::BugFound(bug) => Some(bug),
///     _ => None,
/// });
/// assert_eq!(bug.unwrap().witness().scalar("x"), Some(&7.into()));
/// # Ok::<(), wise::ParseError>(())
/// ```
pub struct Search<S = BuiltIn> {
    program: Program,
    options: Options,
    /// Made by the first message, so that options and seeds can come in any order before it.
    engine: Option<Box<Engine>>,
    early_seeds: Vec<Witness>,
    solver: Option<S>,
    iterator_has_ended: bool,
}

impl Search {
    /// A search with the default options and the built-in solver.
    pub fn new(program: &Program) -> Search {
        Search::with_options(program, Options::default())
    }

    /// A search with the built-in solver.
    pub fn with_options(program: &Program, options: Options) -> Search {
        let program = program.clone();
        Search {
            program,
            options,
            engine: None,
            early_seeds: Vec::new(),
            solver: None,
            iterator_has_ended: false,
        }
    }
}

#[cfg(feature = "std")]
impl Search {
    /// A search for tests and bugs whose arrays have up to `max_length` elements, where that may vary.
    pub(crate) fn for_fuzzer(program: &Program, max_memory: u64, max_length: u32) -> Search {
        let options =
            Options { tests: true, one_bug_per_place: true, max_memory, ..Options::default() };
        let mut engine = Box::new(Engine::new(program.tree(), options.clone()));
        let (mut start, lane) = engine.frontier.pop().expect("a new search has its initial state");
        engine.executor.limit_lengths(&mut start.state, max_length);
        engine.roots = alloc::vec![start.state.path.clone()];
        engine.frontier.push(start, lane);
        Search { engine: Some(engine), ..Search::with_options(program, options) }
    }

    /// Leaves all to the scout. The search then never finishes, and needs little memory.
    pub(crate) fn scouting(mut self) -> Search {
        self.engine.iter_mut().for_each(|engine| engine.scout_alone());
        self
    }

    /// Leaves out the tests and bugs that an earlier search of the program has given.
    pub(crate) fn succeed(&mut self, earlier: Search) {
        if let (Some(engine), Some(earlier)) = (&mut self.engine, earlier.engine) {
            engine.executor.coverage = earlier.executor.coverage;
            engine.executor.muted = earlier.executor.muted;
            engine.has_test = earlier.has_test;
        }
    }
}

impl<S: Solver> Search<S> {
    /// Sends the queries from now on to `solver`.
    pub fn with_solver<T: Solver>(self, solver: T) -> Search<T> {
        let Search { program, options, engine, early_seeds, iterator_has_ended, .. } = self;
        Search { program, options, engine, early_seeds, solver: Some(solver), iterator_has_ended }
    }

    /// Does a bounded amount of work, and returns one message.
    pub fn next_message(&mut self) -> Message {
        let engine =
            Self::started(&mut self.engine, &self.program, &self.options, &mut self.early_seeds);
        engine.next_message(self.solver.as_mut().map(|solver| solver as &mut dyn Solver))
    }

    /// Like [`Self::next_message`], with a solver that is lent for the one call.
    #[cfg(feature = "ffi")]
    pub(crate) fn next_message_with(&mut self, solver: crate::solver::External<'_, '_>) -> Message {
        Self::started(&mut self.engine, &self.program, &self.options, &mut self.early_seeds)
            .next_message(solver)
    }

    fn started<'a>(
        engine: &'a mut Option<Box<Engine>>,
        program: &Program,
        options: &Options,
        seeds: &mut Vec<Witness>,
    ) -> &'a mut Engine {
        let engine =
            engine.get_or_insert_with(|| Box::new(Engine::new(program.tree(), options.clone())));
        seeds.drain(..).for_each(|seed| engine.add_seed(seed));
        engine
    }

    /// The program that is searched.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// The options in force.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The options, until the first message has fixed them.
    #[cfg(feature = "ffi")]
    pub(crate) fn options_mut(&mut self) -> Option<&mut Options> {
        self.engine.is_none().then_some(&mut self.options)
    }

    /// Changes [`Options::max_memory`]. A search that paused at the old limit goes on.
    pub fn set_max_memory(&mut self, bytes: u64) {
        self.options.max_memory = bytes;
        if let Some(engine) = &mut self.engine {
            engine.options.max_memory = bytes;
            self.iterator_has_ended &= engine.is_finished;
        }
    }

    /// Explores the path of this input next, then the branches off it, keeping its other values.
    ///
    /// A seed changes only the order of the search. It has no effect if its path has already ended.
    pub fn add_seed(&mut self, seed: Witness) {
        if !self.engine.as_ref().is_some_and(|engine| engine.is_finished) {
            self.early_seeds.push(seed);
        }
    }

    /// Whether the search has finished and left nothing undecided.
    pub fn is_exhaustive(&self) -> bool {
        self.engine.as_ref().is_some_and(|engine| engine.is_exhaustive())
    }

    /// What the messages so far amount to.
    pub fn verdict(&self) -> Verdict {
        match &self.engine {
            Some(engine) if engine.counts.bugs > 0 => Verdict::Bug,
            Some(engine) if self.is_exhaustive() && engine.has_feasible_end => Verdict::Safe,
            Some(_) if self.is_exhaustive() => Verdict::Vacuous,
            _ => Verdict::Unknown,
        }
    }

    /// An input of wide range that has kept a loop or a recursion going. An assumption that bounds it
    /// may let the search finish.
    pub fn unbounded_input(&self) -> Option<Input<'_>> {
        self.program.inputs().nth(self.engine.as_ref()?.unbounded_input? as usize)
    }

    /// The invariants that show that no input fails, in the order of the text. Empty if the search has
    /// needed none, or has found none yet.
    ///
    /// ```
    /// let program = wise::Program::parse("i = 0; while i < n do i = i + 2 od; assert i != 7")?;
    /// let mut search = wise::Search::new(&program);
    /// search.by_ref().for_each(drop);
    /// assert_eq!(search.invariants()[0].to_string(), "at line 1: floormod(i, 2) == 0");
    /// # Ok::<(), wise::ParseError>(())
    /// ```
    pub fn invariants(&self) -> &[Invariant] {
        match &self.engine {
            #[cfg(feature = "invariants")]
            Some(engine) => &engine.proving.invariants,
            _ => &[],
        }
    }

    /// The proof that no input fails, as an SMT-LIB 2 script in which every `check-sat` must answer
    /// `unsat`. It needs [`Options::proof`]. Even a safe program may have none that is small enough.
    pub fn proof(&self) -> Option<&str> {
        match &self.engine {
            #[cfg(feature = "invariants")]
            Some(engine) => engine.proving.script.as_deref(),
            _ => None,
        }
    }

    /// Counts of the work so far.
    pub fn statistics(&self) -> Statistics {
        self.engine.as_ref().map(|engine| engine.statistics()).unwrap_or_default()
    }

    /// The coverage so far of each statement, in the order of the text. `None` unless
    /// [`Options::coverage`] or [`Options::tests`] is on.
    pub fn coverage(&self) -> Option<Vec<StatementCoverage>> {
        let evidence = self.engine.as_ref().map_or(&[][..], |engine| &engine.executor.coverage);
        let is_recorded = self.options.coverage || self.options.tests;
        is_recorded
            .then(|| coverage::summarise(self.program.tree(), evidence, self.is_exhaustive()))
    }
}

impl<S: Solver> Iterator for Search<S> {
    type Item = Message;

    fn next(&mut self) -> Option<Message> {
        if self.iterator_has_ended {
            return None;
        }
        let message = self.next_message();
        self.iterator_has_ended = matches!(message, Message::Finished | Message::MemoryLimit);
        Some(message)
    }
}

impl<S: Solver> fmt::Debug for Search<S> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = out.debug_struct("Search");
        fields
            .field("verdict", &self.verdict())
            .field("statistics", &self.statistics())
            .finish_non_exhaustive()
    }
}

/// The paper's `has_bug`: whether some input makes the program fail.
///
/// `None` means that a limit or the solver left the answer open. Like the paper's, this does not
/// return for a correct program with infinitely many paths, unless it finds invariants for it; a [`Search`] can be stopped at any time.
///
/// ```
/// let program = wise::Program::parse("if x < 0 then fail else x = x - 1 fi")?;
/// assert_eq!(wise::has_bug(&program), Some(true));
/// # Ok::<(), wise::ParseError>(())
/// ```
pub fn has_bug(program: &Program) -> Option<bool> {
    let mut search = Search::with_options(
        program,
        Options { skip_repeated_states: true, one_bug_per_place: true, ..Options::default() },
    );
    let found = search.any(|message| matches!(message, Message::BugFound(_)));
    (found || search.is_exhaustive()).then_some(found)
}
