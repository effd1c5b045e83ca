//! Assisting a fuzzer
//!
//! An assistant follows a fuzzer's inputs, solves for branches that none has taken, and keeps
//! checksums right. For each mutation call `wise_assistant_suggest`. If that has nothing, mutate, and
//! call `wise_assistant_repair`. It keeps to a share of the wall clock, so its results do not repeat.
//!
//! The three functions on bytes read the first `size` bytes of `buffer`. With `WISE_OK` they have put
//! `*new_size` others there, at most `capacity`. `WISE_PENDING` means that they have nothing to
//! offer, and `WISE_ERROR_VALUE` that `size` is above `capacity`; both leave the outputs alone.
//!
//! All of these need the feature `std`.

use alloc::{boxed::Box, format, string::String, vec::Vec};
use core::ffi::c_char;
use std::{fs::File, io::Read};

use super::boundary::*;
use super::error::wise_error;
use super::harness::explained;
use super::program::wise_program;
use super::status::*;
use crate::{Assistant, ParseError, ParseOptions, Program};

const DEFAULT_MAX_LEN: u32 = 4096;

/// What a fuzzer's adapter knows of its target and of the campaign so far.
pub struct wise_assistant(Assistant);

/// Prepares to assist a fuzzer whose inputs are a program's bytes. If the program has none, this
/// gives `WISE_ERROR_INPUT`, and `*error` says why. `error` may be null.
///
/// Ownership: free `*out` with `wise_assistant_free`, before or after `program`, and `*error` with
/// `wise_error_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_assistant_new(
    program: Option<&wise_program>,
    out: *mut *mut wise_assistant,
    error: *mut *mut wise_error,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            let program = &required(program)?.0;
            explained(Assistant::new(program), program, error).map(wise_assistant)
        })
    }
}

fn open(path: &str) -> Result<Assistant, String> {
    // A device may be endless. One byte past the limit is enough for the parser to refuse it.
    let (mut text, too_much) = (Vec::new(), ParseOptions::default().max_model_bytes + 1);
    let read = File::open(path).and_then(|file| file.take(too_much).read_to_end(&mut text));
    read.map_err(|error| format!("{path}: error: {error}"))?;
    crate::llvm::set_default_max_len(&mut text, DEFAULT_MAX_LEN);
    let located = |error: ParseError| {
        format!("{}:{}: error: {}", error.file().unwrap_or(path), error.location(), error.message())
    };
    let program = Program::parse(text).map_err(located)?;
    Assistant::new(&program).map_err(|fault| located(fault.in_source(&program)))
}

/// Like `wise_assistant_new`, for the model in a file. A model of C that was emitted without
/// `--max-len` takes inputs of up to 4,096 bytes.
///
/// A file that cannot be read, does not parse or has no bytes gives `WISE_ERROR_INPUT`. `message` then
/// gets as much as fits of `FILE:LINE:COLUMN: error: ...` or `FILE: error: ...`, and a NUL. It may be
/// null if `capacity` is 0. `path` ends with a NUL, and gives `WISE_ERROR_VALUE` unless it is UTF-8.
///
/// Ownership: borrows. Free `*out` with `wise_assistant_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_assistant_open(
    path: *const c_char,
    out: *mut *mut wise_assistant,
    message: *mut c_char,
    capacity: usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            open(take_text(path, WISE_ERROR_VALUE)?).map(wise_assistant).map_err(|text| {
                give_text(message, capacity, core::ptr::null_mut(), || Ok(text));
                WISE_ERROR_INPUT
            })
        })
    }
}

/// Puts what `change` makes of a buffer's bytes in their place. The pointers follow the header's rule.
unsafe fn replace(
    assistant: Option<&mut wise_assistant>,
    (buffer, size, capacity): (*mut u8, usize, usize),
    new_size: *mut usize,
    change: impl for<'a> FnOnce(&'a mut Assistant, &[u8], usize) -> Option<&'a [u8]>,
) -> wise_status {
    // SAFETY: the caller's promise. The result is the assistant's own, so the reading of `buffer` has
    // ended when it is written.
    unsafe {
        give_bytes(buffer, capacity, new_size, || {
            let assistant = &mut required(assistant)?.0;
            let size = (size <= capacity).then_some(size).ok_or(WISE_ERROR_VALUE)?;
            change(assistant, take_slice(buffer, size)?, capacity).ok_or(WISE_PENDING)
        })
    }
}

/// Takes note of the input that the fuzzer is about to mutate, and searches if that is due. It may
/// offer bytes to run in place of a mutation. A call takes up to about a quarter of a second.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_assistant_suggest(
    assistant: Option<&mut wise_assistant>,
    buffer: *mut u8,
    size: usize,
    capacity: usize,
    new_size: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { replace(assistant, (buffer, size, capacity), new_size, Assistant::suggest) }
}

/// Makes a random mutation, for a fuzzer that does not lend its own.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_assistant_mutate(
    assistant: Option<&mut wise_assistant>,
    buffer: *mut u8,
    size: usize,
    capacity: usize,
    new_size: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        replace(assistant, (buffer, size, capacity), new_size, |it, bytes, most| {
            Some(it.mutate(bytes, most))
        })
    }
}

/// Offers bytes near a mutation that pass the program's guards: its assumptions, and in C the checks of
/// lengths and checksums that it has learnt. It has nothing if the mutation needs no repair, has
/// none, or is one of those that are left to test the guards.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_assistant_repair(
    assistant: Option<&mut wise_assistant>,
    buffer: *mut u8,
    size: usize,
    capacity: usize,
    new_size: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { replace(assistant, (buffer, size, capacity), new_size, Assistant::repair) }
}

/// Frees an assistant.
///
/// Ownership: takes `assistant`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_assistant_free(assistant: Option<Box<wise_assistant>>) {
    drop(assistant);
}
