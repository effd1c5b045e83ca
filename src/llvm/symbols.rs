//! Linking: which definition a name means. A symbol gets an address or a procedure when it is first
//! needed, and its definition is then put on a list to be read.

use alloc::{format, string::String, vec::Vec};

use super::Link;
use super::attachments::Attachments;
use super::constant::Constant;
use super::lexer::{Reader, Token};
use super::module::{Entity, EntityKind, Linkage, SymbolId};
use super::translate::is_supplied;
use super::types::{Type, starts_type};
use crate::collections::HashMap;
use crate::int::Int;
use crate::tree::{Global, GlobalKind, Mistake, Origin, Parsed, ProcId, Procedure, Span};

/// A constant address below this is null plus an offset.
const NULL_PAGE: u64 = 4096;

#[derive(Clone, Copy)]
pub(super) struct Symbol<'a> {
    pub entity: Entity<'a>,
    pub module: usize,
    /// What other tentative definitions of it ask for.
    least_alignment: u64,
    /// Its position among the image's globals.
    global: Option<usize>,
    callee: Option<Callee>,
}

/// A function, as its callers see it.
#[derive(Clone, Copy)]
pub(super) struct Callee {
    pub procedure: ProcId,
    /// The leaves of its parameters. A variadic function has one more, for the rest.
    pub parameters: u32,
}

