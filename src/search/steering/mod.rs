//! A further search beside the fair one, the *scout*, which steers towards what it has not seen.
//!
//! The fair search must keep every state, and so cannot afford to be curious. The scout starts again
//! from the beginning, keeps only its most promising states, and forgets the rest. It reports bugs and
//! tests, and has no say in `safe` or in when the search ends. Its share of the steps follows what it
//! finds, and grows when the fair search piles up states.

mod boundaries;
mod follow;
mod gauge;
mod pairs;
mod queue;
mod scout;

use alloc::{boxed::Box, collections::BTreeMap};

use super::Options;
use super::engine::{Engine, SHORT_SEARCH};
use super::frontier::Lane;
use super::job::{Job, Origin};
use crate::code::Label;
use crate::collections::HashSet;
use crate::concrete::Witness;
use crate::symbolic::{End, Executor, Observer, State, Stop};
use crate::term::{Marks, Model, Path};
use boundaries::Boundaries;
use gauge::Gauge;
use scout::Scout;

/// The scout starts once the fair search has had so many steps and forks.
const HEAD_START_STEPS: u64 = if cfg!(wise_fuzz) { 1 << 11 } else { 1 << 18 };
const HEAD_START_FORKS: u64 = if cfg!(wise_fuzz) { 2 } else { 16 };
/// However little it finds, it gets one step for so many of the others.
const MAX_PRICE: u64 = 32;
/// However much it finds, it gets no more than one for so many in a short search that wants no tests.
const EARLY_PRICE: u64 = 24;
/// Up to this size, the frontier grows for free.
const SMALL_FRONTIER: u64 = 1 << 12;
/// The lane that makes it grow waits for so many times the toll, so that the others go on meanwhile.
const FINE: u64 = 16;
const MAX_DIVE_STATES: usize = 1 << 11;

#[derive(Default)]
pub(super) struct Steering {
    scout: Option<Box<Scout>>,
    /// Makes the scouts of one family go different ways.
    variation: u64,
    /// There is no fair search, and the scout has all the time.
    pub is_alone: bool,
    pub boundaries: Option<Boundaries>,
    /// The places of the bugs so far. Of the scout's, the input is kept until the fair search comes to
    /// its path, so that the path is not reported twice.
    reported: BTreeMap<u64, Option<Model>>,
    /// The steps that the scout may take before the others have a turn again.
    credit: i64,
    steps: u64,
    /// The sides that the scout had taken when it last took a new one, and its steps at that time.
    sides_taken: u64,
    steps_at_news: u64,
    largest_frontier: u64,
}

/// The observers of one turn.
struct Watch<'a> {
    gauge: Option<&'a mut Gauge>,
    boundaries: Option<&'a mut Boundaries>,
}

impl Observer for Watch<'_> {
    #[inline]
    fn lets_pass(&mut self, branch: Label, holds: bool, distance: u64) -> bool {
        self.gauge.as_mut().is_none_or(|gauge| gauge.lets_pass(branch, holds, distance))
            && self.boundaries.as_mut().is_none_or(|goals| goals.lets_pass(branch, holds, distance))
    }

    fn before(&mut self, state: &State, executor: &mut Executor) -> bool {
        self.boundaries.as_mut().is_none_or(|goals| goals.before(state, executor))
    }

    fn after(&mut self, executed: Label, state: &State, executor: &Executor) {
        self.gauge.iter_mut().for_each(|gauge| gauge.after(executed, state, executor));
    }
}

impl Steering {
    pub fn new(options: &Options, executor: &Executor) -> Steering {
        let boundaries = options.wants_boundaries().then(|| Boundaries::new(executor));
        Steering { boundaries, ..Steering::default() }
    }

    #[cfg(feature = "shards")]
    pub fn vary(&mut self, variation: u64) {
        self.variation = variation;
    }

    /// Takes over what another search of the program has reported.
    #[cfg(feature = "shards")]
    pub fn learn_from(&mut self, other: &Steering) {
        other.reported.keys().for_each(|place| _ = self.reported.entry(*place).or_default());
        if let (Some(own), Some(other)) = (&mut self.boundaries, &other.boundaries) {
            own.learn_from(other);
        }
    }

    pub fn has_probes(&self) -> bool {
        self.boundaries.as_ref().is_some_and(|boundaries| !boundaries.probes.is_empty())
    }

    pub fn add_seed(&mut self, seed: &Witness, options: &Options, executor: &Executor) {
        if options.allows_further_searches() {
            let scout =
                self.scout.get_or_insert_with(|| Box::new(Scout::new(executor, self.variation)));
            scout.add_seed(seed.clone(), executor);
        }
    }

    /// A probe, or a job of the scout if it is its turn.
    pub fn pop(&mut self, roots: &[Path], executor: &mut Executor) -> Option<Box<Job>> {
        let is_due = (self.credit > 0 || self.is_alone) && !roots.is_empty();
        self.boundaries.as_mut().and_then(Boundaries::pop).or_else(|| {
            let scout = self.scout.as_mut().filter(|_| is_due)?;
            Some(scout.pop(roots, executor))
        })
    }

    pub fn put_back(&mut self, job: Box<Job>) {
        match (job.origin, &mut self.scout, &mut self.boundaries) {
            (Origin::Scout, Some(scout), _) => scout.followed = Some(job),
            (_, _, Some(boundaries)) => boundaries.put_back(job),
            _ => {}
        }
    }

