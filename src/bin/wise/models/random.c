/* glibc's pseudo-random sequence: each term is the sum of those 3 and 31 places before it. */
#include "model.h"

enum { SHORT_LAG = 3, LONG_LAG = 31, DISCARDED_TERMS = 310 };

static struct {
  bool is_seeded;
  unsigned oldest;
  uint32_t terms[LONG_LAG];
} generator;

static uint32_t next_term(void) {
  unsigned at = generator.oldest;
  generator.oldest = (at + 1) % LONG_LAG;
  return generator.terms[at] += generator.terms[(at + LONG_LAG - SHORT_LAG) % LONG_LAG];
}

/* The first terms come from Park and Miller's generator. */
static void seed_generator(unsigned seed) {
  const int64_t multiplier = 16807, modulus = 0x7FFFFFFF;
  int64_t term = seed ? (int)seed : 1;
  for (int i = 0; i < LONG_LAG; i++) {
    generator.terms[i] = term;
    term = (term + 2 * modulus) * multiplier % modulus;
  }
  generator.is_seeded = true;
  generator.oldest = SHORT_LAG;
  for (int i = 0; i < DISCARDED_TERMS; i++) next_term();
}

static int next_random(void) {
  if (!generator.is_seeded) seed_generator(1);
  return next_term() / 2;
}

MODEL void srand(unsigned seed) { seed_generator(seed); }
MODEL void srandom(unsigned seed) { seed_generator(seed); }
MODEL int rand(void) { return next_random(); }
MODEL long random(void) { return next_random(); }
