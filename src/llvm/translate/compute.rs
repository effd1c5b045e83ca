//! The instructions that only compute: arithmetic, comparisons, casts, and parts of values.

use alloc::{vec, vec::Vec};

use super::{Done, Leaves, Translator, Trouble, unsupported};
use crate::int::{
    Arithmetic, Comparison, FloatOperation, FloatOperator, Int, IntType, Operator, Overflow,
};
use crate::llvm::constant::Constant;
use crate::llvm::instruction::{Cast, Instruction, Opcode, Operand, Value};
use crate::llvm::layout::Architecture;
use crate::llvm::types::Type;
use crate::tree::{Expr, ExprId, Operation};

impl<'a> Translator<'_, '_, 'a> {
    /// Applies `lane` to the operands, or to each row of their elements if they are vectors.
    pub(super) fn lanewise(
        &mut self,
        operands: &[Operand],
        mut lane: impl FnMut(&mut Self, &[ExprId]) -> Done<ExprId>,
    ) -> Done<Leaves> {
        let mut columns =
            operands.iter().map(|operand| self.leaves(operand)).collect::<Done<Vec<_>>>()?;
        let lanes = columns.iter().map(Vec::len).max().unwrap_or(0);
        for column in columns.iter_mut().filter(|column| column.len() != lanes) {
            let [only] = column[..] else { return Err(Trouble::Malformed) };
            *column = vec![self.build.shared(only); lanes];
        }
        (0..lanes)
            .map(|at| lane(self, &columns.iter().map(|column| column[at]).collect::<Vec<_>>()))
            .collect()
    }

    pub(super) fn compute(&mut self, instruction: &Instruction<'a>) -> Done<Leaves> {
        let Instruction { opcode, operands, of, .. } = instruction;
        let first_type = operands.first().ok_or(Trouble::Malformed)?.of;
        match (opcode, &operands[..]) {
            (&Opcode::Arithmetic { operator, is_signed, overflow }, [_, _]) => {
                let arithmetic =
                    Arithmetic { operator, int_type: self.int_type(*of, is_signed)?, overflow };
                self.lanewise(operands, |this, row| Ok(this.arithmetic(arithmetic, row[0], row[1])))
            }
            (&Opcode::Checked(operator), [a, b]) => {
                let arithmetic = Arithmetic {
                    operator,
                    int_type: self.int_type(a.of, true)?,
                    overflow: Overflow::Fails,
                };
                let operands = [self.scalar(a)?, self.scalar(b)?];
                Ok(vec![
                    self.build.effect(Operation::Arithmetic(arithmetic), operands),
                    self.build.number(0),
                ])
            }
            (&Opcode::Compare { is_signed, comparison }, [_, _]) => {
                let int_type = self.int_type(first_type, is_signed)?;
                self.lanewise(operands, |this, row| {
                    let [a, b] = [row[0], row[1]].map(|each| this.build.as_number(each));
                    Ok(this.build.compare(int_type, comparison, a, b))
                })
            }
            (&Opcode::Check(check, comparison), [a, limit, array @ ..]) => {
                let operation = Operation::Check(check, self.int_type(a.of, false)?, comparison);
                let (a, limit) = (self.scalar(a)?, self.scalar(limit)?);
                match array.first().map(|array| self.scalar(array)).transpose()? {
                    // Only the interpreter evaluates the array, so that must count nothing.
                    Some(array) => {
                        let array = self.build.shared(array);
                        self.build.act(operation, [a, limit, array]);
                    }
                    None => self.build.act(operation, [a, limit]),
                }
                Ok(vec![self.build.expression(Expr::Truth(true))])
            }
            (&Opcode::Float(operator), _) => self.float(operator, first_type, operands),
            (Opcode::FloatNegate, [_]) => {
                let int_type = self.int_type(*of, true)?;
                self.lanewise(operands, |this, row| {
                    Ok(this.with_bits(Operator::BitXor, int_type, row[0], int_type.least()))
                })
            }
            (&Opcode::Cast(cast), [operand]) => self.cast(cast, operand, *of),
            (Opcode::Select, [_, _, _]) => self.lanewise(operands, |this, row| {
                let condition = this.build.as_condition(row[0]);
                let [yes, no] = [row[1], row[2]].map(|each| this.build.as_number(each));
                Ok(this.build.choose(condition, yes, no))
            }),
            (&Opcode::Extract(first), [whole]) => {
                let count = self.layout(*of)?.len();
                Ok(self
                    .leaves(whole)?
                    .get(first..first + count)
                    .ok_or(Trouble::Malformed)?
                    .to_vec())
            }
            (&Opcode::Insert(first), [whole, part]) => {
                let (mut whole, part) = (self.leaves(whole)?, self.leaves(part)?);
                whole
                    .get_mut(first..first + part.len())
                    .ok_or(Trouble::Malformed)?
                    .copy_from_slice(&part);
                Ok(whole)
            }
            (Opcode::ExtractLane, [vector, index]) => {
                let (lanes, tests) = self.lanes_and_tests(vector, index)?;
                let beyond = self.arbitrary(*of)?;
                Ok(vec![
                    lanes
                        .into_iter()
                        .zip(tests)
                        .rfold(beyond, |rest, (lane, is_it)| self.build.choose(is_it, lane, rest)),
                ])
            }
            (Opcode::InsertLane, [vector, value, index]) => {
                let (value, (lanes, tests)) =
                    (self.scalar(value)?, self.lanes_and_tests(vector, index)?);
                let value = self.build.shared(value);
                Ok(lanes
                    .into_iter()
                    .zip(tests)
                    .map(|(lane, is_it)| self.build.choose(is_it, value, lane))
                    .collect())
            }
            (Opcode::Shuffle, [a, b, mask]) => self.shuffle([a, b], mask, *of),
            _ => Err(Trouble::Malformed),
        }
    }

