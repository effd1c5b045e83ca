//! Constants. Every address is known, so a constant expression is computed as it is read.

use alloc::{boxed::Box, vec::Vec};

use super::Link;
use super::lexer::{Reader, Token, unescaped};
use super::module::SymbolId;
use super::operators::{arithmetic_of, comparison_of};
use super::types::{Shape, Type};
use crate::int::{Arithmetic, FloatFormat, Int};
use crate::tree::{Origin, Parsed};

#[derive(Clone, Debug)]
pub(super) enum Constant {
    Zero,
    Undefined,
    /// A machine integer, with a sign.
    Number(Int, Origin),
    /// The address of a symbol. A function that is only called never gets one.
    Symbol(SymbolId),
    /// It depends on where the native linker would put this symbol.
    Unplaced(SymbolId),
    Bytes(Vec<u8>),
    Aggregate(Vec<Constant>),
    /// A vector with one element throughout.
    Splat(Box<Constant>),
    /// An expression that is not modelled.
    Unknown,
}

const CASTS: [&str; 7] =
    ["bitcast", "addrspacecast", "ptrtoint", "ptrtoaddr", "inttoptr", "trunc", "zext"];
/// Besides the casts and the integer operators.
const OTHER_WORDS: [&str; 27] = [
    "true",
    "false",
    "null",
    "none",
    "undef",
    "poison",
    "zeroinitializer",
    "c",
    "splat",
    "asm",
    "blockaddress",
    "dso_local_equivalent",
    "no_cfi",
    "getelementptr",
    "sext",
    "icmp",
    "select",
    "fcmp",
    "sitofp",
    "uitofp",
    "fptosi",
    "fptoui",
    "extractelement",
    "insertelement",
    "shufflevector",
    "extractvalue",
    "ptrauth",
];

/// Whether a word starts a value, and so is no attribute.
pub(super) fn starts_constant(word: &str) -> bool {
    OTHER_WORDS.contains(&word) || CASTS.contains(&word) || arithmetic_of(word).is_some()
}

fn float_bits(format: FloatFormat, text: &str) -> Option<Int> {
    let Some(digits) = text.strip_prefix("0x") else { return format.parse(text) };
    let bits = |digits| u128::from_str_radix(digits, 16).ok();
    let bits = match digits.split_at_checked(1)? {
        ("K" | "H" | "R", digits) => bits(digits)?,
        // The low half is written first.
        ("L", digits) => bits(digits)?.rotate_left(64),
        _ => return Some(format.of_double(bits(digits)?.try_into().ok()?)),
    };
    Some(format.bits_type().wrap(&bits.into()))
}

impl<'a> Link<'a> {
    pub(super) fn read_typed_constant(
        &mut self,
        reader: &mut Reader<'a>,
    ) -> Parsed<(Type, Constant)> {
        // Clang 14 marks one index of a vtable's address so.
        reader.take_word("inrange");
        let of = self.read_type(reader)?;
        Ok((of, self.read_constant(of, reader)?))
    }

    pub(super) fn read_constant(&mut self, of: Type, reader: &mut Reader<'a>) -> Parsed<Constant> {
        let start = *reader;
        Ok(match reader.advance() {
            Token::Number(text) => self
                .number(of, text)
                .ok_or_else(|| start.mistake("this number does not suit its type"))?,
            Token::Word("true") => Constant::Number(Int::ONE, Origin::NONE),
            Token::Word("false" | "null" | "none" | "zeroinitializer") => Constant::Zero,
            Token::Word("undef" | "poison") => Constant::Undefined,
            Token::Word("c") => match reader.advance() {
                Token::String(text) => Constant::Bytes(unescaped(text)),
                _ => return Err(start.expected("a constant")),
            },
            Token::Global(name) => self.reference(name, &start)?,
            Token::Mark(open @ (b'[' | b'{' | b'<')) => {
                self.nested(&start, |link| link.aggregate(open, reader))?
            }
            Token::Word(word) if starts_constant(word) => {
                self.nested(&start, |link| link.expression(of, word, reader))?
            }
            _ => return Err(start.expected("a value")),
        })
    }

