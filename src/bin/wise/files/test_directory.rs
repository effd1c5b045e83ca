//! Directories of stored tests: those that `--tests` fills, and those that `--seed` names.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use wise::{Program, Witness};

use super::stored_test;
use crate::failure::Failure;

pub struct TestDirectory<'a> {
    path: &'a Path,
    program: &'a Program,
    /// The number in the last name that was tried for a test, and for a bug.
    numbers: [u64; 2],
}

#[derive(Clone, Copy)]
pub enum Kind {
    Test,
    Bug,
}

impl<'a> TestDirectory<'a> {
    pub fn create(path: &'a Path, program: &'a Program) -> Result<TestDirectory<'a>, Failure> {
        fs::create_dir_all(path).map_err(Failure::cannot("create the directory", path))?;
        Ok(TestDirectory { path, program, numbers: [0; 2] })
    }

    /// Writes a file under the next name that is free, and returns its path.
    pub fn save(&mut self, kind: Kind, witness: &Witness) -> Result<PathBuf, Failure> {
        let (suffix, content) = stored_test::encode(self.program, witness);
        let (prefix, number) = (["test", "bug"][kind as usize], &mut self.numbers[kind as usize]);
        loop {
            *number += 1;
            let path = self.path.join(format!("{prefix}-{number:06}{suffix}"));
            let written = File::create_new(&path).and_then(|mut file| {
                // A file that was cut short would pass for another input.
                file.write_all(&content).inspect_err(|_| drop(fs::remove_file(&path)))
            });
            match written {
                Ok(()) => return Ok(path),
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                Err(error) => return Err(Failure::cannot("write", &path)(error)),
            }
        }
    }
}

/// The path itself, or the visible files in a directory, by name so that runs repeat.
pub fn list(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let entries = fs::read_dir(path).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let mut files: Vec<PathBuf> = (entries.map_err(Failure::cannot("read", path))?.iter())
        .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
        .map(fs::DirEntry::path)
        .filter(|path| path.is_file())
        .collect();
    files.sort();
    Ok(files)
}
