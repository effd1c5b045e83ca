//! The scout finds what no fair order would, keeps the frontier small, and changes no promise.

use std::collections::BTreeSet;

use wise::{Message, Options, Program, Run, Search, Witness};

use crate::model::generate::Case;
use crate::model::random::{Random, seeds};
use crate::model::setup::Setup;
use crate::model::syntax::{Kind, assign, binary, compare, number, variable};
use crate::model::theorems::{THEOREMS, Trial};

/// The messages of a search without merging, up to so many steps.
fn messages(text: &str, steps: u64, mut action: impl FnMut(Message, &Search) -> bool) {
    let mut search = Search::new(&Program::parse(text).unwrap());
    while search.statistics().steps < steps && action(search.next_message(), &search) {}
}

#[test]
fn a_run_of_errors_is_found_whichever_way_the_if_is_written() {
    for (condition, yes, no) in [
        ("<", "run + 1", "0"),
        (">=", "0", "run + 1"),
        (">=", "run + 1", "0"),
        ("<", "0", "run + 1"),
    ] {
        let text = format!(
            "run = 0; while true do
               if any() == 5 then noise = 1 fi
               if any() {condition} 0 then run = {yes} else run = {no} fi
               assert run < 60
             od"
        );
        let mut is_found = false;
        messages(&text, 30_000_000, |message, _| {
            is_found = matches!(message, Message::BugFound(_));
            !is_found
        });
        assert!(is_found, "{text}");
    }
}

/// Each record's length says where the next starts, and only two kinds together fail.
#[test]
fn a_record_that_fails_only_after_another_is_found() {
    let text = "input u8 d[..128]
        proc word(d[], at) begin
          i = 0; while i < 4 do
            sum = sum * 256; if at + i < len(d) then sum = sum + d[at + i] fi; i = i + 1
          od
          return sum
        end
        at = 0; stored = 0; noise = 0
        while at < len(d) do
          size = word(d, at); kind = word(d, at + 4); at = at + 8
          if kind == 0x44415441 and size > 2 then stored = 1 fi
          if kind == 0x4E4F5445 then
            i = 0; while i < size and at + i < len(d) do
              if d[at + i] > 9 then noise = noise + 1 fi; i = i + 1
            od
          fi
          if kind == 0x4C415354 then assert stored == 0; break fi
          at = at + size
        od";
    let mut is_found = false;
    messages(text, 10_000_000, |message, _| {
        is_found = matches!(message, Message::BugFound(_));
        !is_found
    });
    assert!(is_found);
}

#[test]
fn an_endless_fork_leaves_the_frontier_small() {
    let text = "n = 1; while true do
                  if any() > 0 then n = u32(n * 5 + 1) else n = u32(n * 3 + 7) fi; assert n != 0
                od";
    messages(text, 100_000_000, |message, search| {
        let statistics = search.statistics();
        assert!(statistics.frontier < 60_000 && statistics.memory < 200 << 20, "{statistics:?}");
        assert_ne!(message, Message::Finished);
        true
    });
}

/// Lets a run through only if all bits of an input are set. The scout sees the count come nearer, and
/// so is at the program long before the fair search.
pub fn behind_count(case: &Case) -> Option<Case> {
    const BITS: i64 = 11;
    let mut source = case.source.clone();
    let [flags, count] = ["flags", "count"].map(variable);
    source.declarations.push("input u16 flags".into());
    source.prelude.push(Kind::Assume(compare(flags.clone(), "<", number(1 << BITS))).into());
    source.prelude.push(assign("count", number(0)));
    for bit in 0..BITS {
        let is_set = compare(binary(flags.clone(), "&", number(1 << bit)), "!=", number(0));
        let add = assign("count", binary(count.clone(), "+", number(1)));
        source.prelude.push(Kind::If(is_set, vec![add], Vec::new()).into());
    }
    source.prelude.push(Kind::Assume(compare(count, "==", number(BITS))).into());
    let mut candidates = case.candidates.clone();
    for values in &mut candidates {
        values.scalars.insert("flags".into(), ((1 << BITS) - 1).into());
    }
    Case::new(source, candidates)
}

