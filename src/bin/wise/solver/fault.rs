//! The ways in which a solver fails to answer.

use std::{fmt, io, process::ExitStatus, time::Duration};

const QUOTED_CHARACTERS: usize = 200;

pub enum Fault {
    /// The run is over, by its timeout or by Ctrl-C.
    Stopped,
    CannotStart(io::Error),
    /// With the status if it exited by itself, and the start of its standard error.
    Ended(Option<ExitStatus>, String),
    Silent(Duration),
    Flood,
    /// A line that is no answer, or an `(error ...)`.
    Unexpected(String),
    WrongModel,
}

impl Fault {
    /// Whether the solver has declined a command in an orderly way, which says nothing against its
    /// other answers. Bitwuzla and Boolector do so on standard error, and exit.
    pub fn is_refusal(&self) -> bool {
        match self {
            Fault::Unexpected(line) => line.starts_with("(error") || line == "unsupported",
            Fault::Ended(Some(status), errors) => {
                status.code().is_some_and(|code| code != 0) && !errors.trim().is_empty()
            }
            _ => false,
        }
    }
}

/// Completes "the solver ...".
impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start = |text: &str| -> String {
            text.trim().lines().next().unwrap_or("").chars().take(QUOTED_CHARACTERS).collect()
        };
        match self {
            Fault::Stopped => write!(out, "was stopped"),
            Fault::CannotStart(error) => write!(out, "cannot be started: {error}"),
            Fault::Ended(status, errors) => {
                match status {
                    Some(status) => write!(out, "ended early ({status})")?,
                    None => write!(out, "closed its output")?,
                }
                if start(errors).is_empty() { Ok(()) } else { write!(out, ": {}", start(errors)) }
            }
            Fault::Silent(wait) => write!(out, "gave no answer in {:.1} s", wait.as_secs_f32()),
            Fault::Flood => write!(out, "printed far more than an answer"),
            Fault::Unexpected(line) if line.starts_with("(error") => {
                write!(out, "reported {}", start(line))
            }
            Fault::Unexpected(line) => write!(out, "printed `{}`, not an answer", start(line)),
            Fault::WrongModel => write!(out, "gave a model that does not satisfy the query"),
        }
    }
}
