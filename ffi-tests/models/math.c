/* The exact functions of <math.h>, bit for bit, and complex products and quotients. */
#include <complex.h>
#include <float.h>
#include <math.h>

#include "check.h"

#define SAME_BITS(name, ...)                                                       \
  do {                                                                             \
    errno = model_errno = 0;                                                       \
    __auto_type expected = name(__VA_ARGS__);                                      \
    __auto_type actual = MODEL(name)(__VA_ARGS__);                                 \
    CHECK(memcmp(&actual, &expected, sizeof actual) == 0 && model_errno == errno); \
  } while (0)

/* For a function with a second result, of this type. */
#define SAME_PARTS(name, x, type)                          \
  do {                                                     \
    type ours[2], theirs[2];                               \
    __auto_type actual = MODEL(name)(x, ours);             \
    __auto_type expected = name(x, theirs);                \
    CHECK(memcmp(&actual, &expected, sizeof actual) == 0); \
    CHECK(memcmp(ours, theirs, sizeof(type)) == 0);        \
  } while (0)

/* Often takes `x` to just below the least normal number, whose exponent is given. */
static int random_scale(double x, int least_exponent) {
  if (below(2) && isnormal(x)) return least_exponent - ilogb(x) - below(60);
  return below(8) ? (int)below(5000) - 2500 : (int)random_integer();
}

static void check_double(double x) {
  int n = random_scale(x, DBL_MIN_EXP);
  CASE("%a, %d", x, n);
  SAME_BITS(sqrt, x);
  SAME_BITS(ldexp, x, n);
  SAME_BITS(scalbn, x, n);
  SAME_PARTS(frexp, x, int);
  SAME_PARTS(modf, x, double);
}

static void check_single(float x) {
  int n = random_scale(x, FLT_MIN_EXP);
  CASE("%a, %d", x, n);
  SAME_BITS(sqrtf, x);
  SAME_BITS(ldexpf, x, n);
  SAME_BITS(scalbnf, x, n);
  SAME_PARTS(frexpf, x, int);
  SAME_PARTS(modff, x, float);
}

/* gcc's runtime divides by another method, which rounds otherwise and gives other signs to 0. */
static bool is_close(long double a, long double b) {
  return a == b || (isnan(a) && isnan(b)) || fabsl(a - b) < 1e-5;
}

#define CHECK_COMPLEX(type, multiply, divide)                                                 \
  do {                                                                                        \
    extern type complex multiply(type, type, type, type), divide(type, type, type, type);     \
    type complex product = MODEL(multiply)(a, b, c, d), quotient = MODEL(divide)(a, b, c, d); \
    CHECK(is_close(creall(product), creall(multiply(a, b, c, d))));                           \
    CHECK(is_close(cimagl(product), cimagl(multiply(a, b, c, d))));                           \
    CHECK(is_close(creall(quotient), creall(divide(a, b, c, d))));                            \
    CHECK(is_close(cimagl(quotient), cimagl(divide(a, b, c, d))));                            \
  } while (0)

static void check_complex(float a, float b, float c, float d) {
  CASE("(%g, %g) and (%g, %g)", a, b, c, d);
  CHECK_COMPLEX(float, __mulsc3, __divsc3);
  CHECK_COMPLEX(double, __muldc3, __divdc3);
#if LDBL_MANT_DIG == 64
  CHECK_COMPLEX(long double, __mulxc3, __divxc3);
#endif
}

int main(void) {
  for (int i = 0; i < 30000 * EFFORT; i++) {
    double real;
    float single;
    random_float(&real, 11, 52), random_float(&single, 8, 23);
    check_double(real), check_single(single);
  }
  const float parts[] = {0.0f, -0.0f, 0.3f, -1, 7, INFINITY, -INFINITY, NAN};
  for (int i = 0; i < 8 * 8 * 8 * 8; i++)
    check_complex(parts[i % 8], parts[i / 8 % 8], parts[i / 64 % 8], parts[i / 512]);

  extern double complex __divdc3(double, double, double, double);
  CHECK(MODEL(__divdc3)(0x1p1000, 0x1p1000, 0x1p1023, 0x1p1023) == 0x1p-23);
  CHECK(MODEL(__divdc3)(0x1p-1000, 0x1p-1000, 0x1p-1074, 0x1p-1074) == 0x1p74);
}
