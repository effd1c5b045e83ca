use wise::{BugKind, Message, Options, Outcome, Program, Repairer, Run, Search, Witness};

use crate::formats::{FORMATS, MAX_SIZE, damages, load, outcome, random_bytes};
use crate::model::generate::Case;
use crate::random::{Random, seeds};

fn repair(text: &str, bytes: &[u8], max_size: usize) -> Option<Vec<u8>> {
    let mut repairer = Repairer::new(&Program::parse(text).unwrap()).unwrap();
    repairer.repair(bytes, max_size).map(<[u8]>::to_vec)
}

#[test]
fn every_format_is_repaired_from_any_size_and_keeps_its_payload() {
    for (path, field_bytes) in FORMATS {
        let damages = damages(&load(path), 1);
        assert_eq!(damages.len(), 100, "{path}");
        // Over a few bytes, a checksum is as simple as the field that stores it.
        assert!(damages[16..].iter().all(|damage| *damage <= field_bytes), "{path}: {damages:?}");
    }
}

#[test]
fn a_repair_is_final_and_does_not_depend_on_earlier_ones() {
    let mut random = Random::new(2);
    for (path, _) in FORMATS {
        let (program, given) = (load(path), random_bytes(&mut random, 40));
        let mut repairer = Repairer::new(&program).unwrap();
        let first = repairer.repair(&given, MAX_SIZE).unwrap().to_vec();
        assert_eq!(repairer.repair(&first, MAX_SIZE), Some(&first[..]), "{path}");
        assert_eq!(repairer.repair(&given, MAX_SIZE), Some(&first[..]), "{path}");
    }
}

/// The assistant does not run again to check a field that lies behind all that was read.
#[test]
#[cfg(feature = "std")]
fn the_hasty_repairs_of_an_assistant_pass() {
    let covers_later_field = "input u8 d[..64]; assume len(d) > 3; last = len(d) - 1
        assume d[0] == u8(crc32(d, 1, len(d)))
        assume d[last] == u8(adler32(d, 1, last))";
    let formats = FORMATS.iter().map(|(path, _)| (*path, load(path)));
    let mut random = Random::new(3);
    for (name, program) in formats.chain([("nested", Program::parse(covers_later_field).unwrap())])
    {
        let (mut assistant, mut repairs) = (wise::Assistant::new(&program).unwrap(), 0);
        for size in 20..60 {
            let given = random_bytes(&mut random, size);
            if let Some(repaired) = assistant.repair(&given, MAX_SIZE) {
                assert_eq!(outcome(&program, repaired), Outcome::Completed, "{name}: {given:?}");
                repairs += 1;
            }
        }
        assert!(repairs > 0, "{name}");
    }
}

/// Random programs over the whole language, with a last assumption that every failure precedes.
#[test]
fn tests_and_repairs_replay_as_claimed() {
    let (mut repairs, mut changes, mut tests) = (0, 0, 0);
    for seed in seeds(1000) {
        let mut random = Random::new(seed);
        let text =
            format!("input u8 last\n{}\nassume last == 77", Case::generate(&mut random).text);
        let Ok(program) = Program::parse(&text) else { continue };
        let Ok(mut repairer) = Repairer::new(&program) else { continue };
        repairer.set_budget(1 << 16);
        for size in [0, 3, 20] {
            let given = random_bytes(&mut random, size);
            let Some(repaired) = repairer.repair(&given, 24) else { continue };
            let outcome = outcome(&program, repaired);
            let may_skip_last = text.contains("return") && outcome != Outcome::Discarded;
            assert!(outcome == Outcome::Completed || may_skip_last, "{seed}: {given:?}\n{text}");
            assert!(repaired.len() <= 24);
            repairs += 1;
            changes += usize::from(size > 0 && repaired.get(1..size) != Some(&given[1..]));
        }
        let mut options = Options::default();
        options.tests = true;
        for message in Search::with_options(&program, options).take(8) {
            let Message::Test(test) = message else { continue };
            let decoded = Witness::from_bytes(&program, &test.to_bytes(&program).unwrap());
            assert_eq!(decoded.as_ref(), Ok(&test));
            assert_eq!(Run::new(&program, &test).unwrap().advance(1 << 24), Outcome::Completed);
            tests += 1;
        }
    }
    assert!(repairs > 100 && changes > 30 && tests > 30, "{repairs} {changes} {tests}");
}

/// Two random expressions over two bytes, where brute force knows that they can be equal.
#[test]
fn guards_that_can_be_met_are_met() {
    fn expression(random: &mut Random, depth: usize) -> String {
        if depth == 0 {
            return random.pick(&["a", "b", "a", "b", "3", "8", "0x5A"]).into();
        }
        let [left, right] = [depth - 1, random.below(depth)].map(|depth| expression(random, depth));
        match random.pick(&["+", "-", "*", "&", "|", "^", "/", "%", "<<", ">>", "u8", "i8"]) {
            wrap @ ("u8" | "i8") => format!("{wrap}({left})"),
            operator @ ("/" | "%" | "<<" | ">>") => {
                format!("({left} {operator} {})", random.between(1, 7))
            }
            operator => format!("({left} {operator} {right})"),
        }
    }
    for seed in seeds(200) {
        let mut random = Random::new(seed);
        let start = format!("input u8 a; input u8 b; x = {}", expression(&mut random, 3));
        let program = Program::parse(&start).unwrap();
        let witness = Witness::from_bytes(&program, &random_bytes(&mut random, 2)).unwrap();
        let reached = Run::new(&program, &witness).unwrap().next().unwrap().effect.to_string();
        let comparison = random.pick(&["==", "==", "<=", ">="]);
        let text = format!("{start}; assume {}", reached.replace('=', comparison));
        let program = Program::parse(&text).unwrap();
        let mut repairer = Repairer::new(&program).unwrap();
        repairer.set_budget(1 << 26);
        let repaired = repairer.repair(&random_bytes(&mut random, 2), 2).expect(&text);
        assert_eq!(outcome(&program, repaired), Outcome::Completed, "{text}");
    }
}

