//! Runs clang, with no shell, and takes LLVM IR from its standard output.

use std::ffi::{OsStr, OsString};
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::failure::Failure;

/// No pass may run: even the mildest erases a use after the end of a scope.
const TO_IR: [&str; 5] = ["-S", "-emit-llvm", "-O0", "-Xclang", "-disable-llvm-passes"];

const KEEP_CHECKS: [&str; 14] = [
    "-g",
    "-ffp-contract=off",
    "-U_FORTIFY_SOURCE",
    "-D_GLIBCXX_ASSERTIONS",
    // Makes `isdigit` a test of a range, which the solver likes better than a table.
    "-D__NO_CTYPE",
    "-fno-sanitize=all",
    "-fsanitize=shift-exponent,integer-divide-by-zero,array-bounds,return,unreachable",
    "-fsanitize-trap=all",
    // What a function hides from the sanitizers is undefined all the same. No flag overrides the
    // attribute, so it becomes one that takes the same arguments and does nothing.
    "-Dno_sanitize=annotate",
    "-D__no_sanitize__=__annotate__",
    "-fno-sanitize-ignorelist",
    // For `restore_wide_count` in the library.
    "-fno-discard-value-names",
    // Marks the scopes of variables.
    "-Xclang",
    "-fsanitize-address-use-after-scope",
];

/// Old versions of clang do not check these for the least value, but they do check a negation.
/// `std::abs` uses them. They are no part of `--cflags`, where a shell would trip over the brackets.
const CHECK_MAGNITUDES: [&str; 3] = [
    "-D__builtin_abs(n)=__builtin_abs(-(int)(n))",
    "-D__builtin_labs(n)=__builtin_labs(-(long)(n))",
    "-D__builtin_llabs(n)=__builtin_llabs(-(long long)(n))",
];

const FOR_MODELS: [&str; 5] = ["-std=gnu11", "-ffreestanding", "-fno-builtin", "-nostdinc", "-w"];
const FOR_CPP_MODELS: [&str; 5] =
    ["-fexceptions", "-fno-access-control", "-fno-builtin", "-D_GLIBCXX_ASSERTIONS", "-w"];

/// What gcc and later versions of clang take by default.
const CPP_STANDARD: &str = "-std=gnu++17";

/// The starts of the flags that say where the C++ library's headers are.
const LOCATING_FLAGS: [&str; 4] =
    ["--sysroot=", "--gcc-toolchain=", "--gcc-install-dir=", "-stdlib="];

/// What clang is to read.
#[derive(Clone, Hash)]
pub enum Input {
    File(PathBuf),
    Bytes(Vec<u8>),
}

/// One run of clang.
#[derive(Clone, Hash)]
pub struct Job {
    pub flags: Vec<OsString>,
    /// As for `-x`.
    language: &'static str,
    pub input: Input,
}

/// The IR, or else clang's message.
pub type Outcome = Result<Vec<u8>, String>;

fn signed_integers_wrap(flags: &[OsString]) -> bool {
    let wraps = |flag: &OsString| match flag.to_str()? {
        "-fwrapv" | "-fno-strict-overflow" => Some(true),
        "-fno-wrapv" | "-fstrict-overflow" => Some(false),
        _ => None,
    };
    flags.iter().rev().find_map(wraps) == Some(true)
}

/// What must follow the user's flags.
pub fn own_flags(flags: &[OsString]) -> impl Iterator<Item = &'static str> + use<> {
    // Versions of clang disagree on flags that contradict each other, so this has the last word.
    let overflow = match signed_integers_wrap(flags) {
        true => "-fwrapv",
        false => "-fsanitize=signed-integer-overflow",
    };
    TO_IR.into_iter().chain(KEEP_CHECKS).chain([overflow])
}

fn texts(flags: &[OsString]) -> impl DoubleEndedIterator<Item = &str> {
    flags.iter().filter_map(|flag| flag.to_str())
}

fn machine_flags(flags: &[OsString]) -> impl Iterator<Item = &str> {
    texts(flags).filter(|flag| flag.starts_with("-m") && *flag != "-mllvm")
}

