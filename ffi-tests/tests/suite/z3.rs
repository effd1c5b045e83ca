//! The examples that use Z3, on programs whose verdicts hang on their translation of each operator.

use std::process::Command;

use crate::toolchain::{Build, Output};

/// Each of these holds for all `a` and `b` in the ranges that the test gives, in both theories.
const LAWS: &[&str] = &[
    "a / b * b + a % b == a and (a % b == 0 or (a % b < 0 and a < 0) or (a % b > 0 and a > 0))",
    "floordiv(a, b) * b + floormod(a, b) == a and floormod(a, b) * b >= 0",
    "(a ^ b) + 2 * (a & b) == a + b and (a | b) - (a & b) == a ^ b",
    "(a << (b & 3)) >> (b & 3) == a and i8(a * 4097) == a",
];

const CASES: &[(&str, &str)] = &[
    ("assert x + y != 100000000000000000000000 or x > -5", "bug"),
    ("input u32 k; assert u32(k * 2654435761) != 305419896", "bug"),
    ("assume s >= 0; assert (1 << s) + x > x", "safe"),
    ("assert x & y != 12", "bug"),
    // Constraints that one path pushed must not stay for the next.
    ("if x < y then if y < z then assert x < z fi else if y < z then assert x < z fi fi", "bug"),
];

fn decides_the_cases(source: &'static str) -> impl Fn(&str, &str) {
    let executable = Build::new(source).flags(&["-lz3"]).compile();
    let expect = move |program: &str, verdict: &str| {
        let output = Output::of(Command::new(&executable).arg(program));
        assert_eq!(output.0.lines().next(), Some(&*format!("verdict: {verdict}")), "{program}");
    };
    let bounds = "assume -6 < a and a < 6 and -4 < b and b < 4 and b != 0";
    for law in LAWS {
        // The unbounded `n` keeps a query in integers.
        for (link, wrong) in [("true", "a == -5 and b == -3"), ("n > a + b", "n + a == -9")] {
            expect(&format!("{bounds} and {link}; assert {law}"), "safe");
            expect(&format!("{bounds} and {link}; assert not ({law} and {wrong})"), "bug");
        }
    }
    CASES.iter().for_each(|(program, verdict)| expect(program, verdict));
    expect
}

#[test]
#[ignore = "needs z3"]
fn from_the_text_within_a_time_limit() {
    let expect = decides_the_cases("c-examples/z3_text.c");
    expect("assert x * x * x + y * y * y + z * z * z != 42", "unknown");
}

#[test]
#[ignore = "needs z3"]
fn after_the_built_in_solver() {
    let expect = decides_the_cases("c-examples/z3_fallback.c");
    expect(include_str!("../../../examples/population_count.imp"), "safe");
}

#[test]
#[ignore = "needs z3"]
fn from_the_terms_even_when_old_ones_are_forgotten() {
    let expect = decides_the_cases("c-examples/z3_terms.c");
    let rounds = "i = 0; while i < 6000 do assert x + y != i or x - y != i + 1; i = i + 1 od";
    expect(rounds, "safe");
    expect(&format!("{rounds}; assert x + y != 9"), "bug");
}
