//! The common repair at full speed: `assume stored == computed`, in machine words and with no tape.
//!
//! A number knows whether it is a [`Stored`] field. Where such a guard is false, the computed number is
//! written over the field, and the run goes on. The bytes count only once a run passes with no change.
//! A *hasty* patcher spares that run where it is all but sure to pass. Anything else is left to the walk.

use alloc::vec::Vec;
use core::ops::Range;

#[cfg(feature = "checksums")]
use super::checksums::{Arguments, Checksums, is_built_in};
use super::stored::Stored;
use super::{Fuel, Guards};
use crate::code::{Instr, Label, Operand, Register};
use crate::harness::bytes::Field;
use crate::tree::{ProcId, Shape};

/// A checksum may cover one that a later guard mends, and that another.
const MAX_RUNS: usize = 4;
const CALL_STEPS: usize = 8;

#[derive(Clone, Copy, Default)]
struct Number {
    word: i64,
    stored: Stored,
}

#[derive(Clone, Copy, Default)]
struct Frame {
    /// Where its registers start.
    base: usize,
    /// An assumption may follow its return.
    precedes_assumption: bool,
}

#[derive(Default)]
pub(super) struct Patcher {
    /// Each input, with how many numbers it holds.
    inputs: Vec<(Field, usize)>,
    /// An array is the position of its input, plus 1.
    registers: Vec<Number>,
    /// Each with where it goes on, and its register for the result.
    callers: Vec<(Frame, Label, Register)>,
    conditions: Vec<bool>,
    /// Whether the present run has written a field that it may have relied on before.
    needs_another_run: bool,
    /// Where the bytes end that it has put into checksums, and those that it has loaded.
    summed_end: usize,
    loaded_end: usize,
    /// Takes a field that lies beyond all else that was read to bear on nothing earlier. That is nearly
    /// always so, and saves a run.
    pub is_hasty: bool,
    #[cfg(feature = "checksums")]
    checksums: Checksums,
}

impl From<i64> for Number {
    fn from(word: i64) -> Number {
        Number { word, stored: Stored::NONE }
    }
}

impl Number {
    #[inline]
    fn of_input(field: &Field, index: usize, bytes: &[u8]) -> Option<Number> {
        let (offset, width) = (field.offset + index * field.width(), field.width());
        let bits = if width == 1 { (*bytes.get(offset)?).into() } else { field.word(bytes, index) };
        Some(match field.int_type.is_signed() {
            true => field.int_type.wrap_word(bits as i64)?.into(),
            false => Number { word: bits.try_into().ok()?, stored: Stored::new(offset, width)? },
        })
    }

    #[inline]
    fn input(self, inputs: &[(Field, usize)]) -> Option<&(Field, usize)> {
        inputs.get((self.word as usize).wrapping_sub(1))
    }
}

#[inline(always)]
fn read(operand: &Operand, registers: &[Number]) -> Number {
    match *operand {
        Operand::Register(register) => registers[register as usize],
        Operand::Word(word) => word.into(),
    }
}

impl Patcher {
    /// Whether the bytes now pass. If not, they may be damaged.
    pub fn repair(&mut self, guards: &Guards, bytes: &mut [u8], fuel: &mut Fuel) -> bool {
        let fields = guards.encoding.fields.iter();
        self.inputs.clear();
        self.inputs.extend(fields.map(|field| (*field, field.count(bytes.len()))));
        (0..MAX_RUNS)
            .map_while(|_| self.run(guards, bytes, fuel))
            .any(|needs_another| !needs_another)
    }

    fn start(&mut self, guards: &Guards, bytes: &[u8]) -> Option<()> {
        let layout = guards.code.layout(ProcId::MAIN);
        self.needs_another_run = false;
        self.summed_end = 0;
        self.loaded_end = 0;
        self.callers.clear();
        self.conditions.clear();
        self.registers.clear();
        self.registers.resize(layout.registers as usize, Number::default());
        let inputs = guards.program.tree().inputs.iter().zip(&guards.encoding.fields);
        for (handle, (input, field)) in (1..).zip(inputs) {
            let register = layout.homes[input.variable.index()].register()?;
            self.registers[register as usize] = match field.shape {
                Shape::Scalar => Number::of_input(field, 0, bytes)?,
                Shape::Array(_) | Shape::ArrayUpTo(_) => handle.into(),
            };
        }
        Some(())
    }

    /// Runs until no assumption is left to meet, and says whether that needs another run.
    fn run(&mut self, guards: &Guards, bytes: &mut [u8], fuel: &mut Fuel) -> Option<bool> {
        let Guards { code, facts, .. } = guards;
        self.start(guards, bytes)?;
        let (mut frame, mut next) = (Frame::default(), code.layout(ProcId::MAIN).entry);
        loop {
            next = self.run_in_frame(guards, frame, next, bytes, fuel)?;
            match *code.at(next) {
                _ if guards.is_past_assumptions(next, frame.precedes_assumption) => {
                    return Some(self.needs_another_run);
                }
                Instr::Call { procedure, first, count, to } => {
                    let first = frame.base + first as usize;
                    let arguments = first..first + count as usize;
                    next += 1;
                    #[cfg(feature = "checksums")]
                    if is_built_in(guards.program.tree(), procedure) {
                        let sum = self.checksum(guards, procedure, arguments, bytes, fuel)?;
                        self.registers[frame.base + to as usize] = sum.into();
                        continue;
                    }
                    let layout = code.layout(procedure);
                    self.callers.push((frame, next, to));
                    frame.precedes_assumption |= facts[next as usize].leads_to_assumption;
                    frame.base = self.registers.len();
                    self.registers
                        .resize(frame.base + layout.registers as usize, Number::default());
                    for (home, argument) in layout.homes.iter().zip(arguments) {
                        self.registers[frame.base + home.register()? as usize] =
                            self.registers[argument];
                    }
                    fuel.burn(CALL_STEPS + 2 * layout.registers as usize);
                    next = layout.entry;
                }
                Instr::Return(ref result) => {
                    let result = read(result, &self.registers[frame.base..]);
                    let to;
                    self.registers.truncate(frame.base);
                    (frame, next, to) = self.callers.pop()?;
                    self.registers[frame.base + to as usize] = result;
                }
                _ => return None,
            }
        }
    }

