/* Searches for one byte. */
#include "model.h"

static char *find_first(const char *text, char c) {
  for (; *text != c; text++)
    if (*text == '\0') return NULL;
  return (char *)text;
}

static void *find_last(const char *bytes, char c, size_t size) {
  while (size > 0)
    if (bytes[--size] == c) return (char *)bytes + size;
  return NULL;
}

MODEL void *memchr(const void *bytes, int byte, size_t size) {
  const char *at = bytes;
  for (size_t i = 0; i < size; i++)
    if (at[i] == (char)byte) return (char *)at + i;
  return NULL;
}

MODEL void *rawmemchr(const void *bytes, int byte) {
  const char *at = bytes;
  while (*at != (char)byte) at++;
  return (char *)at;
}

MODEL void *memrchr(const void *bytes, int byte, size_t size) {
  return find_last(bytes, byte, size);
}

MODEL char *strchr(const char *text, int c) { return find_first(text, c); }
MODEL char *index(const char *text, int c) { return find_first(text, c); }

/* Going backwards takes a path for each place of the last match, and not for each set of them. */
MODEL char *strrchr(const char *text, int c) { return find_last(text, c, strlen(text) + 1); }
MODEL char *rindex(const char *text, int c) { return find_last(text, c, strlen(text) + 1); }

MODEL char *strchrnul(const char *text, int c) {
  while (*text != (char)c && *text != '\0') text++;
  return (char *)text;
}
