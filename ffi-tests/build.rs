//! Has `ctest` write the checks of `tests/ctest.rs`, and tells the other tests their target.

use std::{env, fs, path::PathBuf};

fn main() {
    println!("cargo::rerun-if-changed=../include/wise.h");
    println!("cargo::rerun-if-changed=bindings.rs");
    println!("cargo::rustc-env=TARGET={}", env::var("TARGET").expect("cargo sets TARGET"));

    // ctest needs a file that compiles alone, so it gets the library's own lines for the constants.
    let mut bindings = fs::read_to_string("bindings.rs").unwrap();
    for file in fs::read_dir("../src/ffi").unwrap() {
        let source = fs::read_to_string(file.unwrap().path()).unwrap();
        let lines = source.lines().filter(|line| {
            let is_item = line.starts_with("pub const WISE_") || line.starts_with("pub type wise_");
            is_item && line.ends_with(';') && !line.contains("extern")
        });
        bindings.extend(lines.flat_map(|line| [line, "\n"]));
    }
    let path = PathBuf::from(env::var_os("OUT_DIR").unwrap()).join("bindings.rs");
    fs::write(&path, bindings).unwrap();

    let mut generator = ctest::TestGenerator::new();
    generator.edition(2024).include("../include").header("wise.h");
    ctest::generate_test(&mut generator, path, "checks.rs").unwrap();
}
