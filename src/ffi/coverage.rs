//! Coverage

use alloc::{boxed::Box, vec::Vec};

use super::boundary::*;
use super::search::wise_search;
use super::status::*;
use crate::{Reach, StatementCoverage};

/// Which statements and branches a search had reached at one moment. It never changes, and needs no
/// other handle. A statement in a macro counts once, for all calls together.
pub struct wise_coverage(Vec<StatementCoverage>);

/// Whether some input gets to a place.
pub type wise_reach = i32;

/// None is known to, but there may be one.
pub const WISE_REACH_UNKNOWN: wise_reach = 0;
/// Some input does.
pub const WISE_REACH_REACHED: wise_reach = 1;
/// An exhaustive search has shown that none does.
pub const WISE_REACH_UNREACHABLE: wise_reach = 2;

fn reach_code(reach: Reach) -> wise_reach {
    match reach {
        Reach::Unknown => WISE_REACH_UNKNOWN,
        Reach::Reached => WISE_REACH_REACHED,
        Reach::Unreachable => WISE_REACH_UNREACHABLE,
    }
}

pub(super) fn statement(
    coverage: Option<&wise_coverage>,
    index: usize,
) -> Outcome<&StatementCoverage> {
    item(&required(coverage)?.0, index)
}

/// Takes the coverage so far. `WISE_ERROR_DISABLED` unless `WISE_OPTION_COVERAGE` or
/// `WISE_OPTION_TESTS` is on.
///
/// Ownership: borrows. Free `*out` with `wise_coverage_free`. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_coverage(
    search: Option<&wise_search>,
    out: *mut *mut wise_coverage,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_handle(out, || {
            required(search)?.read()?.coverage().map(wise_coverage).ok_or(WISE_ERROR_DISABLED)
        })
    }
}

/// The number of statements. They are in the order of the text.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub extern "C" fn wise_coverage_statement_count(coverage: Option<&wise_coverage>) -> usize {
    coverage.map_or(0, |coverage| coverage.0.len())
}

/// Where a statement is.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_coverage_statement_location(
    coverage: Option<&wise_coverage>,
    index: usize,
    line: *mut u32,
    column: *mut u32,
    width: *mut u32,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_location(line, column, width, || Ok(statement(coverage, index)?.location)) }
}

/// Whether a statement is an `assert`. One that is unreachable checks nothing.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_coverage_statement_is_assertion(
    coverage: Option<&wise_coverage>,
    index: usize,
    out: *mut bool,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || Ok(statement(coverage, index)?.is_assertion)) }
}

/// Whether a statement runs.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_coverage_statement_reach(
    coverage: Option<&wise_coverage>,
    index: usize,
    out: *mut wise_reach,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || Ok(reach_code(statement(coverage, index)?.reach))) }
}

/// Whether the condition of an `if` or a loop comes out true, and whether false. `WISE_ERROR_KIND`
/// for any other statement.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_coverage_statement_sides(
    coverage: Option<&wise_coverage>,
    index: usize,
    true_side: *mut wise_reach,
    false_side: *mut wise_reach,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give_pair(true_side, false_side, || {
            let sides = statement(coverage, index)?.sides.ok_or(WISE_ERROR_KIND)?;
            Ok(sides.map(reach_code).into())
        })
    }
}

/// Frees coverage.
///
/// Ownership: takes `coverage`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_coverage_free(coverage: Option<Box<wise_coverage>>) {
    drop(coverage);
}
