// Copies the name after "GET" into a buffer, and forgets the terminator.
// bug: wise examples/header_name.c
#include <stddef.h>
#include <stdint.h>
#include <string.h>

static void copy_name(char *name, size_t room, const uint8_t *text, size_t size) {
  size_t length = size < room ? size : room;
  for (size_t i = 0; i < length; i++)
    if (text[i] < 'a' || text[i] > 'z') return;
  memcpy(name, text, length);
  name[length] = 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char name[8];
  if (size > 3 && memcmp(data, "GET", 3) == 0) copy_name(name, sizeof name, data + 3, size - 3);
  return 0;
}
