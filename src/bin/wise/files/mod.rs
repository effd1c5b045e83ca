//! The files that the command reads and writes.

pub mod lcov;
pub mod source;
pub mod stored_test;
pub mod test_directory;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::failure::Failure;

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads a file, or standard input for `-`, up to `limit` bytes. It may well be endless.
fn read_at_most(path: &Path, limit: u64) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::with_capacity(8 << 10);
    let read = match is_standard_input(path) {
        true => io::stdin().take(limit).read_to_end(&mut bytes),
        false => File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)),
    };
    read.map(|_| bytes).map_err(Failure::cannot("read", path))
}

/// Converts text that is marked as UTF-16. What is no character there becomes U+FFFD, which the
/// parser refuses outside comments.
fn to_utf8(bytes: Vec<u8>) -> Vec<u8> {
    let unit = match bytes.first_chunk() {
        Some([0xFF, 0xFE]) => u16::from_le_bytes,
        Some([0xFE, 0xFF]) => u16::from_be_bytes,
        _ => return bytes,
    };
    let units = bytes[2..].chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit));
    let characters = char::decode_utf16(units).map(|each| each.unwrap_or('\u{FFFD}'));
    characters.collect::<String>().into_bytes()
}
