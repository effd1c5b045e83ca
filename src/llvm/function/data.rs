//! Reads the instructions that compute values or touch memory.

use alloc::{vec, vec::Vec};

use super::words::{FLOAT_PREDICATES, cast_of, float_operator_of, skip_flags};
use super::{Body, Parser};
use crate::int::{FloatOperator, Int, Overflow};
use crate::llvm::attachments::Attachments;
use crate::llvm::constant::Constant;
use crate::llvm::instruction::{Cast, Opcode, Operand, Value};
use crate::llvm::lexer::Token;
use crate::llvm::operators::{arithmetic_of, comparison_of};
use crate::llvm::types::{Shape, Type};
use crate::tree::{Origin, Parsed};

impl<'a> Parser<'_, 'a> {
    /// A vector of `element` if `like` is a vector, and otherwise `element`.
    fn lanes_of(&mut self, element: Type, like: Type) -> Type {
        match self.link.types.shape(like) {
            Some(&Shape::Vector { count, .. }) => {
                self.link.types.add(Shape::Vector { element, count }, false).unwrap_or(Type::Opaque)
            }
            _ => element,
        }
    }

    pub(super) fn body(&mut self, word: &'a str) -> Parsed<Body<'a>> {
        match word {
            "tail" | "musttail" | "notail" | "call" | "invoke" => {
                return self.call(word == "invoke");
            }
            "ret" | "br" | "switch" | "indirectbr" | "unreachable" => return self.ending(word),
            "landingpad" => return self.landing_pad(),
            "resume" => return Ok((Opcode::Resume, self.operands(1)?, Type::Void)),
            "fence" => return Ok((Opcode::Nothing, Vec::new(), Type::Void)),
            _ => {}
        }
        let start = self.reader;
        let flags = skip_flags(&mut self.reader);
        let last_flag = flags.last().copied().unwrap_or_default();
        let like = |opcode, position: usize, operands: Vec<Operand>| {
            let of = operands[position].of;
            (opcode, operands, of)
        };
        if let Some((operator, is_signed)) = arithmetic_of(word) {
            let (has_nsw, has_nuw) = (flags.contains(&"nsw"), flags.contains(&"nuw"));
            let overflow = if has_nsw || has_nuw { Overflow::Poisons } else { Overflow::Wraps };
            let is_signed = is_signed && (has_nsw || !has_nuw);
            return Ok(like(Opcode::Arithmetic { operator, is_signed, overflow }, 0, self.pair()?));
        }
        if let Some(operator) = float_operator_of(word) {
            return Ok(like(Opcode::Float(operator), 0, self.pair()?));
        }
        if let Some(cast) = cast_of(word) {
            let operands = self.operands(1)?;
            self.reader.expect_word("to")?;
            return Ok((Opcode::Cast(cast), operands, self.read_type()?));
        }
        Ok(match word {
            "icmp" | "fcmp" => {
                let opcode = match word {
                    "icmp" => comparison_of(Token::Word(last_flag))
                        .map(|(is_signed, comparison)| Opcode::Compare { is_signed, comparison }),
                    _ => FLOAT_PREDICATES
                        .iter()
                        .position(|each| *each == last_flag)
                        .map(|set| Opcode::Float(FloatOperator::Compare(set as u8))),
                };
                let (opcode, operands) =
                    (opcode.ok_or_else(|| start.expected("a predicate"))?, self.pair()?);
                let of = self.lanes_of(Type::Int(1), operands[0].of);
                (opcode, operands, of)
            }
            "fneg" => like(Opcode::FloatNegate, 0, self.operands(1)?),
            "freeze" => like(Opcode::Cast(Cast::Bits), 0, self.operands(1)?),
            "select" => like(Opcode::Select, 1, self.operands(3)?),
            "insertelement" => like(Opcode::InsertLane, 0, self.operands(3)?),
            "atomicrmw" => like(Opcode::Modify(last_flag), 1, self.operands(2)?),
            "extractelement" => {
                let operands = self.operands(2)?;
                let of = self.link.types.lane(operands[0].of);
                (Opcode::ExtractLane, operands, of)
            }
            "shufflevector" => {
                let operands = self.operands(3)?;
                let of = self.lanes_of(self.link.types.lane(operands[0].of), operands[2].of);
                (Opcode::Shuffle, operands, of)
            }
            "cmpxchg" => {
                let operands = self.operands(3)?;
                let of = self
                    .link
                    .types
                    .add(Shape::Struct(vec![(0, operands[1].of), (0, Type::Int(1))]), false);
                (Opcode::CompareExchange, operands, of.unwrap_or(Type::Opaque))
            }
            "load" => {
                let of = self.read_type()?;
                self.reader.expect(b',')?;
                (Opcode::Load, self.operands(1)?, of)
            }
            "store" => (Opcode::Store, self.operands(2)?.into_iter().rev().collect(), Type::Void),
            "va_arg" => {
                let operands = self.operands(1)?;
                self.reader.expect(b',')?;
                (Opcode::NextArgument, operands, self.read_type()?)
            }
            "alloca" => self.alloca()?,
            "getelementptr" => self.element()?,
            "extractvalue" | "insertvalue" => self.member(word == "insertvalue")?,
            "phi" => self.phi()?,
            _ => {
                self.reader = start;
                (Opcode::Unsupported(word), Vec::new(), Type::Opaque)
            }
        })
    }

    fn alloca(&mut self) -> Parsed<Body<'a>> {
        let element = self.read_type()?;
        let one =
            Operand::new(Type::Int(32), Value::Constant(Constant::Number(Int::ONE, Origin::NONE)));
        let count = if self.has_operand() { self.operand()? } else { one };
        let alignment =
            if self.reader.is_at(b',') { Attachments::read(self.reader).alignment } else { 1 };
        Ok((Opcode::Alloca { element, alignment }, vec![count], Type::Pointer))
    }

    fn element(&mut self) -> Parsed<Body<'a>> {
        let (start, pointee) = (self.reader, self.read_type()?);
        self.reader.expect(b',')?;
        let mut operands = self.operands(1)?;
        while self.has_operand() {
            operands.push(self.operand()?);
        }
        if operands.iter().any(|operand| matches!(operand.of, Type::Composite(_))) {
            return Ok((Opcode::Unsupported("getelementptr"), Vec::new(), Type::Opaque));
        }
        let steps = self.link.steps(pointee, operands[1..].iter().map(Operand::word));
        Ok((
            Opcode::Element(
                steps.ok_or_else(|| start.mistake("the indices do not suit this type"))?,
            ),
            operands,
            Type::Pointer,
        ))
    }

    fn member(&mut self, inserts: bool) -> Parsed<Body<'a>> {
        let operands = self.operands(1 + usize::from(inserts))?;
        let (whole, mut first) = (operands[0].of, 0);
        let mut of = whole;
        if self.link.types.leaves(whole).is_none() {
            return Ok((Opcode::Unsupported("extractvalue"), Vec::new(), Type::Opaque));
        }
        while matches!(self.reader.peek(), Token::Number(_)) && self.reader.take(b',') {
            let (start, index, types) = (self.reader, self.reader.count()?, &self.link.types);
            let member = types
                .member(of, index)
                .ok_or_else(|| start.mistake("the type has no such member"))?;
            first += types
                .members(of)
                .take(index as usize)
                .map(|each| types.leaf_count(each.1) as usize)
                .sum::<usize>();
            of = member.1;
        }
        Ok(if inserts {
            (Opcode::Insert(first), operands, whole)
        } else {
            (Opcode::Extract(first), operands, of)
        })
    }

    fn phi(&mut self) -> Parsed<Body<'a>> {
        let (of, mut labels, mut operands) = (self.read_type()?, Vec::new(), Vec::new());
        while self.reader.take(b'[') {
            operands.push(self.value(of)?);
            self.reader.expect(b',')?;
            labels.push(self.label()?);
            self.reader.expect(b']')?;
            if self.reader.peek() == Token::Mark(b'[') {
                self.reader.expect(b',')?;
            }
        }
        Ok((Opcode::Phi(labels), operands, of))
    }
}
