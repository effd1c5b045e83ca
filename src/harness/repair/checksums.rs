//! The built-in checksums of IMP at native speed, for plain bytes of the input.
//!
//! A mutation leaves most chunks of a file alone, so recent results are kept with their bytes.

use alloc::{borrow::ToOwned, boxed::Box, collections::VecDeque, vec::Vec};
use core::ops::Range;

use super::Fuel;
use crate::tree::{ProcId, Tree};

const CALL_STEPS: usize = 8;
const REMEMBERED_RESULTS: usize = 32;
/// Fewer bytes are as quickly summed as looked up, and more are not worth their memory.
const REMEMBERED_SIZES: Range<usize> = 64..1 << 16;
const REMEMBERED_TABLES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Checksum {
    /// The register is kept so that bytes enter at its low end: reversed, if bits enter at the high one.
    Crc {
        polynomial: Polynomial,
        start: u64,
    },
    Adler32,
    Internet,
    Xxh32 {
        seed: u32,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Polynomial {
    LowBitFirst(u64),
    /// Moved to the top of the word.
    HighBitFirst(u64),
}

/// What each byte adds to the register, when so many more of a word's eight follow it.
type Table = [[u64; 256]; 8];

#[derive(Default)]
pub(super) struct Checksums {
    tables: VecDeque<(Polynomial, Box<Table>)>,
    results: VecDeque<(Checksum, Vec<u8>, u64)>,
}

pub(super) fn is_built_in(tree: &Tree, procedure: ProcId) -> bool {
    tree[tree[procedure].body.start].span.is_hidden()
}

/// The arguments of a built-in checksum after its array.
pub(super) struct Arguments {
    pub range: Range<usize>,
    rest: heapless::Vec<u64, 3>,
}

impl Arguments {
    /// `None` unless all are words without a sign.
    pub fn new(mut words: impl Iterator<Item = Option<u64>>) -> Option<Arguments> {
        let mut index = || usize::try_from(words.next()??).ok();
        Some(Arguments { range: index()?..index()?, rest: words.collect::<Option<_>>()? })
    }
}

impl Checksums {
    /// What the built-in procedure returns for an array of bytes. `None` leaves unusual arguments to its text.
    pub fn call(
        &mut self,
        name: &str,
        array: &[u8],
        arguments: &Arguments,
        fuel: &mut Fuel,
    ) -> Option<u64> {
        let bytes = array.get(arguments.range.clone())?;
        fuel.burn(CALL_STEPS + bytes.len() / 4);
        let low_first = |polynomial, start| Checksum::Crc {
            polynomial: Polynomial::LowBitFirst(polynomial),
            start,
        };
        Some(match (name, &arguments.rest[..]) {
            ("crc32", []) => {
                self.remembered(low_first(0xEDB8_8320, 0xFFFF_FFFF), bytes) ^ 0xFFFF_FFFF
            }
            ("crc_lsb", &[polynomial, start]) => {
                self.remembered(low_first(polynomial, start), bytes)
            }
            ("crc_msb", &[width @ 1..=64, polynomial, start]) => {
                let polynomial = Polynomial::HighBitFirst(polynomial << (64 - width));
                let start = (start << (64 - width)).swap_bytes();
                self.remembered(Checksum::Crc { polynomial, start }, bytes).swap_bytes()
                    >> (64 - width)
            }
            ("adler32", []) => self.remembered(Checksum::Adler32, bytes),
            ("internet_checksum", []) => self.remembered(Checksum::Internet, bytes),
            ("xxh32", &[seed]) => self.remembered(Checksum::Xxh32 { seed: seed as u32 }, bytes),
            _ => return None,
        })
    }

    fn remembered(&mut self, checksum: Checksum, bytes: &[u8]) -> u64 {
        if !REMEMBERED_SIZES.contains(&bytes.len()) {
            return self.sum(checksum, bytes);
        }
        // With one entry for each length, a miss costs one comparison and no allocation.
        let is_alike = |(own, seen, _): &(Checksum, Vec<u8>, u64)| {
            *own == checksum && seen.len() == bytes.len()
        };
        let known = self.results.iter().position(is_alike);
        let position = known.unwrap_or(REMEMBERED_RESULTS - 1);
        let (_, mut seen, mut sum) =
            self.results.remove(position).unwrap_or((checksum, Vec::new(), 0));
        if known.is_none() || seen != bytes {
            bytes.clone_into(&mut seen);
            sum = self.sum(checksum, bytes);
        }
        self.results.push_front((checksum, seen, sum));
        sum
    }

    fn sum(&mut self, checksum: Checksum, bytes: &[u8]) -> u64 {
        match checksum {
            Checksum::Crc { polynomial, start } => crc(self.table(polynomial), start, bytes),
            Checksum::Adler32 => adler2::adler32_slice(bytes).into(),
            Checksum::Xxh32 { seed } => twox_hash::XxHash32::oneshot(seed, bytes).into(),
            Checksum::Internet => {
                let word = |pair: &[u8]| {
                    u64::from(pair[0]) << 8 | pair.get(1).map_or(0, |low| u64::from(*low))
                };
                let mut sum: u64 = bytes.chunks(2).map(word).sum();
                while sum > 0xFFFF {
                    sum = (sum & 0xFFFF) + (sum >> 16);
                }
                sum ^ 0xFFFF
            }
        }
    }

    fn table(&mut self, polynomial: Polynomial) -> &Table {
        let known = self.tables.iter().position(|(own, _)| *own == polynomial);
        if known.is_none() {
            self.tables.truncate(REMEMBERED_TABLES - 1);
            self.tables.push_front((polynomial, polynomial.table()));
        }
        &self.tables[known.unwrap_or(0)].1
    }
}

impl Polynomial {
    fn of_byte(self, byte: u64) -> u64 {
        match self {
            Self::LowBitFirst(taps) => (0..8).fold(byte, |sum, _| (sum >> 1) ^ (taps * (sum & 1))),
            Self::HighBitFirst(taps) => {
                (0..8).fold(byte << 56, |sum, _| (sum << 1) ^ (taps * (sum >> 63))).swap_bytes()
            }
        }
    }

    fn table(self) -> Box<Table> {
        let mut table = Box::new([[0; 256]; 8]);
        table[0] = core::array::from_fn(|byte| self.of_byte(byte as u64));
        for later in 1..8 {
            table[later] = table[later - 1].map(|sum| (sum >> 8) ^ table[0][sum as usize & 0xFF]);
        }
        table
    }
}

/// Eight bytes at a time, which is known as slicing by eight.
fn crc(table: &Table, start: u64, bytes: &[u8]) -> u64 {
    let (words, rest) = bytes.as_chunks::<8>();
    let sum = words.iter().fold(start, |sum, word| {
        let mixed = (sum ^ u64::from_le_bytes(*word)).to_le_bytes();
        (0..8).fold(0, |sum, at| sum ^ table[7 - at][usize::from(mixed[at])])
    });
    rest.iter().fold(sum, |sum, byte| (sum >> 8) ^ table[0][usize::from(sum as u8 ^ byte)])
}
