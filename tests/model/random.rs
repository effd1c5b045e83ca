//! Choices that repeat: a fuzzer's bytes while they last, then a seeded stream.

use std::{collections::VecDeque, env, ops::Range};

pub struct Random {
    state: u64,
    script: VecDeque<u8>,
}

impl Random {
    pub fn new(seed: u64) -> Random {
        Random { state: seed, script: VecDeque::new() }
    }

    /// One byte makes one choice, so a small change to the bytes is a small change to the result.
    pub fn scripted(bytes: &[u8]) -> Random {
        Random { state: 0, script: bytes.iter().copied().collect() }
    }

    /// SplitMix64.
    pub fn word(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, count: usize) -> usize {
        let scripted = if count <= 256 { self.script.pop_front() } else { None };
        (scripted.map_or_else(|| self.word(), u64::from) % count as u64) as usize
    }

    /// Both ends are included.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low + self.below((high - low + 1) as usize) as i64
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }
}

/// `count` seeds, times `WISE_TEST_SCALE`, starting at `WISE_TEST_SEED`.
pub fn seeds(count: u64) -> Range<u64> {
    let setting = |name| env::var(name).ok().map(|text| text.parse::<u64>().expect(name));
    let first = setting("WISE_TEST_SEED").unwrap_or(0);
    first..first + count * setting("WISE_TEST_SCALE").unwrap_or(1)
}
