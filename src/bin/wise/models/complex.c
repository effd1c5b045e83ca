/* What clang calls for (a + bi) * (c + di) and (a + bi) / (c + di). The results are those of the C
 * standard's Annex G, as in compiler-rt. These stand for operators, so they do compute with floats.
 * Each product is stored before it is added, so that no compiler fuses the two. */
#include "model.h"

#define INFINITE __builtin_inff()
#define IS_NAN(x) ((x) != (x))
#define IS_INFINITE(x) ((x) == INFINITE || (x) == -INFINITE)
#define IS_FINITE(x) ((x) > -INFINITE && (x) < INFINITE)
#define SIGNED_LIKE(x, magnitude) (__builtin_signbit(x) ? -(magnitude) : (magnitude))

/* Reduces a number with an infinite part to its direction. */
#define KEEP_DIRECTION(x, y)                         \
  (x = SIGNED_LIKE(x, IS_INFINITE(x) ? 1.0f : 0.0f), \
   y = SIGNED_LIKE(y, IS_INFINITE(y) ? 1.0f : 0.0f))

#define CLEAR_NAN(x) (x = IS_NAN(x) ? SIGNED_LIKE(x, 0.0f) : x)

#define MULTIPLY_PARTS(a, b, c, d) (ac = a * c, bd = b * d, ad = a * d, bc = b * c)

#define COMPLEX_PRODUCT(type, a, b, c, d)                                                        \
  ({                                                                                             \
    type ac, bd, ad, bc;                                                                         \
    MULTIPLY_PARTS(a, b, c, d);                                                                  \
    type real = ac - bd, imaginary = ad + bc;                                                    \
    if (IS_NAN(real) && IS_NAN(imaginary)) {                                                     \
      bool left_is_infinite = IS_INFINITE(a) || IS_INFINITE(b);                                  \
      bool right_is_infinite = IS_INFINITE(c) || IS_INFINITE(d);                                 \
      bool overflows = IS_INFINITE(ac) || IS_INFINITE(bd) || IS_INFINITE(ad) || IS_INFINITE(bc); \
      if (left_is_infinite) KEEP_DIRECTION(a, b);                                                \
      if (right_is_infinite) KEEP_DIRECTION(c, d);                                               \
      if (left_is_infinite || right_is_infinite || overflows) {                                  \
        CLEAR_NAN(a), CLEAR_NAN(b), CLEAR_NAN(c), CLEAR_NAN(d);                                  \
        MULTIPLY_PARTS(a, b, c, d);                                                              \
        real = INFINITE * (ac - bd), imaginary = INFINITE * (ad + bc);                           \
      }                                                                                          \
    }                                                                                            \
    __builtin_complex(real, imaginary);                                                          \
  })

/* The divisor is first brought near 1 by a power of two, `unit`, so that its square is in range. */
#define COMPLEX_QUOTIENT(type, a, b, c, d)                                             \
  ({                                                                                   \
    type c_size = c < 0 ? -c : c, d_size = d < 0 ? -d : d, unit = 1;                   \
    type size = IS_NAN(c_size) || c_size < d_size ? d_size : c_size;                   \
    if (size > 0 && size < INFINITE) {                                                 \
      while (unit > size) unit /= 2;                                                   \
      while (unit * 2 <= size) unit *= 2;                                              \
    }                                                                                  \
    c /= unit, d /= unit;                                                              \
    type ac, bd, ad, bc, cc = c * c, dd = d * d, norm = cc + dd;                       \
    MULTIPLY_PARTS(a, b, c, d);                                                        \
    type real = (ac + bd) / norm / unit, imaginary = (bc - ad) / norm / unit;          \
    if (IS_NAN(real) && IS_NAN(imaginary)) {                                           \
      if (norm == 0 && !(IS_NAN(a) && IS_NAN(b))) {                                    \
        real = SIGNED_LIKE(c, INFINITE) * a, imaginary = SIGNED_LIKE(c, INFINITE) * b; \
      } else if ((IS_INFINITE(a) || IS_INFINITE(b)) && IS_FINITE(c) && IS_FINITE(d)) { \
        KEEP_DIRECTION(a, b), MULTIPLY_PARTS(a, b, c, d);                              \
        real = INFINITE * (ac + bd), imaginary = INFINITE * (bc - ad);                 \
      } else if (size == INFINITE && IS_FINITE(a) && IS_FINITE(b)) {                   \
        KEEP_DIRECTION(c, d), MULTIPLY_PARTS(a, b, c, d);                              \
        real = 0 * (ac + bd), imaginary = 0 * (bc - ad);                               \
      }                                                                                \
    }                                                                                  \
    __builtin_complex(real, imaginary);                                                \
  })

typedef float _Complex complex_float;
typedef double _Complex complex_double;
typedef long double _Complex complex_long_double;

MODEL complex_float __mulsc3(float a, float b, float c, float d) {
  return COMPLEX_PRODUCT(float, a, b, c, d);
}

MODEL complex_float __divsc3(float a, float b, float c, float d) {
  return COMPLEX_QUOTIENT(float, a, b, c, d);
}

MODEL complex_double __muldc3(double a, double b, double c, double d) {
  return COMPLEX_PRODUCT(double, a, b, c, d);
}

MODEL complex_double __divdc3(double a, double b, double c, double d) {
  return COMPLEX_QUOTIENT(double, a, b, c, d);
}

#if __LDBL_MANT_DIG__ == 64
MODEL complex_long_double __mulxc3(long double a, long double b, long double c, long double d) {
  return COMPLEX_PRODUCT(long double, a, b, c, d);
}

MODEL complex_long_double __divxc3(long double a, long double b, long double c, long double d) {
  return COMPLEX_QUOTIENT(long double, a, b, c, d);
}
#elif __LDBL_MANT_DIG__ == 113
MODEL complex_long_double __multc3(long double a, long double b, long double c, long double d) {
  return COMPLEX_PRODUCT(long double, a, b, c, d);
}

MODEL complex_long_double __divtc3(long double a, long double b, long double c, long double d) {
  return COMPLEX_QUOTIENT(long double, a, b, c, d);
}
#endif
