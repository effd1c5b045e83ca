//! The lines of compiled files. A model holds only their names, so they are read when a report quotes one.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::Path;

use wise::Location;

use super::read_at_most;
use crate::excerpt::Excerpt;

const MAX_BYTES: u64 = 64 << 20;

#[derive(Default)]
pub struct Lines(RefCell<HashMap<String, Vec<Vec<u8>>>>);

fn lines_of(path: &Path) -> Vec<Vec<u8>> {
    // The name may come from anybody's IR, and a pipe or a device would block.
    let bytes =
        path.is_file().then(|| read_at_most(path, MAX_BYTES).ok()).flatten().unwrap_or_default();
    let lines = bytes.split_inclusive(|byte| *byte == b'\n');
    let lines =
        lines.map(|line| line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line));
    lines.flat_map(|line| line.split(|byte| *byte == b'\r')).map(<[u8]>::to_vec).collect()
}

impl Lines {
    /// The compiler gives a column in bytes, and no width. The token there is underlined.
    pub fn excerpt(&self, file: &str, mut location: Location) -> Excerpt {
        let mut files = self.0.borrow_mut();
        let lines = files.entry(file.to_owned()).or_insert_with(|| lines_of(Path::new(file)));
        let line = lines.get((location.line as usize).wrapping_sub(1));
        let Some((before, rest)) =
            line.and_then(|line| line.split_at_checked(location.column.saturating_sub(1) as usize))
        else {
            return Excerpt::new(file, location, None);
        };
        let (before, rest) = (String::from_utf8_lossy(before), String::from_utf8_lossy(rest));
        let (before, indent) =
            (before.trim_start_matches('\u{FEFF}'), rest.len() - rest.trim_start().len());
        let is_in_word = |each: &char| each.is_alphanumeric() || *each == '_';
        location.column = 1 + before.chars().chain(rest[..indent].chars()).count() as u32;
        location.width = rest[indent..].chars().take_while(is_in_word).count().max(1) as u32;
        Excerpt::new(file, location, Some(&format!("{before}{rest}")))
    }
}