/// The bytes of a field are joined in any order and grouping, and one checksum covers another.
#[test]
fn a_stored_field_gets_the_computed_number_and_nothing_else_changes() {
    fn field(offsets: &[usize], random: &mut Random) -> String {
        let mut parts: Vec<String> = (0..)
            .zip(offsets)
            .map(|(place, offset)| match random.below(3) {
                0 => format!("d[{offset}] * {}", 1u64 << (8 * place)),
                _ => format!("(d[{offset}] << {})", 8 * place),
            })
            .collect();
        while parts.len() > 1 {
            let at = random.below(parts.len() - 1);
            let mut pair = [parts.remove(at), parts.remove(at)];
            pair.rotate_left(random.below(2));
            parts.insert(at, format!("({} {} {})", pair[0], random.pick(&["|", "+"]), pair[1]));
        }
        parts.remove(0)
    }
    for seed in seeds(300) {
        let mut random = Random::new(seed);
        let width = 1 + random.below(4);
        let [outer, inner] = [0, 4].map(|start| {
            let mut offsets: Vec<usize> = (start..start + width).collect();
            match random.below(5) {
                0 | 1 => offsets.reverse(),
                2 => offsets.swap(0, random.below(width)),
                _ => {}
            }
            field(&offsets, &mut random)
        });
        let text = format!(
            "input u8 d[..200]
             assume {outer} == crc32(d, 4, len(d)) % {modulus}
             assume adler32(d, 8, len(d)) % {modulus} == {inner}",
            modulus = 1u64 << (8 * width)
        );
        let given = random_bytes(&mut random, 160);
        let repaired = repair(&text, &given, 200).expect(&text);
        assert_eq!(
            outcome(&Program::parse(&text).unwrap(), &repaired),
            Outcome::Completed,
            "{text}"
        );
        let is_kept = |at: usize| at < 8 && at % 4 < width || repaired[at] == given[at];
        assert!(repaired.len() == 160 && (0..160).all(is_kept), "seed {seed}: {text}");
    }
}

#[test]
fn a_field_changes_before_the_length_and_the_length_before_giving_up() {
    let text = "input u8 n; input u8 d[..300]; assume n >= 2 and n == len(d)";
    assert_eq!(repair(text, &[200, 7, 8, 9], 400), Some(vec![3, 7, 8, 9]));
    assert_eq!(repair(text, &[200, 7], 400), Some(vec![2, 7, 0]));
    assert_eq!(repair(text, &[1; 290], 400).map(|bytes| (bytes[0], bytes.len())), Some((255, 256)));
    assert_eq!(repair(text, &[], 2), None);
}

#[test]
fn the_result_holds_every_input_and_keeps_what_follows_them() {
    let text = "input u8 a; input u16 b; assume a == 1";
    assert_eq!(repair(text, &[], 9), Some(vec![1, 0, 0]));
    assert_eq!(repair(text, &[5, 6, 7, 8, 9], 9), Some(vec![1, 6, 7, 8, 9]));
    assert_eq!(repair(text, &[5, 6, 7, 8, 9], 4), Some(vec![1, 6, 7, 8]));
    assert_eq!(repair(text, &[], 2), None);
    assert_eq!(repair("input u8 d[..2]; skip", &[5, 6, 7], 9), Some(vec![5, 6]));
}

#[test]
fn a_failure_is_kept_after_the_last_assumption_and_avoided_before_it() {
    let text = "input u8 a; input u8 b; assert b != 5; assume a == 1; assert b != 9";
    let kept = repair(text, &[0, 9], 2).unwrap();
    assert_eq!(outcome(&Program::parse(text).unwrap(), &kept), Outcome::Failed(BugKind::Assertion));
    assert_eq!(repair(text, &[0, 5], 2), Some(vec![1, 6]));
    assert_eq!(repair("input u8 a; assume a == 1; assert false", &[], 1), Some(vec![1]));
    assert_eq!(repair("input u8 a; assume a == 1; while true do skip od", &[], 1), Some(vec![1]));
}

#[test]
fn the_search_meets_a_guard_that_cannot_be_inverted() {
    let text = "input u32 a; input u8 kept; assume a % 1009 == 5 and a % 1013 == 7";
    let repaired = repair(text, &[1, 2, 3, 4, 99], 5).unwrap();
    assert_eq!(outcome(&Program::parse(text).unwrap(), &repaired), Outcome::Completed);
    assert_eq!(repaired[4], 99);
}

#[test]
fn hopeless_repairs_end() {
    for text in [
        "input u8 a; assume a > 255",
        "input u8 a; while a >= 0 do a = a + 1 od; assume a == 1",
        "input u8 a; proc f(n) begin return f(n + 1) end assume f(a) == 1",
        "input u8 a; x = a + 2; while x > 0 do x = x * x od; assume a == 1",
    ] {
        assert_eq!(repair(text, &[3], 8), None, "{text}");
    }
}
