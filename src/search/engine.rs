//! The paper's `run`: takes a state from the frontier, expands it, and puts its successors back.

use alloc::{boxed::Box, sync::Arc, vec, vec::Vec};

use super::collection::Collection;
use super::frontier::{Frontier, Lane, SLOW_STEPS, Strategy};
use super::job::{Job, Origin, Phase};
use super::seeds::Seeds;
use super::{Message, Options, Pace, Statistics, Undecided};
use crate::code::{self, Code, Markers, Point};
use crate::concrete::Witness;
use crate::solver::{Chain, Decision, External, Patience, Task};
use crate::symbolic::{Entered, Executor, Repeats, Stop, Successor, Way};
use crate::term::{Condition, Path};
use crate::tree::Tree;

/// What a turn costs in steps, besides its instructions and queries.
pub(super) const TURN_COST: usize = 48;
/// Many searches end within so many steps, and could gain little from the further ones.
#[cfg(any(feature = "merging", feature = "steering", feature = "invariants"))]
pub(super) const SHORT_SEARCH: u64 = if cfg!(wise_fuzz) { 1 << 14 } else { 1 << 22 };
/// Memory makes the steps of compiled code slower and less even, so each takes so many of a call's budget.
const COMPILED_STEP_WEIGHT: u64 = 4;
/// A small program does not count against the limit on memory, since searches share it.
const FREE_PROGRAM_BYTES: usize = 4 << 20;

pub(super) struct Engine {
    pub options: Options,
    pub executor: Executor,
    pub frontier: Frontier,
    #[cfg(feature = "merging")]
    pub second: super::merging::SecondSearch,
    #[cfg(feature = "steering")]
    pub steering: super::steering::Steering,
    #[cfg(feature = "invariants")]
    pub proving: super::proving::Proving,
    /// The paths that hold the inputs of this shard. Further searches start from each.
    pub roots: Vec<Path>,
    #[cfg(feature = "shards")]
    pub dealing: Option<Box<super::shard::Dealing>>,
    #[cfg(feature = "shards")]
    pub kinship: super::family::Kinship,
    pub has_test: bool,
    pub seeds: Seeds,
    /// Made once it is wanted, and `Some(None)` if the program is too large for it.
    pub repeats: Option<Option<Repeats>>,
    pub collection: Option<Collection>,
    /// What the program takes beyond [`FREE_PROGRAM_BYTES`].
    program_bytes: usize,
    /// An input whose range keeps a loop going.
    pub unbounded_input: Option<u32>,
    /// What was left of a call that had to pause. Going on with it keeps the stream the same.
    paused_budget: Option<usize>,
    pub counts: Statistics,
    /// The forks at which both sides went on.
    pub forks: u64,
    /// Some input is known to pass all assumptions.
    pub has_feasible_end: bool,
    /// A path ran to the end, but may be infeasible. If no other does, the verdict hangs on it.
    pub doubtful_end: Option<Box<Undecided>>,
    pub is_finished: bool,
}

impl Engine {
    pub fn new(tree: &Arc<Tree>, options: Options) -> Engine {
        let ticks = options.pace == Pace::Paper;
        let coverage = options.coverage || options.tests;
        let forks_always = options.rules().forks_always;
        let splits_conditions = options.wants_boundaries();
        let markers = Markers { ticks, forks_always, coverage, splits_conditions, strides: !ticks };
        Engine::on_code(tree, Arc::new(code::lower(tree, markers)), options)
    }

