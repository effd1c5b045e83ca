//! Programs and their inputs

use alloc::boxed::Box;
use core::ffi::c_char;

use super::boundary::*;
use super::error::wise_error;
use super::parse::wise_parse_options;
use super::status::*;
use crate::{Input, Program, Shape};

/// A checked program, in IMP or compiled from C. It never changes, so it may serve searches on several
/// threads.
pub struct wise_program(pub(super) Program);

/// Parses `length` bytes of UTF-8, which need no NUL. A byte-order mark is skipped, and comments may
/// hold any bytes.
///
/// The text is IMP, a model from `wise --emit-model`, or one module of LLVM IR that starts with
/// `; ModuleID`, as clang's do. Without the feature `llvm`, as in the freestanding build, only IMP
/// is read.
///
/// With `WISE_ERROR_PARSE`, and only then, `*error` describes the first mistake. `error` may be
/// null.
///
/// Ownership: borrows, and copies `text`. Free `*out` with `wise_program_free`, and `*error` with
/// `wise_error_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_parse(
    text: *const c_char,
    length: usize,
    out: *mut *mut wise_program,
    error: *mut *mut wise_error,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { wise_program_parse_with(text, length, None, out, error) }
}

/// Like `wise_program_parse`, with assumptions or other limits. Null options are the defaults.
///
/// Ownership: borrows, and copies `text`. Free `*out` with `wise_program_free`, and `*error` with
/// `wise_error_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_parse_with(
    text: *const c_char,
    length: usize,
    options: Option<&wise_parse_options>,
    out: *mut *mut wise_program,
    error: *mut *mut wise_error,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            let text = take_slice(text.cast::<u8>(), length)?;
            let parsed = match options {
                Some(options) => Program::parse_with(text, &options.0),
                None => Program::parse(text),
            };
            parsed.map(wise_program).map_err(|mistake| {
                give_handle(error, || Ok(wise_error(mistake)));
                WISE_ERROR_PARSE
            })
        })
    }
}

/// Frees a program. Its searches stay valid, and may be running on other threads.
///
/// Ownership: takes `program`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_program_free(program: Option<Box<wise_program>>) {
    drop(program);
}

/// The text of a line, without its line break. `WISE_ERROR_INDEX` if there is no such line,
/// and for a compiled program, which does not hold its sources.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_source_line(
    program: Option<&wise_program>,
    line: u32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_text(buffer, capacity, length, || {
            required(program)?.0.source_line(line).ok_or(WISE_ERROR_INDEX)
        })
    }
}

/// Whether an input is a number or an array.
pub type wise_shape = i32;

/// A number.
pub const WISE_SHAPE_SCALAR: wise_shape = 1;
/// `[N]`: an array of length N.
pub const WISE_SHAPE_ARRAY: wise_shape = 2;
/// `[..N]`: an array of any length up to N.
pub const WISE_SHAPE_ARRAY_UP_TO: wise_shape = 3;

fn input(program: Option<&wise_program>, index: usize) -> Outcome<Input<'_>> {
    item(required(program)?.0.inputs(), index)
}

/// The number of inputs. The declared ones come first, in their order, then the others in the order
/// of their first reading.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_program_input_count(program: Option<&wise_program>) -> usize {
    program.map_or(0, |program| program.0.inputs().len())
}

/// An input's name.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_input_name(
    program: Option<&wise_program>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, || Ok(input(program, index)?.name())) }
}

/// An input's declared type. Without one the input is any integer: 0 bits, and signed.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_input_type(
    program: Option<&wise_program>,
    index: usize,
    bits: *mut u32,
    is_signed: *mut bool,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_pair(bits, is_signed, || {
            let declared = input(program, index)?.int_type();
            Ok(declared.map_or((0, true), |declared| (declared.bits(), declared.is_signed())))
        })
    }
}

/// An input's shape, and the N of an array. For a number `max_length` is 0.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_input_shape(
    program: Option<&wise_program>,
    index: usize,
    shape: *mut wise_shape,
    max_length: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_pair(shape, max_length, || {
            Ok(match input(program, index)?.shape() {
                Shape::Scalar => (WISE_SHAPE_SCALAR, 0),
                Shape::Array(length) => (WISE_SHAPE_ARRAY, length as usize),
                Shape::ArrayUpTo(length) => (WISE_SHAPE_ARRAY_UP_TO, length as usize),
            })
        })
    }
}

/// Where an input is declared, or else first read.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_input_location(
    program: Option<&wise_program>,
    index: usize,
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_location(line, column, width, || Ok(input(program, index)?.location())) }
}

/// For an undeclared input, the variable that it may be a misspelling of. Empty if there is none.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_program_input_similar_name(
    program: Option<&wise_program>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let name = || Ok(input(program, index)?.similar_name().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, name) }
}
