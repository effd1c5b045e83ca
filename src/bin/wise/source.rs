//! From a file's name to a parsed program.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use annotate_snippets::{Group, Level};
use wise::{ParseError, Program};

use crate::arguments::Arguments;
use crate::console::{self, harmless};
use crate::failure::Failure;
use crate::report::excerpt::{ASSUMPTION, Excerpt};

/// The library counts no limit on syntax past this.
const MAX_LIMIT: u64 = 1 << 28;

/// A program, with what a report needs to quote it.
pub struct Source {
    pub program: Program,
    name: String,
    assumptions: Vec<String>,
}

/// Reads a file, or standard input for `-`, up to `limit` bytes. It may well be endless.
pub fn read_at_most(path: &Path, limit: u64) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::with_capacity(8 << 10);
    let read = match path == Path::new("-") {
        true => io::stdin().take(limit).read_to_end(&mut bytes),
        false => File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)),
    };
    read.map(|_| bytes).map_err(Failure::cannot("read", path))
}

/// Reads a program as UTF-8. Of a file past the limit, it reads enough for the parser to refuse it.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, Failure> {
    let limit = limit.min(MAX_LIMIT);
    let bytes = read_at_most(path, limit + 1)?;
    let mut text = match bytes.split_first_chunk() {
        Some(([0xFF, 0xFE], rest)) => from_utf16(rest, u16::from_le_bytes),
        Some(([0xFE, 0xFF], rest)) => from_utf16(rest, u16::from_be_bytes),
        _ => return Ok(bytes),
    };
    // Decoding shrinks the text, and the start of a file must never pass for the whole.
    if bytes.len() as u64 > limit {
        text.resize(bytes.len(), b' ');
    }
    Ok(text)
}

/// What is not UTF-16 becomes U+FFFD, which the parser refuses outside comments.
fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit));
    let characters = char::decode_utf16(units).map(|each| each.unwrap_or('\u{FFFD}'));
    characters.collect::<String>().into_bytes()
}

impl Source {
    pub fn parse(text: Vec<u8>, arguments: &Arguments) -> Result<Source, Failure> {
        let name = match arguments.file == Path::new("-") {
            true => "<stdin>".into(),
            false => arguments.file.display().to_string(),
        };
        let program = Program::parse_with(text, &arguments.parse_options())
            .map_err(|error| refusal(&name, &error))?;
        let source = Source { program, name, assumptions: arguments.assumptions.clone() };
        source.warn_of_foreign_names();
        Ok(source)
    }

    pub fn excerpt(&self, location: wise::Location) -> Excerpt {
        match (self.program.source_line(location.line), &self.assumptions[..]) {
            (Some(line), _) => Excerpt::new(&self.name, location, Some(&line)),
            (None, [only]) => Excerpt::new(ASSUMPTION, location, Some(only)),
            (None, _) => Excerpt::new(ASSUMPTION, location, None),
        }
    }

    /// A misspelt name in an assumption would otherwise constrain nothing, in silence.
    fn warn_of_foreign_names(&self) {
        if self.assumptions.is_empty() {
            return;
        }
        for input in self.program.inputs().filter(|input| input.location().line == 0) {
            let title = format!("the program has no input `{}`", input.name());
            let label = "this becomes one more input, which the program never reads";
            let warning = Group::with_title(Level::WARNING.primary_title(title));
            console::complain(warning.elements(self.excerpt(input.location()).primary(label)));
        }
    }
}

fn refusal(name: &str, error: &ParseError) -> Failure {
    let (name, exit_code) = match error.location().line {
        0 => (ASSUMPTION, Failure::USAGE),
        _ => (name, Failure::INVALID_PROGRAM),
    };
    let excerpt = Excerpt::new(name, error.location(), Some(error.source_line()));
    let title = Level::ERROR.primary_title(harmless(error.message()));
    let failure = Failure::new(title.elements(excerpt.primary("")), exit_code);
    error.help().into_iter().fold(failure, Failure::help)
}
