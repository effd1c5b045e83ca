//! What keeps the command from reaching a verdict.

use std::{io, path::Path};

use annotate_snippets::{Group, Level};

use crate::console::{self, harmless};

/// An error for standard error, with its exit code.
pub struct Failure {
    diagnostic: Box<Group<'static>>,
    exit_code: u8,
}

impl Failure {
    pub const USAGE: u8 = 2;
    /// `EX_DATAERR` of `sysexits.h`.
    pub const INVALID_PROGRAM: u8 = 65;

    pub fn new(diagnostic: Group<'static>, exit_code: u8) -> Failure {
        Failure { diagnostic: Box::new(diagnostic), exit_code }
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
        *self.diagnostic = self.diagnostic.element(Level::HELP.message(harmless(help.as_ref())));
        self
    }

    /// Prints the error, and returns the exit code.
    pub fn report(self) -> u8 {
        console::complain(*self.diagnostic);
        self.exit_code
    }
}