    /// [`Executor::run`], watched by whatever has an interest in the job.
    pub fn run(&mut self, job: &mut Job, budget: usize, executor: &mut Executor) -> Stop {
        let mut scout = self.scout.as_mut().filter(|_| job.origin == Origin::Scout);
        if let (Some(scout), Some(side)) = (&mut scout, job.unseen_side.take()) {
            scout.enter(job, side, executor);
        }
        let gauge = scout.map(|scout| &mut scout.gauge);
        let boundaries =
            self.boundaries.as_mut().filter(|_| !matches!(job.origin, Origin::Probe(_)));
        let stop = match (Watch { gauge, boundaries }) {
            Watch { gauge: None, boundaries: None } => return executor.run(&mut job.state, budget),
            mut watch => executor.run_observed(&mut job.state, budget, &mut watch),
        };
        // The scout's inputs start out random. A host's seeds, though, are to be kept.
        let may_tidy = job.origin == Origin::Scout
            && self.scout.as_ref().is_some_and(|scout| !scout.has_seeds);
        match stop {
            Stop::End(End::Completed)
                if may_tidy && executor.count_untested(&job.state.untested) > 0 =>
            {
                executor.tidy_model(&mut job.state);
                stop
            }
            Stop::End(End::Failed(_)) if may_tidy => {
                executor.tidy_model(&mut job.state);
                // Failing again moves an overrun back to just past its object.
                executor.run(&mut job.state, 1)
            }
            _ => stop,
        }
    }

    /// Whether a job's failure is not to be reported, on account of who has found it.
    pub fn passes_over(&mut self, job: &Job, place: u64, executor: &mut Executor) -> bool {
        match (job.origin, self.reported.get_mut(&place)) {
            (Origin::Probe(_), _) | (Origin::Scout, Some(_)) => true,
            (_, Some(input)) => {
                input.take_if(|input| job.state.path.admits(input, &mut executor.terms)).is_some()
            }
            (_, None) => false,
        }
    }

    pub fn note_bug(&mut self, job: &Job, place: u64) {
        let input = (job.origin == Origin::Scout).then(|| job.state.path.model.clone());
        self.reported.entry(place).or_insert(input);
    }

    pub fn jobs(&self) -> impl Iterator<Item = &Box<Job>> {
        let probes = self.boundaries.iter().flat_map(|boundaries| &boundaries.probes);
        probes.chain(self.scout.iter().flat_map(|scout| scout.jobs()))
    }

    /// Marks all but the jobs.
    pub fn mark(&self, marks: &mut Marks, seen: &mut HashSet<usize>) {
        self.reported.values().flatten().for_each(|input| input.mark(marks, seen));
    }

    pub fn bytes(&self) -> usize {
        self.scout.as_ref().map_or(0, |scout| scout.bytes())
            + self.boundaries.as_ref().map_or(0, Boundaries::bytes)
            + 64 * self.reported.len()
    }

    /// What the scout earns by so many steps of the others. That halves when it has gone without a new
    /// side for as long as it took to find the last, and falls fast from there.
    fn wage(&self, steps: u64, wants_tests: bool) -> u64 {
        let drought = (self.steps - self.steps_at_news) / (self.steps_at_news + (1 << 14));
        let price = (1 + drought.saturating_mul(drought)).min(MAX_PRICE);
        steps * if wants_tests { 4 } else { 1 } / price
    }

    /// What the fair search owes for a frontier of this size. The price of a state grows with the
    /// fourth power of the size, so the size grows with the fifth root of the time, and no state is dropped.
    fn toll(&mut self, size: u64) -> u64 {
        let added = size.saturating_sub(self.largest_frontier);
        self.largest_frontier += added;
        (64 * added).saturating_mul((size / SMALL_FRONTIER).saturating_pow(4))
    }
}

impl Engine {
    #[cfg(feature = "std")]
    pub fn scout_alone(&mut self) {
        self.abandon_first_search();
        self.steering.is_alone = true;
        self.steering.scout = Some(Box::new(Scout::new(&self.executor, 0)));
    }

    /// Books a turn of any search, and starts the scout.
    pub fn tend_scout(&mut self, origin: Origin, lane: Lane, steps: u64) {
        let steering = &mut self.steering;
        match (&mut steering.scout, origin) {
            (Some(scout), Origin::Scout) => {
                scout.charge(steps);
                steering.credit -= steps as i64;
                steering.steps += steps;
                if scout.gauge.sides_taken > steering.sides_taken {
                    steering.sides_taken = scout.gauge.sides_taken;
                    steering.steps_at_news = steering.steps;
                }
            }
            _ if self.counts.steps < HEAD_START_STEPS || self.forks < HEAD_START_FORKS => {}
            (Some(_), _) => {
                let toll = steering.toll(self.frontier.len() as u64);
                let wage = match steering.wage(steps, self.options.tests) {
                    wage if self.options.tests || self.counts.steps >= SHORT_SEARCH => wage,
                    wage => wage.min(steps / EARLY_PRICE),
                };
                let earned = wage.saturating_add(toll);
                steering.credit = steering.credit.saturating_add_unsigned(earned);
                self.frontier.hold_back(lane, toll.saturating_mul(FINE));
                self.frontier.limit_dive(MAX_DIVE_STATES);
            }
            (None, _) if self.options.allows_further_searches() => {
                steering.scout = Some(Box::new(Scout::new(&self.executor, steering.variation)));
            }
            (None, _) => {}
        }
    }
}
