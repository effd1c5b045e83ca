/* A custom mutator for AFL++. Build it as a shared object, with an ordinary compiler:
 *
 *   cc -O2 -shared -fPIC -Iinclude afl_mutator.c libwise.a -o afl_mutator.so
 *   WISE_MODEL=guards.imp AFL_CUSTOM_MUTATOR_LIBRARY=./afl_mutator.so afl-fuzz -i in -o out -- ./target
 *
 * It adds a stage that mutates a queue entry and repairs the result, so that it passes the model's
 * assumptions, and now and then offers a test or a bug from a search of the model. AFL++'s own
 * stages see to the error paths. docs/fuzzing.md says more.
 *
 * It has no afl_custom_post_process, which no adapter can use safely in every version. Returning
 * another buffer corrupts afl-fuzz's heap from 4.06c until August 2026, and the given one is
 * read-only when it comes from another fuzzer.
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "wise.h"

#ifdef __cplusplus
extern "C" {
#endif

enum {
  REPAIR_STEPS = 1 << 17,   /* The budget of one repair, */
  STEPS_PER_BYTE = 1 << 11, /* and what each byte adds to it. */
  LONGEST_PAUSE = 1 << 10,  /* The repairs that are skipped after a run of failures. */
  SEARCH_STEPS = 1 << 12,   /* One turn of the search, */
  EARLY_TURNS = 1 << 7,     /* which comes with each of the first mutations, */
  SEARCH_ONE_IN = 1 << 10,  /* and then with few. */
  SEARCH_MEMORY = 1 << 25,  /* There the search ends, and repair goes on alone. */
  STAGE_LENGTH = 1 << 9,    /* The mutations of one queue entry, or of one splice. */
  LONGEST_RUN = 32,         /* The bytes that one change moves. */
  CAPACITY = 1 << 20,       /* AFL++'s longest input. */
};

struct bytes {
  const uint8_t *data; /* May be null. */
  size_t size;
};

struct mutator {
  wise_program *model;
  wise_repairer *repairer;
  wise_search *search; /* Null once it has ended. */
  uint64_t mutations;
  unsigned pause, skips;
  uint64_t random;
  bool is_after_own_stage;
  uint8_t mutated[CAPACITY];
};

static void stop(const char *subject, const char *message) {
  fprintf(stderr, "%s: error: %s\n", subject, message);
  exit(2);
}

static char *read_file(const char *path, size_t *size) {
  FILE *file = fopen(path, "rb");
  char *text = NULL;
  if (!file) stop(path, strerror(errno));
  for (*size = 0; !feof(file); *size += fread(text + *size, 1, BUFSIZ, file))
    if (ferror(file) || !(text = (char *)realloc(text, *size + BUFSIZ))) stop(path, strerror(errno));
  fclose(file);
  return text;
}

static void load_model(struct mutator *self) {
  const char *path = getenv("WISE_MODEL");
  if (!path || !*path) stop("WISE_MODEL", "set this variable to the path of an IMP model");
  size_t size;
  char *text = read_file(path, &size);
  wise_error *error = NULL;
  wise_status status = wise_program_parse(text, size, &self->model, &error);
  free(text);
  if (status == WISE_OK) status = wise_repairer_new(self->model, &self->repairer, &error);
  if (status == WISE_OK) status = wise_search_new(self->model, &self->search);
  if (error) {
    char place[4096], message[512];
    uint32_t line, column;
    wise_error_location(error, &line, &column, NULL);
    wise_error_message(error, message, sizeof message, NULL);
    wise_error_free(error);
    snprintf(place, sizeof place, "%s:%u:%u", path, (unsigned)line, (unsigned)column);
    stop(place, message);
  }
  if (status != WISE_OK) stop(path, wise_status_message(status));
  wise_search_set_option(self->search, WISE_OPTION_TESTS, 1);
  wise_search_set_option(self->search, WISE_OPTION_ONE_BUG_PER_PLACE, 1);
  wise_search_set_option(self->search, WISE_OPTION_STEPS_PER_CALL, SEARCH_STEPS);
  wise_search_set_option(self->search, WISE_OPTION_MAX_MEMORY, SEARCH_MEMORY);
}

/* Gives the search a turn if one is due. Returns the size of the test or bug that it found, or 0. */
static size_t search(struct mutator *self, uint8_t *out, size_t capacity) {
  self->mutations++;
  if (!self->search || (self->mutations > EARLY_TURNS && self->mutations % SEARCH_ONE_IN)) return 0;
  wise_status status = wise_next(self->search);
  const wise_witness *found = status == WISE_BUG_FOUND
                                  ? wise_bug_witness(wise_search_bug(self->search))
                                  : wise_search_test(self->search);
  size_t size = 0;
  if (found) wise_witness_to_bytes(found, self->model, out, capacity, &size);
  if (status == WISE_FINISHED || status < 0) {
    wise_search_free(self->search);
    self->search = NULL;
  }
  return size < capacity ? size : capacity;
}