    fn number(&self, of: Type, text: &str) -> Option<Constant> {
        let number = match of {
            // Reading digits takes quadratic time.
            _ if text.len() > 2048 => return None,
            Type::Int(_) => self.types.int_type(of)?.with_sign(true).wrap(&text.parse().ok()?),
            Type::Float(format) => float_bits(format, text)?,
            Type::Opaque => return Some(Constant::Unknown),
            Type::Void | Type::Pointer | Type::Composite(_) => return None,
        };
        Some(Constant::Number(number, Origin::NONE))
    }

    fn aggregate(&mut self, open: u8, reader: &mut Reader<'a>) -> Parsed<Constant> {
        let is_packed = open == b'<' && reader.take(b'{');
        let close = if is_packed { b'}' } else { open + 2 };
        let mut members = Vec::new();
        while reader.has_item(close, members.is_empty())? {
            members.push(self.read_typed_constant(reader)?.1);
        }
        if is_packed {
            reader.expect(b'>')?;
        }
        Ok(Constant::Aggregate(members))
    }

    fn expression(&mut self, of: Type, word: &'a str, reader: &mut Reader<'a>) -> Parsed<Constant> {
        if matches!(word, "dso_local_equivalent" | "no_cfi") {
            return self.read_constant(of, reader);
        }
        let predicate = reader.token;
        while let Token::Word(flag) = reader.token {
            reader.advance();
            if flag == "inrange" {
                reader.skip();
            }
        }
        reader.expect(b'(')?;
        if word == "blockaddress" {
            return self.block_address(reader);
        }
        let pointee = if word == "getelementptr" { Some(self.read_type(reader)?) } else { None };
        let mut operands = Vec::new();
        while reader.has_item(b')', operands.is_empty() && pointee.is_none())? {
            operands.push(self.read_typed_constant(reader)?);
            if reader.take_word("to") {
                self.read_type(reader)?;
            }
        }
        match (word, &operands[..]) {
            ("splat", [(_, element)]) if self.types.lane(of) != of => {
                return Ok(Constant::Splat(element.clone().into()));
            }
            ("bitcast" | "addrspacecast", [(Type::Pointer, pointer)]) => return Ok(pointer.clone()),
            _ => {}
        }
        if let Some(unplaced) = operands.iter().find(|each| matches!(each.1, Constant::Unplaced(_)))
        {
            return Ok(unplaced.1.clone());
        }
        let mut scalars = Vec::new();
        for (each, constant) in &operands {
            scalars.extend(self.scalar(constant)?.map(|(number, origin)| (*each, number, origin)));
        }
        let result = (scalars.len() == operands.len())
            .then(|| self.computed(word, predicate, pointee, &scalars));
        Ok(match (result.flatten(), self.types.int_type(of)) {
            (Some((number, Origin::NONE)), Some(_)) if word == "inttoptr" => {
                self.fixed_address(number)?
            }
            (Some((number, origin)), Some(int_type)) => {
                Constant::Number(int_type.with_sign(true).wrap(&number), origin)
            }
            _ => Constant::Unknown,
        })
    }

    fn computed(
        &self,
        word: &str,
        predicate: Token<'_>,
        pointee: Option<Type>,
        operands: &[(Type, Int, Origin)],
    ) -> Option<(Int, Origin)> {
        let ((of, a, origin), rest) = operands.split_first()?;
        let unsigned = self.types.int_type(*of)?;
        Some(match (word, rest, pointee) {
            ("sext", [], _) => (unsigned.with_sign(true).wrap(a), *origin),
            (_, [], _) if CASTS.contains(&word) => (unsigned.wrap(a), *origin),
            (_, indices, Some(pointee)) => {
                let steps = self.steps(pointee, indices.iter().map(|index| index.1.to_i64()))?;
                let distances = steps
                    .iter()
                    .zip(indices)
                    .map(|(step, index)| step.distance(index.1.low_word() as i64));
                (a + &distances.fold(0, i64::wrapping_add).into(), *origin)
            }
            ("select", [yes, no], _) => {
                let chosen = if a.is_zero() { no } else { yes };
                (chosen.1.clone(), chosen.2)
            }
            ("icmp", [(_, b, _)], _) => {
                let (is_signed, comparison) = comparison_of(predicate)?;
                let [a, b] = [a, b].map(|each| unsigned.with_sign(is_signed).wrap(each));
                (u8::from(comparison.holds(&a, &b)).into(), Origin::NONE)
            }
            (_, [(_, b, other)], _) => {
                let (operator, is_signed) = arithmetic_of(word)?;
                let result =
                    Arithmetic::wrapping(operator, unsigned.with_sign(is_signed)).apply(a, b);
                (result.ok()?, origin.after(operator, *other))
            }
            _ => return None,
        })
    }

