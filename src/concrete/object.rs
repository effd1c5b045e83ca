//! One object of a concrete run: its bytes, each with an origin, and its history.

use alloc::{boxed::Box, collections::BTreeMap};
use core::ops::Range;

use crate::tree::{GlobalKind, NameId, Origin, Region, Span};

const PAGE: usize = 32;
/// What a page costs, with its place in the map.
pub(super) const PAGE_BYTES: usize = size_of::<[Byte; PAGE]>() + 48;

#[derive(Clone, Copy, Default)]
pub(super) struct Byte {
    pub value: u8,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Storage {
    Global(GlobalKind),
    Made(Region),
}

/// How an object ceased to be.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Death {
    Freed,
    OutOfScope,
    Returned,
}

/// What an object holds where it was not written.
#[derive(Clone, Copy)]
pub(super) enum Background {
    Filled(u8),
    /// The global with this position, as the program's image has it.
    Image(usize),
    /// What the witness says of the uninitialised memory with this number.
    Uninitialised(u32),
}

pub(super) struct Object {
    pub addresses: Range<i64>,
    pub size: u64,
    pub storage: Storage,
    pub name: NameId,
    pub birth: Span,
    pub death: Option<(Death, Span)>,
    pub background: Background,
    pub pages: Pages,
}

/// Only the pages that were written take memory, so an object may have any size.
#[derive(Default)]
pub(super) struct Pages(BTreeMap<u64, Box<[Byte; PAGE]>>);

/// Cuts `length` bytes from `offset` at the ends of pages. Each part has its page's number, its
/// place in the page, and its place among the bytes.
fn parts(offset: u64, length: usize) -> impl Iterator<Item = (u64, Range<usize>, Range<usize>)> {
    let mut done = 0;
    core::iter::from_fn(move || {
        let at = offset + done as u64;
        let start = (at % PAGE as u64) as usize;
        let count = (PAGE - start).min(length - done);
        done += count;
        (count > 0).then(|| (at / PAGE as u64, start..start + count, done - count..done))
    })
}

impl Pages {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn read(&self, offset: u64, bytes: &mut [Byte], unwritten: impl Fn(u64) -> Byte) {
        for (number, in_page, among_bytes) in parts(offset, bytes.len()) {
            match self.0.get(&number) {
                Some(page) => bytes[among_bytes].copy_from_slice(&page[in_page]),
                None => among_bytes.for_each(|at| bytes[at] = unwritten(offset + at as u64)),
            }
        }
    }

    pub fn write(&mut self, offset: u64, bytes: &[Byte], unwritten: impl Fn(u64) -> Byte) {
        for (number, in_page, among_bytes) in parts(offset, bytes.len()) {
            let fresh =
                || Box::new(core::array::from_fn(|at| unwritten(number * PAGE as u64 + at as u64)));
            self.0.entry(number).or_insert_with(fresh)[in_page]
                .copy_from_slice(&bytes[among_bytes]);
        }
    }
}
