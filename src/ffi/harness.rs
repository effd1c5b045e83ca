//! Harnesses and fuzzers
//!
//! As bytes, a program's declared inputs lie in their order, little-endian, without padding. A last
//! `[..N]` array takes the whole elements that remain. Missing bytes are zero and extra bytes are
//! ignored, so any bytes will do. A program with an undeclared input, a draw, or an input after a
//! `[..N]` array has no bytes: asking for them gives `WISE_ERROR_INPUT`.
//!
//! With `WISE_ERROR_INPUT`, and only then, a function that takes `error` describes the fault in it.
//! `error` may be null; otherwise free `*error` with `wise_error_free`.

use alloc::{boxed::Box, vec::Vec};
use core::ffi::c_char;

use super::boundary::*;
use super::bug::{kind_code, wise_kind};
use super::error::wise_error;
use super::program::wise_program;
use super::search::wise_search;
use super::status::*;
use super::witness::wise_witness;
use crate::{InputError, InputValue, Int, Outcome as End, Program, Repairer, Run, Shape, Witness};

/// Hands the fault, if there is one, to `error`, which must be null or writable.
pub(super) unsafe fn explained<T>(
    result: Result<T, InputError>,
    program: &Program,
    error: *mut *mut wise_error,
) -> Outcome<T> {
    result.map_err(|fault| {
        // SAFETY: the caller's promise.
        unsafe { give_handle(error, || Ok(wise_error(fault.in_source(program)))) };
        WISE_ERROR_INPUT
    })
}

/// Reads a program's inputs from bytes.
///
/// Ownership: borrows. Free `*out` with `wise_witness_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_from_bytes(
    program: Option<&wise_program>,
    bytes: *const u8,
    size: usize,
    out: *mut *mut wise_witness,
    error: *mut *mut wise_error,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            let program = &required(program)?.0;
            let witness = Witness::from_bytes(program, take_slice(bytes, size)?);
            explained(witness, program, error).map(wise_witness)
        })
    }
}

fn numbers(text: &str) -> Outcome<Vec<Int>> {
    text.split_whitespace().map(|number| number.parse().map_err(|_| WISE_ERROR_VALUE)).collect()
}

/// Makes a witness from one text for each input, in the program's order, and optionally one more
/// for the draws. A text holds decimal numbers between spaces: "-7" for a number, "1 2 3" or "" for
/// an array. Any other text gives `WISE_ERROR_VALUE`. Too few texts, or numbers that do not fit
/// their input, give `WISE_ERROR_INPUT`.
///
/// Ownership: borrows. Free `*out` with `wise_witness_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_from_values(
    program: Option<&wise_program>,
    texts: *const *const c_char,
    count: usize,
    out: *mut *mut wise_witness,
    error: *mut *mut wise_error,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            let (program, texts) = (&required(program)?.0, take_slice(texts, count)?);
            let mut lists = texts.iter().map(|text| numbers(take_text(*text, WISE_ERROR_VALUE)?));
            let inputs = program.inputs().zip(&mut lists).map(|(input, list)| {
                Ok(match (input.shape(), list?) {
                    (Shape::Scalar, mut list) if list.len() == 1 => {
                        (input.name(), InputValue::Scalar(list.remove(0)))
                    }
                    (_, list) => (input.name(), InputValue::Array(list)),
                })
            });
            let inputs = inputs.collect::<Outcome<Vec<_>>>()?;
            let draws = lists.next().transpose()?.unwrap_or_default();
            if lists.next().is_some() {
                return Err(WISE_ERROR_VALUE);
            }
            explained(Witness::from_values(program, inputs, draws), program, error)
                .map(wise_witness)
        })
    }
}

/// Writes a witness of `program` as bytes, and their number to `*size`. If they are more than
/// `capacity`, it writes those that fit and gives `WISE_ERROR_SHORT_BUFFER`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_witness_to_bytes(
    witness: Option<&wise_witness>,
    program: Option<&wise_program>,
    buffer: *mut u8,
    capacity: usize,
    size: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_bytes(buffer, capacity, size, || {
            required(witness)?.0.to_bytes(&required(program)?.0).map_err(|_| WISE_ERROR_INPUT)
        })
    }
}

/// Explores the path of this input next, then the branches off it, keeping its other values. A seed
/// may come before or during a search. It changes only the order, and the search stays fair.
///
/// Ownership: borrows, and copies `seed`. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_add_seed(
    search: *mut wise_search,
    seed: Option<&wise_witness>,
) -> wise_status {
    guard(|| {
        let seed = required(seed)?.0.clone();
        // SAFETY: the header's rule.
        required(unsafe { search.as_ref() })?.write().map(|mut search| search.add_seed(seed))
    })
}

/// Like `wise_search_add_seed`, for an input as bytes.
///
/// Ownership: borrows, and copies `bytes`. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_add_seed_bytes(
    search: *mut wise_search,
    bytes: *const u8,
    size: usize,
) -> wise_status {
    guard(|| {
        // SAFETY: the header's rule.
        let (bytes, search) = unsafe { (take_slice(bytes, size)?, search.as_ref()) };
        let mut search = required(search)?.write()?;
        let seed = Witness::from_bytes(search.program(), bytes).map_err(|_| WISE_ERROR_INPUT)?;
        search.add_seed(seed);
        Ok(())
    })
}

/// A run of a program on one input, by the interpreter that confirms each bug.
pub struct wise_run(pub(super) Run);

