//! What the target decides: the size of pointers, alignments, and how variadic arguments are found.

use alloc::{format, vec, vec::Vec};

use super::lexer::Token;
use super::module::Module;
use crate::tree::Parsed;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Architecture {
    X86,
    X86_64,
    Arm64,
    AppleArm64,
    Arm,
    RiscV,
    Wasm,
    Unknown,
}

pub(super) struct Layout {
    pub pointer_bytes: u64,
    pub architecture: Architecture,
    /// The letter of a kind of type, its bits, and its alignment in bytes. Later entries win.
    alignments: Vec<(u8, u64, u64)>,
}

fn architecture(triple: &str) -> Architecture {
    let has_own_convention = triple.contains("windows") || triple.ends_with("x32");
    match triple.split('-').next().unwrap_or_default() {
        _ if has_own_convention => Architecture::Unknown,
        "" | "x86_64" => Architecture::X86_64,
        "i386" | "i486" | "i586" | "i686" => Architecture::X86,
        "aarch64" | "arm64" if triple.contains("apple") => Architecture::AppleArm64,
        "aarch64" => Architecture::Arm64,
        other if other.starts_with("arm64") => Architecture::AppleArm64,
        other if other.starts_with("arm") || other.starts_with("thumb") => Architecture::Arm,
        other if other.starts_with("riscv") => Architecture::RiscV,
        other if other.starts_with("wasm") => Architecture::Wasm,
        _ => Architecture::Unknown,
    }
}

impl Default for Layout {
    fn default() -> Layout {
        let alignments = vec![(b'i', 8, 1), (b'i', 16, 2), (b'i', 32, 4), (b'i', 64, 4)];
        Layout { pointer_bytes: 8, architecture: Architecture::X86_64, alignments }
    }
}

impl Layout {
    /// `None` for a module that names no layout.
    pub fn of(module: &Module<'_>) -> Parsed<Option<Layout>> {
        let Some(reader) = module.layout else { return Ok(None) };
        let Token::String(text) = reader.token else { return Ok(None) };
        let mut layout = Layout { architecture: architecture(module.triple), ..Layout::default() };
        for item in text.split('-').filter(|item| !item.is_empty() && item.is_ascii()) {
            let letter = item.as_bytes()[0];
            let mut numbers = item[1..].split(':').map(|number| number.parse::<u64>().unwrap_or(0));
            match (letter, numbers.next().unwrap_or(0), numbers.next().unwrap_or(0)) {
                (b'E', ..) => {
                    return Err(
                        reader.mistake("the target is big-endian, which WiSE does not model")
                    );
                }
                (b'p', 0, bits @ (32 | 64)) => layout.pointer_bytes = bits / 8,
                (b'p', 0, bits) => {
                    return Err(reader.mistake(format!(
                        "the target's pointers have {bits} bits, and WiSE models 32 or 64"
                    )));
                }
                (b'i' | b'f' | b'v', bits, alignment @ 8..=0x1_0000)
                    if alignment.is_power_of_two() =>
                {
                    layout.alignments.push((letter, bits, alignment / 8));
                }
                _ => {}
            }
        }
        Ok(Some(layout))
    }

    pub fn is_like(&self, other: &Layout) -> bool {
        self.pointer_bytes == other.pointer_bytes && self.architecture == other.architecture
    }

    /// That of a float or a vector: its size as a power of two, unless the layout says otherwise.
    pub fn alignment(&self, letter: u8, bits: u64) -> u64 {
        let listed = self.alignments.iter().rfind(|each| each.0 == letter && each.1 == bits);
        listed.map_or_else(|| bits.div_ceil(8).next_power_of_two(), |each| each.2)
    }

    /// That of the narrowest listed integer that is wide enough, or else of the widest.
    pub fn integer_alignment(&self, bits: u64) -> u64 {
        let widths = self.alignments.iter().filter(|each| each.0 == b'i').map(|each| each.1);
        let nearest = widths.clone().filter(|width| *width >= bits).min().or(widths.max());
        self.alignment(b'i', nearest.unwrap_or(bits))
    }
}
