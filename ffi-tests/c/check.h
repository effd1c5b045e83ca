/* What the C tests share. A failed check prints itself and ends the program. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "wise.h"

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

#define CHECK(condition) \
  ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition, "is false"))

/* The call returns this status. */
#define EXPECT(status, call) expect_status(status, call, __FILE__, __LINE__, #call)
#define OK(call) EXPECT(WISE_OK, call)

/* A text function, given the arguments before its buffer, writes this text. */
#define EXPECT_TEXT(expected, function, ...)                                           \
  do {                                                                                 \
    char text_[512];                                                                   \
    size_t length_;                                                                    \
    OK(function(__VA_ARGS__, text_, sizeof text_, &length_));                          \
    if (strcmp(text_, expected) != 0) fail(__FILE__, __LINE__, #function, text_);      \
    CHECK(length_ == strlen(expected));                                                \
  } while (0)

/* A location function, given the arguments before its outputs, writes this place. */
#define EXPECT_LOCATION(line, column, width, function, ...)          \
  do {                                                               \
    uint32_t at_[3];                                                 \
    OK(function(__VA_ARGS__, &at_[0], &at_[1], &at_[2]));            \
    CHECK(at_[0] == (line));                                         \
    CHECK(at_[1] == (column));                                       \
    CHECK(at_[2] == (width));                                        \
  } while (0)

static inline void fail(const char *file, int line, const char *what, const char *result) {
  fprintf(stderr, "%s:%d: %s: %s\n", file, line, what, result);
  exit(1);
}

static inline void expect_status(wise_status expected, wise_status actual, const char *file,
                                 int line, const char *call) {
  if (actual != expected) fail(file, line, call, wise_status_message(actual));
}

static inline wise_program *parse(const char *text) {
  wise_program *program = NULL;
  OK(wise_program_parse(text, strlen(text), &program, NULL));
  return program;
}

/* A search that has outlived its program. */
static inline wise_search *search_of(const char *text) {
  wise_program *program = parse(text);
  wise_search *search = NULL;
  OK(wise_search_new(program, &search));
  wise_program_free(program);
  return search;
}

/* The next status that is not WISE_PENDING. */
static inline wise_status pull(wise_search *search) {
  wise_status status = WISE_PENDING;
  for (long calls = 0; status == WISE_PENDING && calls < 1000000; calls++)
    status = wise_next(search);
  return status;
}

#endif
