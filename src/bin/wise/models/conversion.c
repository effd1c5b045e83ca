/* Reads one conversion of an output format, and takes its arguments without branching on them. */
#include "model.h"

static bool take_flag(char c, struct conversion *result) {
  switch (c) {
    case '-': result->is_left_aligned = true; return true;
    case '0': result->is_zero_padded = true; return true;
    case '#': result->is_alternate = true; return true;
    case '+': result->plus = "+"; return true;
    case ' ':
      if (!*result->plus) result->plus = " ";
      return true;
    case '\'': return true; /* The C locale has no groups of digits. */
    default: return false;
  }
}

static int take_count(const char **format, va_list *arguments) {
  if (**format != '*') return __model_parse_count(format);
  if (is_digit(*++*format)) __wise_unsupported("a numbered argument in a format");
  return va_arg(*arguments, int);
}

static int64_t take_signed(enum modifier modifier, va_list *arguments) {
  switch (modifier) {
    case AS_CHAR: return (signed char)va_arg(*arguments, int);
    case AS_SHORT: return (short)va_arg(*arguments, int);
    case AS_LONG: return va_arg(*arguments, long);
    case AS_LONG_LONG: return va_arg(*arguments, long long);
    default: return va_arg(*arguments, int);
  }
}

static uint64_t take_unsigned(enum modifier modifier, va_list *arguments) {
  switch (modifier) {
    case AS_CHAR: return (unsigned char)va_arg(*arguments, int);
    case AS_SHORT: return (unsigned short)va_arg(*arguments, int);
    case AS_LONG: return va_arg(*arguments, unsigned long);
    case AS_LONG_LONG: return va_arg(*arguments, unsigned long long);
    default: return va_arg(*arguments, unsigned);
  }
}

static void take_argument(struct conversion *result, va_list *arguments) {
  bool is_text = result->letter == 'c' || result->letter == 's';
  if (is_text && result->modifier != NO_MODIFIER) __wise_unsupported("%lc or %ls in a format");
  switch (result->letter) {
    case 'c': case 'd': case 'i':
      result->integer = take_signed(result->modifier, arguments);
      break;
    case 'b': case 'B': case 'o': case 'u': case 'x': case 'X':
      result->integer = take_unsigned(result->modifier, arguments);
      break;
    case 'a': case 'A': case 'e': case 'E': case 'f': case 'F': case 'g': case 'G':
      if (result->modifier == AS_LONG_LONG)
        result->long_real = va_arg(*arguments, long double);
      else
        result->real = va_arg(*arguments, double);
      break;
    case 'n': case 'p': case 's':
      result->pointer = va_arg(*arguments, void *);
      break;
    case 'm':
      if (result->is_alternate) __wise_unsupported("%#m in a format");
      break;
    case '%': break;
    default: __wise_unsupported("an unknown conversion in a format");
  }
}

/* Starts after the percent sign. A width that comes from an argument may be negative. */
MODEL void __model_parse_conversion(const char **format, va_list *arguments,
                                    struct conversion *result) {
  *result = (struct conversion){.plus = "", .precision = -1};
  while (take_flag(**format, result)) ++*format;
  result->width = take_count(format, arguments);
  if (**format == '.') {
    ++*format;
    result->precision = take_count(format, arguments);
  }
  result->modifier = __model_parse_modifier(format);
  result->letter = *(*format)++;
  take_argument(result, arguments);
}
