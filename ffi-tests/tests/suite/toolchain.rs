//! Compiles a C or C++ file against `wise.h` and the library that cargo has just built.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The repository.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// Cargo puts the library beside the test's executable.
pub fn library() -> PathBuf {
    let name = format!("{}wise_under_test{}", env::consts::DLL_PREFIX, env::consts::DLL_SUFFIX);
    env::current_exe().unwrap().with_file_name(name)
}

/// What a command that succeeded wrote to standard output.
pub struct Output(pub String);

impl Output {
    pub fn of(command: &mut Command) -> Output {
        let output = command.current_dir(root()).output();
        let output = output.unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let [stdout, stderr] = [&output.stdout, &output.stderr].map(|b| String::from_utf8_lossy(b));
        assert!(output.status.success(), "{command:?}: {}\n{stdout}{stderr}", output.status);
        Output(stdout.into_owned())
    }

    pub fn expect_output(&self, part: &str) {
        assert!(self.0.contains(part), "expected {part:?} in:\n{}", self.0);
    }
}

/// One program to build: C99, or C++17 if the name ends in `.cpp`.
pub struct Build {
    source: &'static str,
    variant: &'static str,
    flags: Vec<&'static str>,
}

impl Build {
    /// `source` is relative to the repository's root.
    pub fn new(source: &'static str) -> Build {
        Build { source, variant: "plain", flags: Vec::new() }
    }

    /// Adds arguments after the source file: `-lz3`, say, or another source file.
    pub fn flags(mut self, flags: &[&'static str]) -> Build {
        self.flags.extend(flags);
        self
    }

    pub fn sanitized(self) -> Build {
        Build { variant: "sanitized", ..self }
            .flags(&["-fsanitize=address,undefined", "-fno-sanitize-recover=all"])
    }

    /// Returns the executable.
    pub fn compile(&self) -> PathBuf {
        let is_cpp = self.source.ends_with(".cpp");
        let name = format!("{}.{}", self.source.replace('/', "-"), self.variant);
        let executable = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let mut command = compiler(is_cpp);
        command.arg(if is_cpp { "-std=c++17" } else { "-std=c99" });
        command.args(["-Wall", "-Wextra", "-Werror", "-pedantic", "-pthread", "-g", "-Iinclude"]);
        command.arg(self.source).args(&self.flags).arg(library()).arg("-o").arg(&executable);
        Output::of(&mut command);
        executable
    }

    pub fn run(&self) -> Output {
        Output::of(&mut Command::new(self.compile()))
    }

    /// The sanitizers do not see the library's own reads and writes, and Valgrind does.
    pub fn run_under_valgrind(self) -> Output {
        let executable = Build { variant: "valgrind", ..self }.compile();
        let flags = ["--quiet", "--error-exitcode=1", "--leak-check=full"];
        Output::of(Command::new("valgrind").args(flags).arg(executable))
    }
}

/// The system's compiler, or the one in `CC` or `CXX`.
pub fn compiler(is_cpp: bool) -> Command {
    let mut build = cc::Build::new();
    build.cpp(is_cpp).target(env!("TARGET")).host(env!("TARGET")).opt_level(0).debug(false);
    build.cargo_metadata(false).get_compiler().to_command()
}
