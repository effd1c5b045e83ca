//! From files of C and LLVM IR to one model, with the models of the library that they need.

mod bitcode;
mod clang;
mod library;

use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

use wise::Linker;

use crate::arguments::{Arguments, Language};
use crate::console::Output;
use crate::failure::Failure;
use crate::files::{self, source};
use clang::{Clang, Input};

const KLEE_HEADER: &str = include_str!("../models/klee.h");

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
    let own: Vec<&str> = Clang { program: Path::new(""), flags }.own_flags().collect();
    output.write((own.join(" ") + "\n").as_bytes());
    output.close()
}

pub fn model(arguments: &Arguments) -> Result<Vec<u8>, Failure> {
    let (clang, options) =
        (Clang { program: &arguments.c.clang, flags: &arguments.flags }, &arguments.c);
    let mut modules = modules(arguments, &clang, None)?;
    // Clang drops a `static` function that nothing calls, unless it is told to keep everything.
    let is_defined =
        |entry: &str| modules.iter().any(|module| find(module, &format!(" @{entry}(")).is_some());
    if options.entry.as_deref().is_some_and(|entry| !is_defined(entry))
        && !arguments.files.iter().any(|path| files::is_standard_input(path))
    {
        modules = self::modules(arguments, &clang, Some("-femit-all-decls")).unwrap_or(modules);
    }
    let mut linker = Linker::new();
    for (path, module) in arguments.files.iter().zip(&modules) {
        linker.add_module(&files::name_of(path), module);
    }
    let undefined = linker.undefined().map_err(|error| source::refusal("", &error))?;
    if let Some(source) = library::source_for(&undefined) {
        let triple = modules.iter().find_map(|module| triple_of(module));
        linker.add_library("the C library", clang.compile_models(&source, triple)?);
    }
    options.entry.iter().for_each(|entry| linker.set_entry(entry));
    options.max_len.into_iter().for_each(|bytes| linker.set_max_len(bytes));
    if options.malloc_may_fail {
        linker.let_malloc_fail();
    }
    Ok(linker.finish())
}

/// What follows the first occurrence of `wanted` in a module.
fn find<'a>(module: &'a [u8], wanted: &str) -> Option<&'a str> {
    module.utf8_chunks().find_map(|chunk| Some(chunk.valid().split_once(wanted)?.1))
}

fn triple_of(module: &[u8]) -> Option<&str> {
    find(module, "target triple = \"")?.split('"').next()
}

/// The IR of each file. They are compiled side by side, and the first failure in order counts.
fn modules(
    arguments: &Arguments,
    clang: &Clang<'_>,
    flag: Option<&str>,
) -> Result<Vec<Vec<u8>>, Failure> {
    let headers = tempfile::tempdir().and_then(|directory| {
        fs::create_dir(directory.path().join("klee"))?;
        fs::write(directory.path().join("klee/klee.h"), KLEE_HEADER).map(|()| directory)
    });
    // Without a temporary directory, only a program that includes the header fails.
    let include =
        headers.iter().flat_map(|directory| ["-idirafter".as_ref(), directory.path().as_os_str()]);
    let more: Vec<&OsStr> = include.chain(flag.map(OsStr::new)).collect();
    let next = AtomicUsize::new(0);
    let work = || {
        let positions = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        let done = positions
            .map_while(|at| Some((at, module(arguments.files.get(at)?, arguments, clang, &more))));
        done.collect::<Vec<_>>()
    };
    let helpers =
        thread::available_parallelism().map_or(1, usize::from).min(arguments.files.len()) - 1;
    let mut done = thread::scope(|scope| {
        let helpers: Vec<_> = (0..helpers)
            .filter_map(|_| thread::Builder::new().spawn_scoped(scope, work).ok())
            .collect();
        let own = work();
        helpers
            .into_iter()
            .flat_map(|helper| helper.join().expect("compiling does not panic"))
            .chain(own)
            .collect::<Vec<_>>()
    });
    done.sort_by_key(|each| each.0);
    done.into_iter().map(|each| each.1).collect()
}

fn module(
    path: &Path,
    arguments: &Arguments,
    clang: &Clang<'_>,
    more: &[&OsStr],
) -> Result<Vec<u8>, Failure> {
    let name = match language(path, arguments) {
        Language::C if path.extension().is_some_and(|extension| extension == "i") => "cpp-output",
        Language::C => "c",
        Language::Cpp => "c++",
        Language::Llvm | Language::Imp => {
            let bytes =
                files::read_at_most(path, source::readable_bytes(arguments.limits.model_bytes()))?;
            return match bitcode::is_bitcode(&bytes) {
                true => clang.disassemble(&bytes, bitcode::triple(&bytes).as_deref()),
                false => Ok(files::to_utf8(bytes)),
            };
        }
    };
    if files::is_standard_input(path) {
        let text =
            files::read_at_most(path, source::readable_bytes(arguments.limits.model_bytes()))?;
        return clang.compile(Input::Bytes(&text), name, more);
    }
    // A file that cannot be read is a usage error, as for IMP, and not an invalid program.
    files::read_at_most(path, u64::from(path.is_dir()))?;
    clang.compile(Input::File(path), name, more)
}
