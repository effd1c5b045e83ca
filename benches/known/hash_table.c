/* Counts 100,000 keys in a chained hash table, with a block for each entry. */
#include <assert.h>
#include <stdint.h>
#include <stdlib.h>

enum { BUCKETS = 4096, KEYS = 10000, ROUNDS = 10 };

struct entry {
  struct entry *next;
  uint64_t key;
  int count;
};

static struct entry *buckets[BUCKETS];

static uint64_t fnv1a(uint64_t key) {
  uint64_t hash = 0xCBF29CE484222325;
  for (int i = 0; i < 8; i++) hash = (hash ^ (key >> 8 * i & 255)) * 0x100000001B3;
  return hash;
}

static struct entry *entry_of(uint64_t key) {
  struct entry **link = &buckets[fnv1a(key) % BUCKETS];
  while (*link && (*link)->key != key) link = &(*link)->next;
  if (!*link) {
    *link = malloc(sizeof **link);
    **link = (struct entry){NULL, key, 0};
  }
  return *link;
}

int main(void) {
  for (int round = 0; round < ROUNDS; round++)
    for (uint64_t key = 0; key < KEYS; key++) assert(entry_of(key * 7919)->count++ == round);
  return 0;
}
