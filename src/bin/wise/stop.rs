//! When a search ends before it has finished.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use serde::Serialize;
use signal_hook::consts::SIGINT;

/// Why the command stopped pulling messages.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stop {
    Finished,
    FirstBug,
    Nodes,
    Timeout,
    Memory,
    Interrupted,
    /// A result could not be written.
    Error,
}

/// Watches the clock and Ctrl-C, without a thread.
#[derive(Clone)]
pub struct Deadline {
    start: Instant,
    /// Zero is none.
    timeout: Duration,
    is_interrupted: Arc<AtomicBool>,
}

impl Deadline {
    pub fn start(timeout: Duration) -> Deadline {
        Deadline { start: Instant::now(), timeout, is_interrupted: Arc::default() }
    }

    /// Call this once all files are read: afterwards Ctrl-C no longer ends a read that blocks.
    pub fn catch_interrupts(&self) {
        // Should this fail, Ctrl-C still ends the process, only without a summary.
        let _ = signal_hook::flag::register(SIGINT, self.is_interrupted.clone());
    }

    pub fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    /// `None` if there is no timeout.
    pub fn remaining(&self) -> Option<Duration> {
        (!self.timeout.is_zero()).then(|| self.timeout.saturating_sub(self.elapsed()))
    }

    /// The reason to stop now, if there is one.
    pub fn expiry(&self) -> Option<Stop> {
        if self.is_interrupted.load(Ordering::Relaxed) {
            return Some(Stop::Interrupted);
        }
        (!self.timeout.is_zero() && self.elapsed() >= self.timeout).then_some(Stop::Timeout)
    }
}
