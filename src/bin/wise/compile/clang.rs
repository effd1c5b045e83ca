//! Runs clang, with no shell, and takes LLVM IR from its standard output.

use std::ffi::{OsStr, OsString};
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::failure::Failure;

/// No pass may run: even the mildest erases a use after the end of a scope.
const TO_IR: [&str; 5] = ["-S", "-emit-llvm", "-O0", "-Xclang", "-disable-llvm-passes"];

const KEEP_CHECKS: [&str; 10] = [
    "-g",
    "-ffp-contract=off",
    "-U_FORTIFY_SOURCE",
    "-D_GLIBCXX_ASSERTIONS",
    // Makes `isdigit` a test of a range, which the solver likes better than a table.
    "-D__NO_CTYPE",
    "-fno-sanitize=all",
    "-fsanitize=shift-exponent,integer-divide-by-zero,array-bounds,return,unreachable",
    "-fsanitize-trap=all",
    // Marks the scopes of variables.
    "-Xclang",
    "-fsanitize-address-use-after-scope",
];

const FOR_MODELS: [&str; 5] = ["-std=gnu11", "-ffreestanding", "-fno-builtin", "-nostdinc", "-w"];

/// What clang is to read.
pub enum Input<'a> {
    File(&'a Path),
    Bytes(&'a [u8]),
}

pub struct Clang<'a> {
    pub program: &'a Path,
    /// The user's.
    pub flags: &'a [OsString],
}

impl Clang<'_> {
    /// What must follow the user's flags.
    pub fn own_flags(&self) -> impl Iterator<Item = &'static str> {
        let wraps = |flag: &OsString| match flag.to_str()? {
            "-fwrapv" | "-fno-strict-overflow" => Some(true),
            "-fno-wrapv" | "-fstrict-overflow" => Some(false),
            _ => None,
        };
        let checks_overflow = self.flags.iter().rev().find_map(wraps) != Some(true);
        TO_IR
            .into_iter()
            .chain(KEEP_CHECKS)
            .chain(checks_overflow.then_some("-fsanitize=signed-integer-overflow"))
    }

    /// `language` is as for `-x`.
    pub fn compile(
        &self,
        input: Input<'_>,
        language: &str,
        more: &[&OsStr],
    ) -> Result<Vec<u8>, Failure> {
        let mut command = Command::new(self.program);
        // Places are then as the user named the files.
        command.args(self.flags).args(self.own_flags()).args(more).arg("-fdebug-compilation-dir=.");
        self.run(command, input, language)
    }

    /// Only the user's flags that choose a machine bear on the models.
    pub fn compile_models(&self, source: &str, triple: Option<&str>) -> Result<Vec<u8>, Failure> {
        let mut command = Command::new(self.program);
        let machine = self.flags.iter().filter(|flag| {
            flag.to_str().is_some_and(|flag| flag.starts_with("-m") && flag != "-mllvm")
        });
        command
            .args(triple.map(|triple| format!("--target={triple}")))
            .args(machine)
            .args(TO_IR)
            .args(FOR_MODELS);
        self.run(command, Input::Bytes(source.as_bytes()), "c")
    }

    pub fn disassemble(&self, bitcode: &[u8], triple: Option<&str>) -> Result<Vec<u8>, Failure> {
        let mut command = Command::new(self.program);
        command.args(triple.map(|triple| format!("--target={triple}"))).args(TO_IR);
        self.run(command, Input::Bytes(bitcode), "ir")
    }

    fn run(
        &self,
        mut command: Command,
        input: Input<'_>,
        language: &str,
    ) -> Result<Vec<u8>, Failure> {
        let (path, bytes) = match input {
            Input::File(path) => (as_operand(path), &[][..]),
            Input::Bytes(bytes) => ("-".into(), bytes),
        };
        command.args(io::stderr().is_terminal().then_some("-fcolor-diagnostics"));
        command.args(["-o", "-", "-x", language]).arg(path);
        let started =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = started.map_err(|error| self.cannot_run(&error))?;
        // Clang reads all of its input before it writes. If it stops early, its status says why.
        child.stdin.take().map(|mut input| input.write_all(bytes));
        let output = child.wait_with_output().map_err(|error| self.cannot_run(&error))?;
        match output.status.code() {
            Some(0) => Ok(output.stdout),
            Some(_) if !output.stderr.is_empty() => {
                Err(Failure::quoted(output.stderr, Failure::INVALID_PROGRAM))
            }
            _ => Err(Failure::usage(format!(
                "{} ended with {}",
                self.program.display(),
                output.status
            ))),
        }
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
