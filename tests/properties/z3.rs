//! Holds the built-in solver to Z3 on unbounded linear problems, where brute force cannot go.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use wise::{Program, Search, Verdict};

use crate::model::random::{Random, seeds};

/// `WISE_TEST_SCALE=10` makes it a thousand.
const PROBLEMS: u64 = 100;
const MAX_STEPS: u64 = 1 << 32;

/// A condition in IMP, and in SMT-LIB.
type Twins = (String, String);

fn smt_number(number: i64) -> String {
    if number < 0 { format!("(- {})", -number) } else { number.to_string() }
}

fn join(word: &str, parts: impl IntoIterator<Item = Twins>) -> Twins {
    let (imp, smt): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    (format!("({})", imp.join(&format!(" {word} "))), format!("({word} {})", smt.join(" ")))
}

fn constraint(random: &mut Random, variables: usize, most: i64) -> Twins {
    let (mut imp, mut smt) = (String::from("0"), String::from("(+ 0 0"));
    let dense = random.below(variables);
    for index in 0..variables {
        if index == dense || !random.one_in(4) {
            let factor = random.between(-most, most);
            imp += &format!(" + {factor} * x{index}");
            smt += &format!(" (* {} x{index})", smt_number(factor));
        }
    }
    let bounded = |comparison: &str, spelling: &str, bound: i64| {
        (
            format!("{imp} {comparison} {bound}"),
            format!("({spelling} {smt}) {})", smt_number(bound)),
        )
    };
    let bound = random.between(-3 * most, 3 * most);
    match random.below(10) {
        0 | 1 => bounded("==", "=", bound),
        2 => bounded("!=", "distinct", bound),
        3 | 4 => bounded("<", "<", bound),
        5 => bounded(">=", ">=", bound),
        _ => {
            let high = bound + random.between(0, most / 2);
            join("and", [bounded(">=", ">=", bound), bounded("<=", "<=", high)])
        }
    }
}

fn problem(random: &mut Random) -> Twins {
    let (variables, most) = (2 + random.below(5), random.pick(&[5, 20, 100, 100]));
    let count = 2 + random.below(variables + 2);
    let clause = |_| match random.pick(&[1, 1, 1, 2, 3]) {
        1 => constraint(random, variables, most),
        cases => join("or", (0..cases).map(|_| constraint(random, variables, most))),
    };
    join("and", (0..count).map(clause))
}

/// `None` if it gives up.
fn z3_says_sat(formula: &str) -> Option<bool> {
    let mut z3 = Command::new("z3")
        .args(["-in", "-t:1000", "-T:5"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("z3 is installed");
    let declarations: String =
        (0..6).map(|index| format!("(declare-const x{index} Int)")).collect();
    let script = format!("(set-logic QF_LIA){declarations}(assert {formula})(check-sat)\n");
    z3.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    match String::from_utf8(z3.wait_with_output().unwrap().stdout).unwrap().trim() {
        "sat" => Some(true),
        "unsat" => Some(false),
        "unknown" | "timeout" => None,
        other => panic!("z3 answers {other} to {script}"),
    }
}

#[test]
#[ignore = "needs z3"]
fn unbounded_linear_problems_get_the_answer_of_z3() {
    let (mut sat, mut unsat, mut beyond_z3, mut costs) = (0, 0, 0, Vec::new());
    for seed in seeds(PROBLEMS) {
        let (imp, smt) = problem(&mut Random::new(seed));
        let start = Instant::now();
        let mut search = Search::new(&Program::parse(format!("if {imp} then fail fi")).unwrap());
        while search.verdict() == Verdict::Unknown && search.next().is_some() {
            assert!(search.statistics().steps < MAX_STEPS, "seed {seed} takes too long: {imp}");
        }
        costs.push((start.elapsed(), search.statistics().steps, seed));
        assert_ne!(search.verdict(), Verdict::Unknown, "seed {seed}: {imp}");
        let (is_sat, expected) = (search.verdict() == Verdict::Bug, z3_says_sat(&smt));
        assert_ne!(expected, Some(!is_sat), "seed {seed}: {imp}");
        *if is_sat { &mut sat } else { &mut unsat } += 1;
        beyond_z3 += usize::from(expected.is_none());
    }
    costs.sort();
    println!("{sat} sat and {unsat} unsat, of which z3 gave up on {beyond_z3}");
    println!("time, steps and seed of the median: {:?}", costs[costs.len() / 2]);
    println!("and of the slowest: {:?}", &costs[costs.len() - 3..]);
    assert!(sat.min(unsat) > costs.len() / 5 && beyond_z3 < costs.len() / 2);
}
