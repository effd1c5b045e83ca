//! `--solver`: an SMT-LIB 2 solver as a child process, with a time limit on each query.
//!
//! A solver that misbehaves once is dropped for the built-in one, which may still find a bug. What
//! it said before is in doubt then, so the run can prove nothing.

mod fault;
mod process;
mod session;

use std::time::Duration;

use annotate_snippets::{Group, Level};
use wise::{Answer, Query, Solver};

use crate::console::{complain, harmless};
use crate::stop::Deadline;
use fault::Fault;
use process::Launcher;
use session::Session;

/// The fractions of the remaining time that a query gets, so that hard ones never use it all up.
const BRANCH_SHARE: u32 = 32;
const DECISIVE_SHARE: u32 = 3;
/// What counts as the remaining time when there is no timeout.
const ENDLESS: Duration = Duration::from_secs(180);
const LEAST_LIMIT: Duration = Duration::from_millis(100);

/// A program and its arguments.
#[derive(Clone)]
pub struct CommandLine(Vec<String>);

impl CommandLine {
    pub fn parse(text: &str) -> Result<CommandLine, &'static str> {
        let words = shlex::split(text).ok_or("a quote is not closed")?;
        if words.is_empty() { Err("it names no program") } else { Ok(CommandLine(words)) }
    }
}

pub struct ChildSolver {
    launcher: Launcher,
    deadline: Deadline,
    session: Option<Session>,
    is_dropped: bool,
    has_overrun: bool,
    has_misbehaved: bool,
}

impl ChildSolver {
    /// Starts the solver at once, so that a wrong command shows even if no query comes.
    pub fn start(command: &CommandLine, deadline: &Deadline) -> ChildSolver {
        let mut solver = ChildSolver {
            launcher: Launcher::new(command.0.clone()),
            deadline: deadline.clone(),
            session: None,
            is_dropped: false,
            has_overrun: false,
            has_misbehaved: false,
        };
        solver.session = solver.new_session();
        solver
    }

    pub fn has_misbehaved(&self) -> bool {
        self.has_misbehaved
    }

    fn limit(&self, share: u32) -> Duration {
        (self.deadline.remaining().unwrap_or(ENDLESS) / share).max(LEAST_LIMIT)
    }

    fn new_session(&mut self) -> Option<Session> {
        let session = Session::start(&self.launcher, self.limit(2), &self.deadline);
        session.map_err(|fault| self.give_up(&fault)).ok()
    }

    fn give_up(&mut self, fault: &Fault) {
        self.is_dropped = true;
        if !matches!(fault, Fault::Stopped) {
            self.has_misbehaved = true;
            self.warn(fault, "the built-in solver takes over, and the verdict cannot be `safe`");
        }
    }

    fn warn(&self, fault: &Fault, consequence: &str) {
        let title = harmless(&format!("the solver `{}` {fault}", self.launcher.program()));
        let group = Group::with_title(Level::WARNING.primary_title(title));
        complain(group.element(Level::NOTE.message(consequence)));
    }

    fn ask(&mut self, query: &mut Query<'_>) -> Option<Answer> {
        let mut session = match self.session.take() {
            _ if self.is_dropped => return None,
            Some(session) => session,
            None => self.new_session()?,
        };
        let limit = self.limit(if query.is_decisive() { DECISIVE_SHARE } else { BRANCH_SHARE });
        match session.check(query, limit, &self.deadline) {
            Ok(answer) => {
                self.session = Some(session);
                return Some(answer);
            }
            // Z3 and cvc5 may miss their own limit on a hard query. Of others, nothing is known.
            Err(fault @ Fault::Silent(_)) => {
                self.has_misbehaved |= !session.limits_itself();
                if !std::mem::replace(&mut self.has_overrun, true) {
                    self.warn(
                        &fault,
                        "it is restarted each time; a higher `--timeout` allows more",
                    );
                }
            }
            Err(fault) => self.give_up(&fault),
        }
        None
    }
}

impl Solver for ChildSolver {
    fn check(&mut self, query: &mut Query<'_>) -> Answer {
        self.ask(query).unwrap_or_else(|| query.try_built_in())
    }
}
