//! Decides which variables of a procedure get registers.

use alloc::{vec, vec::Vec};

use crate::code::{Home, Label, Layout};
use crate::tree::{Expr, ProcId, StmtId, StmtKind, Tree};

/// A fork copies the registers, so their number bounds its cost.
const MAX_VARIABLE_REGISTERS: usize = 192;

pub(super) fn of(tree: &Tree, procedure: ProcId, entry: Label) -> Layout {
    let variables = &tree[procedure].variables;
    let mut by_priority: Vec<usize> = (0..variables.len()).collect();
    if variables.len() > MAX_VARIABLE_REGISTERS {
        let readings = readings(tree, procedure);
        by_priority
            .sort_unstable_by_key(|&variable| (core::cmp::Reverse(readings[variable]), variable));
        by_priority.truncate(MAX_VARIABLE_REGISTERS);
    }
    let mut homes: Vec<Home> = (0..variables.len() as u32).map(Home::Spilled).collect();
    for (register, &variable) in by_priority.iter().enumerate() {
        homes[variable] = Home::Register(register as u32);
    }
    // An array's slot is its variable's number.
    let arrays =
        variables.iter().rposition(|variable| variable.is_array).map_or(0, |last| last + 1);
    Layout { entry, homes, registers: by_priority.len() as u32, arrays: arrays as u32 }
}

/// How often each variable is read, where a reading inside a loop counts for many.
fn readings(tree: &Tree, procedure: ProcId) -> Vec<u64> {
    let (body, mut loop_end) = (tree[procedure].body, StmtId(0));
    let mut readings = vec![0; tree[procedure].variables.len()];
    for id in (body.start.0..body.end.0).map(StmtId) {
        if matches!(tree[id].kind, StmtKind::While(_)) {
            loop_end = loop_end.max(tree[id].end);
        }
        tree.for_each_expression(tree[id].kind, |expression| {
            if let Expr::Variable(variable, _) | Expr::Element(variable, _) = expression {
                readings[variable.index()] += if id < loop_end { 1000 } else { 1 };
            }
        });
    }
    readings
}
