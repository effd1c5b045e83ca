/* The table that newlib's <ctype.h> looks classes up in. It starts at EOF. */
#include "model.h"

enum {
  NEWLIB_UPPER = 0x01,
  NEWLIB_LOWER = 0x02,
  NEWLIB_DIGIT = 0x04,
  NEWLIB_SPACE = 0x08,
  NEWLIB_PUNCTUATION = 0x10,
  NEWLIB_CONTROL = 0x20,
  NEWLIB_HEX_LETTER = 0x40,
  NEWLIB_BLANK = 0x80,
};

MODEL const unsigned char _ctype_[1 + 256] = {
  [1 + 0x00 ... 1 + 0x08] = NEWLIB_CONTROL,
  [1 + '\t' ... 1 + '\r'] = NEWLIB_CONTROL | NEWLIB_SPACE,
  [1 + 0x0E ... 1 + 0x1F] = NEWLIB_CONTROL,
  [1 + ' '] = NEWLIB_SPACE | NEWLIB_BLANK,
  [1 + '!' ... 1 + '/'] = NEWLIB_PUNCTUATION,
  [1 + '0' ... 1 + '9'] = NEWLIB_DIGIT,
  [1 + ':' ... 1 + '@'] = NEWLIB_PUNCTUATION,
  [1 + 'A' ... 1 + 'F'] = NEWLIB_UPPER | NEWLIB_HEX_LETTER,
  [1 + 'G' ... 1 + 'Z'] = NEWLIB_UPPER,
  [1 + '[' ... 1 + '`'] = NEWLIB_PUNCTUATION,
  [1 + 'a' ... 1 + 'f'] = NEWLIB_LOWER | NEWLIB_HEX_LETTER,
  [1 + 'g' ... 1 + 'z'] = NEWLIB_LOWER,
  [1 + '{' ... 1 + '~'] = NEWLIB_PUNCTUATION,
  [1 + 0x7F] = NEWLIB_CONTROL,
};
