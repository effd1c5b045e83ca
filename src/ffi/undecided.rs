//! Undecided paths

use alloc::boxed::Box;
use core::ffi::c_char;

use super::boundary::*;
use super::bug::{kind_code, wise_kind};
use super::status::*;
use crate::{Reason, Undecided};

/// A path that may or may not fail. `wise_search_undecided` lends it.
pub struct wise_undecided(pub(super) Box<Undecided>);

/// Why a path is undecided.
pub type wise_reason = i32;

/// Nothing is undecided.
pub const WISE_REASON_NONE: wise_reason = 0;
/// The solver could not tell whether any input takes the path.
pub const WISE_REASON_SOLVER: wise_reason = 1;
/// The path passed `WISE_OPTION_MAX_INTEGER_BITS`.
pub const WISE_REASON_INTEGER_SIZE: wise_reason = 2;
/// The path passed `WISE_OPTION_MAX_ARRAY_CELLS`.
pub const WISE_REASON_ARRAY_SIZE: wise_reason = 3;
/// The path passed `WISE_OPTION_MAX_CALL_DEPTH`.
pub const WISE_REASON_CALL_DEPTH: wise_reason = 4;
/// The path passed `WISE_OPTION_MAX_TERM_DEPTH`.
pub const WISE_REASON_TERM_DEPTH: wise_reason = 5;
/// The concrete interpreter took another path on the witness. That is a fault in WiSE.
pub const WISE_REASON_REPLAY: wise_reason = 6;
/// The path reached something that is not modelled, which `wise_undecided_unsupported` names.
pub const WISE_REASON_UNSUPPORTED: wise_reason = 7;
/// Floating point met a symbolic value. One value was followed, and this path is the others.
pub const WISE_REASON_FLOATING_POINT: wise_reason = 8;

pub(super) fn reason_code(reason: Option<Reason>) -> wise_reason {
    match reason {
        None => WISE_REASON_NONE,
        Some(Reason::Solver) => WISE_REASON_SOLVER,
        Some(Reason::IntegerSize) => WISE_REASON_INTEGER_SIZE,
        Some(Reason::ArraySize) => WISE_REASON_ARRAY_SIZE,
        Some(Reason::CallDepth) => WISE_REASON_CALL_DEPTH,
        Some(Reason::TermDepth) => WISE_REASON_TERM_DEPTH,
        Some(Reason::Replay) => WISE_REASON_REPLAY,
        Some(Reason::Unsupported) => WISE_REASON_UNSUPPORTED,
        Some(Reason::FloatingPoint) => WISE_REASON_FLOATING_POINT,
    }
}

/// A reason as reports spell it, such as "integer-size". Never null, whatever the number.
///
/// Ownership: the string is static. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_reason_name(reason: wise_reason) -> *const c_char {
    let name = match reason {
        WISE_REASON_NONE => c"none",
        WISE_REASON_SOLVER => c"solver",
        WISE_REASON_INTEGER_SIZE => c"integer-size",
        WISE_REASON_ARRAY_SIZE => c"array-size",
        WISE_REASON_CALL_DEPTH => c"call-depth",
        WISE_REASON_TERM_DEPTH => c"term-depth",
        WISE_REASON_REPLAY => c"replay",
        WISE_REASON_UNSUPPORTED => c"unsupported",
        WISE_REASON_FLOATING_POINT => c"floating-point",
        _ => c"unknown",
    };
    name.as_ptr()
}

/// What left the path open.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_undecided_reason(undecided: Option<&wise_undecided>) -> wise_reason {
    reason_code(undecided.map(|undecided| undecided.0.reason()))
}

/// The failure that the path reached, or `WISE_KIND_NONE`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_undecided_kind(undecided: Option<&wise_undecided>) -> wise_kind {
    kind_code(undecided.and_then(|undecided| undecided.0.kind()))
}

/// The statement at which the path stopped.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_undecided_location(
    undecided: Option<&wise_undecided>,
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_location(line, column, width, || Ok(required(undecided)?.0.location())) }
}

/// Like `wise_bug_call_count`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_undecided_call_count(undecided: Option<&wise_undecided>) -> usize {
    undecided.map_or(0, |undecided| undecided.0.calls().len())
}

/// Like `wise_bug_call_name`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_undecided_call_name(
    undecided: Option<&wise_undecided>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_text(buffer, capacity, length, || {
            Ok(item(required(undecided)?.0.calls(), index)?.name())
        })
    }
}

/// Like `wise_bug_call_location`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_undecided_call_location(
    undecided: Option<&wise_undecided>,
    index: usize,
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_location(line, column, width, || {
            Ok(item(required(undecided)?.0.calls(), index)?.location())
        })
    }
}

/// Like `wise_bug_path`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_undecided_path(
    undecided: Option<&wise_undecided>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, || Ok(required(undecided)?.0.path())) }
}
