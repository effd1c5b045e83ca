//! The header's rules for arguments, outputs, text and panics, each written once.
//!
//! A `give` function checks its outputs, then runs its closure under [`guard`], and writes the
//! result only on success. So most C functions are one call of one of them.

use alloc::boxed::Box;
use core::ffi::{CStr, c_char};
use core::fmt::{self, Display, Write};
use core::{ptr, slice};

use super::status::*;
use crate::{Int, Location};

/// A value, or one of the `WISE_ERROR_*` statuses.
pub type Outcome<T = ()> = Result<T, wise_status>;

/// Turns a panic into an error. Without `std` nothing unwinds: the panic handler ends the program.
pub fn catch<T>(body: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    #[cfg(feature = "std")]
    return std::panic::catch_unwind(core::panic::AssertUnwindSafe(body))
        .unwrap_or(Err(WISE_ERROR_INTERNAL));
    #[cfg(not(feature = "std"))]
    body()
}

/// Runs the body of a function that returns a status.
pub fn guard(body: impl FnOnce() -> Outcome) -> wise_status {
    catch(body).err().unwrap_or(WISE_OK)
}

/// A handle that must not be null.
pub fn required<T>(handle: Option<T>) -> Outcome<T> {
    handle.ok_or(WISE_ERROR_NULL)
}

/// The item at an index that C chose.
pub fn item<I: IntoIterator>(items: I, index: usize) -> Outcome<I::Item> {
    items.into_iter().nth(index).ok_or(WISE_ERROR_INDEX)
}

/// For `_i64` functions.
pub fn to_i64(number: &Int) -> Outcome<i64> {
    number.to_i64().ok_or(WISE_ERROR_OVERFLOW)
}

/// For `_u64` functions.
pub fn to_u64(number: &Int) -> Outcome<u64> {
    number.to_u64().ok_or(WISE_ERROR_OVERFLOW)
}

/// Data with a length.
///
/// # Safety
///
/// `data` is null, or has `length` items that last for `'a`.
pub unsafe fn take_slice<'a, T>(data: *const T, length: usize) -> Outcome<&'a [T]> {
    match length {
        0 => Ok(&[]),
        _ if data.is_null() => Err(WISE_ERROR_NULL),
        // Such a length is a negative number, most likely.
        _ if length.saturating_mul(size_of::<T>()) > isize::MAX as usize => Err(WISE_ERROR_VALUE),
        // SAFETY: not null, and the rest is the caller's promise.
        _ => Ok(unsafe { slice::from_raw_parts(data, length) }),
    }
}

/// A string that ends with a NUL.
///
/// # Safety
///
/// `text` is null, or a string that lasts for `'a`.
pub unsafe fn take_text<'a>(text: *const c_char, if_not_utf8: wise_status) -> Outcome<&'a str> {
    if text.is_null() {
        return Err(WISE_ERROR_NULL);
    }
    // SAFETY: not null, and the rest is the caller's promise.
    unsafe { CStr::from_ptr(text) }.to_str().map_err(|_| if_not_utf8)
}

/// Like [`take_text`]. A string that is not UTF-8 names nothing.
pub unsafe fn take_name<'a>(name: *const c_char) -> Outcome<&'a str> {
    // SAFETY: the caller's promise.
    unsafe { take_text(name, WISE_ERROR_NAME) }
}

/// Writes an output that may be null.
///
/// # Safety
///
/// `out` is null or writable. That goes for the outputs of every function below.
pub unsafe fn put<T>(out: *mut T, value: T) {
    if !out.is_null() {
        // SAFETY: not null, and the rest is the caller's promise.
        unsafe { out.write(value) }
    }
}

/// Gives a function's one output, which must not be null.
pub unsafe fn give<T>(out: *mut T, value: impl FnOnce() -> Outcome<T>) -> wise_status {
    guard(|| {
        required((!out.is_null()).then_some(()))?;
        // SAFETY: the caller's promise.
        value().map(|value| unsafe { put(out, value) })
    })
}

/// Gives a handle that C then owns. Its `_free` function takes an `Option<Box<T>>`.
pub unsafe fn give_handle<T>(out: *mut *mut T, value: impl FnOnce() -> Outcome<T>) -> wise_status {
    // SAFETY: the caller's promise.
    unsafe { give(out, || Ok(Box::into_raw(Box::new(value()?)))) }
}

/// Gives two outputs, each of which may be null.
pub unsafe fn give_pair<A, B>(
    first: *mut A,
    second: *mut B,
    values: impl FnOnce() -> Outcome<(A, B)>,
) -> wise_status {
    guard(|| {
        // SAFETY: the caller's promise.
        values().map(|values| unsafe {
            put(first, values.0);
            put(second, values.1);
        })
    })
}

/// Gives the parts of a location, each of which may be null.
pub unsafe fn give_location(
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
    location: impl FnOnce() -> Outcome<Location>,
) -> wise_status {
    guard(|| {
        // SAFETY: the caller's promise.
        location().map(|location| unsafe {
            put(line, location.line);
            put(column, location.column);
            put(width, location.width);
        })
    })
}

/// Gives text as `snprintf` does. `buffer` is null or has `capacity` writable bytes.
pub unsafe fn give_text<T: Display>(
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
    text: impl FnOnce() -> Outcome<T>,
) -> wise_status {
    guard(|| {
        required((!buffer.is_null() || capacity == 0).then_some(()))?;
        let text = text()?;
        let mut sink = Sink { start: buffer.cast(), room: capacity.saturating_sub(1), length: 0 };
        write!(sink, "{text}").map_err(|_| WISE_ERROR_INTERNAL)?;
        if capacity > 0 {
            // SAFETY: `room` leaves the buffer's last byte for this.
            unsafe { buffer.add(sink.length.min(sink.room)).write(0) };
        }
        // SAFETY: the caller's promise.
        unsafe { put(length, sink.length) };
        if sink.length < capacity { Ok(()) } else { Err(WISE_ERROR_SHORT_BUFFER) }
    })
}

/// Gives bytes, or as many as fit. `buffer` is null or has `capacity` writable bytes.
pub unsafe fn give_bytes<T: AsRef<[u8]>>(
    buffer: *mut u8,
    capacity: usize,
    size: *mut usize,
    bytes: impl FnOnce() -> Outcome<T>,
) -> wise_status {
    guard(|| {
        required((!size.is_null() && (!buffer.is_null() || capacity == 0)).then_some(()))?;
        let bytes = bytes()?;
        let bytes = bytes.as_ref();
        // SAFETY: the caller's promise, and C has no pointer to our bytes. Copying none is allowed
        // even to null.
        unsafe {
            ptr::copy_nonoverlapping(bytes.as_ptr(), buffer, bytes.len().min(capacity));
            put(size, bytes.len());
        }
        if bytes.len() <= capacity { Ok(()) } else { Err(WISE_ERROR_SHORT_BUFFER) }
    })
}

/// Keeps what fits, and counts all. `start` has `room` writable bytes, which may be uninitialised.
struct Sink {
    start: *mut u8,
    room: usize,
    length: usize,
}

impl Write for Sink {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let count = text.len().min(self.room.saturating_sub(self.length));
        if count > 0 {
            // SAFETY: `length + count` is within `room`, and C has no pointer to our text.
            unsafe { ptr::copy_nonoverlapping(text.as_ptr(), self.start.add(self.length), count) };
        }
        self.length += text.len();
        Ok(())
    }
}
