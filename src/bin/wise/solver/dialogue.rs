//! Requests to one process, and its replies.
//!
//! Each request ends in an `echo` of its number, and a reply must be exactly what was asked for. So a
//! stray or late `unsat`, or one that follows an `(error ...)`, is never taken for an answer.

use std::time::{Duration, Instant};

use super::fault::Fault;
use super::process::{Launcher, Process};
use crate::stop::Deadline;

const MAX_ANSWER_BYTES: usize = 1 << 16;

/// What may come back for a request.
pub struct Expected<'a> {
    /// Whether a line may follow the reply so far.
    pub allows: fn(&str, &str) -> bool,
    pub max_bytes: usize,
    pub wait: Duration,
    pub deadline: &'a Deadline,
}

impl Expected<'_> {
    pub fn nothing(wait: Duration, deadline: &Deadline) -> Expected<'_> {
        Expected { allows: |_, _| false, max_bytes: MAX_ANSWER_BYTES, wait, deadline }
    }
}

/// After a fault it is of no more use.
pub struct Dialogue {
    process: Process,
    requests: u64,
    unread: Vec<u8>,
}

impl Dialogue {
    /// Starts the solver, with the options that every one of them knows.
    pub fn start(launcher: &Launcher, expected: &Expected<'_>) -> Result<Dialogue, Fault> {
        let process = launcher.launch().map_err(Fault::CannotStart)?;
        let mut dialogue = Dialogue { process, requests: 0, unread: Vec::new() };
        let options = "(set-option :print-success false)\n(set-option :produce-models true)\n";
        let allows = |_: &str, line: &str| matches!(line, "success" | "unsupported");
        dialogue.request(options, &Expected { allows, ..*expected })?;
        Ok(dialogue)
    }

    /// Returns the lines of the reply, without blank ones and comments.
    pub fn request(&mut self, commands: &str, expected: &Expected<'_>) -> Result<String, Fault> {
        self.requests += 1;
        let marker = format!("end {}", self.requests);
        self.process.send(format!("{commands}(echo \"{marker}\")\n"));
        let (start, mut reply, mut received) = (Instant::now(), String::new(), 0);
        let (mut line_start, mut scanned) = (0, 0);
        loop {
            while let Some(length) = self.unread[scanned..].iter().position(|byte| *byte == b'\n') {
                scanned += length + 1;
                let line = String::from_utf8_lossy(&self.unread[line_start..scanned]);
                line_start = scanned;
                match line.trim() {
                    // The standard wants the quotes, and Z3 leaves them out.
                    line if line.trim_matches('"') == marker => {
                        self.unread.drain(..scanned);
                        return Ok(reply);
                    }
                    line if line.is_empty() || line.starts_with(';') => {}
                    line if (expected.allows)(&reply, line) => reply.extend([line, "\n"]),
                    line => return Err(Fault::Unexpected(line.into())),
                }
            }
            scanned = self.unread.len();
            if received > expected.max_bytes {
                return Err(Fault::Flood);
            }
            let bytes = self.process.receive(start, expected.wait, expected.deadline)?;
            received += bytes.len();
            self.unread.extend(bytes);
        }
    }
}
