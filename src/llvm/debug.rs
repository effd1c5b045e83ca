//! Debug information: places, and the names and types of variables. It is optional, so whatever
//! cannot be understood counts as absent.

use alloc::{format, string::String, sync::Arc, vec::Vec};

use super::Link;
use super::lexer::{Token, readable};
use crate::collections::HashMap;
use crate::tree::{Position, Span};

/// A longer chain of typedefs or scopes may be a cycle.
const MAX_LINKS: usize = 64;

/// What is known of a variable's type in the source.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SourceType {
    Signed,
    Unsigned,
    Bool,
    PointerToBytes,
    Pointer,
    Other,
}

pub(super) struct LocalVariable {
    pub name: Option<String>,
    pub span: Span,
    pub of: SourceType,
    /// For a parameter, its position from 1.
    pub parameter: Option<u32>,
}

#[derive(Default)]
pub(super) struct Places {
    spans: HashMap<Position, Span>,
    /// By module and node.
    files: HashMap<(usize, u32), Option<Arc<str>>>,
    /// A module, an offset in the model and its line in that module, from which to count on.
    counted: Option<(usize, usize, u32)>,
}

/// The fields of a node such as `!DILocation(line: 3)`, each with the first token of its value.
struct Node<'a>(Vec<(&'a str, Token<'a>)>);

impl<'a> Node<'a> {
    fn field(&self, name: &str) -> Option<&'a str> {
        match self.0.iter().find(|field| field.0 == name)?.1 {
            Token::Number(text)
            | Token::Metadata(text)
            | Token::String(text)
            | Token::Word(text) => Some(text),
            _ => None,
        }
    }

    fn number(&self, name: &str) -> Option<u32> {
        self.field(name)?.parse().ok()
    }
}

/// Whether a file belongs to the C++ library, or is libFuzzer's helper for harnesses.
fn is_standard_header(path: &str) -> bool {
    path.contains("/include/c++/")
        || path.contains("/include/g++-v")
        || path.ends_with("/fuzzer/FuzzedDataProvider.h")
}

