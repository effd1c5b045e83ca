//! Options of a search
//!
//! A switch is 0 or 1. A limit outside its range counts as the nearest value inside. A path that
//! passes a limit on integers, arrays, calls or terms is reported as undecided. A step is the unit
//! of work, a few nanoseconds on a desktop.

use super::boundary::*;
use super::search::wise_search;
use super::status::*;
use crate::{Options, Pace};

/// The key of an option or a limit.
pub type wise_option = i32;

/// `WISE_PACE_FAST`, the default, or `WISE_PACE_PAPER`.
pub const WISE_OPTION_PACE: wise_option = 200;
/// Always goes on with the newest state, true side first. This is unfair: an endless loop hides
/// every path after it. Default: 0.
pub const WISE_OPTION_DEPTH_FIRST: wise_option = 201;
/// Asks the solver at each fork. Off, it is asked only where a path ends, and at the paper's pace
/// infeasible states are numbered and expanded too. Default: 1.
pub const WISE_OPTION_PRUNE_EARLY: wise_option = 202;
/// Reports a path as its tightest bounds. Off, as every condition that it took. Default: 1.
pub const WISE_OPTION_SIMPLIFY: wise_option = 203;
/// Adds `WISE_TEST` to the stream, and records coverage. Default: 0.
pub const WISE_OPTION_TESTS: wise_option = 204;
/// Records what `wise_search_coverage` gives. Default: 0.
pub const WISE_OPTION_COVERAGE: wise_option = 205;
/// Reports one bug for each place and kind, not one for each failing path. This lets the search merge
/// paths, and so get through far more of them. Default: 0.
pub const WISE_OPTION_ONE_BUG_PER_PLACE: wise_option = 206;
/// Drops a state whose future is that of an earlier one. Every failing place is still reported, but
/// not every failing path. No effect at the paper's pace or with tests. Default: 0.
pub const WISE_OPTION_SKIP_REPEATED_STATES: wise_option = 207;
/// The bytes past which `wise_next` returns `WISE_ERROR_MEMORY_LIMIT`. This option alone may change
/// after the start. Default: 1 GiB.
pub const WISE_OPTION_MAX_MEMORY: wise_option = 208;
/// The bits of one integer, from 64 to 2^26. Default: 2^20.
pub const WISE_OPTION_MAX_INTEGER_BITS: wise_option = 209;
/// The cells written in one array, and the elements of one input array. In C, the draws of a witness.
/// Default: 2^20.
pub const WISE_OPTION_MAX_ARRAY_CELLS: wise_option = 210;
/// The calls in progress. Default: 2^21.
pub const WISE_OPTION_MAX_CALL_DEPTH: wise_option = 211;
/// How deeply operators that are not linear nest in one symbolic value. Default: 2^20.
pub const WISE_OPTION_MAX_TERM_DEPTH: wise_option = 212;
/// The steps after which the built-in solver gives up on a possible failure. It does not apply to
/// linear queries, nor to those with at most 2^16 combinations. Default: 2^29.
pub const WISE_OPTION_MAX_SOLVER_STEPS: wise_option = 213;
/// The steps after which `wise_next` returns `WISE_PENDING`. For a compiled program, a quarter as many.
/// Default: 2^15.
pub const WISE_OPTION_STEPS_PER_CALL: wise_option = 214;
/// With `WISE_OPTION_TESTS`, adds tests on each side of each comparison's boundary, and for each operand
/// of `and` and `or`. No effect at the paper's pace or without the feature `steering`. Default: 0.
pub const WISE_OPTION_BOUNDARY_TESTS: wise_option = 215;
/// Writes down what `wise_search_proof` gives. A search that has run out of paths goes on until it
/// has a proof, or gives up on that. No effect at the paper's pace or without the feature
/// `invariants`. Default: 0.
pub const WISE_OPTION_PROOF: wise_option = 216;