    pub fn on_code(tree: &Arc<Tree>, code: Arc<Code>, options: Options) -> Engine {
        let coverage = options.coverage || options.tests;
        let mut frontier = Frontier::new(match options.pace {
            _ if options.depth_first => Strategy::DepthFirst,
            Pace::Paper => Strategy::BreadthFirst,
            Pace::Fast => Strategy::Fair,
        });
        let points = if coverage { tree.statements.len() * Point::PER_STATEMENT } else { 0 };
        let mut executor = Executor::new(
            tree.clone(),
            code,
            options.rules(),
            options.terms(),
            Chain::new(options.max_solver_steps),
            points,
        );
        #[cfg_attr(not(feature = "shards"), expect(unused_mut))]
        let mut start = Some(Job::at_start(Path::TRUE, Origin::Search, &mut executor));
        #[cfg(feature = "shards")]
        let dealing = start.take_if(|_| !options.shards.is_empty()).map(super::shard::Dealing::new);
        start.into_iter().for_each(|start| frontier.push(start, Lane::Dive));
        Engine {
            #[cfg(feature = "steering")]
            steering: super::steering::Steering::new(&options, &executor),
            #[cfg(feature = "invariants")]
            proving: super::proving::Proving::new(&options, tree),
            options,
            executor,
            frontier,
            #[cfg(feature = "merging")]
            second: Default::default(),
            roots: vec![Path::TRUE],
            #[cfg(feature = "shards")]
            dealing: dealing.map(Box::new),
            #[cfg(feature = "shards")]
            kinship: Default::default(),
            has_test: false,
            seeds: Seeds::default(),
            forks: 0,
            repeats: None,
            collection: None,
            program_bytes: tree.bytes().saturating_sub(FREE_PROGRAM_BYTES),
            unbounded_input: None,
            paused_budget: None,
            counts: Statistics::default(),
            has_feasible_end: false,
            doubtful_end: None,
            is_finished: false,
        }
    }

    pub fn memory(&self) -> u64 {
        let Executor { code, terms, solver, meter, coverage, .. } = &self.executor;
        let repeats = self.repeats.iter().flatten().map(Repeats::bytes).sum::<usize>();
        let fixed = self.program_bytes + code.bytes() + coverage.len();
        #[cfg(feature = "merging")]
        let fixed =
            fixed + self.second.running().map_or(0, |it| it.frontier.bytes() + it.flow.bytes());
        #[cfg(feature = "steering")]
        let fixed = fixed + self.steering.bytes();
        (fixed + terms.bytes() + solver.bytes() + meter.bytes() + self.frontier.bytes() + repeats)
            as u64
    }

    pub fn add_seed(&mut self, seed: Witness) {
        #[cfg(feature = "steering")]
        self.steering.add_seed(&seed, &self.options, &self.executor);
        #[cfg(feature = "steering")]
        if self.steering.is_alone {
            return;
        }
        self.seeds.add(seed, &self.executor.meter);
    }

    pub fn is_exhaustive(&self) -> bool {
        #[cfg(feature = "shards")]
        if !self.kinship.is_complete() {
            return false;
        }
        self.is_finished && self.counts.undecided == 0
    }

    pub fn is_through(&self) -> bool {
        #[cfg(feature = "shards")]
        if self.dealing.is_some() {
            return false;
        }
        #[cfg(feature = "steering")]
        if self.steering.has_probes() || self.steering.is_alone {
            return false;
        }
        self.frontier.len() == 0
    }

    /// Takes turns until there is something to report or the call has had its share of work.
    pub fn next_message(&mut self, mut external: External<'_, '_>) -> Message {
        let weight = if self.executor.tree.is_compiled() { COMPILED_STEP_WEIGHT } else { 1 };
        let full_budget = (self.options.steps_per_call / weight).clamp(1, 1 << 30) as usize;
        let mut budget = self.paused_budget.take().unwrap_or(full_budget);
        let (ticks, queries) = (self.executor.ticks, self.executor.solver.queries);
        #[cfg(feature = "shards")]
        self.kinship.exchange_steps();
        #[cfg(feature = "shards")]
        if self.kinship.is_covered() && self.collection.is_none() {
            self.abandon_first_search();
            self.doubtful_end = None;
        }
        loop {
            if self.is_through() && !self.awaits_proof() {
                return self.finish();
            }
            if self.memory() > self.options.max_memory {
                self.paused_budget = Some(budget);
                return Message::MemoryLimit;
            }
            if !self.collect_terms() {
                self.paused_budget = Some(budget);
                return Message::Pending;
            }
            let (message, steps) = self.work(budget.min(SLOW_STEPS), external.as_deref_mut());
            budget = budget.saturating_sub(steps);
            // The host's solver may be slow, so the host gets control back after each use of it.
            let used_external = external.is_some() && self.executor.solver.queries != queries;
            if message.is_some() || budget == 0 || used_external || self.executor.ticks != ticks {
                return message.unwrap_or(Message::Pending);
            }
        }
    }

