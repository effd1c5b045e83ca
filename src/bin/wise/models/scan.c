/* Formatted input from strings. glibc has each function in three dialects. */
#include "model.h"

enum dialect { GNU_C89, ISO_C99, ISO_C23 };
enum scan_outcome { MATCHED, MISMATCHED, ENDED };

struct scanner {
  const char *start, *at, *end;
  const char *format;
  va_list arguments;
  enum dialect dialect;
  int assigned;
};

/* What one conversion may read, and where its result goes. */
struct field {
  const char *end;
  enum modifier modifier;
  void *target; /* Only if it is assigned. */
  bool is_assigned;
};

static void skip_spaces(struct scanner *scanner) {
  while (is_space(*scanner->at)) scanner->at++;
}

static unsigned char peek_field(const struct scanner *scanner, const struct field *field) {
  return scanner->at < field->end ? *scanner->at : '\0';
}

static bool accept_char(struct scanner *scanner, const struct field *field, char c) {
  unsigned next = peek_field(scanner, field);
  if ((is_letter(c) ? folded(next) : next) != (unsigned)c) return false;
  scanner->at++;
  return true;
}

static bool accept_word(struct scanner *scanner, const struct field *field, const char *word) {
  while (*word && accept_char(scanner, field, *word)) word++;
  return *word == '\0';
}

static void accept_sign(struct scanner *scanner, const struct field *field) {
  if (!accept_char(scanner, field, '-')) accept_char(scanner, field, '+');
}

static bool accept_digits(struct scanner *scanner, const struct field *field, unsigned base) {
  const char *first = scanner->at;
  while (is_base_digit(peek_field(scanner, field), base)) scanner->at++;
  return scanner->at != first;
}

static void copy_scanned(char *to, const char *first, const char *end) {
  memcpy(to, first, end - first);
  to[end - first] = '\0';
}

/* A prefix with no digit after it is taken, as 0. */
static bool scan_integer(struct scanner *scanner, const struct field *field, int base,
                         bool is_signed) {
  const char *first = scanner->at;
  bool is_c23 = scanner->dialect == ISO_C23;
  accept_sign(scanner, field);
  bool has_zero = base != 8 && base != 10 && accept_char(scanner, field, '0');
  if (has_zero && base != 2 && accept_char(scanner, field, 'x'))
    base = 16;
  else if (has_zero && base != 16 && is_c23 && accept_char(scanner, field, 'b'))
    base = 2;
  else if (base == 0)
    base = has_zero ? 8 : 10;
  if (!accept_digits(scanner, field, base) && !has_zero) return false;

  char text[scanner->at - first + 1];
  copy_scanned(text, first, scanner->at);
  int64_t max = field->modifier == AS_LONG_LONG ? __LONG_LONG_MAX__ : __LONG_MAX__;
  uint64_t value = is_signed ? (uint64_t)__model_parse_signed(text, NULL, base, max, is_c23)
                             : __model_parse_unsigned(text, NULL, base, max * 2ULL + 1, is_c23);
  if (field->is_assigned) __model_store_integer(field->target, field->modifier, value);
  return true;
}

/* An exponent with no digit is taken, and ignored. */
static bool accept_float(struct scanner *scanner, const struct field *field) {
  accept_sign(scanner, field);
  if (accept_char(scanner, field, 'n')) return accept_word(scanner, field, "an");
  if (accept_char(scanner, field, 'i')) {
    if (!accept_word(scanner, field, "nf")) return false;
    return !accept_char(scanner, field, 'i') || accept_word(scanner, field, "nity");
  }
  bool has_zero = accept_char(scanner, field, '0');
  /* glibc wants room for a digit before it takes the x. */
  bool is_hex = has_zero && field->end - scanner->at > 1 && accept_char(scanner, field, 'x');
  unsigned base = is_hex ? 16 : 10;
  bool has_digits = accept_digits(scanner, field, base) || (has_zero && !is_hex);
  bool has_point = accept_char(scanner, field, '.');
  if (has_point && accept_digits(scanner, field, base)) has_digits = true;
  if (!has_digits) return is_hex && has_point;
  if (accept_char(scanner, field, is_hex ? 'p' : 'e')) {
    accept_sign(scanner, field);
    accept_digits(scanner, field, 10);
  }
  return true;
}

static bool scan_float(struct scanner *scanner, const struct field *field) {
  const char *first = scanner->at;
  if (!accept_float(scanner, field)) return false;
  char text[scanner->at - first + 1];
  copy_scanned(text, first, scanner->at);
  int format = field->modifier == AS_LONG_LONG ? LONG_DOUBLE
               : field->modifier == AS_LONG    ? DOUBLE
                                               : SINGLE;
  long double dropped;
  __model_parse_float(text, NULL, format, field->is_assigned ? field->target : &dropped);
  return true;
}

static bool scan_chars(struct scanner *scanner, const struct field *field) {
  const char *first = scanner->at;
  while (peek_field(scanner, field)) scanner->at++;
  if (field->is_assigned) memcpy(field->target, first, scanner->at - first);
  return true;
}

static bool scan_word(struct scanner *scanner, const struct field *field) {
  const char *first = scanner->at;
  while (peek_field(scanner, field) && !is_space(*scanner->at)) scanner->at++;
  if (field->is_assigned) copy_scanned(field->target, first, scanner->at);
  return true;
}

