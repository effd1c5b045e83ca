//! Bytes as a C programmer reads them: as a string literal if they are mostly text, or else as a hex dump.

const ROW: usize = 16;
/// Longer text goes on in another literal, on the next line.
const LITERAL_WIDTH: usize = 72;

fn is_printable(byte: &u8) -> bool {
    (b' '..=b'~').contains(byte)
}

/// What follows `name = `.
pub fn shown(bytes: &[u8]) -> String {
    let is_text =
        2 * bytes.iter().filter(|byte| is_printable(byte) || byte.is_ascii_whitespace()).count()
            >= bytes.len();
    let size = crate::quantity::counted(bytes.len() as u64, "byte");
    if is_text || bytes.len() <= 8 {
        format!("{} ({size})", literal(bytes))
    } else {
        format!("{size}\n{}", dump(bytes))
    }
}

fn literal(bytes: &[u8]) -> String {
    let (mut text, mut line_start) = (String::from('"'), 0);
    for (at, &byte) in bytes.iter().enumerate() {
        if text.len() - line_start >= LITERAL_WIDTH {
            text += "\"\n\"";
            line_start = text.len() - 1;
        }
        // A hexadecimal escape has no end of its own, and a short octal one has none either.
        let precedes_digit = bytes.get(at + 1).is_some_and(u8::is_ascii_hexdigit);
        match byte {
            b'"' | b'\\' | b'\n' | b'\r' | b'\t' => {
                text.extend(byte.escape_ascii().map(char::from))
            }
            _ if is_printable(&byte) => text.push(byte.into()),
            _ if precedes_digit => text += &format!("\\{byte:03o}"),
            0 => text += "\\0",
            _ => text += &format!("\\x{byte:02x}"),
        }
    }
    text + "\""
}

/// A `*` stands for rows that repeat the one before.
fn dump(bytes: &[u8]) -> String {
    let rows: Vec<(usize, &[u8])> = bytes.chunks(ROW).enumerate().collect();
    let lines = rows.chunk_by(|a, b| a.1 == b.1).map(|same| {
        let (number, row) = same[0];
        let hex: Vec<String> = row.iter().map(|byte| format!("{byte:02x}")).collect();
        let text: String = row
            .iter()
            .map(|byte| if is_printable(byte) { char::from(*byte) } else { '.' })
            .collect();
        format!(
            "{:04x}  {:47}  {text}{}",
            number * ROW,
            hex.join(" "),
            if same.len() > 1 { "\n*" } else { "" }
        )
    });
    lines.collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::shown;

    #[test]
    fn text_is_a_literal_that_c_reads_back() {
        assert_eq!(shown(b"a\"\n\0z\x01F\xff"), r#""a\"\n\0z\001F\xff" (8 bytes)"#);
    }

    #[test]
    fn other_bytes_are_dumped_without_repeats() {
        let zeros = ["00"; 16].join(" ");
        let expected =
            format!("49 bytes\n0000  {zeros}  ................\n*\n0030  41{:45}  A", "");
        assert_eq!(shown(&[&[0; 48][..], b"A"].concat()), expected);
    }
}
