//! Runs flat code on bytes, up to the first guard that stops it, and records how it got there.

use alloc::vec::Vec;

#[cfg(feature = "checksums")]
use super::checksums::{Arguments, Checksums, is_built_in};
use super::decisions::Decisions;
use super::outline::Role;
use super::tape::{Tape, Traced};
use super::{Fuel, Guards, words};
use crate::code::{Home, Instr, Label, Operand, Register};
use crate::collections::HashMap;
use crate::harness::bytes::Field;
use crate::int::{Int, Operator};
use crate::tree::{ProcId, Shape, StmtId};

const MAX_INTEGER_BITS: u64 = 1 << 20;
/// What it costs to make an array, a cell or a frame. It keeps memory in proportion to the budget.
const ALLOCATION_STEPS: usize = 8;
/// Clearing a table takes time by its capacity, so a larger one is given back.
const KEPT_CELLS: usize = 1 << 12;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stop {
    /// No assumption is left to meet.
    Passed,
    /// An assumption or a check of this statement is false.
    Blocked(StmtId),
    /// The fuel ran out, or an integer grew too large.
    GaveUp,
}

struct Array {
    length: Traced,
    /// What it holds where it was not written, if that is not zero.
    input: Option<Field>,
    is_written: bool,
}

#[derive(Clone, Copy)]
struct Frame {
    /// Where its registers start in `slots`, and where its spilled variables do.
    registers: usize,
    spilled: usize,
    /// An assumption may follow its return.
    precedes_assumption: bool,
}

#[derive(Default)]
pub(super) struct Trace {
    pub tape: Tape,
    pub decisions: Decisions,
    slots: Vec<Traced>,
    /// Each with where it goes on, and its register for the result.
    callers: Vec<(Frame, Label, Register)>,
    /// Every array of the run, since the tape refers to them. The first is the empty array.
    arrays: Vec<Array>,
    cells: HashMap<(usize, Int), Traced>,
    #[cfg(feature = "checksums")]
    checksums: Checksums,
}

impl Frame {
    fn slot(&self, home: Home) -> usize {
        match home {
            Home::Register(register) => self.registers + register as usize,
            Home::Spilled(slot) => self.spilled + slot as usize,
        }
    }
}

/// An operand's value, which `word` holds if no register does.
#[inline(always)]
fn read<'a>(registers: &'a [Traced], operand: Operand, word: &'a mut Option<Traced>) -> &'a Traced {
    match operand {
        Operand::Register(register) => &registers[register as usize],
        Operand::Word(value) => word.insert(Traced::fixed(value)),
    }
}

fn position(array: &Traced) -> usize {
    array.value.to_usize().unwrap_or_default()
}

