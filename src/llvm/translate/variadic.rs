//! Variadic arguments.
//!
//! The caller packs them into one object, laid out as the target lays out its stack. `va_start` says
//! that no argument is in a register, so the code that clang emits for `va_arg` finds them all there.
//!
//! That will not do on x86-64. There clang splits a value that it expects in registers into words,
//! which no longer show the alignment that it would have on the stack. So the object starts with
//! the *saved registers*. Those in use come last, and one argument too many is still out of bounds.

use alloc::{vec, vec::Vec};

use super::builder::INT;
use super::{Done, Leaves, Translator, unsupported};
use crate::int::{Comparison, FloatFormat, Operator};
use crate::llvm::instruction::Operand;
use crate::llvm::layout::Architecture;
use crate::llvm::types::{Shape, Type};
use crate::tree::{ExprId, MemoryOperation, Operation};

/// The registers of one kind that take arguments on x86-64.
struct Bank {
    /// The bytes that they take among the saved registers, and the offset at which they end.
    size: u64,
    end: u64,
}

/// Those for integers, and those for floats. A `va_list` starts with an offset of 4 bytes into each.
const BANKS: [Bank; 2] = [Bank { size: 48, end: 48 }, Bank { size: 128, end: 176 }];
/// Where a `va_list` of x86-64 points to the saved registers.
const SAVED_REGISTERS: u64 = 16;
/// After the saved registers come the two offsets that a `va_list` starts with, and then the stack.
const FIRST_OFFSETS: u64 = 176;
const STACK: u64 = 184;

/// The arguments of a variadic call.
#[derive(Clone, Copy)]
pub(super) struct Arguments<'o> {
    pub fixed: &'o [Operand],
    pub rest: &'o [Operand],
}

/// The registers that a value needs.
#[derive(Clone, Copy)]
struct Registers {
    bank: usize,
    bytes: u64,
}

