//! Holds the header, the library, the ABI list and the C tests against each other.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::Command;
use std::{env, fs};

use crate::header::{Declaration, declarations, words};
use crate::toolchain::{Output, compiler, library, root};

fn functions() -> BTreeSet<String> {
    declarations().iter().filter_map(Declaration::function).map(Into::into).collect()
}

/// The words of a C file, outside its comments.
fn words_of_code(source: &str) -> BTreeSet<String> {
    let code = source.split("/*").map(|part| part.split_once("*/").map_or(part, |split| split.1));
    code.flat_map(words).map(Into::into).collect()
}

/// With `WISE_UPDATE_HEADER` set, this appends what is new. Nothing ever removes a line.
#[test]
fn the_abi_only_grows() {
    let path = root().join("ffi-tests/abi.txt");
    let list = fs::read_to_string(&path).unwrap();
    let promised: Vec<_> = list.lines().filter(|line| !line.starts_with("//")).collect();
    let signatures = declarations().iter().map(Declaration::signature).collect::<Vec<_>>();
    let declared = signatures.iter().map(String::as_str);
    let declared: Vec<_> = declared.filter(|code| !code.contains("WISE_VERSION")).collect();

    let broken: Vec<_> = promised.iter().filter(|line| !declared.contains(line)).collect();
    assert!(broken.is_empty(), "wise.h has changed or lost: {broken:#?}");

    let new = declared.iter().filter(|line| !promised.contains(line));
    let new: String = new.map(|line| format!("{line}\n")).collect();
    if env::var_os("WISE_UPDATE_HEADER").is_some() {
        fs::File::options().append(true).open(path).unwrap().write_all(new.as_bytes()).unwrap();
    } else {
        assert!(new.is_empty(), "add these lines to ffi-tests/abi.txt:\n{new}");
    }
}

#[test]
fn the_library_exports_exactly_the_declared_functions() {
    let flags = if cfg!(target_os = "macos") { ["-g", "-U"] } else { ["-D", "--defined-only"] };
    let symbols = Output::of(Command::new("nm").args(flags).arg(library())).0;
    let names = symbols.lines().filter_map(|line| line.split_whitespace().last());
    let names = names.map(|name| name.trim_start_matches('_'));
    let exported: BTreeSet<_> =
        names.filter(|name| name.starts_with("wise_")).map(Into::into).collect();
    let odd: Vec<_> = exported.symmetric_difference(&functions()).cloned().collect();
    assert!(odd.is_empty(), "only in the library, or only in the header: {odd:#?}");
}

#[test]
fn the_c_tests_call_every_function() {
    let mut untested = functions();
    for entry in fs::read_dir(root().join("ffi-tests/c")).unwrap() {
        let path = entry.unwrap().path();
        // Random calls show that a function survives, not that it is right.
        if !path.ends_with("random_calls.c") {
            untested = &untested - &words_of_code(&fs::read_to_string(path).unwrap());
        }
    }
    assert!(untested.is_empty(), "no file in ffi-tests/c calls {untested:#?}");
}

#[test]
fn the_random_calls_include_every_function() {
    let source = fs::read_to_string(root().join("ffi-tests/c/random_calls.c")).unwrap();
    let missing = &functions() - &words_of_code(&source);
    assert!(missing.is_empty(), "random_calls.c lacks {missing:#?}");
}

#[test]
fn every_function_states_its_ownership_and_thread_rules() {
    for declaration in declarations() {
        let is_complete = ["Ownership:", "Threads:"].map(|rule| declaration.comment.contains(rule));
        if let Some(name) = declaration.function() {
            assert_eq!(is_complete, [true; 2], "{name}: {}", declaration.comment);
        }
    }
}

#[test]
fn comments_mention_only_names_that_exist() {
    let header = fs::read_to_string(root().join("include/wise.h")).unwrap();
    let guide = fs::read_to_string(root().join("docs/c-api.md")).unwrap();
    let declared = words_of_code(&header);
    for word in words(&header).chain(words(&guide)) {
        let is_name = word.to_lowercase().starts_with("wise_") && !word.ends_with('_');
        assert!(!is_name || declared.contains(word), "{word} is mentioned but not declared");
    }
}

#[test]
fn the_guides_code_is_tested() {
    for (guide, fence, tested) in [
        ("README.md", "c\n", "c-examples/first.c"),
        ("docs/c-api.md", "c\n", "ffi-tests/c/bugs.c"),
        ("docs/c-api.md", "cpp\n", "c-examples/first.cpp"),
    ] {
        let [guide, tested] =
            [guide, tested].map(|path| fs::read_to_string(root().join(path)).unwrap());
        let blocks: Vec<_> =
            guide.split("```").filter_map(|block| block.strip_prefix(fence)).collect();
        assert!(!blocks.is_empty() && blocks.iter().all(|block| tested.contains(block)));
    }
}

fn compile_header_alone(c: Command, cpp: Command) {
    let as_c = ["-xc", "-std=c99", "-Wstrict-prototypes"];
    let as_cpp = ["-xc++", "-std=c++11", "-Wold-style-cast"];
    for (mut command, language) in [(c, as_c), (cpp, as_cpp)] {
        command.args(language).args(["-Wall", "-Wextra", "-Werror", "-pedantic", "-Wundef"]);
        Output::of(command.args(["-fsyntax-only", "include/wise.h"]));
    }
}

#[test]
fn the_header_compiles_alone() {
    compile_header_alone(compiler(false), compiler(true));
}

#[test]
#[ignore = "needs gcc and clang"]
fn the_header_compiles_alone_under_gcc_and_clang() {
    compile_header_alone(Command::new("gcc"), Command::new("g++"));
    compile_header_alone(Command::new("clang"), Command::new("clang++"));
}
