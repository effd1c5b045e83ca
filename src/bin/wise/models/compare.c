/* Comparisons of bytes and strings. Each returns the difference of the first bytes that differ. */
#include "model.h"

static int compare_bytes(const unsigned char *left, const unsigned char *right, size_t size) {
  /* An implementation may read past the first difference, so all bytes must be there. */
  __wise_read(left, size);
  __wise_read(right, size);
  for (size_t i = 0; i < size; i++)
    if (left[i] != right[i]) return left[i] - right[i];
  return 0;
}

static int compare_strings(const char *left, const char *right, size_t limit) {
  for (size_t i = 0; i < limit; i++) {
    unsigned char a = left[i], b = right[i];
    if (a != b) return a - b;
    if (a == '\0') break;
  }
  return 0;
}

/* A branch on each letter's case would double the paths at each byte. A quotient here is 1 from
 * the character that it names on, and 0 below. */
static int lowered(unsigned char c) {
  return c + ('a' - 'A') * ((c + 256 - 'A') / 256 - (c + 256 - ('Z' + 1)) / 256);
}

static int compare_without_case(const char *left, const char *right, size_t limit) {
  for (size_t i = 0; i < limit; i++) {
    int difference = lowered(left[i]) - lowered(right[i]);
    if (difference != 0) return difference;
    if (left[i] == '\0') break;
  }
  return 0;
}

MODEL int memcmp(const void *left, const void *right, size_t size) {
  return compare_bytes(left, right, size);
}

MODEL int bcmp(const void *left, const void *right, size_t size) {
  return compare_bytes(left, right, size);
}

MODEL int strcmp(const char *left, const char *right) {
  return compare_strings(left, right, __SIZE_MAX__);
}

MODEL int strcoll(const char *left, const char *right) {
  return compare_strings(left, right, __SIZE_MAX__);
}

MODEL int strncmp(const char *left, const char *right, size_t limit) {
  return compare_strings(left, right, limit);
}

MODEL int strcasecmp(const char *left, const char *right) {
  return compare_without_case(left, right, __SIZE_MAX__);
}

MODEL int strncasecmp(const char *left, const char *right, size_t limit) {
  return compare_without_case(left, right, limit);
}