/// Above all: each failing path has one message, whichever search comes to it first.
#[test]
fn the_theorems_hold_with_the_scout_at_work() {
    for seed in seeds(40) {
        let mut random = Random::new(seed);
        let Some(case) = behind_count(&Case::generate(&mut random)) else { continue };
        let mut setup =
            Setup { patience: 10_000_000, has_seeds: random.one_in(4), ..Setup::plain() };
        (setup.options.tests, setup.options.coverage) = (random.one_in(3), random.one_in(3));
        let trial = Trial::new(&case, &setup);
        // Brute force tries only the flags that pass, and so does not reach all that the others do.
        for (name, theorem) in THEOREMS.iter().filter(|(name, _)| *name != "reach_sound") {
            theorem(&trial).unwrap_or_else(|it| panic!("seed {seed}, {name}: {it}\n{}", case.text));
        }
    }
}

/// A probe is a path of the program, so every theorem holds but that each test takes a new branch.
#[test]
fn boundary_tests_are_distinct_runs_and_change_no_verdict() {
    for seed in seeds(150) {
        let mut random = Random::new(seed);
        let (case, mut setup) = (Case::generate(&mut random), Setup::plain());
        (setup.options.tests, setup.options.boundary_tests) = (true, true);
        let trial = Trial::new(&case, &setup);
        for (name, theorem) in THEOREMS {
            theorem(&trial).unwrap_or_else(|it| panic!("seed {seed}, {name}: {it}\n{}", case.text));
        }
        let mut seen = BTreeSet::new();
        for (_, message) in &trial.outcome.messages {
            if let Message::Test(test) = message {
                assert!(seen.insert(format!("{test:?}")), "seed {seed} repeats {test:?}");
            }
        }
    }
}

/// Each mutant changes one comparison of a random condition.
#[test]
fn boundary_tests_kill_the_mutants_of_a_condition() {
    let (mut killable, mut killed) = (0, 0);
    for seed in seeds(100) {
        let mut random = Random::new(seed);
        let atoms = ["a", "b", "c", "d"]
            .map(|name| (name, random.pick(&["<", "<=", ">", ">="]), 1 + random.below(2)));
        let [p, q, r] = [(); 3].map(|()| random.pick(&["and", "or"]));
        let is_nested = random.one_in(2);
        let program = |mutated: Option<usize>| {
            let [a, b, c, d] = [0, 1, 2, 3].map(|at| {
                let (name, comparison, bound) = atoms[at];
                let other =
                    comparison.strip_suffix('=').map_or(format!("{comparison}="), String::from);
                format!("{name} {} {bound}", if mutated == Some(at) { &other } else { comparison })
            });
            let condition = match is_nested {
                true => format!("({a} {p} {b}) {q} ({c} {r} {d})"),
                false => format!("{a} {p} {b} {q} {c} {r} {d}"),
            };
            let inputs = "input u8 a; input u8 b; input u8 c; input u8 d";
            Program::parse(format!("{inputs}; if {condition} then out = 1 else out = 0 fi"))
                .unwrap()
        };
        let (original, mut options) = (program(None), Options::default());
        (options.tests, options.boundary_tests) = (true, true);
        let tests: Vec<_> = Search::with_options(&original, options)
            .filter_map(|message| if let Message::Test(test) = message { Some(test) } else { None })
            .collect();
        let output = |program: &Program, test: &Witness| {
            Run::new(program, test).unwrap().last().unwrap().effect
        };
        for mutant in (0..4).map(|at| program(Some(at))) {
            // No input occurs twice, so each mutant differs from the original somewhere.
            killable += 1;
            let differs = |test| output(&mutant, test) != output(&original, test);
            killed += usize::from(tests.iter().any(differs));
        }
    }
    assert!(killed * 100 >= killable * 95, "{killed} of {killable}");
}
