//! The SMT-LIB 2 dialogue with one process.
//!
//! Each request ends in an `echo` of its number, and a reply must be exactly what was asked for. So a
//! stray or late `unsat`, or one that follows an `(error ...)`, is never taken for an answer.

use std::fmt::Write;
use std::time::{Duration, Instant};

use wise::{Answer, Query};

use super::fault::Fault;
use super::process::{Launcher, Process};
use crate::stop::Deadline;

const OPENING: &str = "(set-option :print-success false)
(set-option :produce-models true)
(get-info :name)
";
/// Keeps Z3 in its incremental core. In 4.8 its default tactic can block for ever under a time limit.
const Z3_OPENING: &str = "(set-option :combined_solver.ignore_solver1 true)\n";
/// Z3's tactic for bit-vectors does keep to the limit, and is far stronger than that core.
const Z3_CHECK_BITS: &str = "(check-sat-using qfbv)\n";
const CHECK: &str = "(check-sat)\n";
const MAX_ANSWER_BYTES: usize = 1 << 16;
const MAX_MODEL_BYTES: usize = 1 << 24;
/// What a solver gets beyond its own limit, for reading the query and noticing the time.
const LEAST_GRACE: Duration = Duration::from_millis(500);

pub struct Session {
    process: Process,
    /// The option that limits the milliseconds of one `check-sat`. The standard has none.
    limit_option: Option<&'static str>,
    /// The command that checks a query over bit-vectors.
    check_bits: &'static str,
    /// The limit that the solver was last told.
    limit: Duration,
    /// There is one scope for each asserted constraint.
    scopes: usize,
    requests: u64,
    unread: Vec<u8>,
}

/// What may come back for a request.
struct Expected<'a> {
    /// Whether a line may follow the reply so far.
    allows: fn(&str, &str) -> bool,
    max_bytes: usize,
    wait: Duration,
    deadline: &'a Deadline,
}

impl Session {
    pub fn start(launcher: &Launcher, wait: Duration, deadline: &Deadline) -> Result<Self, Fault> {
        let mut session = Session {
            process: launcher.launch().map_err(Fault::CannotStart)?,
            limit_option: None,
            check_bits: CHECK,
            limit: Duration::ZERO,
            scopes: 0,
            requests: 0,
            unread: Vec::new(),
        };
        let allows = |_: &str, line: &str| {
            matches!(line, "success" | "unsupported") || line.starts_with("(:name")
        };
        let expected = Expected { allows, max_bytes: MAX_ANSWER_BYTES, wait, deadline };
        let name = session.request(OPENING.into(), &expected)?.to_lowercase();
        let mut commands = String::new();
        if name.contains("\"z3\"") {
            session.limit_option = Some("timeout");
            session.check_bits = Z3_CHECK_BITS;
            commands += Z3_OPENING;
        } else if name.contains("\"cvc5\"") {
            session.limit_option = Some("tlimit-per");
        }
        // One process serves queries of every logic.
        commands += "(set-logic ALL)\n";
        session.request(commands, &Expected { allows: |_, _| false, ..expected })?;
        Ok(session)
    }

    pub fn limits_itself(&self) -> bool {
        self.limit_option.is_some()
    }

    /// After a fault the session is of no more use.
    pub fn check(
        &mut self,
        query: &mut Query<'_>,
        limit: Duration,
        deadline: &Deadline,
    ) -> Result<Answer, Fault> {
        let mut commands = self.assertions(query);
        // Setting an option costs Z3 more than an easy query, so a limit that is near enough stays.
        if let Some(option) = self.limit_option
            && self.limit.abs_diff(limit) > limit / 8
        {
            self.limit = limit;
            let _ = writeln!(commands, "(set-option :{option} {})", limit.as_millis().min(1 << 30));
        }
        let expected = Expected {
            allows: |reply, line| reply.is_empty() && matches!(line, "sat" | "unsat" | "unknown"),
            max_bytes: MAX_ANSWER_BYTES,
            wait: if self.limits_itself() { limit + LEAST_GRACE.max(limit / 4) } else { limit },
            deadline,
        };
        commands += if query.formula().logic() == "QF_BV" { self.check_bits } else { CHECK };
        match self.request(commands, &expected)?.trim_end() {
            "sat" => self.read_model(query, expected).map(|()| Answer::Sat),
            "unsat" => Ok(Answer::Unsat),
            "unknown" => Ok(Answer::Unknown),
            nothing => Err(Fault::Unexpected(nothing.into())),
        }
    }

    /// The commands that turn the solver's assertions into those of the query.
    fn assertions(&mut self, query: &mut Query<'_>) -> String {
        // A restarted solver holds less than the search takes it to.
        let shared = query.shared_constraints().min(self.scopes);
        let (formula, mut commands) = (query.formula(), String::new());
        if self.scopes > shared {
            let _ = writeln!(commands, "(pop {})", self.scopes - shared);
        }
        for part in (shared..).map_while(|index| formula.constraint_smtlib(index)) {
            let _ = write!(commands, "(push 1)\n{part}");
        }
        self.scopes = formula.constraints().len();
        commands
    }

    fn read_model(&mut self, query: &mut Query<'_>, answer: Expected<'_>) -> Result<(), Fault> {
        let names: Vec<_> = query.formula().variables().iter().map(|id| format!("v{id}")).collect();
        if !names.is_empty() {
            let allows = |reply: &str, line: &str| {
                !line.starts_with("(error") && (line.starts_with('(') || !reply.is_empty())
            };
            let expected = Expected { allows, max_bytes: MAX_MODEL_BYTES, ..answer };
            let model = self.request(format!("(get-value ({}))\n", names.join(" ")), &expected)?;
            query.set_model(&model);
        }
        // A model of an approximation may well be none of the path, through no fault of the solver.
        let is_wrong = query.formula().is_exact() && !query.model_is_valid();
        if is_wrong { Err(Fault::WrongModel) } else { Ok(()) }
    }

    /// Returns the lines of the reply, without blank ones and comments.
    fn request(&mut self, commands: String, expected: &Expected<'_>) -> Result<String, Fault> {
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
