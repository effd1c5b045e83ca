//! The findings of the paper's evaluation, on our own versions of its three programs.

use wise::{BugKind, Message, Options, Pace, ParseOptions, Program, Search, Verdict};

/// Each program, with a finite range of its inputs.
const STUDIES: [(&str, &str); 3] =
    [("factorial", "n < 7"), ("isqrt", "x < 50"), ("gcd", "a < 12 and b < 12")];
const PACES: [Pace; 2] = [Pace::Fast, Pace::Paper];

fn each_at_each_pace() -> impl Iterator<Item = ((&'static str, &'static str), Pace)> {
    STUDIES.into_iter().flat_map(|study| PACES.map(|pace| (study, pace)))
}

fn search(name: &str, assumption: &str, pace: Pace, depth_first: bool) -> Search {
    let path = format!("{}/examples/{name}.imp", env!("CARGO_MANIFEST_DIR"));
    let mut parse_options = ParseOptions::default();
    parse_options.assumptions.push(assumption.into());
    let program = Program::parse_with(std::fs::read(path).unwrap(), &parse_options).unwrap();
    let mut options = Options::default();
    (options.pace, options.depth_first, options.steps_per_call) = (pace, depth_first, 100);
    Search::with_options(&program, options)
}

/// Looks at the start of a stream that may be endless.
fn first_bug(search: &mut Search) -> Option<BugKind> {
    search.take(10_000).find_map(|message| match message {
        Message::BugFound(bug) => Some(bug.kind()),
        _ => None,
    })
}

#[test]
fn each_bug_is_found() {
    for ((name, _), pace) in each_at_each_pace() {
        let mut search = search(&format!("{name}_buggy"), "true", pace, false);
        assert_eq!(first_bug(&mut search), Some(BugKind::Assertion), "{name}, {pace:?}");
    }
}

#[test]
fn no_bug_is_reported_in_a_correct_program() {
    for ((name, _), pace) in each_at_each_pace() {
        let mut search = search(&format!("{name}_correct"), "true", pace, false);
        assert_eq!(first_bug(&mut search), None, "{name}, {pace:?}");
    }
}

#[test]
fn each_correct_program_is_safe_on_a_finite_range() {
    for ((name, range), pace) in each_at_each_pace() {
        let mut search = search(&format!("{name}_correct"), range, pace, false);
        assert_eq!(search.by_ref().last(), Some(Message::Finished));
        assert_eq!(search.verdict(), Verdict::Safe, "{name}, {pace:?}");
    }
}

#[test]
fn depth_first_search_misses_the_factorial_bug() {
    for pace in PACES {
        let mut search = search("factorial_buggy", "true", pace, true);
        assert_eq!(first_bug(&mut search), None, "{pace:?}");
        assert_eq!((search.verdict(), search.statistics().paths), (Verdict::Unknown, 0));
    }
}
