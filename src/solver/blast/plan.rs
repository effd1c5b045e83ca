//! Decides how many bits of each node to build.
//!
//! Ranges say how many a node has. Its users may need fewer: the low bits of a sum, a product or a
//! mask depend only on the low bits of the operands, so all that lies under a wrap is cut short.

use alloc::{vec, vec::Vec};

use super::width_of;
use crate::int::{Int, Interval, Operator};
use crate::solver::fuel::Fuel;
use crate::solver::problem::Problem;
use crate::term::{Literal, Node, TermId, Value};

/// As a number of bits: the whole value.
const ALL_BITS: usize = usize::MAX;

#[derive(Default)]
pub(super) struct Plan {
    /// For each node, a range that holds it in every solution.
    pub ranges: Vec<Interval>,
    /// The bits that hold each node if its operands lie in their ranges, or else [`ALL_BITS`].
    full_widths: Vec<usize>,
    /// The low bits of each node that are read.
    wanted: Vec<usize>,
    pub bytes: usize,
}

impl Plan {
    /// `None` if the ranges alone show that there is no solution.
    pub async fn new(problem: &Problem, fuel: &mut Fuel) -> Option<Plan> {
        let mut plan = Plan { wanted: vec![0; problem.nodes.len()], ..Plan::default() };
        for (node, required) in problem.nodes.iter().zip(&problem.ranges) {
            let reach = node.range(|child| &plan.ranges[child.index()]);
            let range = Some(reach.intersect(required)).filter(|range| !range.is_empty())?;
            let full = if matches!(node, Node::Symbol(_)) { &range } else { &reach };
            plan.full_widths.push(width_of(full).unwrap_or(ALL_BITS));
            plan.bytes += size_of::<Interval>() + 16 + 8 * range.heap_words();
            fuel.holds(plan.bytes);
            fuel.burn(16 + node.size() * (8 + reach.heap_words())).await;
            plan.ranges.push(range);
        }
        for literal in &problem.requirements {
            plan.want_compared(problem, literal);
            fuel.burn(problem.node(literal.term).size()).await;
        }
        for (index, node) in problem.nodes.iter().enumerate().rev() {
            plan.want_operands(problem, TermId(index as u32));
            fuel.burn(4 * node.size()).await;
        }
        Some(plan)
    }

    /// How many bits of a node to build: 0 if none is read, and [`ALL_BITS`] if they are too many.
    pub fn width(&self, term: TermId) -> usize {
        self.wanted[term.index()].min(self.full_widths[term.index()])
    }

    /// Whether the bits that are built are all there are.
    pub fn is_whole(&self, term: TermId) -> bool {
        self.wanted[term.index()] >= self.full_widths[term.index()]
    }

    fn want(&mut self, term: TermId, bits: usize) {
        self.wanted[term.index()] = self.wanted[term.index()].max(bits);
    }

    /// A linear form is compared through its parts, and needs no bits of its own for that.
    fn want_compared(&mut self, problem: &Problem, literal: &Literal) {
        match problem.node(literal.term) {
            Node::Linear { parts, .. } => parts.iter().for_each(|part| self.want(part.0, ALL_BITS)),
            _ => self.want(literal.term, ALL_BITS),
        }
    }

    fn want_operands(&mut self, problem: &Problem, term: TermId) {
        let width = self.width(term);
        match problem.node(term) {
            _ if width == 0 => {}
            // Its bounds are compared with it.
            Node::Symbol(_) if self.ranges[term.index()] != Interval::ALL => {
                self.want(term, ALL_BITS)
            }
            Node::Symbol(_) => {}
            // A user adds its offset to the parts, and may need more bits than the form has.
            Node::Linear { parts, .. } => {
                let wanted = self.wanted[term.index()];
                parts.iter().for_each(|part| self.want(part.0, wanted))
            }
            Node::Apply(operator, a, b) => {
                let [of_a, of_b] = operand_widths(problem, *operator, *b, width);
                self.want(a.term, of_a);
                self.want(b.term, of_b);
            }
            node @ Node::Select { index, .. } => {
                node.for_each_child(|child| self.want(child, width));
                self.want(index.term, ALL_BITS);
            }
            Node::All(literals) => {
                literals.iter().for_each(|each| self.want_compared(problem, each))
            }
        }
    }
}

/// The low bits of each operand on which the low `width` bits of the result depend.
pub(super) fn operand_widths(
    problem: &Problem,
    operator: Operator,
    b: Value,
    width: usize,
) -> [usize; 2] {
    let exponent = problem.as_constant(b).as_ref().and_then(Int::exact_log2).map(|it| it as usize);
    match (operator, exponent) {
        (
            Operator::Add
            | Operator::Subtract
            | Operator::Multiply
            | Operator::BitAnd
            | Operator::BitOr
            | Operator::BitXor,
            _,
        ) => [width; 2],
        (Operator::ShiftLeft, _) => [width, ALL_BITS],
        (Operator::FloorDiv, Some(dropped)) => [width.saturating_add(dropped), ALL_BITS],
        (Operator::FloorMod, Some(kept)) => [width.min(kept.max(1)), ALL_BITS],
        (
            Operator::ShiftRight
            | Operator::Quotient
            | Operator::Remainder
            | Operator::FloorDiv
            | Operator::FloorMod,
            _,
        ) => [ALL_BITS; 2],
    }
}
