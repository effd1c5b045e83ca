//! Comparisons between inputs, after Cotton and Maler, "Fast and Flexible Difference Constraint
//! Propagation for DPLL(T)" (2006).
//!
//! The model meets every fact but the goal. So push one input just far enough to meet that, and let
//! each difference that breaks push its other input the same way. If the push comes round to the
//! goal's other input, the *anchor*, the facts on the way contradict the goal. Only what moves is
//! looked at.

mod graph;

use alloc::vec::Vec;

use super::Decision;
use crate::int::Comparison;
use crate::term::{Literal, Path, Terms};
use graph::Graph;

/// The distances by which a `!=` is tried. The nearest values may be those that other facts exclude.
const WAYS_APART: [i64; 8] = [1, -1, 2, -2, 3, -3, 4, -4];

/// Inputs that equations tie together, so that they move as one. Any part of them will do.
type Tied = heapless::Vec<usize, 16>;

#[derive(Default)]
pub(super) struct Pusher {
    graph: Graph,
    /// The inputs that the latest push has moved, in that order, and once for each move.
    moved: Vec<usize>,
}

/// How a push ends.
#[derive(PartialEq)]
enum Push {
    Model,
    /// No push in this direction can succeed, if it is this long or longer.
    Refuted,
    /// It ended on a value that a `!=` excludes.
    InHole,
    /// The question needs more than differences.
    Open,
}

impl Pusher {
    /// `None` where the question needs more than differences.
    pub fn decide(&mut self, path: &Path, goal: &Literal, terms: &mut Terms) -> Option<Decision> {
        let pair = terms.as_difference(goal.term);
        if !path.is_feasible() || pair.is_none() && !terms.is_symbol(goal.term) {
            return None;
        }
        self.undo();
        self.graph.turn_to(path);
        let start = self.graph.position(pair.map_or(goal.term, |[a, _]| a), path, terms)?;
        let anchor = match pair {
            Some([_, b]) => Some(self.graph.position(b, path, terms)?),
            None => None,
        };
        let given = |input: usize| self.graph.inputs[input].given;
        let current = given(start).checked_sub(anchor.map_or(0, given))?;
        let needed = goal.bound.to_i64()?.checked_sub(current)?;
        let outcome = match goal.comparison {
            comparison if comparison.holds(&0, &needed) => Push::Model,
            Comparison::Differs => self.part(start, anchor, path, terms),
            Comparison::Less | Comparison::Greater => return None,
            comparison => match (self.push_either(start, needed, anchor, path, terms), anchor) {
                (Push::InHole, Some(anchor)) if comparison == Comparison::Equal => {
                    self.find_clash([start, anchor], needed, path, terms)?;
                    Push::Refuted
                }
                (outcome, _) => outcome,
            },
        };
        let value = |input: &usize| {
            let input = &self.graph.inputs[*input];
            (input.symbol, input.value.into())
        };
        match outcome {
            Push::Model => Some(Decision::Feasible(self.moved.iter().map(value).collect())),
            Push::Refuted => Some(Decision::Infeasible),
            Push::InHole | Push::Open => None,
        }
    }

    /// Moves `start` off its present distance from the anchor.
    fn part(
        &mut self,
        start: usize,
        anchor: Option<usize>,
        path: &Path,
        terms: &mut Terms,
    ) -> Push {
        // For upwards and downwards, the distance that was refuted.
        let mut refuted_at = [None; 2];
        for distance in WAYS_APART {
            let refuted_at = &mut refuted_at[usize::from(distance < 0)];
            if refuted_at.is_none() {
                match self.push_either(start, distance, anchor, path, terms) {
                    Push::Refuted => *refuted_at = Some(distance),
                    Push::InHole => {}
                    outcome => return outcome,
                }
            }
        }
        if refuted_at == [Some(1), Some(-1)] { Push::Refuted } else { Push::Open }
    }

