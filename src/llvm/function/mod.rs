//! Reads a function: its header, and its instructions. Attributes that do not bear on the meaning are
//! skipped by their brackets, since each version of LLVM adds some.

mod control;
mod data;
mod header;
mod words;

use alloc::{vec, vec::Vec};

use super::Link;
use super::attachments::Attachments;
use super::instruction::{Block, Function, Instruction, Local, Opcode, Operand, Value};
use super::lexer::{Reader, Token};
use super::module::SymbolId;
use super::names::is_made_by_compiler;
use super::types::{Type, starts_type};
use crate::collections::HashMap;
use crate::tree::{Parsed, Span};

impl<'a> Link<'a> {
    pub(super) fn function(&mut self, id: SymbolId) -> Parsed<Function<'a>> {
        let (symbol, header) = (self.symbol(id), self.header(id)?);
        let is_artificial = is_made_by_compiler(symbol.entity.name);
        let span = if is_artificial { Span::NOWHERE } else { self.place_of_definition(symbol) };
        self.reading(symbol, |link, _| {
            let reader = link.module().reader(header.end);
            let debug = Attachments::read(reader).debug;
            let places = match debug {
                // An optimiser may have put the user's code into a function of the library.
                Some(node) if link.is_optimised(node) => Places::InSource,
                _ if span == Span::STANDARD_HEADER => Places::Hidden,
                Some(_) => Places::InSource,
                None if is_artificial => Places::Hidden,
                None => Places::InModule,
            };
            let mut parser = Parser {
                link,
                reader,
                locals: Vec::new(),
                by_name: HashMap::default(),
                next_number: 0,
                span,
                places,
                successors: Vec::new(),
            };
            for parameter in &header.parameters {
                let local = parser.defined(parameter.name);
                if local + 1 != parser.locals.len() {
                    return Err(reader.mistake("two parameters have one name"));
                }
            }
            let blocks = parser.blocks()?;
            let (name, is_described) = (symbol.entity.name, debug.is_some() || is_artificial);
            Ok(Function { name, header, span, is_described, locals: parser.locals, blocks })
        })
    }
}

/// Numbers and names apart, since a number may go unwritten.
#[derive(PartialEq, Eq, Hash)]
enum Name<'a> {
    Number(u32),
    Text(&'a str),
}

/// Where the instructions of a function are shown.
enum Places {
    /// Where the debug information says.
    InSource,
    /// In the text of the IR.
    InModule,
    /// At the user's call of the function.
    Hidden,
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
    places: Places,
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
        self.span = match self.places {
            Places::InSource => {
                place.and_then(|node| self.link.place_of(node)).unwrap_or(self.span)
            }
            Places::InModule => self.link.place_in_module(offset),
            Places::Hidden => self.span,
        };
        let span = self.span;
        let bare = |opcode| Instruction {
            opcode,
            operands: Vec::new(),
            result: None,
            of: Type::Void,
            span,
            offset,
        };
        let own = Instruction { opcode, operands, result, of, span, offset };
        match word {
            "invoke" if self.may_throw(&own) => {
                let pad = self.successors[1];
                instructions.extend([bare(Opcode::ExpectException(pad)), own, bare(Opcode::Land)]);
            }
            "invoke" => {
                self.successors.truncate(1);
                instructions.extend([own, bare(Opcode::Jump)]);
            }
            "resume" | "callbr" | "catchswitch" | "catchret" | "cleanupret" => {
                instructions.extend([own, bare(Opcode::Unreachable)]);
            }
            _ => instructions.push(own),
        }
        Ok(())
    }

    /// A function that is not defined is a primitive, or ends the path.
    fn may_throw(&self, call: &Instruction<'a>) -> bool {
        self.link.has_unwinder() && self.link.undefined_callee(call).is_none()
    }

    /// Skips alignments and attributes, and notes the place.
    fn rest_of_line(&mut self, place: &mut Option<u32>) {
        let goes_on = |token| matches!(token, Token::Word("to"));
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
        Ok(Operand::new(of, value))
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
}
