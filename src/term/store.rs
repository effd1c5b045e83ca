//! The terms of one search: interned, and collected when no state refers to them.
//!
//! Terms are plain ids, so states copy and drop them for free, and no depth of nesting can make a
//! drop recurse. Collection is due after a count of new terms, never at a number of bytes or at the
//! memory limit, so that ids and hence the stream are the same on every platform.

use alloc::{boxed::Box, vec, vec::Vec};

use hashbrown::HashTable;

use super::{Built, Excess, Marks, Node, Signature, Symbol, TermId, Value};
use crate::collections::hash_of;
use crate::int::{Int, Interval};

/// The weight of new terms below which collecting is not worth its fixed cost.
const LEAST_GARBAGE: usize = 512;
/// The weight of an entry without its node's children, in the unit of [`Node::size`].
const ENTRY_WEIGHT: usize = 5;
/// What the allocator adds to the block that a node owns.
const ALLOCATOR_OVERHEAD: usize = 16;
/// Ids below this are constants that are never collected.
const RESERVED: usize = 2;

#[derive(Clone, Copy)]
pub(crate) struct TermLimits {
    pub integer_bits: u64,
    pub depth: u64,
}

pub(super) struct Entry {
    pub node: Node,
    /// Holds the term's value for all inputs.
    pub range: Interval,
    /// 0 for a symbol or a constant.
    pub depth: u32,
    signature: Signature,
    /// The latest walk that came here, and the term's number in it.
    visit: (u64, u32),
    /// The value in the model with this stamp.
    pub cached: (u64, Option<Int>),
}

pub(crate) struct Terms {
    pub(super) entries: Vec<Entry>,
    /// Each term with its hash, so that growing the table need not read the nodes.
    table: HashTable<(TermId, u32)>,
    free: Vec<TermId>,
    pub limits: TermLimits,
    /// The total weight of the entries, and the weight at which to collect next.
    weight: usize,
    next_collection: usize,
    /// The heap words of the cached values.
    pub(super) cached_words: usize,
    /// The latest stamp of a model or a walk.
    clock: u64,
    /// The work done since the engine last asked, in steps.
    pub effort: usize,
    /// Recent pairs of terms, each with their difference as a term and its factor. Programs compare
    /// the same terms over and over, at different offsets.
    pub(super) differences: Vec<([TermId; 2], TermId, i32)>,
    pub(super) spare_parts: Vec<(TermId, Int)>,
    pub(super) spare_stack: Vec<(TermId, bool)>,
}

/// A table wants all 64 bits of a hash to vary.
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Entry {
    fn new(node: Node, range: Interval, depth: u32) -> Entry {
        Entry { node, range, depth, signature: Signature::NONE, visit: (0, 0), cached: (0, None) }
    }

    fn zero() -> Entry {
        let node = Node::Linear { parts: Box::new([]), constant: Int::ZERO };
        Entry::new(node, Interval::point(Int::ZERO), 0)
    }

    fn weight(&self) -> usize {
        let ends = [&self.range.low, &self.range.high].into_iter().flatten();
        ENTRY_WEIGHT + self.node.size() + ends.map(Int::heap_words).sum::<usize>()
    }
}

impl Terms {
    pub fn new(limits: TermLimits) -> Terms {
        Terms {
            entries: vec![Entry::zero(), Entry::zero()],
            table: HashTable::new(),
            free: Vec::new(),
            limits,
            weight: 0,
            next_collection: LEAST_GARBAGE,
            cached_words: 0,
            clock: 1,
            effort: 0,
            differences: Vec::new(),
            spare_parts: Vec::new(),
            spare_stack: Vec::new(),
        }
    }

    #[inline]
    pub fn node(&self, term: TermId) -> &Node {
        &self.entries[term.index()].node
    }

    /// A range that holds the term's value whatever the inputs are.
    #[inline]
    pub fn range(&self, term: TermId) -> &Interval {
        &self.entries[term.index()].range
    }

    #[inline]
    pub(super) fn signature(&self, term: TermId) -> Signature {
        self.entries[term.index()].signature
    }

    pub fn depth(&self, term: TermId) -> u32 {
        self.entries[term.index()].depth
    }

    pub fn range_of(&self, value: Value) -> Interval {
        self.range(value.term).offset(&value.offset.into())
    }