    /// Changes `start - anchor` by `distance`, by moving one or else the other.
    fn push_either(
        &mut self,
        start: usize,
        distance: i64,
        anchor: Option<usize>,
        path: &Path,
        terms: &mut Terms,
    ) -> Push {
        // An input that nothing is tied to moves alone.
        let (start, distance, anchor) = match anchor.zip(distance.checked_neg()) {
            Some((anchor, back)) if !path.is_linked(self.graph.inputs[anchor].symbol) => {
                (anchor, back, Some(start))
            }
            _ => (start, distance, anchor),
        };
        let outcome = self.push(start, distance, anchor, path, terms).unwrap_or(Push::Open);
        match (&outcome, anchor, distance.checked_neg()) {
            (Push::InHole | Push::Open, Some(anchor), Some(back)) => {
                self.push(anchor, back, Some(start), path, terms).unwrap_or(outcome)
            }
            _ => outcome,
        }
    }

    fn undo(&mut self) {
        while let Some(input) = self.moved.pop() {
            self.graph.inputs[input].value = self.graph.inputs[input].given;
        }
    }

    fn shift(&mut self, input: usize, distance: i64) -> Option<()> {
        let value = &mut self.graph.inputs[input].value;
        *value = value.checked_add(distance)?;
        self.moved.push(input);
        Some(())
    }

    /// Moves `start` by `distance`, while `anchor` stays. Without one, the goal's bound is a constant.
    fn push(
        &mut self,
        start: usize,
        distance: i64,
        anchor: Option<usize>,
        path: &Path,
        terms: &mut Terms,
    ) -> Option<Push> {
        self.undo();
        self.shift(start, distance)?;
        let effort_limit = terms.effort + 4096 + 64 * path.changes() as usize;
        // Facts that are no differences cannot spoil a refutation, but they can spoil a model.
        let (mut has_all_facts, mut is_in_hole) = (true, false);
        let mut checked = 0;
        while let Some(&input) = self.moved.get(checked) {
            checked += 1;
            let (facts, value) =
                (self.graph.facts(input, path, terms)?, self.graph.inputs[input].value);
            if facts.bounds.shortfall(value)? != 0 {
                return anchor.is_none().then_some(Push::Refuted);
            }
            has_all_facts &= facts.are_all;
            is_in_hole |= facts.bounds.hole == Some(value);
            terms.effort += 2 + 2 * facts.edges.len();
            for position in facts.edges {
                let edge = self.graph.edges[position];
                let mut gap = self.graph.gap(input, &edge)?;
                let missing = edge.bounds.shortfall(gap)?;
                // A gap that is off the other way is mended when its other input has its turn.
                if missing.signum() * edge.sign == -distance.signum() {
                    if Some(edge.other) == anchor {
                        return Some(Push::Refuted);
                    }
                    self.shift(edge.other, missing.checked_mul(-edge.sign)?)?;
                    gap += missing;
                }
                is_in_hole |= edge.bounds.hole == Some(gap);
            }
            (terms.effort <= effort_limit).then_some(())?;
        }
        has_all_facts.then_some(if is_in_hole { Push::InHole } else { Push::Model })
    }

    /// An equation between the two inputs fixes each gap between those that are tied to them. `Some`
    /// if a `!=` excludes such a gap, once the first has moved by `distance`.
    fn find_clash(
        &mut self,
        [start, anchor]: [usize; 2],
        distance: i64,
        path: &Path,
        terms: &mut Terms,
    ) -> Option<()> {
        self.undo();
        let [moving, staying] = [self.tied(start, path, terms)?, self.tied(anchor, path, terms)?];
        for input in moving {
            for position in self.graph.facts(input, path, terms)?.edges {
                let edge = &self.graph.edges[position];
                let gap =
                    self.graph.gap(input, edge)?.checked_add(distance.checked_mul(edge.sign)?)?;
                if edge.bounds.hole == Some(gap) && staying.contains(&edge.other) {
                    return Some(());
                }
            }
        }
        None
    }

    fn tied(&mut self, input: usize, path: &Path, terms: &mut Terms) -> Option<Tied> {
        let (mut tied, mut checked) = (Tied::from_iter([input]), 0);
        while let Some(&input) = tied.get(checked) {
            checked += 1;
            let edges = self.graph.facts(input, path, terms)?.edges;
            terms.effort += 2 * edges.len();
            for edge in &self.graph.edges[edges] {
                if edge.bounds.is_point() && !tied.contains(&edge.other) {
                    let _ = tied.push(edge.other);
                }
            }
        }
        Some(tied)
    }

    pub fn bytes(&self) -> usize {
        self.graph.bytes() + self.moved.capacity() * size_of::<usize>()
    }
}
