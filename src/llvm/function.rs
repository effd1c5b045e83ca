//! Reads a function: its header, and its instructions. Attributes that do not bear on the meaning are
//! skipped by their brackets, since each version of LLVM adds some.

use alloc::{vec, vec::Vec};

use super::Link;
use super::constant::{Constant, starts_constant};
use super::instruction::{
    Block, Cast, Function, Header, Instruction, Local, Opcode, Operand, Parameter, Value,
};
use super::lexer::{Reader, Token};
use super::symbols::{SymbolId, attachments};
use super::types::{Shape, Type, starts_type};
use crate::collections::HashMap;
use crate::int::{Comparison, FloatOperator, Int, Operator, Overflow};
use crate::tree::{Origin, Parsed, Span};

/// In the order that makes a position the set of outcomes that [`FloatOperator::Compare`] takes.
const FLOAT_PREDICATES: [&str; 16] = [
    "false", "oeq", "ogt", "oge", "olt", "ole", "one", "ord", "uno", "ueq", "ugt", "uge", "ult",
    "ule", "une", "true",
];

/// The operator, and whether it reads its operands with a sign.
pub(super) fn arithmetic_of(word: &str) -> Option<(Operator, bool)> {
    Some(match word {
        "add" => (Operator::Add, true),
        "sub" => (Operator::Subtract, true),
        "mul" => (Operator::Multiply, true),
        "sdiv" | "udiv" => (Operator::Quotient, word == "sdiv"),
        "srem" | "urem" => (Operator::Remainder, word == "srem"),
        "and" => (Operator::BitAnd, true),
        "or" => (Operator::BitOr, true),
        "xor" => (Operator::BitXor, true),
        "shl" => (Operator::ShiftLeft, true),
        "ashr" | "lshr" => (Operator::ShiftRight, word == "ashr"),
        _ => return None,
    })
}

/// Whether the predicate has a sign, and its comparison.
pub(super) fn comparison_of(predicate: Token<'_>) -> Option<(bool, Comparison)> {
    let Token::Word(word) = predicate else { return None };
    let comparison = match word {
        "eq" => Comparison::Equal,
        "ne" => Comparison::Differs,
        "slt" | "ult" => Comparison::Less,
        "sle" | "ule" => Comparison::AtMost,
        "sgt" | "ugt" => Comparison::Greater,
        "sge" | "uge" => Comparison::AtLeast,
        _ => return None,
    };
    Some((!word.starts_with('u'), comparison))
}

fn float_operator_of(word: &str) -> Option<FloatOperator> {
    Some(match word {
        "fadd" => FloatOperator::Add,
        "fsub" => FloatOperator::Subtract,
        "fmul" => FloatOperator::Multiply,
        "fdiv" => FloatOperator::Divide,
        "frem" => FloatOperator::Remainder,
        _ => return None,
    })
}

fn cast_of(word: &str) -> Option<Cast> {
    Some(match word {
        "trunc" | "zext" | "sext" | "ptrtoint" | "ptrtoaddr" => {
            Cast::Resize { is_signed: word == "sext" }
        }
        "inttoptr" => Cast::ToPointer,
        "bitcast" | "addrspacecast" => Cast::Bits,
        "fpext" | "fptrunc" => Cast::FloatToFloat,
        "sitofp" | "uitofp" => Cast::ToFloat { is_signed: word == "sitofp" },
        "fptosi" | "fptoui" => Cast::FromFloat { is_signed: word == "fptosi" },
        _ => return None,
    })
}

/// Skips the flags and attributes before a type, and gives their names.
fn skip_flags<'a>(reader: &mut Reader<'a>) -> heapless::Vec<&'a str, 16> {
    let mut flags = heapless::Vec::new();
    while !starts_type(reader.token) {
        match reader.token {
            Token::Word(word) => drop(flags.push(word)),
            Token::String(_) | Token::Metadata(_) => {}
            _ => break,
        }
        reader.skip_attribute();
    }
    flags
}

