//! The inner loop for compiled programs: what needs no term and no question.

use crate::code::{Evidence, Instr, Label, MachineInstr, Tagged};
use crate::int::{Arithmetic, Operator, Overflow};
use crate::symbolic::{Executor, State};
use crate::term::Value;

/// What an access to memory costs beyond one step.
const ACCESS_STEPS: isize = 4;

fn word(word: i64, like: Tagged) -> Tagged {
    Tagged::new(Value::word(word), like.origin)
}

#[inline(always)]
fn arithmetic(arithmetic: Arithmetic, a: Tagged, b: Tagged) -> Option<Tagged> {
    let Arithmetic { operator, int_type, overflow } = arithmetic;
    let offset = match (a.as_word(), b.as_word()?) {
        (Some(a), b) => arithmetic.on_words(a, b)?,
        // A term only gets another constant. A small one keeps its range near the type's.
        (None, b)
            if matches!(operator, Operator::Add | Operator::Subtract)
                && overflow == Overflow::Wraps =>
        {
            operator.on_words(a.offset, int_type.with_sign(true).wrap_word(b)?)?
        }
        (None, _) => return None,
    };
    Some(Tagged { term: a.term, origin: a.origin.after(operator, b.origin), offset })
}

impl Executor {
    /// Runs for as long as known values are enough, and returns the steps that are left.
    #[inline(never)]
    pub(in crate::symbolic) fn run_on_known_values(
        &self,
        state: &mut State,
        steps: usize,
    ) -> usize {
        let State { frame, next, machine, .. } = state;
        let (registers, memory) = (&mut frame.registers[..], &mut machine.memory);
        let (code, image) = (&self.code.instructions[..], &self.tree.image);
        let mut steps = steps as isize;
        let mut step = |at: Label, steps: &mut isize| {
            let (to, result) = match code[at as usize] {
                Instr::Move { to, from } => (to, from.read(registers)),
                Instr::Jump(target) => return Some(target),
                Instr::Cover(point) => {
                    let wants_test = self.rules.notes_untested && point.is_side();
                    let enough = if wants_test { Evidence::Tested } else { Evidence::Reached };
                    return (self.coverage[point.index()] >= enough).then_some(at + 1);
                }
                Instr::Machine(ref instruction) => match *instruction {
                    MachineInstr::Arithmetic { arithmetic: operation, to, a, b } => {
                        (to, arithmetic(operation, a.read(registers), b.read(registers))?)
                    }
                    MachineInstr::Extend { int_type, to, from } => {
                        let from = from.read(registers);
                        (to, word(int_type.wrap_word(from.as_word()?)?, from))
                    }
                    MachineInstr::Address { to, origin, address } => {
                        (to, Tagged::new(Value::word(address), origin))
                    }
                    MachineInstr::Advance { to, pointer, index, scale } => {
                        let pointer = registers[pointer as usize];
                        let distance = index.read(registers).as_word()?.wrapping_mul(scale);
                        (to, Tagged { offset: pointer.offset.wrapping_add(distance), ..pointer })
                    }
                    MachineInstr::Load { to, pointer, displacement, width } => {
                        *steps -= ACCESS_STEPS;
                        (to, memory.load_known(registers[pointer as usize], displacement, width)?)
                    }
                    MachineInstr::Store { pointer, displacement, width, value } => {
                        *steps -= 2 * ACCESS_STEPS;
                        let (pointer, value) = (registers[pointer as usize], value.read(registers));
                        return memory
                            .store_known(pointer, displacement, width, value, &self.meter)
                            .map(|()| at + 1);
                    }
                    MachineInstr::Branch { int_type, comparison, a, b, targets } => {
                        let (a, b) = (a.read(registers).as_word()?, b.read(registers).as_word()?);
                        if comparison.holds_as(int_type, a, b)? {
                            return Some(targets[0]);
                        }
                        // The barrier keeps this a jump. As a select, each round would wait for the last.
                        core::hint::black_box(());
                        return Some(targets[1]);
                    }
                    MachineInstr::BranchAmong { int_type, cases, value, targets } => {
                        let value = int_type.wrap_word(value.read(registers).as_word()?)?;
                        return Some(targets[usize::from(!image.is_among(cases, value))]);
                    }
                    MachineInstr::Sample { register, targets, .. } => {
                        return registers[register as usize].as_word().map(|_| targets[0]);
                    }
                    MachineInstr::UnknownFloat | MachineInstr::Operate { .. } => return None,
                },
                _ => return None,
            };
            registers[to as usize] = result;
            Some(at + 1)
        };
        let mut at = *next;
        while steps > 0
            && let Some(following) = step(at, &mut steps)
        {
            at = following;
            steps -= 1;
        }
        *next = at;
        steps.max(0) as usize
    }
}
