//! The objects of a concrete run, and the rules for reaching them.

use alloc::collections::{BTreeMap, VecDeque};
use alloc::{format, string::String, vec::Vec};

use super::object::{Background, Byte, Death, Object, PAGE_BYTES, Pages, Storage};
use super::{Tagged, Witness};
use crate::collections::HashMap;
use crate::int::{Int, IntType};
use crate::tree::{Allocation, BugKind, Cursor, GlobalKind, Image, Origin, Region, Span};

/// So many objects are remembered after their end, to say what a stale pointer pointed to.
const REMEMBERED: usize = 1 << 14;

/// Why memory refuses an operation.
pub(super) enum Refusal {
    /// A bug, in words, with the object that it concerns.
    Bug(BugKind, String, Origin),
    /// The object is not modelled.
    External(Origin),
    OutOfAddresses,
}

pub(super) type Granted<T> = Result<T, Refusal>;

/// A place in an object at which an access was allowed.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub origin: Origin,
    pub offset: u64,
}

pub(super) struct Memory {
    objects: HashMap<Origin, Object>,
    /// Oldest first.
    ended: VecDeque<Origin>,
    /// The objects on the stack, each with the cursor before it.
    stack: Vec<(Origin, Cursor)>,
    stack_cursor: Cursor,
    heap_cursor: Cursor,
    /// The next number for an object, or for other uninitialised memory.
    serial: u32,
    uninitialised: BTreeMap<(u32, u64), Int>,
    pages: usize,
}

/// As "reads 1 byte" or "writes 4 bytes".
pub(super) fn access_in_words(writes: bool, length: u64) -> String {
    let verb = if writes { "writes" } else { "reads" };
    format!("{verb} {length} byte{}", if length == 1 { "" } else { "s" })
}

fn unwritten<'a>(
    background: Background,
    image: &'a Image,
    uninitialised: &'a BTreeMap<(u32, u64), Int>,
) -> impl Fn(u64) -> Byte + 'a {
    move |offset| match background {
        Background::Filled(value) => Byte { value, origin: Origin::NONE },
        Background::Uninitialised(serial) => Byte {
            value: uninitialised.get(&(serial, offset)).map_or(0, |value| value.low_word() as u8),
            origin: Origin::NONE,
        },
        Background::Image(position) => {
            let global = &image.globals[position];
            let stretches = &global.bytes[..global.bytes.partition_point(|each| each.0 <= offset)];
            let value = stretches
                .last()
                .and_then(|(start, bytes)| bytes.get(usize::try_from(offset - start).ok()?));
            let pointer =
                global.pointers.get(global.pointers.partition_point(|each| each.0.end <= offset));
            let pointer = pointer.filter(|pointer| pointer.0.contains(&offset));
            Byte {
                value: value.copied().unwrap_or(0),
                origin: pointer.map_or(Origin::NONE, |each| each.1),
            }
        }
    }
}

impl Memory {
    pub fn new(image: &Image, witness: &Witness) -> Memory {
        let globals = image.globals.iter().enumerate().map(|(position, global)| {
            let object = Object {
                addresses: global.addresses(),
                size: global.size,
                storage: Storage::Global(global.kind),
                name: global.name,
                birth: global.span,
                death: None,
                background: Background::Image(position),
                pages: Pages::default(),
            };
            (Origin::of_global(position), object)
        });
        let [_, stack_cursor, heap_cursor] = image.cursors();
        let uninitialised = witness.uninitialised();
        Memory {
            objects: globals.collect(),
            ended: VecDeque::new(),
            stack: Vec::new(),
            stack_cursor,
            heap_cursor,
            serial: Origin::of_global(image.globals.len()).0,
            uninitialised: uninitialised
                .map(|(serial, at, value)| ((serial, at), value.clone()))
                .collect(),
            pages: 0,
        }
    }

    pub fn bytes(&self) -> usize {
        self.objects.capacity() * size_of::<(Origin, Object)>() + self.pages * PAGE_BYTES
    }