    /// Runs up to an instruction that needs more than the frame's registers, and returns where that is.
    fn run_in_frame(
        &mut self,
        guards: &Guards,
        frame: Frame,
        mut next: Label,
        bytes: &mut [u8],
        fuel: &mut Fuel,
    ) -> Option<Label> {
        let (registers, inputs) = (&mut self.registers[frame.base..], &self.inputs[..]);
        let (code, mut steps) = (&guards.code.instructions[..], fuel.0);
        while !guards.is_past_assumptions(next, frame.precedes_assumption) {
            steps = steps.checked_sub(1)?;
            match &code[next as usize] {
                Instr::Move { to, from } => registers[*to as usize] = read(from, registers),
                Instr::AddWord { to, from, word } => {
                    registers[*to as usize] =
                        registers[*from as usize].word.checked_add(*word)?.into();
                }
                Instr::Binary { operator, to, a, b } => {
                    let (a, b) = (read(a, registers), read(b, registers));
                    let stored =
                        a.stored.after(*operator, b.word, b.stored).unwrap_or(Stored::NONE);
                    registers[*to as usize] =
                        Number { word: operator.on_words(a.word, b.word)?, stored };
                }
                Instr::Wrap { int_type, to, from } => {
                    registers[*to as usize] =
                        int_type.wrap_word(read(from, registers).word)?.into();
                }
                Instr::Length { to, array } => {
                    registers[*to as usize] =
                        (read(array, registers).input(inputs)?.1 as i64).into();
                }
                Instr::Load { to, array, index } => {
                    let (field, _) = read(array, registers).input(inputs)?;
                    let index = read(index, registers).word as usize;
                    registers[*to as usize] = Number::of_input(field, index, bytes)?;
                    self.loaded_end =
                        self.loaded_end.max(field.offset + (index + 1) * field.width());
                }
                Instr::Branch { comparison, a, b, targets: [yes, no] } => {
                    let (a, b) = (read(a, registers), read(b, registers));
                    next = if comparison.holds(&a.word, &b.word) {
                        *yes
                    } else if guards.facts[next as usize].is_assumed_equation {
                        let field = patch(a, b, bytes)?;
                        let is_last =
                            self.summed_end <= field.start && self.loaded_end == field.end;
                        self.needs_another_run |= !(self.is_hasty && is_last);
                        *yes
                    } else {
                        *no
                    };
                    continue;
                }
                Instr::Jump(target) => {
                    next = *target;
                    continue;
                }
                Instr::Compare { comparison, a, b } => {
                    let (a, b) = (read(a, registers), read(b, registers));
                    self.conditions.push(comparison.holds(&a.word, &b.word));
                }
                Instr::Join { is_or, count } => {
                    let first = self.conditions.len() - *count as usize;
                    let is_decided = self.conditions.drain(first..).any(|holds| holds == *is_or);
                    self.conditions.push(is_decided == *is_or);
                }
                Instr::Fork(targets) => {
                    next = targets[usize::from(!self.conditions.pop()?)];
                    continue;
                }
                _ => break,
            }
            next += 1;
        }
        fuel.0 = steps;
        Some(next)
    }

    /// The result of a built-in checksum, if that is of plain bytes of the input.
    #[cfg(feature = "checksums")]
    fn checksum(
        &mut self,
        guards: &Guards,
        procedure: ProcId,
        arguments: Range<usize>,
        bytes: &[u8],
        fuel: &mut Fuel,
    ) -> Option<i64> {
        let [array, arguments @ ..] = &self.registers[arguments] else { return None };
        let (field, length) = array.input(&self.inputs).filter(|input| input.0.width() == 1)?;
        let array = bytes.get(field.offset..)?.get(..*length)?;
        let arguments = Arguments::new(arguments.iter().map(|it| it.word.try_into().ok()))?;
        let name = &guards.program.tree()[procedure].name;
        let sum = self.checksums.call(name, array, &arguments, fuel)?;
        self.summed_end = self.summed_end.max(field.offset + arguments.range.end);
        sum.try_into().ok()
    }
}

/// Writes one number over the other, if just one of them is stored. Returns the bytes written.
fn patch(a: Number, b: Number, bytes: &mut [u8]) -> Option<Range<usize>> {
    match (a.stored == Stored::NONE, b.stored == Stored::NONE) {
        (false, true) => a.stored.write(b.word, bytes),
        (true, false) => b.stored.write(a.word, bytes),
        _ => None,
    }
}
