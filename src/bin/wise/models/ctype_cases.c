/* The tables that glibc's <ctype.h> changes case with. They start at the least signed char. */
#include "model.h"

#define CASE_KEPT(c) ((c) < EOF ? (c) + 256 : (c))
#define CASE_LOWERED(c) ((c) >= 'A' && (c) <= 'Z' ? (c) - 'A' + 'a' : CASE_KEPT(c))
#define CASE_RAISED(c) ((c) >= 'a' && (c) <= 'z' ? (c) - 'a' + 'A' : CASE_KEPT(c))

#define CASES_4(f, c) f(c), f(c + 1), f(c + 2), f(c + 3)
#define CASES_16(f, c) CASES_4(f, c), CASES_4(f, c + 4), CASES_4(f, c + 8), CASES_4(f, c + 12)
#define CASES_64(f, c) \
  CASES_16(f, c), CASES_16(f, c + 16), CASES_16(f, c + 32), CASES_16(f, c + 48)
#define CASES_128(f, c) CASES_64(f, c), CASES_64(f, c + 64)
#define CASES(f) CASES_128(f, -128), CASES_128(f, 0), CASES_128(f, 128)

static const int lower_cases[] = {CASES(CASE_LOWERED)};
static const int upper_cases[] = {CASES(CASE_RAISED)};

MODEL const int *const *__ctype_tolower_loc(void) {
  static const int *const table = lower_cases + 128;
  return &table;
}

MODEL const int *const *__ctype_toupper_loc(void) {
  static const int *const table = upper_cases + 128;
  return &table;
}