impl<'a> Link<'a> {
    pub(super) fn header(&mut self, id: SymbolId) -> Parsed<Header<'a>> {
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
    fn parameter(&mut self, reader: &mut Reader<'a>) -> Parsed<Parameter<'a>> {
        let of = self.read_type(reader)?;
        let (mut copied, mut returned, mut alignment, mut has_no_sign) = (None, None, 1, false);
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
        })
    }

    pub(super) fn function(&mut self, id: SymbolId) -> Parsed<Function<'a>> {
        let (symbol, header) = (self.symbol(id), self.header(id)?);
        let span = self.place_of_definition(symbol);
        self.reading(symbol, |link, _| {
            let reader = link.module().reader(header.end);
            let has_places = attachments(reader).1.is_some();
            let mut parser = Parser {
                link,
                reader,
                locals: Vec::new(),
                by_name: HashMap::default(),
                next_number: 0,
                span,
                has_places,
                successors: Vec::new(),
            };
            for parameter in &header.parameters {
                let local = parser.defined(parameter.name);
                if local + 1 != parser.locals.len() {
                    return Err(reader.mistake("two parameters have one name"));
                }
            }
            let blocks = parser.blocks()?;
            Ok(Function { name: symbol.entity.name, header, span, locals: parser.locals, blocks })
        })
    }
}

/// Numbers and names apart, since a number may go unwritten.
#[derive(PartialEq, Eq, Hash)]
enum Name<'a> {
    Number(u32),
    Text(&'a str),
}

struct Parser<'l, 'a> {
    link: &'l mut Link<'a>,
    reader: Reader<'a>,
    locals: Vec<&'a str>,
    by_name: HashMap<Name<'a>, Local>,
    /// That of the next local without a name.
    next_number: u32,
    /// The place of the latest instruction that had one.
    span: Span,
    has_places: bool,
    /// Those of the block that is being read.
    successors: Vec<Local>,
}

/// An instruction without its name and place: what it does, to what, and its result's type.
type Body<'a> = (Opcode<'a>, Vec<Operand>, Type);

