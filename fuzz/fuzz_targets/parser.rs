//! Any bytes are either refused with a located error, or a program that can be searched.

#![no_main]

use wise::{Message, Options, Pace, ParseOptions, Program, Reason, Search};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // What follows the first zero byte is an assumption.
    let mut parts = bytes.splitn(2, |byte| *byte == 0);
    let text = parts.next().unwrap_or_default();
    let mut options = ParseOptions::default();
    options.assumptions.extend(parts.map(|part| String::from_utf8_lossy(part).into_owned()));
    options.max_syntax_nodes = 20_000;
    match Program::parse_with(text, &options) {
        Ok(program) => [Pace::Fast, Pace::Paper].into_iter().for_each(|it| search(&program, it)),
        Err(error) => {
            let location = error.location();
            assert!(location.line > 0 || !options.assumptions.is_empty(), "{error}");
            let columns = 1..=error.source_line().chars().count() + 1;
            assert!(columns.contains(&(location.column as usize)), "{error}");
            assert!(!error.message().is_empty());
        }
    }
});

fn search(program: &Program, pace: Pace) {
    let mut options = Options::default();
    (options.pace, options.tests, options.steps_per_call) = (pace, true, 1000);
    (options.max_integer_bits, options.max_array_cells) = (4096, 256);
    for message in Search::with_options(program, options).take(30) {
        match message {
            Message::Undecided(undecided) => assert_ne!(undecided.reason(), Reason::Replay),
            Message::BugFound(bug) => assert!(
                program.source_line(bug.location().line).is_some() || bug.location().line == 0
            ),
            _ => {}
        }
    }
}
