/* The classes of characters, as functions. A true result is the class's bit in glibc's table. */
#include "model.h"

/* glibc looks the value up in a table that covers both kinds of char, and nothing beyond. */
static unsigned character(int c) {
  if (!is_between(c, -128, 255)) __wise_unsupported("the class of a value that is no character");
  return c;
}

static bool is_alphanumeric(unsigned c) { return is_letter(c) || is_digit(c); }

/* glibc takes a negative char, other than EOF, for the unsigned one. */
static int without_case(int c) { return is_between(c, -128, EOF - 1) ? c + 256 : c; }

MODEL int isupper(int c) { return is_between(character(c), 'A', 'Z') ? 0x100 : 0; }
MODEL int islower(int c) { return is_between(character(c), 'a', 'z') ? 0x200 : 0; }
MODEL int isalpha(int c) { return is_letter(character(c)) ? 0x400 : 0; }
MODEL int isdigit(int c) { return is_digit(character(c)) ? 0x800 : 0; }
MODEL int isxdigit(int c) { return is_base_digit(character(c), 16) ? 0x1000 : 0; }
MODEL int isspace(int c) { return is_space(character(c)) ? 0x2000 : 0; }
MODEL int isprint(int c) { return is_between(character(c), ' ', '~') ? 0x4000 : 0; }
MODEL int isgraph(int c) { return is_between(character(c), '!', '~') ? 0x8000 : 0; }
MODEL int isblank(int c) { return character(c) == ' ' || c == '\t' ? 0x1 : 0; }
MODEL int iscntrl(int c) { return character(c) < ' ' || c == 0x7F ? 0x2 : 0; }
MODEL int ispunct(int c) {
  return is_between(character(c), '!', '~') && !is_alphanumeric(c) ? 0x4 : 0;
}
MODEL int isalnum(int c) { return is_alphanumeric(character(c)) ? 0x8 : 0; }

MODEL int isascii(int c) { return is_between(c, 0, 0x7F); }
MODEL int toascii(int c) { return c & 0x7F; }
MODEL int tolower(int c) { return is_between(c, 'A', 'Z') ? c - 'A' + 'a' : without_case(c); }
MODEL int toupper(int c) { return is_between(c, 'a', 'z') ? c - 'a' + 'A' : without_case(c); }
