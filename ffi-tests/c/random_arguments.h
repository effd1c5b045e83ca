/* Seeded random arguments for random_calls.c, good and bad, and what each demands of the call.
 *
 * The library is not instrumented, so outputs are cut from a painted arena with gaps between them,
 * and a stray write shows as missing paint. */
#ifndef RANDOM_ARGUMENTS_H
#define RANDOM_ARGUMENTS_H

#include "check.h"

enum { PAINT = 0xA5, GAP = 16, MAX_OUTPUTS = 8, POOL_SIZE = 4 };

typedef struct {
  void (*free)(void *handle);
  void *handles[POOL_SIZE];
} pool;

typedef struct {
  size_t start, size;
  pool *owner; /* for an output that may receive a handle */
} output;

/* One call in progress. A solver makes calls inside another. */
typedef struct {
  bool must_fail;
  size_t used, output_count;
  output outputs[MAX_OUTPUTS];
  union {
    uint64_t alignment;
    unsigned char bytes[1024];
  } arena;
} call;

static call *current;
static uint64_t random_state;

/* Knuth's linear congruential generator, whose high bits are the good ones. */
static uint32_t below(size_t bound) {
  random_state = random_state * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t)((random_state >> 33) % bound);
}

#define PICK(array) (array)[below(COUNT(array))]

/* Now and then, decides that this argument is a bad one. */
static bool spoil(void) {
  bool is_bad = below(12) == 0;
  current->must_fail |= is_bad;
  return is_bad;
}

static void *required(const void *pointer) {
  current->must_fail |= pointer == NULL;
  return pointer == NULL || spoil() ? NULL : (void *)pointer;
}

static size_t any_index(void) { return spoil() ? SIZE_MAX - below(2) : below(3); }

static int32_t any_key(int32_t first, int32_t last) {
  const int32_t unknown[] = {0, -1, first - 1, last + 1, INT32_MIN, INT32_MAX};
  return spoil() ? PICK(unknown) : first + (int32_t)below((size_t)(last - first + 1));
}

static uint64_t any_value(void) {
  static const uint64_t values[] = {0, 1, 1, 1, 2, 100, 70000, INT64_MAX, UINT64_MAX};
  return PICK(values);
}

static void *any_handle(pool *from) { return required(PICK(from->handles)); }

/* A handle, or null, that the pool no longer holds. */
static void *give_up(pool *from) {
  void **slot = &PICK(from->handles), *handle = *slot;
  *slot = NULL;
  return handle;
}

static void *reserve(size_t size, pool *owner) {
  CHECK(current->output_count < MAX_OUTPUTS);
  size_t start = current->used + GAP;
  current->outputs[current->output_count++] = (output){start, size, owner};
  current->used = (start + size + 7) / 8 * 8;
  CHECK(current->used + GAP <= sizeof current->arena.bytes);
  return &current->arena.bytes[start];
}

static void *maybe(void *pointer) { return below(4) == 0 ? NULL : pointer; }

#define OUT(type) (type *)required(reserve(sizeof(type), NULL))
#define OPTIONAL(type) (type *)maybe(reserve(sizeof(type), NULL))
#define NEW(pool) required(reserve(sizeof(void *), &pool))
#define LOCATION OPTIONAL(uint32_t), OPTIONAL(uint32_t), OPTIONAL(uint32_t)

/* A buffer and its capacity are two arguments, so the capacity is chosen before the call. */
static size_t capacity;

static void *any_buffer(void) {
  return capacity == 0 ? maybe(reserve(0, NULL)) : required(reserve(capacity, NULL));
}

#define BUFFER any_buffer(), capacity, OPTIONAL(size_t)

static void begin(call *next) {
  static const size_t capacities[] = {0, 1, 2, 5, 200, 200, 200};
  memset(next, 0, sizeof *next);
  memset(next->arena.bytes, PAINT, sizeof next->arena.bytes);
  capacity = PICK(capacities);
  current = next;
}

static bool is_painted(const unsigned char *bytes, size_t size) {
  while (size > 0 && bytes[size - 1] == PAINT) size--;
  return size == 0;
}

/* Moves new handles to their pools. False if the call wrote where it may not. */
static bool end(call *done, bool may_write) {
  for (size_t i = 0; may_write && i < done->output_count; i++) {
    output out = done->outputs[i];
    unsigned char *bytes = &done->arena.bytes[out.start];
    if (out.owner && !is_painted(bytes, out.size)) {
      void **slot = &PICK(out.owner->handles);
      out.owner->free(*slot);
      memcpy(slot, bytes, sizeof *slot);
    }
    memset(bytes, PAINT, out.size);
  }
  return is_painted(done->arena.bytes, sizeof done->arena.bytes);
}

#endif
