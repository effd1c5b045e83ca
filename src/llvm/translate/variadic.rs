//! Variadic arguments.
//!
//! The caller packs them into one object, laid out as the target lays out its stack. `va_start` says
//! that no argument is in a register, so the code that clang emits for `va_arg` finds them all there.

use alloc::vec::Vec;

use super::{Done, Leaves, Translator, unsupported};
use crate::int::Operator;
use crate::llvm::instruction::Operand;
use crate::llvm::layout::Architecture;
use crate::llvm::types::Type;
use crate::tree::{ExprId, MemoryOperation, Operation};

/// The offsets at which the integer and the float registers of x86-64 have run out.
const X86_64_ENDS: [u64; 2] = [48, 176];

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
            // Before LLVM 18, the data layout says 8.
            (_, Type::Int(128)) => 16,
            _ => alignment.max(least),
        };
        (size.next_multiple_of(least), alignment)
    }

    pub(super) fn pack(&mut self, arguments: &[Operand]) -> Done<ExprId> {
        let (mut offsets, mut end) = (Vec::new(), 0u64);
        for argument in arguments {
            let (of, alignment) = argument
                .by_value
                .unwrap_or((argument.of, self.build.link.types.alignment(argument.of)));
            let (size, alignment) = self.slot(of, alignment);
            offsets.push(end.next_multiple_of(alignment));
            end = (end.next_multiple_of(alignment) + size).min(1 << 60);
        }
        let size = self.build.number(end);
        let pack = self.stack_object("the variadic arguments", size, 64);
        let pack = self.build.computed(pack);
        for (argument, offset) in arguments.iter().zip(offsets) {
            let (place, values) =
                (self.build.displaced(pack, offset as i64), self.numbers(argument)?);
            match (argument.by_value, &values[..]) {
                (Some((of, _)), &[original]) => {
                    let size = self.build.number(self.build.link.types.size(of));
                    self.build
                        .act(Operation::Memory(MemoryOperation::Copy), [place, original, size]);
                }
                _ => self.store_to(place, argument.of, values)?,
            }
        }
        Ok(pack)
    }

    /// The size of a `va_list`.
    pub(super) fn list_size(&self) -> Done<u64> {
        match self.architecture() {
            Architecture::X86_64 => Ok(24),
            Architecture::Arm64 => Ok(32),
            Architecture::X86 | Architecture::Simple => {
                Ok(self.build.link.types.layout.pointer_bytes)
            }
            Architecture::Unknown => unsupported("variadic arguments on this target"),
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
        let (list, rest, size) =
            (self.build.shared(list), self.build.variable(rest), self.list_size()?);
        let [zero, size] = [0, size].map(|number| self.build.number(number));
        self.build.act(Operation::Memory(MemoryOperation::Fill), [list, zero, size]);
        if self.architecture() == Architecture::X86_64 {
            for (offset, end) in [0, 4].into_iter().zip(X86_64_ENDS) {
                let end = self.build.number(end);
                self.build.store(list, offset, 4, end);
            }
        }
        self.build.store(
            list,
            self.cursor_offset(),
            self.build.link.types.layout.pointer_bytes,
            rest,
        );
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
        let place = self.build.shared(place);
        let next = self.build.displaced(place, size as i64);
        self.build.store(list, self.cursor_offset(), width, next);
        self.load_from(place, of)
    }
}
