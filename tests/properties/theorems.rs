//! One test for each theorem. Searching costs more than checking, so they share their searches.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::LazyLock;

use wise::Verdict;

use crate::model::generate::Case;
use crate::model::random::{Random, seeds};
use crate::model::setup::Setup;
use crate::model::shrink::shrink;
use crate::model::theorems::{THEOREMS, Trial, with_theorems};

const PROGRAMS: u64 = 1000;
const RANDOM_SETUPS: usize = 3;

#[derive(Default)]
struct Survey {
    /// The first counterexample to each theorem.
    counterexamples: BTreeMap<&'static str, String>,
    searches: usize,
    exhaustive: usize,
    safe: usize,
    with_bugs: usize,
}

impl Survey {
    fn add(&mut self, seed: u64, case: &Case, setup: &Setup) {
        let trial = catch_unwind(AssertUnwindSafe(|| Trial::new(case, setup)))
            .unwrap_or_else(|_| panic!("seed {seed} panics with {setup:?} on\n{}", case.text));
        self.searches += 1;
        self.exhaustive += usize::from(trial.outcome.is_exhaustive);
        self.safe += usize::from(trial.outcome.verdict == Verdict::Safe);
        self.with_bugs += usize::from(trial.outcome.verdict == Verdict::Bug);
        for (name, theorem) in THEOREMS {
            if !self.counterexamples.contains_key(name) && theorem(&trial).is_err() {
                let small = shrink(case.clone(), |case| theorem(&Trial::new(case, setup)).is_err());
                let complaint = theorem(&Trial::new(&small, setup)).unwrap_err();
                let report = format!("seed {seed}: {complaint}\n{setup:?}\n{}", small.text);
                self.counterexamples.insert(name, report);
            }
        }
    }
}

static SURVEY: LazyLock<Survey> = LazyLock::new(|| {
    let mut survey = Survey::default();
    for seed in seeds(PROGRAMS) {
        let mut random = Random::new(seed);
        let case = Case::generate(&mut random);
        survey.add(seed, &case, &Setup::plain());
        for _ in 0..RANDOM_SETUPS {
            survey.add(seed, &case, &Setup::generate(&mut random));
        }
    }
    survey
});

macro_rules! tests {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            if let Some(counterexample) = SURVEY.counterexamples.get(stringify!($name)) {
                panic!("{counterexample}");
            }
        }
    )*};
}
with_theorems!(tests);

/// Many theorems say nothing of a search that did not finish, or that found no bug.
#[test]
fn the_premises_are_often_met() {
    let Survey { searches, exhaustive, safe, with_bugs, .. } = *SURVEY;
    println!("{searches} searches: {exhaustive} exhaustive, {safe} safe, {with_bugs} with bugs");
    assert!(exhaustive * 10 > searches * 8 && safe * 10 > searches && with_bugs * 3 > searches);
}
