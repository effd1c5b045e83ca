//! Runs the command's models of the C library natively, beside glibc.

#![cfg(all(target_os = "linux", target_env = "gnu"))]

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use crate::header::words;
use crate::toolchain::{Output, compiler, root};

const WARNINGS: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];
const FREESTANDING: [&str; 4] = ["-std=gnu11", "-ffreestanding", "-fno-builtin", "-nostdinc"];
const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// What `engine.c` supplies under a prefix, since glibc has the name too.
const SUPPLIED: [&str; 3] = ["malloc", "free", "abort"];

struct Model {
    name: String,
    text: String,
}

impl Model {
    fn exports(&self) -> impl Iterator<Item = &str> {
        let definitions = self.text.lines().filter_map(|line| line.strip_prefix("MODEL "));
        definitions
            .map(|line| words(line.split(['(', '[', '=', ';']).next()?).last())
            .map(Option::unwrap)
    }

    fn needs(&self, other: &Model) -> bool {
        let mentioned: BTreeSet<_> = words(&self.text).collect();
        other.exports().any(|export| mentioned.contains(export))
    }
}

fn folder() -> PathBuf {
    root().join("src/bin/wise/models")
}

fn models() -> Vec<Model> {
    let paths = fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().path());
    let paths: BTreeSet<_> = paths.filter(|path| path.extension() == Some("c".as_ref())).collect();
    let read = |path: PathBuf| Model {
        name: path.file_stem().unwrap().to_str().unwrap().to_owned(),
        text: fs::read_to_string(path).unwrap(),
    };
    paths.into_iter().map(read).collect()
}

/// `first`, and then every model that it needs, directly or not.
fn closure<'a>(first: &'a Model, models: &'a [Model]) -> Vec<&'a Model> {
    let (mut chosen, mut visited) = (vec![first], 0);
    while let Some(&model) = chosen.get(visited) {
        for other in models {
            if chosen.iter().all(|known| known.name != other.name) && model.needs(other) {
                chosen.push(other);
            }
        }
        visited += 1;
    }
    chosen
}

fn temporary(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("models-{name}"))
}

/// Writes one translation unit, as the command does.
fn join<'a>(name: &str, models: impl IntoIterator<Item = &'a Model>) -> PathBuf {
    let mut unit = fs::read_to_string(folder().join("model.h")).unwrap();
    for model in models {
        unit += &format!("#line 1 \"{}.c\"\n", model.name);
        unit += &model.text.replace("#include \"model.h\"", "");
    }
    let path = temporary(&format!("{name}.c"));
    fs::write(&path, unit).unwrap();
    path
}

/// All the models as one object, built with some flags, in which each export starts with `model_`.
struct Variant {
    name: &'static str,
    flags: &'static [&'static str],
    object: OnceLock<PathBuf>,
}

static PLAIN: Variant = Variant { name: "plain", flags: &[], object: OnceLock::new() };
static SANITIZED: Variant =
    Variant { name: "sanitized", flags: &SANITIZERS, object: OnceLock::new() };

impl Variant {
    fn compiler(&self) -> Command {
        let mut command = compiler(false);
        command.args(WARNINGS).args(self.flags).arg("-g");
        command
    }

    fn compile_models(&self) -> PathBuf {
        let models = models();
        let names = models.iter().flat_map(Model::exports).chain(SUPPLIED);
        let object = temporary(&format!("{}.o", self.name));
        let mut command = self.compiler();
        command.args(FREESTANDING).args(names.map(|name| format!("-D{name}=model_{name}")));
        Output::of(command.arg("-c").arg(join(self.name, &models)).arg("-o").arg(&object));
        object
    }

    fn run(&self, program: &str) {
        let executable = temporary(&format!("{program}.{}", self.name));
        let mut command = self.compiler();
        command.args(["-std=gnu11", "-D_GNU_SOURCE", "-fno-builtin"]);
        command.arg(format!("ffi-tests/models/{program}.c")).arg("ffi-tests/models/engine.c");
        command.arg(self.object.get_or_init(|| self.compile_models()));
        Output::of(command.args(["-lm", "-pthread", "-o"]).arg(&executable));
        Output::of(&mut Command::new(executable));
    }
}

macro_rules! programs {
    ($($name:ident),*) => {
        mod plain {$(
            #[test]
            fn $name() {
                super::PLAIN.run(stringify!($name));
            }
        )*}
        mod sanitized {$(
            #[test]
            #[ignore = "needs AddressSanitizer and UBSan"]
            fn $name() {
                super::SANITIZED.run(stringify!($name));
            }
        )*}
    };
}

programs!(characters, math, numbers, output, scanning, strings, utilities);

#[test]
fn each_model_compiles_with_only_those_that_it_needs() {
    let models = models();
    for model in &models {
        let unit = join(&format!("closure-{}", model.name), closure(model, &models));
        let mut command = compiler(false);
        Output::of(command.args(WARNINGS).args(FREESTANDING).arg("-fsyntax-only").arg(unit));
    }
}

/// A word in a comment or a local name is enough to make a program compile another model.
#[test]
fn only_formatting_and_scanning_need_many_models() {
    let models = models();
    let is_large = |model: &&Model| closure(model, &models).len() > 4;
    let large: Vec<_> = models.iter().filter(is_large).map(|model| &model.name).collect();
    assert_eq!(large, ["format", "print_memory", "print_stream", "scan"]);
}

#[test]
#[ignore = "needs clang"]
fn the_models_compile_for_every_target_in_either_order() {
    let models = models();
    let units = [join("forwards", &models), join("backwards", models.iter().rev())];
    let targets =
        ["x86_64-linux-gnu", "i386-linux-gnu", "aarch64-linux-gnu", "thumbv7em-none-eabihf"];
    for target in targets {
        for unit in &units {
            let mut clang = Command::new("clang");
            clang.args(WARNINGS).args(FREESTANDING).arg(format!("--target={target}"));
            Output::of(clang.args(["-S", "-emit-llvm", "-o", "-"]).arg(unit));
        }
    }
}

/// tests/cli holds what they do to native runs.
#[test]
#[ignore = "needs clang"]
fn the_models_of_cpp_compile_without_warnings() {
    let with_headers = "string system_error locale output input string_streams standard_streams";
    let runtime = "types unwind exceptions new objects tree containers list hash";
    for (name, files) in [("runtime", runtime), ("streams", with_headers)] {
        let unit = temporary(&format!("{name}.cpp"));
        let lines = files.split(' ').map(|file| format!("#include \"cpp/{file}.cpp\"\n"));
        fs::write(&unit, lines.collect::<String>()).unwrap();
        let mut clang = Command::new("clang");
        clang.args(WARNINGS).args(["-std=gnu++17", "-fno-access-control", "-fsyntax-only", "-I"]);
        Output::of(clang.arg(folder()).arg(unit));
    }
}
