// A harness in the manner of KLEE, which proves a branch-free sum against the plain one.
// safe: wise examples/saturating_add.c
#include <klee/klee.h>

static uint8_t saturating_add(uint8_t a, uint8_t b) {
  unsigned sum = a + b;
  return sum | -(sum >> 8);
}

int main(void) {
  int a = klee_range(0, 256, "a"), b = klee_range(0, 256, "b");
  klee_assert(saturating_add(a, b) == (a + b > 255 ? 255 : a + b));
  return 0;
}
