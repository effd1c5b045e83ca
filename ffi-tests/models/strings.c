/* <string.h>, <strings.h> and wide arrays, on short strings of few letters, which often match. */
#include <strings.h>
#include <wchar.h>

#include "check.h"

enum { MAX_LENGTH = 9, ROOM = 2 * MAX_LENGTH + 4 };

static char random_char(void) { return below(3) ? "abA"[below(3)] : "@[`{Zz,\x80\xFF"[below(9)]; }

static char *random_string(size_t max_length) {
  char text[MAX_LENGTH + 1] = "";
  for (size_t i = below(max_length + 1); i > 0; i--) text[i - 1] = random_char();
  return exact_string(text);
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }
static int sign(int n) { return (n > 0) - (n < 0); }

/* Only the sign, because that is all that AddressSanitizer's replacements keep. */
#define SAME_SIGN(name, ...) CHECK(sign(MODEL(name)(__VA_ARGS__)) == sign(name(__VA_ARGS__)))

static void check_reading(const char *a, const char *b, int c, size_t limit) {
  size_t a_size = least(limit, strlen(a) + 1), both_size = least(a_size, strlen(b) + 1);
  SAME(strlen, a), SAME(strchr, a, c), SAME(strrchr, a, c), SAME(strchrnul, a, c);
  SAME(index, a, c), SAME(rindex, a, c), SAME(rawmemchr, a, '\0');
  SAME(strstr, a, b), SAME(strcasestr, a, b);
  SAME(strspn, a, b), SAME(strcspn, a, b), SAME(strpbrk, a, b);
  SAME(memmem, a, strlen(a), b, least(limit, strlen(b)));
  SAME_SIGN(strcmp, a, b), SAME_SIGN(strcoll, a, b), SAME_SIGN(strcasecmp, a, b);

  char *part = exact_copy(a, a_size); /* It need not be terminated. */
  SAME(strnlen, part, limit), SAME(memchr, part, c, a_size), SAME(memrchr, part, c, a_size);
  SAME_SIGN(strncmp, part, b, limit), SAME_SIGN(strncasecmp, part, b, limit);
  SAME_SIGN(bcmp, part, b, both_size);
  bytes_checked = 0;
  SAME_SIGN(memcmp, part, b, both_size);
  CHECK(bytes_checked == 2 * both_size);
  free(part);
}

/* Both calls work on `to`, which starts as a copy of `a`, and must return and leave the same. */
#define SAME_EFFECT(name, ...)                 \
  do {                                         \
    char to[ROOM], expected[ROOM];             \
    strcpy(memset(to, '#', ROOM), a);          \
    __auto_type result = name(__VA_ARGS__);    \
    memcpy(expected, to, ROOM);                \
    strcpy(memset(to, '#', ROOM), a);          \
    CHECK(MODEL(name)(__VA_ARGS__) == result); \
    CHECK(memcmp(to, expected, ROOM) == 0);    \
  } while (0)

static void check_writing(const char *a, const char *b, int c, size_t limit) {
  size_t size = least(limit, strlen(b) + 1);
  char *part = exact_copy(b, size);
  SAME_EFFECT(strcpy, to, b);
  SAME_EFFECT(stpcpy, to, b);
  SAME_EFFECT(strcat, to, b);
  SAME_EFFECT(strxfrm, to, b, limit);
  SAME_EFFECT(strncpy, to, part, limit);
  SAME_EFFECT(stpncpy, to, part, limit);
  SAME_EFFECT(strncat, to, part, limit);
  SAME_EFFECT(mempcpy, to, part, size);
  SAME_EFFECT(memccpy, to, part, c, size);

  char *copy = MODEL(strndup)(part, limit);
  CHECK(strlen(copy) == strnlen(b, limit) && strncmp(copy, b, limit) == 0);
  CHECK(__wise_block_size(copy) == strlen(copy) + 1);
  model_free(copy);
  free(part);
}

/* Older versions of glibc lack these two, but snprintf truncates in the same way. */
static void check_truncating(const char *a, const char *b, size_t size) {
  char to[ROOM] = "", expected[ROOM] = "";
  CHECK(MODEL_LIKE(strxfrm, strlcpy)(to, a, size) == (size_t)snprintf(expected, size, "%s", a));
  CHECK(memcmp(to, expected, ROOM) == 0);
  strcpy(to, a), strcpy(expected, a);
  size_t used = strnlen(a, size), added = snprintf(expected + used, size - used, "%s", b);
  CHECK(MODEL_LIKE(strxfrm, strlcat)(to, b, size) == used + added);
  CHECK(memcmp(to, expected, ROOM) == 0);
}

