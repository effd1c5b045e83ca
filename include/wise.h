/* wise.h: the C interface of WiSE, a symbolic bug finder for C, C++ and the language IMP.
 *
 * Parse a program with `wise_program_parse`, start a search with `wise_search_new`, and call
 * `wise_next` until it returns `WISE_FINISHED` or you have seen enough.
 *
 * A program is text: IMP, or a model, which is C or C++ that the command has compiled into one file.
 * "The paper" is Correnson and Steinhoefel, Engineering a Formally Verified Automated Bug Finder.
 * A "feature" is one of Cargo's. A library built with `std`, as CMake's is by default, has all that
 * are named here.
 *
 * These rules hold for every function.
 *
 * Arguments. The handle comes first, then inputs, then outputs. A pointer is null or valid. Null
 *   where it is not allowed gives `WISE_ERROR_NULL`; a function that returns no status gives 0,
 *   false or null instead. Data with a length may be null if the length is 0. A `name` ends with a
 *   NUL. Indices count from 0, lines and columns from 1.
 *
 * Outputs. They are written only on success, except for a `wise_error` and a short buffer. Where a
 *   function gives several values, pass null for those that you do not want.
 *
 * Text. It is UTF-8, and goes into `buffer` as with snprintf: at most `capacity` bytes, the last
 *   of them a NUL. `*length`, unless `length` is null, becomes the length of the whole text without
 *   the NUL. If the text was cut the status is `WISE_ERROR_SHORT_BUFFER`, and `*length + 1` bytes
 *   are enough. To measure only, pass a null buffer of capacity 0.
 *
 * Integers. IMP's have any size. Each is readable with `_i64` and `_u64`, which give
 *   `WISE_ERROR_OVERFLOW` if it does not fit, and as text with `_decimal`.
 *
 * Locations. `line` and `column` are those of the first character. `width` counts characters up to
 *   the end of the construct or of that line. Line 0 stands for an assumption. In a compiled program
 *   the column counts bytes, and the width is 0.
 *
 * Ownership. A handle that arrives through a `**` output is yours: pass it to its `_free` function,
 *   which ignores null. A `const` handle that is returned is lent, for the time stated. A function
 *   that "borrows" keeps no pointer to any argument after it returns.
 *
 * Threads. No handle is tied to a thread. "Threads: any" marks a function that only reads its
 *   handles, so any number of such calls may overlap. "Threads: one at a time" marks one that must
 *   not overlap with any other call on the same handle.
 *
 * Memory. A failed allocation ends the process. `WISE_OPTION_MAX_MEMORY` keeps a search from that.
 *
 * Growth. Later 1.x versions only add functions and constants. Expect error statuses, bug kinds
 *   and reasons that you do not know. A new message comes only after you opt in to it.
 *
 * Generated from src/ffi by build.rs, which says how to update this file.
 * SPDX-License-Identifier: MIT OR Apache-2.0 */

#ifndef WISE_H
#define WISE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/** The version of this header. `wise_version` gives that of the library. */
#define WISE_VERSION "1.1.0"
#define WISE_VERSION_MAJOR 1
#define WISE_VERSION_MINOR 1
#define WISE_VERSION_PATCH 0
#define WISE_VERSION_NUMBER \
  (WISE_VERSION_MAJOR * 1000000L + WISE_VERSION_MINOR * 1000L + WISE_VERSION_PATCH)

