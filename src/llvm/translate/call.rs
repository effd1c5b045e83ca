//! Calls.
//!
//! Each leaf of an argument is one argument of the procedure. A result with several leaves goes
//! through a global, which the caller reads at once.

use alloc::{vec, vec::Vec};

use super::primitive::Primitive;
use super::variadic::Arguments;
use super::{Done, Leaves, Translator, unsupported};
use crate::llvm::constant::Constant;
use crate::llvm::instruction::{Block, Function, Header, Instruction, Opcode, Operand, Value};
use crate::llvm::module::{EntityKind, SymbolId};
use crate::llvm::types::{MAX_LEAVES, Type};
use crate::tree::{Expr, ExprId, GlobalKind, MemoryOperation, Operation, Span, StmtKind};

const RESULT_SLOT: u64 = MemoryOperation::MAX_WIDTH as u64;

/// A function that only calls `symbol`. It is what a pointer to a primitive points to, and what one
/// to a function that is not defined does.
pub(super) fn forwarder<'a>(symbol: SymbolId, name: &'a str, header: Header<'a>) -> Function<'a> {
    let (result, count) = (header.result, header.parameters.len());
    let arguments = header
        .parameters
        .iter()
        .enumerate()
        .map(|(local, each)| Operand::new(each.of, Value::Local(local)));
    let operands = [Operand::new(Type::Pointer, Value::Constant(Constant::Symbol(symbol)))]
        .into_iter()
        .chain(arguments)
        .collect();
    let instruction = |opcode, operands, result, of| Instruction {
        opcode,
        operands,
        result,
        of,
        span: Span::NOWHERE,
        offset: header.end,
    };
    let returned =
        Vec::from_iter((result != Type::Void).then(|| Operand::new(result, Value::Local(count))));
    let instructions = vec![
        instruction(Opcode::Call { fixed: None }, operands, Some(count), result),
        instruction(Opcode::Return, returned, None, Type::Void),
    ];
    let blocks = vec![Block { label: count + 1, instructions, successors: Vec::new() }];
    let locals = vec![""; count + 2];
    Function { name, header, span: Span::NOWHERE, is_described: false, locals, blocks }
}

impl<'a> Translator<'_, '_, 'a> {
    pub(super) fn call(
        &mut self,
        call: &Instruction<'a>,
        callee: &Operand,
        arguments: &[Operand],
        fixed: Option<usize>,
    ) -> Done<Leaves> {
        let Value::Constant(Constant::Symbol(id)) = callee.value else {
            return self.call_pointer(call, callee, arguments, fixed);
        };
        let entity = self.build.link.symbol(id).entity;
        let primitive = Primitive::named(entity.name)
            .filter(|primitive| !entity.is_defined() || *primitive == Primitive::ReachError);
        match primitive {
            _ if entity.kind != EntityKind::Function => {
                self.call_pointer(call, callee, arguments, fixed)
            }
            Some(primitive) => self.primitive(primitive, call, arguments),
            None if entity.is_defined() => {
                self.call_function(call, self.cheapest(id, call), arguments)
            }
            None => match entity.name.strip_prefix("llvm.") {
                Some(intrinsic) => self.intrinsic(intrinsic, call, arguments),
                None => unsupported(self.build.link.demangler().quoted(entity.name)),
            },
        }
    }

    /// A library may have a cheaper form of a function for calls that ignore the result: `printf`
    /// need not count digits then.
    fn cheapest(&self, id: SymbolId, call: &Instruction<'a>) -> SymbolId {
        let link = &*self.build.link;
        let is_ignored = call.result.is_none_or(|result| self.locals.facts[result].uses == 0);
        let cheaper = link.symbols.without_result.get(link.symbol(id).entity.name);
        cheaper
            .copied()
            .filter(|_| is_ignored && link.modules[link.symbol(id).module].is_library)
            .unwrap_or(id)
    }

