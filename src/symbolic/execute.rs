//! Runs a state until it must fork, ends, or has used up its steps.

use super::array::{Array, Reading};
use super::state::{Caller, Frame, State};
use super::{End, Executor, Limit, Observer, Stop, Way, words};
use crate::code::{Instr, Operand, Register, Tagged, Targets};
use crate::int::{Comparison, Interval, Operator};
use crate::term::{Condition, Symbol, Terms, Value};
use crate::tree::ProcId;

/// What an instruction costs in steps, beyond its terms, once it is more than words in registers.
pub(super) const SLOW_STEP: usize = 8;
/// Code that has run on words for so many steps is worth packing.
#[cfg(feature = "std")]
const WARM_UP_STEPS: usize = 1 << 9;

/// Runs IMP for as long as words are enough, and returns the steps that are left.
fn run_on_words<O: Observer>(
    code: &[Instr],
    state: &mut State,
    steps: usize,
    observer: &mut O,
) -> usize {
    let (registers, next) = (&mut state.frame.registers, &mut state.next);
    #[cfg(feature = "std")]
    let steps = match steps.checked_sub(WARM_UP_STEPS).filter(|_| !O::SEES_BRANCHES) {
        Some(rest) => match words::run(code, registers, next, WARM_UP_STEPS, observer) {
            0 => super::hot_loop::run(code, registers, next, rest),
            left => return rest + left,
        },
        None => steps,
    };
    words::run(code, registers, next, steps, observer)
}

fn assign(to: Register, result: Tagged, state: &mut State) -> Result<Option<Stop>, Limit> {
    state.frame.registers[to as usize] = result;
    go_on(state)
}

fn go_on(state: &mut State) -> Result<Option<Stop>, Limit> {
    state.next += 1;
    Ok(None)
}

impl Executor {
    /// Runs for about `budget` steps, which it adds to the terms' effort.
    pub fn run(&mut self, state: &mut State, budget: usize) -> Stop {
        self.run_observed(state, budget, &mut ())
    }

    pub fn run_observed(
        &mut self,
        state: &mut State,
        budget: usize,
        observer: &mut impl Observer,
    ) -> Stop {
        let (code, limit) = (self.code.clone(), self.terms.effort + budget);
        while let Some(steps @ 1..) = limit.checked_sub(self.terms.effort) {
            match state.path.catch_up(&mut self.terms, &self.meter) {
                Ok(false) => {}
                Ok(true) => continue,
                Err(excess) => return Stop::End(End::Exceeded(excess.into())),
            }
            let left = match self.tree.is_compiled() {
                #[cfg(feature = "llvm")]
                true => self.run_on_known_values(state, steps, observer),
                _ => run_on_words(&code.instructions, state, steps, observer),
            };
            self.terms.effort += steps - left + SLOW_STEP;
            if !observer.before(state, self) {
                break;
            }
            let at = state.next;
            match self.execute(state, code.at(at)) {
                Ok(None) => observer.after(at, state, self),
                Ok(Some(stop)) => return stop,
                Err(limit) => return Stop::End(End::Exceeded(limit)),
            }
        }
        Stop::OutOfSteps
    }

