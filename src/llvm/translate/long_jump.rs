//! `setjmp` and `longjmp`.

use super::builder::INT;
use super::{Done, Translator, unsupported};
use crate::int::Comparison;
use crate::llvm::instruction::{Instruction, Operand};
use crate::llvm::layout::Architecture;
use crate::tree::{ExprId, MemoryOperation, Operation};

/// A `jmp_buf` holds a pointer to a *ticket* in the frame that called `setjmp`. So a jump into a
/// frame that has ended is a use after free. These are the offsets of the ticket's four words.
const TICKET_VALUE: u64 = 0;
const TICKET_DEPTH: u64 = 4;
const TICKET_LANDING: u64 = 8;
const TICKET_MARK: u64 = 12;

/// The bytes of a `jmp_buf` that any C library fills with registers.
fn saved_bytes(architecture: Architecture) -> u64 {
    match architecture {
        Architecture::X86 => 24,
        Architecture::X86_64 => 64,
        Architecture::Arm64 => 168,
        _ => 0,
    }
}

impl<'a> Translator<'_, '_, 'a> {
    /// An expression that makes a ticket.
    pub(super) fn new_ticket(&mut self) -> ExprId {
        let size = self.build.number(TICKET_MARK + 4);
        self.stack_object("the frame that called `setjmp`", size, 4)
    }

    pub(super) fn set_jump(&mut self, call: &Instruction<'a>, buffer: &Operand) -> Done<ExprId> {
        let ticket =
            self.tickets.get(&call.offset).filter(|_| call.offset != self.function.header.end);
        let Some(&ticket) = ticket else { return unsupported("`setjmp` through a pointer") };
        let (buffer, build) = (self.scalar(buffer)?, &mut self.build);
        let (buffer, ticket) = (build.shared(buffer), build.variable(ticket));
        // `__builtin_setjmp` has a smaller buffer.
        if build.link.undefined_callee(call).is_some_and(|name| !name.starts_with("llvm.")) {
            let size = build.number(saved_bytes(build.link.types.layout.architecture));
            let zero = build.number(0);
            build.act(Operation::Memory(MemoryOperation::Fill), [buffer, zero, size]);
        }
        let words = [
            (TICKET_VALUE, build.number(0)),
            (TICKET_DEPTH, build.pure(Operation::Depth, [])),
            (TICKET_LANDING, build.number(build.link.tree.image.landings.len())),
            (TICKET_MARK, build.pure(Operation::Memory(MemoryOperation::StackMark), [])),
        ];
        words.into_iter().for_each(|(offset, word)| build.store(ticket, offset, 4, word));
        build.store(buffer, 0, build.link.types.layout.pointer_bytes, ticket);
        let landing = (build.procedure, build.next_statement());
        build.link.tree.image.landings.push(landing);
        Ok(build.load(ticket, TICKET_VALUE, 4))
    }

    pub(super) fn long_jump(&mut self, buffer: &Operand, value: Option<&Operand>) -> Done {
        let (buffer, one, zero) =
            (self.scalar(buffer)?, self.build.number(1), self.build.number(0));
        let value = value.map_or(Ok(one), |value| self.scalar(value))?;
        let build = &mut self.build;
        let (value, ticket) =
            (build.shared(value), build.load(buffer, 0, build.link.types.layout.pointer_bytes));
        let is_zero = build.compare(INT, Comparison::Equal, value, zero);
        let value = build.choose(is_zero, one, value);
        build.store(ticket, TICKET_VALUE, 4, value);
        let [depth, landing, mark] =
            [TICKET_DEPTH, TICKET_LANDING, TICKET_MARK].map(|offset| build.load(ticket, offset, 4));
        build.act(Operation::Memory(MemoryOperation::Release), [mark]);
        self.forget_handlers(depth)?;
        self.build.act(Operation::Unwind, [depth, landing]);
        Ok(())
    }
}
