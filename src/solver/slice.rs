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
    pub walk: u64,
}

impl Slice {
    pub fn gather(&mut self, path: &Path, goals: impl Iterator<Item = TermId>, terms: &mut Terms) {
        self.walk = terms.begin_walk();
        self.order.clear();
        goals.for_each(|goal| terms.walk(self.walk, goal, &mut self.order));
        path.connect(self.walk, &mut self.order, terms);
    }

    pub fn bytes(&self) -> usize {
        self.order.capacity() * size_of::<TermId>()
    }
}