/* Returns the new size. A failure costs the whole budget, so each one in a row doubles a pause. */
static size_t repair(struct mutator *self, uint8_t *data, size_t size, size_t capacity) {
  if (self->skips > 0) {
    self->skips--;
    return size;
  }
  wise_repairer_set_budget(self->repairer, REPAIR_STEPS + (uint64_t)STEPS_PER_BYTE * size);
  if (wise_repair(self->repairer, data, size, capacity, &size) == WISE_OK) self->pause = 0;
  else if (self->pause < LONGEST_PAUSE) self->pause = 2 * self->pause + 1;
  self->skips = self->pause;
  return size;
}

static size_t below(struct mutator *self, size_t count) {
  self->random = self->random * 6364136223846793005u + 1442695040888963407u;
  return (size_t)(self->random >> 33) % count;
}

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static uint8_t changed_byte(struct mutator *self, uint8_t byte) {
  static const uint8_t EDGES[] = {0, 1, 16, 32, 64, 127, 128, 255};
  switch (below(self, 6)) {
    case 0: return (uint8_t)(byte ^ 1 << below(self, 8));
    case 1: return (uint8_t)(byte + below(self, 33) - 16);
    case 2: return EDGES[below(self, sizeof EDGES)];
    default: return (uint8_t)below(self, 256);
  }
}

/* Fills `run` with a part of `source`, or with random bytes. */
static void choose_run(struct mutator *self, uint8_t *run, size_t length, struct bytes source) {
  if (source.data && source.size >= length && below(self, 3) > 0)
    memcpy(run, source.data + below(self, source.size - length + 1), length);
  else
    for (size_t i = 0; i < length; i++) run[i] = (uint8_t)below(self, 256);
}

/* Changes one byte, or removes, inserts or overwrites a run. Returns the new size. */
static size_t mutate(struct mutator *self, size_t size, size_t capacity, struct bytes other) {
  enum { REMOVE, INSERT, OVERWRITE, KINDS = 6 };
  uint8_t *data = self->mutated, run[LONGEST_RUN];
  const struct bytes own = {data, size};
  size_t at = below(self, size + 1), kind = below(self, KINDS);
  size_t length = 1 + below(self, below(self, 2) ? 4 : (size_t)LONGEST_RUN);
  if (kind == INSERT || at == size) {
    length = smaller(length, capacity - size);
    choose_run(self, run, length, below(self, 2) ? own : other);
    memmove(data + at + length, data + at, size - at);
    memcpy(data + at, run, length);
    return size + length;
  }
  length = smaller(length, size - at);
  if (kind == REMOVE && length < size) {
    memmove(data + at, data + at + length, size - at - length);
    return size - length;
  }
  if (kind == OVERWRITE) {
    choose_run(self, run, length, below(self, 2) ? own : other);
    memcpy(data + at, run, length);
  } else {
    data[at] = changed_byte(self, data[at]);
  }
  return size;
}

void *afl_custom_init(void *afl, unsigned seed) {
  (void)afl;
  struct mutator *self = (struct mutator *)calloc(1, sizeof *self);
  if (!self) stop("afl_mutator", strerror(errno));
  self->random = seed;
  load_model(self);
  return self;
}

/* This sees every queue entry, also those from other fuzzers, which afl_custom_queue_new_entry misses. */
unsigned afl_custom_fuzz_count(struct mutator *self, const uint8_t *data, size_t size) {
  if (self->search) wise_search_add_seed_bytes(self->search, data, size);
  self->is_after_own_stage = true;
  return STAGE_LENGTH;
}

size_t afl_custom_fuzz(struct mutator *self, uint8_t *data, size_t size, uint8_t **out,
                       uint8_t *other, size_t other_size, size_t max_size) {
  size_t capacity = smaller(max_size, CAPACITY);
  *out = self->mutated; /* AFL++ insists on it, whatever the result. */
  size_t found = search(self, *out, capacity);
  if (found > 0) return found;
  size_t new_size = smaller(size, capacity);
  memmove(*out, data, new_size);
  const struct bytes donor = {other, other_size};
  for (size_t changes = (size_t)1 << below(self, 4); changes > 0; changes--)
    new_size = mutate(self, new_size, capacity, donor);
  new_size = repair(self, *out, new_size, capacity);
  /* Repair undoes a change to a guard. AFL++ skips an empty result. */
  return new_size == size && memcmp(*out, data, size) == 0 ? 0 : new_size;
}

/* This changes no byte. With any custom mutator, a find makes AFL++ 4.22a mix up two of its buffers,
 * and its next havoc stage would write through a stale pointer. A copy makes it fetch that anew. */
size_t afl_custom_havoc_mutation(struct mutator *self, uint8_t *data, size_t size, uint8_t **out,
                                 size_t max_size) {
  (void)max_size;
  *out = data;
  if (self->is_after_own_stage && size <= CAPACITY) *out = (uint8_t *)memcpy(self->mutated, data, size);
  self->is_after_own_stage = false;
  return size;
}

uint8_t afl_custom_havoc_mutation_probability(struct mutator *self) {
  (void)self;
  return 100;
}

void afl_custom_deinit(struct mutator *self) {
  wise_search_free(self->search);
  wise_repairer_free(self->repairer);
  wise_program_free(self->model);
  free(self);
}

#ifdef __cplusplus
}
#endif
