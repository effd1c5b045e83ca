//! However a search is divided, each input is in some part of it.

use std::collections::BTreeSet;

use wise::{Message, Program, Search, Shard, Verdict, solver_fn};

use crate::model::evaluate::{Ending, Run};
use crate::model::generate::Case;
use crate::model::random::{Random, seeds};
use crate::model::report::{read_path, truth};
use crate::model::setup::{Oracle, Setup};
use crate::model::syntax::Kind;

/// Shards that together are the whole, of which some are split further.
fn division(random: &mut Random) -> Vec<Vec<Shard>> {
    let shares = |count: usize| {
        (1..=count as u32).map(move |number| Shard::new(number, count as u32).unwrap())
    };
    let mut shards = Vec::new();
    for share in shares(random.pick(&[2, 2, 3, 5])) {
        match random.one_in(4) {
            true => shards.extend(shares(2).map(|part| vec![share, part])),
            false => shards.push(vec![share]),
        }
    }
    shards
}

/// With a `fail` at its end, every path of the program is reported, and so shows which inputs a shard has.
#[test]
fn each_input_is_in_one_shard_whatever_the_solvers_answer() {
    let mut checked = 0;
    for seed in seeds(120) {
        let mut random = Random::new(seed);
        let Case { mut source, candidates, .. } = Case::branching(&mut random);
        source.main.push(Kind::Fail.into());
        let Some(case) = Case::new(source, candidates) else { continue };
        let (program, mut paths) = (Program::parse(&case.text).unwrap(), Vec::new());
        let mut is_readable = true;
        for shards in division(&mut random) {
            let mut setup =
                Setup { options: Setup::plain().options, ..Setup::generate(&mut random) };
            setup.options.shards = shards;
            setup.options.steps_per_call = random.pick(&[50, 1 << 15]);
            let outcome = setup.run(&program);
            is_readable &= outcome.is_finished;
            for (_, message) in &outcome.messages {
                let path = match message {
                    Message::BugFound(bug) => read_path(bug.path()),
                    Message::Undecided(open) => read_path(open.path()),
                    _ => continue,
                };
                is_readable &= path.is_some();
                paths.extend(path);
            }
        }
        checked += usize::from(is_readable);
        for run in case.runs.iter().filter(|run| is_readable && run.failure().is_some()) {
            let owners = paths.iter().filter(|path| truth(path, &run.inputs) == Some(true)).count();
            assert_eq!(owners, 1, "seed {seed}: {run:?}\n{}", case.text);
        }
    }
    assert!(checked >= seeds(120).count() / 2, "{checked}");
}

fn failing_lines(case: &Case) -> BTreeSet<u32> {
    case.runs.iter().filter_map(Run::failure).map(|failure| failure.line).collect()
}

fn line_of(message: &Message) -> Option<u32> {
    if let Message::BugFound(bug) = message { Some(bug.location().line) } else { None }
}

#[test]
fn shards_that_merge_find_every_failing_place() {
    let mut checked = 0;
    for seed in seeds(12) {
        let mut random = Random::new(seed);
        let Some(case) = crate::merging::behind_gate(&Case::branching(&mut random), false) else {
            continue;
        };
        let (program, mut lines, mut is_exhaustive) =
            (Program::parse(&case.text).unwrap(), BTreeSet::new(), true);
        for number in 1..=2 {
            let mut setup = Setup { patience: 60_000_000, ..Setup::plain() };
            setup.options.one_bug_per_place = true;
            setup.options.shards = vec![Shard::new(number, 2).unwrap()];
            setup.oracle = if random.one_in(6) { Oracle::YesOrNo } else { Oracle::BuiltIn };
            let outcome = setup.run(&program);
            is_exhaustive &= outcome.is_exhaustive;
            lines.extend(outcome.messages.iter().filter_map(|(_, message)| line_of(message)));
        }
        checked += usize::from(is_exhaustive);
        assert!(!is_exhaustive || lines == failing_lines(&case), "seed {seed}\n{}", case.text);
    }
    assert!(checked >= seeds(12).count() / 2, "{checked}");
}

/// Only merging gets through the count, and just one input fails.
#[test]
fn a_shard_merges_across_its_roots_and_reports_only_its_own_bug() {
    let text = "input u8 d[24]; count = 0; i = 0
        while i < 24 do if d[i] == 44 then count = count + 1 fi; i = i + 1 od
        assert count < 24";
    let mut bugs = Vec::new();
    for number in 1..=3 {
        let mut setup = Setup { patience: 60_000_000, ..Setup::plain() };
        setup.options.one_bug_per_place = true;
        setup.options.shards = vec![Shard::new(number, 3).unwrap()];
        let outcome = setup.run(&Program::parse(text).unwrap());
        assert!(outcome.is_exhaustive, "shard {number}");
        bugs.push(outcome.messages.iter().filter_map(|(_, message)| line_of(message)).count());
    }
    bugs.sort();
    assert_eq!(bugs, [0, 0, 1]);
}

