/* A libFuzzer mutator such as a target may bring along. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed) {
  static bool has_run;
  (void)seed;
  if (!has_run) fputs("the target's own mutator runs\n", stderr);
  has_run = true;
  return LLVMFuzzerMutate(data, size, max_size);
}
