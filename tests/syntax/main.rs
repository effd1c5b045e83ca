//! The language as its reference describes it: what parses, what it means, and what is refused.

mod declarations;
mod expressions;
mod inputs;
mod limits;
mod mistakes;
mod mutations;
mod statements;
mod text;

use wise::{InputValue, Outcome, ParseError, Program, Run, Witness};

#[track_caller]
fn parse(text: impl AsRef<[u8]>) -> Program {
    let shown = String::from_utf8_lossy(text.as_ref());
    Program::parse(&text).unwrap_or_else(|error| panic!("{error} in {shown:.200}"))
}

#[track_caller]
fn refusal(text: impl AsRef<[u8]>) -> ParseError {
    let shown = String::from_utf8_lossy(text.as_ref());
    Program::parse(&text).expect_err(&format!("{shown:.200} should be refused"))
}

/// Runs a program without inputs to its end, on the concrete interpreter.
#[track_caller]
fn run(text: impl AsRef<[u8]>) -> Run {
    let program = parse(text);
    let witness = Witness::from_values(&program, [] as [(&str, InputValue); 0], []).unwrap();
    let mut run = Run::new(&program, &witness).unwrap();
    run.advance(1 << 24);
    run
}

/// Each program checks itself with `assert`.
#[track_caller]
fn assert_all_complete(programs: &[&str]) {
    for text in programs {
        assert_eq!(run(text).outcome(), Outcome::Completed, "{text}");
    }
}

/// Each case is a program with `@` where its mistake starts, and a part of the error's text.
#[track_caller]
fn assert_all_refused(cases: &[(&str, &str)]) {
    for (marked, wanted) in cases {
        let (before, after) = marked.split_once('@').expect("the case marks a place");
        let error = refusal([before, after].concat());
        let line = before.split('\n').count();
        let column = before.rsplit('\n').next().unwrap().chars().count() + 1;
        assert_eq!(error.location().to_string(), format!("{line}:{column}"), "{marked}: {error}");
        assert!(error.to_string().contains(wanted), "{marked}: {error}");
    }
}