impl<'a> Parser<'_, 'a> {
    fn local(&mut self, name: &'a str) -> Local {
        self.keyed(name.parse().map_or(Name::Text(name), Name::Number), name)
    }

    fn keyed(&mut self, key: Name<'a>, name: &'a str) -> Local {
        let local = *self.by_name.entry(key).or_insert(self.locals.len());
        self.locals.extend((local == self.locals.len()).then_some(name));
        local
    }

    fn defined(&mut self, name: Option<&'a str>) -> Local {
        let number = name.map_or(Ok(self.next_number), str::parse);
        self.next_number =
            number.as_ref().map_or(self.next_number, |number| number.saturating_add(1));
        let name = name.unwrap_or_default();
        self.keyed(number.map_or(Name::Text(name), Name::Number), name)
    }

    fn blocks(&mut self) -> Parsed<Vec<Block<'a>>> {
        while !self.reader.take(b'{') && self.reader.token != Token::End {
            self.reader.skip();
        }
        let mut blocks = Vec::new();
        while blocks.is_empty() || !self.reader.take(b'}') {
            let name = if let Token::Label(name) = self.reader.token { Some(name) } else { None };
            name.inspect(|_| _ = self.reader.advance());
            let mut block = Block { label: self.defined(name), ..Block::default() };
            while !block.instructions.last().is_some_and(|last| last.opcode.ends_block()) {
                self.instruction(&mut block.instructions)?;
            }
            block.successors = core::mem::take(&mut self.successors);
            blocks.push(block);
        }
        Ok(blocks)
    }

    fn instruction(&mut self, instructions: &mut Vec<Instruction<'a>>) -> Parsed<()> {
        let offset = self.reader.start;
        let mut result = None;
        if let Token::Local(name) = self.reader.token {
            result = Some(self.defined(Some(name)));
            self.reader.advance();
            self.reader.expect(b'=')?;
        }
        let (start, mut place) = (self.reader, None);
        let (word, (opcode, operands, of)) = match self.reader.advance() {
            Token::Hash(record) => (record, self.debug_record(record, &mut place)?),
            Token::Word(word) => (word, self.body(word)?),
            _ => return Err(start.expected("an instruction")),
        };
        self.rest_of_line(&mut place);
        self.span = match self.has_places {
            true => place.and_then(|node| self.link.place_of(node)).unwrap_or(self.span),
            false => self.link.place_in_module(offset),
        };
        let span = self.span;
        instructions.push(Instruction { opcode, operands, result, of, span, offset });
        let ending = match word {
            "invoke" => Opcode::Jump,
            "resume" | "callbr" | "catchswitch" | "catchret" | "cleanupret" => Opcode::Unreachable,
            _ => return Ok(()),
        };
        instructions.push(Instruction {
            opcode: ending,
            operands: Vec::new(),
            result: None,
            of: Type::Void,
            span,
            offset,
        });
        Ok(())
    }

    /// Skips alignments and attributes, and notes the place.
    fn rest_of_line(&mut self, place: &mut Option<u32>) {
        let goes_on = |token| matches!(token, Token::Word("to" | "cleanup" | "catch" | "filter"));
        while self.reader.token != Token::End
            && !self.reader.is_at(b'}')
            && (!self.reader.starts_line || goes_on(self.reader.token))
        {
            let token = self.reader.token;
            self.reader.skip();
            if let (Token::Metadata("dbg"), Token::Metadata(digits)) = (token, self.reader.token) {
                *place = digits.parse().ok();
            }
        }
    }

    fn value(&mut self, of: Type) -> Parsed<Operand> {
        let value = match self.reader.token {
            Token::Local(name) => {
                self.reader.advance();
                Value::Local(self.local(name))
            }
            _ => Value::Constant(self.link.read_constant(of, &mut self.reader)?),
        };
        Ok(Operand { of, value, by_value: None })
    }

    fn read_type(&mut self) -> Parsed<Type> {
        self.link.read_type(&mut self.reader)
    }

    fn operand(&mut self) -> Parsed<Operand> {
        let of = self.read_type()?;
        self.value(of)
    }

    /// Takes a comma that another operand follows.
    fn has_operand(&mut self) -> bool {
        self.reader.is_at(b',') && starts_type(self.reader.peek()) && self.reader.take(b',')
    }

    fn operands(&mut self, count: usize) -> Parsed<Vec<Operand>> {
        let mut operands = vec![self.operand()?];
        while operands.len() < count {
            self.reader.expect(b',')?;
            operands.push(self.operand()?);
        }
        Ok(operands)
    }

    /// `TYPE a, b`
    fn pair(&mut self) -> Parsed<Vec<Operand>> {
        let first = self.operand()?;
        self.reader.expect(b',')?;
        let second = self.value(first.of)?;
        Ok(vec![first, second])
    }

    fn label(&mut self) -> Parsed<Local> {
        let Token::Local(name) = self.reader.token else {
            return Err(self.reader.expected("a label"));
        };
        self.reader.advance();
        Ok(self.local(name))
    }

    fn successor(&mut self) -> Parsed<()> {
        self.reader.expect_word("label")?;
        let label = self.label()?;
        self.successors.push(label);
        Ok(())
    }

    /// A vector of `element` if `like` is a vector, and otherwise `element`.
    fn lanes_of(&mut self, element: Type, like: Type) -> Type {
        match self.link.types.shape(like) {
            Some(&Shape::Vector { count, .. }) => {
                self.link.types.add(Shape::Vector { element, count }, false).unwrap_or(Type::Opaque)
            }
            _ => element,
        }
    }

    fn body(&mut self, word: &'a str) -> Parsed<Body<'a>> {
        match word {
            "tail" | "musttail" | "notail" | "call" | "invoke" => {
                return self.call(word == "invoke");
            }
            "ret" | "br" | "switch" | "indirectbr" | "unreachable" => return self.ending(word),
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
        let one = Operand {
            of: Type::Int(32),
            value: Value::Constant(Constant::Number(Int::ONE, Origin::NONE)),
            by_value: None,
        };
        let count = if self.has_operand() { self.operand()? } else { one };
        let alignment = if self.reader.is_at(b',') { attachments(self.reader).0 } else { 1 };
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

    fn ending(&mut self, word: &str) -> Parsed<Body<'a>> {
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

    fn call(&mut self, is_invoke: bool) -> Parsed<Body<'a>> {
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
        // Only an exception would lead to the other label, and throwing one is not modelled.
        if is_invoke {
            while !self.reader.take_word("to") && self.reader.token != Token::End {
                self.reader.skip();
            }
            self.successor()?;
        }
        Ok(body)
    }

    fn callee_and_arguments(&mut self) -> Parsed<Vec<Operand>> {
        let (mut operands, mut is_first) = (vec![self.value(Type::Pointer)?], true);
        self.reader.expect(b'(')?;
        while self.reader.has_item(b')', core::mem::take(&mut is_first))? {
            if matches!(self.reader.token, Token::Word("metadata" | "...")) {
                self.skip_item();
            } else {
                let Parameter { of, by_value, .. } = self.link.parameter(&mut self.reader)?;
                operands.push(Operand { by_value, ..self.value(of)? });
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
    fn debug_record(&mut self, name: &str, place: &mut Option<u32>) -> Parsed<Body<'a>> {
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
