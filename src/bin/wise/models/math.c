/* The functions of <math.h> whose results are specified exactly and that the engine lacks. They
 * work on the bits of a float or a double. */
#include "model.h"

#if defined __x86_64__ || defined __i386__
enum { INVALID_RESULT_IS_NEGATIVE = true };
#else
enum { INVALID_RESULT_IS_NEGATIVE = false };
#endif

union single_bits {
  float real;
  uint32_t bits;
};

union double_bits {
  double real;
  uint64_t bits;
};

static uint64_t from_single(float x) { return (union single_bits){.real = x}.bits; }
static uint64_t from_double(double x) { return (union double_bits){.real = x}.bits; }
static float to_single(uint64_t bits) { return (union single_bits){.bits = bits}.real; }
static double to_double(uint64_t bits) { return (union double_bits){.bits = bits}.real; }

static uint64_t leading_bit(int format) { return (uint64_t)1 << (format - 1); }
static uint64_t quiet_bit(int format) { return leading_bit(format) / 2; }
static uint64_t sign_bit(int format) { return leading_bit(format) << exponent_bits(format); }
static uint64_t infinity_bits(int format) { return sign_bit(format) - leading_bit(format); }
static uint64_t unsigned_bits(uint64_t x, int format) { return x % sign_bit(format); }
static uint64_t sign_of_bits(uint64_t x, int format) { return x - unsigned_bits(x, format); }

static bool is_finite_and_not_zero(uint64_t x, int format) {
  return unsigned_bits(x, format) - 1 < infinity_bits(format) - 1;
}

static bool is_nan_bits(uint64_t x, int format) {
  return unsigned_bits(x, format) > infinity_bits(format);
}

static uint64_t quieted(uint64_t x, int format) {
  return is_nan_bits(x, format) ? x | quiet_bit(format) : x;
}

/* A finite magnitude other than 0. A subnormal one has a field below 1, and its leading bit. */
struct normalized {
  uint64_t significand;
  int64_t field;
};

static struct normalized normalize(uint64_t x, int format) {
  uint64_t leading = leading_bit(format), fraction = x % leading;
  int field = unsigned_bits(x, format) / leading;
  if (field != 0) return (struct normalized){leading + fraction, field};
  for (field = 1; fraction < leading; field--) fraction *= 2;
  return (struct normalized){fraction, field};
}

/* The leading bit of the significand adds 1 to the field. */
static uint64_t normal_bits(uint64_t significand, int field, int format) {
  return (uint64_t)(field - 1) * leading_bit(format) + significand;
}

static uint64_t scaled_bits(uint64_t x, int twos, int format) {
  if (!is_finite_and_not_zero(x, format)) return quieted(x, format);
  struct normalized value = normalize(x, format);
  int64_t field = value.field + twos;
  uint64_t result = 0;
  if (field > 2 * exponent_bias(format)) {
    result = infinity_bits(format);
  } else if (field >= 1) {
    result = normal_bits(value.significand, field, format);
  } else if (field > -format) {
    int lost = 1 - field;
    uint64_t half = (uint64_t)1 << (lost - 1), is_odd = value.significand >> lost & 1;
    result = (value.significand + half - 1 + is_odd) >> lost;
  }
  if (!is_finite_and_not_zero(result, format)) __model_errno = ERANGE;
  return sign_of_bits(x, format) + result;
}

static uint64_t split_exponent(uint64_t x, int *exponent, int format) {
  *exponent = 0;
  if (!is_finite_and_not_zero(x, format)) return quieted(x, format);
  struct normalized value = normalize(x, format);
  int field_of_half = exponent_bias(format) - 1;
  *exponent = value.field - field_of_half;
  return sign_of_bits(x, format) + normal_bits(value.significand, field_of_half, format);
}

static uint64_t split_fraction(uint64_t x, uint64_t *whole, int format) {
  uint64_t sign = sign_of_bits(x, format);
  int field = unsigned_bits(x, format) / leading_bit(format);
  int places = format - 1 - (field - exponent_bias(format));
  if (places >= format) {
    *whole = sign;
    return x;
  }
  if (places <= 0) {
    *whole = quieted(x, format);
    return is_nan_bits(x, format) ? *whole : sign;
  }
  *whole = x >> places << places;
  uint64_t fraction = x - *whole;
  if (fraction == 0) return sign;
  for (; fraction < leading_bit(format); field--) fraction *= 2;
  return sign + normal_bits(fraction, field, format);
}

static uint64_t square_root(uint64_t x, int format) {
  if (x > sign_bit(format) && !is_nan_bits(x, format)) {
    __model_errno = EDOM;
    uint64_t sign = INVALID_RESULT_IS_NEGATIVE ? sign_bit(format) : 0;
    return sign + infinity_bits(format) + quiet_bit(format);
  }
  if (!is_finite_and_not_zero(x, format)) return quieted(x, format);
  struct normalized value = normalize(x, format);
  int doubled_field = value.field + exponent_bias(format);

  /* One bit at a time, without a branch. The last bit rounds, and a root is never a tie. */
  uint64_t rest = value.significand * (doubled_field % 2 ? 4 : 2), root = 0;
  for (uint64_t bit = 2 * leading_bit(format); bit != 0; bit /= 2) {
    uint64_t cost = 2 * root + bit, fits = ((rest - cost) >> 63) - 1;
    root += bit & fits;
    rest = 2 * (rest - (cost & fits));
  }
  return normal_bits((root + 1) / 2, doubled_field / 2, format);
}

MODEL double sqrt(double x) { return to_double(square_root(from_double(x), DOUBLE)); }
MODEL float sqrtf(float x) { return to_single(square_root(from_single(x), SINGLE)); }

MODEL double ldexp(double x, int n) { return to_double(scaled_bits(from_double(x), n, DOUBLE)); }
MODEL float ldexpf(float x, int n) { return to_single(scaled_bits(from_single(x), n, SINGLE)); }
MODEL double scalbn(double x, int n) { return to_double(scaled_bits(from_double(x), n, DOUBLE)); }
MODEL float scalbnf(float x, int n) { return to_single(scaled_bits(from_single(x), n, SINGLE)); }

MODEL double frexp(double x, int *exponent) {
  return to_double(split_exponent(from_double(x), exponent, DOUBLE));
}

MODEL float frexpf(float x, int *exponent) {
  return to_single(split_exponent(from_single(x), exponent, SINGLE));
}

MODEL double modf(double x, double *whole) {
  uint64_t whole_bits, fraction = split_fraction(from_double(x), &whole_bits, DOUBLE);
  *whole = to_double(whole_bits);
  return to_double(fraction);
}

MODEL float modff(float x, float *whole) {
  uint64_t whole_bits, fraction = split_fraction(from_single(x), &whole_bits, SINGLE);
  *whole = to_single(whole_bits);
  return to_single(fraction);
}
