//! Coverage as a tracefile of LCOV. A count is 1 for what some input reaches, and otherwise 0.

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use wise::{Reach, StatementCoverage};

use super::{check_distinct, is_standard_input};
use crate::console::harmless;
use crate::failure::Failure;

/// The statements of one line.
type Line<'a> = &'a [StatementCoverage];

/// Fails before the search rather than after it. An earlier result stays until there is a new one.
pub fn check_writable(path: &Path, program: &[PathBuf]) -> Result<(), Failure> {
    check_distinct(path, "--coverage", program)?;
    let opened = File::options().append(true).create(true).open(path);
    opened.map(drop).map_err(Failure::cannot("write", path))
}

/// `program` is the file of the statements that name none.
pub fn write(path: &Path, program: &Path, statements: &[StatementCoverage]) -> Result<(), Failure> {
    let files = statements
        .chunk_by(|a, b| a.file == b.file)
        .chain(statements.is_empty().then_some(statements));
    let records = files.map(|statements| {
        let file =
            statements.first().and_then(|first| first.file.as_deref()).map_or(program, Path::new);
        let file = std::path::absolute(file)
            .ok()
            .filter(|_| !is_standard_input(file))
            .unwrap_or("<stdin>".into());
        let lines: Vec<Line<'_>> =
            statements.chunk_by(|a, b| a.location.line == b.location.line).collect();
        let name = harmless(&file.to_string_lossy());
        format!(
            "TN:\nSF:{name}\n{}{}{}end_of_record\n",
            functions(&lines),
            branches(&lines),
            counts(&lines)
        )
    });
    fs::write(path, records.collect::<String>()).map_err(Failure::cannot("write", path))
}

fn is_hit(line: &Line<'_>) -> bool {
    line.iter().any(|statement| statement.reach == Reach::Reached)
}

/// LCOV takes a function to last until the next. So where a procedure interrupts the main program,
/// the rest is a function of its own.
fn functions(lines: &[Line<'_>]) -> String {
    let (mut starts, mut hits, mut tally, mut seen) =
        (String::new(), String::new(), Tally::default(), HashMap::new());
    for function in lines.chunk_by(|a, b| a[0].function == b[0].function) {
        let StatementCoverage { function: name, location, .. } = &function[0][0];
        let name = if name.is_empty() { "main".into() } else { harmless(name).replace(',', ";") };
        let name = match seen.entry(name.clone()).and_modify(|times| *times += 1).or_insert(1) {
            1 => name,
            times => format!("{name}.{times}"),
        };
        starts += &format!("FN:{},{name}\n", location.line);
        hits += &format!("FNDA:{},{name}\n", tally.add(function.iter().any(is_hit)));
    }
    format!("{starts}{hits}FNF:{}\nFNH:{}\n", tally.found, tally.hit)
}

/// LCOV refuses a line that was hit if none of its branches was, as when its condition fails. Such a
/// line is written without them.
fn branches(lines: &[Line<'_>]) -> String {
    let (mut text, mut tally) = (String::new(), Tally::default());
    let has_taken_side = |line: &Line<'_>| {
        line.iter().flat_map(|each| each.sides).flatten().any(|side| side == Reach::Reached)
    };
    for line in lines.iter().filter(|line| !is_hit(line) || has_taken_side(line)) {
        for (block, statement) in line.iter().enumerate() {
            for (side, reach) in statement.sides.iter().flatten().enumerate() {
                let count = tally.add(*reach == Reach::Reached);
                let taken = if statement.reach == Reach::Reached { count } else { '-' };
                text += &format!("BRDA:{},{block},{side},{taken}\n", statement.location.line);
            }
        }
    }
    format!("{text}BRF:{}\nBRH:{}\n", tally.found, tally.hit)
}

fn counts(lines: &[Line<'_>]) -> String {
    let mut tally = Tally::default();
    let text: String = lines
        .iter()
        .map(|line| format!("DA:{},{}\n", line[0].location.line, tally.add(is_hit(line))))
        .collect();
    format!("{text}LF:{}\nLH:{}\n", tally.found, tally.hit)
}

#[derive(Default)]
struct Tally {
    found: u64,
    hit: u64,
}

impl Tally {
    /// Returns the count to write.
    fn add(&mut self, is_hit: bool) -> char {
        self.found += 1;
        self.hit += u64::from(is_hit);
        if is_hit { '1' } else { '0' }
    }
}