impl Translator<'_, '_, '_> {
    fn architecture(&self) -> Architecture {
        self.build.link.types.layout.architecture
    }

    /// The size and the alignment that an argument has among the others.
    fn slot(&self, of: Type, alignment: u64) -> (u64, u64) {
        let types = &self.build.link.types;
        let (size, least) = (types.size(of), types.layout.pointer_bytes);
        let alignment = match (self.architecture(), of) {
            (Architecture::X86, _) if alignment < 16 || types.lane(of) == of => least,
            (Architecture::Arm, _) => alignment.clamp(least, 8),
            // Before LLVM 18, the data layout says 8.
            (_, Type::Int(128)) => 16,
            _ => alignment.max(least),
        };
        (size.next_multiple_of(least), alignment)
    }

    /// `None` for a value that always goes on the stack.
    fn registers_for(&self, of: Type) -> Option<Registers> {
        let types = &self.build.link.types;
        let is_vector = matches!(types.shape(of), Some(Shape::Vector { .. }));
        let (bank, bytes) = match of {
            _ if self.architecture() != Architecture::X86_64 => return None,
            Type::Pointer | Type::Int(..=128) => (0, types.size(of).next_multiple_of(8)),
            Type::Float(format) if format != FloatFormat::Extended => (1, 16),
            _ if is_vector && types.size(of) <= 16 => (1, 16),
            _ => return None,
        };
        Some(Registers { bank, bytes })
    }

    /// The registers that each of the rest gets, if enough are left.
    fn allot_registers(&self, Arguments { fixed, rest }: Arguments<'_>) -> Vec<Option<Registers>> {
        let mut free = BANKS.map(|bank| bank.size);
        let allot = |argument: &Operand| {
            let needed = self.registers_for(argument.of).filter(|_| argument.by_value.is_none())?;
            free[needed.bank] = free[needed.bank].checked_sub(needed.bytes)?;
            Some(needed)
        };
        fixed.iter().chain(rest).map(allot).collect::<Vec<_>>().split_off(fixed.len())
    }

    /// Makes the object that holds the rest of the arguments.
    pub(super) fn pack(&mut self, arguments: Arguments<'_>) -> Done<ExprId> {
        let has_registers = self.architecture() == Architecture::X86_64;
        let allotted = self.allot_registers(arguments);
        let mut firsts = BANKS.map(|bank| bank.end);
        allotted.iter().flatten().for_each(|each| firsts[each.bank] -= each.bytes);
        let (mut offsets, mut next_saved) = (Vec::new(), firsts);
        let (mut end, mut strictest) = (if has_registers { STACK } else { 0 }, 64);
        for (argument, registers) in arguments.rest.iter().zip(allotted) {
            if let Some(Registers { bank, bytes }) = registers {
                offsets.push(next_saved[bank]);
                next_saved[bank] += bytes;
                continue;
            }
            let (size, alignment) = match self.contents(argument) {
                _ if self.goes_by_address(argument) => self.slot(Type::Pointer, 1),
                (of, alignment) => self.slot(of, alignment),
            };
            offsets.push(end.next_multiple_of(alignment));
            end = (end.next_multiple_of(alignment) + size).min(1 << 60);
            strictest = alignment.max(strictest);
        }
        let size = self.build.number(end);
        let pack = self.stack_object("the variadic arguments", size, strictest);
        let pack = self.build.computed(pack);
        if has_registers {
            let both = self.build.number(firsts[0] | firsts[1] << 32);
            self.build.store(pack, FIRST_OFFSETS, 8, both);
        }
        for (argument, offset) in arguments.rest.iter().zip(offsets) {
            let mut place = self.build.displaced(pack, offset as i64);
            if self.goes_by_address(argument) {
                let (of, alignment) = self.contents(argument);
                let size = self.build.number(self.build.link.types.size(of));
                let copy = self.stack_object("a variadic argument", size, alignment);
                let copy = self.build.computed(copy);
                self.store_to(place, Type::Pointer, vec![copy])?;
                place = copy;
            }
            self.put(argument, place)?;
        }
        Ok(pack)
    }

    /// The type and the alignment of what an argument hands over.
    fn contents(&self, argument: &Operand) -> (Type, u64) {
        let natural = self.build.link.types.alignment(argument.of);
        argument.by_value.unwrap_or((argument.of, natural.max(argument.stack_alignment.into())))
    }

    /// Whether the back end passes the address of a copy.
    fn goes_by_address(&self, argument: &Operand) -> bool {
        let types = &self.build.link.types;
        match self.architecture() {
            Architecture::Wasm => argument.by_value.is_some(),
            Architecture::RiscV => types.size(argument.of) > 2 * types.layout.pointer_bytes,
            _ => false,
        }
    }

    fn put(&mut self, argument: &Operand, place: ExprId) -> Done {
        let values = self.numbers(argument)?;
        let (Some((of, _)), &[original]) = (argument.by_value, &values[..]) else {
            return self.store_to(place, argument.of, values);
        };
        let size = self.build.number(self.build.link.types.size(of));
        self.build.act(Operation::Memory(MemoryOperation::Copy), [place, original, size]);
        Ok(())
    }

    /// The size of a `va_list`.
    pub(super) fn list_size(&self) -> Done<u64> {
        match self.architecture() {
            Architecture::X86_64 => Ok(24),
            Architecture::Arm64 => Ok(32),
            Architecture::Unknown => unsupported("variadic arguments on this target"),
            _ => Ok(self.build.link.types.layout.pointer_bytes),
        }
    }

    /// Where in a `va_list` the pointer to the next argument is.
    fn cursor_offset(&self) -> u64 {
        if self.architecture() == Architecture::X86_64 { 8 } else { 0 }
    }

    pub(super) fn start_list(&mut self, list: ExprId) -> Done {
        let Some(rest) = self.rest else {
            return unsupported("`va_start` outside a variadic function");
        };
        let (list, mut rest, size) =
            (self.build.shared(list), self.build.variable(rest), self.list_size()?);
        let [zero, size] = [0, size].map(|number| self.build.number(number));
        self.build.act(Operation::Memory(MemoryOperation::Fill), [list, zero, size]);
        let width = self.build.link.types.layout.pointer_bytes;
        if self.architecture() == Architecture::X86_64 {
            let both = self.build.load(rest, FIRST_OFFSETS, 8);
            self.build.store(list, 0, 8, both);
            self.build.store(list, SAVED_REGISTERS, width, rest);
            rest = self.build.displaced(rest, STACK as i64);
        }
        self.build.store(list, self.cursor_offset(), width, rest);
        Ok(())
    }

    /// The instruction `va_arg`, which clang leaves to the back end on some targets.
    pub(super) fn next_argument(&mut self, list: &Operand, of: Type) -> Done<Leaves> {
        self.list_size()?;
        let (list, pointer_type) = (self.scalar(list)?, self.int_type(Type::Pointer, false)?);
        let (list, width) = (self.build.shared(list), self.build.link.types.layout.pointer_bytes);
        let (size, alignment) = self.slot(of, self.build.link.types.alignment(of));
        let cursor = self.build.load(list, self.cursor_offset(), width);
        let beyond = self.build.displaced(cursor, alignment as i64 - 1);
        let place = self.build.by(Operator::BitAnd, pointer_type, beyond, -(alignment as i64));
        let mut place = self.build.shared(place);
        let mut next = self.build.displaced(place, size as i64);
        if let Some(registers) = self.registers_for(of) {
            let (is_saved, saved) = self.take_saved(list, registers);
            place = self.build.choose(is_saved, saved, place);
            next = self.build.choose(is_saved, cursor, next);
        }
        self.build.store(list, self.cursor_offset(), width, next);
        self.load_from(place, of)
    }

    /// Moves a `va_list` past these registers, if it has them left. Gives that condition, and their place.
    fn take_saved(
        &mut self,
        list: ExprId,
        Registers { bank, bytes }: Registers,
    ) -> (ExprId, ExprId) {
        let (build, unsigned, field) = (&mut self.build, INT.with_sign(false), 4 * bank as u64);
        let (offset, start) = (build.load(list, field, 4), build.load(list, SAVED_REGISTERS, 8));
        let last = build.number(BANKS[bank].end - bytes);
        let is_saved = build.compare(unsigned, Comparison::AtMost, offset, last);
        let moved = build.by(Operator::Add, unsigned, offset, bytes);
        let next = build.choose(is_saved, moved, offset);
        build.store(list, field, 4, next);
        let distance = build.extended(unsigned, offset);
        (is_saved, build.pure(Operation::Advance(1), [start, distance]))
    }
}
