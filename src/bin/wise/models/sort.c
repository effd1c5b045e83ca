/* Sorting and bisection. The sort is a stable merge sort that makes the comparisons of glibc's. */
#include "model.h"

struct sorting {
  size_t size;
  int (*compare)(const void *, const void *, void *);
  void *context;
  char *scratch;
};

static void merge_sort(const struct sorting *sorting, char *items, size_t count) {
  if (count < 2) return;
  size_t size = sorting->size;
  char *middle = items + count / 2 * size, *end = items + count * size;
  merge_sort(sorting, items, count / 2);
  merge_sort(sorting, middle, count - count / 2);

  char *left = items, *right = middle;
  size_t merged = 0;
  for (; left < middle && right < end; merged += size) {
    if (sorting->compare(left, right, sorting->context) <= 0) {
      memcpy(sorting->scratch + merged, left, size);
      left += size;
    } else {
      memcpy(sorting->scratch + merged, right, size);
      right += size;
    }
  }
  /* What remains on the right is in its place already. */
  memmove(items + merged, left, middle - left);
  memcpy(items, sorting->scratch, merged);
}

static void sort_items(struct sorting sorting, void *items, size_t count) {
  if (count < 2 || sorting.size == 0) return;
  size_t total;
  if (__builtin_mul_overflow(count, sorting.size, &total)) total = __SIZE_MAX__;
  __wise_read(items, total);
  char scratch[total]; /* Not on the heap, where it could fail. */
  sorting.scratch = scratch;
  merge_sort(&sorting, items, count);
}

static int compare_without_context(const void *left, const void *right, void *context) {
  int (**compare)(const void *, const void *) = context;
  return (*compare)(left, right);
}

MODEL void qsort(void *items, size_t count, size_t size, int compare(const void *, const void *)) {
  sort_items((struct sorting){size, compare_without_context, &compare, NULL}, items, count);
}

MODEL void qsort_r(void *items, size_t count, size_t size,
                   int compare(const void *, const void *, void *), void *context) {
  sort_items((struct sorting){size, compare, context, NULL}, items, count);
}

MODEL void *bsearch(const void *key, const void *items, size_t count, size_t size,
                    int compare(const void *, const void *)) {
  for (size_t low = 0, high = count; low < high;) {
    size_t middle = low + (high - low) / 2;
    char *item = (char *)items + middle * size;
    int order = compare(key, item);
    if (order == 0) return item;
    if (order < 0)
      high = middle;
    else
      low = middle + 1;
  }
  return NULL;
}
