/* Searches for a run of bytes. */
#include "model.h"

static char *find_text(const char *text, const char *part,
                       int compare(const char *, const char *, size_t)) {
  size_t length = strlen(part);
  for (; compare(text, part, length) != 0; text++)
    if (*text == '\0') return NULL;
  return (char *)text;
}

MODEL char *strstr(const char *text, const char *part) { return find_text(text, part, strncmp); }
MODEL char *strcasestr(const char *text, const char *part) {
  return find_text(text, part, strncasecmp);
}

MODEL void *memmem(const void *bytes, size_t size, const void *part, size_t part_size) {
  __wise_read(bytes, size);
  __wise_read(part, part_size);
  if (part_size == 0) return (void *)bytes;
  for (size_t i = 0; part_size <= size - i; i++) {
    char *at = (char *)bytes + i;
    if (memcmp(at, part, part_size) == 0) return at;
  }
  return NULL;
}
