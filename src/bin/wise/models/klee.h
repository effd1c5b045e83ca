/* What programs written for KLEE include. WiSE supplies the functions. */
#ifndef KLEE_H
#define KLEE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

void klee_make_symbolic(void *address, size_t size, const char *name);
int klee_int(const char *name);
/* A value from `first` up to `end`, which is left out. */
int klee_range(int first, int end, const char *name);
void klee_assume(uintptr_t condition);
void klee_assert(int condition);
#define klee_assert(condition) klee_assert(!!(condition))

/* Discards the run. */
__attribute__((noreturn)) void klee_silent_exit(int status);
__attribute__((noreturn)) void klee_abort(void);
__attribute__((noreturn)) void klee_report_error(const char *file, int line, const char *message,
                                                 const char *suffix);

/* These do nothing. */
void klee_prefer_cex(void *object, uintptr_t condition);
void klee_print_expr(const char *message, ...);
void klee_warning(const char *message);
void klee_warning_once(const char *message);
void klee_open_merge(void);
void klee_close_merge(void);

#ifdef __cplusplus
}
#endif

#endif
