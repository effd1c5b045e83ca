//! The index of one module: where its types, symbols and metadata are. They are read on demand, so
//! loading costs little more than what the entry can reach.

use alloc::vec::Vec;

use super::lexer::{Reader, Token};
use super::model::Part;
use crate::collections::HashMap;
use crate::tree::Parsed;

/// How a symbol's definitions compete: the greatest wins.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Linkage {
    /// A declaration that is null unless something defines it.
    Optional,
    Declared,
    Library,
    /// A copy of a definition elsewhere, for inlining.
    Copy,
    Weak,
    /// A tentative definition under `-fcommon`. Several make one variable, with room for each.
    Common,
    Strong,
    /// No other module sees it.
    Internal,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum EntityKind {
    Function,
    Variable,
    Constant,
    Alias,
    /// A function that is chosen when the program is loaded.
    Indirect,
}

/// An [`Entity`] once it is linked, by its position among the symbols of all modules.
pub(super) type SymbolId = usize;

/// A definition or a declaration.
#[derive(Clone, Copy)]
pub(super) struct Entity<'a> {
    pub name: &'a str,
    pub kind: EntityKind,
    pub linkage: Linkage,
    /// Where its type starts, or for a function what precedes that.
    pub offset: usize,
}

#[derive(Default)]
pub(super) struct Module<'a> {
    /// The whole model up to this module's end, so that offsets are the model's.
    text: &'a str,
    pub start: usize,
    pub name: Option<&'a str>,
    pub is_library: bool,
    pub layout: Option<Reader<'a>>,
    pub triple: &'a str,
    pub entities: Vec<Entity<'a>>,
    pub types: HashMap<&'a str, usize>,
    pub metadata: HashMap<u32, usize>,
}

fn linkage(word: &str) -> Option<Linkage> {
    Some(match word {
        "private" | "internal" | "appending" => Linkage::Internal,
        "weak" | "weak_odr" | "linkonce" | "linkonce_odr" => Linkage::Weak,
        "common" => Linkage::Common,
        "available_externally" => Linkage::Copy,
        "extern_weak" => Linkage::Optional,
        _ => return None,
    })
}

impl<'a> Module<'a> {
    pub fn read(text: &'a str, part: &Part<'a>) -> Parsed<Module<'a>> {
        let Part { name, is_library, ref offsets } = *part;
        let mut module = Module {
            text: &text[..offsets.end],
            start: offsets.start,
            name,
            is_library,
            ..Module::default()
        };
        let mut reader = module.reader(offsets.start);
        while reader.token != Token::End {
            module.index(&mut reader)?;
            reader.skip_line()?;
        }
        Ok(module)
    }

    pub fn reader(&self, offset: usize) -> Reader<'a> {
        Reader::new(self.text, offset)
    }

    /// Notes what starts here, and leaves the reader on its last line.
    fn index(&mut self, reader: &mut Reader<'a>) -> Parsed<()> {
        let first = *reader;
        match reader.token {
            Token::Word("target") => {
                reader.advance();
                let what = reader.advance();
                reader.expect(b'=')?;
                match (what, reader.token) {
                    (Token::Word("triple"), Token::String(triple)) => self.triple = triple,
                    (Token::Word("datalayout"), Token::String(_)) => self.layout = Some(*reader),
                    _ => return Err(first.mistake("expected a triple or a data layout")),
                }
            }
            Token::Local(name) => {
                reader.advance();
                reader.expect(b'=')?;
                reader.expect_word("type")?;
                self.types.insert(name, reader.start);
            }
            Token::Metadata(name) => {
                reader.advance();
                reader.expect(b'=')?;
                self.metadata.extend(name.parse().map(|number| (number, reader.start)));
            }
            Token::Global(name) => self.index_variable(name, reader)?,
            Token::Word(word @ ("define" | "declare")) => {
                self.index_function(word == "define", reader)?
            }
            Token::Word(
                "source_filename" | "attributes" | "module" | "uselistorder" | "uselistorder_bb",
            )
            | Token::Mark(b'^') => {}
            Token::Word(comdat) if comdat.starts_with('$') => {}
            _ => return Err(reader.expected("a definition or a declaration of LLVM IR")),
        }
        Ok(())
    }

    fn index_variable(&mut self, name: &'a str, reader: &mut Reader<'a>) -> Parsed<()> {
        reader.advance();
        reader.expect(b'=')?;
        let mut found = Linkage::Strong;
        let kind = loop {
            let Token::Word(word) = reader.token else { return Err(reader.expected("`global`")) };
            let kind = match word {
                "global" => Some(EntityKind::Variable),
                "constant" => Some(EntityKind::Constant),
                "alias" => Some(EntityKind::Alias),
                "ifunc" => Some(EntityKind::Indirect),
                _ => None,
            };
            reader.skip_attribute();
            found =
                if word == "external" { Linkage::Declared } else { linkage(word).unwrap_or(found) };
            if let Some(kind) = kind {
                break kind;
            }
        };
        self.add(Entity { name, kind, linkage: found, offset: reader.start });
        Ok(())
    }

    fn index_function(&mut self, is_defined: bool, reader: &mut Reader<'a>) -> Parsed<()> {
        reader.advance();
        let (offset, mut found) =
            (reader.start, if is_defined { Linkage::Strong } else { Linkage::Declared });
        let name = loop {
            match reader.token {
                Token::Global(name) => break name,
                Token::Word(word) => found = linkage(word).unwrap_or(found),
                Token::End => return Err(reader.expected("a function's name")),
                _ => {}
            }
            reader.skip();
        };
        while is_defined && !reader.is_at(b'{') {
            if reader.token == Token::End {
                return Err(reader.expected("a function's body"));
            }
            reader.skip();
        }
        let linkage =
            if is_defined || found == Linkage::Optional { found } else { Linkage::Declared };
        self.add(Entity { name, kind: EntityKind::Function, linkage, offset });
        Ok(())
    }

    fn add(&mut self, mut entity: Entity<'a>) {
        if self.is_library
            && matches!(entity.linkage, Linkage::Weak | Linkage::Common | Linkage::Strong)
        {
            entity.linkage = Linkage::Library;
        }
        self.entities.push(entity);
    }
}

impl Entity<'_> {
    pub fn is_defined(&self) -> bool {
        self.linkage > Linkage::Declared && self.kind != EntityKind::Indirect
    }
}
