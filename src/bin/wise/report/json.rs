//! The report as JSON Lines. Scripts rely on it: fields and events may be added, never changed.

use std::fmt::Display;

use serde::{Serialize, Serializer};
use wise::{Bug, BugKind, Call, InputValue, Int, Location, Reason, Undecided, Verdict, Witness};

use super::Summary;
use crate::arguments::Arguments;
use crate::stop::Stop;

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
enum Event<'a> {
    Bug {
        kind: Text<BugKind>,
        #[serde(flatten)]
        place: Place,
        #[serde(flatten)]
        values: Values<'a>,
        path: &'a str,
        store: Object<'a, &'a str>,
        calls: Vec<Frame<'a>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        state: Option<u64>,
    },
    Undecided {
        reason: Text<Reason>,
        #[serde(skip_serializing_if = "Option::is_none")]
        kind: Option<Text<BugKind>>,
        #[serde(flatten)]
        place: Place,
        path: &'a str,
        calls: Vec<Frame<'a>>,
    },
    Summary {
        verdict: Text<Verdict>,
        exhaustive: bool,
        bugs: u64,
        paths: u64,
        #[serde(skip_serializing_if = "Option::is_none")]
        states: Option<u64>,
        undecided: u64,
        stop: Stop,
    },
}

#[derive(Serialize)]
struct Place {
    line: u32,
    column: u32,
}

impl From<Location> for Place {
    fn from(Location { line, column, .. }: Location) -> Place {
        Place { line, column }
    }
}

#[derive(Serialize)]
struct Frame<'a> {
    name: &'a str,
    #[serde(flatten)]
    place: Place,
}

fn frames(calls: &[Call]) -> Vec<Frame<'_>> {
    calls.iter().map(|call| Frame { name: call.name(), place: call.location().into() }).collect()
}

/// A witness. Its numbers are strings, because most JSON readers round large ones.
#[derive(Serialize)]
struct Values<'a> {
    inputs: Object<'a, Value<'a>>,
    draws: Vec<Text<&'a Int>>,
}

impl<'a> From<&'a Witness> for Values<'a> {
    fn from(witness: &'a Witness) -> Values<'a> {
        Values {
            inputs: Object(witness.inputs().map(|(name, value)| (name, Value(value))).collect()),
            draws: witness.draws().iter().map(Text).collect(),
        }
    }
}

struct Value<'a>(&'a InputValue);

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            InputValue::Scalar(number) => out.collect_str(number),
            array => out.collect_seq(array.as_slice().iter().map(Text)),
        }
    }
}

/// A string with what `T` displays.
struct Text<T>(T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(&self.0)
    }
}

/// An object that keeps its order.
struct Object<'a, T>(Vec<(&'a str, T)>);

impl<T: Serialize> Serialize for Object<'_, T> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

fn line(value: &impl Serialize) -> Vec<u8> {
    let mut line = serde_json::to_vec(value).expect("every key is a string");
    line.push(b'\n');
    line
}

pub fn bug(bug: &Bug, state: Option<u64>) -> Vec<u8> {
    line(&Event::Bug {
        kind: Text(bug.kind()),
        place: bug.location().into(),
        values: bug.witness().into(),
        path: bug.path(),
        store: Object(bug.store().collect()),
        calls: frames(bug.calls()),
        state,
    })
}

pub fn undecided(undecided: &Undecided) -> Vec<u8> {
    line(&Event::Undecided {
        reason: Text(undecided.reason()),
        kind: undecided.kind().map(Text),
        place: undecided.location().into(),
        path: undecided.path(),
        calls: frames(undecided.calls()),
    })
}

pub fn summary(summary: &Summary, arguments: &Arguments) -> Vec<u8> {
    let statistics = summary.statistics;
    line(&Event::Summary {
        verdict: Text(summary.verdict),
        exhaustive: summary.is_exhaustive,
        bugs: statistics.bugs,
        paths: statistics.paths,
        states: arguments.strategy.nodes.map(|_| statistics.states),
        undecided: statistics.undecided,
        stop: summary.stop,
    })
}
