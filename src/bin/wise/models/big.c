/* Large natural numbers, for exact conversions between floats and text. */
#include "model.h"

enum { LIMB_BITS = 32, FIVES_PER_LIMB = 13, LIMB_OF_FIVES = 1220703125 };

static void trim_limbs(struct big *number) {
  while (number->length > 1 && number->limbs[number->length - 1] == 0) number->length--;
}

MODEL void __model_big_set(struct big *number, const uint32_t *limbs, int length) {
  for (int i = 0; i < length; i++) number->limbs[i] = limbs[i];
  number->length = length;
  trim_limbs(number);
}

/* The number of bits. It is found by branches, so that it is a constant on each path. */
MODEL int __model_big_width(const struct big *number) {
  uint32_t top = number->limbs[number->length - 1];
  if (top == 0) return 0;
  int highest = 0;
  for (int step = LIMB_BITS / 2; step > 0; step /= 2)
    if (top >= (uint32_t)1 << (highest + step)) highest += step;
  return (number->length - 1) * LIMB_BITS + highest + 1;
}

MODEL void __model_big_multiply_add(struct big *number, uint32_t factor, uint32_t addend) {
  uint64_t carry = addend;
  for (int i = 0; i < number->length; i++) {
    carry += (uint64_t)number->limbs[i] * factor;
    number->limbs[i] = carry;
    carry >>= LIMB_BITS;
  }
  if (carry != 0) number->limbs[number->length++] = carry;
}

/* Returns the remainder. The divisor must not depend on the input. */
MODEL uint32_t __model_big_divide(struct big *number, uint32_t divisor) {
  uint64_t rest = 0;
  for (int i = number->length - 1; i >= 0; i--) {
    rest = (rest << LIMB_BITS) + number->limbs[i];
    number->limbs[i] = rest / divisor;
    rest %= divisor;
  }
  trim_limbs(number);
  return rest;
}

static uint32_t power_of_five(int count) {
  if (count >= FIVES_PER_LIMB) return LIMB_OF_FIVES;
  uint32_t power = 1;
  while (count-- > 0) power *= 5;
  return power;
}

static void shift_big_left(struct big *number, int bits) {
  int limbs = bits / LIMB_BITS;
  __model_big_multiply_add(number, (uint32_t)1 << bits % LIMB_BITS, 0);
  for (int i = number->length - 1; i >= 0; i--) number->limbs[i + limbs] = number->limbs[i];
  for (int i = 0; i < limbs; i++) number->limbs[i] = 0;
  number->length += limbs;
  trim_limbs(number);
}

/* Returns 0 only if every bit that is lost is 0. */
static uint64_t shift_big_right(struct big *number, int bits) {
  int limbs = bits / LIMB_BITS;
  uint64_t lost = 0;
  for (int i = 0; i < number->length; i++) {
    if (i < limbs)
      lost += number->limbs[i];
    else
      number->limbs[i - limbs] = number->limbs[i];
  }
  if (limbs < number->length)
    number->length -= limbs;
  else
    __model_big_set(number, &(uint32_t){0}, 1);
  return lost + __model_big_divide(number, (uint32_t)1 << bits % LIMB_BITS);
}

/* Multiplies by 2^twos * 10^tens and rounds down. Returns whether that was inexact. */
MODEL bool __model_big_scale_down(struct big *number, int twos, int tens) {
  uint64_t lost = 0;
  twos += tens;
  for (int fives = tens; fives > 0; fives -= FIVES_PER_LIMB)
    __model_big_multiply_add(number, power_of_five(fives), 0);
  if (twos > 0) shift_big_left(number, twos);
  for (int fives = -tens; fives > 0; fives -= FIVES_PER_LIMB)
    lost += __model_big_divide(number, power_of_five(fives));
  if (twos < 0) lost += shift_big_right(number, -twos);
  return lost != 0;
}

/* Multiplies by 2^twos * 10^tens and rounds to the nearest integer, or on a tie to the even one. */
MODEL void __model_big_scale_nearest(struct big *number, int twos, int tens) {
  bool is_inexact = __model_big_scale_down(number, twos + 1, tens);
  uint32_t half = __model_big_divide(number, 2);
  __model_big_multiply_add(number, 1, is_inexact ? half : half & number->limbs[0]);
}
