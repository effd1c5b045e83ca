//! Searches
//!
//! A search is a lazy stream of messages about one program. It reads no clock and no randomness, so
//! the same program, options and solver answers always give the same stream.

use alloc::boxed::Box;
use core::cell::{Cell, Ref, RefCell, RefMut};
use core::ffi::c_char;
use core::ptr;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::boundary::*;
use super::bug::wise_bug;
use super::callback::Callback;
use super::program::wise_program;
use super::status::*;
use super::undecided::wise_undecided;
use super::witness::wise_witness;
use crate::solver::External;
use crate::{Answer, Message, Query, Search, Verdict};

// The solver may call back with this handle, so no `&mut` to it is ever made. `wise_next` holds the
// borrow of `search`, which is how re-entry is seen.
/// A search for the bugs of one program.
pub struct wise_search {
    search: RefCell<Search>,
    pub(super) solver: Cell<Option<Callback>>,
    /// A cell of its own, so that changing `search` leaves what C was lent untouched.
    report: RefCell<Report>,
    /// `WISE_FINISHED` or `WISE_ERROR_INTERNAL`, which every later `wise_next` repeats. A panic may have
    /// lost a path, so going on after it could end in a wrong `safe`.
    final_status: Cell<Option<wise_status>>,
    is_freed: Cell<bool>,
    is_interrupted: AtomicBool,
}

/// What came with the latest message.
enum Report {
    Nothing,
    Bug(wise_bug),
    Undecided(wise_undecided),
    Test(wise_witness),
}

impl wise_search {
    pub(super) fn new(search: Search) -> wise_search {
        wise_search {
            search: RefCell::new(search),
            solver: Cell::new(None),
            report: RefCell::new(Report::Nothing),
            final_status: Cell::new(None),
            is_freed: Cell::new(false),
            is_interrupted: AtomicBool::new(false),
        }
    }

    pub(super) fn read(&self) -> Outcome<Ref<'_, Search>> {
        self.search.try_borrow().map_err(|_| WISE_ERROR_REENTERED)
    }

    pub(super) fn write(&self) -> Outcome<RefMut<'_, Search>> {
        self.search.try_borrow_mut().map_err(|_| WISE_ERROR_REENTERED)
    }

    /// Like [`Self::write`], unless a panic may have lost a path.
    #[cfg(feature = "shards")]
    pub(super) fn intact(&self) -> Outcome<RefMut<'_, Search>> {
        let has_panicked = self.final_status.get() == Some(WISE_ERROR_INTERNAL);
        if has_panicked { Err(WISE_ERROR_INTERNAL) } else { self.write() }
    }

    /// Runs something that moves paths, and so may lose one if it panics.
    #[cfg(feature = "shards")]
    pub(super) fn rearrange<T>(&self, change: impl FnOnce(&mut Search) -> T) -> Outcome<T> {
        let mut search = self.intact()?;
        catch(|| Ok(change(&mut search))).inspect_err(|status| self.final_status.set(Some(*status)))
    }

    /// Leaves a handle that has lost its paths, and can only be freed.
    #[cfg(feature = "shards")]
    pub(super) fn take_search(&self) -> Outcome<Search> {
        let mut search = self.intact()?;
        let blank = Search::new(search.program());
        self.final_status.set(Some(WISE_ERROR_INTERNAL));
        Ok(core::mem::replace(&mut search, blank))
    }

    pub(super) fn advance(&self, solver: External<'_, '_>) -> Outcome<wise_status> {
        let mut search = self.write()?;
        self.report.replace(Report::Nothing);
        if let Some(status) = self.final_status.get() {
            return Ok(status);
        }
        if self.is_interrupted.swap(false, Relaxed) {
            return Err(WISE_ERROR_INTERRUPTED);
        }
        let (status, report) = match catch(|| Ok(search.next_message_with(solver))) {
            Ok(Message::Pending) => (WISE_PENDING, Report::Nothing),
            Ok(Message::BugFound(bug)) => (WISE_BUG_FOUND, Report::Bug(bug.into())),
            Ok(Message::Undecided(path)) => {
                (WISE_UNDECIDED, Report::Undecided(wise_undecided(path)))
            }
            Ok(Message::Test(witness)) => (WISE_TEST, Report::Test(wise_witness(witness))),
            Ok(Message::MemoryLimit) => (WISE_ERROR_MEMORY_LIMIT, Report::Nothing),
            Ok(Message::Finished) => (WISE_FINISHED, Report::Nothing),
            Err(status) => (status, Report::Nothing),
        };
        self.report.replace(report);
        if let WISE_FINISHED | WISE_ERROR_INTERNAL = status {
            self.final_status.set(Some(status));
        }
        Ok(status)
    }
}

fn lend<T>(search: Option<&wise_search>, part: impl FnOnce(&Report) -> Option<&T>) -> *const T {
    search
        .and_then(|search| part(&search.report.borrow()).map(ptr::from_ref))
        .unwrap_or(ptr::null())
}

/// Makes a search with the default options and the built-in solver. It starts with the first
/// `wise_next`.
///
/// Ownership: free `*out` with `wise_search_free`, before or after `program`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_new(
    program: Option<&wise_program>,
    out: *mut *mut wise_search,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_handle(out, || Ok(wise_search::new(Search::new(&required(program)?.0)))) }
}