/// How far a run got.
pub type wise_outcome = i32;

/// It has not ended yet, and goes on if it is given more fuel.
pub const WISE_OUTCOME_OUT_OF_FUEL: wise_outcome = 0;
/// It reached the end of the program.
pub const WISE_OUTCOME_COMPLETED: wise_outcome = 1;
/// It met a bug.
pub const WISE_OUTCOME_FAILED: wise_outcome = 2;
/// An assumption does not hold.
pub const WISE_OUTCOME_DISCARDED: wise_outcome = 3;
/// An integer passed the default of `WISE_OPTION_MAX_INTEGER_BITS`.
pub const WISE_OUTCOME_INTEGER_LIMIT: wise_outcome = 4;
/// Its calls and arrays passed the default of `WISE_OPTION_MAX_MEMORY`.
pub const WISE_OUTCOME_MEMORY_LIMIT: wise_outcome = 5;
/// It reached something that is not modelled, which `wise_run_description` names.
pub const WISE_OUTCOME_UNSUPPORTED: wise_outcome = 6;

/// Prepares a run. Draws past the witness's last are zero. `WISE_ERROR_INPUT` if the witness does
/// not fit the program's inputs.
///
/// Ownership: borrows. Free `*out` with `wise_run_free`, before or after the others. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_run_new(
    program: Option<&wise_program>,
    witness: Option<&wise_witness>,
    out: *mut *mut wise_run,
    error: *mut *mut wise_error,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            let program = &required(program)?.0;
            explained(Run::new(program, &required(witness)?.0), program, error).map(wise_run)
        })
    }
}

/// Goes on for about `fuel` steps, of which a statement takes a few. Once the run has ended, this
/// repeats how. `*kind` is `WISE_KIND_NONE` unless the run failed.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_run_advance(
    run: Option<&mut wise_run>,
    fuel: u64,
    outcome: *mut wise_outcome,
    kind: *mut wise_kind,
) -> wise_status {
    let advance = || {
        let (outcome, kind) = match required(run)?.0.advance(fuel) {
            End::OutOfFuel => (WISE_OUTCOME_OUT_OF_FUEL, None),
            End::Completed => (WISE_OUTCOME_COMPLETED, None),
            End::Failed(kind) => (WISE_OUTCOME_FAILED, Some(kind)),
            End::Discarded => (WISE_OUTCOME_DISCARDED, None),
            End::IntegerLimit => (WISE_OUTCOME_INTEGER_LIMIT, None),
            End::MemoryLimit => (WISE_OUTCOME_MEMORY_LIMIT, None),
            End::Unsupported => (WISE_OUTCOME_UNSUPPORTED, None),
        };
        Ok((outcome, kind_code(kind)))
    };
    // SAFETY: the header's rule.
    unsafe { give_pair(outcome, kind, advance) }
}

/// The statement that is running, or at which the run ended.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_run_location(
    run: Option<&wise_run>,
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_location(line, column, width, || Ok(required(run)?.0.location())) }
}

/// Frees a run.
///
/// Ownership: takes `run`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_run_free(run: Option<Box<wise_run>>) {
    drop(run);
}

/// A program prepared for `wise_repair`, with memory that repairs reuse.
pub struct wise_repairer(Repairer);

/// Prepares for repairs of a program's inputs. `WISE_ERROR_INPUT` unless it is IMP, and has bytes.
///
/// Ownership: free `*out` with `wise_repairer_free`, before or after `program`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_repairer_new(
    program: Option<&wise_program>,
    out: *mut *mut wise_repairer,
    error: *mut *mut wise_error,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            let program = &required(program)?.0;
            explained(Repairer::new(program), program, error).map(wise_repairer)
        })
    }
}

/// Sets the steps that one repair may take, which bound its time and its memory. Default: 2^22.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_repairer_set_budget(
    repairer: Option<&mut wise_repairer>,
    steps: u64,
) -> wise_status {
    guard(|| required(repairer).map(|repairer| repairer.0.set_budget(steps)))
}

/// Changes the first `size` bytes of `buffer` so that they pass the program's assumptions. Stored
/// fields change before the length does, and the length before the payload. A failure of the
/// program is avoided if an `assume` may follow it, and is otherwise kept.
///
/// The result has `*new_size` bytes, at most `capacity`, and holds every input in full. It ends with
/// the `[..N]` array, if there is one; otherwise bytes after the inputs are kept. The same bytes,
/// capacity and budget always give the same result.
///
/// `WISE_ERROR_NOT_REPAIRED` if no such bytes were found within the budget, and `WISE_ERROR_VALUE`
/// if `size` is above `capacity`. After any error the buffer is as it was.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_repair(
    repairer: Option<&mut wise_repairer>,
    buffer: *mut u8,
    size: usize,
    capacity: usize,
    new_size: *mut usize,
) -> wise_status {
    // SAFETY: the header's rule. The result is the repairer's own, so the reading of `buffer` has
    // ended when it is written.
    unsafe {
        give_bytes(buffer, capacity, new_size, || {
            let repairer = &mut required(repairer)?.0;
            let size = (size <= capacity).then_some(size).ok_or(WISE_ERROR_VALUE)?;
            repairer.repair(take_slice(buffer, size)?, capacity).ok_or(WISE_ERROR_NOT_REPAIRED)
        })
    }
}

/// Frees a repairer.
///
/// Ownership: takes `repairer`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_repairer_free(repairer: Option<Box<wise_repairer>>) {
    drop(repairer);
}