/// Each `wise_next` runs many steps, in any fair order.
pub const WISE_PACE_FAST: u64 = 0;
/// Each `wise_next` takes at most one state of the paper's `run`, in the paper's order.
/// `WISE_STATISTIC_STATES` numbers them.
pub const WISE_PACE_PAPER: u64 = 1;

enum Field<'a> {
    Pace(&'a mut Pace),
    Switch(&'a mut bool),
    Number(&'a mut u64),
}

impl Field<'_> {
    fn of(options: &mut Options, key: wise_option) -> Outcome<Field<'_>> {
        Ok(match key {
            WISE_OPTION_PACE => Field::Pace(&mut options.pace),
            WISE_OPTION_DEPTH_FIRST => Field::Switch(&mut options.depth_first),
            WISE_OPTION_PRUNE_EARLY => Field::Switch(&mut options.prune_early),
            WISE_OPTION_SIMPLIFY => Field::Switch(&mut options.simplify),
            WISE_OPTION_TESTS => Field::Switch(&mut options.tests),
            WISE_OPTION_COVERAGE => Field::Switch(&mut options.coverage),
            WISE_OPTION_ONE_BUG_PER_PLACE => Field::Switch(&mut options.one_bug_per_place),
            WISE_OPTION_SKIP_REPEATED_STATES => Field::Switch(&mut options.skip_repeated_states),
            WISE_OPTION_MAX_MEMORY => Field::Number(&mut options.max_memory),
            WISE_OPTION_MAX_INTEGER_BITS => Field::Number(&mut options.max_integer_bits),
            WISE_OPTION_MAX_ARRAY_CELLS => Field::Number(&mut options.max_array_cells),
            WISE_OPTION_MAX_CALL_DEPTH => Field::Number(&mut options.max_call_depth),
            WISE_OPTION_MAX_TERM_DEPTH => Field::Number(&mut options.max_term_depth),
            WISE_OPTION_MAX_SOLVER_STEPS => Field::Number(&mut options.max_solver_steps),
            WISE_OPTION_STEPS_PER_CALL => Field::Number(&mut options.steps_per_call),
            WISE_OPTION_BOUNDARY_TESTS => Field::Switch(&mut options.boundary_tests),
            WISE_OPTION_PROOF => Field::Switch(&mut options.proof),
            _ => return Err(WISE_ERROR_KEY),
        })
    }

    fn get(self) -> u64 {
        match self {
            Field::Pace(Pace::Fast) => WISE_PACE_FAST,
            Field::Pace(Pace::Paper) => WISE_PACE_PAPER,
            Field::Switch(is_on) => u64::from(*is_on),
            Field::Number(number) => *number,
        }
    }

    fn set(self, value: u64) -> Outcome {
        match (self, value) {
            (Field::Pace(pace), WISE_PACE_FAST) => *pace = Pace::Fast,
            (Field::Pace(pace), WISE_PACE_PAPER) => *pace = Pace::Paper,
            (Field::Switch(is_on), 0 | 1) => *is_on = value == 1,
            (Field::Number(number), _) => *number = value,
            _ => return Err(WISE_ERROR_VALUE),
        }
        Ok(())
    }
}

/// Changes an option. Once the search has started this gives `WISE_ERROR_STARTED`, except for
/// `WISE_OPTION_MAX_MEMORY`.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_set_option(
    search: *mut wise_search,
    key: wise_option,
    value: u64,
) -> wise_status {
    guard(|| {
        // SAFETY: the header's rule.
        let mut search = required(unsafe { search.as_ref() })?.write()?;
        let mut options = search.options().clone();
        Field::of(&mut options, key)?.set(value)?;
        match key {
            WISE_OPTION_MAX_MEMORY => search.set_max_memory(value),
            _ => *search.options_mut().ok_or(WISE_ERROR_STARTED)? = options,
        }
        Ok(())
    })
}

/// Reads an option.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_search_option(
    search: Option<&wise_search>,
    key: wise_option,
    out: *mut u64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe {
        give(out, || {
            let mut options = required(search)?.read()?.options().clone();
            Field::of(&mut options, key).map(Field::get)
        })
    }
}
