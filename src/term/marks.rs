//! A collection of terms that is under way.

use alloc::vec::Vec;

use super::{Literal, TermId, Value};

/// The terms that something still refers to.
pub(crate) struct Marks {
    pub(super) is_live: Vec<bool>,
    /// Live terms whose children are yet to be marked.
    pub(super) pending: Vec<TermId>,
    /// The references from outside the terms.
    pub(super) roots: usize,
    /// The terms below this id are yet to be freed or kept.
    pub(super) unswept: usize,
    /// What the collection has cost so far, in references.
    pub work: usize,
}

impl Marks {
    pub(super) fn new(is_live: Vec<bool>) -> Marks {
        Marks { unswept: is_live.len(), is_live, pending: Vec::new(), roots: 0, work: 0 }
    }

    pub(super) fn child(&mut self, term: TermId) {
        self.work += 1;
        if !core::mem::replace(&mut self.is_live[term.index()], true) {
            self.pending.push(term);
        }
    }

    pub fn term(&mut self, term: TermId) {
        self.roots += 1;
        self.child(term);
    }

    pub fn value(&mut self, value: &Value) {
        self.term(value.term);
    }

    pub fn literal(&mut self, literal: &Literal) {
        self.term(literal.term);
    }
}
