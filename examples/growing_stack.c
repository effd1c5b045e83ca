// Matches brackets on a stack that grows. A pointer into it outlives a `realloc`.
// bug: wise examples/growing_stack.c
// safe: wise --max-len 4 examples/growing_stack.c
#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  size_t depth = 0, room = 4;
  uint8_t *open = malloc(room), *outermost = open;
  for (size_t i = 0; i < size; i++) {
    if (data[i] == '(' || data[i] == '[') {
      if (depth == room) open = realloc(open, room *= 2);
      open[depth++] = data[i];
    } else if (depth > 0 && data[i] == (open[depth - 1] == '(' ? ')' : ']')) {
      depth--;
    }
  }
  int is_in_list = depth > 0 && *outermost == '[';
  free(open);
  return is_in_list ? -1 : 0;
}