impl<'a> Link<'a> {
    fn node(&self, number: u32) -> Option<Node<'a>> {
        let module = self.module();
        let mut reader =
            module.reader(*module.metadata.get(&number).filter(|_| !module.is_library)?);
        reader.take_word("distinct");
        reader.advance();
        reader.take(b'(').then_some(())?;
        let mut fields = Vec::new();
        while !reader.is_at(b')') && reader.token != Token::End {
            let token = reader.token;
            reader.skip();
            if let Token::Label(name) = token {
                fields.push((name, reader.token));
            }
        }
        Some(Node(fields))
    }

    fn span(&mut self, position: Position) -> Span {
        let source = &mut self.tree.source;
        *self
            .places
            .spans
            .entry(position)
            .or_insert_with_key(|position| source.add_position(position.clone()))
    }

    /// The place of an offset in the module's own text, for code without debug information.
    pub(super) fn place_in_module(&mut self, offset: usize) -> Span {
        let (start, name) = (self.module().start, self.module().name);
        if self.module().is_library {
            return Span::NOWHERE;
        }
        let counted = self.places.counted.filter(|counted| counted.0 == self.reading);
        let (_, from, line) = counted.unwrap_or((0, start, 1));
        let between = &self.text.as_bytes()[from.min(offset)..from.max(offset)];
        let lines = between.iter().filter(|byte| **byte == b'\n').count() as u32;
        let line = if offset < from { line - lines } else { line + lines };
        self.places.counted = Some((self.reading, offset, line));
        let column = self.text.as_bytes()[start..offset]
            .iter()
            .rev()
            .take(256)
            .take_while(|byte| **byte != b'\n')
            .count();
        self.span(Position {
            file: name.unwrap_or("<module>").into(),
            line,
            column: column as u32 + 1,
        })
    }

    /// The place of a location, a function or a variable.
    pub(super) fn place_of(&mut self, node: u32) -> Option<Span> {
        let mut node = self.node(node)?;
        for _ in 0..MAX_LINKS {
            match (self.place_of_node(&node), node.number("inlinedAt")) {
                (Some(Span::STANDARD_HEADER), Some(call)) => node = self.node(call)?,
                (place, _) => return place,
            }
        }
        None
    }

    pub(super) fn is_optimised(&self, function: u32) -> bool {
        let unit = self.node(function).and_then(|function| self.node(function.number("unit")?));
        unit.is_some_and(|unit| unit.field("isOptimized") == Some("true"))
    }

    fn place_of_node(&mut self, node: &Node<'a>) -> Option<Span> {
        let line = node.number("line").filter(|line| *line > 0)?;
        let file = self.file_of(node.number("file").or(node.number("scope"))?)?;
        if is_standard_header(&file) {
            return Some(Span::STANDARD_HEADER);
        }
        Some(self.span(Position { file, line, column: node.number("column").unwrap_or(1).max(1) }))
    }

    /// The path of a file, or of the file of a scope.
    fn file_of(&mut self, number: u32) -> Option<Arc<str>> {
        if let Some(known) = self.places.files.get(&(self.reading, number)) {
            return known.clone();
        }
        let outer = |node: &Node<'a>| self.node(node.number("file").or(node.number("scope"))?);
        let mut nodes = core::iter::successors(self.node(number), outer).take(MAX_LINKS);
        let path = nodes.find_map(|node| {
            let (name, directory) = (
                readable(node.field("filename")?),
                readable(node.field("directory").unwrap_or("")),
            );
            let is_whole = name.starts_with('/') || matches!(&*directory, "" | ".");
            Some(if is_whole { name } else { format!("{directory}/{name}") }.into())
        });
        self.places.files.insert((self.reading, number), path.clone());
        path
    }

    /// The name and the place of the variable of a `DIGlobalVariableExpression`.
    pub(super) fn global_variable(&mut self, expression: u32) -> Option<(Option<String>, Span)> {
        let variable = self.node(self.node(expression)?.number("var")?)?;
        Some((variable.field("name").map(readable), self.place_of_node(&variable)?))
    }

    /// `span` is that of its declaration, which has the column too.
    pub(super) fn local_variable(&self, number: u32, span: Span) -> Option<LocalVariable> {
        let variable = self.node(number)?;
        let is_artificial = variable.field("flags") == Some("DIFlagArtificial");
        let name =
            variable.field("name").filter(|name| !is_artificial || *name == "this").map(readable);
        let of = variable.number("type").map_or(SourceType::Other, |of| self.source_type(of));
        Some(LocalVariable { name, span, of, parameter: variable.number("arg") })
    }

    fn source_type(&self, number: u32) -> SourceType {
        let Some(node) = self.underlying(number) else { return SourceType::Other };
        match (node.field("tag"), node.field("encoding")) {
            // A reference is to one object, whatever parameter follows it.
            (Some("DW_TAG_reference_type"), _) => SourceType::Pointer,
            (Some("DW_TAG_pointer_type"), _) => {
                let is_byte = |node: Node<'_>| {
                    node.field("encoding").is_some_and(|each| each.ends_with("_char"))
                };
                let pointee = node.number("baseType").and_then(|pointee| self.underlying(pointee));
                if pointee.is_none_or(is_byte) {
                    SourceType::PointerToBytes
                } else {
                    SourceType::Pointer
                }
            }
            // Such an integer may be passed as two parameters.
            _ if node.number("size").is_some_and(|bits| bits > 64) => SourceType::Other,
            (_, Some("DW_ATE_signed" | "DW_ATE_signed_char")) => SourceType::Signed,
            (_, Some("DW_ATE_unsigned" | "DW_ATE_unsigned_char" | "DW_ATE_UTF")) => {
                SourceType::Unsigned
            }
            (_, Some("DW_ATE_boolean")) => SourceType::Bool,
            _ => SourceType::Other,
        }
    }

    /// A type without its typedefs and qualifiers. `None` for `void`.
    fn underlying(&self, number: u32) -> Option<Node<'a>> {
        const TRANSPARENT: [&str; 6] = [
            "typedef",
            "const_type",
            "volatile_type",
            "restrict_type",
            "atomic_type",
            "enumeration_type",
        ];
        let is_transparent = |node: &Node<'a>| {
            node.field("tag")
                .is_some_and(|tag| TRANSPARENT.contains(&tag.trim_start_matches("DW_TAG_")))
        };
        let inner = |node: &Node<'a>| self.node(node.number("baseType")?);
        core::iter::successors(self.node(number), inner)
            .take(MAX_LINKS)
            .find(|node| !is_transparent(node))
    }
}
