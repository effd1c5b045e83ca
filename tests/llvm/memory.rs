//! Holds the engine's memory, machine integers and jumps to brute force on the concrete interpreter.

use std::collections::BTreeSet;

use wise::{
    BugKind, Effect, Message, Options, Outcome, ParseOptions, Program, Reach, Run, Search, Witness,
};

use crate::generate::{RANGE, module};
use crate::link_with;
use crate::random::{Random, seeds};

/// What all runs of a program do.
#[derive(Debug, Default, PartialEq)]
struct Behaviour {
    failures: BTreeSet<(u32, BugKind)>,
    /// The sides of branches, by line.
    sides: BTreeSet<(u32, bool)>,
}

fn program(text: &str) -> Program {
    let mut options = ParseOptions::default();
    options.assumptions.push(format!("x < {RANGE} and y < {RANGE}"));
    link_with(&[text], &options).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// With the checksum of each run, or 0.
fn brute_force(program: &Program) -> (Behaviour, Vec<String>) {
    let (mut behaviour, mut sums) = (Behaviour::default(), Vec::new());
    for input in 0..RANGE * RANGE {
        let witness =
            Witness::from_bytes(program, &[(input / RANGE) as u8, (input % RANGE) as u8]).unwrap();
        let (mut run, mut sum) = (Run::new(program, &witness).unwrap(), 0.into());
        for step in &mut run {
            match step.effect {
                Effect::Branched(holds) => _ = behaviour.sides.insert((step.location.line, holds)),
                Effect::Stored { name, value, .. } if &*name == "result" => sum = value,
                _ => {}
            }
        }
        match run.outcome() {
            Outcome::Failed(kind) => _ = behaviour.failures.insert((run.location().line, kind)),
            outcome => assert_eq!(outcome, Outcome::Completed),
        }
        sums.push(format!("i32 {sum}"));
    }
    (behaviour, sums)
}

fn search(program: &Program, options: Options) -> Result<Behaviour, String> {
    let (mut search, mut behaviour) =
        (Search::with_options(program, options), Behaviour::default());
    for message in &mut search {
        match message {
            Message::BugFound(bug) => {
                _ = behaviour.failures.insert((bug.location().line, bug.kind()))
            }
            Message::Undecided(open) => return Err(format!("{open:?}")),
            _ => {}
        }
    }
    for statement in search.coverage().unwrap() {
        let sides = statement.sides.into_iter().flatten().zip([true, false]);
        behaviour.sides.extend(
            sides
                .filter(|side| side.0 == Reach::Reached)
                .map(|side| (statement.location.line, side.1)),
        );
    }
    Ok(behaviour)
}

/// The end of a module, which aborts unless the checksum is the one that the table has for the inputs.
fn ending(sums: &[String]) -> String {
    format!(
        "  %row = getelementptr [{RANGE} x i32], ptr @sums, i32 %wide_x, i32 %wide_y
  %expected = load i32, ptr %row
  %is_right = icmp eq i32 %sum, %expected
  br i1 %is_right, label %right, label %wrong
wrong:
  call void @abort()
  unreachable
right:
  ret void
}}
@sums = constant [{} x i32] [{}]",
        sums.len(),
        sums.join(", ")
    )
}

#[test]
fn the_search_is_sound_and_complete_on_memory_and_jumps() {
    let (mut kinds, mut safe) = (BTreeSet::new(), 0);
    for seed in seeds(250) {
        let mut random = Random::new(seed);
        let start = module(&mut random);
        let (_, sums) = brute_force(&program(&(start.clone() + "  ret void\n}")));
        let text = start + &ending(&sums);
        let program = program(&text);
        let (expected, _) = brute_force(&program);
        let mut options = Options::default();
        options.coverage = true;
        options.one_bug_per_place = random.one_in(2);
        options.simplify = !random.one_in(8);
        options.steps_per_call = random.pick(&[50, 1 << 15]);
        assert!(
            expected.failures.iter().all(|each| each.1 != BugKind::Fail),
            "seed {seed} {expected:?}\n{text}"
        );
        kinds.extend(expected.failures.iter().map(|failure| failure.1));
        safe += usize::from(expected.failures.is_empty());
        assert_eq!(search(&program, options), Ok(expected), "seed {seed}\n{text}");
    }
    assert!(kinds.len() >= 6 && safe > 20, "{kinds:?} {safe}");
}