    #[inline]
    pub fn is_symbol(&self, term: TermId) -> bool {
        matches!(self.node(term), Node::Symbol(_))
    }

    /// The parts of a linear form over symbols alone.
    #[inline]
    pub fn as_flat_sum(&self, term: TermId) -> Option<&[(TermId, Int)]> {
        match &self.entries[term.index()] {
            Entry { node: Node::Linear { parts, constant }, depth: 1, .. }
                if constant.is_zero() =>
            {
                Some(parts)
            }
            _ => None,
        }
    }

    /// The `a` and `b` of a term that is `a - b`, if both are symbols.
    #[inline]
    pub fn as_difference(&self, term: TermId) -> Option<[TermId; 2]> {
        match self.as_flat_sum(term)? {
            [(a, one), (b, minus_one)] if one.is_one() && *minus_one == Int::MINUS_ONE => {
                Some([*a, *b])
            }
            _ => None,
        }
    }

    /// The term for `symbol`, whose values lie in `range`.
    pub fn symbol(&mut self, symbol: Symbol, range: &Interval) -> Value {
        let node = Node::Symbol(symbol);
        Value::of(
            self.find(&node).unwrap_or_else(|| self.insert(Entry::new(node, range.clone(), 0))),
        )
    }

    /// The term for a reading of forgotten contents. Proofs collect no terms, so `offset` stays.
    #[cfg(feature = "invariants")]
    pub fn forgotten(&mut self, contents: super::Forgotten, offset: Value) -> Value {
        let range = contents.int_type.map_or(Interval::ALL, crate::int::IntType::range);
        self.symbol(Symbol::Forgotten(contents, offset), &range)
    }

    /// The number of ids in use.
    #[cfg(feature = "invariants")]
    pub fn ids(&self) -> u32 {
        self.entries.len() as u32
    }

    pub fn find(&self, node: &Node) -> Option<TermId> {
        let hash = hash_of(node) as u32;
        self.table
            .find(spread(hash), |(term, own)| *own == hash && self.node(*term) == node)
            .map(|found| found.0)
    }

    pub(super) fn intern(&mut self, node: Node) -> Built<TermId> {
        self.effort += 8 + 2 * node.size();
        if let Some(term) = self.find(&node) {
            return Ok(term);
        }
        let mut depth = 0;
        node.for_each_child(|child| depth = depth.max(self.entries[child.index()].depth + 1));
        if u64::from(depth) > self.limits.depth {
            return Err(Excess::TermDepth);
        }
        self.effort += 16 + 4 * node.size();
        let mut range = node.range(|child| self.range(child));
        let zeros = self.low_zeros(&node);
        range.high = range.high.map(|high| high.shift_right(zeros).shift_left(zeros));
        Ok(self.insert(Entry::new(node, range, depth)))
    }

    fn insert(&mut self, mut entry: Entry) -> TermId {
        let hash = hash_of(&entry.node) as u32;
        self.weight += entry.weight();
        let term = self.free.pop().unwrap_or(TermId(self.entries.len() as u32));
        if matches!(entry.node, Node::Symbol(_)) {
            entry.signature = Signature::of_symbol(term);
        }
        entry
            .node
            .for_each_child(|child| entry.signature = entry.signature.union(self.signature(child)));
        match self.entries.get_mut(term.index()) {
            Some(place) => *place = entry,
            None => {
                // Doubling a large table would overshoot the limit on memory by too much.
                if self.entries.len() == self.entries.capacity() && self.entries.len() > 1 << 14 {
                    self.entries.reserve_exact(self.entries.len() / 8);
                }
                self.entries.push(entry);
            }
        }
        self.table.insert_unique(spread(hash), (term, hash), |other| spread(other.1));
        term
    }

    /// A number that no model or walk has had.
    pub(super) fn fresh_stamp(&mut self) -> u64 {
        self.clock += 1;
        self.clock
    }

    /// Starts a walk, in which [`Self::walk`] gives each term at most once.
    pub fn begin_walk(&mut self) -> u64 {
        let walk = self.fresh_stamp();
        self.entries[TermId::ZERO.index()].visit = (walk, 0);
        walk
    }

    /// Appends the terms within `root` that are new to the walk, children first.
    #[inline]
    pub fn walk(&mut self, walk: u64, root: TermId, order: &mut Vec<TermId>) {
        if self.entries[root.index()].visit.0 != walk {
            self.walk_new(walk, root, order);
        }
    }