    /// Old C may call a function with other types than it has, so the function's own count.
    pub(super) fn call_function(
        &mut self,
        call: &Instruction<'a>,
        id: SymbolId,
        arguments: &[Operand],
    ) -> Done<Leaves> {
        let (header, callee) = (self.build.link.header(id)?, self.build.link.callee(id)?);
        let (fixed, rest) = arguments.split_at(arguments.len().min(header.parameters.len()));
        let mut given = Vec::new();
        for argument in fixed.iter().chain(rest.iter().filter(|_| !header.is_variadic)) {
            given.extend(
                self.layout(argument.of)?
                    .into_iter()
                    .map(|leaf| leaf.1)
                    .zip(self.numbers(argument)?),
            );
        }
        let (mut given, mut values) = (given.into_iter(), Vec::new());
        for parameter in &header.parameters {
            for (_, wanted) in self.layout(parameter.of)? {
                values.push(self.converted(given.next(), wanted)?);
            }
        }
        let variadic = header.is_variadic.then_some(Arguments { fixed, rest });
        let result = self.perform(values, variadic, header.result, |values| {
            Expr::Call(callee.procedure, values.into())
        })?;
        let mut result = self.layout(header.result)?.into_iter().map(|leaf| leaf.1).zip(result);
        self.layout(call.of)?
            .into_iter()
            .map(|(_, wanted)| self.converted(result.next(), wanted))
            .collect()
    }

    /// A leaf as one of another type. One that is missing is arbitrary.
    pub(super) fn converted(&mut self, leaf: Option<(Type, ExprId)>, wanted: Type) -> Done<ExprId> {
        let Some((of, value)) = leaf else { return self.arbitrary(wanted) };
        let int_type = self.int_type(of, false)?;
        Ok(if int_type.bits() < self.int_type(wanted, false)?.bits() {
            self.build.extended(int_type, value)
        } else {
            value
        })
    }

    fn call_pointer(
        &mut self,
        call: &Instruction<'a>,
        callee: &Operand,
        arguments: &[Operand],
        fixed: Option<usize>,
    ) -> Done<Leaves> {
        let (fixed_arguments, rest) =
            arguments.split_at(fixed.unwrap_or(usize::MAX).min(arguments.len()));
        let mut values = vec![self.scalar(callee)?];
        for argument in fixed_arguments {
            values.extend(self.numbers(argument)?);
        }
        let variadic = fixed.map(|_| Arguments { fixed: fixed_arguments, rest });
        self.perform(values, variadic, call.of, |values| {
            Expr::Machine(Operation::CallPointer, values.into())
        })
    }

    /// Makes a call, with the rest of the arguments in memory if the callee is variadic.
    fn perform(
        &mut self,
        mut values: Leaves,
        variadic: Option<Arguments<'_>>,
        result: Type,
        call: impl FnOnce(Leaves) -> Expr,
    ) -> Done<Leaves> {
        let mark =
            variadic.map(|_| self.build.effect(Operation::Memory(MemoryOperation::StackMark), []));
        values.extend(variadic.map(|arguments| self.pack(arguments)).transpose()?);
        let (call, leaves) = (self.build.expression(call(values)), self.layout(result)?);
        let result = if leaves.len() == 1 {
            vec![self.build.computed(call)]
        } else {
            self.build.statement(StmtKind::Evaluate(call));
            let slots = self.result_slots(result)?.into_iter();
            slots.map(|(slot, width)| self.build.load(slot, 0, width)).collect()
        };
        mark.into_iter()
            .for_each(|mark| self.build.act(Operation::Memory(MemoryOperation::Release), [mark]));
        Ok(result)
    }

    /// What to return for a result, once any further leaves are stored.
    pub(super) fn hand_back(&mut self, of: Type, leaves: Leaves) -> Done<Option<ExprId>> {
        if let [only] = leaves[..] {
            return Ok(Some(only));
        }
        for ((slot, width), leaf) in self.result_slots(of)?.into_iter().zip(leaves) {
            self.build.store(slot, 0, width, leaf);
        }
        Ok(None)
    }

    /// The address and the width of each leaf of a result.
    fn result_slots(&mut self, of: Type) -> Done<Vec<(ExprId, u64)>> {
        let leaves = self.layout(of)?;
        let slot = |(position, (_, leaf)): (u64, (u64, Type))| {
            let link = &mut *self.build.link;
            let global =
                link.own_global("a result", GlobalKind::Variable, MAX_LEAVES * RESULT_SLOT)?;
            let ((address, origin), width) = (link.pointer_to(global), link.types.width(leaf));
            if width > RESULT_SLOT {
                return unsupported("a result of this type");
            }
            Ok((
                self.build.constant((address + (position * RESULT_SLOT) as i64).into(), origin),
                width,
            ))
        };
        (0..).zip(leaves).map(slot).collect()
    }
}
