/* Formats text. An integer takes one path for each sign and number of digits. */
#include "model.h"

#ifdef __linux__
enum { EOVERFLOW = 75 };
#else
enum { EOVERFLOW = 139 }; /* newlib's */
#endif

static void format_bytes(struct sink *sink, struct conversion *conversion, const char *bytes,
                         size_t size) {
  conversion->is_zero_padded = false;
  uint64_t padding = __model_open_field(sink, conversion, "", "", size);
  __model_emit(sink, bytes, size);
  __model_repeat(sink, ' ', padding);
}

static void format_string(struct sink *sink, struct conversion *conversion, const char *text) {
  size_t limit = conversion->precision < 0 ? __SIZE_MAX__ : (size_t)conversion->precision;
  if (!text) text = limit >= sizeof "(null)" - 1 ? "(null)" : "";
  format_bytes(sink, conversion, text, strnlen(text, limit));
}

static void format_integer(struct sink *sink, struct conversion *conversion, const char *sign,
                           uint64_t magnitude, unsigned base) {
  char digits[64];
  int count = 0;
  for (char ten = conversion->letter == 'X' ? 'A' : 'a'; magnitude != 0; magnitude /= base) {
    unsigned digit = magnitude % base;
    digits[sizeof digits - ++count] = base <= 10 ? (char)('0' + digit) : digit_of(digit, ten);
  }

  int least = 1;
  if (conversion->precision >= 0) {
    least = conversion->precision;
    conversion->is_zero_padded = false;
  }
  uint64_t zeros = least > count ? least - count : 0;
  char prefix[] = {'0', conversion->letter, '\0'};
  bool has_prefix = conversion->is_alternate && count != 0 && (base == 2 || base == 16);
  if (conversion->is_alternate && base == 8 && zeros == 0) zeros = 1;

  uint64_t padding =
      __model_open_field(sink, conversion, sign, has_prefix ? prefix : "", zeros + count);
  __model_repeat(sink, '0', zeros);
  __model_emit(sink, digits + sizeof digits - count, count);
  __model_repeat(sink, ' ', padding);
}

static void format_signed(struct sink *sink, struct conversion *conversion) {
  if ((int64_t)conversion->integer < 0)
    format_integer(sink, conversion, "-", -conversion->integer, 10);
  else
    format_integer(sink, conversion, conversion->plus, conversion->integer, 10);
}

static void format_pointer(struct sink *sink, struct conversion *conversion) {
  if (!conversion->pointer) return format_bytes(sink, conversion, "(nil)", sizeof "(nil)" - 1);
  conversion->is_alternate = true;
  conversion->letter = 'x';
  format_integer(sink, conversion, conversion->plus, (__UINTPTR_TYPE__)conversion->pointer, 16);
}

static void format_conversion(struct sink *sink, struct conversion *conversion) {
  if (conversion->width < 0) {
    conversion->width = -conversion->width;
    conversion->is_left_aligned = true;
  }
  switch (conversion->letter) {
    case '%': return __model_emit(sink, "%", 1);
    case 'c': return format_bytes(sink, conversion, &(char){conversion->integer}, 1);
    case 's': return format_string(sink, conversion, conversion->pointer);
    case 'm': return format_string(sink, conversion, strerror(__model_errno));
    case 'p': return format_pointer(sink, conversion);
    case 'd': case 'i': return format_signed(sink, conversion);
    case 'b': case 'B': return format_integer(sink, conversion, "", conversion->integer, 2);
    case 'o': return format_integer(sink, conversion, "", conversion->integer, 8);
    case 'u': return format_integer(sink, conversion, "", conversion->integer, 10);
    case 'x': case 'X': return format_integer(sink, conversion, "", conversion->integer, 16);
    case 'n':
      /* That ends the program if the format is writable, which a model cannot tell. */
      if (sink->is_fortified) __wise_unsupported("%n under _FORTIFY_SOURCE=2");
      return __model_store_integer(conversion->pointer, conversion->modifier, sink->length);
    default:
      if (conversion->modifier == AS_LONG_LONG)
        return __model_format_float(sink, conversion, LONG_DOUBLE, &conversion->long_real);
      return __model_format_float(sink, conversion, DOUBLE, &conversion->real);
  }
}

/* Returns the length of the whole text, or -1 if no int holds that. It writes no terminator. */
MODEL int __model_format(struct sink *sink, const char *format, va_list arguments) {
  va_list rest;
  va_copy(rest, arguments);
  while (*format && sink->length <= __INT_MAX__) {
    if (*format == '%') {
      struct conversion conversion;
      format++;
      __model_parse_conversion(&format, &rest, &conversion);
      format_conversion(sink, &conversion);
    } else {
      const char *end = strchrnul(format, '%');
      __model_emit(sink, format, end - format);
      format = end;
    }
  }
  va_end(rest);
  if (sink->length <= __INT_MAX__) return sink->length;
  __model_errno = EOVERFLOW;
  return -1;
}
