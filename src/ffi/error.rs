//! Mistakes in programs

use alloc::boxed::Box;
use core::ffi::c_char;

use super::boundary::*;
use super::status::*;
use crate::ParseError;

/// What is wrong with a program, and where. It never changes, and needs no other handle.
pub struct wise_error(pub(super) ParseError);

/// What is wrong, in one line of English.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_error_message(
    error: Option<&wise_error>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, || Ok(required(error)?.0.message())) }
}

/// What to write instead. Empty where that is not known.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_error_help(
    error: Option<&wise_error>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_text(buffer, capacity, length, || Ok(required(error)?.0.help().unwrap_or_default()))
    }
}

/// Where the mistake is.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_error_location(
    error: Option<&wise_error>,
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_location(line, column, width, || Ok(required(error)?.0.location())) }
}

/// The line, or the assumption, that holds the mistake.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_error_source_line(
    error: Option<&wise_error>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, || Ok(required(error)?.0.source_line())) }
}

/// Frees an error.
///
/// Ownership: takes `error`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_error_free(error: Option<Box<wise_error>>) {
    drop(error);
}
