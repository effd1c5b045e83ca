//! Recognises the checks that clang's sanitizers put in.
//!
//! Each is a branch to a trap, and would work as one. Folded into the instruction that it guards, it
//! runs faster, is no branch for coverage, and can say what went wrong.

use super::Link;
use super::constant::{Constant, Step};
use super::instruction::{Block, Cast, Function, Instruction, Opcode, Operand, Value};
use super::types::Type;
use crate::collections::HashMap;
use crate::int::{Comparison, Operator};
use crate::tree::{BugKind, Check};

/// So many instructions after a check of a subscript are searched for the access.
const LOOKAHEAD: usize = 6;

/// Before its branch, the check of a division has three comparisons, an `or` and an `and`.
const DIVISION_CHECK_LENGTH: usize = 5;

/// What the argument of `llvm.ubsantrap` stands for.
pub(super) fn kind_of_trap(code: Option<i64>) -> BugKind {
    match code {
        // Addition, multiplication, negation, subtraction.
        Some(0 | 12 | 13 | 21) => BugKind::SignedOverflow,
        Some(3) => BugKind::DivisionByZero,
        Some(18) => BugKind::OutOfBounds,
        Some(20) => BugKind::InvalidShift,
        _ => BugKind::Fail,
    }
}

impl<'a> Link<'a> {
    /// The name of the function that an instruction calls, unless the program defines that.
    pub(super) fn undefined_callee(&self, instruction: &Instruction<'_>) -> Option<&'a str> {
        let (Opcode::Call { .. }, Value::Constant(Constant::Symbol(id))) =
            (&instruction.opcode, &instruction.operands.first()?.value)
        else {
            return None;
        };
        Some(self.symbol(*id).entity)
            .filter(|entity| !entity.is_defined())
            .map(|entity| entity.name)
    }

    pub(super) fn fold_checks(&self, function: &mut Function<'a>) {
        let positions: HashMap<_, _> =
            function.blocks.iter().enumerate().map(|(at, block)| (block.label, at)).collect();
        for position in 0..function.blocks.len() {
            let blocks = &function.blocks;
            let [passed, trap] = blocks[position].successors[..] else { continue };
            let (Some(&passed), Some(&trap)) = (positions.get(&passed), positions.get(&trap))
            else {
                continue;
            };
            let trap = &blocks[trap].instructions[0];
            let ending = blocks[position].instructions.last().map(|last| &last.opcode);
            let is_branch = matches!(ending, Some(Opcode::Branch));
            if !is_branch || self.undefined_callee(trap) != Some("llvm.ubsantrap") {
                continue;
            }
            let kind = kind_of_trap(trap.operands.get(1).and_then(Operand::word));
            let follows = &blocks[passed].instructions[..];
            let guards_division = guards_division(&blocks[position], &follows[0]);
            let subscript = self.subscript(follows);
            let block = &mut function.blocks[position];
            let is_folded = match kind {
                // A division checks its operands itself, and tells the two ways to fail apart.
                BugKind::DivisionByZero => guards_division,
                BugKind::SignedOverflow => self.fold_overflow(block).is_some(),
                BugKind::InvalidShift => {
                    restore_wide_count(block, &function.locals);
                    fold_comparison(block, Check::ShiftCount, None).is_some()
                }
                BugKind::OutOfBounds => fold_comparison(block, subscript.0, subscript.1).is_some(),
                _ => false,
            };
            if let Some(branch) = block.instructions.last_mut().filter(|_| is_folded) {
                branch.opcode = Opcode::Jump;
                branch.operands.clear();
                block.successors.truncate(1);
            }
        }
    }

    /// Folds `call @llvm.sadd.with.overflow`, two `extractvalue`s, an `xor` and the branch.
    fn fold_overflow(&self, block: &mut Block<'a>) -> Option<()> {
        let [.., call, value, flag, negation, branch] = &mut block.instructions[..] else {
            return None;
        };
        let operator = match self.undefined_callee(call)?.split_once(".with.overflow.")?.0 {
            "llvm.sadd" => Operator::Add,
            "llvm.ssub" => Operator::Subtract,
            "llvm.smul" => Operator::Multiply,
            _ => return None,
        };
        let is_negation =
            matches!(negation.opcode, Opcode::Arithmetic { operator: Operator::BitXor, .. })
                && negation.operands[1].word() == Some(1);
        let is_chain =
            matches!((&value.opcode, &flag.opcode), (Opcode::Extract(0), Opcode::Extract(1)))
                && is_negation
                && [(flag as &_, call as &_), (negation, flag), (branch, negation)]
                    .into_iter()
                    .all(|(user, used)| uses_first(user, used));
        (is_chain && call.operands.len() == 3).then(|| {
            call.opcode = Opcode::Checked(operator);
            call.operands.remove(0);
        })
    }

    /// What the instructions after a check of a subscript say of the array.
    fn subscript(&self, follows: &[Instruction<'a>]) -> (Check, Option<Operand>) {
        let follows = &follows[..follows.len().min(LOOKAHEAD)];
        let described = follows.iter().find_map(|element| {
            let Opcode::Element(steps) = &element.opcode else { return None };
            let (Step::Scaled(size), [array, zeros @ .., _]) =
                (steps.last()?, &element.operands[..])
            else {
                return None;
            };
            let is_earlier =
                follows.iter().all(|each| each.result.is_none() || each.result != array.local());
            let access = follows.iter().find(|each| {
                matches!(each.opcode, Opcode::Load | Opcode::Store) && uses_first(each, element)
            });
            let writes = access.map(|access| matches!(access.opcode, Opcode::Store));
            let check = Check::Subscript { element_size: (*size).try_into().ok()?, writes };
            (is_earlier && zeros.iter().all(|index| index.word() == Some(0)))
                .then(|| (check, Some(array.clone())))
        });
        described.unwrap_or((Check::Subscript { element_size: 0, writes: None }, None))
    }
}

/// Whether `next` is a division, and the check that ends `block` is about its operands or always passes.
fn guards_division(block: &Block<'_>, next: &Instruction<'_>) -> bool {
    let (Opcode::Arithmetic { operator, .. }, [dividend, divisor], [before @ .., branch]) =
        (&next.opcode, &next.operands[..], &block.instructions[..])
    else {
        return false;
    };
    let subject = divisor.local().or(dividend.local());
    let tests_subject = |each: &Instruction<'_>| {
        matches!(each.opcode, Opcode::Compare { comparison: Comparison::Differs, .. })
            && subject.is_some()
            && each.operands[0].local() == subject
    };
    let always_passes = branch.operands[0].word() == Some(1);
    let is_about_it = divisor.word() == Some(0)
        || before.iter().rev().take(DIVISION_CHECK_LENGTH).any(tests_subject);
    operator.divides() && (always_passes || is_about_it)
}

/// Old versions of clang cut the count of `>>` to the width of the shifted value before they check it.
/// Only its name tells that cut from a cast in the source.
fn restore_wide_count(block: &mut Block<'_>, names: &[&str]) {
    if let [.., cut, compare, _] = &mut block.instructions[..]
        && let (Opcode::Cast(Cast::Resize { .. }), Opcode::Compare { .. }) =
            (&cut.opcode, &compare.opcode)
        && matches!((cut.operands[0].of, cut.of), (Type::Int(from), Type::Int(to)) if from > to)
        && cut.result.is_some_and(|result| names[result].starts_with("sh_prom"))
        && uses_first(compare, cut)
    {
        compare.operands[0] = cut.operands[0].clone();
    }
}

fn uses_first(user: &Instruction<'_>, used: &Instruction<'_>) -> bool {
    used.result.is_some() && user.operands.first().and_then(Operand::local) == used.result
}

/// Folds an `icmp` without a sign, and the branch.
fn fold_comparison(block: &mut Block<'_>, check: Check, array: Option<Operand>) -> Option<()> {
    let [.., compare, branch] = &mut block.instructions[..] else { return None };
    let Opcode::Compare {
        is_signed: false,
        comparison: comparison @ (Comparison::Less | Comparison::AtMost),
    } = compare.opcode
    else {
        return None;
    };
    uses_first(branch, compare).then(|| {
        compare.opcode = Opcode::Check(check, comparison);
        compare.operands.extend(array);
    })
}