    /// Places a seed, or gives a job its turn. Returns the steps that this took.
    fn work(&mut self, budget: usize, external: External<'_, '_>) -> (Option<Message>, usize) {
        #[cfg(feature = "shards")]
        if let Some(steps) = self.deal() {
            return (None, steps);
        }
        #[cfg(feature = "invariants")]
        if let Some(turn) = self.prove(budget) {
            return turn;
        }
        let mut message = None;
        // Placing a seed counts as a turn of the seeds' lane.
        let (mut origin, mut lane) = (Origin::Seed, Lane::Seeded);
        if !self.seeds.place(&mut self.frontier, &mut self.executor, budget) {
            let job;
            (job, lane) = self.pop().expect("the frontier has a job");
            origin = job.origin;
            #[cfg(feature = "invariants")]
            self.proving.notice(&job);
            message = self.turn(job, lane, budget, external);
        }
        let steps = core::mem::take(&mut self.executor.terms.effort) + TURN_COST;
        if !origin.is_forgettable() {
            self.frontier_of(origin).charge(lane, steps as u64);
        }
        self.counts.steps += steps as u64;
        #[cfg(any(feature = "merging", feature = "invariants"))]
        let earnings = match origin {
            #[cfg(feature = "shards")]
            Origin::Search => self.kinship.earnings(steps as u64),
            #[cfg(feature = "shards")]
            _ if origin.is_forgettable() && self.kinship.is_follower => 0,
            _ => steps as u64,
        };
        #[cfg(feature = "merging")]
        self.tend_second_search(origin.merges(), earnings);
        #[cfg(feature = "steering")]
        self.tend_scout(origin, lane, steps as u64);
        #[cfg(feature = "invariants")]
        self.tend_proving(earnings);
        (message, steps)
    }

    #[cfg(not(feature = "invariants"))]
    fn awaits_proof(&self) -> bool {
        false
    }

    fn pop(&mut self) -> Option<(Box<Job>, Lane)> {
        #[cfg(feature = "merging")]
        if let Some(next) = self.second.pop() {
            return Some(next);
        }
        #[cfg(feature = "steering")]
        if let Some(job) = self.steering.pop(&self.roots, &mut self.executor) {
            return Some((job, Lane::Dive));
        }
        self.frontier.pop()
    }

    #[cfg_attr(not(feature = "merging"), expect(unused_variables))]
    fn frontier_of(&mut self, origin: Origin) -> &mut Frontier {
        #[cfg(feature = "merging")]
        if let (Origin::Merging, Some(merging)) = (origin, self.second.running_mut()) {
            return &mut merging.frontier;
        }
        &mut self.frontier
    }

    /// Drops all waiting states, since something else has dealt with their runs.
    #[cfg(any(feature = "merging", feature = "invariants", feature = "shards"))]
    pub fn abandon_first_search(&mut self) {
        self.frontier = Frontier::new(self.frontier.strategy);
    }

    /// Likewise, where that holds for the searches that were split off too.
    #[cfg(any(feature = "merging", feature = "invariants"))]
    pub fn end_all_searches(&mut self) {
        self.abandon_first_search();
        #[cfg(feature = "shards")]
        self.kinship.cover_all();
    }

