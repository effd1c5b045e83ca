//! C on known values beside KLEE, and the time to load a model.
//!
//! It needs clang, and Debian's `libjsmn-dev` and `libstb-dev`. `KLEE` names that tool's binary.

use std::path::Path;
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

fn run(command: &mut Command) {
    assert!(command.stderr(Stdio::null()).status().unwrap().success(), "{command:?}");
}

fn model(source: &Path) -> Vec<u8> {
    let path = Path::new(SCRATCH).join("model.ll");
    run(Command::new(env!("CARGO_BIN_EXE_wise")).arg("--emit-model").args([&path, source]));
    std::fs::read(path).unwrap()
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
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("benches/known/{name}.c"));
        let model = model(&source);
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
        let source = Path::new(SCRATCH).join(format!("{name}.c"));
        std::fs::write(&source, text).unwrap();
        let model = model(&source);
        let time =
            median(11, || drop(Search::new(&Program::parse(&model).unwrap()).next_message()));
        println!("{name}: {} KB of model, {time:.1?} to the first message", model.len() / 1000);
    }
}
