//! What a host relies on: a small stack is enough, a search can move, and a pause loses nothing.

use std::thread;

use wise::{Message, Options, Pace, Program, Search, Verdict};

const STACK_BYTES: usize = 64 << 10;
/// Even the smallest frame, this many times, is more than the stack.
const DEPTH: usize = 6000;

/// Parses, searches up to the first bug, and drops, all on a small stack. Drops a search midway too.
fn find_on_small_stack(text: String, change: fn(&mut Options)) {
    let work = move || {
        let (program, mut options) = (Program::parse(text).unwrap(), Options::default());
        change(&mut options);
        let mut search = Search::with_options(&program, options.clone());
        let calls = search.position(|message| matches!(message, Message::BugFound(_)));
        let mut halfway = Search::with_options(&program, options);
        halfway.nth(calls.expect("the bug is found") * 3 / 4);
    };
    thread::Builder::new().stack_size(STACK_BYTES).spawn(work).unwrap().join().unwrap();
}

fn rounds(body: &str) -> String {
    format!("i = 0; while i < {DEPTH} do {body}; i = i + 1 od")
}

#[test]
fn long_expressions_and_blocks_need_no_stack() {
    for link in [" + x * y", " ^ y", " - 1"] {
        find_on_small_stack(format!("z = x{}; fail", link.repeat(DEPTH)), |_| {});
    }
    for word in ["and", "or"] {
        let chain: String = (0..DEPTH).map(|index| format!(" {word} x < y + {index}")).collect();
        find_on_small_stack(format!("if x < 1{chain} then fail fi"), |_| {});
    }
    find_on_small_stack("x = x + 1; ".repeat(DEPTH) + "fail", |it| it.pace = Pace::Paper);
}

#[test]
fn deep_terms_need_no_stack() {
    let hash = rounds("h = u32(h * 31) ^ x");
    find_on_small_stack(format!("input u8 x; h = 1; {hash}; assert h != stored"), |_| {});
    let selects = rounds("a[x + i] = i");
    find_on_small_stack(format!("input u8 x; array a[1 << 20]; {selects}; y = a[x]; fail"), |_| {});
}

#[test]
fn long_paths_need_no_stack() {
    let path = rounds("assume any() > i") + "; fail";
    find_on_small_stack(path.clone(), |_| {});
    find_on_small_stack(path, |options| options.simplify = false);
    let doubts = rounds("assume x > i") + "; fail";
    find_on_small_stack(doubts, |options| options.prune_early = false);
}

#[test]
fn deep_recursion_needs_no_stack() {
    let down = "proc down(n, a[]) begin array b[1]; assert n > 0; return down(n - 1, b) + 1 end";
    let text = format!("{down} array a[1]; down({}, a)", 10 * DEPTH);
    find_on_small_stack(text.clone(), |_| {});
    find_on_small_stack(text, |options| options.pace = Pace::Paper);
    let calls = (1..DEPTH).map(|index| format!("macro m{index} begin m{} end\n", index - 1));
    let macros = format!("macro m0 begin fail end\n{}m{}", calls.collect::<String>(), DEPTH - 1);
    find_on_small_stack(macros, |_| {});
}

/// `x` has 64 paths, on some of which the solver needs several calls.
const BRANCHY: &str = "input u16 x; n = 0; i = 0
    while i < 6 do if x >> i & 1 == 1 then n = n + 1 fi; i = i + 1 od
    assert n != 5 or x * x % 7 != 2";

fn branchy(pace: Pace, max_memory: u64) -> Search {
    let mut options = Options::default();
    (options.max_memory, options.pace, options.steps_per_call) = (max_memory, pace, 2000);
    Search::with_options(&Program::parse(BRANCHY).unwrap(), options)
}

#[test]
fn a_search_may_move_between_threads() {
    let (mut search, mut stream) = (branchy(Pace::Fast, u64::MAX), Vec::new());
    while stream.last() != Some(&Message::Finished) {
        let turn = move || (search.by_ref().take(50).collect::<Vec<_>>(), search);
        let messages;
        (messages, search) = thread::spawn(turn).join().unwrap();
        stream.extend(messages);
    }
    assert_eq!(stream, branchy(Pace::Fast, u64::MAX).collect::<Vec<_>>());
}

#[test]
fn raising_the_memory_limit_bit_by_bit_gives_the_same_stream() {
    for pace in [Pace::Fast, Pace::Paper] {
        let (mut search, mut stream, mut limit) = (branchy(pace, 0), Vec::new(), 0);
        while stream.last() != Some(&Message::Finished) {
            stream.extend(search.by_ref().filter(|message| *message != Message::MemoryLimit));
            limit += 100;
            search.set_max_memory(limit);
        }
        assert!(limit > 5000 && search.verdict() == Verdict::Bug);
        assert_eq!(stream, branchy(pace, u64::MAX).collect::<Vec<_>>());
    }
}

#[test]
fn a_chain_of_comparisons_takes_steps_in_proportion_to_its_length() {
    let steps = |length: usize| {
        let text: String = (0..length).map(|i| format!("assume v{i} < v{}\n", i + 1)).collect();
        let mut search = Search::new(&Program::parse(text).unwrap());
        search.by_ref().for_each(drop);
        assert_eq!(search.verdict(), Verdict::Safe);
        search.statistics().steps
    };
    assert!(steps(3000) < 12 * steps(300));
}
