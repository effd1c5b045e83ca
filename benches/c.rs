//! C on known values beside KLEE, the time to load a model, the length of one call, and growth.
//!
//! It needs clang, and Debian's `libjsmn-dev`, `libqoi-dev` and `libstb-dev`. `KLEE` names that tool's binary.

#[path = "support/timing.rs"]
mod timing;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wise::{Program, Search, Verdict};

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

const JSMN: &str = "#include <jsmn.h>
int LLVMFuzzerTestOneInput(const char *data, size_t size) {
  jsmn_parser parser;
  jsmntok_t tokens[8];
  jsmn_init(&parser);
  return jsmn_parse(&parser, data, size, tokens, 8);
}";

/// Every decoder can be reached from here.
const STB_IMAGE: &str = "#define STB_IMAGE_IMPLEMENTATION
#include <stb/stb_image.h>
int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size) {
  int width, height, channels;
  free(stbi_load_from_memory(data, size, &width, &height, &channels, 0));
  return 0;
}";

/// Each with the smaller size that is measured, and its verdict.
const GROWING: [(&str, usize, Verdict, timing::Family); 3] = [
    ("input copied", 3_000, Verdict::Bug, |n| {
        let body = format!(
            "static char copy[{n}]; unsigned mixed = 0;
             if (size == 1) return 1 / data[0]; // After a bug no proof is sought.
             if (size != {n}) return 0;
             for (size_t i = 0; i < {n}; i++) copy[i] = data[i];
             for (size_t i = 0; i < {n}; i++) mixed ^= copy[i];
             return mixed;"
        );
        harness("", &body, n)
    }),
    ("input scanned", 1_000, Verdict::Safe, |n| {
        harness("", "return memchr(data, ',', size) != 0;", n)
    }),
    ("functions", 400, Verdict::Safe, |n| {
        let function =
            |i| format!("int f{i}(int x) {{ int a[2] = {{x, {i}}}; return a[0] - 1; }}\n");
        let calls: String = (0..n).map(|i| format!("x = f{i}(x);\n")).collect();
        let functions: String = (0..n).map(function).collect();
        harness(&functions, &format!("int x = size; {calls} return x;"), 64)
    }),
];

fn harness(functions: &str, body: &str, max_len: usize) -> String {
    let entry = "int LLVMFuzzerTestOneInput(const char *data, size_t size)";
    model_of_text(&format!("#include <string.h>\n{functions}{entry} {{ {body} }}"), max_len)
}

fn run(command: &mut Command) {
    assert!(command.stderr(Stdio::null()).status().unwrap().success(), "{command:?}");
}

fn model(source: &Path, max_len: usize) -> String {
    let path = Path::new(SCRATCH).join("model.ll");
    let options = [&format!("--max-len={max_len}"), "--emit-model"];
    run(Command::new(env!("CARGO_BIN_EXE_wise")).args(options).args([&path, source]));
    std::fs::read_to_string(path).unwrap()
}

fn model_of_text(text: &str, max_len: usize) -> String {
    let source = Path::new(SCRATCH).join("source.c");
    std::fs::write(&source, text).unwrap();
    model(&source, max_len)
}

fn in_benches(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("benches/{name}.c"))
}

fn median(runs: usize, mut work: impl FnMut()) -> Duration {
    let timed = |_| {
        let start = Instant::now();
        work();
        start.elapsed()
    };
    let mut times: Vec<Duration> = (0..runs).map(timed).collect();
    times.sort();
    times[runs / 2]
}

/// KLEE's times without its optimiser and with it. Neither side's time has the compiler's.
fn klee(klee: &str, source: &Path) -> [Duration; 2] {
    let bitcode = Path::new(SCRATCH).join("klee.bc");
    let flags = ["-c", "-emit-llvm", "-g", "-O0", "-Xclang", "-disable-O0-optnone", "-o"];
    run(Command::new("clang-14").args(flags).args([&bitcode, source]));
    let quiet = ["--write-no-tests", "--output-stats=false", "--output-istats=false"];
    let time =
        |optimises| median(1, || run(Command::new(klee).args(quiet).arg(optimises).arg(&bitcode)));
    ["--optimize=false", "--optimize=true"].map(time)
}

fn main() {
    for name in ["crc", "quicksort", "hash_table"] {
        let source = in_benches(&format!("known/{name}"));
        let model = model(&source, 64);
        let own = median(5, || {
            let mut search = Search::new(&Program::parse(&model).unwrap());
            search.by_ref().for_each(drop);
            assert_eq!(search.verdict(), Verdict::Safe);
        });
        let peer = std::env::var("KLEE").map(|binary| klee(&binary, &source));
        let lead = |peer: Duration| format!("{peer:.1?} ({:.0} times)", peer.div_duration_f64(own));
        let lead = peer.map(|[plain, optimised]| {
            format!(", KLEE {}, optimised {}", lead(plain), lead(optimised))
        });
        println!("{name}: {own:.0?}{}", lead.unwrap_or_default());
    }
    for (name, text) in [("jsmn", JSMN), ("stb_image", STB_IMAGE)] {
        let model = model_of_text(text, 64);
        let time =
            median(11, || drop(Search::new(&Program::parse(&model).unwrap()).next_message()));
        println!("{name}: {} KB of model, {time:.1?} to the first message", model.len() / 1000);
    }
    let subjects = ["mutants/json", "mutants/lexer", "mutants/pixels", "known/hash_table"];
    let models = subjects.map(|name| (name, model(&in_benches(name), 64)));
    let models = models.into_iter().chain([("stb_image", model_of_text(STB_IMAGE, 64))]);
    timing::calls(models.map(|(name, model)| (name, Program::parse(model).unwrap())));
    timing::growth(&GROWING);
}
