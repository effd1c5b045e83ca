//! Turns a function into a procedure.
//!
//! A block becomes statements that end in jumps. A value with one use nearby is not stored: its
//! expression waits, and becomes part of the statement that uses it. So a line of C is a few
//! statements, where it was a dozen instructions.

mod builder;
mod call;
mod compute;
mod draw;
mod exception;
mod flow;
mod intrinsic;
mod long_jump;
mod memory;
mod primitive;
mod variadic;

use alloc::{format, string::String, vec, vec::Vec};

pub(super) use builder::Builder;
pub(super) use primitive::is_supplied;

use super::Link;
use super::constant::Constant;
use super::debug::{LocalVariable, SourceType};
use super::instruction::{Function, Instruction, Local, Opcode, Operand, Value};
use super::lexer::readable;
use super::locals::Locals;
use super::module::SymbolId;
use super::types::Type;
use crate::collections::HashMap;
use crate::int::IntType;
use crate::tree::{
    Expr, ExprId, Mistake, Operation, ParseLimit, Parsed, ProcId, Span, StmtId, StmtKind, VarId,
};

/// Why an instruction was not translated.
enum Trouble {
    /// It is not modelled, which matters only to a path that reaches it.
    Unsupported(String),
    /// Its operands are not what it needs.
    Malformed,
    Mistake(Mistake),
}

type Done<T = ()> = Result<T, Trouble>;

impl From<Mistake> for Trouble {
    fn from(mistake: Mistake) -> Trouble {
        Trouble::Mistake(mistake)
    }
}

fn unsupported<T>(what: impl Into<String>) -> Done<T> {
    Err(Trouble::Unsupported(what.into()))
}

/// One expression for each leaf of a value.
type Leaves = Vec<ExprId>;

#[derive(Clone, Default)]
enum Home {
    #[default]
    None,
    /// Variables of its own: it is a parameter, an alloca, or lasts beyond its run of blocks.
    Variables(Vec<VarId>),
    /// Expressions that wait for their use.
    Waiting(Leaves),
    /// What defines it is not modelled, so no run gets to a use.
    Lost,
}

struct Translator<'f, 'l, 'a> {
    build: Builder<'l, 'a>,
    function: &'f Function<'a>,
    locals: Locals,
    homes: Vec<Home>,
    /// The source's variable for an alloca.
    declared: HashMap<Local, LocalVariable>,
    /// How many waiting values have a use left. With none, the temporaries are free again.
    waiting: usize,
    /// The waiting values that may read a variable, and must be computed before one changes.
    fragile: Vec<Local>,
    /// Each jump, with its block.
    jumps: Vec<(StmtId, usize)>,
    /// Holds the stack's mark on entry, if the function puts anything there.
    stack_mark: Option<VarId>,
    /// Holds the stack's mark at the latest `invoke`.
    invoke_mark: Option<VarId>,
    /// In a variadic function, points to the rest of the arguments.
    rest: Option<VarId>,
    /// For each call of `setjmp`, by its offset, points to what `longjmp` needs.
    tickets: HashMap<usize, VarId>,
}

pub(super) fn function<'a>(link: &mut Link<'a>, id: SymbolId, procedure: ProcId) -> Parsed<()> {
    let symbol = link.symbol(id);
    let mut function = match symbol.entity.is_defined() && symbol.entity.name != "reach_error" {
        true => link.function(id)?,
        false => call::forwarder(id, symbol.entity.name, link.header(id)?),
    };
    link.fold_checks(&mut function);
    link.add_precondition(&mut function);
    let locals = Locals::of(&mut function, &link.types)?;
    link.reading(symbol, |link, _| {
        let declared =
            function.blocks.iter().flat_map(|block| &block.instructions).filter_map(|each| {
                match each.opcode {
                    Opcode::Declare(alloca, node) => {
                        Some((alloca, link.local_variable(node, each.span)?))
                    }
                    _ => None,
                }
            });
        let declared = declared.collect();
        let mut translator = Translator {
            build: Builder::start(link, procedure),
            function: &function,
            homes: vec![Home::None; locals.facts.len()],
            locals,
            declared,
            waiting: 0,
            fragile: Vec::new(),
            jumps: Vec::new(),
            stack_mark: None,
            invoke_mark: None,
            rest: None,
            tickets: HashMap::default(),
        };
        translator.procedure()
    })
}