impl Job {
    fn new<'a>(
        triple: Option<&str>,
        flags: impl Iterator<Item = &'a str>,
        language: &'static str,
        bytes: Vec<u8>,
    ) -> Job {
        let target = triple.map(|triple| format!("--target={triple}").into());
        let flags = target.into_iter().chain(flags.chain(TO_IR).map(OsString::from)).collect();
        Job { flags, language, input: Input::Bytes(bytes) }
    }

    /// A file of the program. One list of flags serves C and C++, so each takes only its own `-std`.
    pub fn source(input: Input, language: &'static str, flags: &[OsString]) -> Job {
        let is_cpp = language == "c++";
        let suits =
            |flag: &&OsString| match flag.to_str().and_then(|flag| flag.strip_prefix("-std=")) {
                Some(standard) => standard.contains("++") == is_cpp,
                None => true,
            };
        let standard = is_cpp.then_some(CPP_STANDARD.into());
        // Places are then as the user named the files.
        let own = own_flags(flags).chain(["-fdebug-compilation-dir=."]);
        let own = own.chain(CHECK_MAGNITUDES).map(OsString::from);
        let flags = standard.into_iter().chain(flags.iter().filter(suits).cloned()).chain(own);
        Job { flags: flags.collect(), language, input }
    }

    /// Only the user's flags that choose a machine, and `-fwrapv`, bear on the models of C.
    pub fn models(source: String, triple: Option<&str>, flags: &[OsString]) -> Job {
        let wrap = signed_integers_wrap(flags).then_some("-DSIGNED_INTEGERS_WRAP");
        Job::new(triple, machine_flags(flags).chain(wrap).chain(FOR_MODELS), "c", source.into())
    }

    /// From C++20 on, the string streams have more members.
    pub fn cpp_models(source: String, triple: Option<&str>, flags: &[OsString]) -> Job {
        let locating =
            texts(flags).filter(|flag| LOCATING_FLAGS.iter().any(|start| flag.starts_with(start)));
        let standard = texts(flags).rfind(|flag| flag.starts_with("-std=") && flag.contains("++"));
        let standard = standard.filter(|flag| flag.contains("++2")).unwrap_or(CPP_STANDARD);
        let flags = machine_flags(flags).chain(locating).chain([standard]).chain(FOR_CPP_MODELS);
        Job::new(triple, flags, "c++", source.into())
    }

    pub fn bitcode(bitcode: Vec<u8>, triple: Option<&str>) -> Job {
        Job::new(triple, [].into_iter(), "ir", bitcode)
    }
}

pub struct Clang<'a> {
    pub program: &'a Path,
}

impl Clang<'_> {
    /// It fails only if clang cannot be run.
    pub fn run(&self, job: &Job, more: &[&OsStr]) -> Result<Outcome, Failure> {
        let (path, bytes) = match &job.input {
            Input::File(path) => (as_operand(path), &[][..]),
            Input::Bytes(bytes) => ("-".into(), &bytes[..]),
        };
        let mut command = Command::new(self.program);
        command.args(&job.flags).args(more).args(["-o", "-", "-x", job.language]).arg(path);
        let started =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = started.map_err(|error| self.cannot_run(&error))?;
        // Clang reads all of its input before it writes. If it stops early, its status says why.
        child.stdin.take().map(|mut input| input.write_all(bytes));
        let output = child.wait_with_output().map_err(|error| self.cannot_run(&error))?;
        match output.status.code() {
            Some(0) => Ok(Ok(output.stdout)),
            Some(_) if !output.stderr.is_empty() => {
                Ok(Err(String::from_utf8_lossy(&output.stderr).into()))
            }
            _ => Err(Failure::usage(format!(
                "{} ended with {}",
                self.program.display(),
                output.status
            ))),
        }
    }

    /// For a message that goes straight to the user.
    pub fn run_in_colour(&self, job: &Job) -> Result<Outcome, Failure> {
        let colour = io::stderr().is_terminal().then_some(OsStr::new("-fcolor-diagnostics"));
        self.run(job, colour.as_slice())
    }

    fn cannot_run(&self, error: &io::Error) -> Failure {
        let reason = if error.kind() == ErrorKind::NotFound {
            "it was not found".into()
        } else {
            error.to_string()
        };
        Failure::usage(format!(
            "C needs clang, and {} cannot be run: {reason}",
            self.program.display()
        ))
        .help(
            "install clang 14 or later, as with `apt-get install clang`, or name it with `--clang`",
        )
    }
}

/// A path in a form that clang takes neither for an option nor for a file of options.
fn as_operand(path: &Path) -> PathBuf {
    let is_ambiguous = matches!(path.as_os_str().as_encoded_bytes().first(), Some(b'-' | b'@'));
    if is_ambiguous { Path::new(".").join(path) } else { path.to_owned() }
}
