//! No endless loop, recursion, huge integer or hard query keeps a fair search from another path.

use std::collections::BTreeSet;

use wise::{BugKind, InputValue, Message, Options, Pace, Program, Search, Witness};

use crate::model::evaluate::Run;
use crate::model::generate::Case;
use crate::model::random::{Random, seeds};
use crate::model::setup::Setup;

/// Far more than any bug here needs.
const PATIENCE: u64 = 100_000_000;

/// Each takes all the time that it is given. None fails.
const HOGS: [&str; 8] = [
    "while true do skip od",
    "n = 0; while true do n = u32(n * 5 + 1) od",
    "n = 0; while true do n = n + spin(50) od",
    "n = spin(-1)",
    "n = 1 << 20000; while true do m = n * n od",
    "while any() != 0 do skip od; while true do skip od",
    "n = 0; while true do if any() > n then n = n + 1 fi od",
    "while true do assert cube(any()) + cube(any()) + cube(any()) != 33 od",
];
/// The paper's order is breadth first, so the hogs from here on would take exponential time.
const FORKING_HOGS: usize = 5;
const PROCEDURES: &str = "proc cube(n) begin return n * n * n end \
    proc spin(n) begin if n != 0 then return spin(n - 1) + 1 fi end ";

/// The program behind a branch to `hog`, with each statement on its old line.
fn beside(hog: &str, guard: &str, case: &Case) -> Program {
    let first = case.source.prelude.iter().chain(&case.source.main).next().unwrap().line;
    let mut lines: Vec<String> = case.text.lines().map(String::from).collect();
    lines[first as usize - 1].insert_str(0, &format!("if {guard} then {hog}; assume false fi; "));
    Program::parse(format!("{PROCEDURES}{}", lines.join("\n"))).unwrap()
}

/// Any input of the program, with `hog` set to `value`.
fn seed_with(value: i32, program: &Program) -> Witness {
    let zeros = program.inputs().map(|input| {
        let value = match input.shape() {
            wise::Shape::Scalar if input.name() == "hog" => InputValue::Scalar(value.into()),
            wise::Shape::Scalar => InputValue::Scalar(0.into()),
            wise::Shape::Array(length) => InputValue::Array(vec![0.into(); length as usize]),
            _ => InputValue::Array(Vec::new()),
        };
        (input.name(), value)
    });
    Witness::from_values(program, zeros, []).unwrap()
}

/// Searches until each place is reported, and returns those that patience leaves.
fn unfound(
    mut search: Search,
    mut places: BTreeSet<(u32, BugKind)>,
    mut next_seed: impl FnMut() -> Option<Witness>,
) -> BTreeSet<(u32, BugKind)> {
    while !places.is_empty() && search.statistics().steps < PATIENCE {
        next_seed().into_iter().for_each(|seed| search.add_seed(seed));
        match search.next_message() {
            Message::BugFound(bug) => drop(places.remove(&(bug.location().line, bug.kind()))),
            Message::Finished | Message::MemoryLimit => break,
            _ => {}
        }
    }
    places
}

/// At this seed, the host sends the search down an endless fork again with every call.
const ENDLESS_SEEDS: u64 = 1062;

#[test]
fn fair_completeness() {
    let mut with_bugs = 0;
    for seed in seeds(120).chain([ENDLESS_SEEDS]) {
        let mut random = Random::new(seed);
        let case = Case::generate(&mut random);
        let alone = Setup::plain().run(&Program::parse(&case.text).unwrap());
        if alone.statistics.steps > 50_000 {
            assert_ne!(seed, ENDLESS_SEEDS);
            continue;
        }
        let hog = seed as usize % HOGS.len();
        let (guard, value) = random.pick(&[("hog == 0", 0), ("hog != 0", 1)]);
        let program = beside(HOGS[hog], guard, &case);
        let mut options = Options::default();
        if hog < FORKING_HOGS && random.one_in(3) {
            options.pace = Pace::Paper;
        }
        (options.skip_repeated_states, options.tests) = (random.one_in(2), random.one_in(4));
        options.steps_per_call = random.pick(&[1 << 15, 500]);
        let failures = case.runs.iter().filter_map(Run::failure);
        let places: BTreeSet<_> = failures.map(|failure| (failure.line, failure.kind)).collect();
        with_bugs += usize::from(!places.is_empty());
        // Even a host that keeps sending the search back to the hog starves nothing.
        let (is_seeded, mut count) = (random.one_in(12), random.pick(&[1, usize::MAX]));
        assert!(seed != ENDLESS_SEEDS || is_seeded && count == usize::MAX);
        let hog_seed = || {
            count = count.checked_sub(1).filter(|_| is_seeded)?;
            Some(seed_with(value, &program))
        };
        let missed = unfound(Search::with_options(&program, options.clone()), places, hog_seed);
        assert!(missed.is_empty(), "seed {seed} misses {missed:?}: {options:?}\n{}", case.text);
    }
    assert!(with_bugs > seeds(120).count() / 3, "{with_bugs}");
}

#[test]
fn a_bug_behind_much_work_is_found_beside_each_hog() {
    let works = [
        "k = 0; while k < 30000 do k = u32(k + 1) od",
        "k = 0; while any() != 0 do k = k + 1 od; assume k == 6",
        "k = spin(3000)",
    ];
    for (hog, work) in HOGS.iter().flat_map(|hog| works.map(|work| (hog, work))) {
        let text = format!("{PROCEDURES} if hog == 0 then {hog}; assume false fi; {work}\nfail");
        let search = Search::new(&Program::parse(&text).unwrap());
        assert!(unfound(search, [(2, BugKind::Fail)].into(), || None).is_empty(), "{text}");
    }
}

#[test]
fn a_branch_off_a_seed_is_taken_however_many_seeds_follow() {
    let program = Program::parse(format!("if hog == 0 then {} fi\nfail", HOGS[0])).unwrap();
    let seed = || Some(seed_with(0, &program));
    assert!(unfound(Search::new(&program), [(2, BugKind::Fail)].into(), seed).is_empty());
}
