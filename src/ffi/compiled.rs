//! Programs that were compiled from C
//!
//! `wise_program_parse` loads a model, and all functions above work on it. Those here give what only
//! C has: files, and what happened in words. For IMP each text is empty.

use core::ffi::c_char;

use super::boundary::*;
use super::bug::wise_bug;
use super::coverage::{statement, wise_coverage};
use super::error::wise_error;
use super::harness::wise_run;
use super::program::wise_program;
use super::status::*;
use super::undecided::wise_undecided;
use crate::Note;

fn draw_name(bug: &wise_bug, index: usize) -> Outcome<&str> {
    item(bug.bug.witness().draws(), index)?;
    let mut named = bug.bug.explanation().named_draws();
    Ok(named.find(|(_, positions)| positions.contains(&index)).map_or("", |named| named.0))
}

fn note(bug: Option<&wise_bug>, index: usize) -> Outcome<&Note> {
    item(required(bug)?.bug.explanation().notes(), index)
}

/// Whether the program came from LLVM IR.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_program_is_compiled(program: Option<&wise_program>) -> bool {
    program.is_some_and(|program| program.0.is_compiled())
}

/// The module or the source file that holds the mistake, if it has a name.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_error_file(
    error: Option<&wise_error>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(required(error)?.0.file().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The source file of `wise_bug_location`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_bug_file(
    bug: Option<&wise_bug>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(required(bug)?.bug.file().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The source file of `wise_bug_call_location`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_bug_call_file(
    bug: Option<&wise_bug>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(item(required(bug)?.bug.calls(), index)?.file().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// What went wrong, as "writes 1 byte at offset 8 of `line`, which has 8". Empty where the kind says
/// it all.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_bug_description(
    bug: Option<&wise_bug>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(required(bug)?.bug.explanation().description());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// Whether the way to the bug hangs on what uninitialised memory holds. The same input may then not
/// fail in a native run.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_bug_depends_on_uninitialised(bug: Option<&wise_bug>) -> bool {
    bug.is_some_and(|bug| bug.bug.depends_on_uninitialised())
}

/// The number of notes: places where the object in question was declared, allocated or freed.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_bug_note_count(bug: Option<&wise_bug>) -> usize {
    bug.map_or(0, |bug| bug.bug.explanation().notes().len())
}

/// What happened at a note's place, as "freed here".
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_bug_note_text(
    bug: Option<&wise_bug>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(note(bug, index)?.text());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The source file of a note.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_bug_note_file(
    bug: Option<&wise_bug>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(note(bug, index)?.file());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The place of a note in its file.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_bug_note_location(
    bug: Option<&wise_bug>,
    index: usize,
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_location(line, column, width, || Ok(note(bug, index)?.location())) }
}

/// The name that the program gave to a draw of the witness, as with `klee_make_symbolic`. Empty if
/// it gave none.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_bug_draw_name(
    bug: Option<&wise_bug>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || draw_name(required(bug)?, index);
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The source file of `wise_undecided_location`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_undecided_file(
    undecided: Option<&wise_undecided>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(required(undecided)?.0.file().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The source file of `wise_undecided_call_location`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_undecided_call_file(
    undecided: Option<&wise_undecided>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(item(required(undecided)?.0.calls(), index)?.file().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// For `WISE_REASON_UNSUPPORTED`, what is not modelled. The name of a function or a variable stands
/// in backquotes.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_undecided_unsupported(
    undecided: Option<&wise_undecided>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(required(undecided)?.0.unsupported().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The source file of `wise_coverage_statement_location`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_coverage_statement_file(
    coverage: Option<&wise_coverage>,
    index: usize,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(statement(coverage, index)?.file.as_deref().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// The source file of `wise_run_location`.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_run_file(
    run: Option<&wise_run>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(required(run)?.0.file().unwrap_or_default());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}

/// Like `wise_bug_description`, for a run that has failed or met something that is not modelled.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_run_description(
    run: Option<&wise_run>,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> wise_status {
    let text = || Ok(required(run)?.0.explanation().description());
    // SAFETY: the header's rule.
    unsafe { give_text(buffer, capacity, length, text) }
}