    pub(super) fn with_bits(
        &mut self,
        operator: Operator,
        int_type: IntType,
        value: ExprId,
        mask: Int,
    ) -> ExprId {
        let value = self.build.as_number(value);
        self.build.by(operator, int_type, value, mask)
    }

    fn arithmetic(&mut self, arithmetic: Arithmetic, a: ExprId, b: ExprId) -> ExprId {
        let build = &mut self.build;
        if build.is_condition(a) {
            let logic = match arithmetic.operator {
                Operator::BitXor if build.word(b) == Some(1) => Some(Expr::Not(a)),
                Operator::BitAnd if build.is_condition(b) => Some(Expr::And(a, b)),
                Operator::BitOr if build.is_condition(b) => Some(Expr::Or(a, b)),
                _ => None,
            };
            if let Some(logic) = logic {
                return build.expression(logic);
            }
        }
        let operands = [build.as_number(a), build.as_number(b)];
        match arithmetic.operator.divides() {
            true => build.effect(Operation::Arithmetic(arithmetic), operands),
            false => build.pure(Operation::Arithmetic(arithmetic), operands),
        }
    }

    /// `of` is the type of the floats, or of the result if the operand is an integer.
    pub(super) fn float(
        &mut self,
        operator: FloatOperator,
        of: Type,
        operands: &[Operand],
    ) -> Done<Leaves> {
        self.lanewise(operands, |this, row| this.float_of(operator, of, row))
    }

    pub(super) fn float_of(
        &mut self,
        operator: FloatOperator,
        of: Type,
        operands: &[ExprId],
    ) -> Done<ExprId> {
        let types = &self.build.link.types;
        let Type::Float(format) = types.lane(of) else { return unsupported("floats of this type") };
        if matches!(operator, FloatOperator::FromInt(int_type) | FloatOperator::ToInt(int_type) if int_type.bits() > 128)
        {
            return unsupported("floats to or from integers of more than 128 bits");
        }
        let has_negative_nan =
            matches!(types.layout.architecture, Architecture::X86 | Architecture::X86_64);
        let operation = Operation::Float(FloatOperation { operator, format, has_negative_nan });
        let operands = operands.iter().map(|each| self.build.as_number(*each)).collect();
        let expression = self.build.expression(Expr::Machine(operation, operands));
        Ok(self.build.computed(expression))
    }