impl<'a> Translator<'_, '_, 'a> {
    fn procedure(&mut self) -> Parsed<()> {
        let function = self.function;
        self.build.span = function.span;
        let first = &function.blocks[0].instructions[0];
        self.prologue().or_else(|trouble| self.give_up(first, trouble))?;
        let mut starts = Vec::new();
        for (position, block) in function.blocks.iter().enumerate() {
            if !self.locals.continues[position] {
                self.waiting = 0;
            }
            starts.push(self.build.next_statement());
            for instruction in &block.instructions {
                if self.waiting == 0 {
                    self.build.temporaries_in_use = 0;
                    self.fragile.clear();
                }
                self.build.span = instruction.span;
                let done = if instruction.opcode.ends_block() {
                    self.end_block(position, instruction)
                } else {
                    let leaves = self.instruction(instruction);
                    leaves.and_then(|leaves| self.define(instruction.result, leaves))
                };
                done.or_else(|trouble| self.give_up(instruction, trouble))?;
                self.check_size(instruction)?;
            }
        }
        for &(jump, block) in &self.jumps {
            self.build.link.tree.statements[jump.index()].kind = StmtKind::Goto(starts[block]);
        }
        self.build.finish();
        Ok(())
    }

    fn check_size(&self, instruction: &Instruction<'a>) -> Parsed<()> {
        let Link { tree, limits, .. } = &*self.build.link;
        if (tree.expressions.len() + tree.statements.len()) as u64 <= limits.nodes {
            return Ok(());
        }
        let message = format!("here the program passes the limit of {} nodes", limits.nodes);
        Err(Mistake::new(Span::new(instruction.offset, instruction.offset), message)
            .past(ParseLimit::SyntaxNodes)
            .help("raise the limit on nodes"))
    }

    fn give_up(&mut self, instruction: &Instruction<'a>, trouble: Trouble) -> Parsed<()> {
        let at = Span::new(instruction.offset, instruction.offset);
        match trouble {
            Trouble::Unsupported(what) => self.build.unsupported(&what),
            Trouble::Malformed => {
                return Err(Mistake::new(at, "the operands do not suit this instruction"));
            }
            Trouble::Mistake(mistake) => return Err(mistake),
        }
        instruction.result.into_iter().for_each(|result| self.homes[result] = Home::Lost);
        Ok(())
    }

    fn prologue(&mut self) -> Done {
        let header = &self.function.header;
        for (local, parameter) in header.parameters.iter().enumerate() {
            let count = self.build.link.types.leaves(parameter.of).map_or(0, |leaves| leaves.len());
            self.homes[local] =
                Home::Variables((0..count).map(|_| self.build.new_variable(None)).collect());
        }
        self.rest = header.is_variadic.then(|| self.build.new_variable(None));
        self.open_frame()
    }

    /// The type of each leaf, with its offset.
    fn layout(&self, of: Type) -> Done<Vec<(u64, Type)>> {
        self.build.link.types.leaves(of).map_or_else(|| unsupported("a value of this type"), Ok)
    }

    /// That of a leaf, or of a vector's elements.
    fn int_type(&self, of: Type, is_signed: bool) -> Done<IntType> {
        let types = &self.build.link.types;
        self.layout(of)?;
        types
            .int_type(types.lane(of))
            .map(|int_type| int_type.with_sign(is_signed))
            .ok_or(Trouble::Malformed)
    }

    /// What reports call a local.
    fn name_of(&self, local: Local) -> Option<String> {
        let own = Some(self.function.locals[local])
            .filter(|name| name.starts_with(|first: char| !first.is_ascii_digit()));
        let is_described = self.build.link.module().is_library || self.function.is_described;
        match self.declared.get(&local) {
            Some(variable) => variable.name.clone(),
            None => own.filter(|_| !is_described).map(readable),
        }
    }

