//! The tokens of LLVM IR. A [`Reader`] is cheap to copy, so any part of the text can be read later.

use alloc::{format, string::String, vec::Vec};

use crate::tree::{Mistake, Parsed, Span};

/// Names and strings are as written, without their sigils and quotes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Word(&'a str),
    Number(&'a str),
    String(&'a str),
    /// `name:`
    Label(&'a str),
    /// `%name`
    Local(&'a str),
    /// `@name`
    Global(&'a str),
    /// `!name`, or `!` alone.
    Metadata(&'a str),
    /// `#name`: a group of attributes, or a debug record.
    Hash(&'a str),
    Mark(u8),
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    text: &'a str,
    pub token: Token<'a>,
    /// Where the token starts and ends.
    pub start: usize,
    end: usize,
    /// Whether the token is the first on its line.
    pub starts_line: bool,
}

fn is_in_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'$' | b'-')
}

/// The bytes of a string, in which `\\` and `\XX` are escapes.
pub(super) fn unescaped(text: &str) -> Vec<u8> {
    let (mut bytes, mut at) = (Vec::with_capacity(text.len()), 0);
    while let Some(&byte) = text.as_bytes().get(at) {
        let code = || u8::from_str_radix(text.get(at + 1..at + 3)?, 16).ok();
        let (byte, length) = match byte {
            b'\\' if text.as_bytes().get(at + 1) == Some(&b'\\') => (byte, 2),
            b'\\' => code().map_or((byte, 1), |code| (code, 3)),
            _ => (byte, 1),
        };
        bytes.push(byte);
        at += length;
    }
    bytes
}

pub(super) fn readable(text: &str) -> String {
    String::from_utf8_lossy(&unescaped(text)).into()
}

impl<'a> Reader<'a> {
    /// Reads `text` from an offset to its end.
    pub fn new(text: &'a str, offset: usize) -> Reader<'a> {
        let mut reader =
            Reader { text, token: Token::End, start: offset, end: offset, starts_line: false };
        reader.advance();
        reader
    }

    fn byte(&self, at: usize) -> u8 {
        self.text.as_bytes().get(at).copied().unwrap_or(0)
    }

    /// The first place from `from` on that has no byte of which `goes_on` is true.
    fn span_while(&self, from: usize, goes_on: impl Fn(u8) -> bool) -> usize {
        let rest = self.text.as_bytes().get(from..).unwrap_or_default();
        from.min(self.text.len())
            + rest.iter().position(|byte| !goes_on(*byte)).unwrap_or(rest.len())
    }

    /// Reads a name or a string that starts at `from`.
    fn name(&mut self, from: usize) -> &'a str {
        if self.byte(from) != b'"' {
            self.end = self.span_while(from, is_in_name);
            return &self.text[from..self.end];
        }
        let close = self.span_while(from + 1, |byte| byte != b'"');
        self.end = (close + 1).min(self.text.len());
        &self.text[from + 1..close]
    }

    /// Moves to the next token, and gives the one that it leaves.
    pub fn advance(&mut self) -> Token<'a> {
        let mut at = self.end;
        self.starts_line = false;
        loop {
            match self.byte(at) {
                b' ' | b'\t' | b'\r' => at += 1,
                b'\n' => (at, self.starts_line) = (at + 1, true),
                b';' => at = self.span_while(at, |byte| byte != b'\n'),
                _ => break,
            }
        }
        (self.start, self.end) = (at, at);
        let token = match self.byte(at) {
            _ if at >= self.text.len() => Token::End,
            b'%' => Token::Local(self.name(at + 1)),
            // `\01` only says that the name is not to be decorated.
            b'@' => Token::Global(self.name(at + 1).trim_start_matches("\\01")),
            b'!' => Token::Metadata(self.name(at + 1)),
            b'#' => Token::Hash(self.name(at + 1)),
            first if first == b'"' || is_in_name(first) => self.word(first),
            mark => {
                self.end += 1;
                Token::Mark(mark)
            }
        };
        core::mem::replace(&mut self.token, token)
    }

    fn word(&mut self, first: u8) -> Token<'a> {
        let word = self.name(self.start);
        if self.byte(self.end) == b':' {
            self.end += 1;
            return Token::Label(word);
        }
        match first {
            b'"' => Token::String(word),
            b'-' | b'0'..=b'9' => {
                if self.byte(self.end) == b'+' {
                    self.end = self.span_while(self.end + 1, is_in_name);
                }
                Token::Number(&self.text[self.start..self.end])
            }
            _ => Token::Word(word),
        }
    }

    pub fn peek(mut self) -> Token<'a> {
        self.advance();
        self.token
    }

    pub fn is_at(&self, mark: u8) -> bool {
        self.token == Token::Mark(mark)
    }

    pub fn take(&mut self, mark: u8) -> bool {
        self.take_token(Token::Mark(mark))
    }

    pub fn take_word(&mut self, word: &str) -> bool {
        self.take_token(Token::Word(word))
    }

    fn take_token(&mut self, token: Token<'_>) -> bool {
        let is_there = self.token == token;
        if is_there {
            self.advance();
        }
        is_there
    }

    pub fn mistake(&self, message: impl Into<String>) -> Mistake {
        Mistake::new(Span::new(self.start, self.end), message)
    }

    pub fn expected(&self, what: &str) -> Mistake {
        let found =
            self.text.get(self.start..self.end).filter(|found| (1..=40).contains(&found.len()));
        self.mistake(match (self.token, found) {
            (Token::End, _) => format!("expected {what}, but the module ends here"),
            (_, Some(found)) => format!("expected {what}, found `{found}`"),
            (_, None) => format!("expected {what}"),
        })
    }

    pub fn expect(&mut self, mark: u8) -> Parsed<()> {
        if self.take(mark) { Ok(()) } else { Err(self.expected(&format!("`{}`", mark as char))) }
    }

    pub fn expect_word(&mut self, word: &str) -> Parsed<()> {
        if self.take_word(word) { Ok(()) } else { Err(self.expected(&format!("`{word}`"))) }
    }

    pub fn count(&mut self) -> Parsed<u64> {
        let count = if let Token::Number(digits) = self.token { digits.parse().ok() } else { None };
        let count = count.ok_or_else(|| self.expected("a count"))?;
        self.advance();
        Ok(count)
    }

    /// Whether a list that `close` ends has another item. It takes the comma, or else `close`.
    pub fn has_item(&mut self, close: u8, is_first: bool) -> Parsed<bool> {
        match self.take(close) {
            true => Ok(false),
            false if is_first => Ok(true),
            false => self.expect(b',').map(|()| true),
        }
    }

    /// Skips a token, or a bracket with all that it encloses.
    pub fn skip(&mut self) {
        let mut depth = 0usize;
        loop {
            match self.advance() {
                Token::Mark(b'(' | b'[' | b'{' | b'<') => depth += 1,
                Token::Mark(b')' | b']' | b'}' | b'>') => depth = depth.saturating_sub(1),
                Token::End => return,
                _ => {}
            }
            if depth == 0 {
                return;
            }
        }
    }

    /// Skips an attribute, with its arguments.
    pub fn skip_attribute(&mut self) {
        let name = self.advance();
        if self.is_at(b'(') || matches!(name, Token::Word("align" | "cc")) {
            self.skip();
        } else if matches!(name, Token::String(_)) && self.take(b'=') {
            self.advance();
        }
    }

    /// Skips to the first line break outside brackets, without making tokens. Most of a module is
    /// only ever skipped.
    pub fn skip_line(&mut self) -> Parsed<()> {
        let (mut at, mut depth) = (self.start, 0usize);
        loop {
            at = self.span_while(at, |byte| {
                !matches!(byte, b'\n' | b'"' | b';' | b'(' | b')' | b'[' | b']' | b'{' | b'}')
            });
            match self.byte(at) {
                0 | b'\n' if depth == 0 => break,
                0 => {
                    return Err(self.mistake("this is cut short, or a bracket in it is not closed"));
                }
                b'"' => at = self.span_while(at + 1, |byte| byte != b'"'),
                b';' => at = self.span_while(at, |byte| byte != b'\n') - 1,
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            at += 1;
        }
        self.end = at;
        self.advance();
        Ok(())
    }
}
