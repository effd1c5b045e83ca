//! Witnesses
//!
//! The values that determine one run: the input of a bug, or of a test. Functions that take a
//! `name` give `WISE_ERROR_NAME` if no input has it, and `WISE_ERROR_KIND` if that input is an array
//! where they read a number, or the reverse.

use alloc::boxed::Box;
use core::ffi::c_char;

use super::boundary::*;
use super::status::*;
use crate::{InputValue, Int, Witness};

/// A value for every input of a program, and for each `any()` that the run evaluates.
pub struct wise_witness(pub(super) Witness);

fn scalar<'a>(witness: Option<&'a wise_witness>, name: &str) -> Outcome<&'a Int> {
    match required(witness)?.0.input(name).ok_or(WISE_ERROR_NAME)? {
        InputValue::Scalar(number) => Ok(number),
        InputValue::Array(_) => Err(WISE_ERROR_KIND),
    }
}

fn array<'a>(witness: Option<&'a wise_witness>, name: &str) -> Outcome<&'a [Int]> {
    match required(witness)?.0.input(name).ok_or(WISE_ERROR_NAME)? {
        InputValue::Scalar(_) => Err(WISE_ERROR_KIND),
        InputValue::Array(elements) => Ok(elements),
    }
}

fn draw(witness: Option<&wise_witness>, index: usize) -> Outcome<&Int> {
    item(required(witness)?.0.draws(), index)
}

/// The number of inputs. They have the same indices as in the program.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_witness_input_count(witness: Option<&wise_witness>) -> usize {
    witness.map_or(0, |witness| witness.0.inputs().len())
}

/// An input's name.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_input_name(
    witness: Option<&wise_witness>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_text(buffer, capacity, length, || Ok(item(required(witness)?.0.inputs(), index)?.0))
    }
}

/// The value of an input that is a number.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_input_i64(
    witness: Option<&wise_witness>,
    name: *const c_char,
    out: *mut i64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || to_i64(scalar(witness, take_name(name)?)?)) }
}

/// Like `wise_witness_input_i64`, unsigned.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_input_u64(
    witness: Option<&wise_witness>,
    name: *const c_char,
    out: *mut u64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || to_u64(scalar(witness, take_name(name)?)?)) }
}

/// Like `wise_witness_input_i64`, as decimal text of any size.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_input_decimal(
    witness: Option<&wise_witness>,
    name: *const c_char,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, || scalar(witness, take_name(name)?)) }
}

/// The length of an input that is an array.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_element_count(
    witness: Option<&wise_witness>,
    name: *const c_char,
    out: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || Ok(array(witness, take_name(name)?)?.len())) }
}

/// One element of an input that is an array.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_element_i64(
    witness: Option<&wise_witness>,
    name: *const c_char,
    index: usize,
    out: *mut i64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || to_i64(item(array(witness, take_name(name)?)?, index)?)) }
}

/// Like `wise_witness_element_i64`, unsigned.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_element_u64(
    witness: Option<&wise_witness>,
    name: *const c_char,
    index: usize,
    out: *mut u64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || to_u64(item(array(witness, take_name(name)?)?, index)?)) }
}

/// Like `wise_witness_element_i64`, as decimal text of any size.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_element_decimal(
    witness: Option<&wise_witness>,
    name: *const c_char,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_text(buffer, capacity, length, || item(array(witness, take_name(name)?)?, index))
    }
}

/// The number of draws, in the order of evaluation: the results of `any()`, or in C of calls such as
/// `__VERIFIER_nondet_int`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_witness_draw_count(witness: Option<&wise_witness>) -> usize {
    witness.map_or(0, |witness| witness.0.draws().len())
}

/// The value of a draw.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_draw_i64(
    witness: Option<&wise_witness>,
    index: usize,
    out: *mut i64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || to_i64(draw(witness, index)?)) }
}

/// Like `wise_witness_draw_i64`, unsigned.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_draw_u64(
    witness: Option<&wise_witness>,
    index: usize,
    out: *mut u64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || to_u64(draw(witness, index)?)) }
}

/// Like `wise_witness_draw_i64`, as decimal text of any size.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_draw_decimal(
    witness: Option<&wise_witness>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, || draw(witness, index)) }
}

/// Copies a witness, to keep one that is lent. The copy needs no other handle.
///
/// Ownership: borrows. Free `*out` with `wise_witness_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_copy(
    witness: Option<&wise_witness>,
    out: *mut *mut wise_witness,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_handle(out, || Ok(wise_witness(required(witness)?.0.clone()))) }
}

/// Frees a witness that is yours. Never pass one that is lent.
///
/// Ownership: takes `witness`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_witness_free(witness: Option<Box<wise_witness>>) {
    drop(witness);
}
