//! Each solver that the manual lists. `.ci/solvers` installs those that are not Debian's.

use crate::model::generate::Case;
use crate::model::random::{Random, seeds};
use crate::{BUG, PROVED, SAFE, finish, start};

const RANDOM_PROGRAMS: u64 = 12;
const POPULATION_COUNT: &str = include_str!("../../examples/population_count.imp");

macro_rules! solvers {
    ($($name:ident: $command:literal, $needs:literal $(, $further:ident)*;)*) => {$(
        mod $name {
            solvers!(@tests $command, $needs, decides_what_it_should, agrees_with_brute_force,
                survives_wide_products $(, $further)*);
        }
    )*};
    (@tests $command:literal, $needs:literal $(, $test:ident)*) => {$(
        #[test]
        #[ignore = $needs]
        fn $test() {
            super::$test($command);
        }
    )*};
}

solvers! {
    z3: "z3 -in", "needs z3", proves_the_example, proves_a_law_of_products;
    z3_current: "z3-current -in", "needs .ci/solvers", proves_the_example, proves_a_law_of_products;
    cvc5: "cvc5 --incremental", "needs cvc5", proves_a_law_of_products;
    cvc5_current: "cvc5-current", "needs .ci/solvers", proves_a_law_of_products;
    yices: "yices-smt2 --incremental", "needs .ci/solvers", proves_the_example, proves_a_law_of_products;
    bitwuzla: "bitwuzla", "needs .ci/solvers", proves_the_example;
    boolector: "boolector --smt2 --incremental", "needs .ci/solvers";
}

/// A solver may be slow, but must neither refuse a query nor be dropped.
#[track_caller]
fn output_of(solver: &str, options: &[&str], program: &str) -> (Option<i32>, String) {
    let (code, text) = finish(start(solver, options, program));
    let mut warnings = text.lines().filter(|line| line.starts_with("warning: the solver"));
    assert!(warnings.all(|line| line.contains("gave no answer")), "{program}\n{text}");
    assert!(!text.contains("takes over"), "{program}\n{text}");
    (code, text)
}

#[track_caller]
fn decides(solver: &str, timeout: &str, program: &str, expected: i32) {
    let (code, text) = output_of(solver, &["--timeout", timeout], program);
    assert_eq!(code, Some(expected), "{program}\n{text}");
}

fn decides_what_it_should(solver: &str) {
    let names = "assume v1 + f < div and div < Int; assert v1 + f + 1 < Int";
    let chain = "input i32 a[6]
        assume a[0] < a[1] and a[1] <= a[2] and a[2] < a[3] and a[3] <= a[4] and a[4] < a[5]
        assert a[0] < a[5]";
    let cases = [
        (SAFE, PROVED),
        (names, PROVED),
        (chain, PROVED),
        ("assert x / 7 * 7 + x % 7 == x and floormod(x, -3) <= 0", PROVED),
        ("input u64 a; input u64 b; assert (a | b) - (a & b) == a ^ b", PROVED),
        ("assume s >= 0; assert (1 << s) + x > x", PROVED),
        ("assert x + y != -100000000000000000000000 or x < 5", BUG),
        ("input i16 a; input i16 b; assert a ^ b != -300 or a & b != 1", BUG),
        ("assert x & y != 12", BUG),
    ];
    cases.into_iter().for_each(|(program, code)| decides(solver, "30", program, code));
    // No solver answers the first query, and each waits out its share of the timeout.
    let hard = "if x * x * x + y * y * y + z * z * z == 42 then fail fi; assert x + y != 7";
    decides(solver, "12", hard, BUG);
}

/// A wrong `unsat`, or a stale assertion, shows as a failing line that an exhaustive search lacks.
fn agrees_with_brute_force(solver: &str) {
    let mut exhaustive = 0;
    for seed in seeds(RANDOM_PROGRAMS) {
        let case = Case::generate(&mut Random::new(seed));
        let options = ["--keep-going", "--format", "json", "--timeout", "3"];
        let (_, text) = output_of(solver, &options, &case.text);
        if text.contains(r#""exhaustive":true"#) {
            exhaustive += 1;
            for failure in case.runs.iter().filter_map(|run| run.failure()) {
                let line = format!(r#""line":{},"#, failure.line);
                assert!(text.contains(&line), "seed {seed} lacks {line}\n{}\n{text}", case.text);
            }
        }
    }
    assert!(exhaustive > 0);
}

/// Building these circuits takes longer than a branch's share of the time.
fn survives_wide_products(solver: &str) {
    let program = "input u64 a; input u64 b; input u64 c
        if (a * b * c) ^ a == 123456789123456789123456789 then
          if (a * b) ^ c == 77777777777777777777777 then assert a ^ b <= 5 fi
        fi";
    output_of(solver, &["--timeout", "2"], program);
}

/// It takes under a second. The timeout allows for a busy machine, and not for a poor encoding.
fn proves_the_example(solver: &str) {
    decides(solver, "30", POPULATION_COUNT, PROVED);
}

/// The linear queries around it make Yices change its logic, and change it back.
fn proves_a_law_of_products(solver: &str) {
    let law = "assume a > 1 and b > 1; assert a * b > a";
    decides(solver, "30", &format!("{SAFE}; {law}; assert p + q != 1 or p - q != 2"), PROVED);
}