impl Trace {
    pub fn run(&mut self, guards: &Guards, bytes: &[u8], fuel: &mut Fuel) -> Stop {
        let Guards { code, facts, .. } = guards;
        let (mut frame, mut next) = (self.start(guards, bytes), code.layout(ProcId::MAIN).entry);
        fuel.burn(ALLOCATION_STEPS + self.slots.len());
        while fuel.burn(1) {
            let registers = &mut self.slots[frame.registers..];
            next = words::run(guards, registers, next, frame.precedes_assumption, fuel);
            let (label, known) = (next, facts[next as usize]);
            if guards.is_past_assumptions(label, frame.precedes_assumption) {
                return Stop::Passed;
            }
            let (registers, mut left, mut right) = (&self.slots[frame.registers..], None, None);
            next += 1;
            let (to, result) = match *code.at(label) {
                Instr::Move { to, from: Operand::Word(word) } => {
                    (to, self.constant(word, code.statement(label), guards))
                }
                Instr::Move { to, from } => (to, read(registers, from, &mut left).clone()),
                Instr::AddWord { to, from, word } => {
                    let (a, b) = (&registers[from as usize], &Traced::fixed(word));
                    fuel.burn(a.value.heap_words());
                    (to, self.tape.binary(Operator::Add, [a, b], &a.value + &b.value, known.mixing))
                }
                Instr::Binary { operator, to, a, b } => {
                    let (a, b) = (read(registers, a, &mut left), read(registers, b, &mut right));
                    let Ok(value) = operator.apply(&a.value, &b.value, MAX_INTEGER_BITS) else {
                        break;
                    };
                    fuel.burn(operator.effort(&a.value, &b.value) + value.heap_words());
                    (to, self.tape.binary(operator, [a, b], value, known.mixing))
                }
                Instr::Wrap { int_type, to, from } => {
                    (to, self.tape.wrap(int_type, read(registers, from, &mut left), known.mixing))
                }
                Instr::LargeNumber { to, ref number } => (to, Traced::fixed(number.clone())),
                Instr::Unspill { to, slot } => {
                    (to, self.slots[frame.slot(Home::Spilled(slot))].clone())
                }
                Instr::Spill { slot, from } => {
                    let value = read(registers, from, &mut left).clone();
                    self.slots[frame.slot(Home::Spilled(slot))] = value;
                    continue;
                }
                Instr::NewArray { to, length, .. } => {
                    let length = read(registers, length, &mut left).clone();
                    fuel.burn(ALLOCATION_STEPS);
                    (to, self.new_array(length, None))
                }
                Instr::Length { to, array } => {
                    (to, self.arrays[position(read(registers, array, &mut left))].length.clone())
                }
                Instr::Load { to, array, index } => {
                    let array = position(read(registers, array, &mut left));
                    let index = read(registers, index, &mut right);
                    let element = self.element(array, &index.value, bytes);
                    let is_table = element.is_fixed() && !index.is_fixed();
                    (
                        to,
                        if is_table {
                            self.tape.lookup(array, index, element.value)
                        } else {
                            element
                        },
                    )
                }
                Instr::Store { array, index, value } => {
                    let array = position(read(registers, array, &mut left));
                    let index = read(registers, index, &mut left).value.clone();
                    fuel.burn(ALLOCATION_STEPS + index.heap_words());
                    self.arrays[array].is_written = true;
                    self.cells.insert((array, index), read(registers, value, &mut right).clone());
                    continue;
                }
                Instr::Jump(target) => {
                    next = target;
                    continue;
                }
                Instr::Branch { comparison, a, b, targets } => {
                    let operands = [read(registers, a, &mut left), read(registers, b, &mut right)];
                    let statement = code.statement(label);
                    fuel.burn(operands[0].value.heap_words());
                    let holds = self.decisions.compare(comparison, operands, statement, known.role);
                    next = self.branch(guards, label, targets[usize::from(!holds)]);
                    continue;
                }
                Instr::Compare { comparison, a, b } => {
                    let operands = [read(registers, a, &mut left), read(registers, b, &mut right)];
                    fuel.burn(operands[0].value.heap_words());
                    self.decisions.push_condition(|decisions| {
                        decisions.compare(comparison, operands, code.statement(label), known.role)
                    });
                    continue;
                }
                Instr::Truth(holds) => {
                    self.decisions.push_condition(|_| holds);
                    continue;
                }
                Instr::Join { is_or, count } => {
                    self.decisions.join(is_or, count as usize);
                    continue;
                }
                Instr::Fork(targets) => {
                    let holds = self.decisions.pop_condition();
                    next = self.branch(guards, label, targets[usize::from(!holds)]);
                    continue;
                }
                Instr::Call { procedure, first, count, to } => {
                    #[cfg(feature = "checksums")]
                    if let Some(sum) = self.checksum(
                        guards,
                        procedure,
                        frame.slot(Home::Register(first)),
                        count,
                        bytes,
                        fuel,
                    ) {
                        self.slots[frame.registers + to as usize] = sum;
                        continue;
                    }
                    self.callers.push((frame, next, to));
                    let arguments = frame.slot(Home::Register(first))..;
                    let precedes =
                        frame.precedes_assumption || facts[next as usize].leads_to_assumption;
                    frame = self.new_frame(guards, procedure, precedes);
                    let layout = code.layout(procedure);
                    for (home, argument) in layout.homes[..count as usize].iter().zip(arguments) {
                        self.slots[frame.slot(*home)] = self.slots[argument].clone();
                    }
                    fuel.burn(ALLOCATION_STEPS + 2 * (self.slots.len() - frame.registers));
                    next = layout.entry;
                    continue;
                }
                Instr::Return(result) => {
                    let result = match result {
                        Operand::Word(word) => self.constant(word, code.statement(label), guards),
                        Operand::Register(register) => registers[register as usize].clone(),
                    };
                    self.slots.truncate(frame.registers);
                    let to;
                    (frame, next, to) = self.callers.pop().expect("only a procedure returns");
                    (to, result)
                }
                Instr::Fail(_) | Instr::Discard => return Stop::Blocked(code.statement(label)),
                Instr::Stride(_) => continue,
                // Draws and markers do not occur in this code, and the end leads to no assumption.
                _ => break,
            };
            self.slots[frame.registers + to as usize] = result;
        }
        Stop::GaveUp
    }

