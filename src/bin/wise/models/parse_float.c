/* Floats from text, correctly rounded. The bits are built from integers, since the engine keeps
 * those symbolic. */
#include "model.h"

/* Whether a result that only rounding brings up to the least normal number has not underflowed. */
#if defined __x86_64__ || defined __i386__
enum { ROUNDS_BEFORE_UNDERFLOW = true };
#else
enum { ROUNDS_BEFORE_UNDERFLOW = false };
#endif

/* A finite number as it is written, without its sign. */
struct numeral {
  unsigned base;
  const char *digits; /* The point may stand among them. */
  int64_t count, whole_count;
  int64_t exponent; /* Of 10, or of 2 if the base is 16. */
};

/* A float on its way to the caller. */
struct float_result {
  int format;
  bool is_negative;
  void *bytes;
};

static unsigned numeral_digit(const struct numeral *numeral, int64_t i) {
  return digit_value(numeral->digits[i < numeral->whole_count ? i : i + 1]);
}

/* `words` holds the significand, with or without its leading bit. */
static void store_float(const struct float_result *result, uint32_t words[4], int field) {
  int format = result->format, top = fraction_bits(format) / 32, shift = fraction_bits(format) % 32;
  uint32_t sign_and_field = (uint32_t)result->is_negative << exponent_bits(format) | field;
  words[top] = words[top] % ((uint32_t)1 << shift) + (sign_and_field << shift);
  memcpy(result->bytes, words, float_size(format));
}

static void set_word_bit(uint32_t *words, int bit) { words[bit / 32] |= (uint32_t)1 << bit % 32; }

static void store_zero(const struct float_result *result) {
  store_float(result, (uint32_t[4]){0}, 0);
}

static void store_infinity(const struct float_result *result) {
  uint32_t words[4] = {0};
  set_word_bit(words, result->format - 1);
  store_float(result, words, 2 * exponent_bias(result->format) + 1);
}

static void store_nan(const struct float_result *result, uint64_t payload) {
  uint32_t words[4] = {payload, payload >> 32};
  set_word_bit(words, result->format - 1);
  set_word_bit(words, result->format - 2);
  store_float(result, words, 2 * exponent_bias(result->format) + 1);
}

static void store_out_of_range(const struct float_result *result, bool is_too_large) {
  __model_errno = ERANGE;
  if (is_too_large)
    store_infinity(result);
  else
    store_zero(result);
}

/* Rounds significand * 2^exponent, which is not 0. */
static void store_rounded(const struct float_result *result, struct big *significand,
                          int exponent) {
  enum { GUARD_BITS = 3, THREE_QUARTERS = 6 };
  int format = result->format, bias = exponent_bias(format);
  int field = __model_big_width(significand) - 1 + exponent + bias;
  bool is_tiny = field < 1;
  if (is_tiny) field = 1;

  int last_place = field - bias - (format - 1);
  bool is_inexact = __model_big_scale_down(significand, exponent - last_place + GUARD_BITS, 0);
  significand->limbs[0] |= is_inexact;
  unsigned guard = significand->limbs[0] % (1 << GUARD_BITS);
  __model_big_scale_nearest(significand, -GUARD_BITS, 0);

  int width = __model_big_width(significand);
  if (width < format) field = 0;
  if (width > format) {
    __model_big_divide(significand, 2);
    field++;
  }
  if (field > 2 * bias) return store_out_of_range(result, true);
  if (is_tiny && ROUNDS_BEFORE_UNDERFLOW && field == 1 && guard >= THREE_QUARTERS) is_tiny = false;
  if (is_tiny && guard != 0) __model_errno = ERANGE;

  uint32_t words[4] = {0};
  for (int i = 0; i < significand->length; i++) words[i] = significand->limbs[i];
  store_float(result, words, field);
}

static void store_any_numeral(const struct float_result *result, const struct numeral *numeral) {
  int64_t first = 0;
  while (first < numeral->count && numeral_digit(numeral, first) == 0) first++;
  if (first == numeral->count) return store_zero(result);

  /* No float, and no point halfway between two, has this many digits or this binary exponent. */
  int limit = exponent_bias(result->format) + result->format + 8;
  bool is_hex = numeral->base == 16;
  int digit_weight = is_hex ? 4 : 1;
  int64_t magnitude = (numeral->whole_count - first) * digit_weight + numeral->exponent;
  int64_t max_magnitude = is_hex ? limit : limit / 3;
  if (magnitude > max_magnitude) return store_out_of_range(result, true);
  if (magnitude < -max_magnitude) return store_out_of_range(result, false);

  struct big significand;
  __model_big_set(&significand, &(uint32_t){0}, 1);
  int exponent = settled(magnitude);
  int64_t i = first, max_digits = is_hex ? result->format : limit;
  for (; i < numeral->count && i - first < max_digits; i++, exponent -= digit_weight)
    __model_big_multiply_add(&significand, numeral->base, numeral_digit(numeral, i));
  /* Of further digits, it only matters whether one is not 0. */
  while (i < numeral->count && numeral_digit(numeral, i) == 0) i++;
  if (i < numeral->count) significand.limbs[0] |= 1;
  if (is_hex) return store_rounded(result, &significand, exponent);

  /* A quotient needs spare bits below those that are kept. The last stands for the remainder. */
  int spare = exponent >= 0 ? 0 : result->format + 8 - exponent * 10 / 3;
  int present = (significand.length - 1) * 32;
  int shift = spare > present ? spare - present : 0;
  bool is_inexact = __model_big_scale_down(&significand, shift, exponent);
  significand.limbs[0] |= is_inexact;
  store_rounded(result, &significand, -shift);
}

