//! Reads calls, and the instructions that end a block.

use alloc::{vec, vec::Vec};

use super::words::skip_flags;
use super::{Body, Parser};
use crate::llvm::constant::Constant;
use crate::llvm::instruction::{Clause, Opcode, Operand, Parameter};
use crate::llvm::lexer::Token;
use crate::llvm::types::{Shape, Type};
use crate::tree::Parsed;

impl<'a> Parser<'_, 'a> {
    pub(super) fn ending(&mut self, word: &str) -> Parsed<Body<'a>> {
        let (opcode, mut operands) = match word {
            "unreachable" => (Opcode::Unreachable, Vec::new()),
            "ret"
                if self.reader.token == Token::Word("void")
                    && !matches!(self.reader.peek(), Token::Mark(b'(')) =>
            {
                (Opcode::Return, Vec::new())
            }
            "ret" => (Opcode::Return, self.operands(1)?),
            "br" if self.reader.token == Token::Word("label") => (Opcode::Jump, Vec::new()),
            "br" => (Opcode::Branch, self.operands(1)?),
            "switch" => (Opcode::Switch, self.operands(1)?),
            _ => (Opcode::JumpToAddress, self.operands(1)?),
        };
        match opcode {
            Opcode::Jump => self.successor()?,
            Opcode::Branch => {
                (0..2).try_for_each(|_| self.reader.expect(b',').and_then(|()| self.successor()))?
            }
            Opcode::Switch => {
                self.reader.expect(b',')?;
                self.successor()?;
                self.reader.expect(b'[')?;
                while !self.reader.take(b']') {
                    operands.push(self.operand()?);
                    self.reader.expect(b',')?;
                    self.successor()?;
                }
            }
            Opcode::JumpToAddress => {
                self.reader.expect(b',')?;
                self.reader.expect(b'[')?;
                while self.reader.has_item(b']', self.successors.is_empty())? {
                    self.successor()?;
                }
            }
            _ => {}
        }
        Ok((opcode, operands, Type::Void))
    }

    pub(super) fn call(&mut self, is_invoke: bool) -> Parsed<Body<'a>> {
        skip_flags(&mut self.reader);
        let written = self.read_type()?;
        let (of, fixed) = match self.link.types.shape(written) {
            Some(&Shape::Function { result, parameters, is_variadic }) => {
                (result, is_variadic.then_some(parameters))
            }
            _ => (written, None),
        };
        let body = match self.reader.token {
            Token::Word("asm") => self.assembly(of)?,
            Token::Global(name) if name.starts_with("llvm.dbg.") => {
                self.reader.advance();
                self.debug_record(name, &mut None)?
            }
            Token::Global(name) if name.starts_with("llvm.lifetime.") => {
                // Before LLVM 22 the size comes first.
                let pointer = self.callee_and_arguments()?.pop().into_iter().collect();
                (
                    Opcode::Scope { is_entered: name.starts_with("llvm.lifetime.start") },
                    pointer,
                    Type::Void,
                )
            }
            _ => (Opcode::Call { fixed }, self.callee_and_arguments()?, of),
        };
        if is_invoke {
            while !self.reader.take_word("to") && self.reader.token != Token::End {
                self.reader.skip();
            }
            self.successor()?;
            self.reader.expect_word("unwind")?;
            self.successor()?;
        }
        Ok(body)
    }

    pub(super) fn landing_pad(&mut self) -> Parsed<Body<'a>> {
        let (of, is_cleanup) = (self.read_type()?, self.reader.take_word("cleanup"));
        let mut clauses = Vec::new();
        while let Token::Word(word @ ("catch" | "filter")) = self.reader.token {
            self.reader.advance();
            clauses.push(match self.link.read_typed_constant(&mut self.reader)?.1 {
                caught if word == "catch" => Clause::Catch(caught),
                Constant::Aggregate(allowed) => Clause::Filter(allowed),
                _ => Clause::Filter(Vec::new()),
            });
        }
        Ok((Opcode::LandingPad { is_cleanup, clauses }, Vec::new(), of))
    }

    fn callee_and_arguments(&mut self) -> Parsed<Vec<Operand>> {
        let (mut operands, mut is_first) = (vec![self.value(Type::Pointer)?], true);
        self.reader.expect(b'(')?;
        while self.reader.has_item(b')', core::mem::take(&mut is_first))? {
            if matches!(self.reader.token, Token::Word("metadata" | "...")) {
                self.skip_item();
            } else {
                let Parameter { of, by_value, stack_alignment, .. } =
                    self.link.parameter(&mut self.reader)?;
                operands.push(Operand { by_value, stack_alignment, ..self.value(of)? });
            }
        }
        Ok(operands)
    }

    /// Skips to the next item of a list in round brackets, and gives this one's last token.
    fn skip_item(&mut self) -> Token<'a> {
        let mut last = Token::End;
        while !matches!(self.reader.token, Token::Mark(b',' | b')') | Token::End) {
            last = self.reader.token;
            self.reader.skip();
        }
        last
    }

    /// Empty assembly that gives nothing is only a barrier to the optimiser.
    fn assembly(&mut self, of: Type) -> Parsed<Body<'a>> {
        while matches!(self.reader.token, Token::Word(_)) {
            self.reader.advance();
        }
        let is_empty = matches!(self.reader.token, Token::String(text) if text.trim().is_empty());
        self.reader.advance();
        self.reader.expect(b',')?;
        self.reader.advance();
        let opcode =
            if is_empty && of == Type::Void { Opcode::Nothing } else { Opcode::Unsupported("asm") };
        Ok((opcode, Vec::new(), of))
    }

    /// Reads `(ptr %1, !2, !DIExpression(), !3)`, with or without `metadata` before each item.
    pub(super) fn debug_record(&mut self, name: &str, place: &mut Option<u32>) -> Parsed<Body<'a>> {
        self.reader.expect(b'(')?;
        let mut items = Vec::new();
        while self.reader.has_item(b')', items.is_empty())? {
            items.push(self.skip_item());
        }
        let number = |position: usize| {
            if let Some(Token::Metadata(digits)) = items.get(position) {
                digits.parse().ok()
            } else {
                None
            }
        };
        *place = number(3);
        let opcode = match (items.first(), number(1)) {
            (Some(Token::Local(alloca)), Some(variable)) if name.ends_with("declare") => {
                Opcode::Declare(self.local(alloca), variable)
            }
            _ => Opcode::Nothing,
        };
        Ok((opcode, Vec::new(), Type::Void))
    }
}
