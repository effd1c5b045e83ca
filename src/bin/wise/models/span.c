/* Spans of the characters of a set, and tokens. A set becomes a table, so that a byte of the text
 * forks the path once, and not once for each member. */
#include "model.h"

static size_t span_where(const char *text, const char *set, bool is_member) {
  unsigned char continues[256];
  memset(continues, !is_member, sizeof continues);
  for (; *set; set++) continues[(unsigned char)*set] = is_member;
  continues['\0'] = false;
  size_t length = 0;
  while (continues[(unsigned char)text[length]]) length++;
  return length;
}

static size_t span_inside(const char *text, const char *set) { return span_where(text, set, true); }
static size_t span_outside(const char *text, const char *set) {
  return span_where(text, set, false);
}

static char *next_token(char *text, const char *separators, char **rest) {
  if (!text) text = *rest;
  char *token = text + span_inside(text, separators);
  *rest = token;
  if (*token == '\0') return NULL;
  char *end = token + span_outside(token, separators);
  if (*end != '\0') *end++ = '\0';
  *rest = end;
  return token;
}

MODEL size_t strspn(const char *text, const char *set) { return span_inside(text, set); }
MODEL size_t strcspn(const char *text, const char *set) { return span_outside(text, set); }

MODEL char *strpbrk(const char *text, const char *set) {
  text += span_outside(text, set);
  return *text ? (char *)text : NULL;
}

MODEL char *strtok_r(char *text, const char *separators, char **rest) {
  return next_token(text, separators, rest);
}

MODEL char *strtok(char *text, const char *separators) {
  static char *rest;
  return next_token(text, separators, &rest);
}

MODEL char *strsep(char **rest, const char *separators) {
  char *token = *rest;
  if (!token) return NULL;
  char *end = token + span_outside(token, separators);
  if (*end == '\0') {
    *rest = NULL;
  } else {
    *end = '\0';
    *rest = end + 1;
  }
  return token;
}
