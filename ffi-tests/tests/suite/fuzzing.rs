//! The harness example, and both adapters under the real fuzzers.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::toolchain::{Build, Output, compiler, library, root};

const TARGET: &str = "c-examples/fuzz-targets/serial_frame.c";
const MODEL: &str = "c-examples/fuzz-targets/serial_frame.imp";
const AFL_ADAPTER: &str = "c-examples/afl_mutator.c";
const LIBFUZZER_ADAPTER: &str = "c-examples/libfuzzer_mutator.c";
const OVERFLOW: &str = "global-buffer-overflow";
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
    let arguments = ["-shared", "-fPIC", AFL_ADAPTER, library.to_str().unwrap()];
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
fn the_harness_refuses_a_model_that_it_cannot_read_whole() {
    let harness = Build::new("c-examples/harness.c").compile();
    let model = fs::read_to_string(root().join("c-examples/harness.imp")).unwrap();
    let long = fresh_directory("long-model").join("long.imp");
    fs::write(&long, model + &"\n".repeat(1 << 16)).unwrap();
    failure_of(Command::new(&harness).arg(long)).expect_output("expected a readable file under");
}

#[test]
#[ignore = "needs AddressSanitizer and UBSan"]
fn the_harness_reproduces_the_out_of_bounds_read() {
    let harness = Build::new("c-examples/harness.c").sanitized().compile();
    let report = failure_of(&mut Command::new(harness));
    report.expect_output("heap-buffer-overflow");
    report.expect_output("READ of size 1");
}

/// The flags come between the target, which is C, and the adapter.
fn build_libfuzzer(compiler: &str, flags: &[&str], directory: &Path) -> PathBuf {
    let (mut compiler, library) = (Command::new(compiler), library());
    compiler.arg("-fsanitize=fuzzer,address").args(["-xc", TARGET]).args(flags);
    build(
        compiler,
        &[LIBFUZZER_ADAPTER, "-xnone", library.to_str().unwrap()],
        directory.join("fuzzer"),
    )
}

fn libfuzzer_campaign(fuzzer: &Path) -> Command {
    let mut command = Command::new(fuzzer);
    command.args(["-seed=1", "-max_len=128", &format!("-runs={EXECUTIONS}")]);
    command.arg(format!("-exact_artifact_path={}", fuzzer.with_file_name("crash").display()));
    command
}

#[test]
#[ignore = "needs clang and libFuzzer"]
fn libfuzzer_finds_the_crash_and_shows_it_again_without_a_model() {
    let directory = fresh_directory("libfuzzer");
    let fuzzer = build_libfuzzer("clang", &[], &directory);
    expect_bad_models_to_stop(|| libfuzzer_campaign(&fuzzer), &directory);
    failure_of(libfuzzer_campaign(&fuzzer).env("WISE_MODEL", MODEL)).expect_output(OVERFLOW);

    let without_model = || {
        let mut command = Command::new(&fuzzer);
        command.env_remove("WISE_MODEL");
        command
    };
    failure_of(without_model().arg(directory.join("crash"))).expect_output(OVERFLOW);
    Output::of(without_model().arg(MODEL));
    Output::of(without_model().arg("-help=1"));
}

#[test]
#[ignore = "needs clang and libFuzzer"]
fn libfuzzer_takes_the_adapter_as_cpp_around_the_targets_own_mutator() {
    let directory = fresh_directory("libfuzzer-cpp");
    let mut rename = Command::new("clang");
    rename.args(["-c", "-DLLVMFuzzerCustomMutator=own_mutator"]);
    let own = build(rename, &["ffi-tests/fuzz/own_mutator.c"], directory.join("own.o"));
    let flags = ["-xnone", own.to_str().unwrap(), "-DWISE_INNER_MUTATOR=own_mutator", "-xc++"];
    let fuzzer = build_libfuzzer("clang++", &flags, &directory);
    let report = failure_of(libfuzzer_campaign(&fuzzer).env("WISE_MODEL", MODEL));
    report.expect_output("the target's own mutator runs");
    report.expect_output(OVERFLOW);
}