/// Does a bounded amount of work, and returns one message: `WISE_PENDING`, `WISE_BUG_FOUND`,
/// `WISE_UNDECIDED`, `WISE_FINISHED` or, if you opted in, `WISE_TEST`.
///
/// A program with a loop may never finish, so stop when you have spent enough. After
/// `WISE_ERROR_MEMORY_LIMIT` and `WISE_ERROR_INTERRUPTED` the search can go on.
///
/// Ownership: borrows, and ends the loan of the last bug, undecided path or test.
/// Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_next(search: *mut wise_search) -> wise_status {
    // SAFETY: the header's rule.
    let Some(handle) = (unsafe { search.as_ref() }) else { return WISE_ERROR_NULL };
    let mut solver = handle.solver.get().map(|callback| {
        // Having freed the search, the host may have freed the solver's data too.
        move |query: &mut Query<'_>| match handle.is_freed.get() {
            true => Answer::Unknown,
            false => callback.ask(query),
        }
    });
    let (Ok(status) | Err(status)) = handle.advance(solver.as_mut().map(|solver| solver as _));
    if handle.is_freed.get() && status != WISE_ERROR_REENTERED {
        // SAFETY: C gave the search up, this is the outermost call, and `handle` is not used again.
        drop(unsafe { Box::from_raw(search) });
        return WISE_ERROR_FREED;
    }
    status
}

/// The bug, if the latest `wise_next` returned `WISE_BUG_FOUND`. Otherwise null.
///
/// Ownership: the result is lent until the next `wise_next` or `wise_search_free` on this search.
/// Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_search_bug(search: Option<&wise_search>) -> *const wise_bug {
    lend(search, |report| match report {
        Report::Bug(bug) => Some(bug),
        _ => None,
    })
}

/// The path, if the latest `wise_next` returned `WISE_UNDECIDED`. Otherwise null.
///
/// Ownership: the result is lent until the next `wise_next` or `wise_search_free` on this search.
/// Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_search_undecided(search: Option<&wise_search>) -> *const wise_undecided {
    lend(search, |report| match report {
        Report::Undecided(undecided) => Some(undecided),
        _ => None,
    })
}

/// The input, if the latest `wise_next` returned `WISE_TEST`. Otherwise null.
///
/// Ownership: the result is lent until the next `wise_next` or `wise_search_free` on this search.
/// Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_search_test(search: Option<&wise_search>) -> *const wise_witness {
    lend(search, |report| match report {
        Report::Test(test) => Some(test),
        _ => None,
    })
}

/// Makes the next `wise_next` that begins return `WISE_ERROR_INTERRUPTED`, once, unless the search
/// has finished. A call in progress ends as usual.
///
/// Ownership: borrows. Threads: any. Its solver and a signal handler may call it too, and it may
/// overlap with any call on this search but one that frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_interrupt(search: *mut wise_search) -> wise_status {
    if search.is_null() {
        return WISE_ERROR_NULL;
    }
    // SAFETY: the header's rule. Another thread may be using the other fields, so only this one is borrowed.
    unsafe { (*search).is_interrupted.store(true, Relaxed) };
    WISE_OK
}

/// What a search has shown so far.
pub type wise_verdict = i32;

/// The search has not finished, or left a path undecided.
pub const WISE_VERDICT_UNKNOWN: wise_verdict = 0;
/// No input fails, and some input passes all assumptions.
pub const WISE_VERDICT_SAFE: wise_verdict = 1;
/// A bug was reported.
pub const WISE_VERDICT_BUG: wise_verdict = 2;
/// No input fails, because none passes the assumptions.
pub const WISE_VERDICT_VACUOUS: wise_verdict = 3;

/// A verdict as reports spell it, such as "safe". Never null, whatever the number.
///
/// Ownership: the string is static. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_verdict_name(verdict: wise_verdict) -> *const c_char {
    let name = match verdict {
        WISE_VERDICT_SAFE => c"safe",
        WISE_VERDICT_BUG => c"bug",
        WISE_VERDICT_VACUOUS => c"vacuous",
        _ => c"unknown",
    };
    name.as_ptr()
}

/// What the messages so far amount to. Unknown for null, and from the search's own solver.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_search_verdict(search: Option<&wise_search>) -> wise_verdict {
    match required(search).and_then(wise_search::read).map(|search| search.verdict()) {
        Ok(Verdict::Safe) => WISE_VERDICT_SAFE,
        Ok(Verdict::Bug) => WISE_VERDICT_BUG,
        Ok(Verdict::Vacuous) => WISE_VERDICT_VACUOUS,
        Ok(Verdict::Unknown) | Err(_) => WISE_VERDICT_UNKNOWN,
    }
}

/// Whether the search has finished and left nothing undecided, so that no bug was missed.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_search_is_exhaustive(search: Option<&wise_search>) -> bool {
    required(search).and_then(wise_search::read).is_ok_and(|search| search.is_exhaustive())
}

/// Frees a search, and what it lent. From the search's own solver this is deferred: the solver is
/// not called again, and the `wise_next` in progress frees the search and returns
/// `WISE_ERROR_FREED`.
///
/// Ownership: takes `search`. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_free(search: *mut wise_search) {
    // SAFETY: the header's rule.
    let Some(handle) = (unsafe { search.as_ref() }) else { return };
    if handle.write().is_err() {
        return handle.is_freed.set(true);
    }
    // SAFETY: C gives the search up, no call on it is in progress, and `handle` is not used again.
    drop(unsafe { Box::from_raw(search) });
}
