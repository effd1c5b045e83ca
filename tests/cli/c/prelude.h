/* Included before every case of the case files. */
#include <assert.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus
extern "C"
#endif
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define HARNESS int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)

/* Declares `name`, and fills it from the front of the input. */
#define TAKE(type, name)            \
  type name;                        \
  if (size < sizeof name) return 0; \
  memcpy(&name, data, sizeof name); \
  data += sizeof name, size -= sizeof name
