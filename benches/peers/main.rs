//! Times the `wise` command beside its peers: `cargo bench --bench peers [WORKLOAD...]`.
//!
//! It needs `z3`, `gcc`, `timeout` and GNU `time`. `KLEE` may name a KLEE binary, which needs
//! `clang` and `opt-14`, and `PYWISE` the command of the package `wise-se`.

#[path = "../support/mod.rs"]
mod support;
mod translate;

use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use support::{Workload, median};
use translate::Source;
use wise::{Options, Pace, Search};

const WISE: &str = env!("CARGO_BIN_EXE_wise");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const CAP_SECONDS: f64 = 3.0;
const RUNS: usize = 7;

/// All that a command prints, if it succeeds.
fn output(words: &[&str]) -> Option<String> {
    let done = Command::new(words[0]).args(&words[1..]).current_dir(SCRATCH).output();
    let done = done.unwrap_or_else(|error| panic!("cannot run {}: {error}", words[0]));
    done.status
        .success()
        .then(|| String::from_utf8_lossy(&[done.stdout, done.stderr].concat()).into())
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The median milliseconds of a whole process. Infinite unless it prints a line that starts with
/// `success` within the cap.
fn timed(words: &[&str], success: &str) -> f64 {
    let trial = output(&[&["timeout", "-s", "KILL", &CAP_SECONDS.to_string()], words].concat());
    if !trial.is_some_and(|text| {
        !text.contains("ERROR") && text.lines().any(|line| line.starts_with(success))
    }) {
        return f64::INFINITY;
    }
    1e3 * median((0..RUNS).map(|_| seconds(|| drop(output(words)))).collect())
}

fn write(name: &str, text: &str) {
    fs::write(format!("{SCRATCH}/{name}"), text).unwrap();
}

/// The better of KLEE's two best settings.
fn klee(source: &Source) -> f64 {
    let Ok(klee) = env::var("KLEE") else { return f64::NAN };
    write("klee.c", &source.symbolic_c());
    output(&[
        "clang",
        "-w",
        "-O0",
        "-Xclang",
        "-disable-O0-optnone",
        "-emit-llvm",
        "-c",
        "klee.c",
        "-o",
        "plain.bc",
    ])
    .unwrap();
    output(&["opt-14", "-mem2reg", "plain.bc", "-o", "promoted.bc"]).unwrap();
    let quiet = [
        &klee,
        "--search=dfs",
        "--write-no-tests",
        "--output-stats=false",
        "--output-istats=false",
    ];
    let with = |setting: &[&str]| timed(&[&quiet, setting].concat(), "KLEE: done:");
    with(&["promoted.bc"]).min(with(&["--optimize", "plain.bc"]))
}

fn compare(workloads: &[Workload]) {
    println!(
        "\n{:12}{:>10}{:>10}{:>10}{:>10}{:>10}",
        "workload", "wise ms", "Spacer", "KLEE", "lead", "peak MiB"
    );
    let mut log_leads = 0.0;
    for Workload { name, path, text, assumption } in workloads {
        let command =
            [WISE, "--format=json", &format!("--assumption={assumption}"), path.to_str().unwrap()];
        let ours = timed(&command, r#"{"event":"summary","verdict":"safe""#);
        let peak = output(&[&["time", "-f", "%M"], &command[..]].concat());
        let peak =
            peak.and_then(|text| text.lines().last()?.parse::<f64>().ok()).unwrap_or(f64::NAN)
                / 1024.0;
        let source = Source::parse(text, assumption);
        write("spacer.smt2", &source.horn_clauses());
        let (spacer, klee) =
            (timed(&["z3", "fp.engine=spacer", "spacer.smt2"], "sat"), klee(&source));
        let lead = spacer.min(klee).min(1e3 * CAP_SECONDS) / ours;
        println!("{name:12}{ours:10.1}{spacer:10.1}{klee:10.1}{lead:10.1}{peak:10.1}");
        log_leads += lead.ln();
    }
    println!("geometric mean of the lead: {:.1}", (log_leads / workloads.len() as f64).exp());
}

fn compare_plain_execution(triangle: &Workload) {
    // A `skip` costs nothing, but keeps the rounds of the inner loop from being taken at once.
    write("plain.imp", &triangle.text.replace("j = j + 1", "j = j + 1; skip"));
    write(
        "native.c",
        &Source::parse(&triangle.text, "true")
            .native_c()
            .replace("return 0;", "__builtin_puts(\"safe\");"),
    );
    output(&["gcc", "-O1", "native.c", "-o", "native"]).unwrap();
    let (ours, native) =
        (timed(&[WISE, "plain.imp"], "safe"), timed(&[&format!("{SCRATCH}/native")], "safe"));
    println!(
        "\nplain execution of triangle: {ours:.1} ms, gcc -O1 {native:.1} ms, ratio {:.1}",
        ours / native
    );
}

fn compare_papers_pace(workloads: &[Workload], pywise: &str) {
    const THEIR_STATES: f64 = 300.0;
    const OUR_STATES: usize = 1_000_000;
    println!("\n{:12}{:>16}{:>10}{:>10}", "workload", "wise states/s", "PyWiSE", "ratio");
    for workload in workloads
        .iter()
        .filter(|each| ["countdown", "euclid", "flags", "triangle"].contains(&each.name.as_str()))
    {
        let theirs = |states: f64| {
            let command = [
                pywise,
                "-n",
                &states.to_string(),
                "-a",
                &workload.assumption,
                workload.path.to_str().unwrap(),
            ];
            seconds(|| drop(output(&command).expect("PyWiSE runs")))
        };
        let start_up = median((0..3).map(|_| theirs(1.0)).collect());
        let their_rate = THEIR_STATES / (theirs(THEIR_STATES + 1.0) - start_up);
        let our_rate = |_| {
            let mut options = Options::default();
            options.pace = Pace::Paper;
            let mut search = Search::with_options(&workload.program(), options);
            let time = seconds(|| search.by_ref().take(OUR_STATES).for_each(drop));
            search.statistics().states as f64 / time
        };
        let our_rate = median((0..RUNS).map(our_rate).collect());
        println!(
            "{:12}{our_rate:16.0}{their_rate:10.0}{:10.0}",
            workload.name,
            our_rate / their_rate
        );
    }
}

fn main() {
    let workloads = Workload::all_in("workloads");
    for group in [&workloads, &Workload::all_in("workloads/more")]
        .into_iter()
        .filter(|group| !group.is_empty())
    {
        compare(group);
    }
    workloads
        .iter()
        .filter(|workload| workload.name == "triangle")
        .for_each(compare_plain_execution);
    if let Ok(pywise) = env::var("PYWISE") {
        compare_papers_pace(&workloads, &pywise);
    }
}