    /// Executes any instruction on any values.
    pub(super) fn execute(
        &mut self,
        state: &mut State,
        instruction: &Instr,
    ) -> Result<Option<Stop>, Limit> {
        let Executor { terms, meter, .. } = self;
        let State { frame, path, .. } = state;
        // A value that the path pins is used as that number wherever this keeps terms linear.
        let pinned = |operand, terms: &mut Terms| match frame.read(operand) {
            value if value.as_word().is_some() => Ok(value),
            value => path
                .range(value, terms)
                .as_point()
                .map_or(Ok(value), |only| terms.constant(only.clone())),
        };
        let (to, result) = match *instruction {
            Instr::Move { to, from } => return assign(to, frame.read_tagged(from), state),
            Instr::AddWord { to, from, word } => (
                to,
                terms.apply(
                    Operator::Add,
                    frame.registers[from as usize].value(),
                    Value::word(word),
                )?,
            ),
            Instr::Binary {
                operator: operator @ (Operator::Add | Operator::Subtract),
                to,
                a,
                b,
            } => (to, terms.apply(operator, frame.read(a), frame.read(b))?),
            Instr::Binary { operator, to, a, b } => {
                let is_scaling = operator == Operator::Multiply
                    && [a, b].iter().any(|each| frame.read(*each).as_word().is_some());
                let (a, b) = if is_scaling {
                    (frame.read(a), frame.read(b))
                } else {
                    (pinned(a, terms)?, pinned(b, terms)?)
                };
                (to, terms.apply(operator, a, b)?)
            }
            Instr::Wrap { int_type, to, from } => {
                let value = frame.read(from);
                let fits =
                    value.as_word().is_none() && int_type.range().covers(&path.range(value, terms));
                (to, if fits { value } else { terms.wrap(int_type, value)? })
            }
            Instr::LargeNumber { to, ref number } => (to, terms.constant(number.clone())?),
            Instr::Draw { to } => {
                let number = state.draws;
                state.draws = number.checked_add(1).ok_or(Limit::ArraySize)?;
                (to, terms.symbol(Symbol::Draw(number), &Interval::ALL))
            }
            Instr::Unspill { to, slot } => {
                return assign(to, frame.spilled.get(slot).copied().unwrap_or_default(), state);
            }
            Instr::NewArray { to, slot, length } => {
                let position = frame.first_array + u64::from(slot);
                state.arrays.insert(position, Array::new(frame.read(length), None), meter);
                (to, Value::word(position as i64))
            }
            Instr::Length { to, array } => {
                let array = frame.read(array);
                (to, state.array(array).map_or(Value::ZERO, |array| array.length))
            }
            Instr::Load { to, array, index } => {
                let (array, index) = (frame.read(array), pinned(index, terms)?);
                (to, self.load(state, array, index)?)
            }
            Instr::Store { array, index, value } => {
                let index = pinned(index, terms)?;
                if let Some(array) = state.arrays.get_mut(frame.read(array).offset as u64) {
                    array.write(index, frame.read(value), meter);
                    if array.size() > self.rules.max_array_cells {
                        return Err(Limit::ArraySize);
                    }
                }
                terms.effort += 2 * SLOW_STEP;
                return go_on(state);
            }
            Instr::Spill { slot, from } => {
                frame.spilled.insert(slot, frame.read_tagged(from), meter);
                return go_on(state);
            }
            Instr::Jump(target) => {
                return Ok(self.branch(state, Condition::Known(true), [target; 2], false));
            }
            Instr::Branch { comparison, a, b, targets } => {
                let condition = self.compare(state, comparison, a, b)?;
                return Ok(self.branch(state, condition, targets, false));
            }
            Instr::Compare { comparison, a, b } => {
                let condition = self.compare(state, comparison, a, b)?;
                state.conditions.push(condition);
                return go_on(state);
            }
            Instr::Truth(holds) => {
                state.conditions.push(Condition::Known(holds));
                return go_on(state);
            }
            Instr::Join { is_or, count } => {
                let parts = state.conditions.drain(state.conditions.len() - count as usize..);
                let joined = if is_or { terms.any(parts) } else { terms.all(parts) }?;
                state.conditions.push(joined);
                return go_on(state);
            }
            Instr::Fork(targets) => {
                let condition = state.conditions.pop().expect("a fork follows its condition");
                return Ok(self.branch(state, condition, targets, true));
            }
            Instr::Call { procedure, first, count, to } => {
                return self.call(state, procedure, first..first + count, to).map(|()| None);
            }
            Instr::Return(result) => {
                let result = frame.read_tagged(result);
                return assign(state.leave(), result, state);
            }
            Instr::Stride(_) => return go_on(state),
            // A failure is numbered when it is reported, since it may prove infeasible.
            Instr::Tick | Instr::Fail(_) if state.has_ticked => return Ok(Some(Stop::NextState)),
            Instr::Tick => {
                state.has_ticked = true;
                self.ticks += 1;
                return go_on(state);
            }
            Instr::Cover(point) => {
                self.cover(state, point);
                return go_on(state);
            }
            Instr::Fail(kind) => return Ok(Some(Stop::End(End::Failed(kind)))),
            Instr::Discard => return Ok(Some(Stop::End(End::Discarded))),
            Instr::Halt => return Ok(Some(Stop::End(End::Completed))),
            #[cfg(feature = "llvm")]
            Instr::Machine(instruction) => return Ok(self.execute_machine(state, instruction)),
        };
        assign(to, result.into(), state)
    }

