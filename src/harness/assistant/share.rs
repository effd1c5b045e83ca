//! Keeps some work to a share of the wall clock.

use std::time::{Duration, Instant};

/// Shares are counted in so many parts of the others' time.
pub(super) const PARTS: u32 = 64;
/// The most that is saved up, and so about the longest that the fuzzer waits.
const MAX_CREDIT: Duration = Duration::from_millis(250);
/// While it is in debt, only one call in so many reads the clock.
const CALLS_PER_READING: u32 = 16;

pub(super) struct Share {
    /// In nanoseconds.
    credit: i64,
    /// Time up to here is accounted for.
    since: Instant,
    calls: u32,
    pub spent: Duration,
}

impl Share {
    pub fn new() -> Share {
        Share { credit: 0, since: Instant::now(), calls: 0, spent: Duration::ZERO }
    }

    /// The time until which the work may go on, if it is due. It gets so many [`PARTS`] of the time that
    /// has gone to others.
    pub fn deadline(&mut self, parts: u32) -> Option<Instant> {
        self.calls = self.calls.wrapping_add(1);
        (self.credit > 0 || self.calls.is_multiple_of(CALLS_PER_READING)).then_some(())?;
        let now = Instant::now();
        let earned = (now - self.since).min(16 * MAX_CREDIT) * parts / PARTS;
        self.credit = (self.credit + earned.as_nanos() as i64).min(MAX_CREDIT.as_nanos() as i64);
        self.since = now;
        (self.credit > 0).then(|| now + Duration::from_nanos(self.credit as u64))
    }

    /// Books the work since [`Self::deadline`], and returns how long it took.
    pub fn stop(&mut self) -> Duration {
        let elapsed = self.since.elapsed();
        self.credit -= elapsed.as_nanos() as i64;
        self.spent += elapsed;
        self.skip(elapsed);
        elapsed
    }

    /// The latest reading of the clock.
    pub fn now(&self) -> Instant {
        self.since
    }

    /// Earns nothing from this time, which has passed.
    pub fn skip(&mut self, elapsed: Duration) {
        self.since += elapsed;
    }
}
