/* Formatted output to the standard streams, which is dropped. The _chk forms are what
 * _FORTIFY_SOURCE calls, with its level less one.
 *
 * The engine calls a __wise_unused_ form when the caller ignores the result. Those need no length,
 * so they never look at a number, and logging one does not fork the path. */
#include "model.h"

static int measure_output(FILE *stream, int flag, const char *format, va_list arguments) {
  __model_check_output(stream);
  return __model_format(&(struct sink){.is_fortified = flag > 0}, format, arguments);
}

static int check_arguments(FILE *stream, int flag, const char *format, va_list arguments) {
  __model_check_output(stream);
  va_list rest;
  va_copy(rest, arguments);
  bool needs_length = false;
  for (const char *at = format; *at && !needs_length;) {
    if (*at++ != '%') continue;
    struct conversion conversion;
    __model_parse_conversion(&at, &rest, &conversion);
    needs_length = conversion.letter == 'n';
    if (conversion.letter == 's' && conversion.pointer) {
      size_t limit = conversion.precision < 0 ? __SIZE_MAX__ : (size_t)conversion.precision;
      __model_check_string(conversion.pointer, limit);
    }
  }
  va_end(rest);
  return needs_length ? measure_output(stream, flag, format, arguments) : 0;
}

MODEL int printf(const char *format, ...) {
  return WITH_ARGUMENTS(format, measure_output(stdout, 0, format, arguments));
}

MODEL int vprintf(const char *format, va_list arguments) {
  return measure_output(stdout, 0, format, arguments);
}

MODEL int fprintf(FILE *stream, const char *format, ...) {
  return WITH_ARGUMENTS(format, measure_output(stream, 0, format, arguments));
}

MODEL int vfprintf(FILE *stream, const char *format, va_list arguments) {
  return measure_output(stream, 0, format, arguments);
}

MODEL int dprintf(int file, const char *format, ...) {
  return WITH_ARGUMENTS(format, measure_output(__model_stream_of(file), 0, format, arguments));
}

MODEL int vdprintf(int file, const char *format, va_list arguments) {
  return measure_output(__model_stream_of(file), 0, format, arguments);
}

MODEL int __printf_chk(int flag, const char *format, ...) {
  return WITH_ARGUMENTS(format, measure_output(stdout, flag, format, arguments));
}

MODEL int __vprintf_chk(int flag, const char *format, va_list arguments) {
  return measure_output(stdout, flag, format, arguments);
}

MODEL int __fprintf_chk(FILE *stream, int flag, const char *format, ...) {
  return WITH_ARGUMENTS(format, measure_output(stream, flag, format, arguments));
}

MODEL int __vfprintf_chk(FILE *stream, int flag, const char *format, va_list arguments) {
  return measure_output(stream, flag, format, arguments);
}

MODEL int __dprintf_chk(int file, int flag, const char *format, ...) {
  return WITH_ARGUMENTS(format, measure_output(__model_stream_of(file), flag, format, arguments));
}

MODEL int __vdprintf_chk(int file, int flag, const char *format, va_list arguments) {
  return measure_output(__model_stream_of(file), flag, format, arguments);
}

MODEL int __wise_unused_printf(const char *format, ...) {
  return WITH_ARGUMENTS(format, check_arguments(stdout, 0, format, arguments));
}

MODEL int __wise_unused_vprintf(const char *format, va_list arguments) {
  return check_arguments(stdout, 0, format, arguments);
}

MODEL int __wise_unused_fprintf(FILE *stream, const char *format, ...) {
  return WITH_ARGUMENTS(format, check_arguments(stream, 0, format, arguments));
}

MODEL int __wise_unused_vfprintf(FILE *stream, const char *format, va_list arguments) {
  return check_arguments(stream, 0, format, arguments);
}

MODEL int __wise_unused_dprintf(int file, const char *format, ...) {
  return WITH_ARGUMENTS(format, check_arguments(__model_stream_of(file), 0, format, arguments));
}

MODEL int __wise_unused_vdprintf(int file, const char *format, va_list arguments) {
  return check_arguments(__model_stream_of(file), 0, format, arguments);
}

MODEL int __wise_unused___printf_chk(int flag, const char *format, ...) {
  return WITH_ARGUMENTS(format, check_arguments(stdout, flag, format, arguments));
}

MODEL int __wise_unused___vprintf_chk(int flag, const char *format, va_list arguments) {
  return check_arguments(stdout, flag, format, arguments);
}

MODEL int __wise_unused___fprintf_chk(FILE *stream, int flag, const char *format, ...) {
  return WITH_ARGUMENTS(format, check_arguments(stream, flag, format, arguments));
}

MODEL int __wise_unused___vfprintf_chk(FILE *stream, int flag, const char *format,
                                       va_list arguments) {
  return check_arguments(stream, flag, format, arguments);
}

MODEL int __wise_unused___dprintf_chk(int file, int flag, const char *format, ...) {
  return WITH_ARGUMENTS(format, check_arguments(__model_stream_of(file), flag, format, arguments));
}

MODEL int __wise_unused___vdprintf_chk(int file, int flag, const char *format, va_list arguments) {
  return check_arguments(__model_stream_of(file), flag, format, arguments);
}