    /// The variables of a local that has its own.
    fn variables(&mut self, local: Local, count: usize) -> Done<Vec<VarId>> {
        if !matches!(self.homes[local], Home::Variables(_)) {
            let is_signed =
                self.declared.get(&local).is_none_or(|variable| variable.of == SourceType::Signed);
            let held = self.locals.facts[local]
                .promoted
                .and_then(|held| self.int_type(held, is_signed).ok());
            let name = held.and_then(|_| self.name_of(local));
            let shown = name.as_deref().zip(held);
            self.homes[local] =
                Home::Variables((0..count).map(|_| self.build.new_variable(shown)).collect());
        }
        match &self.homes[local] {
            Home::Variables(variables) if variables.len() == count => Ok(variables.clone()),
            _ => Err(Trouble::Malformed),
        }
    }

    /// Uses an operand. An `i1` may come as a condition.
    fn leaves(&mut self, operand: &Operand) -> Done<Leaves> {
        let count = match operand.of {
            Type::Int(_) | Type::Pointer => 1,
            other => self.layout(other)?.len(),
        };
        let leaves = match operand.value {
            Value::Constant(ref constant) => self.constant(operand.of, constant)?,
            Value::Local(local) => match &self.homes[local] {
                Home::Waiting(leaves) => {
                    let uses = &mut self.locals.facts[local].uses;
                    self.waiting = self.waiting.saturating_sub(usize::from(*uses == 1));
                    *uses = uses.saturating_sub(1);
                    leaves.clone()
                }
                Home::Lost => vec![self.build.number(0); count],
                Home::None | Home::Variables(_) => self
                    .variables(local, count)?
                    .into_iter()
                    .map(|each| self.build.variable(each))
                    .collect(),
            },
        };
        if leaves.len() == count { Ok(leaves) } else { Err(Trouble::Malformed) }
    }

    fn numbers(&mut self, operand: &Operand) -> Done<Leaves> {
        let mut leaves = self.leaves(operand)?;
        leaves.iter_mut().for_each(|leaf| *leaf = self.build.as_number(*leaf));
        Ok(leaves)
    }

    /// Uses an operand that is one number.
    fn scalar(&mut self, operand: &Operand) -> Done<ExprId> {
        match self.numbers(operand)?[..] {
            [only] => Ok(only),
            _ => Err(Trouble::Malformed),
        }
    }

    /// Uses an integer as one that is as wide as a pointer.
    fn widened(&mut self, operand: &Operand, is_signed: bool) -> Done<ExprId> {
        let (value, int_type) = (self.scalar(operand)?, self.int_type(operand.of, is_signed)?);
        let is_narrower =
            u64::from(int_type.bits()) < 8 * self.build.link.types.layout.pointer_bytes;
        Ok(if is_narrower { self.build.extended(int_type, value) } else { value })
    }

    fn constant(&mut self, of: Type, constant: &Constant) -> Done<Leaves> {
        let (mut parts, mut leaves) = (Vec::new(), Vec::new());
        self.build.link.for_each_part(of, constant, 0, &mut |_, of, part, _| {
            parts.push((of, part.clone()));
            Ok(())
        })?;
        for (of, part) in parts {
            match (&part, self.build.link.scalar(&part)?) {
                (Constant::Zero, _) => {
                    leaves.extend(vec![self.build.number(0); self.layout(of)?.len()])
                }
                (Constant::Undefined, _) => {
                    for (_, leaf) in self.layout(of)? {
                        leaves.push(self.arbitrary(leaf)?);
                    }
                }
                (Constant::Bytes(bytes), _) => {
                    leaves.extend(bytes.iter().map(|byte| self.build.number(*byte)))
                }
                (&Constant::Unplaced(id), _) => {
                    let link = &*self.build.link;
                    return unsupported(link.demangler().quoted(link.symbol(id).entity.name));
                }
                (_, Some((number, origin))) => leaves.push(self.build.constant(number, origin)),
                (_, None) => return unsupported("this constant expression"),
            }
        }
        Ok(leaves)
    }

    fn arbitrary(&mut self, of: Type) -> Done<ExprId> {
        let int_type = self.int_type(of, matches!(of, Type::Int(9..)))?;
        Ok(self.build.pure(Operation::Arbitrary(int_type), []))
    }

