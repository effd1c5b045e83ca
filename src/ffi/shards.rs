//! Many cores and many machines
//!
//! A shard is a share of the inputs that one search explores with no contact to the others, so shards
//! suit machines. Splitting hands waiting paths to a new search, and keeps threads busy whatever the
//! shape of the work. The library starts no thread. All of these need the feature `shards`.

use alloc::boxed::Box;

use super::boundary::*;
use super::search::wise_search;
use super::status::*;
use crate::{Search, Shard};

/// Narrows a search to the share `number` of `count`, from 1. A second call narrows that share. The
/// verdict is then that of the share: one that is empty is vacuous. Tests and coverage may go beyond it.
/// All shards need the same program, version and options, except for `WISE_OPTION_MAX_MEMORY` and
/// `WISE_OPTION_STEPS_PER_CALL`.
///
/// `WISE_ERROR_VALUE` if there is no such share, and `WISE_ERROR_STARTED` once the search has started.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_add_shard(
    search: *mut wise_search,
    number: u32,
    count: u32,
) -> wise_status {
    guard(|| {
        // SAFETY: the header's rule.
        let mut search = required(unsafe { search.as_ref() })?.write()?;
        let shard = Shard::new(number, count).ok_or(WISE_ERROR_VALUE)?;
        search.options_mut().ok_or(WISE_ERROR_STARTED)?.shards.push(shard);
        Ok(())
    })
}

/// Moves some of the work that is left to a new search. `WISE_PENDING`, with no output, if there is
/// too little to share just now: call `wise_next`, and try again.
///
/// The new search has started. It has the built-in solver and the same options, except that
/// `WISE_OPTION_PROOF` is off. Both may report the same bug, or tests for the same branch. Neither can
/// be safe until all that were split off have finished and been joined.
///
/// Ownership: borrows, and ends no loan. Give `*out` to `wise_search_join` or `wise_search_free`,
/// before or after `search`. Threads: one at a time. The two searches may then run at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_split(
    search: *mut wise_search,
    out: *mut *mut wise_search,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            let part = required(search.as_ref())?.rearrange(Search::split)?;
            part.map(wise_search::new).ok_or(WISE_PENDING)
        })
    }
}

/// Adds the counts, the coverage and the verdict of `other` to those of `search`. If `other` has not
/// finished, `search` will never be exhaustive. `WISE_ERROR_VALUE` unless both stem from one search
/// by `wise_search_split`.
///
/// When a thread has finished one search and takes up a new part, call this with the new part as
/// `search`, before its first `wise_next`. It then goes on with what the finished one had under way,
/// such as a proof. Each handle keeps its own options, so to read `wise_search_proof` join all into
/// the first.
///
/// Ownership: borrows `search`. With `WISE_OK` it has freed `other`, and what that lent. After an
/// error `other` is still yours. Threads: one at a time, for both.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_join(
    search: *mut wise_search,
    other: *mut wise_search,
) -> wise_status {
    guard(|| {
        // SAFETY: the header's rule.
        let (search, borrowed) = unsafe { (required(search.as_ref())?, required(other.as_ref())?) };
        let is_related =
            !core::ptr::eq(search, borrowed) && search.intact()?.is_related(&*borrowed.intact()?);
        is_related.then_some(()).ok_or(WISE_ERROR_VALUE)?;
        // If the join panics, `other` is still the host's to free.
        let part = borrowed.take_search()?;
        search.rearrange(|search| _ = search.join(part))?;
        // SAFETY: C gives `other` up, no call on it is in progress, and `borrowed` is not used again.
        drop(unsafe { Box::from_raw(other) });
        Ok(())
    })
}
