/* Runs a C function on the tests and the bugs of its model.
 *
 *   harness c-examples/harness.imp
 *
 * Each test holds the result that the model predicts, so a different result shows that the model
 * and the code disagree. The bugs run last, since AddressSanitizer ends the program at the first.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "wise.h"

enum { PADDING = 0, PORT = 'P', END = 0xFF, NOT_FOUND = -1, MALFORMED = -2 };

/* The code under test. It looks through options of a type, a size and a value, as in DHCP. */
static int find_port(const uint8_t *options, size_t length) {
  size_t at = 0;
  while (at < length && options[at] != END) {
    if (options[at] == PADDING) {
      at++;
      continue;
    }
    size_t size = options[at + 1]; /* The bug: the type may be the last byte. */
    if (at + 2 + size > length) return MALFORMED;
    if (options[at] == PORT && size == 1) return options[at + 2];
    at += 2 + size;
  }
  return NOT_FOUND;
}

enum { RESULT_SIZE = 2, MAX_BYTES = 64, MAX_BUGS = 16, MAX_MODEL_SIZE = 1 << 16 };

static void check(wise_status status) {
  if (status >= 0) return;
  fprintf(stderr, "error: %s\n", wise_status_message(status));
  exit(2);
}

static wise_program *load(const char *path) {
  static char text[MAX_MODEL_SIZE];
  wise_program *model = NULL;
  FILE *file = fopen(path, "rb");
  if (!file) {
    perror(path);
    exit(2);
  }
  size_t length = fread(text, 1, sizeof text, file);
  if (!feof(file)) {
    fprintf(stderr, "%s: expected a readable file under %d bytes\n", path, MAX_MODEL_SIZE);
    exit(2);
  }
  fclose(file);
  check(wise_program_parse(text, length, &model, NULL));
  return model;
}

/* Prints the options of a witness, and calls the code on a copy of exactly their size. */
static int call(const wise_program *model, const char *label, const wise_witness *witness) {
  uint8_t bytes[MAX_BYTES];
  size_t size;
  check(wise_witness_to_bytes(witness, model, bytes, sizeof bytes, &size));
  size_t length = size > RESULT_SIZE ? size - RESULT_SIZE : 0;
  uint8_t *options = malloc(length);
  if (length > 0 && !options) abort();
  printf("%s [", label);
  for (size_t i = 0; i < length; i++) {
    options[i] = bytes[RESULT_SIZE + i];
    printf(i ? " %02X" : "%02X", options[i]);
  }
  printf("]: ");
  fflush(stdout);
  int result = find_port(options, length);
  free(options);
  return result;
}

static bool agrees(const wise_program *model, const wise_witness *test) {
  int64_t predicted;
  check(wise_witness_input_i64(test, "result", &predicted));
  int result = call(model, "test", test);
  if (result == predicted) printf("both give %d\n", result);
  else printf("DISAGREEMENT: the model gives %d, the code %d\n", (int)predicted, result);
  return result == predicted;
}

int main(int argc, char **argv) {
  wise_program *model = load(argc > 1 ? argv[1] : "c-examples/harness.imp");
  wise_search *search = NULL;
  wise_witness *bugs[MAX_BUGS];
  size_t bug_count = 0, disagreements = 0;
  check(wise_search_new(model, &search));
  check(wise_search_set_option(search, WISE_OPTION_TESTS, 1));
  check(wise_search_set_option(search, WISE_OPTION_ONE_BUG_PER_PLACE, 1));

  for (wise_status status = WISE_PENDING; status != WISE_FINISHED;) {
    check(status = wise_next(search));
    if (status == WISE_TEST) disagreements += !agrees(model, wise_search_test(search));
    if (status == WISE_BUG_FOUND && bug_count < MAX_BUGS)
      check(wise_witness_copy(wise_bug_witness(wise_search_bug(search)), &bugs[bug_count++]));
  }
  for (size_t i = 0; i < bug_count; i++) {
    call(model, "bug", bugs[i]);
    printf("the code survived; build it with -fsanitize=address\n");
    wise_witness_free(bugs[i]);
  }
  wise_search_free(search);
  wise_program_free(model);
  return disagreements > 0;
}
