//! Holds the paper's pace to the finder that is extracted from the proofs, message by message.
//!
//! The protocol is at the top of `proofs/oracle/oracle.ml`.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use wise::{Bug, Message, Options, Pace, ParseOptions, Program, Search};

use crate::model::evaluate::Values;
use crate::model::random::{Random, seeds};
use crate::model::report::{read_path, read_term, truth, value};
use crate::model::syntax::{COMPARISONS, Cond, Expr, Kind, Source, Stmt};
use crate::model::syntax::{assign, binary, compare, number, variable};

const STATES: u64 = 120;
const VARIABLES: [&str; 3] = ["x", "y", "z"];
/// The assumption keeps each input within this distance of zero. The samples go one further.
const REACH: i64 = 2;

fn expression(random: &mut Random, depth: usize) -> Expr {
    match random.below(if depth == 0 { 3 } else { 8 }) {
        0 if random.one_in(20) => number(1u128 << (62 + random.below(3))),
        0 => number(random.between(-3, 4)),
        1..4 => variable(random.pick(&VARIABLES)),
        4 => Expr::Unary("-", expression(random, depth - 1).into()),
        _ => {
            let operator = random.pick(&["+", "-"]);
            binary(expression(random, depth - 1), operator, expression(random, depth - 1))
        }
    }
}

fn condition(random: &mut Random, depth: usize) -> Cond {
    match random.below(if depth == 0 { 9 } else { 14 }) {
        0 => Cond::Constant(random.one_in(2)),
        1..9 => compare(expression(random, 1), random.pick(&COMPARISONS), expression(random, 1)),
        9 => Cond::Not(condition(random, depth - 1).into()),
        10 | 11 => condition(random, depth - 1).and(condition(random, depth - 1)),
        _ => condition(random, depth - 1).or(condition(random, depth - 1)),
    }
}

fn block(random: &mut Random, depth: usize) -> Vec<Stmt> {
    let count = random.below(3) + depth;
    let statement = |_| match random.below(if depth == 0 { 9 } else { 15 }) {
        0 if depth < 2 => random.pick(&[Kind::Skip, Kind::Fail]).into(),
        1 | 2 => Kind::Assert(condition(random, 2)).into(),
        3 => Kind::Assume(condition(random, 2)).into(),
        0..9 => assign(random.pick(&VARIABLES), expression(random, 2)),
        9..13 => Kind::If(condition(random, 2), block(random, depth - 1), block(random, depth - 1))
            .into(),
        _ => Kind::While(condition(random, 1), block(random, depth - 1)).into(),
    };
    (0..count).map(statement).collect()
}

fn expression_form(expression: &Expr) -> String {
    match expression {
        Expr::Unary(operator, a) => format!("({operator} {})", expression_form(a)),
        Expr::Binary(operator, a, b) => {
            format!("({operator} {} {})", expression_form(a), expression_form(b))
        }
        leaf => leaf.to_string(),
    }
}

fn condition_form(condition: &Cond) -> String {
    match condition {
        Cond::Constant(value) => value.to_string(),
        Cond::Compare(comparison, a, b) => {
            format!("({comparison} {} {})", expression_form(a), expression_form(b))
        }
        Cond::Not(a) => format!("(not {})", condition_form(a)),
        Cond::And(a, b) => format!("(and {} {})", condition_form(a), condition_form(b)),
        Cond::Or(a, b) => format!("(or {} {})", condition_form(a), condition_form(b)),
    }
}

fn block_form(block: &[Stmt]) -> String {
    let forms = block.iter().map(|statement| match &statement.kind {
        Kind::Skip => " skip".into(),
        Kind::Fail => " fail".into(),
        Kind::Assign(name, value) => format!(" (= {name} {})", expression_form(value)),
        Kind::Assert(holds) => format!(" (if {} skip fail)", condition_form(holds)),
        Kind::Assume(holds) => format!(" (assume {})", condition_form(holds)),
        Kind::If(holds, yes, no) => {
            format!(" (if {} {} {})", condition_form(holds), block_form(yes), block_form(no))
        }
        Kind::While(holds, body) => {
            format!(" (while {} {})", condition_form(holds), block_form(body))
        }
        other => panic!("{other:?} is not in the core language"),
    });
    format!("(seq{})", forms.collect::<String>())
}

fn samples() -> Vec<[i64; 3]> {
    let values = || -REACH..=REACH + 1;
    values().flat_map(|x| values().flat_map(move |y| values().map(move |z| [x, y, z]))).collect()
}

