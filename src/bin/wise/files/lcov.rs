//! Coverage as a tracefile of LCOV. A count is 1 for what some input reaches, and otherwise 0.

use std::fs::{self, File};
use std::path::Path;

use wise::{Reach, StatementCoverage};

use super::is_standard_input;
use crate::console::harmless;
use crate::failure::Failure;

/// Fails before the search rather than after it. An earlier result stays until there is a new one.
pub fn check_writable(path: &Path, program: &Path) -> Result<(), Failure> {
    if fs::canonicalize(path).is_ok_and(|path| fs::canonicalize(program).is_ok_and(|it| it == path))
    {
        return Err(Failure::usage(format!("`--coverage` would overwrite {}", program.display())));
    }
    let opened = File::options().append(true).create(true).open(path);
    opened.map(drop).map_err(Failure::cannot("write", path))
}

pub fn write(path: &Path, program: &Path, statements: &[StatementCoverage]) -> Result<(), Failure> {
    let program = match std::path::absolute(program) {
        Ok(absolute) if !is_standard_input(program) => absolute,
        _ => "<stdin>".into(),
    };
    let mut text = format!("TN:\nSF:{}\n", harmless(&program.to_string_lossy()));
    let lines = statements.chunk_by(|a, b| a.location.line == b.location.line);
    let mut branches = Tally::default();
    for (block, statement) in lines.clone().flat_map(|line| line.iter().enumerate()) {
        for (side, reach) in statement.sides.iter().flatten().enumerate() {
            let count = branches.add(*reach == Reach::Reached);
            let taken = if statement.reach == Reach::Reached { count } else { '-' };
            text += &format!("BRDA:{},{block},{side},{taken}\n", statement.location.line);
        }
    }
    text += &format!("BRF:{}\nBRH:{}\n", branches.found, branches.hit);
    let mut tally = Tally::default();
    for line in lines {
        let count = tally.add(line.iter().any(|statement| statement.reach == Reach::Reached));
        text += &format!("DA:{},{count}\n", line[0].location.line);
    }
    text += &format!("LF:{}\nLH:{}\nend_of_record\n", tally.found, tally.hit);
    fs::write(path, text).map_err(Failure::cannot("write", path))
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