    fn cast(&mut self, cast: Cast, operand: &Operand, to: Type) -> Done<Leaves> {
        let operands = core::slice::from_ref(operand);
        match cast {
            Cast::Resize { is_signed } => self.resize(operand, is_signed, to),
            Cast::ToPointer => {
                let addresses = self.resize(operand, false, to)?.into_iter();
                Ok(addresses
                    .map(|address| self.build.pure(Operation::ToPointer, [address]))
                    .collect())
            }
            Cast::Bits if operand.of == to => self.leaves(operand),
            Cast::Bits => self.regroup(operand, to),
            Cast::FloatToFloat => match self.build.link.types.lane(to) {
                Type::Float(format) => {
                    self.float(FloatOperator::Convert(format), operand.of, operands)
                }
                _ => unsupported("floats of this type"),
            },
            Cast::ToFloat { is_signed } => self.float(
                FloatOperator::FromInt(self.int_type(operand.of, is_signed)?),
                to,
                operands,
            ),
            Cast::FromFloat { is_signed } => self.float(
                FloatOperator::ToInt(self.int_type(to, is_signed)?),
                operand.of,
                operands,
            ),
        }
    }

    /// Dropping high bits takes no code, since no use will read them.
    fn resize(&mut self, operand: &Operand, is_signed: bool, to: Type) -> Done<Leaves> {
        let from = self.int_type(operand.of, is_signed)?;
        let widens = self.int_type(to, is_signed)?.bits() > from.bits();
        self.lanewise(core::slice::from_ref(operand), |this, row| {
            Ok(if widens {
                this.build.extended(from, row[0])
            } else {
                this.build.as_number(row[0])
            })
        })
    }

    /// The same bits, in leaves of another width.
    fn regroup(&mut self, operand: &Operand, to: Type) -> Done<Leaves> {
        let (old_type, new_type) = (self.int_type(operand.of, false)?, self.int_type(to, false)?);
        let (mut old, count) = (self.numbers(operand)?, self.layout(to)?.len() as u32);
        let (old_bits, new_bits) = (old_type.bits(), new_type.bits());
        if old_bits * old.len() as u32 != new_bits * count {
            return Err(Trouble::Malformed);
        } else if old_bits == new_bits {
            return Ok(old);
        }
        old.iter_mut().for_each(|leaf| *leaf = self.build.shared(*leaf));
        let build = &mut self.build;
        let leaf = |position: u32| {
            let start = position * new_bits;
            let parts = (start / old_bits..(start + new_bits).div_ceil(old_bits)).map(|at| {
                let part = old[at as usize];
                match (at * old_bits).checked_sub(start) {
                    None => {
                        let shifted =
                            build.by(Operator::ShiftRight, old_type, part, start - at * old_bits);
                        build.extended(old_type, shifted)
                    }
                    Some(shift) => {
                        let exact = build.extended(old_type, part);
                        build.by(Operator::ShiftLeft, new_type, exact, shift)
                    }
                }
            });
            let parts: Leaves = parts.collect();
            parts.into_iter().reduce(|sum, part| build.wrapping(Operator::Add, new_type, sum, part))
        };
        Ok((0..count).filter_map(leaf).collect())
    }

    /// A vector's elements, each with the condition that the index means it.
    fn lanes_and_tests(&mut self, vector: &Operand, index: &Operand) -> Done<(Leaves, Leaves)> {
        let (lanes, int_type, index) =
            (self.numbers(vector)?, self.int_type(index.of, false)?, self.scalar(index)?);
        let index = self.build.shared(index);
        let test = |position: usize| {
            let position = self.build.number(position);
            self.build.compare(int_type, Comparison::Equal, index, position)
        };
        let tests = (0..lanes.len()).map(test).collect();
        Ok((lanes, tests))
    }

    fn shuffle(&mut self, sources: [&Operand; 2], mask: &Operand, of: Type) -> Done<Leaves> {
        if !matches!(
            mask.value,
            Value::Constant(
                Constant::Aggregate(_) | Constant::Splat(_) | Constant::Zero | Constant::Undefined
            )
        ) {
            return Err(Trouble::Malformed);
        }
        let mut lanes = [self.numbers(sources[0])?, self.numbers(sources[1])?].concat();
        let positions = self.leaves(mask)?;
        let lane = |position: ExprId| match self
            .build
            .word(position)
            .and_then(|at| lanes.get_mut(at as usize))
        {
            Some(lane) => {
                *lane = self.build.shared(*lane);
                Ok(*lane)
            }
            None => self.arbitrary(of),
        };
        positions.into_iter().map(lane).collect()
    }
}
