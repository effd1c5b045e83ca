/* A custom mutator for libFuzzer. Compile it into a fuzz target, whose source stays as it is:
 *
 *   clang -fsanitize=fuzzer,address -Iinclude target.c libfuzzer_mutator.c libwise.a -o fuzzer
 *   WISE_MODEL=guards.imp ./fuzzer
 *
 * It repairs most of libFuzzer's own mutations, so that they pass the model's assumptions, and now
 * and then offers a test or a bug from a search of the model. docs/fuzzing.md says more.
 *
 * If the target has a mutator of its own, compile it with -DLLVMFuzzerCustomMutator=own_mutator, and
 * this file with -DWISE_INNER_MUTATOR=own_mutator. That one's mutations are then repaired instead.
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "wise.h"

#ifdef __cplusplus
extern "C" {
#endif

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);

#ifdef WISE_INNER_MUTATOR
size_t WISE_INNER_MUTATOR(uint8_t *data, size_t size, size_t max_size, unsigned seed);
#else
#define WISE_INNER_MUTATOR(data, size, max_size, seed) LLVMFuzzerMutate(data, size, max_size)
#endif

enum {
  UNREPAIRED_ONE_IN = 8,    /* Error paths have bugs too. */
  REPAIR_STEPS = 1 << 17,   /* The budget of one repair, */
  STEPS_PER_BYTE = 1 << 11, /* and what each byte adds to it. */
  LONGEST_PAUSE = 1 << 10,  /* The repairs that are skipped after a run of failures. */
  SEARCH_STEPS = 1 << 12,   /* One turn of the search, */
  EARLY_TURNS = 1 << 7,     /* which comes with each of the first mutations, */
  SEARCH_ONE_IN = 1 << 10,  /* and then with few. */
  SEARCH_MEMORY = 1 << 25,  /* There the search ends, and repair goes on alone. */
  SEED_ONE_IN = 1 << 14,    /* The inputs that the search gets as seeds. */
};

struct mutator {
  wise_program *model;
  wise_repairer *repairer;
  wise_search *search; /* Null once it has ended. */
  uint64_t mutations;
  unsigned pause, skips;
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

static struct mutator mutator;

/* A constructor, since the target may have an LLVMFuzzerInitialize of its own. Only the first
 * mutation insists on a model: running saved files needs none. */
__attribute__((constructor)) static void start(void) {
  const char *path = getenv("WISE_MODEL");
  if (path && *path) load_model(&mutator);
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed) {
  if (!mutator.model) load_model(&mutator);
  if (mutator.search && mutator.mutations % SEED_ONE_IN == 0)
    wise_search_add_seed_bytes(mutator.search, data, size);
  size_t found = search(&mutator, data, max_size);
  if (found > 0) return found;
  /* The inner mutator gets the bits of the seed that do not decide on repair. */
  size = WISE_INNER_MUTATOR(data, size, max_size, seed / UNREPAIRED_ONE_IN);
  return seed % UNREPAIRED_ONE_IN == 0 ? size : repair(&mutator, data, size, max_size);
}

#ifdef __cplusplus
}
#endif
