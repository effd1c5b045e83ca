/* Copies and fills. Each measures first, and then moves its bytes in one step. */
#include "model.h"

static char *copy_bytes(char *to, const char *from, size_t size) {
  memcpy(to, from, size);
  return to + size;
}

/* Returns the place of the terminator that it adds. */
static char *copy_and_terminate(char *to, const char *from, size_t length) {
  char *end = copy_bytes(to, from, length);
  *end = '\0';
  return end;
}

static char *copy_and_pad(char *to, const char *from, size_t size) {
  size_t length = strnlen(from, size);
  return memset(copy_bytes(to, from, length), 0, size - length);
}

static size_t copy_what_fits(char *to, const char *from, size_t size) {
  size_t length = strlen(from);
  if (size != 0) copy_and_terminate(to, from, length < size ? length : size - 1);
  return length;
}

MODEL void *mempcpy(void *to, const void *from, size_t size) { return copy_bytes(to, from, size); }
MODEL void bcopy(const void *from, void *to, size_t size) { memmove(to, from, size); }
MODEL void bzero(void *to, size_t size) { memset(to, 0, size); }
MODEL void explicit_bzero(void *to, size_t size) { memset(to, 0, size); }

MODEL void *memccpy(void *to, const void *from, int last, size_t size) {
  const unsigned char *bytes = from;
  for (size_t i = 0; i < size; i++)
    if (bytes[i] == (unsigned char)last) return copy_bytes(to, from, i + 1);
  memcpy(to, from, size);
  return NULL;
}

MODEL char *strcpy(char *to, const char *from) { return memcpy(to, from, strlen(from) + 1); }
MODEL char *stpcpy(char *to, const char *from) {
  return copy_bytes(to, from, strlen(from) + 1) - 1;
}

MODEL char *stpncpy(char *to, const char *from, size_t size) {
  return copy_and_pad(to, from, size);
}

MODEL char *strncpy(char *to, const char *from, size_t size) {
  copy_and_pad(to, from, size);
  return to;
}

MODEL char *strcat(char *to, const char *from) {
  memcpy(to + strlen(to), from, strlen(from) + 1);
  return to;
}

MODEL char *strncat(char *to, const char *from, size_t limit) {
  copy_and_terminate(to + strlen(to), from, strnlen(from, limit));
  return to;
}

MODEL size_t strlcpy(char *to, const char *from, size_t size) {
  return copy_what_fits(to, from, size);
}

MODEL size_t strlcat(char *to, const char *from, size_t size) {
  size_t used = strnlen(to, size);
  return used + (used < size ? copy_what_fits(to + used, from, size - used) : strlen(from));
}

MODEL size_t strxfrm(char *to, const char *from, size_t size) {
  size_t length = strlen(from);
  if (size != 0) memcpy(to, from, length < size ? length + 1 : size);
  return length;
}
