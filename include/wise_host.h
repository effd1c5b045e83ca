/* What the freestanding build of WiSE needs from its host: define these three functions.
 * They run on the thread that called WiSE, and must not call back into it. */
#ifndef WISE_HOST_H
#define WISE_HOST_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Returns `size` bytes at a multiple of `alignment`, or null, which leads to wise_host_abort.
 * `size` is not zero. `alignment` is a power of two that malloc satisfies. */
void *wise_host_allocate(size_t size, size_t alignment);

/* Takes back a block, with the size and alignment that wise_host_allocate was given for it. */
void wise_host_deallocate(void *block, size_t size, size_t alignment);

/* Called when an allocation has failed, or WiSE has found a fault in itself. `message` is one
 * NUL-terminated string. The function must not return, throw or longjmp: reset, halt, or end the
 * task and never use its handles again. */
void wise_host_abort(const char *message);

#ifdef __cplusplus
}
#endif

#endif
