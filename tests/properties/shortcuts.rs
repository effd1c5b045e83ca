//! Cases that one shortcut of the engine must not get wrong, and that chance seldom writes.

use wise::{Message, Options, Program, Search, Verdict, Witness};

fn verdict(text: &str, change: impl Fn(&mut Options)) -> Verdict {
    let mut options = Options::default();
    change(&mut options);
    let mut search = Search::with_options(&Program::parse(text).unwrap(), options);
    search.by_ref().take(100_000).for_each(drop);
    search.verdict()
}

/// Four paths reach the fork on `y`, and differ only in one thing, on which one of them then fails.
#[test]
fn states_that_differ_anywhere_are_no_repeats() {
    let crowd: String = (0..300).map(|index| format!("w{index} = 0; ")).collect();
    let readings: String = (0..300).map(|index| format!("z = w{index} + w{index}; ")).collect();
    // What comes first, how a path keeps its number `K`, the fork, and how the number is read.
    let hiding_places = [
        ("", "v = K", "if y > 0 then skip fi", "v"),
        ("", "assume v == K", "if y > 0 then skip fi", "v"),
        ("", "assume v - u == K", "if y > 0 then skip fi", "v - u"),
        ("", "assume v == u and u == K", "if y > 0 then skip fi", "v"),
        ("array a[1];", "a[0] = K", "if y > 0 then skip fi", "a[0]"),
        ("proc f(y) begin if y > 0 then skip fi end", "v = K", "f(y)", "v"),
        (&format!("{crowd}{readings}"), "v = K", "if y > 0 then skip fi", "v"),
    ];
    for (start, keep, fork, read) in hiding_places {
        let branch =
            |k: i32| format!("if x == {k} then {} else", keep.replace('K', &k.to_string()));
        let branches = (1..=4).map(branch).collect::<Vec<_>>().join(" ");
        for failing in 1..=4 {
            let text = format!(
                "{start} if early == 0 then return fi; {branches} return fi fi fi fi
                 {fork}; assert {read} != {failing}"
            );
            let found = verdict(&text, |options| options.skip_repeated_states = true);
            assert_eq!(found, Verdict::Bug, "{text}");
        }
    }
}

/// Each program fails on some input, but only after making an integer past the limit.
#[test]
fn what_is_too_large_to_evaluate_is_not_called_safe() {
    for claim in ["(x << y + 5000) % 3 != 1", "(x << y + 5000) * x % 7 != 2"] {
        let text = format!("assume 1 <= x and x <= 3 and 0 <= y and y <= 3; assert {claim}");
        assert_eq!(verdict(&text, |options| options.max_integer_bits = 64), Verdict::Unknown);
    }
}

const GARBAGE: &str = "i = 0; while i < 400 do junk = g * (g + i); i = i + 1 od";

/// Terms that nothing refers to are freed and their ids used again. Here one thing alone refers.
#[test]
fn whatever_holds_a_term_keeps_it() {
    let holders = [
        "input u8 x; proc put(a[], x) begin a[x * x % 5] = 1 end
         array a[5]; put(a, x); GARBAGE; assume a[x * x % 5] == 1 and a[4] == 1; assert x != 3",
        "input u8 x; array a[999]; a[x] = x * x; GARBAGE; assert a[3] != 9",
        "input u8 x; array a[999]; a[0] = x * x; a[x + 1] = 0; GARBAGE; assert a[0] != 9",
        "input u8 x; array a[x * x]; GARBAGE; assert len(a) != 9",
        "proc f(g) begin GARBAGE end v = x * x; f(y); assert v != 9",
        "assume x * x == 9; GARBAGE; assert x > 0",
        "if any() == 7 then GARBAGE; fail fi",
    ];
    for holder in holders {
        let text = holder.replace("GARBAGE", GARBAGE);
        for simplify in [true, false] {
            let found = verdict(&text, |it| (it.steps_per_call, it.simplify) = (200, simplify));
            assert_eq!(found, Verdict::Bug, "{text}");
        }
    }
}

#[test]
fn a_seed_keeps_the_inputs_that_are_not_read_yet() {
    let text = format!("input u8 g; input u8 d[2]; {GARBAGE}; assert d[1] < 100");
    let (program, mut options) = (Program::parse(text).unwrap(), Options::default());
    options.steps_per_call = 200;
    let seed = Witness::from_bytes(&program, &[1, 5, 177]).unwrap();
    let mut search = Search::with_options(&program, options);
    search.add_seed(seed.clone());
    let found = search.find(|message| *message != Message::Pending);
    assert!(matches!(found, Some(Message::BugFound(bug)) if *bug.witness() == seed));
}
