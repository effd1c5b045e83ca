//! Which registers of the main program may still be read, before each instruction.

use alloc::{vec, vec::Vec};

use super::{Code, Instr, Operand, Register};
use crate::tree::ProcId;

const WORDS: usize = 4;
/// The analysis runs within one call, so it is left out for larger programs.
const MAX_INSTRUCTIONS: usize = 1 << 14;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Registers([u64; WORDS]);

impl Registers {
    pub fn union(self, other: Registers) -> Registers {
        Registers(core::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    pub fn iter(self) -> impl Iterator<Item = usize> + Clone {
        self.0.into_iter().enumerate().flat_map(|(word, bits)| {
            let remaining =
                core::iter::successors(Some(bits), |bits| Some(bits & bits.wrapping_sub(1)));
            remaining
                .take_while(|bits| *bits != 0)
                .map(move |bits| 64 * word + bits.trailing_zeros() as usize)
        })
    }

    fn set(&mut self, register: Register, is_live: bool) {
        let (word, bit) = (&mut self.0[register as usize / 64], register % 64);
        *word = *word & !(1 << bit) | u64::from(is_live) << bit;
    }
}

/// A set for each instruction, right for those of the main program. `None` if it is too large, or
/// compiled: a compiled program does nothing there but call.
pub(crate) fn analyse(code: &Code) -> Option<Vec<Registers>> {
    let instructions = &code.instructions;
    #[cfg(feature = "llvm")]
    if instructions.iter().any(|instruction| matches!(instruction, Instr::Machine(_))) {
        return None;
    }
    if code.layout(ProcId::MAIN).registers as usize > 64 * WORDS
        || instructions.len() > MAX_INSTRUCTIONS
    {
        return None;
    }
    let main_end = code.layouts.get(1).map_or(instructions.len(), |first| first.entry as usize);
    let mut live = vec![Registers::default(); instructions.len()];
    let mut has_changed = true;
    while core::mem::take(&mut has_changed) {
        for at in (0..main_end).rev() {
            let after = match instructions[at] {
                Instr::Jump(target) => live[target as usize],
                Instr::Branch { targets: [yes, no], .. } | Instr::Fork([yes, no]) => {
                    live[yes as usize].union(live[no as usize])
                }
                Instr::Fail(_) | Instr::Discard | Instr::Halt => Registers::default(),
                _ => live[at + 1],
            };
            let before = before(&instructions[at], after);
            has_changed |= core::mem::replace(&mut live[at], before) != before;
        }
    }
    Some(live)
}

fn before(instruction: &Instr, mut live: Registers) -> Registers {
    let mut effect = |written: Option<Register>, read: &[Operand]| {
        written.into_iter().for_each(|register| live.set(register, false));
        for operand in read {
            if let Operand::Register(register) = operand {
                live.set(*register, true);
            }
        }
    };
    match *instruction {
        Instr::LargeNumber { to, .. } | Instr::Draw { to } | Instr::Unspill { to, .. } => {
            effect(Some(to), &[])
        }
        Instr::AddWord { to, from, .. } => effect(Some(to), &[Operand::Register(from)]),
        Instr::Move { to, from }
        | Instr::Wrap { to, from, .. }
        | Instr::NewArray { to, length: from, .. }
        | Instr::Length { to, array: from } => effect(Some(to), &[from]),
        Instr::Binary { to, a, b, .. } | Instr::Load { to, array: a, index: b } => {
            effect(Some(to), &[a, b])
        }
        Instr::Spill { from, .. } | Instr::Return(from) => effect(None, &[from]),
        Instr::Branch { a, b, .. } | Instr::Compare { a, b, .. } => effect(None, &[a, b]),
        Instr::Store { array, index, value } => effect(None, &[array, index, value]),
        Instr::Call { first, count, to, .. } => {
            effect(Some(to), &(first..first + count).map(Operand::Register).collect::<Vec<_>>());
        }
        Instr::Jump(_)
        | Instr::Truth(_)
        | Instr::Join { .. }
        | Instr::Fork(_)
        | Instr::Stride(_)
        | Instr::Tick
        | Instr::Cover(_)
        | Instr::Fail(_)
        | Instr::Discard
        | Instr::Halt => {}
        #[cfg(feature = "llvm")]
        Instr::Machine(_) => unreachable!("compiled code is not analysed"),
    }
    live
}
