/* The table that glibc's <ctype.h> looks classes up in. It starts at the least signed char. */
#include "model.h"

enum {
  CLASS_BLANK = 0x1,
  CLASS_CONTROL = 0x2,
  CLASS_HEX = 0x1000,
  CLASS_SPACE = 0x2000,
  CLASS_PRINTABLE = 0x4000,
  CLASS_VISIBLE = 0x8000 | CLASS_PRINTABLE,
  CLASS_PUNCTUATION = 0x4 | CLASS_VISIBLE,
  CLASS_ALPHANUMERIC = 0x8 | CLASS_VISIBLE,
  CLASS_DIGIT = 0x800 | CLASS_ALPHANUMERIC,
  CLASS_LETTER = 0x400 | CLASS_ALPHANUMERIC,
  CLASS_UPPER = 0x100 | CLASS_LETTER,
  CLASS_LOWER = 0x200 | CLASS_LETTER,
};

static const unsigned short character_classes[128 + 256] = {
  [128 + 0x00 ... 128 + 0x08] = CLASS_CONTROL,
  [128 + '\t'] = CLASS_CONTROL | CLASS_SPACE | CLASS_BLANK,
  [128 + '\n' ... 128 + '\r'] = CLASS_CONTROL | CLASS_SPACE,
  [128 + 0x0E ... 128 + 0x1F] = CLASS_CONTROL,
  [128 + ' '] = CLASS_PRINTABLE | CLASS_SPACE | CLASS_BLANK,
  [128 + '!' ... 128 + '/'] = CLASS_PUNCTUATION,
  [128 + '0' ... 128 + '9'] = CLASS_DIGIT | CLASS_HEX,
  [128 + ':' ... 128 + '@'] = CLASS_PUNCTUATION,
  [128 + 'A' ... 128 + 'F'] = CLASS_UPPER | CLASS_HEX,
  [128 + 'G' ... 128 + 'Z'] = CLASS_UPPER,
  [128 + '[' ... 128 + '`'] = CLASS_PUNCTUATION,
  [128 + 'a' ... 128 + 'f'] = CLASS_LOWER | CLASS_HEX,
  [128 + 'g' ... 128 + 'z'] = CLASS_LOWER,
  [128 + '{' ... 128 + '~'] = CLASS_PUNCTUATION,
  [128 + 0x7F] = CLASS_CONTROL,
};

MODEL const unsigned short *const *__ctype_b_loc(void) {
  static const unsigned short *const table = character_classes + 128;
  return &table;
}