    pub fn object(&self, origin: Origin) -> Option<&Object> {
        self.objects.get(&origin)
    }

    fn next_serial(&mut self) -> Granted<u32> {
        self.serial = self.serial.checked_add(1).ok_or(Refusal::OutOfAddresses)?;
        Ok(self.serial - 1)
    }

    pub fn arbitrary(&mut self, int_type: IntType) -> Granted<Int> {
        let serial = self.next_serial()?;
        Ok(self.uninitialised.get(&(serial, 0)).map_or(Int::ZERO, |value| int_type.wrap(value)))
    }

    pub fn allocate(
        &mut self,
        image: &Image,
        allocation: Allocation,
        size: u64,
        birth: Span,
    ) -> Granted<Tagged> {
        let origin = Origin(self.next_serial()?);
        let slot = if allocation.is_fixed {
            size
        } else {
            image.slot(|slot| Granted::Ok(size <= slot))?
        };
        let cursor = match allocation.region {
            Region::Stack => {
                self.stack.push((origin, self.stack_cursor.clone()));
                &mut self.stack_cursor
            }
            Region::Heap | Region::Lent => &mut self.heap_cursor,
        };
        let addresses = cursor.take(slot, allocation.alignment).ok_or(Refusal::OutOfAddresses)?;
        let pointer = Tagged { number: addresses.start.into(), origin };
        let object = Object {
            addresses,
            size,
            storage: Storage::Made(allocation.region),
            name: allocation.name,
            birth,
            death: None,
            background: Background::Uninitialised(origin.0),
            pages: Pages::default(),
        };
        self.objects.insert(origin, object);
        Ok(pointer)
    }

    /// The object that a pointer means, if it is still known, and the pointer's offset in it.
    pub fn locate(&self, image: &Image, pointer: &Tagged) -> (Origin, Option<(&Object, i64)>) {
        let mut origin = pointer.origin;
        if origin == Origin::BY_ADDRESS {
            let address = image.pointer_type(false).wrap(&pointer.number).low_word() as i64;
            let exists =
                |object: &Object| object.death.is_none_or(|(how, _)| how == Death::OutOfScope);
            let mut objects = self.objects.iter();
            let found =
                objects.find(|(_, object)| exists(object) && object.addresses.contains(&address));
            origin = found.map_or(Origin::NONE, |(origin, _)| *origin);
        }
        let offset = |object: &Object| {
            let distance =
                pointer.number.low_word().wrapping_sub(object.addresses.start as u64) as i64;
            if image.is_wide { distance } else { (distance as i32).into() }
        };
        (origin, self.object(origin).map(|object| (object, offset(object))))
    }

    /// Checks an access of at least one byte.
    pub fn access(
        &self,
        image: &Image,
        pointer: &Tagged,
        length: u64,
        writes: bool,
    ) -> Granted<Place> {
        let (origin, found) = self.locate(image, pointer);
        let bug = |kind, rest: String| {
            Err(Refusal::Bug(kind, format!("{} {rest}", access_in_words(writes, length)), origin))
        };
        let Some((object, offset)) = found else {
            return match origin {
                Origin::NONE => bug(BugKind::NullDereference, stray(image, pointer)),
                _ => bug(BugKind::UseAfterFree, "of an object whose life has ended".into()),
            };
        };
        let place = || format!("at offset {offset} of {}", image[object.name]);
        if let Some((death, _)) = object.death {
            let when = match death {
                Death::Freed => "after it was freed",
                Death::OutOfScope => "after the end of its scope",
                Death::Returned => "after the end of its call or scope",
            };
            return bug(BugKind::UseAfterFree, format!("{}, {when}", place()));
        }
        let is_inside =
            |offset: &u64| offset.checked_add(length).is_some_and(|end| end <= object.size);
        match (object.storage, u64::try_from(offset).ok().filter(is_inside)) {
            (Storage::Global(GlobalKind::External | GlobalKind::Function { .. }), _) => {
                Err(Refusal::External(origin))
            }
            (_, None) => {
                bug(BugKind::OutOfBounds, format!("{}, which has {}", place(), object.size))
            }
            (Storage::Global(GlobalKind::Constant), _) if writes => {
                bug(BugKind::WriteToConstant, format!("{}, which is constant", place()))
            }
            (_, Some(offset)) => Ok(Place { origin, offset }),
        }
    }

