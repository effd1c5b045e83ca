//! From LLVM IR, as text, to a tree.
//!
//! [`model`] cuts the text into modules, [`module`] indexes each, and [`symbols`] links them.
//! Starting from the [`entry`], each function that can be reached is read by [`function`], tidied by
//! [`checks`] and [`locals`], and turned into a procedure by [`translate`].
//!
//! The engine and the concrete interpreter both run the result, so a replay cannot show a fault in
//! here. Tests hold it to native runs instead.

mod attachments;
mod checks;
mod constant;
mod debug;
mod entry;
mod function;
mod instruction;
mod layout;
mod lexer;
mod locals;
mod model;
mod module;
mod names;
mod operators;
mod preconditions;
mod symbols;
mod translate;
mod types;

use alloc::{borrow::Cow, format, string::String, sync::Arc, vec, vec::Vec};

#[cfg(all(feature = "ffi", feature = "std"))]
pub(crate) use model::set_default_max_len;
pub(crate) use model::{Directive, is_model};

use crate::collections::HashMap;
use crate::imp::SyntaxLimits;
use crate::tree::{
    Cursor, Image, Mistake, NameId, ParseError, ParseLimit, Parsed, Procedure, Source, Span, Tree,
};
use debug::Places;
use layout::Layout;
use lexer::{Reader, readable};
use model::Model;
use module::{Linkage, Module};
use names::Demangler;
use symbols::{Symbols, Work};
use types::{Type, Types};

/// Types, constants and names are read by recursion, so their nesting has a bound that no option raises.
const MAX_NESTING: u64 = 256;

/// A model on its way to a tree.
struct Link<'a> {
    text: &'a str,
    model: Model<'a>,
    limits: SyntaxLimits,
    modules: Vec<Module<'a>>,
    /// The module whose names are in force.
    reading: usize,
    nesting: u64,
    symbols: Symbols<'a>,
    types: Types,
    /// By the offset of their definition.
    named_types: HashMap<usize, Type>,
    /// By module, function and name, the labels whose addresses are taken.
    labels: HashMap<(usize, &'a str, &'a str), i64>,
    own_globals: HashMap<&'static str, usize>,
    /// How much of the global that describes each `invoke` is in use.
    site_bytes: u64,
    names: HashMap<Arc<str>, NameId>,
    places: Places,
    global_cursor: Cursor,
    work: Vec<Work>,
    tree: Tree,
}

/// Links a model, with an `assume` in front of its entry for each assumption.
pub(crate) fn parse(
    text: &[u8],
    assumptions: &[String],
    limits: SyntaxLimits,
) -> Result<Tree, ParseError> {
    if text.len() as u64 > limits.source_bytes {
        let message =
            format!("the model is larger than the limit of {} bytes", limits.source_bytes);
        let mistake = Mistake::new(Span::default(), message)
            .past(ParseLimit::SourceBytes)
            .help("raise the limit on source size");
        return Err(mistake.located(&Source::new(&text[..text.len().min(80)], &[])));
    }
    let text = as_text(text);
    let mut link = Link::new(&text, limits)?;
    let entry = link.entry().map_err(|mistake| link.located(mistake))?;
    link.declare_inputs(&entry, assumptions)?;
    link.translate(&entry).map_err(|mistake| link.located(mistake))?;
    Ok(link.tree)
}

/// The symbols that are declared, and neither defined nor supplied by the translation.
pub(crate) fn undefined(text: &[u8]) -> Result<Vec<String>, ParseError> {
    let text = as_text(text);
    let link = Link::new(&text, SyntaxLimits::DEFAULT)?;
    let entities = link.symbols.all.iter().map(|symbol| symbol.entity);
    let missing = entities.filter(|entity| {
        entity.linkage == Linkage::Declared && !translate::is_supplied(entity.name)
    });
    let mut names: Vec<String> = missing.map(|entity| readable(entity.name)).collect();
    names.sort_unstable();
    Ok(names)
}

/// Checking valid text is many times faster than mending it.
fn as_text(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed)
}

