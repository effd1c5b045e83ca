//! A read of a large input makes a term for the cell that it reads alone. A small input has one for each
//! cell, and brute force vouches for that form in the other tests.

use std::collections::BTreeSet;

use wise::{Message, Options, Program, Search, Verdict};

use crate::model::random::{Random, seeds};

/// Only the first cells are ever touched, so the length cannot matter.
fn accesses(random: &mut Random) -> String {
    let index = |random: &mut Random| {
        random.pick(&["p", "q", "p + 1", "p + q", "0", "1", "3", "d[p] & 3", "d[2] & 1"])
    };
    let statement = |random: &mut Random| {
        let (first, second, number) = (index(random), index(random), random.below(3));
        match random.below(6) {
            0 => format!("d[{first}] = {number}"),
            1 => format!("d[{first}] = d[{second}]"),
            2 => format!("assume d[{first}] == {number}"),
            3 => format!("if d[{first}] != d[{second}] then assert {first} != {second} fi"),
            4 => format!("if p == {number} then assert d[{first}] == d[{second}] fi"),
            _ => format!("assert d[{first}] <= d[{second}] + {number}"),
        }
    };
    (0..3 + random.below(5)).map(|_| statement(random) + "\n").collect()
}

fn failing_lines(length: usize, body: &str) -> (BTreeSet<u32>, Verdict) {
    let text =
        format!("input u8 p; input u8 q; input u8 d[{length}]; assume p < 3 and q < 3\n{body}");
    let mut options = Options::default();
    options.one_bug_per_place = true;
    let mut search = Search::with_options(&Program::parse(&text).unwrap(), options);
    let lines = search.by_ref().filter_map(|message| match message {
        Message::BugFound(bug) => Some(bug.location().line),
        _ => None,
    });
    let lines = lines.collect();
    assert!(search.is_exhaustive(), "{text}");
    (lines, search.verdict())
}

#[test]
fn a_large_input_fails_where_a_small_one_does() {
    for seed in seeds(200) {
        let body = accesses(&mut Random::new(seed));
        assert_eq!(failing_lines(5000, &body), failing_lines(8, &body), "\n{body}");
    }
}
