/* Searches an IMP program with the freestanding library, and prints the stream up to the first bug.
 *
 *   firmware FILE [HEAP_BYTES]
 *
 * The C library serves only this file. WiSE sees nothing of it but the three wise_host_ functions. */
#include <stdio.h>
#include <stdlib.h>

#include "wise.h"
#include "wise_host.h"

enum { MAX_CALLS = 200 };

static size_t heap_left = 64 * 1024;

void *wise_host_allocate(size_t size, size_t alignment) {
  if (size > heap_left || alignment > _Alignof(max_align_t)) return NULL;
  heap_left -= size;
  return malloc(size);
}

void wise_host_deallocate(void *block, size_t size, size_t alignment) {
  (void)alignment;
  heap_left += size;
  free(block);
}

void wise_host_abort(const char *message) {
  printf("abort: %s\n", message);
  exit(3);
}

static wise_answer solve(void *user_data, wise_query *query) {
  ++*(unsigned *)user_data;
  return wise_query_try_built_in(query);
}

static void print_bug(const wise_bug *bug) {
  const wise_witness *witness = wise_bug_witness(bug);
  char name[32], text[128];
  uint32_t line;
  wise_bug_location(bug, &line, NULL, NULL);
  wise_bug_path(bug, text, sizeof text, NULL);
  printf("%s on line %lu if %s\n", wise_kind_name(wise_bug_kind(bug)), (unsigned long)line, text);
  for (size_t i = 0; wise_witness_input_name(witness, i, name, sizeof name, NULL) == WISE_OK; i++) {
    if (wise_witness_input_decimal(witness, name, text, sizeof text, NULL) == WISE_OK)
      printf("%s = %s\n", name, text);
  }
}

static void print_stream(wise_search *search) {
  wise_status status = WISE_PENDING;
  for (int call = 1; call <= MAX_CALLS; call++) {
    uint64_t steps = 0;
    status = wise_next(search);
    wise_search_statistic(search, WISE_STATISTIC_STEPS, &steps);
    printf("call %d, step %lu: %s\n", call, (unsigned long)steps, wise_status_message(status));
    if (status != WISE_PENDING && status != WISE_UNDECIDED) break;
  }
  if (status == WISE_BUG_FOUND) print_bug(wise_search_bug(search));
}

int main(int argc, char **argv) {
  static char text[16 * 1024];
  FILE *file = argc > 1 ? fopen(argv[1], "rb") : NULL;
  size_t length = file ? fread(text, 1, sizeof text, file) : 0;
  if (!file || !feof(file)) {
    fprintf(stderr, "usage: firmware FILE [HEAP_BYTES], with a readable file under 16 KiB\n");
    return 2;
  }
  fclose(file);
  if (argc > 2) heap_left = strtoul(argv[2], NULL, 10);
  const size_t heap = heap_left;

  wise_program *program = NULL;
  wise_search *search = NULL;
  unsigned queries = 0;
  wise_status status = wise_program_parse(text, length, &program, NULL);
  if (status == WISE_OK) status = wise_search_new(program, &search);
  /* The limit is checked between steps, so leave room for a step and for the program. */
  if (status == WISE_OK) status = wise_search_set_option(search, WISE_OPTION_MAX_MEMORY, heap / 2);
  if (status == WISE_OK) status = wise_search_set_solver(search, solve, &queries);
  if (status == WISE_OK) print_stream(search);
  else printf("error: %s\n", wise_status_message(status));

  printf("verdict: %s, after %u queries\n", wise_verdict_name(wise_search_verdict(search)), queries);
  wise_search_free(search);
  wise_program_free(program);
  printf("bytes not freed: %lu\n", (unsigned long)(heap - heap_left));
  return status != WISE_OK;
}
