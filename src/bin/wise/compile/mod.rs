//! From files of C, C++ and LLVM IR to one model, with the models of the libraries that they need.

mod bitcode;
mod clang;
mod cpp_library;
mod library;
mod parallel;
mod project;

use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::{fs, io};

use wise::Linker;

use crate::arguments::{Arguments, Language};
use crate::console;
use crate::failure::Failure;
use crate::files::{self, source};
use crate::output::Output;
use clang::{Clang, Input, Job, Outcome};
pub use project::add_file_of_entry;

const KLEE_HEADER: &str = include_str!("../models/klee.h");

/// The IR of one file.
#[derive(Clone)]
struct Module {
    name: String,
    text: Vec<u8>,
}

/// What turns a job into IR: clang, or a project's cache in front of that.
type Compile<'a> = &'a (dyn Fn(&Job) -> Result<Outcome, Failure> + Sync);

/// A file's language, by its name unless the user says otherwise.
pub fn language(path: &Path, arguments: &Arguments) -> Language {
    arguments.c.language.unwrap_or(match path.extension().and_then(OsStr::to_str) {
        Some("c" | "i") => Language::C,
        Some("cc" | "cpp" | "cxx") => Language::Cpp,
        Some("ll" | "bc") => Language::Llvm,
        _ => Language::Imp,
    })
}

pub fn print_flags(flags: &[OsString]) -> Result<(), Failure> {
    let mut output = Output::default();
    let own: Vec<&str> = clang::own_flags(flags).collect();
    output.write((own.join(" ") + "\n").as_bytes());
    output.close()
}

pub fn model(arguments: &Arguments) -> Result<Vec<u8>, Failure> {
    let (clang, options) = (Clang { program: &arguments.c.clang }, &arguments.c);
    let mut linker = match &options.project {
        Some(path) => project::link(path, arguments, clang)?,
        None => link_files(arguments, &clang)?,
    };
    options.entry.iter().for_each(|entry| linker.set_entry(entry));
    options.max_len.into_iter().for_each(|bytes| linker.set_max_len(bytes));
    if options.malloc_may_fail {
        linker.allow_allocation_failure();
    }
    Ok(linker.finish())
}

fn link_files(arguments: &Arguments, clang: &Clang<'_>) -> Result<Linker, Failure> {
    let compile: Compile<'_> = &|job| clang.run_in_colour(job);
    // Without a temporary directory, only a program that includes <klee/klee.h> fails.
    let headers = tempfile::tempdir().ok();
    let include = headers.iter().flat_map(|directory| offer_headers(directory.path())).flatten();
    let flags: Vec<OsString> = arguments.flags.iter().cloned().chain(include).collect();
    let sources = arguments.files.iter().map(|path| Source::read(path, arguments));
    let sources = sources.collect::<Result<Vec<_>, _>>()?;
    let jobs: Vec<_> = sources.iter().map(|source| (source, &flags[..])).collect();
    let modules = named_modules(&jobs, arguments, compile)?;
    with_libraries(&modules, &flags, compile)
}

/// Puts the headers that come with WiSE into a directory, and gives the flags that find them.
fn offer_headers(directory: &Path) -> io::Result<[OsString; 2]> {
    let header = directory.join("klee/klee.h");
    if fs::read(&header).ok().is_none_or(|text| text != KLEE_HEADER.as_bytes()) {
        fs::create_dir_all(directory.join("klee"))?;
        fs::write(header, KLEE_HEADER)?;
    }
    Ok(["-idirafter".into(), directory.into()])
}

/// A file that the user named.
struct Source {
    name: String,
    /// As for clang's `-x`, or `None` for IR.
    language: Option<&'static str>,
    input: Input,
}

impl Source {
    fn read(path: &Path, arguments: &Arguments) -> Result<Source, Failure> {
        let language = match language(path, arguments) {
            Language::C if path.extension().is_some_and(|each| each == "i") => Some("cpp-output"),
            Language::C => Some("c"),
            Language::Cpp => Some("c++"),
            Language::Llvm | Language::Imp => None,
        };
        let input = if language.is_none() || files::is_standard_input(path) {
            Input::Bytes(files::read_program(path, arguments.limits.model_bytes())?)
        } else {
            // A file that cannot be read is a usage error, as for IMP, and not an invalid program.
            files::read_at_most(path, u64::from(path.is_dir()))?;
            Input::File(path.into())
        };
        Ok(Source { name: files::name_of(path), language, input })
    }

    fn outcome(&self, flags: &[OsString], compile: Compile<'_>) -> Result<Outcome, Failure> {
        match (self.language, &self.input) {
            (None, Input::Bytes(bytes)) if bitcode::is_bitcode(bytes) => {
                compile(&Job::bitcode(bytes.clone(), bitcode::triple(bytes).as_deref()))
            }
            (None, Input::Bytes(bytes)) => Ok(Ok(bytes.clone())),
            (language, input) => {
                compile(&Job::source(input.clone(), language.unwrap_or("ir"), flags))
            }
        }
    }
}

