//! Statistics of a search

use super::boundary::*;
use super::search::wise_search;
use super::status::*;

/// The key of a count.
pub type wise_statistic = i32;

/// At the paper's pace, its states. After a bug, this is the number of that bug's state.
pub const WISE_STATISTIC_STATES: wise_statistic = 300;
/// The paths that ran to the end, to a bug or to a limit.
pub const WISE_STATISTIC_PATHS: wise_statistic = 301;
/// The bugs reported.
pub const WISE_STATISTIC_BUGS: wise_statistic = 302;
/// The undecided paths reported.
pub const WISE_STATISTIC_UNDECIDED: wise_statistic = 303;
/// The tests reported.
pub const WISE_STATISTIC_TESTS: wise_statistic = 304;
/// The queries that constants, bounds and a known model did not settle.
pub const WISE_STATISTIC_QUERIES: wise_statistic = 305;
/// The work done, in the unit of `WISE_OPTION_STEPS_PER_CALL`.
pub const WISE_STATISTIC_STEPS: wise_statistic = 306;
/// The states that wait for a turn.
pub const WISE_STATISTIC_FRONTIER: wise_statistic = 307;
/// The bytes held, as counted against `WISE_OPTION_MAX_MEMORY`.
pub const WISE_STATISTIC_MEMORY: wise_statistic = 308;

/// Reads a count of what the search has done so far.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_statistic(
    search: Option<&wise_search>,
    key: wise_statistic,
    out: *mut u64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give(out, || {
            let counts = required(search)?.read()?.statistics();
            Ok(match key {
                WISE_STATISTIC_STATES => counts.states,
                WISE_STATISTIC_PATHS => counts.paths,
                WISE_STATISTIC_BUGS => counts.bugs,
                WISE_STATISTIC_UNDECIDED => counts.undecided,
                WISE_STATISTIC_TESTS => counts.tests,
                WISE_STATISTIC_QUERIES => counts.queries,
                WISE_STATISTIC_STEPS => counts.steps,
                WISE_STATISTIC_FRONTIER => counts.frontier,
                WISE_STATISTIC_MEMORY => counts.memory,
                _ => return Err(WISE_ERROR_KEY),
            })
        })
    }
}
