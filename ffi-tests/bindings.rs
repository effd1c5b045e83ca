// The core of `wise.h`, as another language would bind it. `build.rs` appends the constants.

use std::ffi::{c_char, c_void};

pub enum wise_bug {}
pub enum wise_error {}
pub enum wise_program {}
pub enum wise_query {}
pub enum wise_search {}

pub type wise_solver_fn = Option<unsafe extern "C" fn(*mut c_void, *mut wise_query) -> wise_answer>;

unsafe extern "C" {
    pub fn wise_program_parse(
        text: *const c_char,
        length: usize,
        out: *mut *mut wise_program,
        error: *mut *mut wise_error,
    ) -> wise_status;
    pub fn wise_program_free(program: *mut wise_program);
    pub fn wise_error_free(error: *mut wise_error);
    pub fn wise_search_new(program: *const wise_program, out: *mut *mut wise_search)
    -> wise_status;
    pub fn wise_search_set_solver(
        search: *mut wise_search,
        solver: wise_solver_fn,
        user_data: *mut c_void,
    ) -> wise_status;
    pub fn wise_next(search: *mut wise_search) -> wise_status;
    pub fn wise_search_verdict(search: *const wise_search) -> wise_verdict;
    pub fn wise_search_bug(search: *const wise_search) -> *const wise_bug;
    pub fn wise_bug_input_i64(
        bug: *const wise_bug,
        name: *const c_char,
        out: *mut i64,
    ) -> wise_status;
    pub fn wise_search_free(search: *mut wise_search);
}
