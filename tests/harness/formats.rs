//! Models of varied formats, and a measure of how well repair does on them.

use std::{fs, path::Path};

use wise::{Outcome, Program, Repairer, Run, Witness};

use crate::random::Random;

pub const MAX_SIZE: usize = 128;

/// Each model, and the bytes of its fields: what a repair may change without touching the payload.
pub const FORMATS: [(&str, usize); 17] = [
    ("c-examples/fuzz-targets/serial_frame.imp", 5),
    ("c-examples/fuzz-targets/png_chunk.imp", 12),
    ("c-examples/fuzz-targets/lz_stream.imp", 6),
    ("tests/harness/formats/additive.imp", 1),
    ("tests/harness/formats/crc_branches.imp", 4),
    ("tests/harness/formats/crc_table.imp", 3),
    ("tests/harness/formats/directory.imp", 8),
    ("tests/harness/formats/error_flag.imp", 6),
    ("tests/harness/formats/fnv64.imp", 8),
    ("tests/harness/formats/ip_header.imp", 5),
    ("tests/harness/formats/octal.imp", 6),
    ("tests/harness/formats/records.imp", 9),
    ("tests/harness/formats/scaled.imp", 7),
    ("tests/harness/formats/sentence.imp", 5), // Parsed digits may cost one payload byte.
    ("tests/harness/formats/varint.imp", 4),
    ("tests/harness/formats/versions.imp", 3),
    ("tests/harness/formats/zero_sum.imp", 3),
];

pub fn load(path: &str) -> Program {
    let text = fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).expect(path);
    Program::parse(text).expect(path)
}

pub fn random_bytes(random: &mut Random, size: usize) -> Vec<u8> {
    (0..size).map(|_| random.word() as u8).collect()
}

pub fn outcome(program: &Program, bytes: &[u8]) -> Outcome {
    Run::new(program, &Witness::from_bytes(program, bytes).unwrap()).unwrap().advance(1 << 24)
}

/// The given bytes that a repair changed or cut off.
pub fn damage(given: &[u8], repaired: &[u8]) -> usize {
    (0..given.len()).filter(|at| repaired.get(*at) != Some(&given[*at])).count()
}

/// The damage of each repair that succeeds, of `rounds` random inputs of each size up to 99.
pub fn damages(program: &Program, rounds: usize) -> Vec<usize> {
    let (mut repairer, mut random) = (Repairer::new(program).unwrap(), Random::new(1));
    let repairs = (0..100 * rounds).filter_map(|round| {
        let given = random_bytes(&mut random, round % 100);
        let repaired = repairer.repair(&given, MAX_SIZE)?;
        assert_eq!(outcome(program, repaired), Outcome::Completed, "{given:?}");
        Some(damage(&given, repaired))
    });
    repairs.collect()
}