/// A bug as the oracle prints it, without the stores of the samples that are off its path.
fn bug_line(bug: &Bug) -> String {
    let path = read_path(bug.path()).unwrap();
    let term_of = |name| read_term(bug.store().find(|entry| entry.0 == name)?.1);
    let store = VARIABLES.map(|name| term_of(name).unwrap());
    let rows = samples().into_iter().map(|sample| {
        let scalars = VARIABLES.map(String::from).into_iter().zip(sample.map(From::from)).collect();
        let inputs = Values { scalars, ..Values::default() };
        let [x, y, z] = store.each_ref().map(|term| value(term, &inputs).unwrap());
        if truth(&path, &inputs).unwrap() { format!(" true,{x},{y},{z}") } else { " false".into() }
    });
    format!("bug{}", rows.collect::<String>())
}

/// A line of the oracle in the same form. A bug that no sample reaches is infeasible.
fn comparable(line: String) -> String {
    let words = line.split(' ').map(|row| if row.starts_with("false") { "false" } else { row });
    let is_infeasible = line.starts_with("bug") && !line.contains("true");
    if is_infeasible { "pending".into() } else { words.collect::<Vec<_>>().join(" ") }
}

/// The message at each of the first [`STATES`] positions.
fn stream(mut search: Search) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    while lines.len() <= STATES as usize {
        let (message, states) = (search.next_message(), search.statistics().states as usize);
        assert!(states <= lines.len() + 1, "one call took several states");
        lines.resize(states, "pending".into());
        match message {
            Message::Pending => {}
            Message::BugFound(bug) => lines[states - 1] = bug_line(&bug),
            Message::Finished => lines.resize(STATES as usize + 1, "finished".into()),
            other => panic!("{other:?}"),
        }
    }
    lines.truncate(STATES as usize);
    lines
}

#[test]
#[ignore = "needs the Coq oracle"]
fn the_stream_is_that_of_the_proved_finder() {
    let mut oracle = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/target/proofs/oracle"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect(".ci/proofs builds the oracle");
    let mut requests = oracle.stdin.take().unwrap();
    let mut replies = BufReader::new(oracle.stdout.take().unwrap()).lines().map(Result::unwrap);
    let sample_forms: String =
        samples().iter().map(|[x, y, z]| format!(" ({x} {y} {z})")).collect();
    let (mut bugs, mut finished) = (0, 0);
    for seed in seeds(1000) {
        let random = &mut Random::new(seed);
        let mut source = Source { main: block(random, 2), ..Source::default() };
        let text = source.print();
        let bounds = VARIABLES.map(|name| {
            let at_least = compare(variable(name), ">=", number(-REACH));
            at_least.and(compare(variable(name), "<=", number(REACH)))
        });
        let extra = if random.one_in(3) { condition(random, 1) } else { Cond::Constant(true) };
        let assumption = bounds.into_iter().fold(extra, Cond::and);
        let mut parse_options = ParseOptions::default();
        parse_options.assumptions.push(assumption.to_string());
        let program = Program::parse_with(&text, &parse_options).unwrap();
        for (depth_first, prune) in [(false, false), (false, true), (true, false), (true, true)] {
            let mut options = Options::default();
            (options.pace, options.depth_first) = (Pace::Paper, depth_first);
            (options.prune_early, options.simplify) = (prune, !random.one_in(3));
            options.steps_per_call = random.pick(&[1 << 15, 1]);
            let request = format!(
                "(states {STATES}) (depth-first {depth_first}) (prune {prune}) (variables x y z) \
                 (samples{sample_forms}) (path {}) (program {})\n",
                condition_form(&assumption),
                block_form(&source.main)
            );
            requests.write_all(request.as_bytes()).unwrap();
            let expected: Vec<_> =
                replies.by_ref().take_while(|line| line != "end").map(comparable).collect();
            let actual = stream(Search::with_options(&program, options.clone()));
            if let Some(index) = (0..actual.len()).find(|&at| actual.get(at) != expected.get(at)) {
                let (position, actual, expected) = (index + 1, &actual[index], expected.get(index));
                panic!(
                    "seed {seed}, position {position}: {actual}, not {expected:?}\n\
                     {options:?}\nassuming {assumption}\n{text}"
                );
            }
            bugs += actual.iter().filter(|line| line.starts_with("bug")).count();
            finished += usize::from(actual.last().is_some_and(|line| line == "finished"));
        }
    }
    println!("{bugs} bugs compared, {finished} streams finished");
    assert!(bugs > 1000 && finished > 1000);
    drop(requests);
    assert!(oracle.wait().unwrap().success());
}