    /// The result of a call, if it is one of a built-in checksum on bytes of the input.
    #[cfg(feature = "checksums")]
    fn checksum(
        &mut self,
        guards: &Guards,
        procedure: ProcId,
        first_slot: usize,
        count: u32,
        bytes: &[u8],
        fuel: &mut Fuel,
    ) -> Option<Traced> {
        /// A detailed tape shows how so few bytes make their sum, in case one of them must change.
        const TRACED_BYTES: usize = 128;
        let tree = guards.program.tree();
        is_built_in(tree, procedure).then_some(())?;
        let (array, arguments) = self.slots[first_slot..][..count as usize].split_first()?;
        let arguments = Arguments::new(arguments.iter().map(|it| it.value.to_u64()))?;
        (!self.tape.is_detailed || arguments.range.len() > TRACED_BYTES).then_some(())?;
        let Array { input, is_written, length } = &self.arrays[position(array)];
        let field = input.filter(|field| field.width() == 1 && !is_written)?;
        let array = bytes.get(field.offset..)?.get(..length.value.to_usize()?)?;
        self.checksums.call(&tree[procedure].name, array, &arguments, fuel).map(Traced::computed)
    }

    fn start(&mut self, guards: &Guards, bytes: &[u8]) -> Frame {
        self.tape.clear();
        self.decisions.clear();
        self.slots.clear();
        self.callers.clear();
        self.arrays.clear();
        self.cells.clear();
        self.cells.shrink_to(KEPT_CELLS);
        self.new_array(Traced::fixed(0), None);
        let frame = self.new_frame(guards, ProcId::MAIN, false);
        let homes = &guards.code.layout(ProcId::MAIN).homes;
        for (input, field) in guards.program.tree().inputs.iter().zip(&guards.encoding.fields) {
            let value = match field.shape {
                Shape::Scalar => Traced::input(field.word(bytes, 0), field.offset, field.int_type),
                Shape::Array(length) => self.new_array(Traced::fixed(length), Some(*field)),
                Shape::ArrayUpTo(most) => {
                    self.new_array(Traced::length(field.count(bytes.len()), most), Some(*field))
                }
            };
            self.slots[frame.slot(homes[input.variable.index()])] = value;
        }
        frame
    }

    fn new_frame(&mut self, guards: &Guards, procedure: ProcId, precedes: bool) -> Frame {
        let (layout, registers) = (guards.code.layout(procedure), self.slots.len());
        let spilled = registers + layout.registers as usize;
        let spills = layout.homes.iter().any(|home| matches!(home, Home::Spilled(_)));
        self.slots.resize(spilled + if spills { layout.homes.len() } else { 0 }, Traced::default());
        Frame { registers, spilled, precedes_assumption: precedes }
    }

    fn new_array(&mut self, length: Traced, input: Option<Field>) -> Traced {
        self.arrays.push(Array { length, input, is_written: false });
        Traced::fixed(self.arrays.len() - 1)
    }

    /// The length of an array, and each element that is a constant, as the run left them.
    pub fn table(&self, array: usize) -> (&Int, impl Fn(&Int) -> Option<Int>) {
        let is_input = self.arrays[array].input.is_some();
        let constant = move |index: &Int| match self.cells.get(&(array, index.clone())) {
            Some(cell) => Some(cell.value.clone()),
            None => (!is_input).then_some(Int::ZERO),
        };
        (&self.arrays[array].length.value, constant)
    }

    #[inline]
    fn element(&self, array: usize, index: &Int, bytes: &[u8]) -> Traced {
        let Array { input, is_written, .. } = &self.arrays[array];
        if *is_written && let Some(cell) = self.cells.get(&(array, index.clone())) {
            return cell.clone();
        }
        let Some((field, index)) = input.zip(index.to_usize()) else { return Traced::fixed(0) };
        let offset = field.offset + index * field.width();
        Traced::input(field.word(bytes, index), offset, field.int_type)
    }

    /// A constant that `statement` assigns or returns. Inside an `if`, it hangs on the condition.
    fn constant(&mut self, word: i64, statement: StmtId, guards: &Guards) -> Traced {
        let cause = self.decisions.list.last().filter(|decision| {
            let inside =
                decision.statement.following()..guards.program.tree()[decision.statement].end;
            decision.role == Role::Other && inside.contains(&statement)
        });
        match cause {
            Some(cause) => self.tape.consequence(cause.held, [&cause.a, &cause.b], word.into()),
            None => Traced::fixed(word),
        }
    }

    /// Returns `target`, having noted whether going there from `label` passes a guard.
    #[inline]
    fn branch(&mut self, guards: &Guards, label: Label, target: Label) -> Label {
        let (code, statement) = (&guards.code, guards.code.statement(label));
        if guards.facts[label as usize].role == Role::Guard
            && (code.statement(target) != statement
                || matches!(code.at(target), Instr::Jump(_) | Instr::Return(_)))
        {
            self.decisions.pass_guard(statement);
        }
        target
    }
}