    /// Gives a local its value. `None` from an instruction that has none, or has seen to it.
    fn define(&mut self, local: Option<Local>, leaves: Option<Leaves>) -> Done {
        let (Some(local), Some(mut leaves)) = (local, leaves) else { return Ok(()) };
        let facts = &self.locals.facts[local];
        if facts.is_lasting {
            let variables = self.variables(local, leaves.len())?;
            variables
                .into_iter()
                .zip(leaves)
                .for_each(|(variable, leaf)| self.assign(variable, leaf));
        } else if facts.uses > 0 {
            if facts.uses > 1 {
                leaves.iter_mut().for_each(|leaf| *leaf = self.build.shared(*leaf));
            }
            self.fragile
                .extend(leaves.iter().any(|leaf| !self.build.is_steady(*leaf)).then_some(local));
            self.homes[local] = Home::Waiting(leaves);
            self.waiting += 1;
        }
        Ok(())
    }

    fn assign(&mut self, variable: VarId, value: ExprId) {
        let value = self.build.as_number(value);
        self.build.statement(StmtKind::Assign(variable, value));
    }

    /// Assigns a promoted alloca, which waiting values may have read.
    fn change(&mut self, variable: VarId, value: ExprId) {
        for local in core::mem::take(&mut self.fragile) {
            if let (Home::Waiting(leaves), 1..) =
                (&mut self.homes[local], self.locals.facts[local].uses)
            {
                for leaf in leaves {
                    let number = self.build.as_number(*leaf);
                    *leaf = if self.build.is_steady(number) {
                        number
                    } else {
                        self.build.computed(number)
                    };
                }
            }
        }
        // What was just computed into a temporary, for this use alone, can go straight to its place.
        let is_last_use = self.waiting == 0 && self.build.is_steady(value);
        let tree = &mut self.build.link.tree;
        if let (true, Expr::Variable(temporary, _)) =
            (is_last_use, &tree.expressions[value.index()])
            && let Some(StmtKind::Assign(target, _)) =
                tree.statements.last_mut().map(|last| &mut last.kind)
            && target == temporary
        {
            *target = variable;
        } else {
            self.assign(variable, value);
        }
    }

    /// Translates an instruction that does not end its block, and gives its result.
    fn instruction(&mut self, instruction: &Instruction<'a>) -> Done<Option<Leaves>> {
        let Instruction { opcode, operands, of, .. } = instruction;
        Ok(Some(match (opcode, &operands[..]) {
            (Opcode::Nothing | Opcode::Declare(..) | Opcode::Phi(_), _) => return Ok(None),
            (Opcode::Unsupported("asm"), _) => return unsupported("inline assembly"),
            (Opcode::Unsupported(word), _) => {
                return unsupported(format!("the instruction `{word}`"));
            }
            (&Opcode::Alloca { element, alignment }, [count]) => {
                return self.alloca(instruction, element, count, alignment);
            }
            (&Opcode::Scope { is_entered }, [pointer]) => {
                return self.scope(instruction, pointer, is_entered).map(|()| None);
            }
            (Opcode::Store, [pointer, value]) => return self.store(pointer, value).map(|()| None),
            (Opcode::Load, [pointer]) => self.load(pointer, *of)?,
            (Opcode::Element(steps), [pointer, indices @ ..]) => {
                vec![self.element(pointer, steps, indices)?]
            }
            (Opcode::CompareExchange, [pointer, expected, new]) => {
                self.compare_exchange(pointer, expected, new)?
            }
            (Opcode::Modify(name), [pointer, value]) => vec![self.modify(name, pointer, value)?],
            (&Opcode::ExpectException(pad), []) => {
                return self.expect_exception(pad).map(|()| None);
            }
            (Opcode::LandingPad { .. }, []) => self.landing_pad(*of)?,
            (Opcode::Resume, [_]) => return self.resume(instruction).map(|()| None),
            (Opcode::NextArgument, [list]) => self.next_argument(list, *of)?,
            (&Opcode::Call { fixed }, [callee, arguments @ ..]) => {
                self.call(instruction, callee, arguments, fixed)?
            }
            _ => self.compute(instruction)?,
        }))
    }
}
