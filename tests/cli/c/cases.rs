//! Holds the verdicts on C to what is known, and to native runs under the sanitizers.
//!
//! A case file has headers `=== NAME | EXPECTATION [| OPTIONS]`, each followed by a program.
//!
//! | Expectation | Meaning |
//! | --- | --- |
//! | `safe`, `vacuous` | That verdict |
//! | `native` | `safe`, and the native program ends well |
//! | `bug KIND` | That bug, at or below the line marked `// BUG`. A harness's witness crashes natively |
//! | `hidden KIND` | The same, for a bug that the sanitizers need not see |
//! | `unsafe` | Never `safe` |
//! | `error` | Refused, at the marked line |

use std::process::Stdio;

use serde_json::Value;

use crate::Scene;

const SANITIZE: [&str; 4] =
    ["-w", "-O0", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// Whether the native program ends well on the input. The default clang has the sanitizers' libraries.
fn passes_natively(scene: &Scene, sources: &[&str], input: &[u8]) -> bool {
    let is_cpp = sources[0].ends_with(".cpp");
    let mut compiler = scene.command(if is_cpp { "clang++" } else { "clang" });
    compiler.args(is_cpp.then_some(["-x", "c++", "-std=gnu++17"]).into_iter().flatten());
    let built = compiler.args(SANITIZE).args(sources).args(["-lm", "-o", "native"]).status();
    assert!(built.unwrap().success());
    scene.write("input", input);
    let mut native = scene.command(scene.0.join("native").to_str().unwrap());
    native.env("ASAN_OPTIONS", "detect_stack_use_after_return=1:detect_leaks=0:symbolize=0");
    native.stdin(std::fs::File::open(scene.0.join("input")).unwrap()).stderr(Stdio::null());
    native.output().unwrap().status.success()
}

fn check<'a>(case: &'a str) {
    let (header, text) = case.split_once('\n').unwrap();
    let mut header = header.split(" | ");
    let (name, expectation) = (header.next().unwrap(), header.next().unwrap());
    let source = format!("#include \"prelude.h\"\n{text}");
    let scene = Scene::with_files(&[
        (name, &source),
        ("prelude.h", include_str!("prelude.h")),
        ("driver.c", include_str!("driver.c")),
    ]);
    let options: Vec<&str> = header.next().unwrap_or_default().split_whitespace().collect();
    let timeout = if expectation == "unsafe" { "--timeout=2" } else { "--timeout=120" };
    let ran = scene.on_c(&[&["--format=json", timeout, name], &options[..]].concat());
    let marked = source.lines().position(|line| line.contains("// BUG")).map_or(0, |at| at + 1);
    let flags = options.iter().skip_while(|option| **option != "--").skip(1).copied();
    let built_from = |files: &[&'a str]| files.iter().copied().chain(flags).collect::<Vec<_>>();
    eprintln!("{name}");
    match expectation.split_once(' ').unwrap_or((expectation, "")) {
        ("safe", _) => _ = ran.exits(0),
        ("native", _) => {
            assert!(
                ran.exits(0).err.is_empty() && passes_natively(&scene, &built_from(&[name]), b"")
            )
        }
        ("vacuous", _) => _ = ran.exits(4),
        ("unsafe", _) => assert!(matches!(ran.code, Some(1 | 3)), "{ran:?}"),
        ("error", _) => _ = ran.exits(65).complains(&format!("{name}:{marked}:")),
        (visibility @ ("bug" | "hidden"), kind) => {
            let bug = &ran.exits(1).events("bug")[0];
            let mut places = [bug].into_iter().chain(bug["calls"].as_array().unwrap());
            assert!(
                bug["kind"] == kind
                    && places.any(|place| place["source"] == name && place["line"] == marked),
                "{bug}"
            );
            if visibility == "bug" && text.contains("HARNESS") {
                let byte = |byte: &Value| byte.as_str().unwrap().parse().unwrap();
                let input: Vec<u8> =
                    bug["inputs"]["data"].as_array().unwrap().iter().map(byte).collect();
                let sources = built_from(&[name, "driver.c"]);
                assert!(!passes_natively(&scene, &sources, &input), "{bug}");
            }
        }
        _ => panic!("{name} has the unknown expectation `{expectation}`"),
    }
}

fn check_all(cases: &str) {
    cases.split("\n=== ").skip(1).for_each(check);
}

#[test]
#[ignore = "needs clang and its sanitizers"]
fn each_bug_is_found_and_crashes_natively() {
    check_all(include_str!("bugs.txt"));
}

#[test]
#[ignore = "needs clang and its sanitizers"]
fn the_language_means_what_it_does_natively() {
    check_all(include_str!("language.txt"));
}

#[test]
#[ignore = "needs clang and its sanitizers"]
fn each_bug_in_cpp_is_found_and_crashes_natively() {
    check_all(include_str!("cpp_bugs.txt"));
}

#[test]
#[ignore = "needs clang, its sanitizers, and libstdc++ for 32 bits"]
fn cpp_and_its_library_mean_what_they_do_natively() {
    check_all(include_str!("cpp_language.txt"));
}
