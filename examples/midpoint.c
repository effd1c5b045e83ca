// Two ways to halve a range, each tried with no harness.
// bug: wise --entry midpoint -a '0 <= low and low <= high' examples/midpoint.c
// safe: wise --entry careful_midpoint -a '0 <= low and low <= high' examples/midpoint.c
#include <assert.h>

int midpoint(int low, int high) { return (low + high) / 2; }

int careful_midpoint(int low, int high) {
  int middle = low + (high - low) / 2;
  assert(low <= middle && middle <= high);
  return middle;
}
