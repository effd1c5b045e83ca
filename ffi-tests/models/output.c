/* The printf family and the standard streams. */
#include <float.h>
#include <stdarg.h>

#include "check.h"

enum { ROOM = 24000 };

int __sprintf_chk(char *, int, size_t, const char *, ...);
int __snprintf_chk(char *, size_t, int, size_t, const char *, ...);
int __asprintf_chk(char **, int, const char *, ...);
int __printf_chk(int, const char *, ...);
int __fprintf_chk(FILE *, int, const char *, ...);
int __dprintf_chk(int, int, const char *, ...);

/* The result of a call that takes a fresh copy of `arguments` as `copy`. */
#define WITH_COPY(call)       \
  ({                          \
    va_list copy;             \
    va_copy(copy, arguments); \
    int result = call;        \
    va_end(copy);             \
    result;                   \
  })

static void check_format(const char *format, ...) {
  static char ours[ROOM], theirs[ROOM];
  va_list arguments;
  va_start(arguments, format);
  errno = model_errno = ENOENT;
  int length = WITH_COPY(vsprintf(theirs, format, copy));
  int our_length = WITH_COPY(MODEL(vsprintf)(ours, format, copy));
  /* Where %#g rounds up into an exponent, glibc drops zeros that the standard keeps. */
  if (strchr(format, '#') && strcasestr(format, "g|") && strcasestr(theirs, "1.e+")) {
    va_end(arguments);
    return;
  }
  CASE("\"%s\" gives \"%.400s\", and not \"%.400s\"", format, ours, theirs);
  CHECK(our_length == length && memcmp(ours, theirs, length + 1) == 0);

  size_t size = below(length + 3), kept = size > (size_t)length ? (size_t)length : size - 1;
  char *part = size ? malloc(size) : NULL;
  CHECK(WITH_COPY(MODEL(vsnprintf)(part, size, format, copy)) == length);
  CHECK(size == 0 || (memcmp(part, theirs, kept) == 0 && part[kept] == '\0'));
  free(part);
  CHECK(WITH_COPY(MODEL(vprintf)(format, copy)) == length);
  WITH_COPY(MODEL_LIKE(vprintf, __wise_unused_vprintf)(format, copy));
  va_end(arguments);
}

/* It takes a width, a precision, the value, and then a string, which shows a slip in the others. */
static const char *random_format(const char *modifier, const char *letters) {
  static char format[64];
  char *at = stpcpy(format, PICK("%", "%", "a%", "%%%"));
  for (int flags = below(4); flags > 0; flags--) *at++ = "-+ #0'"[below(6)];
  sprintf(at, "*.*%s%c|%%s", modifier, letters[below(strlen(letters))]);
  return format;
}

static int random_width(void) { return below(2) ? 0 : (int)below(60) - 20; }
static int random_precision(void) { return below(3) ? (int)below(below(8) ? 8 : 70) : -1; }

#define CHECK_RANDOM(modifier, letters, value) \
  check_format(random_format(modifier, letters), random_width(), random_precision(), value, "end")

static void check_integers_and_text(void) {
  const char *letters = __GLIBC_PREREQ(2, 35) ? "diouxXbB" : "diouxX";
  uint64_t n = below(8) ? random_integer() : 0;
  CHECK_RANDOM(PICK("", "h", "hh"), letters, (int)n);
  CHECK_RANDOM(PICK("l", "z", "t"), letters, (long)n);
  CHECK_RANDOM(PICK("ll", "j", "q", "L"), letters, (long long)n);
  CHECK_RANDOM("", "c", (int)n);
  CHECK_RANDOM("", "p", (void *)(uintptr_t)n);
  CHECK_RANDOM("", "s", PICK("", "a", "some text", NULL));
}

static void check_floats(void) {
  double real;
  long double long_real = 0;
  random_float(&real, 11, 52);
  CHECK_RANDOM(PICK("", "l"), "aAeEfFgG", real);
  CHECK_RANDOM("", "aefg", (double)below(20000) / (below(2) ? 16 : 10000));
  if (LDBL_MANT_DIG == 64 && below(8) == 0) {
    random_float(&long_real, 15, 64);
    CHECK_RANDOM("L", "aAeEfFgG", long_real);
  }
}

