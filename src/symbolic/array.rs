//! Symbolic arrays: sparse, shared between forks, and never fixing an index to one value.
//!
//! A write at a known index goes into a map. A write at a symbolic index may hit any cell, so it
//! seals that map into a layer. A read selects among the writes that its index may meet.

use alloc::vec::Vec;

use super::Limit;
use crate::collections::{HashSet, Meter, SharedList, SharedMap};
use crate::int::{Int, Interval, Operator};
use crate::term::{Marks, Path, Symbol, Terms, Value};
use crate::tree::Tree;

type Cells = SharedMap<i64, Value>;

#[derive(Clone)]
struct Layer {
    index: Value,
    value: Value,
    /// The writes at known indices between the layer below and this write.
    earlier: Cells,
}

#[derive(Clone)]
pub(crate) struct Array {
    pub length: Value,
    /// The input whose elements lie under all writes. Otherwise zeros do.
    input: Option<u32>,
    /// The writes since the newest layer.
    cells: Cells,
    layers: SharedList<Layer>,
    /// The entries in all maps and layers.
    pub(super) size: u64,
}

/// Some writes that a read may meet: the index that they are keyed by, its range, and the cases.
type Writes = (Value, Interval, Vec<(i64, Value)>);

impl Array {
    pub(super) fn new(length: Value, input: Option<u32>) -> Array {
        Array { length, input, cells: Cells::EMPTY, layers: SharedList::EMPTY, size: 0 }
    }

    pub fn is_written(&self) -> bool {
        self.size > 0
    }

    pub(super) fn write(&mut self, index: Value, value: Value, meter: &Meter) {
        match index.as_word() {
            Some(index) => {
                self.size += u64::from(self.cells.get(index).is_none());
                self.cells.insert(index, value, meter);
            }
            None => {
                self.size += 1;
                self.layers.push(
                    Layer { index, value, earlier: core::mem::take(&mut self.cells) },
                    0,
                    meter,
                );
            }
        }
    }

    /// Reads at an index that the path keeps within the array.
    pub fn read(
        &self,
        index: Value,
        path: &Path,
        tree: &Tree,
        terms: &mut Terms,
        max_cells: u64,
    ) -> Result<Value, Limit> {
        if let Some(value) = index.as_word().and_then(|index| self.cells.get(index)) {
            return Ok(*value);
        }
        let last = path.range(self.length, terms).high.map(|length| length.predecessor());
        let range =
            path.range(index, terms).intersect(&Interval { low: Some(Int::ZERO), high: last });
        if range.is_empty() {
            return Ok(Value::ZERO);
        }
        let mut writes = self.writes_met(index, &range, path, terms)?;
        let mut value = Value::ZERO;
        if let (Some(input), Some((low, high))) = (self.input, range.ends())
            && !writes.last().is_some_and(hides_all_below)
        {
            if high - low >= max_cells.into() {
                return Err(Limit::ArraySize);
            }
            let (elements, indices) =
                (tree.inputs[input as usize].range(), low.low_word()..=high.low_word());
            let cell = |at: u64| {
                (at as i64, terms.symbol(Symbol::Element { input, index: at as u32 }, &elements))
            };
            writes.push((index, range.clone(), indices.map(cell).collect()));
        }
        for (key, range, cases) in writes.iter().rev() {
            terms.effort += 16 + 8 * cases.len();
            value = terms.select(*key, range, cases, value)?;
        }
        Ok(value)
    }

    /// Newest first, down to the first that the read is sure to meet.
    fn writes_met(
        &self,
        index: Value,
        range: &Interval,
        path: &Path,
        terms: &mut Terms,
    ) -> Result<Vec<Writes>, Limit> {
        let word = |end: &Option<Int>| end.as_ref().and_then(Int::to_i64).unwrap_or(i64::MAX);
        let (mut writes, mut cells, mut layers) = (Vec::new(), &self.cells, self.layers.iter());
        let mut meet = |more: Writes| {
            let is_last = hides_all_below(&more);
            writes.extend((!more.2.is_empty()).then_some(more));
            is_last
        };
        loop {
            let mut cases = Vec::new();
            cells.for_range(word(&range.low), word(&range.high), |key, value| {
                cases.push((key, *value))
            });
            cases.retain(|case| range.contains(&case.0.into()));
            let (false, Some(layer)) = (meet((index, range.clone(), cases)), layers.next()) else {
                break;
            };
            let distance = terms.apply(Operator::Subtract, index, layer.index)?;
            let distances = path.range(distance, terms);
            if distances.contains(&Int::ZERO)
                && meet((distance, distances, [(0, layer.value)].into()))
            {
                break;
            }
            cells = &layer.earlier;
        }
        Ok(writes)
    }

    pub(super) fn mark(&self, marks: &mut Marks, seen: &mut HashSet<usize>) {
        let Array { length, cells, layers, input: _, size: _ } = self;
        marks.value(length);
        cells.for_unseen(seen, |_, value, _| marks.value(value));
        for Layer { index, value, earlier } in layers.unseen(seen) {
            marks.value(index);
            marks.value(value);
            earlier.for_unseen(seen, |_, value, _| marks.value(value));
        }
    }
}

/// Whether there is a case for each value of the index.
fn hides_all_below((_, range, cases): &Writes) -> bool {
    range.width().is_some_and(|width| width < cases.len().into())
}
