//! Any text is either refused with a located error, or a model that can be searched.

#![no_main]

use wise::{Linker, Options, ParseOptions, Program, Search};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut linker, mut options) = (Linker::new(), ParseOptions::default());
    linker.add_module("fuzzed.ll", bytes);
    options.max_syntax_nodes = 20_000;
    match Program::parse_with(linker.finish(), &options) {
        Ok(program) => {
            let mut options = Options::default();
            (options.tests, options.steps_per_call) = (true, 1000);
            (options.max_array_cells, options.max_memory) = (256, 64 << 20);
            Search::with_options(&program, options).take(30).for_each(drop);
        }
        Err(error) => assert!(!error.message().is_empty() && error.location().line > 0, "{error}"),
    }
});
