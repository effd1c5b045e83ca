//! Statuses
//!
//! After an error every handle is still valid, unless its description says otherwise.

use core::ffi::c_char;

/// `WISE_OK`, a message of `wise_next` (positive), or an error (negative).
pub type wise_status = i32;

/// Success. `wise_next` never returns it.
pub const WISE_OK: wise_status = 0;
/// Nothing to report yet. Call `wise_next` again.
pub const WISE_PENDING: wise_status = 1;
/// A path fails, on an input that has been replayed. See `wise_search_bug`.
pub const WISE_BUG_FOUND: wise_status = 2;
/// The solver or a limit left a path open, so the verdict cannot be safe. See
/// `wise_search_undecided`.
pub const WISE_UNDECIDED: wise_status = 3;
/// No path is left, or invariants cover all that are. Every later `wise_next` says so again.
pub const WISE_FINISHED: wise_status = 4;
/// An input runs to the end, and takes a branch that no earlier test took. It comes only with
/// `WISE_OPTION_TESTS`. See `wise_search_test`.
pub const WISE_TEST: wise_status = 5;

/// A pointer is null that must not be.
pub const WISE_ERROR_NULL: wise_status = -1;
/// The text is not a valid program. The `wise_error` says why.
pub const WISE_ERROR_PARSE: wise_status = -2;
/// The key is not one of this function's, in this version of the library.
pub const WISE_ERROR_KEY: wise_status = -3;
/// An argument has a value that it may not have.
pub const WISE_ERROR_VALUE: wise_status = -4;
/// An index is out of range.
pub const WISE_ERROR_INDEX: wise_status = -5;
/// No input has that name.
pub const WISE_ERROR_NAME: wise_status = -6;
/// The thing is of another kind than the function is for: an array and not a number, say.
pub const WISE_ERROR_KIND: wise_status = -7;
/// The integer does not fit the type. Read it as decimal.
pub const WISE_ERROR_OVERFLOW: wise_status = -8;
/// The buffer is too short. It holds what fits, and `*length` is the whole length.
pub const WISE_ERROR_SHORT_BUFFER: wise_status = -9;
/// The search has started, so the option is fixed.
pub const WISE_ERROR_STARTED: wise_status = -10;
/// The function needs an option that is off.
pub const WISE_ERROR_DISABLED: wise_status = -11;
/// The search has paused with nothing lost. Raise `WISE_OPTION_MAX_MEMORY` to go on.
pub const WISE_ERROR_MEMORY_LIMIT: wise_status = -12;
/// `wise_search_interrupt` was called. Nothing is lost, and the next `wise_next` goes on.
pub const WISE_ERROR_INTERRUPTED: wise_status = -13;
/// The search was called from its own solver.
pub const WISE_ERROR_REENTERED: wise_status = -14;
/// The search's solver freed it during this `wise_next`. The handle is no longer valid.
pub const WISE_ERROR_FREED: wise_status = -15;
/// A fault in WiSE: it caught a Rust panic. A search that met one cannot go on.
pub const WISE_ERROR_INTERNAL: wise_status = -16;
/// The program's inputs have no form as bytes, or the values do not fit them.
pub const WISE_ERROR_INPUT: wise_status = -17;
/// No bytes that pass the assumptions were found within the budget and the capacity.
pub const WISE_ERROR_NOT_REPAIRED: wise_status = -18;

/// What a status means, in a few words of English. Never null, whatever the number.
///
/// Ownership: the string is static. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_status_message(status: wise_status) -> *const c_char {
    let message = match status {
        WISE_OK => c"success",
        WISE_PENDING => c"nothing to report yet",
        WISE_BUG_FOUND => c"a bug was found",
        WISE_UNDECIDED => c"a path is undecided",
        WISE_FINISHED => c"the search has finished",
        WISE_TEST => c"a test was found",
        WISE_ERROR_NULL => c"a required pointer is null",
        WISE_ERROR_PARSE => c"the text is not a valid program",
        WISE_ERROR_KEY => c"the key is unknown",
        WISE_ERROR_VALUE => c"an argument has an invalid value",
        WISE_ERROR_INDEX => c"the index is out of range",
        WISE_ERROR_NAME => c"no input has that name",
        WISE_ERROR_KIND => c"the function is for another kind of thing",
        WISE_ERROR_OVERFLOW => c"the integer does not fit the type",
        WISE_ERROR_SHORT_BUFFER => c"the buffer is too short",
        WISE_ERROR_STARTED => c"the option is fixed once the search has started",
        WISE_ERROR_DISABLED => c"the function needs an option that is off",
        WISE_ERROR_MEMORY_LIMIT => c"the search has paused at its memory limit",
        WISE_ERROR_INTERRUPTED => c"the search was interrupted",
        WISE_ERROR_REENTERED => c"the search was called from its own solver",
        WISE_ERROR_FREED => c"the search was freed by its own solver",
        WISE_ERROR_INTERNAL => c"an internal fault in WiSE",
        WISE_ERROR_INPUT => c"the inputs cannot be given in this form",
        WISE_ERROR_NOT_REPAIRED => c"no repair was found",
        _ => c"unknown status",
    };
    message.as_ptr()
}
