/* Sorts 50,000 scrambled numbers. */
#include <assert.h>
#include <stdlib.h>

enum { COUNT = 50000 };

static void swap(int *a, int *b) {
  int held = *a;
  *a = *b;
  *b = held;
}

static void sort(int *numbers, int low, int high) {
  if (low >= high) return;
  int pivot = numbers[high], smaller = low;
  for (int i = low; i < high; i++)
    if (numbers[i] < pivot) swap(&numbers[smaller++], &numbers[i]);
  swap(&numbers[smaller], &numbers[high]);
  sort(numbers, low, smaller - 1);
  sort(numbers, smaller + 1, high);
}

int main(void) {
  int *numbers = malloc(COUNT * sizeof *numbers);
  unsigned state = 1;
  for (int i = 0; i < COUNT; i++) numbers[i] = (int)((state = state * 1103515245 + 12345) >> 8);
  sort(numbers, 0, COUNT - 1);
  for (int i = 1; i < COUNT; i++) assert(numbers[i - 1] <= numbers[i]);
  free(numbers);
  return 0;
}
