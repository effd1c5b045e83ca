/* The lengths of strings. */
#include "model.h"

MODEL size_t strlen(const char *text) {
  size_t length = 0;
  while (text[length]) length++;
  return length;
}

MODEL size_t strnlen(const char *text, size_t limit) {
  size_t length = 0;
  while (length < limit && text[length]) length++;
  return length;
}
