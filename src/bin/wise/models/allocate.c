/* The rest of allocation, on top of the engine's heap. */
#include "model.h"

enum { DEFAULT_ALIGNMENT = 16 };

static void *out_of_memory(void) {
  __model_errno = ENOMEM;
  return NULL;
}

static void *allocate_aligned(size_t size, size_t alignment) {
  if (alignment < DEFAULT_ALIGNMENT) alignment = DEFAULT_ALIGNMENT;
  void *block = __wise_allocate(size, alignment);
  return block ? block : out_of_memory();
}

static bool is_power_of_two(size_t n) { return n != 0 && (n & (n - 1)) == 0; }

MODEL void *calloc(size_t count, size_t size) {
  size_t total;
  if (__builtin_mul_overflow(count, size, &total)) return out_of_memory();
  void *block = malloc(total);
  return block ? memset(block, 0, total) : out_of_memory();
}

/* Always moves, so that any use of the old block is found. */
MODEL void *realloc(void *old, size_t size) {
  if (!old) return allocate_aligned(size, DEFAULT_ALIGNMENT);
  size_t old_size = __wise_block_size(old);
  void *block = NULL;
  if (size != 0) {
    block = malloc(size);
    if (!block) return out_of_memory();
    memcpy(block, old, size < old_size ? size : old_size);
  }
  free(old);
  return block;
}

MODEL void *reallocarray(void *old, size_t count, size_t size) {
  size_t total;
  return __builtin_mul_overflow(count, size, &total) ? out_of_memory() : realloc(old, total);
}

MODEL void *aligned_alloc(size_t alignment, size_t size) {
  /* Versions of glibc disagree on this. */
  if (!is_power_of_two(alignment)) __wise_unsupported("an alignment that is no power of two");
  return allocate_aligned(size, alignment);
}

MODEL void *memalign(size_t alignment, size_t size) {
  if (alignment > __SIZE_MAX__ / 2 + 1) {
    __model_errno = EINVAL;
    return NULL;
  }
  size_t rounded = DEFAULT_ALIGNMENT;
  while (rounded < alignment) rounded *= 2;
  return allocate_aligned(size, rounded);
}

MODEL int posix_memalign(void **result, size_t alignment, size_t size) {
  if (alignment < sizeof(void *) || !is_power_of_two(alignment)) return EINVAL;
  void *block = allocate_aligned(size, alignment);
  if (!block) return ENOMEM;
  *result = block;
  return 0;
}
