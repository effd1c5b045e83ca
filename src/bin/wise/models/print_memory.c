/* Formatted output to memory. The _chk forms are what _FORTIFY_SOURCE calls: they also take its
 * level less one, and the size of the buffer as the compiler knows it. */
#include "model.h"

static int print_bounded(char *buffer, size_t size, int flag, const char *format,
                         va_list arguments) {
  struct sink sink = {buffer, size != 0 ? size - 1 : 0, 0, flag > 0};
  int length = __model_format(&sink, format, arguments);
  if (size != 0) buffer[sink.length < sink.capacity ? sink.length : sink.capacity] = '\0';
  return length;
}

static int print_unbounded(char *buffer, int flag, size_t known_size, const char *format,
                           va_list arguments) {
  int length = print_bounded(buffer, known_size, flag, format, arguments);
  if (length >= 0 && (size_t)length >= known_size) abort();
  return length;
}

static int print_checked(char *buffer, size_t size, int flag, size_t known_size, const char *format,
                         va_list arguments) {
  if (size > known_size) abort();
  return print_bounded(buffer, size, flag, format, arguments);
}

static int print_allocated(char **result, int flag, const char *format, va_list arguments) {
  int length = print_bounded(NULL, 0, flag, format, arguments);
  if (length < 0) return -1;
  char *buffer = malloc((size_t)length + 1);
  if (!buffer) {
    __model_errno = ENOMEM;
    return -1;
  }
  *result = buffer;
  return print_bounded(buffer, (size_t)length + 1, flag, format, arguments);
}

MODEL int sprintf(char *buffer, const char *format, ...) {
  return WITH_ARGUMENTS(format, print_bounded(buffer, __SIZE_MAX__, 0, format, arguments));
}

MODEL int vsprintf(char *buffer, const char *format, va_list arguments) {
  return print_bounded(buffer, __SIZE_MAX__, 0, format, arguments);
}

MODEL int snprintf(char *buffer, size_t size, const char *format, ...) {
  return WITH_ARGUMENTS(format, print_bounded(buffer, size, 0, format, arguments));
}

MODEL int vsnprintf(char *buffer, size_t size, const char *format, va_list arguments) {
  return print_bounded(buffer, size, 0, format, arguments);
}

MODEL int asprintf(char **result, const char *format, ...) {
  return WITH_ARGUMENTS(format, print_allocated(result, 0, format, arguments));
}

MODEL int vasprintf(char **result, const char *format, va_list arguments) {
  return print_allocated(result, 0, format, arguments);
}

MODEL int __sprintf_chk(char *buffer, int flag, size_t known_size, const char *format, ...) {
  return WITH_ARGUMENTS(format, print_unbounded(buffer, flag, known_size, format, arguments));
}

MODEL int __vsprintf_chk(char *buffer, int flag, size_t known_size, const char *format,
                         va_list arguments) {
  return print_unbounded(buffer, flag, known_size, format, arguments);
}

MODEL int __snprintf_chk(char *buffer, size_t size, int flag, size_t known_size, const char *format,
                         ...) {
  return WITH_ARGUMENTS(format, print_checked(buffer, size, flag, known_size, format, arguments));
}

MODEL int __vsnprintf_chk(char *buffer, size_t size, int flag, size_t known_size,
                          const char *format, va_list arguments) {
  return print_checked(buffer, size, flag, known_size, format, arguments);
}

MODEL int __asprintf_chk(char **result, int flag, const char *format, ...) {
  return WITH_ARGUMENTS(format, print_allocated(result, flag, format, arguments));
}

MODEL int __vasprintf_chk(char **result, int flag, const char *format, va_list arguments) {
  return print_allocated(result, flag, format, arguments);
}
