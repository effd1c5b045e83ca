/* Integers from text. C23 adds the prefix 0b, and glibc gives those functions other names. */
#include "model.h"

struct parsed_integer {
  uint64_t magnitude;
  bool is_negative, has_overflowed;
};

/* Without a digit after it, a prefix is the number 0 and then a letter. */
static bool has_base_prefix(const char *text, unsigned letter, int base) {
  return text[0] == '0' && folded(text[1]) == letter && is_base_digit(text[2], base);
}

/* Skips any prefix, and returns the base of the digits that follow. */
static int settle_base(const char **text, int base, bool is_c23) {
  if ((base == 0 || base == 16) && has_base_prefix(*text, 'x', 16)) {
    *text += 2;
    return 16;
  }
  if (is_c23 && (base == 0 || base == 2) && has_base_prefix(*text, 'b', 2)) {
    *text += 2;
    return 2;
  }
  if (base != 0) return base;
  return **text == '0' ? 8 : 10;
}

static struct parsed_integer parse_integer(const char *text, char **end, int base, bool is_c23) {
  struct parsed_integer result = {0, false, false};
  if (base != 0 && !is_between(base, 2, 36)) {
    __model_errno = EINVAL;
    return result;
  }
  const char *at = text;
  while (is_space(*at)) at++;
  if (*at == '-') result.is_negative = true;
  if (result.is_negative || *at == '+') at++;
  base = settle_base(&at, base, is_c23);

  const char *first = at;
  for (; is_base_digit(*at, base); at++) {
    uint64_t shifted, digit = digit_value(*at);
    result.has_overflowed = result.has_overflowed ||
                            __builtin_mul_overflow(result.magnitude, (uint64_t)base, &shifted) ||
                            __builtin_add_overflow(shifted, digit, &result.magnitude);
  }
  if (end) *end = (char *)(at == first ? text : at);
  return result;
}

MODEL uint64_t __model_parse_unsigned(const char *text, char **end, int base, uint64_t max,
                                      bool is_c23) {
  struct parsed_integer parsed = parse_integer(text, end, base, is_c23);
  if (parsed.has_overflowed || parsed.magnitude > max) {
    __model_errno = ERANGE;
    return max;
  }
  return parsed.is_negative ? -parsed.magnitude : parsed.magnitude;
}

MODEL int64_t __model_parse_signed(const char *text, char **end, int base, int64_t max,
                                   bool is_c23) {
  struct parsed_integer parsed = parse_integer(text, end, base, is_c23);
  uint64_t limit = (uint64_t)max + parsed.is_negative;
  if (parsed.has_overflowed || parsed.magnitude > limit) {
    __model_errno = ERANGE;
    parsed.magnitude = limit;
  }
  return parsed.is_negative ? -parsed.magnitude : parsed.magnitude;
}

MODEL int atoi(const char *text) {
  return __model_parse_signed(text, NULL, 10, __LONG_MAX__, false);
}

MODEL long atol(const char *text) {
  return __model_parse_signed(text, NULL, 10, __LONG_MAX__, false);
}

MODEL long long atoll(const char *text) {
  return __model_parse_signed(text, NULL, 10, __LONG_LONG_MAX__, false);
}

MODEL long strtol(const char *text, char **end, int base) {
  return __model_parse_signed(text, end, base, __LONG_MAX__, false);
}

MODEL long long strtoll(const char *text, char **end, int base) {
  return __model_parse_signed(text, end, base, __LONG_LONG_MAX__, false);
}

MODEL intmax_t strtoimax(const char *text, char **end, int base) {
  return __model_parse_signed(text, end, base, __INTMAX_MAX__, false);
}

MODEL unsigned long strtoul(const char *text, char **end, int base) {
  return __model_parse_unsigned(text, end, base, ~0UL, false);
}

MODEL unsigned long long strtoull(const char *text, char **end, int base) {
  return __model_parse_unsigned(text, end, base, ~0ULL, false);
}

MODEL uintmax_t strtoumax(const char *text, char **end, int base) {
  return __model_parse_unsigned(text, end, base, __UINTMAX_MAX__, false);
}

MODEL long __isoc23_strtol(const char *text, char **end, int base) {
  return __model_parse_signed(text, end, base, __LONG_MAX__, true);
}

MODEL long long __isoc23_strtoll(const char *text, char **end, int base) {
  return __model_parse_signed(text, end, base, __LONG_LONG_MAX__, true);
}

MODEL intmax_t __isoc23_strtoimax(const char *text, char **end, int base) {
  return __model_parse_signed(text, end, base, __INTMAX_MAX__, true);
}

MODEL unsigned long __isoc23_strtoul(const char *text, char **end, int base) {
  return __model_parse_unsigned(text, end, base, ~0UL, true);
}

MODEL unsigned long long __isoc23_strtoull(const char *text, char **end, int base) {
  return __model_parse_unsigned(text, end, base, ~0ULL, true);
}

MODEL uintmax_t __isoc23_strtoumax(const char *text, char **end, int base) {
  return __model_parse_unsigned(text, end, base, __UINTMAX_MAX__, true);
}
