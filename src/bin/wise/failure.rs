//! What keeps the command from reaching a verdict.

use std::io::{self, Write};
use std::path::Path;

use annotate_snippets::{Group, Level};

use crate::console::{self, harmless};

/// An error for standard error, with its exit code.
pub struct Failure {
    message: Message,
    exit_code: u8,
}

enum Message {
    Own(Box<Group<'static>>),
    /// The compiler's, to be passed on as it is.
    Quoted(Vec<u8>),
}

impl Failure {
    pub const USAGE: u8 = 2;
    /// `EX_DATAERR` of `sysexits.h`.
    pub const INVALID_PROGRAM: u8 = 65;

    pub fn new(diagnostic: Group<'static>, exit_code: u8) -> Failure {
        Failure { message: Message::Own(Box::new(diagnostic)), exit_code }
    }

    pub fn quoted(text: Vec<u8>, exit_code: u8) -> Failure {
        Failure { message: Message::Quoted(text), exit_code }
    }

    pub fn usage(message: impl AsRef<str>) -> Failure {
        let title = Level::ERROR.primary_title(harmless(message.as_ref()));
        Failure::new(Group::with_title(title), Failure::USAGE)
    }

    /// For `map_err`: "cannot `verb` `path`", with the system's reason.
    pub fn cannot(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Failure {
        move |error| Failure::usage(format!("cannot {verb} {}: {error}", path.display()))
    }

    pub fn help(mut self, help: impl AsRef<str>) -> Failure {
        if let Message::Own(diagnostic) = &mut self.message {
            let lines: Vec<String> = help.as_ref().split('\n').map(harmless).collect();
            **diagnostic = diagnostic.clone().element(Level::HELP.message(lines.join("\n")));
        }
        self
    }

    /// Prints the error, and returns the exit code.
    pub fn report(self) -> u8 {
        match self.message {
            Message::Own(diagnostic) => console::complain(*diagnostic),
            Message::Quoted(text) => drop(io::stderr().write_all(&text)),
        }
        self.exit_code
    }
}
