/* sscanf, on random formats and on texts made of the pieces that they look for. */
#include "check.h"

enum { TARGETS = 4, TARGET_SIZE = 256 };

typedef int scan_function(const char *, const char *, ...);
scan_function __isoc99_sscanf, model_sscanf, model___isoc99_sscanf, model___isoc23_sscanf;

struct targets {
  _Alignas(long double) char bytes[TARGETS][TARGET_SIZE];
};

static int scan_into(struct targets *to, scan_function *scan, const char *text,
                     const char *format) {
  memset(to, 0, sizeof *to);
  for (int i = 0; i < TARGETS; i++) memset(to->bytes[i], '#', 10); /* Short of any padding. */
  return scan(text, format, to->bytes[0], to->bytes[1], to->bytes[2], to->bytes[3]);
}

static void check_scan(const char *source, const char *format) {
  char *text = exact_string(source);
  struct targets ours, theirs;
  CASE("\"%s\" by \"%s\"", text, format);
  errno = model_errno = 0;
  int expected = scan_into(&theirs, __isoc99_sscanf, text, format);
  CHECK(scan_into(&ours, model___isoc99_sscanf, text, format) == expected);
  CHECK(memcmp(&ours, &theirs, sizeof ours) == 0);
  CHECK(errno == 0 || model_errno == errno); /* glibc may clear it at the end of the text. */
  free(text);
}

static char *add_directive(char *at) {
  if (below(6) == 0) return stpcpy(at, PICK(" ", ",", "a", "%%", "-", "%n", "%hhn", "%*n"));
  at += sprintf(at, "%%%s%s", PICK("", "", "", "*"), PICK("", "", "", "1", "2", "3", "4", "10"));
  switch (below(3)) {
    case 0:
      return at + sprintf(at, "%s%c", PICK("", "", "h", "hh", "l", "ll", "z", "j"),
                          "diouxX"[below(6)]);
    case 1: return at + sprintf(at, "%s%c", PICK("", "l", "L"), "aefgE"[below(5)]);
    default:
      return stpcpy(at, PICK("s", "s", "c", "c", "[0-9]", "[^,]", "[]a-f]", "[^]-]", "[-+0]",
                             "[a-c-x]", "[9-0]", "[+--]", "[--9]", "[^\x80-\xFF]"));
  }
}

static void check_random_scan(void) {
  char format[128], text[TARGET_SIZE] = "", *at = format;
  for (int count = 1 + below(TARGETS - 1); count > 0; count--) at = add_directive(at);
  strcpy(at, "%n");
  for (int count = below(8); count > 0; count--)
    strcat(text, PICK("0", "0", "1", "78", "9", "4294967296", "99999999999999999999", "-", "+", " ",
                      " ", "\n", ",", ".", "e", "p", "x", "0x", "0X", "a", "F", "]", "%", "\xE9",
                      "inf", "INFINITY", "in", "nan"));
  check_scan(text, format);
}

int main(void) {
  /* Later versions of glibc reject more of the items that stop halfway, such as 0x and 1e. */
  if (!__GLIBC_PREREQ(2, 38))
    for (int i = 0; i < 100000 * EFFORT; i++) check_random_scan();
  check_scan(" 12, -0x1F ab 1.5e3", "%d,%i %2c%lf");
  check_scan("", "%d");
  check_scan("1", "%d %d");
  check_scan("key=value", "%[^=]=%3s%n");

  int a, b;
  CHECK(model___isoc23_sscanf("0b11 101", "%i%b", &a, &b) == 2 && a == 3 && b == 5);
  CHECK(model_sscanf("0b11", "%i%n", &a, &b) == 1 && a == 0 && b == 1);
  const char *unsupported[] = {"%p", "%ms", "%ls", "%1$d", "%as", "%[a", "%b"};
  for (volatile size_t i = 0; i < COUNT(unsupported); i++)
    STOPS(UNSUPPORTED, model_sscanf("1", unsupported[i], &a));
}
