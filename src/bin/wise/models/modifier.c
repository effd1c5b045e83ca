/* What the formats for output and for input share: widths, and the sizes of arguments. */
#include "model.h"

_Static_assert(sizeof(size_t) == sizeof(long), "z and t must mean l");
_Static_assert(sizeof(intmax_t) == sizeof(long long), "j must mean ll");

/* Reads a width or a precision, which is 0 if it has no digits. */
MODEL int __model_parse_count(const char **format) {
  int64_t count = 0;
  for (; is_digit(**format); ++*format) {
    count = count * 10 + (**format - '0');
    if (count > __INT_MAX__) __wise_unsupported("a width or precision above INT_MAX in a format");
  }
  if (**format == '$') __wise_unsupported("a numbered argument in a format");
  return count;
}

/* As in glibc, ll and L mean the same, for integers and for floats. */
MODEL enum modifier __model_parse_modifier(const char **format) {
  char letter = *(*format)++;
  switch (letter) {
    case 'h':
    case 'l':
      if (**format != letter) return letter == 'h' ? AS_SHORT : AS_LONG;
      ++*format;
      return letter == 'h' ? AS_CHAR : AS_LONG_LONG;
    case 'z':
    case 't': return AS_LONG;
    case 'j':
    case 'q':
    case 'L': return AS_LONG_LONG;
    default: --*format; return NO_MODIFIER;
  }
}

MODEL void __model_store_integer(void *target, enum modifier modifier, uint64_t value) {
  switch (modifier) {
    case AS_CHAR: *(unsigned char *)target = value; break;
    case AS_SHORT: *(unsigned short *)target = value; break;
    case NO_MODIFIER: *(unsigned *)target = value; break;
    case AS_LONG: *(unsigned long *)target = value; break;
    case AS_LONG_LONG: *(unsigned long long *)target = value; break;
  }
}