#[derive(Default)]
pub(super) struct Symbols<'a> {
    pub all: Vec<Symbol<'a>>,
    /// By name, with the module if only that one sees it.
    named: HashMap<(Option<usize>, &'a str), SymbolId>,
    /// By module and name, the weak definitions that gave way. An alias beside one still means it.
    replaced: HashMap<(usize, &'a str), SymbolId>,
    /// By the name of a library's function, its form for calls that ignore the result.
    pub without_result: HashMap<&'a str, SymbolId>,
    /// Of the aliases that have been read. One may name others twice, which would take exponential time.
    targets: HashMap<SymbolId, Constant>,
}

/// A definition that is yet to be read.
pub(super) enum Work {
    Function(SymbolId, ProcId),
    Initialiser(SymbolId, usize),
}

impl<'a> Symbols<'a> {
    /// On a clash, gives the earlier definition.
    fn add(&mut self, symbol: Symbol<'a>) -> Result<(), Symbol<'a>> {
        let Symbol { entity, module, .. } = symbol;
        let scope = (entity.linkage == Linkage::Internal).then_some(module);
        let id = *self.named.entry((scope, entity.name)).or_insert(self.all.len());
        if let Some(name) =
            entity.name.strip_prefix("__wise_unused_").filter(|_| entity.is_defined())
        {
            self.without_result.insert(name, id);
        }
        match self.all.get_mut(id) {
            None => self.all.push(symbol),
            Some(rival)
                if rival.entity.linkage >= Linkage::Strong && entity.linkage >= Linkage::Strong =>
            {
                return Err(*rival);
            }
            Some(rival) if rival.entity.linkage < entity.linkage => {
                let loser = core::mem::replace(rival, symbol);
                self.set_aside(loser);
            }
            Some(_) => self.set_aside(symbol),
        }
        Ok(())
    }

    fn set_aside(&mut self, loser: Symbol<'a>) {
        let Entity { name, linkage, .. } = loser.entity;
        // The many weak definitions of C++ are all alike.
        if linkage == Linkage::Weak && !name.starts_with("_Z") {
            self.replaced.insert((loser.module, name), self.all.len());
            self.all.push(loser);
        }
    }

    pub fn with_origin(&self, origin: Origin) -> Option<Symbol<'a>> {
        self.all.iter().find(|symbol| symbol.global.map(Origin::of_global) == Some(origin)).copied()
    }

    /// What a name means in a module, or outside all modules.
    pub fn find(&self, module: Option<usize>, name: &'a str) -> Option<SymbolId> {
        self.named.get(&(module, name)).or_else(|| self.named.get(&(None, name))).copied()
    }
}

/// Whether a variable that no module defines looks like one that the native linker would, to mark a
/// place such as the end of a section. Programs count on the order and the distances of those.
fn is_linkers_mark(Entity { name, kind, linkage, .. }: Entity<'_>) -> bool {
    let is_reserved = name.starts_with('_') && !name.starts_with("_Z") && name != "__dso_handle";
    match linkage {
        _ if !matches!(kind, EntityKind::Variable | EntityKind::Constant) => false,
        Linkage::Optional => name.starts_with("__start_") || name.starts_with("__stop_"),
        Linkage::Declared => is_reserved || matches!(name, "etext" | "edata" | "end"),
        _ => false,
    }
}

impl<'a> Link<'a> {
    pub(super) fn add_symbol(&mut self, entity: Entity<'a>, module: usize) -> Parsed<()> {
        let symbol = Symbol { entity, module, least_alignment: 1, global: None, callee: None };
        if entity.linkage == Linkage::Common
            && let Some(id) = self.symbols.find(None, entity.name)
            && let rival = self.symbol(id)
            && rival.entity.linkage == Linkage::Common
        {
            let (own, theirs) = (self.size_and_alignment(symbol)?, self.size_and_alignment(rival)?);
            let larger = if own.0 > theirs.0 { symbol } else { rival };
            self.symbols.all[id] = Symbol { least_alignment: own.1.max(theirs.1), ..larger };
            return Ok(());
        }
        self.symbols.add(symbol).map_err(|first| self.defined_twice(first, symbol))
    }

    fn size_and_alignment(&mut self, variable: Symbol<'a>) -> Parsed<(u64, u64)> {
        self.reading(variable, |link, reader| {
            let of = link.read_type(reader)?;
            let alignment = Attachments::read(*reader).alignment;
            Ok((link.types.size(of), alignment.max(variable.least_alignment)))
        })
    }

    pub(super) fn symbol(&self, id: SymbolId) -> Symbol<'a> {
        self.symbols.all[id]
    }

    pub(super) fn is_users_function(&self, id: &SymbolId) -> bool {
        let symbol = self.symbol(*id);
        symbol.entity.kind == EntityKind::Function
            && symbol.entity.is_defined()
            && !self.modules[symbol.module].is_library
    }

    /// Runs `read` on a symbol's text.
    pub(super) fn reading<T>(
        &mut self,
        symbol: Symbol<'a>,
        read: impl FnOnce(&mut Self, &mut Reader<'a>) -> Parsed<T>,
    ) -> Parsed<T> {
        let outer = core::mem::replace(&mut self.reading, symbol.module);
        let result = read(self, &mut self.module().reader(symbol.entity.offset));
        self.reading = outer;
        result
    }

    /// What `@name` stands for.
    pub(super) fn reference(&mut self, name: &'a str, at: &Reader<'a>) -> Parsed<Constant> {
        let id = self.symbols.find(Some(self.reading), name);
        self.resolved(id.ok_or_else(|| at.mistake(format!("`@{name}` is not declared")))?)
    }

    /// A symbol's address, with aliases followed.
    pub(super) fn resolved(&mut self, id: SymbolId) -> Parsed<Constant> {
        let symbol = self.symbol(id);
        match (symbol.entity.kind, symbol.entity.linkage) {
            _ if is_linkers_mark(symbol.entity) => Ok(Constant::Unplaced(id)),
            (_, Linkage::Optional) if !is_supplied(symbol.entity.name) => Ok(Constant::Zero),
            (EntityKind::Alias, _) => self.target_of_alias(id),
            _ => Ok(Constant::Symbol(id)),
        }
    }

    fn target_of_alias(&mut self, id: SymbolId) -> Parsed<Constant> {
        if let Some(known) = self.symbols.targets.get(&id) {
            return Ok(known.clone());
        }
        let target = self.reading(self.symbol(id), |link, reader| {
            link.read_type(reader)?;
            reader.expect(b',')?;
            // An expression comes without its type.
            if starts_type(reader.token) {
                link.read_type(reader)?;
            }
            link.nested(&{ *reader }, |link| {
                if let Token::Global(name) = reader.token
                    && let Some(&own) = link.symbols.replaced.get(&(link.reading, name))
                {
                    return link.resolved(own);
                }
                link.read_constant(Type::Pointer, reader)
            })
        })?;
        // An aggregate is no address, and copies of one could double with each alias.
        let target =
            if matches!(target, Constant::Aggregate(_)) { Constant::Unknown } else { target };
        self.symbols.targets.insert(id, target.clone());
        Ok(target)
    }

    pub(super) fn callee(&mut self, id: SymbolId) -> Parsed<Callee> {
        let symbol = self.symbol(id);
        if let Some(callee) = symbol.callee {
            return Ok(callee);
        }
        let header = self.header(id)?;
        let leaves = header
            .parameters
            .iter()
            .map(|each| self.types.leaves(each.of).map_or(0, |all| all.len()));
        let callee = Callee {
            procedure: ProcId(self.tree.procedures.len() as u32),
            parameters: leaves.sum::<usize>() as u32 + u32::from(header.is_variadic),
        };
        self.tree.procedures.push(Procedure {
            name: self.demangler().function_name(symbol.entity.name).into(),
            ..Procedure::default()
        });
        self.work.push(Work::Function(id, callee.procedure));
        self.symbols.all[id].callee = Some(callee);
        Ok(callee)
    }

    pub(super) fn address_of(&mut self, id: SymbolId) -> Parsed<(i64, Origin)> {
        let symbol = self.symbol(id);
        let position = match symbol.global {
            Some(position) => position,
            None => self.place(id, symbol)?,
        };
        self.symbols.all[id].global = Some(position);
        Ok(self.pointer_to(position))
    }

    pub(super) fn pointer_to(&self, global: usize) -> (i64, Origin) {
        (self.tree.image.globals[global].address, Origin::of_global(global))
    }

    fn place(&mut self, id: SymbolId, symbol: Symbol<'a>) -> Parsed<usize> {
        let Entity { name, kind, .. } = symbol.entity;
        let quoted = self.demangler().quoted(name);
        if kind == EntityKind::Function {
            let Callee { procedure, parameters } = self.callee(id)?;
            return self.add_global(&quoted, GlobalKind::Function { procedure, parameters }, 1, 1);
        }
        if !symbol.entity.is_defined() {
            return self.add_global(&quoted, GlobalKind::External, 1, 1);
        }
        let (size, alignment) = self.size_and_alignment(symbol)?;
        let declaration = self.reading(symbol, |link, reader| {
            Ok(Attachments::read(*reader).debug.and_then(|node| link.global_variable(node)))
        })?;
        let (name, span) = match declaration {
            Some((Some(name), span)) => (format!("`{name}`"), span),
            _ if name.starts_with(".str") => ("a string literal".into(), Span::NOWHERE),
            _ => (quoted, Span::NOWHERE),
        };
        let kind =
            if kind == EntityKind::Constant { GlobalKind::Constant } else { GlobalKind::Variable };
        let position = self.add_global(&name, kind, size, alignment)?;
        self.tree.image.globals[position].span = span;
        self.work.push(Work::Initialiser(id, position));
        Ok(position)
    }

    pub(super) fn add_global(
        &mut self,
        name: &str,
        kind: GlobalKind,
        size: u64,
        alignment: u64,
    ) -> Parsed<usize> {
        let start = Span::new(self.module().start, self.module().start);
        let addresses = self.global_cursor.take(size, alignment.trailing_zeros() as u8);
        let addresses = addresses.ok_or_else(|| {
            Mistake::new(start, format!("with {name}, the globals are too large"))
        })?;
        let (name, address) = (self.name(name), addresses.start);
        let global = Global {
            name,
            span: Span::NOWHERE,
            kind,
            address,
            size,
            bytes: Vec::new(),
            pointers: Vec::new(),
        };
        self.tree.image.globals.push(global);
        Ok(self.tree.image.globals.len() - 1)
    }

    /// A constant that is cast to a pointer. It may be a device's register, which is not modelled.
    pub(super) fn fixed_address(&mut self, address: Int) -> Parsed<Constant> {
        let address = self.tree.image.pointer_type(true).wrap(&address);
        if address.abs() < NULL_PAGE.into() {
            return Ok(Constant::Number(address, Origin::NONE));
        }
        let position = self.own_global("an access to a fixed address", GlobalKind::External, 1)?;
        Ok(Constant::Number(address, Origin::of_global(position)))
    }

    /// A global that the translation needs, made on its first use.
    pub(super) fn own_global(
        &mut self,
        name: &'static str,
        kind: GlobalKind,
        size: u64,
    ) -> Parsed<usize> {
        if !self.own_globals.contains_key(name) {
            let position = self.add_global(name, kind, size, 1)?;
            self.own_globals.insert(name, position);
        }
        Ok(self.own_globals[name])
    }

    pub(super) fn initialise(&mut self, id: SymbolId, position: usize) -> Parsed<()> {
        self.reading(self.symbol(id), |link, reader| {
            let (of, constant) = link.read_typed_constant(reader)?;
            if link.types.has_packed_vector(of) && !matches!(constant, Constant::Zero) {
                return link.write_part(position, of, &Constant::Unknown, 0);
            }
            link.for_each_part(of, &constant, 0, &mut |link, of, part, offset| {
                link.write_part(position, of, part, offset)
            })
        })
    }

    /// Writes a part of a global's value. Parts come in order.
    pub(super) fn write_part(
        &mut self,
        position: usize,
        of: Type,
        part: &Constant,
        offset: u64,
    ) -> Parsed<()> {
        let (width, scalar) = (self.types.width(of), self.scalar(part)?);
        let global = &mut self.tree.image.globals[position];
        let bytes = match (part, scalar) {
            (Constant::Zero | Constant::Undefined, _) => return Ok(()),
            (Constant::Bytes(bytes), _) if bytes.len() as u64 <= self.types.size(of) => {
                bytes.clone()
            }
            (_, Some((number, origin))) if width > 0 && (origin == Origin::NONE || width <= 8) => {
                global
                    .pointers
                    .extend((origin != Origin::NONE).then_some((offset..offset + width, origin)));
                let number =
                    self.types.int_type(of).map_or(Int::ZERO, |int_type| int_type.wrap(&number));
                (0..width).map(|at| number.shift_right(8 * at).low_word() as u8).collect()
            }
            _ => {
                global.kind = GlobalKind::External;
                return Ok(());
            }
        };
        match global.bytes.last_mut() {
            // A short gap, such as padding, costs less than a stretch of its own.
            Some((start, last)) if offset - *start <= last.len() as u64 + 32 => {
                last.resize((offset - *start) as usize, 0);
                last.extend(bytes);
            }
            _ => global.bytes.push((offset, bytes)),
        }
        Ok(())
    }

    /// Where a symbol is defined, in its source if the module says.
    pub(super) fn place_of_definition(&mut self, symbol: Symbol<'a>) -> Span {
        let place = self.reading(symbol, |link, reader| {
            let span = Attachments::read(*reader).debug.and_then(|node| match symbol.entity.kind {
                EntityKind::Function => link.place_of(node),
                _ => link.global_variable(node).map(|declaration| declaration.1),
            });
            Ok(span.unwrap_or_else(|| link.place_in_module(reader.start)))
        });
        place.unwrap_or(Span::NOWHERE)
    }

    fn defined_twice(&mut self, first: Symbol<'a>, second: Symbol<'a>) -> Mistake {
        let entity = second.entity;
        let [first, second] = [first, second].map(|each| self.place_of_definition(each));
        let file = self.tree.source.file(first).map_or_else(String::new, |file| format!("{file}:"));
        Mistake::new(second, format!("{} is defined twice", self.demangler().quoted(entity.name))).help(format!(
            "it is also defined at {file}{}: leave out one of the files, or make one definition `static`",
            self.tree.source.locate(first).line
        ))
    }
}