impl<'a> Link<'a> {
    fn new(text: &'a str, limits: SyntaxLimits) -> Result<Link<'a>, ParseError> {
        let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
        let [global_cursor, ..] = Image::default().cursors();
        let mut link = Link {
            text,
            model: Model::new(text),
            limits: SyntaxLimits { nesting: limits.nesting.min(MAX_NESTING), ..limits },
            modules: Vec::new(),
            reading: 0,
            nesting: 0,
            symbols: Symbols::default(),
            types: Types::default(),
            named_types: HashMap::default(),
            labels: HashMap::default(),
            own_globals: HashMap::default(),
            site_bytes: 0,
            names: HashMap::default(),
            places: Places::default(),
            global_cursor,
            work: Vec::new(),
            tree: Tree { procedures: vec![Procedure::default()], ..Tree::default() },
        };
        match link.index() {
            Ok(()) => Ok(link),
            Err(mistake) => Err(link.located(mistake)),
        }
    }

    fn index(&mut self) -> Parsed<()> {
        self.model.read(self.text)?;
        let modules = self.model.parts.iter().map(|part| Module::read(self.text, part));
        self.modules = modules.collect::<Parsed<_>>()?;
        let mut layout: Option<Layout> = None;
        for module in &self.modules {
            match (&layout, Layout::of(module)?, module.layout) {
                (Some(first), Some(own), Some(at)) if !first.is_like(&own) => {
                    return Err(at
                        .mistake("this module is for another target than the first")
                        .help("compile all files for one target"));
                }
                (None, own, _) => layout = own,
                _ => {}
            }
        }
        self.types.layout = layout.unwrap_or_default();
        self.tree.image.is_wide = self.types.layout.pointer_bytes == 8;
        [self.global_cursor, ..] = self.tree.image.cursors();
        for module in 0..self.modules.len() {
            for entity in core::mem::take(&mut self.modules[module].entities) {
                self.add_symbol(entity, module)?;
            }
        }
        Ok(())
    }

    fn translate(&mut self, entry: &entry::Entry) -> Parsed<()> {
        self.call_entry(entry)?;
        while let Some(work) = self.work.pop() {
            match work {
                Work::Function(symbol, procedure) => translate::function(self, symbol, procedure)?,
                Work::Initialiser(symbol, global) => self.initialise(symbol, global)?,
            }
        }
        Ok(())
    }

    /// A mistake lies in a source file, or at an offset of the model.
    fn located(&self, mistake: Mistake) -> ParseError {
        let span = mistake.span();
        if self.tree.source.file(span).is_some() {
            return mistake.located(&self.tree.source);
        }
        let start = (span.start as usize).min(self.text.len());
        let part = self
            .model
            .parts
            .iter()
            .rfind(|part| part.offsets.start <= start)
            .unwrap_or(&self.model.parts[0]);
        let text = &self.text.as_bytes()[part.offsets.start..];
        let within =
            |offset: u32| (offset as usize).clamp(start, self.text.len()) - part.offsets.start;
        mistake
            .moved(Span::new(within(span.start), within(span.end)))
            .located(&Source::new(text, &[]))
            .in_file(part.name)
    }

    fn demangler(&self) -> Demangler {
        Demangler::new(self.limits.nesting)
    }

    fn module(&self) -> &Module<'a> {
        &self.modules[self.reading]
    }

    fn name(&mut self, text: &str) -> NameId {
        if let Some(known) = self.names.get(text) {
            return *known;
        }
        let (name, names) = (Arc::<str>::from(text), &mut self.tree.image.names);
        names.push(name.clone());
        *self.names.entry(name).or_insert(NameId(names.len() as u32 - 1))
    }

    /// Reads something one level further in.
    fn nested<T>(
        &mut self,
        at: &Reader<'a>,
        read: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        if self.nesting >= self.limits.nesting {
            return Err(self.too_deep(at));
        }
        self.nesting += 1;
        let result = read(self);
        self.nesting -= 1;
        result
    }

    fn too_deep(&self, at: &Reader<'a>) -> Mistake {
        at.mistake(format!(
            "this is nested more than {} levels deep, or inside itself",
            self.limits.nesting
        ))
        .past(ParseLimit::Nesting)
    }
}