#ifdef __cplusplus
extern "C" {
#endif

/* ================================================================================================
 * Statuses
 *
 * After an error every handle is still valid, unless its description says otherwise.
 * ================================================================================================ */

/** `WISE_OK`, a message of `wise_next` (positive), or an error (negative). */
typedef int32_t wise_status;

/** Success. `wise_next` never returns it. */
#define WISE_OK 0

/** Nothing to report yet. Call `wise_next` again. */
#define WISE_PENDING 1

/** A path fails, on an input that has been replayed. See `wise_search_bug`. */
#define WISE_BUG_FOUND 2

/**
 * The solver or a limit left a path open, so the verdict cannot be safe. See
 * `wise_search_undecided`.
 */
#define WISE_UNDECIDED 3

/** No path is left, or invariants cover all that are. Every later `wise_next` says so again. */
#define WISE_FINISHED 4

/**
 * An input runs to the end, and takes a branch that no earlier test took. It comes only with
 * `WISE_OPTION_TESTS`. See `wise_search_test`.
 */
#define WISE_TEST 5

/** A pointer is null that must not be. */
#define WISE_ERROR_NULL (-1)

/** The text is not a valid program. The `wise_error` says why. */
#define WISE_ERROR_PARSE (-2)

/** The key is not one of this function's, in this version of the library. */
#define WISE_ERROR_KEY (-3)

/** An argument has a value that it may not have. */
#define WISE_ERROR_VALUE (-4)

/** An index is out of range. */
#define WISE_ERROR_INDEX (-5)

/** No input has that name. */
#define WISE_ERROR_NAME (-6)

/** The thing is of another kind than the function is for: an array and not a number, say. */
#define WISE_ERROR_KIND (-7)

/** The integer does not fit the type. Read it as decimal. */
#define WISE_ERROR_OVERFLOW (-8)

/** The buffer is too short. It holds what fits, and `*length` is the whole length. */
#define WISE_ERROR_SHORT_BUFFER (-9)

/** The search has started, so the option is fixed. */
#define WISE_ERROR_STARTED (-10)

/** The function needs an option that is off. */
#define WISE_ERROR_DISABLED (-11)

/** The search has paused with nothing lost. Raise `WISE_OPTION_MAX_MEMORY` to go on. */
#define WISE_ERROR_MEMORY_LIMIT (-12)

/** `wise_search_interrupt` was called. Nothing is lost, and the next `wise_next` goes on. */
#define WISE_ERROR_INTERRUPTED (-13)

/** The search was called from its own solver. */
#define WISE_ERROR_REENTERED (-14)

/** The search's solver freed it during this `wise_next`. The handle is no longer valid. */
#define WISE_ERROR_FREED (-15)

/** A fault in WiSE: it caught a Rust panic. A search that met one cannot go on. */
#define WISE_ERROR_INTERNAL (-16)

/** The program's inputs have no form as bytes, or the values do not fit them. */
#define WISE_ERROR_INPUT (-17)

/** No bytes that pass the assumptions were found within the budget and the capacity. */
#define WISE_ERROR_NOT_REPAIRED (-18)

/**
 * What a status means, in a few words of English. Never null, whatever the number.
 *
 * Ownership: the string is static. Threads: any.
 */
const char *wise_status_message(wise_status status);

/* ================================================================================================
 * The library's version
 * ================================================================================================ */

/**
 * `WISE_VERSION` as it was when the library was built, such as "1.1.0".
 *
 * Ownership: the string is static. Threads: any.
 */
const char *wise_version(void);

/**
 * `WISE_VERSION_NUMBER` as it was when the library was built.
 *
 * Ownership: nothing to own. Threads: any.
 */
int32_t wise_version_number(void);

/* ================================================================================================
 * Mistakes in programs
 * ================================================================================================ */

/** What is wrong with a program, and where. It never changes, and needs no other handle. */
typedef struct wise_error wise_error;

/**
 * What is wrong, in one line of English.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_error_message(const wise_error *error,
                               char *buffer,
                               size_t capacity,
                               size_t *length);

/**
 * What to write instead. Empty where that is not known.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_error_help(const wise_error *error, char *buffer, size_t capacity, size_t *length);

/**
 * Where the mistake is.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_error_location(const wise_error *error,
                                uint32_t *line,
                                uint32_t *column,
                                uint32_t *width);

/**
 * The line, or the assumption, that holds the mistake.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_error_source_line(const wise_error *error,
                                   char *buffer,
                                   size_t capacity,
                                   size_t *length);

/**
 * Frees an error.
 *
 * Ownership: takes `error`. Threads: one at a time.
 */
void wise_error_free(wise_error *error);

/* ================================================================================================
 * Options for parsing
 * ================================================================================================ */

/** Assumptions and limits for `wise_program_parse_with`. */
typedef struct wise_parse_options wise_parse_options;

/**
 * The key of a limit on programs. Past a limit, parsing fails with a located error. A value above
 * 2^28 counts as 2^28.
 */
typedef int32_t wise_parse_limit;

/** The size of the text and the assumptions. Default: 16 MiB. */
#define WISE_PARSE_MAX_SOURCE_BYTES 100

/** The `if`s, loops, brackets and unary operators around any token. Default: 256. */
#define WISE_PARSE_MAX_NESTING 101

/** The size of the syntax tree once macros are expanded. Default: 4 million. */
#define WISE_PARSE_MAX_SYNTAX_NODES 102

/**
 * The size of a model or a module of LLVM IR, which `WISE_PARSE_MAX_SOURCE_BYTES` does not bound.
 * Default: 256 MiB.
 */
#define WISE_PARSE_MAX_MODEL_BYTES 103

/**
 * Makes options with the default limits and no assumption.
 *
 * Ownership: free `*out` with `wise_parse_options_free`. Threads: any.
 */
wise_status wise_parse_options_new(wise_parse_options **out);

/**
 * Changes a limit.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_parse_options_set_limit(wise_parse_options *options,
                                         wise_parse_limit key,
                                         uint64_t value);

/**
 * Reads a limit.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_parse_options_limit(const wise_parse_options *options,
                                     wise_parse_limit key,
                                     uint64_t *out);

/**
 * Adds a condition that is assumed of the inputs, such as `0 <= n and n < 100`. A name that the
 * program lacks is one more input. A mistake in it is reported by the parse, on line 0.
 *
 * Ownership: borrows, and copies `text`. Threads: one at a time.
 */
wise_status wise_parse_options_add_assumption(wise_parse_options *options,
                                              const char *text,
                                              size_t length);

/**
 * Frees options. Programs that were parsed with them stay valid.
 *
 * Ownership: takes `options`. Threads: one at a time.
 */
void wise_parse_options_free(wise_parse_options *options);

/* ================================================================================================
 * Programs and their inputs
 * ================================================================================================ */

/**
 * A checked program, in IMP or compiled from C. It never changes, so it may serve searches on several
 * threads.
 */
typedef struct wise_program wise_program;

/**
 * Parses `length` bytes of UTF-8, which need no NUL. A byte-order mark is skipped, and comments may
 * hold any bytes.
 *
 * The text is IMP, a model from `wise --emit-model`, or one module of LLVM IR that starts with
 * `; ModuleID`, as clang's do. Without the feature `llvm`, as in the freestanding build, only IMP
 * is read.
 *
 * With `WISE_ERROR_PARSE`, and only then, `*error` describes the first mistake. `error` may be
 * null.
 *
 * Ownership: borrows, and copies `text`. Free `*out` with `wise_program_free`, and `*error` with
 * `wise_error_free`. Threads: any.
 */
wise_status wise_program_parse(const char *text,
                               size_t length,
                               wise_program **out,
                               wise_error **error);

/**
 * Like `wise_program_parse`, with assumptions or other limits. Null options are the defaults.
 *
 * Ownership: borrows, and copies `text`. Free `*out` with `wise_program_free`, and `*error` with
 * `wise_error_free`. Threads: any.
 */
wise_status wise_program_parse_with(const char *text,
                                    size_t length,
                                    const wise_parse_options *options,
                                    wise_program **out,
                                    wise_error **error);

/**
 * Frees a program. Its searches stay valid, and may be running on other threads.
 *
 * Ownership: takes `program`. Threads: one at a time.
 */
void wise_program_free(wise_program *program);

/**
 * The text of a line, without its line break. `WISE_ERROR_INDEX` if there is no such line,
 * and for a compiled program, which does not hold its sources.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_program_source_line(const wise_program *program,
                                     uint32_t line,
                                     char *buffer,
                                     size_t capacity,
                                     size_t *length);

/** Whether an input is a number or an array. */
typedef int32_t wise_shape;

/** A number. */
#define WISE_SHAPE_SCALAR 1

/** `[N]`: an array of length N. */
#define WISE_SHAPE_ARRAY 2

/** `[..N]`: an array of any length up to N. */
#define WISE_SHAPE_ARRAY_UP_TO 3

/**
 * The number of inputs. The declared ones come first, in their order, then the others in the order
 * of their first reading.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_program_input_count(const wise_program *program);

/**
 * An input's name.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_program_input_name(const wise_program *program,
                                    size_t index,
                                    char *buffer,
                                    size_t capacity,
                                    size_t *length);

/**
 * An input's declared type. Without one the input is any integer: 0 bits, and signed.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_program_input_type(const wise_program *program,
                                    size_t index,
                                    uint32_t *bits,
                                    bool *is_signed);

/**
 * An input's shape, and the N of an array. For a number `max_length` is 0.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_program_input_shape(const wise_program *program,
                                     size_t index,
                                     wise_shape *shape,
                                     size_t *max_length);

/**
 * Where an input is declared, or else first read.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_program_input_location(const wise_program *program,
                                        size_t index,
                                        uint32_t *line,
                                        uint32_t *column,
                                        uint32_t *width);

/**
 * For an undeclared input, the variable that it may be a misspelling of. Empty if there is none.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_program_input_similar_name(const wise_program *program,
                                            size_t index,
                                            char *buffer,
                                            size_t capacity,
                                            size_t *length);

/* ================================================================================================
 * Witnesses
 *
 * The values that determine one run: the input of a bug, or of a test. Functions that take a
 * `name` give `WISE_ERROR_NAME` if no input has it, and `WISE_ERROR_KIND` if that input is an array
 * where they read a number, or the reverse.
 * ================================================================================================ */

/** A value for every input of a program, and for each `any()` that the run evaluates. */
typedef struct wise_witness wise_witness;

/**
 * The number of inputs. They have the same indices as in the program.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_witness_input_count(const wise_witness *witness);

/**
 * An input's name.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_input_name(const wise_witness *witness,
                                    size_t index,
                                    char *buffer,
                                    size_t capacity,
                                    size_t *length);

/**
 * The value of an input that is a number.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_input_i64(const wise_witness *witness, const char *name, int64_t *out);

/**
 * Like `wise_witness_input_i64`, unsigned.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_input_u64(const wise_witness *witness, const char *name, uint64_t *out);

/**
 * Like `wise_witness_input_i64`, as decimal text of any size.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_input_decimal(const wise_witness *witness,
                                       const char *name,
                                       char *buffer,
                                       size_t capacity,
                                       size_t *length);

/**
 * The length of an input that is an array.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_element_count(const wise_witness *witness, const char *name, size_t *out);

/**
 * One element of an input that is an array.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_element_i64(const wise_witness *witness,
                                     const char *name,
                                     size_t index,
                                     int64_t *out);

/**
 * Like `wise_witness_element_i64`, unsigned.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_element_u64(const wise_witness *witness,
                                     const char *name,
                                     size_t index,
                                     uint64_t *out);

/**
 * Like `wise_witness_element_i64`, as decimal text of any size.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_element_decimal(const wise_witness *witness,
                                         const char *name,
                                         size_t index,
                                         char *buffer,
                                         size_t capacity,
                                         size_t *length);

/**
 * The number of draws, in the order of evaluation: the results of `any()`, or in C of calls such as
 * `__VERIFIER_nondet_int`.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_witness_draw_count(const wise_witness *witness);

/**
 * The value of a draw.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_draw_i64(const wise_witness *witness, size_t index, int64_t *out);

/**
 * Like `wise_witness_draw_i64`, unsigned.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_draw_u64(const wise_witness *witness, size_t index, uint64_t *out);

/**
 * Like `wise_witness_draw_i64`, as decimal text of any size.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_draw_decimal(const wise_witness *witness,
                                      size_t index,
                                      char *buffer,
                                      size_t capacity,
                                      size_t *length);

/**
 * Copies a witness, to keep one that is lent. The copy needs no other handle.
 *
 * Ownership: borrows. Free `*out` with `wise_witness_free`. Threads: any.
 */
wise_status wise_witness_copy(const wise_witness *witness, wise_witness **out);

/**
 * Frees a witness that is yours. Never pass one that is lent.
 *
 * Ownership: takes `witness`. Threads: one at a time.
 */
void wise_witness_free(wise_witness *witness);

/* ================================================================================================
 * Bugs
 * ================================================================================================ */

/** A failure that the concrete interpreter has confirmed. `wise_search_bug` lends it. */
typedef struct wise_bug wise_bug;

/** The way in which a program fails. */
typedef int32_t wise_kind;

/** No failure. */
#define WISE_KIND_NONE 0

/** A `fail` statement ran. In C: `abort`, `reach_error`, a trap, or unreachable code. */
#define WISE_KIND_FAIL 1

/** An `assert` did not hold. */
#define WISE_KIND_ASSERTION 2

/** The divisor of `/`, `%`, `floordiv` or `floormod` was zero. */
#define WISE_KIND_DIVISION_BY_ZERO 3

/** An index lay outside its array, a length was negative, or an access left its object. */
#define WISE_KIND_OUT_OF_BOUNDS 4

/** The count of `<<` or `>>` was negative. */
#define WISE_KIND_NEGATIVE_SHIFT 5

/** An access or a call went through null, or through a pointer that came from no object. */
#define WISE_KIND_NULL_DEREFERENCE 6

/** An access came after `free`, a return or the end of a scope. */
#define WISE_KIND_USE_AFTER_FREE 7

/** A block was freed twice, or not through a pointer to its start. */
#define WISE_KIND_INVALID_FREE 8

/** A string literal or a `const` global was written. */
#define WISE_KIND_WRITE_TO_CONSTANT 9

/** The result of signed arithmetic did not fit its type. */
#define WISE_KIND_SIGNED_OVERFLOW 10

/** The count of a shift in C was negative, or the width or more. */
#define WISE_KIND_INVALID_SHIFT 11

/** An exception of C++ left the entry. Its place is the `throw`. */
#define WISE_KIND_UNCAUGHT_EXCEPTION 12

/**
 * A kind as reports spell it, such as "out-of-bounds". Never null, whatever the number.
 *
 * Ownership: the string is static. Threads: any.
 */
const char *wise_kind_name(wise_kind kind);

/**
 * How the program fails.
 *
 * Ownership: borrows. Threads: any.
 */
wise_kind wise_bug_kind(const wise_bug *bug);

/**
 * The statement that fails. In a macro, that is the statement in its body.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_location(const wise_bug *bug,
                              uint32_t *line,
                              uint32_t *column,
                              uint32_t *width);

/**
 * An input on which the program fails there.
 *
 * Ownership: the result is lent for as long as `bug` is. Threads: any.
 */
const wise_witness *wise_bug_witness(const wise_bug *bug);

/**
 * Short for `wise_witness_input_i64` on the bug's witness.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_input_i64(const wise_bug *bug, const char *name, int64_t *out);

/**
 * The number of macro and procedure calls that led there. Index 0 is the innermost. At most 4,096
 * are kept.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_bug_call_count(const wise_bug *bug);

/**
 * The macro or procedure that was called.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_call_name(const wise_bug *bug,
                               size_t index,
                               char *buffer,
                               size_t capacity,
                               size_t *length);

/**
 * The statement that holds a call.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_call_location(const wise_bug *bug,
                                   size_t index,
                                   uint32_t *line,
                                   uint32_t *column,
                                   uint32_t *width);

/**
 * The condition on the inputs under which the program fails this way, in IMP's syntax. Draws are
 * named `any_1`, `any_2` and so on. A very long term is cut with `...`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_path(const wise_bug *bug, char *buffer, size_t capacity, size_t *length);

/**
 * The number of entries in the symbolic store: one for each variable in scope that has a value. An
 * array has entries for `len(a)` and for its first elements.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_bug_store_count(const wise_bug *bug);

/**
 * The name of an entry of the store.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_store_name(const wise_bug *bug,
                                size_t index,
                                char *buffer,
                                size_t capacity,
                                size_t *length);

/**
 * The value of an entry of the store in terms of the inputs, in IMP's syntax.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_store_value(const wise_bug *bug,
                                 size_t index,
                                 char *buffer,
                                 size_t capacity,
                                 size_t *length);

/* ================================================================================================
 * Undecided paths
 * ================================================================================================ */

/** A path that may or may not fail. `wise_search_undecided` lends it. */
typedef struct wise_undecided wise_undecided;

/** Why a path is undecided. */
typedef int32_t wise_reason;

/** Nothing is undecided. */
#define WISE_REASON_NONE 0

/** The solver could not tell whether any input takes the path. */
#define WISE_REASON_SOLVER 1

/** The path passed `WISE_OPTION_MAX_INTEGER_BITS`. */
#define WISE_REASON_INTEGER_SIZE 2

/** The path passed `WISE_OPTION_MAX_ARRAY_CELLS`. */
#define WISE_REASON_ARRAY_SIZE 3

/** The path passed `WISE_OPTION_MAX_CALL_DEPTH`. */
#define WISE_REASON_CALL_DEPTH 4

/** The path passed `WISE_OPTION_MAX_TERM_DEPTH`. */
#define WISE_REASON_TERM_DEPTH 5

/** The concrete interpreter took another path on the witness. That is a fault in WiSE. */
#define WISE_REASON_REPLAY 6

/** The path reached something that is not modelled, which `wise_undecided_unsupported` names. */
#define WISE_REASON_UNSUPPORTED 7

/** Floating point met a symbolic value. One value was followed, and this path is the others. */
#define WISE_REASON_FLOATING_POINT 8

/**
 * A reason as reports spell it, such as "integer-size". Never null, whatever the number.
 *
 * Ownership: the string is static. Threads: any.
 */
const char *wise_reason_name(wise_reason reason);

/**
 * What left the path open.
 *
 * Ownership: borrows. Threads: any.
 */
wise_reason wise_undecided_reason(const wise_undecided *undecided);

/**
 * The failure that the path reached, or `WISE_KIND_NONE`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_kind wise_undecided_kind(const wise_undecided *undecided);

/**
 * The statement at which the path stopped.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_undecided_location(const wise_undecided *undecided,
                                    uint32_t *line,
                                    uint32_t *column,
                                    uint32_t *width);

/**
 * Like `wise_bug_call_count`.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_undecided_call_count(const wise_undecided *undecided);

/**
 * Like `wise_bug_call_name`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_undecided_call_name(const wise_undecided *undecided,
                                     size_t index,
                                     char *buffer,
                                     size_t capacity,
                                     size_t *length);

/**
 * Like `wise_bug_call_location`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_undecided_call_location(const wise_undecided *undecided,
                                         size_t index,
                                         uint32_t *line,
                                         uint32_t *column,
                                         uint32_t *width);

/**
 * Like `wise_bug_path`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_undecided_path(const wise_undecided *undecided,
                                char *buffer,
                                size_t capacity,
                                size_t *length);

/* ================================================================================================
 * Searches
 *
 * A search is a lazy stream of messages about one program. It reads no clock and no randomness, so
 * the same program, options and solver answers always give the same stream.
 * ================================================================================================ */

/** A search for the bugs of one program. */
typedef struct wise_search wise_search;

/**
 * Makes a search with the default options and the built-in solver. It starts with the first
 * `wise_next`.
 *
 * Ownership: free `*out` with `wise_search_free`, before or after `program`. Threads: any.
 */
wise_status wise_search_new(const wise_program *program, wise_search **out);

/**
 * Does a bounded amount of work, and returns one message: `WISE_PENDING`, `WISE_BUG_FOUND`,
 * `WISE_UNDECIDED`, `WISE_FINISHED` or, if you opted in, `WISE_TEST`.
 *
 * A program with a loop may never finish, so stop when you have spent enough. After
 * `WISE_ERROR_MEMORY_LIMIT` and `WISE_ERROR_INTERRUPTED` the search can go on.
 *
 * Ownership: borrows, and ends the loan of the last bug, undecided path or test.
 * Threads: one at a time.
 */
wise_status wise_next(wise_search *search);

/**
 * The bug, if the latest `wise_next` returned `WISE_BUG_FOUND`. Otherwise null.
 *
 * Ownership: the result is lent until the next `wise_next` or `wise_search_free` on this search.
 * Threads: one at a time.
 */
const wise_bug *wise_search_bug(const wise_search *search);

/**
 * The path, if the latest `wise_next` returned `WISE_UNDECIDED`. Otherwise null.
 *
 * Ownership: the result is lent until the next `wise_next` or `wise_search_free` on this search.
 * Threads: one at a time.
 */
const wise_undecided *wise_search_undecided(const wise_search *search);

/**
 * The input, if the latest `wise_next` returned `WISE_TEST`. Otherwise null.
 *
 * Ownership: the result is lent until the next `wise_next` or `wise_search_free` on this search.
 * Threads: one at a time.
 */
const wise_witness *wise_search_test(const wise_search *search);

/**
 * Makes the next `wise_next` that begins return `WISE_ERROR_INTERRUPTED`, once, unless the search
 * has finished. A call in progress ends as usual.
 *
 * Ownership: borrows. Threads: any. Its solver and a signal handler may call it too, and it may
 * overlap with any call on this search but one that frees it.
 */
wise_status wise_search_interrupt(wise_search *search);

/** What a search has shown so far. */
typedef int32_t wise_verdict;

/** The search has not finished, or left a path undecided. */
#define WISE_VERDICT_UNKNOWN 0

/** No input fails, and some input passes all assumptions. */
#define WISE_VERDICT_SAFE 1

/** A bug was reported. */
#define WISE_VERDICT_BUG 2

/** No input fails, because none passes the assumptions. */
#define WISE_VERDICT_VACUOUS 3

/**
 * A verdict as reports spell it, such as "safe". Never null, whatever the number.
 *
 * Ownership: the string is static. Threads: any.
 */
const char *wise_verdict_name(wise_verdict verdict);

/**
 * What the messages so far amount to. Unknown for null, and from the search's own solver.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_verdict wise_search_verdict(const wise_search *search);

/**
 * Whether the search has finished and left nothing undecided, so that no bug was missed.
 *
 * Ownership: borrows. Threads: one at a time.
 */
bool wise_search_is_exhaustive(const wise_search *search);

/**
 * Frees a search, and what it lent. From the search's own solver this is deferred: the solver is
 * not called again, and the `wise_next` in progress frees the search and returns
 * `WISE_ERROR_FREED`.
 *
 * Ownership: takes `search`. Threads: one at a time.
 */
void wise_search_free(wise_search *search);

/* ================================================================================================
 * Options of a search
 *
 * A switch is 0 or 1. A limit outside its range counts as the nearest value inside. A path that
 * passes a limit on integers, arrays, calls or terms is reported as undecided. A step is the unit
 * of work, a few nanoseconds on a desktop.
 * ================================================================================================ */

/** The key of an option or a limit. */
typedef int32_t wise_option;

/** `WISE_PACE_FAST`, the default, or `WISE_PACE_PAPER`. */
#define WISE_OPTION_PACE 200

/**
 * Always goes on with the newest state, true side first. This is unfair: an endless loop hides
 * every path after it. Default: 0.
 */
#define WISE_OPTION_DEPTH_FIRST 201

/**
 * Asks the solver at each fork. Off, it is asked only where a path ends, and at the paper's pace
 * infeasible states are numbered and expanded too. Default: 1.
 */
#define WISE_OPTION_PRUNE_EARLY 202

/** Reports a path as its tightest bounds. Off, as every condition that it took. Default: 1. */
#define WISE_OPTION_SIMPLIFY 203

/** Adds `WISE_TEST` to the stream, and records coverage. Default: 0. */
#define WISE_OPTION_TESTS 204

/** Records what `wise_search_coverage` gives. Default: 0. */
#define WISE_OPTION_COVERAGE 205

/**
 * Reports one bug for each place and kind, not one for each failing path. This lets the search merge
 * paths, and so get through far more of them. Default: 0.
 */
#define WISE_OPTION_ONE_BUG_PER_PLACE 206

/**
 * Drops a state whose future is that of an earlier one. Every failing place is still reported, but
 * not every failing path. No effect at the paper's pace or with tests. Default: 0.
 */
#define WISE_OPTION_SKIP_REPEATED_STATES 207

/**
 * The bytes past which `wise_next` returns `WISE_ERROR_MEMORY_LIMIT`. This option alone may change
 * after the start. Default: 1 GiB.
 */
#define WISE_OPTION_MAX_MEMORY 208

/** The bits of one integer, from 64 to 2^26. Default: 2^20. */
#define WISE_OPTION_MAX_INTEGER_BITS 209

/**
 * The cells written in one array, and the elements of one input array. In C, the draws of a witness.
 * Default: 2^20.
 */
#define WISE_OPTION_MAX_ARRAY_CELLS 210

/** The calls in progress. Default: 2^21. */
#define WISE_OPTION_MAX_CALL_DEPTH 211

/** How deeply operators that are not linear nest in one symbolic value. Default: 2^20. */
#define WISE_OPTION_MAX_TERM_DEPTH 212

/**
 * The steps after which the built-in solver gives up on a possible failure. It does not apply to
 * linear queries, nor to those with at most 2^16 combinations. Default: 2^29.
 */
#define WISE_OPTION_MAX_SOLVER_STEPS 213

/**
 * The steps after which `wise_next` returns `WISE_PENDING`. For a compiled program, a quarter as many.
 * Default: 2^15.
 */
#define WISE_OPTION_STEPS_PER_CALL 214

/**
 * With `WISE_OPTION_TESTS`, adds tests on each side of each comparison's boundary, and for each operand
 * of `and` and `or`. No effect at the paper's pace or without the feature `steering`. Default: 0.
 */
#define WISE_OPTION_BOUNDARY_TESTS 215

/**
 * Writes down what `wise_search_proof` gives. A search that has run out of paths goes on until it
 * has a proof, or gives up on that. No effect at the paper's pace or without the feature
 * `invariants`. Default: 0.
 */
#define WISE_OPTION_PROOF 216

/** Each `wise_next` runs many steps, in any fair order. */
#define WISE_PACE_FAST 0

/**
 * Each `wise_next` takes at most one state of the paper's `run`, in the paper's order.
 * `WISE_STATISTIC_STATES` numbers them.
 */
#define WISE_PACE_PAPER 1

/**
 * Changes an option. Once the search has started this gives `WISE_ERROR_STARTED`, except for
 * `WISE_OPTION_MAX_MEMORY`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_set_option(wise_search *search, wise_option key, uint64_t value);

/**
 * Reads an option.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_option(const wise_search *search, wise_option key, uint64_t *out);

/* ================================================================================================
 * Statistics of a search
 * ================================================================================================ */

/** The key of a count. */
typedef int32_t wise_statistic;

/** At the paper's pace, its states. After a bug, this is the number of that bug's state. */
#define WISE_STATISTIC_STATES 300

/** The paths that ran to the end, to a bug or to a limit. */
#define WISE_STATISTIC_PATHS 301

/** The bugs reported. */
#define WISE_STATISTIC_BUGS 302

/** The undecided paths reported. */
#define WISE_STATISTIC_UNDECIDED 303

/** The tests reported. */
#define WISE_STATISTIC_TESTS 304

/** The queries that constants, bounds and a known model did not settle. */
#define WISE_STATISTIC_QUERIES 305

/** The work done, in the unit of `WISE_OPTION_STEPS_PER_CALL`. */
#define WISE_STATISTIC_STEPS 306

/** The states that wait for a turn. */
#define WISE_STATISTIC_FRONTIER 307

/** The bytes held, as counted against `WISE_OPTION_MAX_MEMORY`. */
#define WISE_STATISTIC_MEMORY 308

/**
 * Reads a count of what the search has done so far.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_statistic(const wise_search *search, wise_statistic key, uint64_t *out);

/* ================================================================================================
 * Many cores and many machines
 *
 * A shard is a share of the inputs that one search explores with no contact to the others, so shards
 * suit machines. Splitting hands waiting paths to a new search, and keeps threads busy whatever the
 * shape of the work. The library starts no thread. All of these need the feature `shards`.
 * ================================================================================================ */

/**
 * Narrows a search to the share `number` of `count`, from 1. A second call narrows that share. The
 * verdict is then that of the share: one that is empty is vacuous. Tests and coverage may go beyond it.
 * All shards need the same program, version and options, except for `WISE_OPTION_MAX_MEMORY` and
 * `WISE_OPTION_STEPS_PER_CALL`.
 *
 * `WISE_ERROR_VALUE` if there is no such share, and `WISE_ERROR_STARTED` once the search has started.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_add_shard(wise_search *search,
                                  uint32_t number,
                                  uint32_t count);

/**
 * Moves some of the work that is left to a new search. `WISE_PENDING`, with no output, if there is
 * too little to share just now: call `wise_next`, and try again.
 *
 * The new search has started. It has the built-in solver and the same options, except that
 * `WISE_OPTION_PROOF` is off. Both may report the same bug, or tests for the same branch. Neither can
 * be safe until all that were split off have finished and been joined.
 *
 * Ownership: borrows, and ends no loan. Give `*out` to `wise_search_join` or `wise_search_free`,
 * before or after `search`. Threads: one at a time. The two searches may then run at once.
 */
wise_status wise_search_split(wise_search *search,
                              wise_search **out);

/**
 * Adds the counts, the coverage and the verdict of `other` to those of `search`. If `other` has not
 * finished, `search` will never be exhaustive. `WISE_ERROR_VALUE` unless both stem from one search
 * by `wise_search_split`.
 *
 * When a thread has finished one search and takes up a new part, call this with the new part as
 * `search`, before its first `wise_next`. It then goes on with what the finished one had under way,
 * such as a proof. Each handle keeps its own options, so to read `wise_search_proof` join all into
 * the first.
 *
 * Ownership: borrows `search`. With `WISE_OK` it has freed `other`, and what that lent. After an
 * error `other` is still yours. Threads: one at a time, for both.
 */
wise_status wise_search_join(wise_search *search, wise_search *other);

/* ================================================================================================
 * Coverage
 * ================================================================================================ */

/**
 * Which statements and branches a search had reached at one moment. It never changes, and needs no
 * other handle. A statement in a macro counts once, for all calls together.
 */
typedef struct wise_coverage wise_coverage;

/** Whether some input gets to a place. */
typedef int32_t wise_reach;

/** None is known to, but there may be one. */
#define WISE_REACH_UNKNOWN 0

/** Some input does. */
#define WISE_REACH_REACHED 1

/** An exhaustive search has shown that none does. */
#define WISE_REACH_UNREACHABLE 2

/**
 * Takes the coverage so far. `WISE_ERROR_DISABLED` unless `WISE_OPTION_COVERAGE` or
 * `WISE_OPTION_TESTS` is on.
 *
 * Ownership: borrows. Free `*out` with `wise_coverage_free`. Threads: one at a time.
 */
wise_status wise_search_coverage(const wise_search *search, wise_coverage **out);

/**
 * The number of statements. They are in the order of the text.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_coverage_statement_count(const wise_coverage *coverage);

/**
 * Where a statement is.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_coverage_statement_location(const wise_coverage *coverage,
                                             size_t index,
                                             uint32_t *line,
                                             uint32_t *column,
                                             uint32_t *width);

/**
 * Whether a statement is an `assert`. One that is unreachable checks nothing.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_coverage_statement_is_assertion(const wise_coverage *coverage,
                                                 size_t index,
                                                 bool *out);

/**
 * Whether a statement runs.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_coverage_statement_reach(const wise_coverage *coverage,
                                          size_t index,
                                          wise_reach *out);

/**
 * Whether the condition of an `if` or a loop comes out true, and whether false. `WISE_ERROR_KIND`
 * for any other statement.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_coverage_statement_sides(const wise_coverage *coverage,
                                          size_t index,
                                          wise_reach *true_side,
                                          wise_reach *false_side);

/**
 * Frees coverage.
 *
 * Ownership: takes `coverage`. Threads: one at a time.
 */
void wise_coverage_free(wise_coverage *coverage);

/* ================================================================================================
 * Invariants and proofs
 *
 * A search may finish because invariants show that no input fails, however long its loops run. A
 * library that is built without the feature `invariants` never has any, and no proof.
 * ================================================================================================ */

/**
 * The number of invariants, which are in the order of the text. It is 0 if the search has needed
 * none or has found none yet, for null, and from the search's own solver.
 *
 * Ownership: borrows. Threads: one at a time.
 */
size_t wise_search_invariant_count(const wise_search *search);

/**
 * Where an invariant holds: at the test of a loop, or the first statement of a recursive procedure.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_invariant_location(const wise_search *search,
                                           size_t index,
                                           uint32_t *line,
                                           uint32_t *column,
                                           uint32_t *width);

/**
 * In C, the source file of that place. For IMP it is empty.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_invariant_file(const wise_search *search,
                                       size_t index,
                                       char *buffer,
                                       size_t capacity,
                                       size_t *length);

/**
 * An invariant in the program's own names, for people to read.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_invariant_text(const wise_search *search,
                                       size_t index,
                                       char *buffer,
                                       size_t capacity,
                                       size_t *length);

/**
 * The proof that no input fails, as an SMT-LIB 2 script in which every `check-sat` must answer
 * `unsat`. The text is empty while there is none, and even a safe program may have none that is
 * small enough. `WISE_ERROR_DISABLED` unless `WISE_OPTION_PROOF` is on.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_search_proof(const wise_search *search,
                              char *buffer,
                              size_t capacity,
                              size_t *length);

/* ================================================================================================
 * Harnesses and fuzzers
 *
 * As bytes, a program's declared inputs lie in their order, little-endian, without padding. A last
 * `[..N]` array takes the whole elements that remain. Missing bytes are zero and extra bytes are
 * ignored, so any bytes will do. A program with an undeclared input, a draw, or an input after a
 * `[..N]` array has no bytes: asking for them gives `WISE_ERROR_INPUT`.
 *
 * With `WISE_ERROR_INPUT`, and only then, a function that takes `error` describes the fault in it.
 * `error` may be null; otherwise free `*error` with `wise_error_free`.
 * ================================================================================================ */

/**
 * Reads a program's inputs from bytes.
 *
 * Ownership: borrows. Free `*out` with `wise_witness_free`. Threads: any.
 */
wise_status wise_witness_from_bytes(const wise_program *program,
                                    const uint8_t *bytes,
                                    size_t size,
                                    wise_witness **out,
                                    wise_error **error);

/**
 * Makes a witness from one text for each input, in the program's order, and optionally one more
 * for the draws. A text holds decimal numbers between spaces: "-7" for a number, "1 2 3" or "" for
 * an array. Any other text gives `WISE_ERROR_VALUE`. Too few texts, or numbers that do not fit
 * their input, give `WISE_ERROR_INPUT`.
 *
 * Ownership: borrows. Free `*out` with `wise_witness_free`. Threads: any.
 */
wise_status wise_witness_from_values(const wise_program *program,
                                     const char *const *texts,
                                     size_t count,
                                     wise_witness **out,
                                     wise_error **error);

/**
 * Writes a witness of `program` as bytes, and their number to `*size`. If they are more than
 * `capacity`, it writes those that fit and gives `WISE_ERROR_SHORT_BUFFER`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_witness_to_bytes(const wise_witness *witness,
                                  const wise_program *program,
                                  uint8_t *buffer,
                                  size_t capacity,
                                  size_t *size);

/**
 * Explores the path of this input next, then the branches off it, keeping its other values. A seed
 * may come before or during a search. It changes only the order, and the search stays fair.
 *
 * Ownership: borrows, and copies `seed`. Threads: one at a time.
 */
wise_status wise_search_add_seed(wise_search *search, const wise_witness *seed);

/**
 * Like `wise_search_add_seed`, for an input as bytes.
 *
 * Ownership: borrows, and copies `bytes`. Threads: one at a time.
 */
wise_status wise_search_add_seed_bytes(wise_search *search, const uint8_t *bytes, size_t size);

/** A run of a program on one input, by the interpreter that confirms each bug. */
typedef struct wise_run wise_run;

/** How far a run got. */
typedef int32_t wise_outcome;

/** It has not ended yet, and goes on if it is given more fuel. */
#define WISE_OUTCOME_OUT_OF_FUEL 0

/** It reached the end of the program. */
#define WISE_OUTCOME_COMPLETED 1

/** It met a bug. */
#define WISE_OUTCOME_FAILED 2

/** An assumption does not hold. */
#define WISE_OUTCOME_DISCARDED 3

/** An integer passed the default of `WISE_OPTION_MAX_INTEGER_BITS`. */
#define WISE_OUTCOME_INTEGER_LIMIT 4

/** Its calls and arrays passed the default of `WISE_OPTION_MAX_MEMORY`. */
#define WISE_OUTCOME_MEMORY_LIMIT 5

/** It reached something that is not modelled, which `wise_run_description` names. */
#define WISE_OUTCOME_UNSUPPORTED 6

/**
 * Prepares a run. Draws past the witness's last are zero. `WISE_ERROR_INPUT` if the witness does
 * not fit the program's inputs.
 *
 * Ownership: borrows. Free `*out` with `wise_run_free`, before or after the others. Threads: any.
 */
wise_status wise_run_new(const wise_program *program,
                         const wise_witness *witness,
                         wise_run **out,
                         wise_error **error);

/**
 * Goes on for about `fuel` steps, of which a statement takes a few. Once the run has ended, this
 * repeats how. `*kind` is `WISE_KIND_NONE` unless the run failed.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_run_advance(wise_run *run, uint64_t fuel, wise_outcome *outcome, wise_kind *kind);

/**
 * The statement that is running, or at which the run ended.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_run_location(const wise_run *run,
                              uint32_t *line,
                              uint32_t *column,
                              uint32_t *width);

/**
 * Frees a run.
 *
 * Ownership: takes `run`. Threads: one at a time.
 */
void wise_run_free(wise_run *run);

/** A program prepared for `wise_repair`, with memory that repairs reuse. */
typedef struct wise_repairer wise_repairer;

/**
 * Prepares for repairs of a program's inputs. `WISE_ERROR_INPUT` unless it is IMP, and has bytes.
 *
 * Ownership: free `*out` with `wise_repairer_free`, before or after `program`. Threads: any.
 */
wise_status wise_repairer_new(const wise_program *program, wise_repairer **out, wise_error **error);

/**
 * Sets the steps that one repair may take, which bound its time and its memory. Default: 2^22.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_repairer_set_budget(wise_repairer *repairer, uint64_t steps);

/**
 * Changes the first `size` bytes of `buffer` so that they pass the program's assumptions. Stored
 * fields change before the length does, and the length before the payload. A failure of the
 * program is avoided if an `assume` may follow it, and is otherwise kept.
 *
 * The result has `*new_size` bytes, at most `capacity`, and holds every input in full. It ends with
 * the `[..N]` array, if there is one; otherwise bytes after the inputs are kept. The same bytes,
 * capacity and budget always give the same result.
 *
 * `WISE_ERROR_NOT_REPAIRED` if no such bytes were found within the budget, and `WISE_ERROR_VALUE`
 * if `size` is above `capacity`. After any error the buffer is as it was.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_repair(wise_repairer *repairer,
                        uint8_t *buffer,
                        size_t size,
                        size_t capacity,
                        size_t *new_size);

/**
 * Frees a repairer.
 *
 * Ownership: takes `repairer`. Threads: one at a time.
 */
void wise_repairer_free(wise_repairer *repairer);

/* ================================================================================================
 * Assisting a fuzzer
 *
 * An assistant follows a fuzzer's inputs, solves for branches that none has taken, and keeps
 * checksums right. For each mutation call `wise_assistant_suggest`. If that has nothing, mutate, and
 * call `wise_assistant_repair`. It keeps to a share of the wall clock, so its results do not repeat.
 *
 * The three functions on bytes read the first `size` bytes of `buffer`. With `WISE_OK` they have put
 * `*new_size` others there, at most `capacity`. `WISE_PENDING` means that they have nothing to
 * offer, and `WISE_ERROR_VALUE` that `size` is above `capacity`; both leave the outputs alone.
 *
 * All of these need the feature `std`.
 * ================================================================================================ */

/** What a fuzzer's adapter knows of its target and of the campaign so far. */
typedef struct wise_assistant wise_assistant;

/**
 * Prepares to assist a fuzzer whose inputs are a program's bytes. If the program has none, this
 * gives `WISE_ERROR_INPUT`, and `*error` says why. `error` may be null.
 *
 * Ownership: free `*out` with `wise_assistant_free`, before or after `program`, and `*error` with
 * `wise_error_free`. Threads: any.
 */
wise_status wise_assistant_new(const wise_program *program,
                               wise_assistant **out,
                               wise_error **error);

/**
 * Like `wise_assistant_new`, for the model in a file. A model of C that was emitted without
 * `--max-len` takes inputs of up to 4,096 bytes.
 *
 * A file that cannot be read, does not parse or has no bytes gives `WISE_ERROR_INPUT`. `message` then
 * gets as much as fits of `FILE:LINE:COLUMN: error: ...` or `FILE: error: ...`, and a NUL. It may be
 * null if `capacity` is 0. `path` ends with a NUL, and gives `WISE_ERROR_VALUE` unless it is UTF-8.
 *
 * Ownership: borrows. Free `*out` with `wise_assistant_free`. Threads: any.
 */
wise_status wise_assistant_open(const char *path,
                                wise_assistant **out,
                                char *message,
                                size_t capacity);

/**
 * Takes note of the input that the fuzzer is about to mutate, and searches if that is due. It may
 * offer bytes to run in place of a mutation. A call takes up to about a quarter of a second.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_assistant_suggest(wise_assistant *assistant,
                                   uint8_t *buffer,
                                   size_t size,
                                   size_t capacity,
                                   size_t *new_size);

/**
 * Makes a random mutation, for a fuzzer that does not lend its own.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_assistant_mutate(wise_assistant *assistant,
                                  uint8_t *buffer,
                                  size_t size,
                                  size_t capacity,
                                  size_t *new_size);

/**
 * Offers bytes near a mutation that pass the program's guards: its assumptions, and in C the checks of
 * lengths and checksums that it has learnt. It has nothing if the mutation needs no repair, has
 * none, or is one of those that are left to test the guards.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_assistant_repair(wise_assistant *assistant,
                                  uint8_t *buffer,
                                  size_t size,
                                  size_t capacity,
                                  size_t *new_size);

/**
 * Frees an assistant.
 *
 * Ownership: takes `assistant`. Threads: one at a time.
 */
void wise_assistant_free(wise_assistant *assistant);

/* ================================================================================================
 * Programs that were compiled from C
 *
 * `wise_program_parse` loads a model, and all functions above work on it. Those here give what only
 * C has: files, and what happened in words. For IMP each text is empty.
 * ================================================================================================ */

/**
 * Whether the program came from LLVM IR.
 *
 * Ownership: borrows. Threads: any.
 */
bool wise_program_is_compiled(const wise_program *program);

/**
 * The module or the source file that holds the mistake, if it has a name.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_error_file(const wise_error *error, char *buffer, size_t capacity, size_t *length);

/**
 * The source file of `wise_bug_location`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_file(const wise_bug *bug, char *buffer, size_t capacity, size_t *length);

/**
 * The source file of `wise_bug_call_location`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_call_file(const wise_bug *bug,
                               size_t index,
                               char *buffer,
                               size_t capacity,
                               size_t *length);

/**
 * What went wrong, as "writes 1 byte at offset 8 of `line`, which has 8". Empty where the kind says
 * it all.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_description(const wise_bug *bug,
                                 char *buffer,
                                 size_t capacity,
                                 size_t *length);

/**
 * Whether the way to the bug hangs on what uninitialised memory holds. The same input may then not
 * fail in a native run.
 *
 * Ownership: borrows. Threads: any.
 */
bool wise_bug_depends_on_uninitialised(const wise_bug *bug);

/**
 * The number of notes: places where the object in question was declared, allocated or freed.
 *
 * Ownership: borrows. Threads: any.
 */
size_t wise_bug_note_count(const wise_bug *bug);

/**
 * What happened at a note's place, as "freed here".
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_note_text(const wise_bug *bug,
                               size_t index,
                               char *buffer,
                               size_t capacity,
                               size_t *length);

/**
 * The source file of a note.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_note_file(const wise_bug *bug,
                               size_t index,
                               char *buffer,
                               size_t capacity,
                               size_t *length);

/**
 * The place of a note in its file.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_note_location(const wise_bug *bug,
                                   size_t index,
                                   uint32_t *line,
                                   uint32_t *column,
                                   uint32_t *width);

/**
 * The name that the program gave to a draw of the witness, as with `klee_make_symbolic`. Empty if
 * it gave none.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_bug_draw_name(const wise_bug *bug,
                               size_t index,
                               char *buffer,
                               size_t capacity,
                               size_t *length);

/**
 * The source file of `wise_undecided_location`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_undecided_file(const wise_undecided *undecided,
                                char *buffer,
                                size_t capacity,
                                size_t *length);

/**
 * The source file of `wise_undecided_call_location`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_undecided_call_file(const wise_undecided *undecided,
                                     size_t index,
                                     char *buffer,
                                     size_t capacity,
                                     size_t *length);

/**
 * For `WISE_REASON_UNSUPPORTED`, what is not modelled. The name of a function or a variable stands
 * in backquotes.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_undecided_unsupported(const wise_undecided *undecided,
                                       char *buffer,
                                       size_t capacity,
                                       size_t *length);

/**
 * The source file of `wise_coverage_statement_location`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_coverage_statement_file(const wise_coverage *coverage,
                                         size_t index,
                                         char *buffer,
                                         size_t capacity,
                                         size_t *length);

/**
 * The source file of `wise_run_location`.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_run_file(const wise_run *run, char *buffer, size_t capacity, size_t *length);

/**
 * Like `wise_bug_description`, for a run that has failed or met something that is not modelled.
 *
 * Ownership: borrows. Threads: any.
 */
wise_status wise_run_description(const wise_run *run,
                                 char *buffer,
                                 size_t capacity,
                                 size_t *length);

/* ================================================================================================
 * Your own solver
 *
 * A solver gets each query that constants, bounds on one input and a known model do not settle.
 * Only its `WISE_UNSAT` is trusted: no answer can cause a false bug.
 * ================================================================================================ */

/** A conjunction of constraints on variables. It is lent to the solver for one call. */
typedef struct wise_query wise_query;

/** A solver's answer. Any other number counts as `WISE_UNKNOWN`. */
typedef int32_t wise_answer;

/** No answer. The path is kept, and is undecided if it reaches a failure. */
#define WISE_UNKNOWN 0

/** The constraints can hold. Without a valid model, the built-in solver looks for one. */
#define WISE_SAT 1

/** The constraints cannot hold, so the path is dropped. */
#define WISE_UNSAT 2

/**
 * Says whether a query's constraints can hold together. It runs inside `wise_next`, on that thread,
 * and must return: no `longjmp` and no C++ exception may leave it.
 *
 * It may use other searches. Of the functions on its own search it may call `wise_search_interrupt`
 * and `wise_search_free`; the others refuse, with `WISE_ERROR_REENTERED` if they return a status.
 */
typedef wise_answer (*wise_solver_fn)(void *user_data, wise_query *query);

/**
 * Sends the queries from now on to `solver`, or to the built-in solver if it is null.
 *
 * Ownership: `user_data` stays yours, and is only passed on. It and `solver` must stay valid for
 * each `wise_next` until they are replaced. Threads: one at a time.
 */
wise_status wise_search_set_solver(wise_search *search, wise_solver_fn solver, void *user_data);

/* ================================================================================================
 * Queries
 *
 * A query's constraints come as SMT-LIB 2 text and as terms, which mean the same. They are all over
 * integers or all over bit-vectors. Both are built on first use, so a solver that only calls
 * `wise_query_try_built_in` pays for neither.
 * ================================================================================================ */

/**
 * Runs the built-in solver for a 64th of `WISE_OPTION_MAX_SOLVER_STEPS`, and sets the model if it
 * finds one. If you then answer a decisive query with `WISE_UNKNOWN`, the built-in solver gets its
 * full effort on it, in later calls of `wise_next`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_answer wise_query_try_built_in(wise_query *query);

/**
 * Whether the path ends here, so that without an answer it may stay undecided. Other queries are
 * about a branch, which is followed if they get no answer, so they deserve little time.
 *
 * Ownership: borrows. Threads: one at a time.
 */
bool wise_query_is_decisive(wise_query *query);

/**
 * Whether each model of the constraints takes the path. If not, they have a
 * `WISE_TERM_UNINTERPRETED`, and only `WISE_UNSAT` is sure to carry over.
 *
 * Ownership: borrows. Threads: one at a time.
 */
bool wise_query_is_exact(wise_query *query);

/**
 * Puts the constraints in QF_BV, for a solver that knows no integers. They are exact then. Returns
 * false, and changes nothing, if some value has no bound within 4096 bits: leave such a query to
 * `wise_query_try_built_in`. After true, read the constraints, the variables and the shared count
 * anew, if you have read them before.
 *
 * Ownership: borrows. Threads: one at a time.
 */
bool wise_query_use_bit_vectors(wise_query *query);

/**
 * The least SMT-LIB logic that has the constraints: QF_LIA, QF_NIA, QF_UFNIA or QF_BV.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_logic(wise_query *query, char *buffer, size_t capacity, size_t *length);

/**
 * The SMT-LIB 2 commands that declare and assert the constraints, without `set-logic` or
 * `check-sat`. The text is linear in the number of terms, and holds no name from the program.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_smtlib(wise_query *query, char *buffer, size_t capacity, size_t *length);

/**
 * The number of constraints.
 *
 * Ownership: borrows. Threads: one at a time.
 */
size_t wise_query_constraint_count(wise_query *query);

/**
 * How many leading constraints are those of the latest earlier query of this search on which this
 * was called. An incremental solver pops down to that many, then pushes and asserts each of the
 * others. Queries on which it did not call this do not count.
 *
 * Ownership: borrows. Threads: one at a time.
 */
size_t wise_query_shared_count(wise_query *query);

/**
 * The part of `wise_query_smtlib` that asserts one constraint, with the declarations and
 * definitions that no earlier constraint needs. A shared constraint has the same part as before.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_constraint_smtlib(wise_query *query,
                                         size_t index,
                                         char *buffer,
                                         size_t capacity,
                                         size_t *length);

/** A term's id, which means the same term throughout a search. 0 is no term. */
typedef uint64_t wise_term;

/**
 * A constraint: a Boolean term that must be true. 0 if the index is out of range.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_term wise_query_constraint(wise_query *query, size_t index);

/**
 * The number of variables in the constraints.
 *
 * Ownership: borrows. Threads: one at a time.
 */
size_t wise_query_variable_count(wise_query *query);

/**
 * A variable in the constraints. 0 if the index is out of range.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_term wise_query_variable(wise_query *query, size_t index);

/**
 * The ids of all terms that the search keeps, this query's among them: from `*first` up to but not
 * including `*end`. From query to query the end grows, and children come before their parents, so
 * you can translate the new ids in order into an array, with no recursion. When `*first` has moved,
 * all earlier terms are gone, and no constraint is shared.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_terms(wise_query *query, wise_term *first, wise_term *end);

/**
 * What a term is. Each operator is the one of SMT-LIB that its line names, and the result of a
 * division by zero never matters. A kind that is added later never appears in the queries of a
 * program that parses today.
 */
typedef int32_t wise_term_kind;

/**
 * An integer or a bit-vector that the solver is to find. Its name in the text is `v` and its id.
 */
#define WISE_TERM_VARIABLE 1

/** An integer, or a bit-vector given by its unsigned value. */
#define WISE_TERM_CONSTANT 2

/** `not` of one Boolean. */
#define WISE_TERM_NOT 3

/** `and` of two Booleans. */
#define WISE_TERM_AND 4

/** `=` of two integers, or of two bit-vectors. */
#define WISE_TERM_EQUAL 5

/** `ite` of a Boolean and two integers or two bit-vectors. */
#define WISE_TERM_IF_THEN_ELSE 6

/** `<=` of two integers. */
#define WISE_TERM_AT_MOST 7

/** `+` of two integers. */
#define WISE_TERM_ADD 8

/** `*` of two integers. */
#define WISE_TERM_MULTIPLY 9

/** `div` of two integers, which is Euclidean. */
#define WISE_TERM_DIVIDE 10

/** `mod` of two integers, which is never negative. */
#define WISE_TERM_MODULO 11

/** One uninterpreted function from three integers to an integer, the same in all such terms. */
#define WISE_TERM_UNINTERPRETED 12

/** `bvsle` of two bit-vectors: a signed comparison. */
#define WISE_TERM_BV_AT_MOST 13

/** `bvadd` of two bit-vectors. */
#define WISE_TERM_BV_ADD 14

/** `bvmul` of two bit-vectors. */
#define WISE_TERM_BV_MULTIPLY 15

/** `bvsdiv` of two bit-vectors. */
#define WISE_TERM_BV_DIVIDE 16

/** `bvsrem` of two bit-vectors. */
#define WISE_TERM_BV_REMAINDER 17

/** `bvand` of two bit-vectors. */
#define WISE_TERM_BV_AND 18

/** `bvor` of two bit-vectors. */
#define WISE_TERM_BV_OR 19

/** `bvxor` of two bit-vectors. */
#define WISE_TERM_BV_XOR 20

/** `bvshl` of two bit-vectors. */
#define WISE_TERM_BV_SHIFT_LEFT 21

/** `bvashr` of two bit-vectors. */
#define WISE_TERM_BV_SHIFT_RIGHT 22

/** `zero_extend` of one bit-vector to the term's width. */
#define WISE_TERM_BV_ZERO_EXTEND 23

/** `sign_extend` of one bit-vector to the term's width. */
#define WISE_TERM_BV_SIGN_EXTEND 24

/** `extract` of the low bits of one bit-vector, as many as the term's width. */
#define WISE_TERM_BV_TRUNCATE 25

/**
 * A term's kind. 0 if the id is none of `wise_query_terms`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_term_kind wise_query_term_kind(wise_query *query, wise_term term);

/**
 * The bits of a bit-vector, or 0 for an integer or a Boolean. Operands of one operator agree.
 *
 * Ownership: borrows. Threads: one at a time.
 */
uint32_t wise_query_term_width(wise_query *query, wise_term term);

/**
 * One of a term's operands, of which it has at most three. 0 past the last.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_term wise_query_term_child(wise_query *query, wise_term term, size_t index);

/**
 * The value of a `WISE_TERM_CONSTANT`. Another term gives `WISE_ERROR_KIND`, and another id
 * `WISE_ERROR_INDEX`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_constant_i64(wise_query *query, wise_term term, int64_t *out);

/**
 * Like `wise_query_constant_i64`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_constant_u64(wise_query *query, wise_term term, uint64_t *out);

/**
 * Like `wise_query_constant_i64`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_constant_decimal(wise_query *query,
                                        wise_term term,
                                        char *buffer,
                                        size_t capacity,
                                        size_t *length);

/**
 * Sets a variable of the model. A bit-vector takes the value's low bits, so either sign will do.
 * A variable that you do not set stays near its value on the path so far. An id that is none of the
 * query's variables gives `WISE_ERROR_INDEX`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_set_i64(wise_query *query, wise_term variable, int64_t value);

/**
 * Like `wise_query_set_i64`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_set_u64(wise_query *query, wise_term variable, uint64_t value);

/**
 * Like `wise_query_set_i64`, from digits with an optional `-`. Other text gives `WISE_ERROR_VALUE`.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_set_decimal(wise_query *query,
                                   wise_term variable,
                                   const char *text,
                                   size_t length);

/**
 * Sets the variables that an answer to SMT-LIB's `get-model` or `get-value` gives a literal value.
 * The rest of the text is ignored.
 *
 * Ownership: borrows. Threads: one at a time.
 */
wise_status wise_query_set_model(wise_query *query, const char *text, size_t length);

/**
 * Whether the model, as set so far, takes the path. The search checks that in any case.
 *
 * Ownership: borrows. Threads: one at a time.
 */
bool wise_query_model_is_valid(wise_query *query);

#ifdef __cplusplus
} /* extern "C" */
#endif

#endif /* WISE_H */