    fn walk_new(&mut self, walk: u64, root: TermId, order: &mut Vec<TermId>) {
        let is_known = |part: &(TermId, Int)| self.entries[part.0.index()].visit.0 == walk;
        if self.as_flat_sum(root).is_some_and(|parts| parts.iter().all(is_known)) {
            order.push(root);
            self.entries[root.index()].visit = (walk, order.len() as u32);
            return;
        }
        let mut stack = core::mem::take(&mut self.spare_stack);
        stack.push((root, false));
        while let Some((term, children_done)) = stack.pop() {
            let entry = &self.entries[term.index()];
            if entry.visit.0 == walk {
                continue;
            }
            if !children_done {
                let before = stack.len();
                stack.push((term, true));
                entry.node.for_each_child(|child| {
                    if self.entries[child.index()].visit.0 != walk {
                        stack.push((child, false));
                    }
                });
                stack[before + 1..].reverse();
                self.effort += 2 + stack.len() - before;
                continue;
            }
            order.push(term);
            self.entries[term.index()].visit = (walk, order.len() as u32);
        }
        self.spare_stack = stack;
    }

    #[inline]
    pub(super) fn is_in_walk(&self, term: TermId, walk: u64) -> bool {
        self.entries[term.index()].visit.0 == walk
    }

    /// A term's position in the order of the latest walk to reach it, from 1. Zero has position 0.
    #[inline]
    pub fn position_in_walk(&self, term: TermId) -> usize {
        self.entries[term.index()].visit.1 as usize
    }

    /// The terms, with those that wait to be collected.
    #[cfg(feature = "merging")]
    pub fn count(&self) -> usize {
        self.table.len()
    }

    pub fn bytes(&self) -> usize {
        let owned = self.weight.saturating_sub(ENTRY_WEIGHT * self.table.len());
        self.entries.capacity() * size_of::<Entry>()
            + self.table.capacity() * 11
            + self.free.capacity() * size_of::<TermId>()
            + self.table.len() * ALLOCATOR_OVERHEAD
            + owned * size_of::<(TermId, Int)>()
            + self.cached_words * 8
    }

    pub fn collection_is_due(&self) -> bool {
        self.weight >= self.next_collection
    }

    /// Starts a collection. No term may be made until [`Self::sweep`] has ended it.
    pub fn start_collection(&self) -> Marks {
        let mut is_live = vec![false; self.entries.len()];
        is_live[..RESERVED].fill(true);
        self.free.iter().for_each(|term| is_live[term.index()] = true);
        Marks::new(is_live)
    }

    /// Once all roots are marked, frees the terms that they do not reach. It works until `marks` has
    /// done so much in all, and says whether it is finished.
    pub fn sweep(&mut self, marks: &mut Marks, work: usize) -> bool {
        while let Some(term) = marks.pending.pop_if(|_| marks.work < work) {
            self.node(term).for_each_child(|child| marks.child(child));
            if let Node::Symbol(Symbol::ElementAt { index, .. }) = self.node(term) {
                marks.child(index.term);
            }
        }
        while let Some(index) = marks.unswept.checked_sub(1).filter(|_| marks.work < work) {
            marks.unswept = index;
            marks.work += 1;
            if !marks.is_live[index] {
                marks.work += 4;
                self.remove(TermId(index as u32));
            }
        }
        if marks.unswept == 0 {
            self.differences = Vec::new();
            self.next_collection =
                self.weight + LEAST_GARBAGE.max(self.weight + marks.roots + self.entries.len());
        }
        marks.unswept == 0
    }

    fn remove(&mut self, term: TermId) {
        let entry = core::mem::replace(&mut self.entries[term.index()], Entry::zero());
        if let Ok(found) =
            self.table.find_entry(spread(hash_of(&entry.node) as u32), |each| each.0 == term)
        {
            found.remove();
        }
        self.weight -= entry.weight();
        self.cached_words -= entry.cached.1.as_ref().map_or(0, Int::heap_words);
        self.free.push(term);
    }

    /// A whole collection at once.
    #[cfg(test)]
    pub fn collect(
        &mut self,
        mark_roots: impl FnOnce(&mut Marks, &mut crate::collections::HashSet<usize>),
    ) {
        let mut marks = self.start_collection();
        mark_roots(&mut marks, &mut Default::default());
        self.sweep(&mut marks, usize::MAX);
    }
}
