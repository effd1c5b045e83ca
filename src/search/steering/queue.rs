//! Jobs in the order of their ranks, of which only the best are kept.

use alloc::{boxed::Box, collections::BTreeMap};

use super::pairs::Past;
use crate::search::job::{Job, Phase};

/// A job that holds a solver's work in progress counts as so many others.
const DECIDING_WEIGHT: usize = 16;

/// The lowest rank is the best, and of equal ranks the oldest.
pub(super) struct Queue {
    jobs: BTreeMap<(u64, u64), (Box<Job>, Past)>,
    room: isize,
    arrivals: u64,
}

fn weight(job: &Job) -> isize {
    (if matches!(job.phase, Phase::Deciding(_)) { DECIDING_WEIGHT } else { 1 }) as isize
}

impl Queue {
    pub fn new(capacity: usize) -> Queue {
        Queue { jobs: BTreeMap::new(), room: capacity as isize, arrivals: 0 }
    }

    pub fn len(&self) -> usize {
        self.jobs.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Box<Job>> {
        self.jobs.values().map(|(job, _)| job)
    }

    pub fn would_keep(&self, rank: u64) -> bool {
        self.room > 0 || self.jobs.last_key_value().is_some_and(|(worst, _)| rank < worst.0)
    }

    pub fn push(&mut self, rank: u64, job: Box<Job>, past: Past) {
        self.room -= weight(&job);
        self.arrivals += 1;
        self.jobs.insert((rank, self.arrivals), (job, past));
        while self.room < 0
            && let Some((_, (worst, _))) = self.jobs.pop_last()
        {
            self.room += weight(&worst);
        }
    }

    pub fn pop(&mut self) -> Option<(u64, Box<Job>, Past)> {
        let ((rank, _), (job, past)) = self.jobs.pop_first()?;
        self.room += weight(&job);
        Some((rank, job, past))
    }
}