    pub fn read(&self, image: &Image, place: Place, bytes: &mut [Byte]) {
        if let Some(object) = self.object(place.origin) {
            let unwritten = unwritten(object.background, image, &self.uninitialised);
            object.pages.read(place.offset, bytes, unwritten);
        }
    }

    pub fn write(&mut self, image: &Image, place: Place, bytes: &[Byte]) {
        if let Some(object) = self.objects.get_mut(&place.origin) {
            self.pages -= object.pages.len();
            let unwritten = unwritten(object.background, image, &self.uninitialised);
            object.pages.write(place.offset, bytes, unwritten);
            self.pages += object.pages.len();
        }
    }

    /// Forgets all that was written to an object.
    pub fn reset(&mut self, origin: Origin, background: Background, death: Option<(Death, Span)>) {
        if let Some(object) = self.objects.get_mut(&origin) {
            self.pages -= core::mem::take(&mut object.pages).len();
            object.background = background;
            object.death = death;
        }
    }

    /// The block on the heap whose start `pointer` points to, and its size.
    pub fn block(&self, image: &Image, pointer: &Tagged) -> Granted<(Origin, u64)> {
        let (origin, found) = self.locate(image, pointer);
        let what = match found {
            None if origin == Origin::NONE => "a pointer that came from no object".into(),
            None => "an object whose life has ended".into(),
            Some((object, offset)) => match (object.storage, &image[object.name]) {
                (Storage::Global(GlobalKind::External), _) => {
                    return Err(Refusal::External(origin));
                }
                (Storage::Made(Region::Heap), name) if object.death.is_some() => {
                    format!("{name} a second time")
                }
                (Storage::Made(Region::Heap), _) if offset == 0 => {
                    return Ok((origin, object.size));
                }
                (Storage::Made(Region::Heap), name) => {
                    format!("a pointer to offset {offset} of {name}")
                }
                (_, name) => format!("{name}, which did not come from `malloc`"),
            },
        };
        Err(Refusal::Bug(BugKind::InvalidFree, format!("frees {what}"), origin))
    }

    pub fn end(&mut self, origin: Origin, death: Death, at: Span) {
        self.reset(origin, Background::Filled(0), Some((death, at)));
        self.ended.push_back(origin);
        if self.ended.len() > REMEMBERED {
            self.ended.pop_front().map(|oldest| self.objects.remove(&oldest));
        }
    }

    pub fn stack_mark(&self) -> u32 {
        self.stack.last().map_or(0, |(origin, _)| origin.0)
    }

    pub fn release(&mut self, mark: u32, at: Span) {
        while let Some((origin, cursor)) = self.stack.pop_if(|(origin, _)| origin.0 > mark) {
            self.stack_cursor = cursor;
            self.end(origin, Death::Returned, at);
        }
    }

    /// Starts the scope of an object on the stack, or ends it at a place.
    pub fn set_scope(&mut self, origin: Origin, end: Option<Span>) -> Granted<()> {
        let background = match end {
            None => Background::Uninitialised(self.next_serial()?),
            Some(_) => Background::Filled(0),
        };
        if self.stack.binary_search_by_key(&origin, |entry| entry.0).is_ok() {
            self.reset(origin, background, end.map(|at| (Death::OutOfScope, at)));
        }
        Ok(())
    }
}

/// Says where a pointer that came from no object points.
pub(super) fn stray(image: &Image, pointer: &Tagged) -> String {
    let address = image.pointer_type(false).wrap(&pointer.number).low_word();
    match address {
        0 => "through a null pointer".into(),
        1..0x10000 => format!("at offset {address} of a null pointer"),
        _ => format!("at address {address:#x}, through a pointer that came from no object"),
    }
}