/// The parts take turns at random, and split as soon as they can.
#[test]
fn split_searches_come_to_the_verdict_of_the_whole() {
    let mut splits = 0;
    for seed in seeds(25) {
        let mut random = Random::new(seed);
        let Some(case) = crate::steering::behind_count(&Case::generate(&mut random)) else {
            continue;
        };
        let mut options = Setup::plain().options;
        (options.one_bug_per_place, options.skip_repeated_states) =
            (random.one_in(2), random.one_in(2));
        options.depth_first = random.one_in(4);
        let mut running = vec![Search::with_options(&Program::parse(&case.text).unwrap(), options)];
        let (mut finished, mut lines) = (Vec::new(), BTreeSet::new());
        while !running.is_empty() {
            let turn = random.below(running.len());
            match running[turn].next_message() {
                Message::Finished => finished.push(running.swap_remove(turn)),
                message => {
                    lines.extend(line_of(&message));
                    let may_split = running.len() + finished.len() < 6;
                    let Some(mut part) = may_split.then(|| running[turn].split()).flatten() else {
                        continue;
                    };
                    if let Some(last) = finished.pop_if(|_| random.one_in(2)) {
                        assert!(part.join(last), "seed {seed}");
                    }
                    running.push(part);
                }
            }
        }
        let mut whole = finished.swap_remove(random.below(finished.len()));
        for part in finished {
            assert!(!whole.is_exhaustive() && whole.join(part), "seed {seed}");
            splits += 1;
        }
        let expected = match case.runs.iter().any(|run| run.ending == Ending::Completed) {
            _ if !lines.is_empty() => Verdict::Bug,
            true => Verdict::Safe,
            false => Verdict::Vacuous,
        };
        assert_eq!(
            (whole.verdict(), lines),
            (expected, failing_lines(&case)),
            "seed {seed}\n{}",
            case.text
        );
    }
    assert!(splits > seeds(25).count(), "{splits}");
}

/// Two threads, of which each joins the search that it has finished to its next. Gives the failing lines.
fn on_two_threads(text: &str, options: &wise::Options) -> (Verdict, BTreeSet<u32>) {
    let mut searches = vec![Search::with_options(&Program::parse(text).unwrap(), options.clone())];
    let (mut idle, mut lines) = (None, BTreeSet::new());
    for turn in 0..200_000 {
        let (turn, is_alone) = (turn % searches.len(), searches.len() == 1);
        let message = searches[turn].next_message();
        lines.extend(line_of(&message));
        if message == Message::Finished && is_alone {
            break;
        } else if message == Message::Finished {
            idle = Some(searches.remove(turn));
        } else if let Some(mut part) = is_alone.then(|| searches[0].split()).flatten() {
            idle.take().into_iter().for_each(|last| assert!(part.join(last)));
            searches.push(part);
        }
    }
    idle.into_iter().for_each(|last| assert!(searches[0].join(last)));
    (searches[0].verdict(), lines)
}

/// A moved path runs again from the start, where it differs from others only in draws that are yet to come.
#[test]
fn a_moved_path_is_no_repeat_of_another() {
    const DRAWS: u32 = 13;
    let mut options = wise::Options::default();
    (options.skip_repeated_states, options.simplify) = (true, false);
    let mut text = format!(
        "assume a < b and b < c; assert a < c; sum = 0; i = 0
         while i < {DRAWS} do if any() > 0 then sum = 2 * sum + 1 else sum = 2 * sum fi; i = i + 1 od\n"
    );
    let failing: BTreeSet<u32> = (3..35).collect();
    failing
        .iter()
        .for_each(|line| text += &format!("assert sum != {}\n", line * 1277 % (1 << DRAWS)));
    assert_eq!(on_two_threads(&text, &options), (Verdict::Bug, failing));
}

/// A host keeps one stack and one cache of terms for each search, and starts both empty.
#[test]
fn a_part_that_takes_over_from_a_finished_search_shares_no_query_with_it() {
    let text = "input u8 d[10]; i = 1; assume d[0] + d[1] < 400
        while i < 10 do if d[i] + d[i - 1] < 200 + i then skip fi; i = i + 1 od";
    let (mut earlier_ids, mut first_query) = (0..0, None);
    let mut search = Search::new(&Program::parse(text).unwrap()).with_solver(solver_fn(|query| {
        query.shared_constraints();
        earlier_ids = query.formula().term_ids();
        query.try_built_in()
    }));
    let mut part = loop {
        assert_eq!(search.next_message(), Message::Pending);
        if let Some(part) = search.split() {
            break part;
        }
    };
    search.by_ref().for_each(drop);
    assert!(part.join(search));
    let mut part = part.with_solver(solver_fn(|query| {
        first_query.get_or_insert((query.shared_constraints(), query.formula().term_ids()));
        query.try_built_in()
    }));
    part.by_ref().for_each(drop);
    assert_eq!(part.verdict(), Verdict::Safe);
    let (shared, ids) = first_query.unwrap();
    assert!(shared == 0 && ids.end < earlier_ids.end, "{shared} {ids:?} {earlier_ids:?}");
}

/// Whichever member is left with the endless path, some member goes on to prove it.
#[test]
fn a_family_proves_what_one_search_does() {
    for condition in ["n > 5", "n <= 5"] {
        let text = format!(
            "input u8 d[12]; sum = 0; i = 0
             if {condition} then while i < 12 do if d[i] > 9 then sum = sum + d[i] fi; i = i + 1 od
             else while any() > 0 do i = i + 2 od fi
             assert i != 13"
        );
        assert_eq!(on_two_threads(&text, &wise::Options::default()).0, Verdict::Safe, "{text}");
    }
}
