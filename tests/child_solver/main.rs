//! `wise --solver`, with real solvers and with shell scripts that misbehave.
#![cfg(unix)]

mod mocks;
#[path = "../model/mod.rs"]
mod model;
mod real;

use std::io::Write;
use std::process::{Child, Command, Stdio};

/// Only a solver can tell that this is safe.
const SAFE: &str = "if x < y and y < z and z < x then fail fi";
const BUGGY: &str = "if x + y == 5 and x - y == 1 then fail fi";

/// The exit codes.
const PROVED: i32 = 0;
const BUG: i32 = 1;
const USAGE: i32 = 2;
const UNKNOWN: i32 = 3;

fn start(solver: &str, options: &[&str], program: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wise"));
    command.args(["--solver", solver]).args(options).arg("-");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A usage error may end the command before it reads.
    let _ = child.stdin.take().unwrap().write_all(program.as_bytes());
    child
}

/// The exit code, and all that was printed.
fn finish(wise: Child) -> (Option<i32>, String) {
    let output = wise.wait_with_output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

/// Checks the exit code and a part of the output, and returns all that was printed.
#[track_caller]
fn expect(wise: Child, code: i32, message: &str) -> String {
    let (actual, text) = finish(wise);
    assert_eq!(actual, Some(code), "{text}");
    assert!(text.contains(message), "expected {message:?} in:\n{text}");
    text
}
