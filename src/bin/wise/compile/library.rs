//! Picks the models of the C library that a program needs. `models/model.h` has the conventions.

use std::collections::{BTreeMap, BTreeSet};

macro_rules! models {
    ($($name:literal)*) => { [$(include_str!(concat!("../models/", $name, ".c"))),*] };
}

const HEADER: &str = include_str!("../models/model.h");
const MODELS: &[&str] = &models![
    "allocate" "arithmetic" "big" "byte_order" "compare" "complex" "conversion" "copy" "ctype"
    "ctype_cases" "ctype_classes" "ctype_newlib" "duplicate" "errno" "error_text" "exit_handlers"
    "find_byte" "find_text" "format" "format_float" "length" "locale" "locks" "math" "modifier"
    "parse_float" "parse_integer" "print_memory" "print_stream" "random" "scan" "shared_locks" "sink"
    "sort" "span" "streams" "wide"
];

/// The exports that other models call. As in glibc, they do not call a program's own function of
/// that name. The allocator is the exception.
const CALLED_WITHIN: [&str; 11] = [
    "memcmp",
    "pthread_mutex_trylock",
    "pthread_rwlock_tryrdlock",
    "pthread_rwlock_trywrlock",
    "strchrnul",
    "strerror",
    "strlen",
    "strncasecmp",
    "strncmp",
    "strnlen",
    "strtod",
];

/// Likewise for the functions that the engine supplies.
const OWN_COPIES: &str = "#define memcpy __builtin_memcpy
#define memmove __builtin_memmove
#define memset __builtin_memset
";

fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|each: char| !each.is_ascii_alphanumeric() && each != '_')
        .filter(|word| !word.is_empty())
}

fn exports(model: &str) -> impl Iterator<Item = &str> {
    let definitions = model.lines().filter_map(|line| line.strip_prefix("MODEL "));
    definitions.filter_map(|line| words(line.split(['(', '[', '=', ';']).next()?).next_back())
}

pub fn has_model(name: &str) -> bool {
    MODELS.iter().any(|model| model.contains(name) && exports(model).any(|export| export == name))
}

/// One translation unit that defines those of the names that have a model. `None` if none has.
pub fn source_for(names: &[String]) -> Option<String> {
    let exported = MODELS
        .iter()
        .enumerate()
        .flat_map(|(at, model)| exports(model).map(move |name| (name, at)));
    let exported: BTreeMap<&str, usize> = exported.collect();
    let mut pending: Vec<usize> =
        names.iter().filter_map(|name| exported.get(name.as_str()).copied()).collect();
    let mut needed = BTreeSet::new();
    while let Some(model) = pending.pop() {
        if needed.insert(model) {
            pending.extend(words(MODELS[model]).filter_map(|word| exported.get(word)));
        }
    }
    let bodies = needed.iter().map(|model| MODELS[*model].replace("#include \"model.h\"", ""));
    // One that the program does not ask for may be its own, so the model takes another name.
    let unasked = CALLED_WITHIN.iter().filter(|called| !names.iter().any(|name| name == *called));
    let renamed = unasked.map(|name| format!("#define {name} __model_own_{name}\n"));
    let start = [HEADER, OWN_COPIES].map(String::from);
    (!needed.is_empty()).then(|| renamed.chain(start).chain(bodies).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_model_is_embedded() {
        let files =
            std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/bin/wise/models")).unwrap();
        let models = files
            .map(|file| file.unwrap().path())
            .filter(|path| path.extension().is_some_and(|each| each == "c"));
        for path in models {
            assert!(MODELS.contains(&std::fs::read_to_string(&path).unwrap().as_str()), "{path:?}");
        }
    }

    #[test]
    fn every_export_that_a_model_calls_is_listed() {
        let exported: BTreeSet<&str> = MODELS.iter().flat_map(|model| exports(model)).collect();
        for model in MODELS {
            let code: String = model.split("/*").flat_map(|part| part.split("*/").last()).collect();
            for name in exported.iter().filter(|name| !name.starts_with('_')) {
                let is_call = |before: &str| {
                    words(before).next_back() == Some(name) && before.ends_with(name)
                };
                let mentions = code.split('(').filter(|before| is_call(before)).count();
                let definitions = exports(&code).filter(|export| export == name).count();
                let is_known = CALLED_WITHIN.contains(name) || *name == "realloc";
                assert!(mentions <= definitions || is_known, "{name}");
            }
        }
    }

    #[test]
    fn a_program_gets_what_it_needs_and_no_more() {
        let source = source_for(&["strdup".into(), "getppid".into()]).unwrap();
        let defined: Vec<&str> = exports(&source).collect();
        assert!(
            defined.contains(&"strdup")
                && defined.contains(&"strlen")
                && !defined.contains(&"printf")
        );
        assert_eq!(source_for(&["getppid".into()]), None);
    }
}
