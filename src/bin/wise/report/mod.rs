//! Results, on standard output: as text for people, or as JSON Lines.

pub mod excerpt;
mod json;
mod text;
mod verdict;

use std::collections::BTreeSet;
use std::time::Duration;

use wise::{Bug, BugKind, Location, Reason, Statistics, Undecided, Verdict};

use crate::arguments::{Arguments, Format};
use crate::console::Output;
use crate::failure::Failure;
use crate::source::Source;
use crate::stop::Stop;

/// How a search ended.
pub struct Summary {
    pub verdict: Verdict,
    pub is_exhaustive: bool,
    pub stop: Stop,
    pub statistics: Statistics,
    pub max_memory: u64,
    pub elapsed: Duration,
}

pub struct Report<'a> {
    source: &'a Source,
    arguments: &'a Arguments,
    output: Output,
    /// A loop can leave endless paths open at one place. Only the first is shown.
    undecided: BTreeSet<(Location, Reason, Option<BugKind>)>,
}

impl<'a> Report<'a> {
    pub fn new(source: &'a Source, arguments: &'a Arguments) -> Report<'a> {
        Report { source, arguments, output: Output::default(), undecided: BTreeSet::new() }
    }

    pub fn bug(&mut self, bug: &Bug, state: Option<u64>) {
        match self.arguments.format {
            Format::Text => self.output.show(&text::bug(self.source, bug, state), "\n\n"),
            Format::Json => self.output.write(&json::bug(bug, state)),
        }
    }

    pub fn undecided(&mut self, path: &Undecided) {
        if !self.undecided.insert((path.location(), path.reason(), path.kind())) {
            return;
        }
        match self.arguments.format {
            Format::Text => {
                self.output.show(&text::undecided(self.source, self.arguments, path), "\n\n");
            }
            Format::Json => self.output.write(&json::undecided(path)),
        }
    }

    pub fn summary(&mut self, summary: &Summary) {
        match self.arguments.format {
            Format::Text => {
                self.output.show(&[verdict::explain(self.source, self.arguments, summary)], "\n");
            }
            Format::Json => self.output.write(&json::summary(summary, self.arguments)),
        }
    }

    /// Whether nobody reads the report any more.
    pub fn is_closed(&self) -> bool {
        self.output.is_closed()
    }

    pub fn close(self) -> Result<(), Failure> {
        self.output.close()
    }
}
