//! The part of a path that bears on a question: the facts connected to it through shared inputs.
//!
//! The model already satisfies the other facts, and an answer leaves their inputs alone.

use alloc::vec::Vec;

use crate::term::{Path, TermId, Terms};

#[derive(Default)]
pub(crate) struct Slice {
    /// Every term of the goals and the connected facts, children first, in the order of the latest
    /// walk. Whatever fact the path has on one of them belongs to the slice.
    pub order: Vec<TermId>,
}

impl Slice {
    pub fn gather(&mut self, path: &Path, goals: impl Iterator<Item = TermId>, terms: &mut Terms) {
        let (walk, order) = (terms.begin_walk(), &mut self.order);
        order.clear();
        goals.for_each(|goal| terms.walk(walk, goal, order));
        let mut next = 0;
        while let Some(&term) = order.get(next) {
            next += 1;
            // An input that is pinned to its present value cannot change, so it connects nothing.
            let is_pinned = || {
                path.bounds(term, terms)
                    .as_point()
                    .is_some_and(|only| *only == path.model.get(term, terms))
            };
            if terms.is_symbol(term) && !is_pinned() {
                path.for_each_link(term, terms, |linked, terms| terms.walk(walk, linked, order));
            }
        }
    }

    pub fn bytes(&self) -> usize {
        self.order.capacity() * size_of::<TermId>()
    }
}
