//! A second search beside the first, whose states merge.
//!
//! Merging turns a count of commas from 2^64 paths into one, and turns a sort into one query that no
//! solver decides. Which it will be cannot be told beforehand. So a search that has many paths starts
//! again with merging, for a share of its steps, and ends when either of the two is through.
//!
//! The second search reports bugs and tests, and never an undecided path: it only loses the right to
//! end the search. So merging costs a bounded share of the time, and no verdict.

use alloc::boxed::Box;

use super::engine::{Engine, SHORT_SEARCH};
use super::frontier::{Frontier, Lane, Strategy};
use super::job::{Job, Origin, Phase};
use crate::code::Flow;
use crate::symbolic::{Entered, Merged, Way};
use crate::term::{Condition, Path};

/// The second search starts once the first has had so many steps and forks.
const HEAD_START_STEPS: u64 = if cfg!(wise_fuzz) { 0 } else { 1 << 20 };
const HEAD_START_FORKS: u64 = if cfg!(wise_fuzz) { 1 } else { 64 };
/// In the fuzzers of `fuzz/`, whose programs are small, it goes first for so many steps.
const FIRST_CREDIT: i64 = if cfg!(wise_fuzz) { 1 << 16 } else { 0 };
/// If merging pays, it mostly does so soon. The second search has a larger share of these steps.
const TRIAL: core::ops::Range<u64> = 1 << 25..1 << 28;
/// With more states than this, it is no better off than the first, and is given up.
const MAX_STATES: usize = 1 << 12;
/// So it is when the search holds this many terms: merged rounds of an endless loop would fill any memory.
const MAX_TERMS: usize = 1 << 20;

pub(super) struct Merging {
    pub frontier: Frontier,
    pub flow: Flow,
    /// Whether it has left nothing undecided.
    pub is_complete: bool,
    merges: u64,
    /// The forks whose sides did not all meet again.
    partings: u64,
    /// The steps that it may take before the first search has a turn again.
    credit: i64,
}

#[derive(Default)]
pub(super) enum SecondSearch {
    #[default]
    NotYet,
    Running(Box<Merging>),
    Over,
}

impl SecondSearch {
    pub fn running(&self) -> Option<&Merging> {
        if let SecondSearch::Running(merging) = self { Some(merging) } else { None }
    }

    pub fn running_mut(&mut self) -> Option<&mut Merging> {
        if let SecondSearch::Running(merging) = self { Some(merging) } else { None }
    }

    /// A job of the second search, if it is its turn.
    pub fn pop(&mut self) -> Option<(Box<Job>, Lane)> {
        self.running_mut().filter(|merging| merging.credit > 0)?.frontier.pop()
    }
}

impl Merging {
    /// The steps of the first search that earn it one.
    fn price(&self, steps_so_far: u64) -> i64 {
        let merges_most = self.merges >= self.partings.saturating_sub(16);
        match (merges_most && self.is_complete, TRIAL.contains(&steps_so_far)) {
            _ if steps_so_far < SHORT_SEARCH => 32,
            (true, true) => 1,
            (true, false) => 6,
            (false, true) => 4,
            (false, false) => 16,
        }
    }
}

impl Engine {
    /// Books a turn of either search, and starts or ends the second.
    pub fn tend_second_search(&mut self, was_its_turn: bool, steps: u64) {
        match &mut self.second {
            SecondSearch::Running(merging) if !was_its_turn => {
                merging.credit += steps as i64 / merging.price(self.counts.steps);
            }
            SecondSearch::Running(merging) => {
                merging.credit -= steps as i64;
                let is_through = merging.frontier.len() == 0;
                let is_small = merging.frontier.len() <= MAX_STATES
                    && self.executor.terms.count() <= MAX_TERMS;
                if is_through && merging.is_complete {
                    self.end_all_searches();
                } else if !is_through && is_small {
                    return;
                }
                self.second = SecondSearch::Over;
            }
            SecondSearch::NotYet
                if self.counts.steps >= HEAD_START_STEPS && self.forks >= HEAD_START_FORKS =>
            {
                self.second = match self.options.allows_merging() && !self.roots.is_empty() {
                    true => SecondSearch::Running(self.start_second_search()),
                    false => SecondSearch::Over,
                };
            }
            SecondSearch::NotYet | SecondSearch::Over => {}
        }
    }

    fn start_second_search(&mut self) -> Box<Merging> {
        let mut frontier = Frontier::new(Strategy::Fair);
        // Paths that start apart never merge. So a shard merges all inputs, and sorts them out at the end.
        let start = if let [only] = &self.roots[..] { only.clone() } else { Path::TRUE };
        frontier.push(Job::at_start(start, Origin::Merging, &mut self.executor), Lane::Dive);
        let flow = Flow::new(&self.executor.code);
        Box::new(Merging {
            frontier,
            flow,
            is_complete: true,
            merges: 0,
            partings: 0,
            credit: FIRST_CREDIT,
        })
    }

    /// What [`Self::branch`] is to the first search.
    pub fn merge(&mut self, job: Job, lane: Lane, fork: (Condition, [Way; 2]), may_ask: bool) {
        let merging = self.second.running_mut().expect("the job is one of the second search");
        let old_doubts = job.state.path.doubts.clone();
        let Merged { mut states, merges } =
            self.executor.fork_and_merge(job.state, fork, &mut merging.flow, may_ask);
        let has_parted = states.len() > 1;
        merging.merges += merges;
        merging.partings += u64::from(has_parted);
        // A dive takes the last first, and should keep to the model.
        states.sort_by_key(|(state, _)| state.path.is_feasible());
        for (state, entered) in states {
            #[cfg(feature = "shards")]
            if has_parted && self.has_left_share(&state.path) {
                continue;
            }
            let has_new_doubts =
                !state.path.is_feasible() && !state.path.doubts.is_same(&old_doubts);
            let mut next = Job::new(state, Origin::Merging, job.forks + u64::from(has_parted));
            if !has_parted {
                next.steps_since_fork = job.steps_since_fork;
            }
            next.phase = match entered {
                Entered::Infeasible => continue,
                Entered::Ready if has_new_doubts => Phase::Doubting,
                Entered::Ready => Phase::Running,
                Entered::Deciding(task) => Phase::Deciding(task),
                Entered::Ended(end) => Phase::Ended(end, None),
            };
            self.requeue(next, lane);
        }
    }
}