/* Reads the set that follows a bracket in the format. */
static void read_set(const char **format, unsigned char members[256]) {
  bool is_negated = **format == '^';
  const unsigned char *first = (const unsigned char *)*format + is_negated, *at = first;
  memset(members, is_negated, 256);
  for (; at == first || *at != ']'; at++) {
    if (*at == '\0') __wise_unsupported("a set with no end in a format");
    if (*at == '-' && at != first && at[1] != ']' && at[-1] <= at[1])
      memset(members + at[-1], !is_negated, at[1] - at[-1]);
    else
      members[*at] = !is_negated;
  }
  members['\0'] = false;
  *format = (const char *)at + 1;
}

static bool scan_set(struct scanner *scanner, const struct field *field) {
  unsigned char members[256];
  read_set(&scanner->format, members);
  const char *first = scanner->at;
  while (members[peek_field(scanner, field)]) scanner->at++;
  if (scanner->at == first) return false;
  if (field->is_assigned) copy_scanned(field->target, first, scanner->at);
  return true;
}

static bool scan_field(struct scanner *scanner, const struct field *field, char letter) {
  bool is_text = letter == 'c' || letter == 's' || letter == '[';
  if (is_text && field->modifier != NO_MODIFIER) __wise_unsupported("%lc, %ls or %l[ in a format");
  switch (letter) {
    case 'c': return scan_chars(scanner, field);
    case 's': return scan_word(scanner, field);
    case '[': return scan_set(scanner, field);
    case 'd': return scan_integer(scanner, field, 10, true);
    case 'i': return scan_integer(scanner, field, 0, true);
    case 'o': return scan_integer(scanner, field, 8, false);
    case 'u': return scan_integer(scanner, field, 10, false);
    case 'x': case 'X': return scan_integer(scanner, field, 16, false);
    case 'b':
      if (scanner->dialect != ISO_C23) break;
      return scan_integer(scanner, field, 2, false);
    case 'a':
      /* Before C99, this asked for a string on the heap. */
      if (scanner->dialect == GNU_C89 && *strchrnul("sS[", *scanner->format)) break;
      return scan_float(scanner, field);
    case 'A': case 'e': case 'E': case 'f': case 'F': case 'g': case 'G':
      return scan_float(scanner, field);
  }
  __wise_unsupported("%p, %m or an unknown conversion in a format for input");
}

static enum scan_outcome scan_literal(struct scanner *scanner, char c) {
  if (scanner->at == scanner->end) return ENDED;
  return *scanner->at++ == c ? MATCHED : MISMATCHED;
}

/* Starts after the percent sign. */
static enum scan_outcome scan_conversion(struct scanner *scanner) {
  struct field field = {.is_assigned = *scanner->format != '*'};
  if (!field.is_assigned) scanner->format++;
  int width = __model_parse_count(&scanner->format);
  field.modifier = __model_parse_modifier(&scanner->format);
  char letter = *scanner->format++;
  if (letter == '\0') return MISMATCHED;
  if (letter != 'c' && letter != '[' && letter != 'n') skip_spaces(scanner);
  if (letter == '%') return scan_literal(scanner, '%');
  if (letter != 'n' && scanner->at == scanner->end) return ENDED;

  if (field.is_assigned) field.target = va_arg(scanner->arguments, void *);
  if (letter == 'n') {
    if (field.is_assigned)
      __model_store_integer(field.target, field.modifier, scanner->at - scanner->start);
    return MATCHED;
  }
  if (letter == 'c' && width == 0) width = 1;
  /* A field that the text ends before its width does includes the terminator. */
  field.end = width != 0 && width <= scanner->end - scanner->at ? scanner->at + width
                                                                : scanner->end + 1;
  if (!scan_field(scanner, &field, letter)) return MISMATCHED;
  scanner->assigned += field.is_assigned;
  return MATCHED;
}

static int scan_text(const char *text, enum dialect dialect, const char *format,
                     va_list arguments) {
  /* glibc measures the whole text first, so it must end even if the format stops early. */
  struct scanner scanner = {
    .start = text, .at = text, .end = text + strlen(text), .format = format, .dialect = dialect,
  };
  va_copy(scanner.arguments, arguments);
  enum scan_outcome outcome = MATCHED;
  while (outcome == MATCHED && *scanner.format) {
    char c = *scanner.format++;
    if (is_space(c))
      skip_spaces(&scanner);
    else
      outcome = c == '%' ? scan_conversion(&scanner) : scan_literal(&scanner, c);
  }
  va_end(scanner.arguments);
  return outcome == ENDED && scanner.assigned == 0 ? EOF : scanner.assigned;
}

MODEL int sscanf(const char *text, const char *format, ...) {
  return WITH_ARGUMENTS(format, scan_text(text, GNU_C89, format, arguments));
}

MODEL int vsscanf(const char *text, const char *format, va_list arguments) {
  return scan_text(text, GNU_C89, format, arguments);
}

MODEL int __isoc99_sscanf(const char *text, const char *format, ...) {
  return WITH_ARGUMENTS(format, scan_text(text, ISO_C99, format, arguments));
}

MODEL int __isoc99_vsscanf(const char *text, const char *format, va_list arguments) {
  return scan_text(text, ISO_C99, format, arguments);
}

MODEL int __isoc23_sscanf(const char *text, const char *format, ...) {
  return WITH_ARGUMENTS(format, scan_text(text, ISO_C23, format, arguments));
}

MODEL int __isoc23_vsscanf(const char *text, const char *format, va_list arguments) {
  return scan_text(text, ISO_C23, format, arguments);
}
