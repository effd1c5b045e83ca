//! Finds the inputs that are not declared: the variables that some route through the main program
//! reads before assigning them. Routes follow the text; conditions are not evaluated.

use alloc::{vec, vec::Vec};

use super::advice;
use crate::tree::{Expr, InputDeclaration, Shape, StmtId, StmtKind, Tree, VarId};

/// The variables that every route to the current statement assigns.
struct Assigned {
    is_assigned: Vec<bool>,
    /// The same variables in the order of their assignment, so that a block's can be undone.
    trail: Vec<VarId>,
    is_reachable: bool,
}

impl Assigned {
    fn add(&mut self, variable: VarId) {
        if !core::mem::replace(&mut self.is_assigned[variable.index()], true) {
            self.trail.push(variable);
        }
    }

    /// Goes back to the start of a block. Returns what it assigns, unless no route leaves it.
    fn rewind(&mut self, block: &Open) -> Option<Vec<VarId>> {
        let undone = self.trail.split_off(block.trail_length);
        undone.iter().for_each(|variable| self.is_assigned[variable.index()] = false);
        core::mem::replace(&mut self.is_reachable, block.is_reachable).then_some(undone)
    }

    /// At the end of an `if`'s false side, keeps what the true side assigns too.
    fn join(&mut self, block: Open) {
        let Some(Some(mut kept)) = block.true_side.clone() else { return };
        if self.is_reachable {
            kept.retain(|variable| self.is_assigned[variable.index()]);
        }
        self.rewind(&block);
        kept.into_iter().for_each(|variable| self.add(variable));
    }
}

struct Open {
    statement: StmtId,
    trail_length: usize,
    is_reachable: bool,
    /// Set once the true side of an `if` has ended, to the result of [`Assigned::rewind`].
    true_side: Option<Option<Vec<VarId>>>,
}

/// Ends the blocks that stop before the statement `next`.
fn close_blocks(tree: &Tree, next: StmtId, open: &mut Vec<Open>, assigned: &mut Assigned) {
    while let Some(mut block) = open.pop() {
        let statement = &tree[block.statement];
        match statement.kind {
            StmtKind::If { otherwise, .. } if otherwise == next && block.true_side.is_none() => {
                block.true_side = Some(assigned.rewind(&block));
                open.push(block);
            }
            _ if statement.end != next => return open.push(block),
            StmtKind::If { .. } => assigned.join(block),
            _ => drop(assigned.rewind(&block)),
        }
    }
}

pub(super) fn add_undeclared(tree: &mut Tree) {
    let main = tree.main();
    let is_assigned = main.variables.iter().map(|variable| variable.is_array).collect();
    let mut assigned = Assigned { is_assigned, trail: Vec::new(), is_reachable: true };
    tree.inputs.iter().for_each(|input| assigned.add(input.variable));
    let mut found: Vec<InputDeclaration> = Vec::new();
    let mut position_in_found = vec![None; main.variables.len()];
    let mut open = Vec::new();
    for id in (main.body.start.0..main.body.end.0).map(StmtId) {
        close_blocks(tree, id, &mut open, &mut assigned);
        tree.for_each_expression(tree[id].kind, |expression| {
            let &Expr::Variable(variable, span) = expression else { return };
            if assigned.is_reachable && !assigned.is_assigned[variable.index()] {
                let position = *position_in_found[variable.index()].get_or_insert_with(|| {
                    found.push(InputDeclaration {
                        variable,
                        int_type: None,
                        shape: Shape::Scalar,
                        span,
                    });
                    found.len() - 1
                });
                if found[position].span.start > tree.source.program.end {
                    found[position].span = span;
                }
            }
        });
        match tree[id].kind {
            StmtKind::Assign(variable, _) => assigned.add(variable),
            StmtKind::If { .. } | StmtKind::While(_) => open.push(Open {
                statement: id,
                trail_length: assigned.trail.len(),
                is_reachable: assigned.is_reachable,
                true_side: None,
            }),
            other => assigned.is_reachable &= !other.ends_block(),
        }
    }
    tree.inputs.extend(found);
}

/// The variable that an undeclared input may be a misspelling of.
pub(crate) fn similar_name<'a>(tree: &'a Tree, input: &InputDeclaration) -> Option<&'a str> {
    if input.int_type.is_some() {
        return None;
    }
    let variables = &tree.main().variables;
    let mut is_candidate = vec![true; variables.len()];
    // Inputs may well resemble each other. An assumption, though, is about nothing else.
    if input.span.start <= tree.source.program.end {
        let undeclared = tree.inputs.iter().filter(|each| each.int_type.is_none());
        undeclared.for_each(|each| is_candidate[each.variable.index()] = false);
    }
    let candidates = variables.iter().zip(is_candidate).filter(|(_, is_candidate)| *is_candidate);
    let names = candidates.map(|(variable, _)| &*variable.name);
    advice::likely_meant(&variables[input.variable.index()].name, names)
}