/* The common case, in 64 bits: few digits, and a few places after the point. It takes one path for
 * each binary exponent, and an integer's bits are linear in its digits. False if it is not one. */
static bool store_short_numeral(const struct float_result *result, const struct numeral *numeral) {
  enum { MAX_DIGITS = 18, MAX_PLACES = 13, STEP_BITS = 32 };
  int format = result->format;
  if (format > DOUBLE || numeral->base != 10 || numeral->count > MAX_DIGITS) return false;
  uint64_t wanted_places = numeral->count - numeral->whole_count - numeral->exponent;
  if (wanted_places > MAX_PLACES) return false;

  /* The value is dividend / divisor / 2^places. */
  uint64_t dividend = 0, divisor = 1;
  unsigned places = 0;
  for (int i = 0; i < numeral->count; i++) dividend = dividend * 10 + numeral_digit(numeral, i);
  for (; places < wanted_places; places++) divisor *= 5;

  uint64_t bits = 0;
  if (dividend != 0) {
    int exponent = 0;
    while (dividend >= divisor << (exponent + 1)) exponent++;
    for (uint64_t doubled = dividend; doubled < divisor; doubled *= 2) exponent--;
    if (exponent >= format) return false;

    uint64_t quotient = dividend / divisor, rest = dividend % divisor;
    for (int missing = format - 1 - exponent; missing > 0; missing -= STEP_BITS) {
      int step = missing < STEP_BITS ? missing : STEP_BITS;
      quotient = (quotient << step) + (rest << step) / divisor;
      rest = (rest << step) % divisor;
    }
    /* The divisor is odd, so there is no tie. The leading bit adds 1 to the exponent's field. */
    uint64_t field = exponent - (int)places + exponent_bias(format) - 1;
    bits = (field << (format - 1)) + quotient + (rest + divisor / 2) / divisor;
  }
  bits += (uint64_t)result->is_negative << (8 * float_size(format) - 1);
  if (format == SINGLE)
    memcpy(result->bytes, &(uint32_t){bits}, sizeof(uint32_t));
  else
    memcpy(result->bytes, &bits, sizeof bits);
  return true;
}

/* Each function below returns the end of what it read, or null if the text is something else. */

static const char *read_word(const char *text, const char *word) {
  for (; *word; text++, word++)
    if (folded(*text) != (unsigned)*word) return NULL;
  return text;
}

static const char *read_exponent(const char *text, const char *letter, int64_t *exponent) {
  const int64_t beyond_any_text = 1000000000000000;
  const char *at = read_word(text, letter);
  if (!at) return NULL;
  bool is_negative = *at == '-';
  if (is_negative || *at == '+') at++;
  if (!is_digit(*at)) return NULL;
  int64_t value = 0;
  for (; is_digit(*at); at++)
    if (value < beyond_any_text) value = value * 10 + (*at - '0');
  *exponent = is_negative ? -value : value;
  return at;
}

static const char *read_numeral(const char *at, unsigned base, const struct float_result *result) {
  struct numeral numeral = {.base = base, .digits = at};
  for (; is_base_digit(*at, base); at++) numeral.count++;
  numeral.whole_count = numeral.count;
  if (*at == '.')
    for (at++; is_base_digit(*at, base); at++) numeral.count++;
  if (numeral.count == 0) return NULL;
  at = read_exponent(at, base == 16 ? "p" : "e", &numeral.exponent) ?: at;
  if (!store_short_numeral(result, &numeral)) store_any_numeral(result, &numeral);
  return at;
}

static const char *read_hex_numeral(const char *text, const struct float_result *result) {
  return text[0] == '0' && folded(text[1]) == 'x' ? read_numeral(text + 2, 16, result) : NULL;
}

static const char *read_infinity(const char *text, const struct float_result *result) {
  const char *end = read_word(text, "inf");
  if (!end) return NULL;
  store_infinity(result);
  return read_word(end, "inity") ?: end;
}

static const char *read_payload(const char *text, uint64_t *payload) {
  if (*text != '(') return NULL;
  const char *end = text + 1;
  while (is_base_digit(*end, 36) || *end == '_') end++;
  if (*end != ')') return NULL;
  char *number_end;
  uint64_t number = __model_parse_unsigned(text + 1, &number_end, 0, __UINT64_MAX__, false);
  if (number_end == end) *payload = number;
  return end + 1;
}

static const char *read_nan(const char *text, const struct float_result *result) {
  const char *end = read_word(text, "nan");
  if (!end) return NULL;
  uint64_t payload = 0;
  end = read_payload(end, &payload) ?: end;
  store_nan(result, payload);
  return end;
}

MODEL void __model_parse_float(const char *text, char **end, int format, void *bytes) {
  const char *at = text;
  while (is_space(*at)) at++;
  struct float_result result = {format, false, bytes};
  if (*at == '-') result.is_negative = true;
  if (result.is_negative || *at == '+') at++;
  at = read_hex_numeral(at, &result) ?: read_numeral(at, 10, &result)
       ?: read_infinity(at, &result) ?: read_nan(at, &result);
  if (!at) memset(bytes, 0, float_size(format));
  if (end) *end = (char *)(at ?: text);
}

MODEL float strtof(const char *text, char **end) {
  float value;
  __model_parse_float(text, end, SINGLE, &value);
  return value;
}

MODEL double strtod(const char *text, char **end) {
  double value;
  __model_parse_float(text, end, DOUBLE, &value);
  return value;
}

MODEL long double strtold(const char *text, char **end) {
  long double value;
  __model_parse_float(text, end, LONG_DOUBLE, &value);
  return value;
}

MODEL double atof(const char *text) { return strtod(text, NULL); }
