/* Copies of strings on the heap. */
#include "model.h"

static char *duplicate(const char *text, size_t length) {
  char *copy = malloc(length + 1);
  if (!copy) {
    __model_errno = ENOMEM;
    return NULL;
  }
  copy[length] = '\0';
  return memcpy(copy, text, length);
}

MODEL char *strdup(const char *text) { return duplicate(text, strlen(text)); }
MODEL char *strndup(const char *text, size_t limit) {
  return duplicate(text, strnlen(text, limit));
}
