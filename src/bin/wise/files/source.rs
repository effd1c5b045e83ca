//! From a file's name to a parsed program.

use annotate_snippets::Level;
use wise::{Location, ParseError, Program};

use super::{is_standard_input, read_at_most, to_utf8};
use crate::arguments::Arguments;
use crate::console::{self, harmless};
use crate::excerpt::Excerpt;
use crate::failure::Failure;

/// Stands for the file's name where a place lies in a `-a` option.
const ASSUMPTION: &str = "<assumption>";

/// The library counts no limit on syntax past this.
const LIMIT_CEILING: u64 = 1 << 28;

/// How the library's advice speaks of each limit, and the option that sets it.
const LIMIT_OPTIONS: [(&str, &str); 3] = [
    ("the limit on source size", "`--max-source-bytes`"),
    ("the limit on nesting", "`--max-nesting`"),
    ("the limit on nodes", "`--max-syntax-nodes`"),
];

/// A program, with what a report needs to quote it.
pub struct Source {
    pub program: Program,
    name: String,
    assumptions: Vec<String>,
}

/// Reads the program as UTF-8. Of a file past the limit, it reads enough for the parser to refuse.
pub fn read(arguments: &Arguments) -> Result<Vec<u8>, Failure> {
    let limit = arguments.limits.max_source_bytes.0.min(LIMIT_CEILING);
    let bytes = read_at_most(&arguments.file, limit + 1)?;
    let size = bytes.len();
    let mut text = to_utf8(bytes);
    // Decoding shrinks the text, and the start of a file must never pass for the whole.
    if size as u64 > limit {
        text.resize(size, b' ');
    }
    Ok(text)
}

impl Source {
    pub fn parse(text: Vec<u8>, arguments: &Arguments) -> Result<Source, Failure> {
        let name = match is_standard_input(&arguments.file) {
            true => "<stdin>".into(),
            false => arguments.file.display().to_string(),
        };
        let program = Program::parse_with(text, &arguments.parse_options())
            .map_err(|error| refusal(&name, &error))?;
        let source = Source { program, name, assumptions: arguments.assumptions.clone() };
        source.warn_of_foreign_names();
        Ok(source)
    }

    pub fn excerpt(&self, location: Location) -> Excerpt {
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
            let help = input.similar_name().map(|name| format!("did you mean `{name}`?"));
            console::complain(
                (Level::WARNING.primary_title(title))
                    .element(self.excerpt(input.location()).primary(label))
                    .elements(help.map(|help| Level::HELP.message(help))),
            );
        }
    }
}

fn refusal(name: &str, error: &ParseError) -> Failure {
    let (name, exit_code) = match error.location().line {
        0 => (ASSUMPTION, Failure::USAGE),
        _ => (name, Failure::INVALID_PROGRAM),
    };
    let excerpt = Excerpt::new(name, error.location(), Some(error.source_line()));
    let with_options = |help: &str| {
        (LIMIT_OPTIONS.iter())
            .fold(help.to_owned(), |help, (limit, option)| help.replace(limit, option))
    };
    let title = Level::ERROR.primary_title(harmless(error.message()));
    let failure = Failure::new(title.element(excerpt.primary("")), exit_code);
    error.help().map(with_options).into_iter().fold(failure, Failure::help)
}
