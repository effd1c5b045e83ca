/* <ctype.h>, on every value that it takes. */
#include <ctype.h>

#include "check.h"

static void check_functions(int c) {
  SAME(isalnum, c), SAME(isalpha, c), SAME(isblank, c), SAME(iscntrl, c);
  SAME(isdigit, c), SAME(isgraph, c), SAME(islower, c), SAME(isprint, c);
  SAME(ispunct, c), SAME(isspace, c), SAME(isupper, c), SAME(isxdigit, c);
  SAME(isascii, c), SAME(toascii, c), SAME(tolower, c), SAME(toupper, c);
}

static void check_tables(int c) {
  CHECK((*MODEL(__ctype_b_loc)())[c] == (*__ctype_b_loc())[c]);
  CHECK((*MODEL(__ctype_tolower_loc)())[c] == (*__ctype_tolower_loc())[c]);
  CHECK((*MODEL(__ctype_toupper_loc)())[c] == (*__ctype_toupper_loc())[c]);
}

/* The masks are those that newlib's macros use. */
static void check_newlib_table(int c) {
  extern const unsigned char model__ctype_[];
  int bits = model__ctype_[1 + c];
  CHECK(!(bits & 0x01) == !isupper(c) && !(bits & 0x02) == !islower(c));
  CHECK(!(bits & 0x04) == !isdigit(c) && !(bits & 0x44) == !isxdigit(c));
  CHECK(!(bits & 0x08) == !isspace(c) && !(bits & 0x10) == !ispunct(c));
  CHECK(!(bits & 0x20) == !iscntrl(c) && !(bits & 0x97) == !isprint(c));
}

int main(void) {
  for (int c = -128; c < 256; c++) {
    CASE("%d", c);
    check_functions(c);
    check_tables(c);
    if (c >= EOF) check_newlib_table(c);
  }
  SAME(tolower, INT_MIN), SAME(tolower, -129), SAME(toupper, 256), SAME(toupper, INT_MAX);
  STOPS(UNSUPPORTED, MODEL(isalpha)(256));
  STOPS(UNSUPPORTED, MODEL(isalpha)(-129));
}
