//! Which state the scout follows next.
//!
//! The scout follows one state at a time along its model, for a *stint*. The other side of each fork
//! may get a place in a queue. The queues share the time:
//!
//! | Queue | Holds | Best first |
//! | --- | --- | --- |
//! | nearer | the sides that branch off just after the [gauge](super::gauge) saw something new | the latest news |
//! | rarer | a sample of all sides | those of the forks that were met least, and then on the rarest route |
//! | novel | the sides that make a new [pair](super::pairs) with an earlier one of their path | those that have made fewest |
//! | seeded | the state that follows one of the host's seeds | the newest seed |
//! | finishing | copies of states that took a side which no test has taken, on the shortest input | the one under way, then those with the most such sides |
//!
//! A side's rank in the rarer queue is a random number up to the times that its fork was met. So each fork
//! gets about the same number of tries, however often the program passes it (compare Li and others,
//! *Steering Symbolic Execution to Less Traveled Paths*).

use alloc::{boxed::Box, collections::VecDeque, vec, vec::Vec};

use super::gauge::{Gauge, scatter};
use super::pairs::{Pairs, Past};
use super::queue::Queue;
use crate::code::Label;
use crate::collections::Charge;
use crate::concrete::Witness;
use crate::random::Random;
use crate::search::job::{Job, Origin, Phase};
use crate::symbolic::{Executor, State};
use crate::term::Path;

const NEARER_CAPACITY: usize = 256;
const RARER_CAPACITY: usize = 1024;
const NOVEL_CAPACITY: usize = 512;
const FINISHING_CAPACITY: usize = 128;
const MAX_WAITING_SEEDS: usize = 256;
/// A job's first stint has so many steps. Each later one is as long as all before it.
const FIRST_STINT: u64 = 1 << 14;
/// A seed is followed as such for so many steps, and a state that is to become a test for so many.
const SEED_STEPS: u64 = 1 << 23;
const FINISHING_STEPS: u64 = 1 << 26;
/// A path holds memory for each fork, so the scout leaves it after so many.
const MAX_FORKS: u64 = 1 << 18;
/// So many forks after news count as just after it.
const FRESH_FORKS: u32 = 8;
/// A side that was never taken ranks this many times better.
const UNTAKEN_BONUS: u64 = 4;
/// So many stints of each period start at the beginning, on a random input.
const RESTARTS: u64 = 2;
const RESTART_PERIOD: u64 = 256;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shelf {
    Nearer,
    Rarer,
    Novel,
    Seeded,
    Finishing,
}

/// Where a side of a fork is to wait.
#[derive(Clone, Copy)]
pub(super) struct Place(Shelf, u64);

struct Stint {
    from: Shelf,
    /// In the rarer queue, or 0.
    rank: u64,
    /// The job's steps at which it is over.
    end: u64,
    has_news: bool,
    /// The input is yet to be lengthened. A new pair often shows only some bytes later.
    needs_room: bool,
    fresh_forks: u32,
}

pub(super) struct Scout {
    pub gauge: Gauge,
    pub followed: Option<Box<Job>>,
    /// Inputs then keep what they can of those, and are not tidied.
    pub has_seeds: bool,
    stint: Stint,
    stints: u64,
    /// By [`Shelf`], with the steps that each has had.
    queues: [Queue; 5],
    clocks: [u64; 5],
    seeds: VecDeque<(Witness, Charge)>,
    /// How often each fork was met, by a hash of its side and of the route from the fork before.
    meetings: Vec<u32>,
    pairs: Pairs,
    /// That of the followed state.
    past: Past,
    /// About the rank of the jobs that are taken from the rarer queue.
    level: u64,
    /// Counts down, so that later news ranks better.
    news_rank: u64,
    random: Random,
}

impl Shelf {
    fn is_for_exploring(self) -> bool {
        matches!(self, Shelf::Nearer | Shelf::Rarer | Shelf::Novel)
    }
}

impl Stint {
    fn new(from: Shelf, rank: u64, end: u64) -> Stint {
        Stint { from, rank, end, has_news: false, needs_room: from == Shelf::Novel, fresh_forks: 0 }
    }
}