static void check_edges(void) {
  check_format("");
  check_format("%5d|%-5d|%05d|%.3d|%.d|%8.3s|%5%|%m|%.4m", 1, 2, -3, 4, 0, "abcdef");
  check_format("%.1100f %.800e %.800g", DBL_TRUE_MIN, DBL_MIN, DBL_MAX);
  check_format("%.17000Lf %Lf", LDBL_MIN - LDBL_TRUE_MIN, LDBL_MAX);
  check_format("%g %g %g %g %.0f %.0f", 999999.5, 0.00009999995, 100000.0, 1e-5, 0.5, 1.5);
  check_format("%.0a %.0La %.1La %La %a", 1.5, 15.5L, 15.99L, LDBL_TRUE_MIN, DBL_TRUE_MIN);
  char *unterminated = exact_copy("abc", 3);
  CHECK(MODEL(printf)("%.3s", unterminated) == 3);
  MODEL_LIKE(printf, __wise_unused_printf)("%.*s", 3, unterminated);
  free(unterminated);

  CHECK(MODEL(printf)("%*d", INT_MAX, 1) == INT_MAX);
  CHECK(MODEL(printf)("%*d.", INT_MAX, 1) == -1 && model_errno == EOVERFLOW);
  CHECK(MODEL(printf)("%*d", INT_MIN, 1) == -1 && MODEL(printf)("%.*e", INT_MAX, 1.0) == -1);
  const char *unsupported[] = {"%1$d", "%*1$d", "%ls", "%lc", "%y", "%", "%9999999999d"};
  for (volatile size_t i = 0; i < COUNT(unsupported); i++)
    STOPS(UNSUPPORTED, MODEL(printf)(unsupported[i], 0));
}

static void check_counts(__typeof__(printf) *print) {
  signed char tiny[2] = {0};
  short small[2] = {0};
  int plain[2] = {0};
  long long large = -1;
  print("%d%hhn%s%hn%g%n%300c%lln", -12, tiny, "abc", small, 0.5, plain, 'x', &large);
  CHECK(tiny[0] == 3 && small[0] == 6 && plain[0] == 9 && large == 309);
  CHECK(tiny[1] == 0 && small[1] == 0 && plain[1] == 0);
}

static void check_variants(void) {
  char text[4], *allocated;
  CHECK(MODEL(sprintf)(text, "%d", 123) == 3 && strcmp(text, "123") == 0);
  CHECK(MODEL(snprintf)(text, 3, "%d", 456) == 3 && strcmp(text, "45") == 0);
  CHECK(MODEL(asprintf)(&allocated, "%s%d", "a", 10) == 3 && strcmp(allocated, "a10") == 0);
  model_free(allocated);
  CHECK(MODEL(__asprintf_chk)(&allocated, 1, "%c", 'b') == 1 && strcmp(allocated, "b") == 0);
  model_free(allocated);
  allocation_fails = true;
  CHECK(MODEL(asprintf)(&allocated, "a") == -1);
  allocation_fails = false;

  CHECK(MODEL(__sprintf_chk)(text, 1, 4, "%d", 789) == 3 && strcmp(text, "789") == 0);
  CHECK(MODEL(__snprintf_chk)(text, 2, 1, 4, "%d", 12) == 2 && strcmp(text, "1") == 0);
  STOPS(ABORTED, MODEL(__sprintf_chk)(text, 1, 4, "%d", 1000));
  STOPS(ABORTED, MODEL(__snprintf_chk)(text, 5, 1, 4, "a"));
  STOPS(UNSUPPORTED, MODEL(__printf_chk)(1, "%n", &(int){0}));
  CHECK(MODEL(fprintf)(MODEL(stderr), "%d", 10) == 2 && MODEL(dprintf)(2, "%d", 10) == 2);
  CHECK(MODEL(__fprintf_chk)(MODEL(stdout), 1, "%d", 10) == 2);
  CHECK(MODEL(__dprintf_chk)(1, 1, "%d", 10) == 2);
  STOPS(UNSUPPORTED, MODEL(dprintf)(3, "a"));
  STOPS(UNSUPPORTED, MODEL_LIKE(fprintf, __wise_unused_fprintf)(MODEL(stdin), "a"));
}

static void check_streams(void) {
  FILE *ours = MODEL(stdout), *theirs = freopen("/dev/null", "w", stdout);
  CHECK(MODEL(puts)("abc") == puts("abc") && MODEL(putchar)(-1) == putchar(-1));
  CHECK(MODEL(fputs)("abc", ours) == fputs("abc", theirs));
  CHECK(MODEL(fputc)(300, ours) == fputc(300, theirs) && MODEL(putc)('a', ours) == 'a');
  bytes_checked = 0;
  CHECK(MODEL(fwrite)("abcdef", 2, 3, ours) == 3 && bytes_checked == 6);
  CHECK(MODEL(fwrite)("a", 0, 3, ours) == fwrite("a", 0, 3, theirs));
  CHECK(MODEL(fflush)(ours) == 0 && MODEL(fflush)(NULL) == 0);
  CHECK(MODEL(setvbuf)(MODEL(stdin), NULL, _IONBF, 0) == 0);
  CHECK(MODEL(setvbuf)(ours, NULL, 3, 0) == setvbuf(theirs, NULL, 3, 0));
  MODEL(setbuf)(ours, NULL), MODEL(setlinebuf)(ours), MODEL(perror)(NULL), MODEL(perror)("a");
  STOPS(UNSUPPORTED, MODEL(fputs)("a", theirs));
}

int main(void) {
  for (int i = 0; i < 5000 * EFFORT; i++) check_integers_and_text(), check_floats();
  check_edges();
  check_counts(MODEL(printf));
  check_counts(MODEL_LIKE(printf, __wise_unused_printf));
  check_variants();
  check_streams();
}