/// Compiles the files that the user named, each with its flags. The first failure in order counts.
fn named_modules(
    jobs: &[(&Source, &[OsString])],
    arguments: &Arguments,
    compile: Compile<'_>,
) -> Result<Vec<Module>, Failure> {
    let modules = |more: &[OsString]| -> Result<Vec<Module>, Failure> {
        let module = |(source, flags): &(&Source, &[OsString])| {
            let text =
                source.outcome(&[flags, more].concat(), compile)?.map_err(Failure::quoted)?;
            Ok(Module { name: source.name.clone(), text })
        };
        parallel::map(jobs, module).into_iter().collect()
    };
    let plain = modules(&[])?;
    match &arguments.c.entry {
        // Clang drops a `static` function that nothing calls, unless it is told to keep everything.
        Some(entry) if !plain.iter().any(|module| module.defines(entry)) => {
            Ok(modules(&["-femit-all-decls".into()]).unwrap_or(plain))
        }
        _ => Ok(plain),
    }
}

impl Module {
    /// What follows the first occurrence of `wanted` on its line.
    fn find(&self, wanted: &str) -> Option<&str> {
        let lines = self.text.split_inclusive(|byte| *byte == b'\n');
        lines.flat_map(str::from_utf8).find_map(|line| Some(line.split_once(wanted)?.1))
    }

    /// Whether it defines a function with this name, plain or mangled.
    fn defines(&self, function: &str) -> bool {
        let word = last_word_of(function);
        let (plain, mangled) = (format!(" @{function}("), format!("{}{word}", word.len()));
        let lines = self.text.split(|byte| *byte == b'\n');
        let mut headings =
            lines.filter(|line| line.starts_with(b"define ")).flat_map(str::from_utf8);
        headings.any(|heading| {
            let symbol = heading.split_once(" @_Z").and_then(|(_, rest)| rest.split('(').next());
            heading.contains(&plain) || symbol.is_some_and(|symbol| symbol.contains(&mangled))
        })
    }

    /// The functions that it declares as weak.
    fn weak_references(&self) -> impl Iterator<Item = &str> {
        let lines = self.text.split(|byte| *byte == b'\n');
        let declarations =
            lines.filter(|line| line.starts_with(b"declare ")).flat_map(str::from_utf8);
        declarations.filter_map(|line| {
            line.split_once(" extern_weak ")?.1.split_once('@')?.1.split('(').next()
        })
    }

    fn has_library(&self, title: &str) -> bool {
        self.text.starts_with(b"; wise-model ")
            && self.find(&format!("; wise-library {title}\n")).is_some()
    }

    fn triple(&self) -> Option<&str> {
        self.find("target triple = \"")?.split('"').next()
    }
}

/// A function's name without its scopes and parameters: `area` for `Shape::area(int)`.
fn last_word_of(function: &str) -> &str {
    let path = function.split(['(', '<']).next().unwrap_or_default();
    path.rsplit(':').next().unwrap_or_default()
}

fn linked(modules: &[Module]) -> Linker {
    let mut linker = Linker::new();
    modules.iter().for_each(|module| linker.add_module(&module.name, &module.text));
    linker
}

fn undefined(linker: &Linker) -> Result<Vec<String>, Failure> {
    linker.undefined_symbols().map_err(|error| source::refusal("", &error))
}

/// Links the modules with the models that they need. Those of C++ come first, as they need some of C.
fn with_libraries(
    modules: &[Module],
    flags: &[OsString],
    compile: Compile<'_>,
) -> Result<Linker, Failure> {
    let (mut linker, triple) = (linked(modules), modules.iter().find_map(Module::triple));
    let mut names = undefined(&linker)?;
    let mut units = cpp_library::sources_for(&names);
    // A model that was emitted has them already, and loads with no compiler.
    units.retain(|(title, _)| !modules.iter().any(|module| module.has_library(title)));
    let outcomes =
        parallel::map(&units, |unit| compile(&Job::cpp_models(unit.1.clone(), triple, flags)));
    for ((title, _), outcome) in units.iter().zip(outcomes) {
        match outcome? {
            Ok(text) => linker.add_library(title, text),
            Err(message) => console::warn(
                &format!("the models of {title} do not compile: {}", first_error(&message)),
                "they need the headers of libstdc++; a path that reaches one is undecided",
            ),
        }
    }
    if !units.is_empty() {
        names = undefined(&linker)?;
    }
    // A native program always has the C library, so a weak reference to a part of that is not null.
    let is_missing = |name: &&str| {
        library::has_model(name) && !modules.iter().any(|module| module.defines(name))
    };
    names.extend(
        modules.iter().flat_map(Module::weak_references).filter(is_missing).map(String::from),
    );
    if let Some(source) = library::source_for(&names) {
        let text = compile(&Job::models(source, triple, flags))?.map_err(Failure::quoted)?;
        linker.add_library("the C library", text);
    }
    Ok(linker)
}

/// The gist of a message of clang, without its colours.
fn first_error(message: &str) -> String {
    let plain = anstream::adapter::strip_str(message).to_string();
    plain.lines().find(|line| line.contains("error: ")).unwrap_or(plain.trim()).into()
}
