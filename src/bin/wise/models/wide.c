/* Arrays and strings of wide characters. */
#include "model.h"

typedef __WCHAR_TYPE__ wchar_t;

/* Saturates, so that a count that is too large stays so. */
static size_t wide_size(size_t count) {
  return count <= __SIZE_MAX__ / sizeof(wchar_t) ? count * sizeof(wchar_t) : __SIZE_MAX__;
}

MODEL size_t wcslen(const wchar_t *text) {
  size_t length = 0;
  while (text[length]) length++;
  return length;
}

MODEL size_t wcsnlen(const wchar_t *text, size_t limit) {
  size_t length = 0;
  while (length < limit && text[length]) length++;
  return length;
}

MODEL wchar_t *wmemcpy(wchar_t *to, const wchar_t *from, size_t count) {
  return memcpy(to, from, wide_size(count));
}

MODEL wchar_t *wmempcpy(wchar_t *to, const wchar_t *from, size_t count) {
  memcpy(to, from, wide_size(count));
  return to + count;
}

MODEL wchar_t *wmemmove(wchar_t *to, const wchar_t *from, size_t count) {
  return memmove(to, from, wide_size(count));
}

MODEL wchar_t *wmemset(wchar_t *to, wchar_t c, size_t count) {
  for (size_t i = 0; i < count; i++) to[i] = c;
  return to;
}

MODEL wchar_t *wmemchr(const wchar_t *text, wchar_t c, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (text[i] == c) return (wchar_t *)text + i;
  return NULL;
}

MODEL int wmemcmp(const wchar_t *left, const wchar_t *right, size_t count) {
  __wise_read(left, wide_size(count));
  __wise_read(right, wide_size(count));
  for (size_t i = 0; i < count; i++)
    if (left[i] != right[i]) return left[i] < right[i] ? -1 : 1;
  return 0;
}
