//! Options for parsing

use alloc::{boxed::Box, string::String};
use core::ffi::c_char;

use super::boundary::*;
use super::status::*;
use crate::ParseOptions;

/// Assumptions and limits for `wise_program_parse_with`.
pub struct wise_parse_options(pub(super) ParseOptions);

/// The key of a limit on programs. Past a limit, parsing fails with a located error. A value above
/// 2^28 counts as 2^28.
pub type wise_parse_limit = i32;

/// The size of the text and the assumptions. Default: 16 MiB.
pub const WISE_PARSE_MAX_SOURCE_BYTES: wise_parse_limit = 100;
/// The `if`s, loops, brackets and unary operators around any token. Default: 256.
pub const WISE_PARSE_MAX_NESTING: wise_parse_limit = 101;
/// The size of the syntax tree once macros are expanded. Default: 4 million.
pub const WISE_PARSE_MAX_SYNTAX_NODES: wise_parse_limit = 102;
/// The size of a model or a module of LLVM IR, which `WISE_PARSE_MAX_SOURCE_BYTES` does not bound.
/// Default: 256 MiB.
pub const WISE_PARSE_MAX_MODEL_BYTES: wise_parse_limit = 103;

fn field(options: &mut ParseOptions, key: wise_parse_limit) -> Outcome<&mut u64> {
    match key {
        WISE_PARSE_MAX_SOURCE_BYTES => Ok(&mut options.max_source_bytes),
        WISE_PARSE_MAX_NESTING => Ok(&mut options.max_nesting),
        WISE_PARSE_MAX_SYNTAX_NODES => Ok(&mut options.max_syntax_nodes),
        WISE_PARSE_MAX_MODEL_BYTES => Ok(&mut options.max_model_bytes),
        _ => Err(WISE_ERROR_KEY),
    }
}

/// Makes options with the default limits and no assumption.
///
/// Ownership: free `*out` with `wise_parse_options_free`. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_parse_options_new(out: *mut *mut wise_parse_options) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give_handle(out, || Ok(wise_parse_options(ParseOptions::default()))) }
}

/// Changes a limit.
///
/// Ownership: borrows. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_parse_options_set_limit(
    options: Option<&mut wise_parse_options>,
    key: wise_parse_limit,
    value: u64,
) -> wise_status {
    guard(|| field(&mut required(options)?.0, key).map(|limit| *limit = value))
}

/// Reads a limit.
///
/// Ownership: borrows. Threads: any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_parse_options_limit(
    options: Option<&wise_parse_options>,
    key: wise_parse_limit,
    out: *mut u64,
) -> wise_status {
    // SAFETY: the header's rule.
    unsafe { give(out, || field(&mut required(options)?.0.clone(), key).copied()) }
}

/// Adds a condition that is assumed of the inputs, such as `0 <= n and n < 100`. A name that the
/// program lacks is one more input. A mistake in it is reported by the parse, on line 0.
///
/// Ownership: borrows, and copies `text`. Threads: one at a time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wise_parse_options_add_assumption(
    options: Option<&mut wise_parse_options>,
    text: *const c_char,
    length: usize,
) -> wise_status {
    guard(|| {
        // SAFETY: the header's rule.
        let text = unsafe { take_slice(text.cast(), length) }?;
        required(options)?.0.assumptions.push(String::from_utf8_lossy(text).into());
        Ok(())
    })
}

/// Frees options. Programs that were parsed with them stay valid.
///
/// Ownership: takes `options`. Threads: one at a time.
#[unsafe(no_mangle)]
pub extern "C" fn wise_parse_options_free(options: Option<Box<wise_parse_options>>) {
    drop(options);
}