impl Scout {
    pub fn new(executor: &Executor, variation: u64) -> Scout {
        let slots = (8 * executor.code.instructions.len()).next_power_of_two();
        Scout {
            gauge: Gauge::new(&executor.code),
            followed: None,
            has_seeds: false,
            stint: Stint::new(Shelf::Rarer, 0, 0),
            stints: 0,
            queues: [NEARER_CAPACITY, RARER_CAPACITY, NOVEL_CAPACITY, 1, FINISHING_CAPACITY]
                .map(Queue::new),
            clocks: [0; 5],
            seeds: VecDeque::new(),
            meetings: vec![0; slots.clamp(1 << 10, 1 << 18)],
            pairs: Pairs::default(),
            past: Past::default(),
            level: 0,
            news_rank: u64::MAX,
            random: Random::new(variation),
        }
    }

    pub fn add_seed(&mut self, seed: Witness, executor: &Executor) {
        let charge = executor.meter.charge(seed.bytes());
        self.has_seeds = true;
        self.seeds.push_back((seed, charge));
        if self.seeds.len() > MAX_WAITING_SEEDS {
            self.seeds.pop_front();
        }
    }

    pub fn jobs(&self) -> impl Iterator<Item = &Box<Job>> {
        self.followed.iter().chain(self.queues.iter().flat_map(Queue::iter))
    }

    /// What it takes besides its states.
    pub fn bytes(&self) -> usize {
        let jobs = 1 + self.queues.iter().map(Queue::len).sum::<usize>();
        self.gauge.bytes()
            + size_of_val(&self.meetings[..])
            + self.pairs.bytes()
            + jobs * (size_of::<(Job, Past)>() - size_of::<State>() + 48)
    }

    pub fn charge(&mut self, steps: u64) {
        self.clocks[self.stint.from as usize] += steps;
    }

    /// The job whose turn it is.
    pub fn pop(&mut self, roots: &[Path], executor: &mut Executor) -> Box<Job> {
        self.take_news();
        match self.followed.take().filter(|job| job.forks < MAX_FORKS) {
            Some(job) if job.steps < self.stint.end => return job,
            Some(job) => self.end_stint(job, executor),
            None => {}
        }
        self.gauge.trail = 0;
        let is_restart_due = self.stints % RESTART_PERIOD < RESTARTS;
        self.stints += 1;
        let from = self.shelf_due();
        let may_restart = is_restart_due && from.is_for_exploring();
        match (!may_restart).then(|| self.take_best(from, executor)).flatten() {
            Some(job) => job,
            None => self.start(from, roots, executor),
        }
    }

    fn end_stint(&mut self, job: Box<Job>, executor: &mut Executor) {
        let untested = executor.count_untested(&job.state.untested);
        let is_ending = !matches!(job.phase, Phase::Running | Phase::Doubting | Phase::Deciding(_));
        let place = match self.stint.from {
            Shelf::Finishing if untested == 0 || job.steps >= FINISHING_STEPS => return,
            Shelf::Finishing => Place(Shelf::Finishing, 0),
            _ if is_ending => Place(Shelf::Finishing, 1),
            Shelf::Seeded if job.steps < SEED_STEPS => Place(Shelf::Seeded, 0),
            _ if self.stint.has_news => Place(Shelf::Nearer, self.news_rank),
            _ => Place(Shelf::Rarer, self.stint.rank.saturating_mul(2).saturating_add(1)),
        };
        let rank = u64::MAX - untested as u64;
        let is_for_exploring = place.0.is_for_exploring() && job.state.path.is_feasible();
        if untested > 0
            && is_for_exploring
            && self.queues[Shelf::Finishing as usize].would_keep(rank)
        {
            let copy = Job::new(job.state.clone(), Origin::Scout, job.forks);
            self.shelve(Place(Shelf::Finishing, rank), copy);
        }
        self.shelve(place, job);
    }

    /// The queue with work that has had the least time.
    fn shelf_due(&mut self) -> Shelf {
        let has_work = |shelf: &Shelf| {
            self.queues[*shelf as usize].len() > 0
                || *shelf == Shelf::Seeded && !self.seeds.is_empty()
        };
        let shelves = [Shelf::Seeded, Shelf::Finishing, Shelf::Nearer, Shelf::Novel, Shelf::Rarer]
            .into_iter()
            .filter(has_work);
        let due = shelves.min_by_key(|shelf| self.clocks[*shelf as usize]).unwrap_or(Shelf::Rarer);
        // A queue with nothing to do saves up no time.
        let now = self.clocks[due as usize];
        self.clocks = self.clocks.map(|clock| clock.max(now));
        due
    }

