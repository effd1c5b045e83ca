//! Reads the report of one shard, which may have been cut short.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use crate::console::warn;
use crate::failure::Failure;
use crate::files::{name_of, read_at_most, to_utf8, without_mark};
use crate::shard::Heading;

const MAX_BYTES: u64 = 1 << 30;

pub struct ShardReport {
    pub file: String,
    pub heading: Heading,
    /// Its bugs, undecided paths and tests, each with its line as it was written.
    pub events: Vec<(Value, Vec<u8>)>,
    /// `None` if the report was cut short.
    pub summary: Option<ShardSummary>,
}

#[derive(Deserialize)]
pub struct ShardSummary {
    pub exhaustive: bool,
    pub stop: String,
    pub bugs: u64,
    pub paths: u64,
    pub undecided: u64,
    /// No run of the shard passes the assumptions.
    pub empty: bool,
}

/// Whether an event says what was found, in the field `what`, and where.
fn is_finding(event: &Value, what: &str) -> bool {
    let is_named = event[what].as_str().is_some_and(|name| !name.is_empty());
    is_named && event["line"].is_u64() && event["column"].is_u64()
}

/// `None`, with a warning, for a file that ends before it has said which shard it is.
pub fn read(path: &Path) -> Result<Option<ShardReport>, Failure> {
    let (file, text) = (name_of(path), to_utf8(read_at_most(path, MAX_BYTES)?));
    let mut lines = without_mark(&text)
        .split(|byte| *byte == b'\n')
        .map(<[u8]>::trim_ascii)
        .filter(|line| !line.is_empty())
        .peekable();
    let heading = match serde_json::from_slice::<Heading>(lines.next().unwrap_or_default()) {
        Ok(heading) => heading,
        Err(error) if error.is_eof() && lines.peek().is_none() => {
            warn(&format!("{file} is cut short before it names its shard"), "it is left out");
            return Ok(None);
        }
        Err(_) => {
            let failure = Failure::usage(format!("{file} is not the report of a shard"));
            return Err(failure.help("write it with `--shard K/N --format json`"));
        }
    };
    let damaged = |what: &str| {
        Failure::usage(format!("{file} {what}"))
            .help(format!("run the shard {} again", heading.shard))
    };
    let (mut events, mut summary) = (Vec::new(), None::<ShardSummary>);
    while let Some(line) = lines.next() {
        let event: Value = match serde_json::from_slice(line) {
            Ok(event) => event,
            Err(_) if lines.peek().is_none() && summary.is_none() => break,
            Err(_) => return Err(damaged("has a line that is not JSON")),
        };
        match event["event"].as_str() {
            kind if summary.is_some() || kind == Some("shard") => {
                return Err(damaged("holds more than one report"));
            }
            Some("summary") => {
                summary = Some(
                    serde_json::from_value(event).map_err(|_| damaged("has a damaged summary"))?,
                )
            }
            Some("bug") if !is_finding(&event, "kind") => return Err(damaged("has a damaged bug")),
            Some("undecided") if !is_finding(&event, "reason") => {
                return Err(damaged("has a damaged undecided path"));
            }
            Some("bug" | "undecided" | "test") => events.push((event, line.to_vec())),
            _ => {}
        }
    }
    let bugs = events.iter().filter(|(event, _)| event["event"] == "bug").count() as u64;
    match &summary {
        Some(summary) if summary.bugs != bugs => return Err(damaged("has lost a line")),
        Some(_) => {}
        None => warn(
            &format!("{file} is cut short"),
            &format!("the shard {} did not end, and only its bugs count", heading.shard),
        ),
    }
    Ok(Some(ShardReport { file, heading, events, summary }))
}
