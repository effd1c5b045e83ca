//! Reads the result and the parameters of a function.

use alloc::vec::Vec;

use super::words::skip_flags;
use crate::llvm::Link;
use crate::llvm::constant::starts_constant;
use crate::llvm::instruction::{Header, Parameter};
use crate::llvm::lexer::{Reader, Token};
use crate::llvm::module::SymbolId;
use crate::tree::Parsed;

impl<'a> Link<'a> {
    pub(in crate::llvm) fn header(&mut self, id: SymbolId) -> Parsed<Header<'a>> {
        self.reading(self.symbol(id), |link, reader| {
            skip_flags(reader);
            let result = link.read_type(reader)?;
            reader.advance();
            reader.expect(b'(')?;
            let (mut parameters, mut is_variadic) = (Vec::new(), false);
            while reader.has_item(b')', parameters.is_empty() && !is_variadic)? {
                is_variadic = reader.take_word("...");
                if !is_variadic {
                    let mut parameter = link.parameter(reader)?;
                    if let Token::Local(name) = reader.token {
                        parameter.name = Some(name);
                        reader.advance();
                    }
                    parameters.push(parameter);
                }
            }
            Ok(Header { result, parameters, is_variadic, end: reader.start })
        })
    }

    /// Reads the type and the attributes of a parameter or an argument.
    pub(super) fn parameter(&mut self, reader: &mut Reader<'a>) -> Parsed<Parameter<'a>> {
        let of = self.read_type(reader)?;
        let (mut copied, mut returned, mut alignment, mut has_no_sign) = (None, None, 1, false);
        let mut stack_alignment = 1;
        loop {
            match reader.token {
                Token::Word(word @ ("byval" | "sret")) => {
                    reader.advance();
                    reader.expect(b'(')?;
                    *(if word == "byval" { &mut copied } else { &mut returned }) =
                        Some(self.read_type(reader)?);
                    reader.expect(b')')?;
                }
                Token::Word("align") if matches!(reader.peek(), Token::Number(_)) => {
                    reader.advance();
                    alignment = reader.count()?.clamp(1, 1 << 32);
                }
                Token::Word("alignstack") if reader.peek() == Token::Mark(b'(') => {
                    reader.advance();
                    reader.expect(b'(')?;
                    stack_alignment = reader.count()?.clamp(1, 1 << 15) as u16;
                    reader.expect(b')')?;
                }
                Token::Word(word) if !starts_constant(word) => {
                    has_no_sign |= word == "zeroext";
                    reader.skip_attribute();
                }
                Token::String(_) => reader.skip_attribute(),
                _ => break,
            }
        }
        Ok(Parameter {
            of,
            name: None,
            by_value: copied.map(|of| (of, alignment)),
            returned,
            has_no_sign,
            stack_alignment,
        })
    }
}