#[test]
#[ignore = "needs clang and libFuzzer"]
fn libfuzzer_finds_the_crash_with_the_target_as_its_model() {
    let directory = fresh_directory("libfuzzer-own-model");
    let (fuzzer, model) = (build_libfuzzer("clang", &[], &directory), directory.join("target.ll"));
    Output::of(Command::new("clang").args(["-S", "-emit-llvm", "-g", TARGET, "-o"]).arg(&model));
    let mut campaign = libfuzzer_campaign(&fuzzer);
    // The assistant's share is one of time, so no number of executions is sure to be enough.
    campaign.args(["-runs=-1", "-max_total_time=300"]).env("WISE_MODEL", model);
    failure_of(&mut campaign).expect_output(OVERFLOW);
}

/// `afl_mutator.c` says why there must be no `afl_custom_post_process`.
#[test]
fn the_afl_adapter_has_only_the_safe_hooks_as_c_and_as_cpp() {
    let directory = fresh_directory("afl-hooks");
    for (is_cpp, language) in [(false, "-xc"), (true, "-xc++")] {
        let object =
            build(compiler(is_cpp), &["-c", language, AFL_ADAPTER], directory.join("mutator.o"));
        let symbols = Output::of(Command::new("nm").arg("-g").arg(object)).0;
        let hooks: Vec<_> =
            symbols.lines().filter_map(|line| Some(line.split_once("afl_custom_")?.1)).collect();
        assert_eq!(
            hooks,
            [
                "deinit",
                "fuzz",
                "fuzz_count",
                "havoc_mutation",
                "havoc_mutation_probability",
                "init"
            ]
        );
    }
}

#[test]
#[ignore = "needs AddressSanitizer and UBSan"]
fn the_afl_adapter_stays_within_its_buffers() {
    let driver = Build::new("ffi-tests/fuzz/afl_driver.c").sanitized().compile();
    Output::of(Command::new(driver).env("WISE_MODEL", MODEL));
}

#[test]
#[ignore = "needs AFL++"]
fn afl_finds_the_crash() {
    let directory = fresh_directory("afl");
    let adapter = build_afl_adapter(&directory);
    let mut afl_compiler = Command::new("afl-clang-fast");
    afl_compiler.env("AFL_USE_ASAN", "1");
    let target = build(afl_compiler, &["-fsanitize=fuzzer", TARGET], directory.join("target"));
    let [seeds, foreign, findings] =
        ["seeds", "foreign", "findings"].map(|name| directory.join(name));
    // AFL++ maps the files of another fuzzer read-only.
    for (directory, bytes) in [(&seeds, &b"\0"[..]), (&foreign, b"a frame that needs repair")] {
        fs::create_dir(directory).unwrap();
        fs::write(directory.join("input"), bytes).unwrap();
    }
    let campaign = || {
        let switches =
            ["BENCH_UNTIL_CRASH", "NO_CRASH_README", "NO_UI", "NO_AFFINITY", "SKIP_CPUFREQ"];
        let mut command = Command::new("afl-fuzz");
        command.envs(switches.map(|name| (format!("AFL_{name}"), "1")));
        command.env("AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES", "1");
        command.env("AFL_CUSTOM_MUTATOR_LIBRARY", &adapter);
        command.args(["-s", "1", "-G", "128", "-E", EXECUTIONS, "-M", "main", "-F"]).arg(&foreign);
        command.arg("-i").arg(&seeds).arg("-o").arg(&findings).arg("--").arg(&target);
        command
    };
    Output::of(campaign().env("WISE_MODEL", MODEL));
    let crash = fs::read_dir(findings.join("main/crashes")).unwrap().next().expect("a crash");
    failure_of(Command::new(&target).arg(crash.unwrap().path())).expect_output(OVERFLOW);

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
