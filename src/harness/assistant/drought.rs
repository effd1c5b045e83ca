//! How long the fuzzer or the search has gone without a find, by the time that it has had itself.

use std::time::Duration;

/// Counts as spent before each find, so that an early one does not make every pause a drought.
const PATIENCE: Duration = Duration::from_millis(250);

#[derive(Default)]
pub(super) struct Drought {
    spent_at_find: Duration,
}

impl Drought {
    pub fn end(&mut self, spent: Duration) {
        self.spent_at_find = spent;
    }

    /// The time since the latest find, in multiples of the time that it took to make that one.
    pub fn length(&self, spent: Duration) -> u32 {
        let since = spent.saturating_sub(self.spent_at_find);
        since.div_duration_f32(self.spent_at_find + PATIENCE) as u32
    }
}

#[test]
fn a_late_find_buys_more_patience_than_an_early_one() {
    let length = |find, now| {
        let mut drought = Drought::default();
        drought.end(Duration::from_secs(find));
        drought.length(Duration::from_secs(now))
    };
    assert_eq!([length(0, 10), length(1, 11), length(60, 70)], [40, 8, 0]);
}
