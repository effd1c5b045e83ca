//! Finds the target of LLVM bitcode. Clang turns bitcode into text, but would give it the host's
//! sizes unless it is told the target.

const MAGIC: &[u8] = b"BC\xC0\xDE";
const WRAPPER_MAGIC: &[u8] = b"\xDE\xC0\x17\x0B";
const MODULE_BLOCK: u64 = 8;
const TRIPLE_RECORD: u64 = 2;

/// What the first field of each entry of a bitstream says.
const ENTER_BLOCK: u64 = 1;
const DEFINE_ABBREVIATION: u64 = 2;
const PLAIN_RECORD: u64 = 3;

struct Bits<'a> {
    bytes: &'a [u8],
    position: u64,
}

impl Bits<'_> {
    fn fixed(&mut self, width: u64) -> Option<u64> {
        (0..width.min(32)).try_fold(0, |value, place| {
            let byte = self.bytes.get(usize::try_from(self.position / 8).ok()?)?;
            self.position += 1;
            Some(value | u64::from(byte >> ((self.position - 1) % 8) & 1) << place)
        })
    }

    /// A number in chunks, whose top bits say whether another follows.
    fn variable(&mut self, width: u64) -> Option<u64> {
        let (mut value, more) = (0, 1 << (width - 1));
        for place in (0..64).step_by(width as usize - 1) {
            let chunk = self.fixed(width)?;
            value |= (chunk & !more) << place;
            if chunk & more == 0 {
                return Some(value);
            }
        }
        None
    }

    fn skip_abbreviation(&mut self) -> Option<()> {
        for _ in 0..self.variable(5)? {
            let is_literal = self.fixed(1)? == 1;
            if is_literal {
                self.variable(8)?;
            } else if matches!(self.fixed(3)?, 1 | 2) {
                self.variable(5)?;
            }
        }
        Some(())
    }
}

pub fn is_bitcode(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC) || bytes.starts_with(WRAPPER_MAGIC)
}

pub fn triple(bytes: &[u8]) -> Option<String> {
    let start = bytes.windows(4).take(64).position(|window| window == MAGIC)?;
    let (mut bits, mut width) = (Bits { bytes: &bytes[start + 4..], position: 0 }, 2);
    loop {
        match bits.fixed(width)? {
            ENTER_BLOCK => {
                let (block, inner_width) = (bits.variable(8)?, bits.variable(4)?);
                bits.position = bits.position.next_multiple_of(32);
                let words = bits.fixed(32)?;
                if block == MODULE_BLOCK {
                    width = inner_width
                } else {
                    bits.position += 32 * words
                }
            }
            DEFINE_ABBREVIATION => bits.skip_abbreviation()?,
            PLAIN_RECORD => {
                let (code, length) = (bits.variable(6)?, bits.variable(6)?);
                let text: String = (0..length)
                    .map(|_| Some(bits.variable(6)? as u8 as char))
                    .collect::<Option<_>>()?;
                if code == TRIPLE_RECORD {
                    return Some(text);
                }
            }
            _ => return None,
        }
    }
}