#define CHECK_TOKENS(from_model, from_glibc)                                 \
  do {                                                                       \
    char *ours = exact_string(text), *our_rest = ours;                       \
    char *theirs = exact_string(text), *their_rest = theirs;                 \
    for (int call = 0; call < MAX_LENGTH + 2; call++) {                      \
      char *token = from_model, *expected = from_glibc;                      \
      CHECK(token == (expected ? ours + (expected - theirs) : NULL));        \
      CHECK(our_rest == (their_rest ? ours + (their_rest - theirs) : NULL)); \
      CHECK(memcmp(ours, theirs, strlen(text) + 1) == 0);                    \
    }                                                                        \
    free(ours), free(theirs);                                                \
  } while (0)

static void check_tokens(const char *text, const char *set) {
  CHECK_TOKENS(MODEL(strtok)(call ? NULL : ours, set), strtok(call ? NULL : theirs, set));
  CHECK_TOKENS(MODEL(strtok_r)(call ? NULL : ours, set, &our_rest),
               strtok_r(call ? NULL : theirs, set, &their_rest));
  CHECK_TOKENS(MODEL(strsep)(&our_rest, set), strsep(&their_rest, set));
}

static void check_bulk(void) {
  char bytes[] = "abcdef";
  MODEL(bcopy)(bytes, bytes + 1, 3), MODEL(bzero)(bytes, 1), MODEL(explicit_bzero)(bytes + 5, 1);
  CHECK(memcmp(bytes, "\0abce\0", sizeof bytes) == 0);
  CHECK(MODEL(memcmp)("a\xFF", "a\x01", 2) == 254 && MODEL(strcmp)("a", "ac") == -'c');
  CHECK(MODEL(strcasecmp)("A", "c") == -2);
  for (int a = 0; a < 256; a++)
    for (int b = 0; b < 256; b++) SAME_SIGN(strncasecmp, &(char){a}, &(char){b}, 1);
}

static void check_wide(void) {
  wchar_t text[] = {'a', -1, 0x10000, 'a', 0}, to[5];
  for (size_t count = 0; count <= 4; count++) {
    SAME(wcslen, text + count), SAME(wcsnlen, text + 2, count);
    SAME(wmemchr, text, 0x10000, count);
    SAME_SIGN(wmemcmp, text, L"abcd", count), SAME_SIGN(wmemcmp, L"abcd", text, count);
  }
  CHECK(MODEL(wmemset)(to, 'x', 5) == to && MODEL(wmemcpy)(to, L"ab", 2) == to);
  CHECK(MODEL(wmemmove)(to + 1, to, 2) == to + 1 && MODEL(wmempcpy)(to + 4, L"", 1) == to + 5);
  CHECK(wcscmp(to, L"aabx") == 0);
}

static void check_error_text(int number) {
  extern int __xpg_strerror_r(int, char *, size_t);
  CASE("error %d", number);
  CHECK(strcmp(MODEL(strerror)(number), strerror(number)) == 0);
  for (size_t size = 1; size < 64; size++) {
    char ours[64], theirs[64];
    CHECK(!strcmp(MODEL(strerror_r)(number, ours, size), strerror_r(number, theirs, size)));
    CHECK(MODEL(__xpg_strerror_r)(number, ours, size) == __xpg_strerror_r(number, theirs, size));
    CHECK(strcmp(ours, theirs) == 0);
  }
}

int main(void) {
  for (int i = 0; i < 20000 * EFFORT; i++) {
    char *a = random_string(MAX_LENGTH), *b = random_string(below(2) ? 2 : MAX_LENGTH);
    int c = (below(8) ? random_char() : '\0') + 256 * below(2);
    size_t limit = below(MAX_LENGTH + 3);
    CASE("\"%s\", \"%s\", %d, %zu", a, b, c, limit);
    check_reading(a, b, c, limit);
    check_writing(a, b, c, limit);
    check_truncating(a, b, limit);
    check_tokens(a, b);
    free(a), free(b);
  }
  check_bulk();
  check_wide();
  for (int number = -2; number < 140; number++) check_error_text(number);
  check_error_text(INT_MIN);
}
