//! The harness example, and both adapters under the real fuzzers.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::toolchain::{Build, Output, compiler, library, root};

const TARGET: &str = "c-examples/fuzz-targets/serial_frame.c";
const MODEL: &str = "c-examples/fuzz-targets/serial_frame.imp";
/// Many times what a campaign needs, and a small part of what the fuzzers miss the bug in alone.
const EXECUTIONS: &str = "3000000";

fn fresh_directory(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::remove_dir_all(&directory).ok();
    fs::create_dir_all(&directory).unwrap();
    directory
}

/// All that a command wrote before it failed.
fn failure_of(command: &mut Command) -> Output {
    let output = command.current_dir(root()).output().unwrap();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(!output.status.success(), "{command:?} succeeded:\n{text}");
    Output(text)
}

fn build(mut compiler: Command, arguments: &[&str], output: PathBuf) -> PathBuf {
    compiler.args(["-O2", "-Wall", "-Wextra", "-Werror", "-Iinclude"]).args(arguments);
    Output::of(compiler.arg("-o").arg(&output));
    output
}

fn build_afl_adapter(directory: &Path) -> PathBuf {
    let library = library();
    let arguments = ["-shared", "-fPIC", "c-examples/afl_mutator.c", library.to_str().unwrap()];
    build(compiler(false), &arguments, directory.join("mutator.so"))
}

fn expect_bad_models_to_stop(command: impl Fn() -> Command, directory: &Path) {
    failure_of(command().env_remove("WISE_MODEL")).expect_output("WISE_MODEL: error");
    failure_of(command().env("WISE_MODEL", "absent.imp")).expect_output("absent.imp: error");
    for (text, error) in
        [("skip\nx = = 1", "bad.imp:2:5: error"), ("assume n > 0", "1:8: error: `n`")]
    {
        fs::write(directory.join("bad.imp"), text).unwrap();
        failure_of(command().env("WISE_MODEL", directory.join("bad.imp"))).expect_output(error);
    }
}

#[test]
fn the_harness_shows_a_disagreement_only_when_there_is_one() {
    let harness = Build::new("c-examples/harness.c").compile();
    Output::of(&mut Command::new(&harness)).expect_output("both give -2");

    let model = fs::read_to_string(root().join("c-examples/harness.imp")).unwrap();
    let wrong = fresh_directory("harness").join("wrong.imp");
    fs::write(&wrong, model.replace("return -2", "return -1")).unwrap();
    failure_of(Command::new(&harness).arg(wrong)).expect_output("the model gives -1, the code -2");
}

#[test]
#[ignore = "needs AddressSanitizer and UBSan"]
fn the_harness_reproduces_the_out_of_bounds_read() {
    let harness = Build::new("c-examples/harness.c").sanitized().compile();
    let report = failure_of(&mut Command::new(harness));
    report.expect_output("heap-buffer-overflow");
    report.expect_output("READ of size 1");
}

#[test]
#[ignore = "needs clang and libFuzzer"]
fn libfuzzer_finds_the_crash() {
    let (directory, library) = (fresh_directory("libfuzzer"), library());
    let (adapter, library) = ("c-examples/libfuzzer_mutator.c", library.to_str().unwrap());
    let arguments = ["-fsanitize=fuzzer,address", TARGET, adapter, library];
    let fuzzer = build(Command::new("clang"), &arguments, directory.join("fuzzer"));
    let campaign = || {
        let mut command = Command::new(&fuzzer);
        command.args(["-seed=1", "-max_len=128", &format!("-runs={EXECUTIONS}")]);
        command.arg(format!("-artifact_prefix={}/", directory.display()));
        command
    };
    expect_bad_models_to_stop(campaign, &directory);
    failure_of(campaign().env("WISE_MODEL", MODEL)).expect_output("global-buffer-overflow");
}

#[test]
#[ignore = "needs AFL++"]
fn afl_finds_the_crash() {
    let directory = fresh_directory("afl");
    let adapter = build_afl_adapter(&directory);
    let mut afl_compiler = Command::new("afl-clang-fast");
    afl_compiler.env("AFL_USE_ASAN", "1");
    let target = build(afl_compiler, &["-fsanitize=fuzzer", TARGET], directory.join("target"));
    let [seeds, findings] = ["seeds", "findings"].map(|name| directory.join(name));
    fs::create_dir(&seeds).unwrap();
    fs::write(seeds.join("zero"), [0]).unwrap();
    let campaign = || {
        let switches =
            ["BENCH_UNTIL_CRASH", "NO_CRASH_README", "NO_UI", "NO_AFFINITY", "SKIP_CPUFREQ"];
        let mut command = Command::new("afl-fuzz");
        command.envs(switches.map(|name| (format!("AFL_{name}"), "1")));
        command.env("AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES", "1");
        command.env("AFL_CUSTOM_MUTATOR_LIBRARY", &adapter);
        command.args(["-s", "1", "-G", "128", "-E", EXECUTIONS]);
        command.arg("-i").arg(&seeds).arg("-o").arg(&findings).arg("--").arg(&target);
        command
    };
    Output::of(campaign().env("WISE_MODEL", MODEL));
    let crash = fs::read_dir(findings.join("default/crashes")).unwrap().next().expect("a crash");
    failure_of(Command::new(&target).arg(crash.unwrap().path()))
        .expect_output("global-buffer-overflow");

    // AFL++ refuses to overwrite findings.
    let fresh_campaign = || {
        fs::remove_dir_all(&findings).ok();
        campaign()
    };
    expect_bad_models_to_stop(fresh_campaign, &directory);
}

#[test]
fn the_guide_shows_the_model_that_is_tested() {
    let [guide, model] =
        ["docs/fuzzing.md", MODEL].map(|path| fs::read_to_string(root().join(path)));
    assert!(guide.unwrap().contains(&model.unwrap()));
}
