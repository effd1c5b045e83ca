//! `--solver`: an SMT-LIB 2 solver as a child process, with a time limit on each query.
//!
//! A query that it refuses or overruns goes to the built-in solver, and the next to a new process.
//! A solver that misbehaves in any other way is dropped for the built-in one, which may still find a
//! bug. What it said before is in doubt then, so the run can prove nothing.

mod dialect;
mod dialogue;
mod fault;
mod process;
mod session;

use std::time::Duration;

use annotate_snippets::{Group, Level};
use wise::{Answer, Query, Solver};

use crate::console::{complain, harmless};
use crate::stop::Deadline;
use dialect::Dialect;
use dialogue::Expected;
use fault::Fault;
use process::Launcher;
use session::Session;

/// The fractions of the remaining time that a query gets, so that hard ones never use it all up.
const BRANCH_SHARE: u32 = 32;
const DECISIVE_SHARE: u32 = 3;
const START_SHARE: u32 = 2;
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
    /// `None` once the solver is dropped.
    dialect: Option<Dialect>,
    session: Option<Session>,
    has_refused: bool,
    has_overrun: bool,
    has_misbehaved: bool,
}

impl ChildSolver {
    /// Starts the solver at once, so that a wrong command shows even if no query comes.
    pub fn start(command: &CommandLine, deadline: &Deadline) -> ChildSolver {
        let mut solver = ChildSolver {
            launcher: Launcher::new(command.0.clone()),
            deadline: deadline.clone(),
            dialect: None,
            session: None,
            has_refused: false,
            has_overrun: false,
            has_misbehaved: false,
        };
        match Session::discover(&solver.launcher, &solver.expected_at_start()) {
            Ok(session) => {
                solver.dialect = Some(session.dialect);
                solver.session = Some(session);
            }
            Err(fault) => solver.give_up(&fault),
        }
        solver
    }

    pub fn has_misbehaved(&self) -> bool {
        self.has_misbehaved
    }

    fn limit(&self, share: u32) -> Duration {
        (self.deadline.remaining().unwrap_or(ENDLESS) / share).max(LEAST_LIMIT)
    }

    fn expected_at_start(&self) -> Expected<'_> {
        Expected::nothing(self.limit(START_SHARE), &self.deadline)
    }

    fn give_up(&mut self, fault: &Fault) {
        self.dialect = None;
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

    /// `None` leaves the query to the built-in solver. After a fault there is no session.
    fn ask(&mut self, query: &mut Query<'_>) -> Result<Option<Answer>, Fault> {
        let Some(dialect) = self.dialect else { return Ok(None) };
        let Some(logic) = dialect.adapt(query) else { return Ok(None) };
        let mut session = match self.session.take().filter(|session| session.logic == logic) {
            Some(session) => session,
            None => Session::start(&self.launcher, dialect, logic, &self.expected_at_start())?,
        };
        let limit = self.limit(if query.is_decisive() { DECISIVE_SHARE } else { BRANCH_SHARE });
        let answer = session.check(query, limit, &self.deadline)?;
        self.session = Some(session);
        Ok(Some(answer))
    }

    fn recover_from(&mut self, fault: &Fault) {
        let (has_happened, consequence) = match fault {
            Fault::Silent(_) => (
                &mut self.has_overrun,
                "the built-in solver tries each such query; a higher `--timeout` allows more",
            ),
            _ if fault.is_refusal() => {
                (&mut self.has_refused, "the built-in solver tries each such query")
            }
            _ => return self.give_up(fault),
        };
        if !std::mem::replace(has_happened, true) {
            self.warn(fault, consequence);
        }
    }
}

impl Solver for ChildSolver {
    fn check(&mut self, query: &mut Query<'_>) -> Answer {
        let answer = self.ask(query).unwrap_or_else(|fault| {
            self.recover_from(&fault);
            None
        });
        answer.unwrap_or_else(|| query.try_built_in())
    }
}
