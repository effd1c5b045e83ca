/* Integers and floats from text: the value, where it ends, and errno. */
#include <float.h>
#include <inttypes.h>
#include <math.h>

#include "check.h"

enum { LONG_DOUBLE_SIZE = LDBL_MANT_DIG == 64 ? 10 : sizeof(long double), TEXT_SIZE = 20000 };

/* Compares the first `size` bytes of the results. The arguments may use `end`. */
#define SAME_PARSE(size, model, name, ...)        \
  do {                                            \
    char *end = NULL;                             \
    errno = model_errno = 0;                      \
    __auto_type expected = name(__VA_ARGS__);     \
    char *expected_end = end;                     \
    end = NULL;                                   \
    __auto_type actual = model(__VA_ARGS__);      \
    CHECK(memcmp(&actual, &expected, size) == 0); \
    CHECK(end == expected_end);                   \
    CHECK(model_errno == errno);                  \
  } while (0)

#define SAME_INTEGER(name)                                                                \
  do {                                                                                    \
    SAME_PARSE(sizeof actual, MODEL(name), name, text, &end, base);                       \
    if (strpbrk(text, "bB")) break;                                                       \
    SAME_PARSE(sizeof actual, MODEL_LIKE(name, __isoc23_##name), name, text, &end, base); \
  } while (0)

static void check_integer(const char *source, int base) {
  if (__GLIBC_PREREQ(2, 38) && strcasestr(source, "0b")) return; /* The names mean C23's there. */
  char *text = exact_string(source);
  CASE("\"%s\" in base %d", text, base);
  SAME_INTEGER(strtol);
  SAME_INTEGER(strtoll);
  SAME_INTEGER(strtoul);
  SAME_INTEGER(strtoull);
  SAME_INTEGER(strtoimax);
  SAME_INTEGER(strtoumax);
  SAME(atoi, text), SAME(atol, text), SAME(atoll, text);
  free(text);
}

static void check_binary_prefix(const char *text, int base, long value, int length) {
  char *end;
  CASE("\"%s\" in base %d", text, base);
  CHECK(MODEL_LIKE(strtol, __isoc23_strtol)(text, &end, base) == value && end == text + length);
}

static void check_integers(void) {
  char text[256];
  for (int i = 0; i < 10000 * EFFORT; i++) {
    const int bases[] = {0, 0, 10, 10, 16, 8, 2, 2 + below(35)};
    char *at = stpcpy(text, PICK("", "", " ", "\t\r"));
    at = stpcpy(at, PICK("", "", "-", "+", "+-"));
    at = stpcpy(at, PICK("", "", "", "0", "0x", "0X", "0b"));
    if (below(8)) at += sprintf(at, PICK("%llu", "%llx", "%llo"), (long long)random_integer());
    strcpy(at, PICK("", "", "", "0", "9", "z", "Zz", "G", " 1", "@", "`", "\xB1"));
    check_integer(text, bases[below(COUNT(bases))]);
  }
  check_integer("18446744073709551616", 10);
  check_integer("-9223372036854775808", 10);
  check_integer("-9223372036854775809", 10);
  const int invalid_bases[] = {-1, 1, 37};
  for (size_t i = 0; i < COUNT(invalid_bases); i++)
    SAME_PARSE(sizeof actual, MODEL(strtol), strtol, "1", NULL, invalid_bases[i]);
  check_binary_prefix("-0b101", 0, -5, 6);
  check_binary_prefix("0B11", 2, 3, 4);
  check_binary_prefix("0b2", 0, 0, 1);
  check_binary_prefix("0b1", 16, 0xB1, 3);
}

/* The long double of AArch64, wherever this runs. */
static _Float128 parse_quad(const char *text, char **end) {
  extern void model___model_parse_float(const char *, char **, int, void *);
  _Float128 value;
  model___model_parse_float(text, end, 113, &value);
  return value;
}

static void check_float(const char *source) {
  char *text = exact_string(source);
  CASE("\"%s\"", text);
  SAME_PARSE(sizeof actual, MODEL(strtof), strtof, text, &end);
  SAME_PARSE(sizeof actual, MODEL(strtod), strtod, text, &end);
  SAME_PARSE(sizeof actual, MODEL(atof), atof, text);
  SAME_PARSE(LONG_DOUBLE_SIZE, MODEL(strtold), strtold, text, &end);
  SAME_PARSE(sizeof actual, parse_quad, strtof128, text, &end);
  free(text);
}

static void check_float_syntax(void) {
  char text[256], *at = text;
  for (int pieces = 1 + below(6); pieces > 0; pieces--)
    at = stpcpy(at, PICK("0", "0", "1", "25", "9", ".", ".", "e", "E", "p", "-", "+", " ", "0x",
                         "0X", "f", "inf", "INFinity", "ini", "nan", "NaN(", "nan(0x", ")", "_"));
  check_float(text);
}

static void check_short_decimal(void) {
  char text[64], *at = text;
  int count = 1 + below(20), point = below(count + 3);
  for (int i = 0; i < count; i++) {
    if (i == point) *at++ = '.';
    *at++ = '0' + below(10);
  }
  sprintf(at, below(2) ? "" : "e%d", (int)below(60) - 30);
  check_float(text);
}

/* The exact digits of a value, and of values that are a little above it and below it. */
static void check_around(_Float128 value, bool is_hex, int digits) {
  static char text[TEXT_SIZE], format[16];
  sprintf(format, is_hex ? "%%.%da" : "%%.%de", digits);
  strfromf128(text, sizeof text, format, value);
  check_float(text);
  if (!isfinite(value) || value == 0) return;
  char *last = strrchr(text, is_hex ? 'p' : 'e') - 1;
  *last = '1';
  check_float(text);
  for (*last = '0'; *last == '0' || *last == '.'; last--)
    if (*last == '0') *last = is_hex ? 'f' : '9';
  *last = *last == 'a' ? '9' : *last - 1;
  check_float(text);
}

static void check_halfway_points(void) {
  float single;
  double real;
  random_float(&single, 8, 23), random_float(&real, 11, 52);
  check_around(((_Float128)single + nextafterf(single, 0)) / 2, below(2), 200);
  check_around(((_Float128)real + nextafter(real, 0)) / 2, below(2), below(8) ? 120 : 1200);
  _Float128 quad;
  random_float(&quad, 15, 112);
  check_around(quad, below(2), 1 + below(40));
}

static void check_range(_Float128 least, _Float128 least_normal, _Float128 most, int digits) {
  for (int is_hex = 0; is_hex < 2; is_hex++) {
    check_around(least / 2, is_hex, digits);
    check_around(least * 3 / 2, is_hex, digits);
    check_around(least_normal - least / 2, is_hex, digits);
    check_around(least_normal - least / 4, is_hex, digits);
    check_around(most + most * (least / least_normal / 4), is_hex, digits);
  }
}

int main(void) {
  check_integers();
  for (int i = 0; i < 10000 * EFFORT; i++) check_float_syntax(), check_short_decimal();
  for (int i = 0; i < 200 * EFFORT; i++) check_halfway_points();
  check_range(FLT_TRUE_MIN, FLT_MIN, FLT_MAX, 200);
  check_range(DBL_TRUE_MIN, DBL_MIN, DBL_MAX, 1200);
  check_range(LDBL_TRUE_MIN, LDBL_MIN, LDBL_MAX, 40);
  check_around((_Float128)LDBL_TRUE_MIN / 2, false, 17000);
  const char *edges[] = {"1e99999999999999999999", "-1e-99999999999999999999", "0e99999", "1e23",
                         "0x1p99999999999999999999", "9007199254740993", "1e-5499", "1e5499",
                         "nan(0xFFFFFFFFFFFFFFFF)", "-nan(123)", "nan()", "16777217", "0x.8p1"};
  for (size_t i = 0; i < COUNT(edges); i++) check_float(edges[i]);
}
