//! A path's bounds on inputs and on their differences, in machine words.
//!
//! An input is read from the path when it is first looked at, so a long chain costs only what a
//! question touches. What has been read serves until the path or its model changes.

use alloc::vec::Vec;
use core::ops::Range;

use crate::int::Int;
use crate::term::{Path, TermId, Terms};

/// A range, perhaps with one value left out.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub low: i64,
    pub high: i64,
    pub hole: Option<i64>,
}

/// A fact on `sign * (own - other)`, as one of its two inputs sees it.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub other: usize,
    pub sign: i64,
    pub bounds: Bounds,
}

#[derive(Clone)]
pub(super) struct Facts {
    pub bounds: Bounds,
    /// Positions in [`Graph::edges`].
    pub edges: Range<usize>,
    /// False if some fact on the input is no difference, or does not fit words.
    pub are_all: bool,
}

pub(super) struct Input {
    pub symbol: TermId,
    /// Its value in the path's model.
    pub given: i64,
    /// Its value in the present push.
    pub value: i64,
    facts: Option<Facts>,
}

#[derive(Default)]
pub(super) struct Graph {
    version: [u64; 2],
    /// By term, a position in `inputs`. It counts only if the input there is that term.
    positions: Vec<u32>,
    pub inputs: Vec<Input>,
    pub edges: Vec<Edge>,
}

impl Bounds {
    /// Admits the same words as the path does for `term`. `None` if it admits none.
    fn of(term: TermId, path: &Path, terms: &Terms) -> Option<Bounds> {
        let fact = path.fact(term);
        let range = fact.map_or_else(|| terms.range(term), |fact| &fact.range);
        let end = |end: &Option<Int>, farthest: i64| match end {
            Some(end) => end.to_i64().or((end.is_negative() == (farthest < 0)).then_some(farthest)),
            None => Some(farthest),
        };
        let hole = fact.and_then(|fact| fact.hole.as_ref()?.to_i64());
        Some(Bounds { low: end(&range.low, i64::MIN)?, high: end(&range.high, i64::MAX)?, hole })
    }

    /// How far `value` must move to enter the range.
    #[inline]
    pub fn shortfall(&self, value: i64) -> Option<i64> {
        value.max(self.low).min(self.high).checked_sub(value)
    }

    /// Whether it leaves one value. An extreme may stand for an end that is no word.
    pub fn is_point(&self) -> bool {
        self.low == self.high && self.low != i64::MIN && self.high != i64::MAX
    }
}

impl Graph {
    /// Forgets what was read from any other path.
    pub fn turn_to(&mut self, path: &Path) {
        if core::mem::replace(&mut self.version, path.version()) != self.version {
            self.inputs.clear();
            self.edges.clear();
        }
    }

    /// `None` if the symbol's value is no word.
    pub fn position(&mut self, symbol: TermId, path: &Path, terms: &Terms) -> Option<usize> {
        if self.positions.len() <= symbol.index() {
            self.positions.resize(symbol.index() + 1, 0);
        }
        let position = &mut self.positions[symbol.index()];
        if self.inputs.get(*position as usize).is_none_or(|input| input.symbol != symbol) {
            let given = path.model.get(symbol, terms).to_i64()?;
            *position = self.inputs.len() as u32;
            self.inputs.push(Input { symbol, given, value: given, facts: None });
        }
        Some(*position as usize)
    }

    #[inline]
    pub fn facts(&mut self, input: usize, path: &Path, terms: &mut Terms) -> Option<Facts> {
        if self.inputs[input].facts.is_none() {
            self.inputs[input].facts = self.read(self.inputs[input].symbol, path, terms);
        }
        self.inputs[input].facts.clone()
    }

    fn read(&mut self, symbol: TermId, path: &Path, terms: &mut Terms) -> Option<Facts> {
        let (bounds, first) = (Bounds::of(symbol, path, terms)?, self.edges.len());
        let mut are_all = true;
        path.for_each_link(symbol, terms, |term, terms| {
            terms.effort += 12;
            are_all &= self.add_edge(symbol, term, path, terms).is_some();
        });
        Some(Facts { bounds, edges: first..self.edges.len(), are_all })
    }

    fn add_edge(&mut self, own: TermId, term: TermId, path: &Path, terms: &Terms) -> Option<()> {
        let [a, b] = terms.as_difference(term)?;
        let (other, sign) = if a == own { (b, 1) } else { (a, -1) };
        let other = self.position(other, path, terms)?;
        self.edges.push(Edge { other, sign, bounds: Bounds::of(term, path, terms)? });
        Some(())
    }

    /// The value that the edge's term has in the present push.
    #[inline]
    pub fn gap(&self, own: usize, edge: &Edge) -> Option<i64> {
        self.inputs[own].value.checked_sub(self.inputs[edge.other].value)?.checked_mul(edge.sign)
    }

    pub fn bytes(&self) -> usize {
        self.positions.capacity() * size_of::<u32>()
            + self.inputs.capacity() * size_of::<Input>()
            + self.edges.capacity() * size_of::<Edge>()
    }
}