    fn finish(&mut self) -> Message {
        if let Some(undecided) = self.doubtful_end.take().filter(|_| !self.has_feasible_end) {
            self.counts.undecided += 1;
            return Message::Undecided(undecided);
        }
        self.is_finished = true;
        Message::Finished
    }

    fn turn(
        &mut self,
        mut job: Box<Job>,
        lane: Lane,
        budget: usize,
        mut external: External<'_, '_>,
    ) -> Option<Message> {
        match core::mem::replace(&mut job.phase, Phase::Running) {
            Phase::Running => {}
            Phase::Doubting => return self.decide(job, lane, None, budget, external),
            Phase::Deciding(task) => return self.decide(job, lane, Some(task), budget, external),
            Phase::Ended(end, task) => {
                return self.conclude(job, lane, end, task, budget, external);
            }
            Phase::Witnessing(end, _) => return self.start_replay(job, lane, end, budget),
            Phase::Replaying(replay) => return self.replay(job, lane, replay, budget),
        }
        loop {
            match self.run(&mut job, budget.saturating_sub(self.executor.terms.effort).max(1)) {
                Stop::OutOfSteps => self.resume(job, lane),
                Stop::NextState => self.requeue(job, lane),
                Stop::End(end) => return self.conclude(job, lane, end, None, budget, external),
                #[cfg(feature = "merging")]
                Stop::Fork(condition, ways) if job.origin.merges() => {
                    self.merge(*job, lane, (condition, ways), external.is_none());
                }
                #[cfg(feature = "steering")]
                Stop::Fork(condition, ways) if job.origin.is_forgettable() => {
                    self.follow(job, (condition, ways), external);
                }
                Stop::Fork(condition, ways) if self.is_repeat(&job, &condition, ways) => {}
                Stop::Fork(condition, ways) => {
                    self.look_for_unbounded_input(&job, &condition);
                    let may_go_on = external.is_none() && self.options.pace == Pace::Fast;
                    let successors =
                        self.executor.fork(&job.state, condition, ways, external.as_deref_mut());
                    match successors {
                        [Some(yes), Some(no)] => self.branch(job, lane, yes, no),
                        [None, None] => {}
                        [Some(only), None] | [None, Some(only)] => {
                            match self.executor.enter(&mut job.state, only) {
                                // Most forks have one side, and are not worth a trip through the frontier.
                                Entered::Ready
                                    if may_go_on && self.executor.terms.effort < budget =>
                                {
                                    continue;
                                }
                                entered => self.put_back(job, lane, entered),
                            }
                        }
                    }
                }
            }
            return None;
        }
    }

    pub fn run(&mut self, job: &mut Job, budget: usize) -> Stop {
        #[cfg(feature = "steering")]
        return self.steering.run(job, budget, &mut self.executor);
        #[cfg(not(feature = "steering"))]
        self.executor.run(&mut job.state, budget)
    }

    /// Works on whether the branches that a state has taken are feasible.
    fn decide(
        &mut self,
        mut job: Box<Job>,
        lane: Lane,
        task: Option<Box<Task>>,
        budget: usize,
        external: External<'_, '_>,
    ) -> Option<Message> {
        match self.settle_doubts(&mut job.state, Patience::Branch, task, budget, external) {
            Ok(Decision::Infeasible) => return None,
            Ok(_) if job.origin.is_forgettable() && !job.state.path.is_feasible() => return None,
            Ok(Decision::Feasible(_) | Decision::Unknown) => {}
            Err(task) => job.phase = Phase::Deciding(task),
        }
        self.resume(job, lane);
        None
    }

    /// On a long path, notes a wide input on which a loop or a recursion goes on.
    fn look_for_unbounded_input(&mut self, job: &Job, condition: &Condition) {
        if let (Condition::Open(literal), true) =
            (condition, self.unbounded_input.is_none() && job.forks >= 16)
        {
            self.unbounded_input = self.executor.input_that_drives(&job.state, literal);
        }
    }

