//! The built-in solver beside Z3, on bit-level queries from searches of the C files in this folder.
//!
//! It needs clang, `z3`, and Debian's `libstb-dev` and `libqoi-dev`.

use std::collections::HashSet;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use wise::{Answer, Message, Options, Program, Search, solver_fn};

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
/// Where one has too few queries, the later ones make up the number.
const HARNESSES: [&str; 4] = ["checksums", "round_trips", "images", "qoi"];
const QUERIES: usize = 300;
/// A search ends after this many bit-level queries, or this many queries of any kind.
const ENOUGH: [usize; 2] = [1000, 20_000];
const TIME_LIMIT: Duration = Duration::from_secs(1);

struct Outcome {
    answer: Answer,
    time: Duration,
}

impl Outcome {
    fn is_decided(&self) -> bool {
        self.answer != Answer::Unknown && self.time <= TIME_LIMIT
    }
}

fn program(name: &str) -> Program {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("benches/bit_level/{name}.c"));
    let model = Path::new(SCRATCH).join("bit_level.ll");
    let mut command = Command::new(env!("CARGO_BIN_EXE_wise"));
    assert!(command.arg("--emit-model").args([&model, &source]).output().unwrap().status.success());
    Program::parse(std::fs::read(model).unwrap()).unwrap()
}

/// The distinct queries that go to a solver as bit-vectors, each with the built-in solver's outcome.
fn queries(program: &Program) -> Vec<(String, Outcome)> {
    let (mut found, mut seen) = (Vec::new(), HashSet::new());
    let counts = std::cell::Cell::new([0; 2]);
    let mut options = Options::default();
    // A try gets a 64th of this, which is about a second.
    options.max_solver_steps = 1 << 33;
    let mut search = Search::with_options(program, options).with_solver(solver_fn(|query| {
        let start = Instant::now();
        let answer = query.try_built_in();
        let outcome = Outcome { answer, time: start.elapsed() };
        let formula = query.formula();
        if formula.logic() == "QF_BV" && seen.insert(formula.to_string()) {
            found.push((formula.to_string(), outcome));
        }
        counts.set([found.len(), counts.get()[1] + 1]);
        // The verdict is of no use here, and `Unknown` would earn the query 64 times the effort.
        if answer == Answer::Unknown { Answer::Unsat } else { answer }
    }));
    let needs_more = || counts.get().iter().zip(ENOUGH).all(|(count, enough)| *count < enough);
    while needs_more() && !matches!(search.next_message(), Message::Finished | Message::MemoryLimit)
    {
    }
    drop(search);
    found
}

fn z3(formula: &str) -> Outcome {
    let script = Path::new(SCRATCH).join("bit_level.smt2");
    std::fs::write(&script, format!("(set-logic QF_BV)\n{formula}\n(check-sat)\n")).unwrap();
    let start = Instant::now();
    let output = Command::new("z3").args(["-t:1000", "-T:2"]).arg(script).output().unwrap();
    let answer = match String::from_utf8_lossy(&output.stdout).trim() {
        "sat" => Answer::Sat,
        "unsat" => Answer::Unsat,
        "unknown" | "timeout" => Answer::Unknown,
        other => panic!("Z3 says {other}"),
    };
    Outcome { answer, time: start.elapsed() }
}

fn print_row(name: &str, pairs: &[[Outcome; 2]]) {
    let decided = |side: usize| pairs.iter().filter(|pair| pair[side].is_decided()).count();
    let seconds = |side: usize| {
        pairs.iter().map(|pair| pair[side].time.min(TIME_LIMIT)).sum::<Duration>().as_secs_f64()
    };
    let both = pairs.iter().filter(|pair| pair.iter().all(Outcome::is_decided)).count();
    let (count, own, theirs) = (pairs.len(), decided(0), decided(1));
    println!(
        "| {name} | {count} | {own} | {theirs} | {both} | {:.3} | {:.3} |",
        seconds(0),
        seconds(1)
    );
}

fn main() {
    let start_up = (0..9).map(|_| z3("").time).min().unwrap();
    println!("| Harness | Queries | Built-in decides | Z3 decides | Both | Built-in, s | Z3, s |");
    println!("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    let mut pairs = Vec::new();
    for (done, name) in HARNESSES.into_iter().enumerate() {
        let (first, all) = (pairs.len(), queries(&program(name)));
        let share = (QUERIES - first) / (HARNESSES.len() - done);
        let spacing = (all.len() / share).max(1);
        for (formula, own) in all.into_iter().step_by(spacing).take(share) {
            let mut theirs = z3(&formula);
            theirs.time = theirs.time.saturating_sub(start_up);
            let disagree = own.is_decided() && theirs.is_decided() && own.answer != theirs.answer;
            assert!(!disagree, "the solvers disagree on\n{formula}");
            pairs.push([own, theirs]);
        }
        print_row(&format!("`{name}.c`"), &pairs[first..]);
    }
    print_row("All", &pairs);
}