    fn load(&mut self, state: &mut State, handle: Value, index: Value) -> Result<Value, Limit> {
        let Executor { tree, terms, meter, .. } = self;
        let Some(array) = state.array(handle) else { return Ok(Value::ZERO) };
        let (value, element) =
            array.read(index, &mut Reading { path: &state.path, tree, terms })?;
        if let Some(element) = element
            && let Some(array) = state.arrays.get_mut(handle.offset as u64)
        {
            array.note(index, element, meter);
            if array.size() > self.rules.max_array_cells {
                return Err(Limit::ArraySize);
            }
            state.follow_seed(element, terms, meter);
        }
        Ok(value)
    }

    fn compare(
        &mut self,
        state: &State,
        comparison: Comparison,
        a: Operand,
        b: Operand,
    ) -> Result<Condition, Limit> {
        let condition = self.terms.compare(comparison, state.frame.read(a), state.frame.read(b))?;
        Ok(self.simplified(condition, state))
    }

    /// Settles a condition by the path's bounds, unless reports are to list it.
    pub(super) fn simplified(&self, condition: Condition, state: &State) -> Condition {
        if self.rules.keeps_history {
            condition
        } else {
            state.path.simplify(condition, &self.terms)
        }
    }

    /// Takes the one side that a condition leaves, or stops for a fork.
    pub(super) fn branch(
        &mut self,
        state: &mut State,
        mut condition: Condition,
        targets: Targets,
        is_fork: bool,
    ) -> Option<Stop> {
        if let (Condition::Open(literal), true) = (&condition, is_fork || self.rules.keeps_history)
        {
            let simplified = state.path.simplify(condition.clone(), &self.terms);
            if let (Condition::Known(holds), true) = (&simplified, self.rules.keeps_history) {
                let taken = if *holds { literal.clone() } else { self.terms.opposite(literal) };
                state.path.history.push(taken, &self.meter);
            }
            condition = simplified;
        }
        match condition {
            Condition::Known(holds) if !(is_fork && self.rules.forks_always) => {
                state.next = targets[usize::from(!holds)];
                None
            }
            _ => Some(Stop::Fork(condition, targets.map(Way::Jump))),
        }
    }

    pub(super) fn call(
        &mut self,
        state: &mut State,
        procedure: ProcId,
        arguments: core::ops::Range<Register>,
        result: Register,
    ) -> Result<(), Limit> {
        if state.call_depth >= self.rules.max_call_depth {
            return Err(Limit::CallDepth);
        }
        let (layout, caller) = (self.code.layout(procedure), &state.frame);
        let first_array = caller.first_array + u64::from(self.code.layout(caller.procedure).arrays);
        // The locals of IMP start at zero. A compiled program assigns each before it reads it.
        let blank = if self.tree.is_compiled() { Value::UNASSIGNED } else { Value::ZERO };
        let mut frame = Frame::new(&self.code, procedure, first_array, blank);
        for (home, argument) in layout.homes.iter().zip(arguments) {
            frame.set(*home, caller.registers[argument as usize], &self.meter);
        }
        self.terms.effort += 3 * SLOW_STEP + frame.registers.len();
        state.charge.resize(State::BYTES + frame.bytes());
        let frame = core::mem::replace(&mut state.frame, frame);
        state.callers.push(Caller { frame, call: state.next, result }, &self.meter);
        (state.next, state.call_depth) = (layout.entry, state.call_depth + 1);
        Ok(())
    }
}
