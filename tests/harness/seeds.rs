use wise::{Message, Options, Program, Search, Witness};

/// Every one of its 2^12 paths fails, so the bugs show the order of the search.
const MANY_PATHS: &str = "input u8 d[12]; i = 0; n = 0
    while i < 12 do if d[i] > 100 then n = n + 1 fi; i = i + 1 od; fail";
const SEED: [u8; 12] = [200, 7, 201, 8, 9, 202, 203, 10, 204, 11, 12, 205];

fn add(search: &mut Search, bytes: &[u8]) {
    search.add_seed(Witness::from_bytes(search.program(), bytes).unwrap());
}

fn bugs(search: &mut Search, count: usize) -> Vec<Vec<u8>> {
    let program = search.program().clone();
    let found = search.take(100_000).filter_map(|message| match message {
        Message::BugFound(bug) => bug.witness().to_bytes(&program).ok(),
        _ => None,
    });
    found.take(count).collect()
}

fn distance(bytes: &[u8]) -> usize {
    crate::formats::damage(&SEED, bytes)
}

#[test]
fn a_seed_goes_first_and_the_branches_off_it_keep_its_other_bytes() {
    let mut search = Search::new(&Program::parse(MANY_PATHS).unwrap());
    add(&mut search, &SEED);
    let found = bugs(&mut search, usize::MAX);
    assert_eq!(found[0], SEED);
    assert_eq!(found[1..=12].iter().map(|bug| distance(bug)).collect::<Vec<_>>(), [1; 12]);
    assert_eq!(found.len(), 1 << 12, "each path is explored once");
}

#[test]
fn a_seed_goes_next_during_a_search() {
    let mut search = Search::new(&Program::parse(MANY_PATHS).unwrap());
    let before = bugs(&mut search, 50).len();
    add(&mut search, &SEED);
    let found = bugs(&mut search, usize::MAX);
    assert_eq!((&found[0][..], distance(&found[1])), (&SEED[..], 1));
    assert_eq!(before + found.len(), 1 << 12);
}

#[test]
fn seeds_on_endless_paths_starve_no_other_path() {
    let text = "input u8 mode; input u8 a; input u8 b; input u64 n
        if mode == 1 then while true do skip od fi
        if mode == 2 then while n != 0 do n = n - 1 od; return fi
        if a == 3 then if b == 4 then fail fi fi";
    let mut search = Search::new(&Program::parse(text).unwrap());
    let is_found = (0..20_000u32).any(|round| {
        add(&mut search, &[1 + (round % 2) as u8, 0, 0, 0xFF, 0xFF, 0xFF, round as u8]);
        matches!(search.next_message(), Message::BugFound(_))
    });
    assert!(is_found);
}

#[test]
fn a_seed_of_another_program_is_harmless() {
    let other = Program::parse("input i64 x[3]; input i64 y; input u8 z[..9]; skip").unwrap();
    let program = Program::parse("input u8 n; input u8 d[..2]; assert n + len(d) != 9").unwrap();
    let mut options = Options::default();
    options.tests = true;
    let mut search = Search::with_options(&program, options);
    search.add_seed(Witness::from_bytes(&other, &[0x80; 50]).unwrap());
    assert_eq!(bugs(&mut search, usize::MAX).len(), 1);
    assert!(search.is_exhaustive());
}