    fn is_repeat(&mut self, job: &Job, condition: &Condition, ways: [Way; 2]) -> bool {
        let Options { skip_repeated_states, pace, tests, .. } = self.options;
        // A dropped state may loop for ever. Until some path has ended, that could pass for vacuity.
        let may_drop =
            skip_repeated_states && pace == Pace::Fast && !tests && self.has_feasible_end;
        let (Condition::Open(literal), true, Origin::Search) = (condition, may_drop, job.origin)
        else {
            return false;
        };
        // Repeats take all later draws to be free.
        #[cfg(feature = "shards")]
        if job.state.draws() < job.bound_draws {
            return false;
        }
        let [Some(yes), Some(no)] = ways.map(Way::label) else { return false };
        let repeats = self.repeats.get_or_insert_with(|| Repeats::new(&self.executor.code));
        repeats.as_mut().is_some_and(|repeats| {
            repeats.is_repeat(&job.state, literal, [yes, no], &mut self.executor)
        })
    }

    fn branch(&mut self, mut job: Box<Job>, lane: Lane, yes: Successor, no: Successor) {
        let origin = if job.origin == Origin::Seed { Origin::OffSeed } else { Origin::Search };
        job.forks += 1;
        #[cfg(feature = "shards")]
        if self.forks == 0 {
            self.kinship.steps_at_first_fork = job.steps;
        }
        self.forks += 1;
        job.steps_since_fork = 0;
        self.executor.terms.effort += 64;
        let copy = job.sibling(origin);
        // The job keeps to its model, which for a seed is the point.
        let mut sides =
            if no.follows_model() { [(copy, yes), (job, no)] } else { [(job, yes), (copy, no)] };
        let true_side_last = match self.frontier.strategy {
            Strategy::BreadthFirst => false,
            Strategy::DepthFirst => true,
            // A model holds small values, so its side tends to end soonest. A failure ends at once.
            Strategy::Fair => sides[0].1.follows_model() && !sides[1].1.fails,
        };
        if true_side_last {
            sides.reverse();
        }
        for (mut job, successor) in sides {
            let entered = self.executor.enter(&mut job.state, successor);
            self.put_back(job, lane, entered);
        }
    }

    /// Puts back a job that has entered one side of a fork.
    fn put_back(&mut self, mut job: Box<Job>, lane: Lane, entered: Entered) {
        job.phase = match entered {
            Entered::Infeasible => return,
            Entered::Ready => Phase::Running,
            Entered::Deciding(task) => Phase::Deciding(task),
            Entered::Ended(end) => Phase::Ended(end, None),
        };
        self.requeue(job, lane);
    }

    /// Puts back a job that is at the start of a state.
    pub fn requeue(&mut self, mut job: Box<Job>, lane: Lane) {
        job.state.has_ticked = false;
        if let Some(job) = self.book(job) {
            self.frontier_of(job.origin).push(job, lane);
        }
    }

    /// Puts back a job that is in the middle of a state.
    pub fn resume(&mut self, job: Box<Job>, lane: Lane) {
        if let Some(job) = self.book(job) {
            self.frontier_of(job.origin).resume(job, lane);
        }
    }

    /// Adds the turn's steps to the job. Returns it if its place is in a frontier.
    fn book(&mut self, mut job: Box<Job>) -> Option<Box<Job>> {
        let steps = self.executor.terms.effort + TURN_COST;
        job.steps_since_fork = job.steps_since_fork.saturating_add(steps);
        job.steps += steps as u64;
        #[cfg(feature = "steering")]
        if job.origin.is_forgettable() {
            self.steering.put_back(job);
            return None;
        }
        Some(job)
    }

    pub fn statistics(&self) -> Statistics {
        let (states, queries) = (self.executor.ticks, self.executor.solver.queries);
        Statistics {
            states,
            queries,
            frontier: self.frontier.len() as u64,
            memory: self.memory(),
            ..self.counts
        }
    }
}