    fn take_best(&mut self, from: Shelf, executor: &mut Executor) -> Option<Box<Job>> {
        let (mut rank, mut job, mut past) = self.queues[from as usize].pop()?;
        match from {
            Shelf::Finishing => {
                // An earlier one may have become the test for all its sides.
                while rank > 1 && executor.count_untested(&job.state.untested) == 0 {
                    executor.terms.effort += 64;
                    (rank, job, past) = self.queues[from as usize].pop()?;
                }
                if rank > 1 && !self.has_seeds {
                    executor.tidy_model(&mut job.state);
                }
            }
            Shelf::Nearer | Shelf::Novel | Shelf::Seeded => rank = self.level / 4,
            Shelf::Rarer => {
                self.level = self.level - self.level / 8 + rank.min(u32::MAX.into()).div_ceil(8);
            }
        }
        self.past = past;
        self.stint = Stint::new(from, rank, job.steps + job.steps.max(FIRST_STINT));
        Some(job)
    }

    /// A job at the start of the program. Its model is a seed or else random, if the shard has that input.
    fn start(&mut self, from: Shelf, roots: &[Path], executor: &mut Executor) -> Box<Job> {
        let Executor { tree, terms, meter, .. } = executor;
        let model = match (from == Shelf::Seeded).then(|| self.seeds.pop_back()).flatten() {
            Some((seed, _)) => State::model_of(&seed, tree, terms, meter),
            None => State::random_model(&roots[0], &mut self.random, tree, terms, meter),
        };
        // Most random inputs take one path, and in a shard each of its roots deserves tries.
        let is_for_model = from == Shelf::Seeded || roots.len() == 1;
        let own = roots.iter().find(|root| is_for_model && root.admits(&model, terms));
        let mut path = own.unwrap_or_else(|| &roots[self.random.below(roots.len())]).clone();
        if own.is_some() {
            path.take_model(model);
        }
        let job = Job::at_start(path, Origin::Scout, executor);
        self.past = Past::default();
        if self.queues[Shelf::Novel as usize].len() == 0 {
            self.pairs.forget();
        }
        let from = if from == Shelf::Seeded { from } else { Shelf::Rarer };
        self.stint = Stint::new(from, self.level / 4, FIRST_STINT);
        job
    }

    fn take_news(&mut self) {
        if core::mem::take(&mut self.gauge.has_come_nearer) {
            self.news_rank -= 1;
            self.stint.has_news = true;
            self.stint.fresh_forks = FRESH_FORKS;
        }
    }

    /// Sees the followed job go on from a side of a fork.
    pub fn enter(
        &mut self,
        job: &mut Job,
        (branch, side): (Label, usize),
        executor: &mut Executor,
    ) {
        self.gauge.note(branch, side, u64::MAX);
        self.past.add(scatter(branch, side));
        if core::mem::take(&mut self.stint.needs_room) {
            executor.lengthen_inputs(&mut job.state);
        }
    }

    /// Meets a fork of the followed job. Returns a place for the side that its model does not take,
    /// if that is worth keeping.
    pub fn place_for(&mut self, branch: Label, side: usize) -> Option<Place> {
        (self.stint.from != Shelf::Finishing).then_some(())?;
        self.take_news();
        let route = core::mem::take(&mut self.gauge.trail);
        let slot = Random::new(route ^ scatter(branch, side)).below(self.meetings.len());
        self.meetings[slot] = self.meetings[slot].saturating_add(1);
        let mut rank = self.random.below(self.meetings[slot] as usize) as u64;
        if !self.gauge.is_taken(branch, side) {
            rank /= UNTAKEN_BONUS;
        } else if let Some(left) = self.stint.fresh_forks.checked_sub(1) {
            self.stint.fresh_forks = left;
            return Some(Place(Shelf::Nearer, self.news_rank));
        }
        self.pairs.meet(scatter(branch, 1 - side), &self.past);
        if let Some(times) = self.pairs.meet(scatter(branch, side), &self.past)
            && self.queues[Shelf::Novel as usize].would_keep(times)
        {
            return Some(Place(Shelf::Novel, times));
        }
        // A job that ranks far worse than those being taken would be pushed out before its turn.
        let is_in_reach = rank <= 64 + 2 * self.level;
        (is_in_reach && self.queues[Shelf::Rarer as usize].would_keep(rank))
            .then_some(Place(Shelf::Rarer, rank))
    }

    pub fn shelve(&mut self, Place(shelf, rank): Place, job: Box<Job>) {
        self.queues[shelf as usize].push(rank, job, self.past);
    }
}

impl Place {
    /// For a state that is about to fail.
    pub const FIRST: Place = Place(Shelf::Rarer, 0);
}