    fn block_address(&mut self, reader: &mut Reader<'a>) -> Parsed<Constant> {
        let (start, function) = (*reader, reader.advance());
        reader.expect(b',')?;
        let (Token::Global(function), Token::Local(label)) = (function, reader.advance()) else {
            return Err(start.expected("a function and a label"));
        };
        reader.expect(b')')?;
        Ok(Constant::Number(self.label_address(function, label).into(), Origin::NONE))
    }

    /// A number of its own for a label of a function of the module that is being read.
    pub(super) fn label_address(&mut self, function: &'a str, label: &'a str) -> i64 {
        let next = 0x1000 + 16 * self.labels.len() as i64;
        *self.labels.entry((self.reading, function, label)).or_insert(next)
    }

    /// A constant as a machine integer, if it is one.
    pub(super) fn scalar(&mut self, constant: &Constant) -> Parsed<Option<(Int, Origin)>> {
        Ok(match constant {
            Constant::Zero => Some((Int::ZERO, Origin::NONE)),
            Constant::Number(number, origin) => Some((number.clone(), *origin)),
            Constant::Symbol(symbol) => {
                Some(self.address_of(*symbol).map(|(address, origin)| (address.into(), origin))?)
            }
            _ => None,
        })
    }

    /// What each index of a `getelementptr` does. One into a struct must be known.
    pub(super) fn steps(
        &self,
        pointee: Type,
        indices: impl Iterator<Item = Option<i64>>,
    ) -> Option<Vec<Step>> {
        let mut within = None;
        let step = |index: Option<i64>| {
            let element = match within.map(|outer| self.types.shape(outer)) {
                None => pointee,
                Some(Some(Shape::Array { element, .. } | Shape::Vector { element, .. })) => {
                    *element
                }
                Some(_) => {
                    let (offset, field) = self.types.member(within?, index?.try_into().ok()?)?;
                    within = Some(field);
                    return Some(Step::Field(offset as i64));
                }
            };
            within = Some(element);
            Some(Step::Scaled(self.types.size(element) as i64))
        };
        indices.map(step).collect()
    }

    /// Visits the members of a constant that are neither aggregates nor splats, with their offsets.
    pub(super) fn for_each_part(
        &mut self,
        of: Type,
        constant: &Constant,
        offset: u64,
        visit: &mut dyn FnMut(&mut Self, Type, &Constant, u64) -> Parsed<()>,
    ) -> Parsed<()> {
        let (members, count) = match constant {
            Constant::Aggregate(members) => (&members[..], members.len()),
            Constant::Splat(element) => {
                (core::slice::from_ref(&**element), self.types.leaf_count(of).min(1 << 16) as usize)
            }
            _ => return visit(self, of, constant, offset),
        };
        let is_whole =
            self.types.shape(of).is_some() && self.types.member(of, count as u64).is_none();
        for (index, member) in (0..).zip(members.iter().cycle().take(count)) {
            match self.types.member(of, index).filter(|_| is_whole) {
                Some((at, member_type)) => {
                    self.for_each_part(member_type, member, offset + at, visit)?
                }
                None => return visit(self, of, &Constant::Unknown, offset),
            }
        }
        Ok(())
    }
}

/// One index of a `getelementptr`.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Field(i64),
    /// The index counts elements of this size.
    Scaled(i64),
}

impl Step {
    pub fn distance(self, index: i64) -> i64 {
        match self {
            Step::Field(offset) => offset,
            Step::Scaled(size) => size.wrapping_mul(index),
        }
    }
}
