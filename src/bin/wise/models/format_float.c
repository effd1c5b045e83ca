/* Floats to text: the exact value, rounded to the nearest digit or on a tie to the even one. */
#include "model.h"

/* The magnitude of a finite float is significand * 2^exponent. */
struct magnitude {
  uint32_t significand[4];
  int width; /* Of the significand, in bits. */
  int exponent;
};

/* A number as it is shown: digits, then zeros. The last `places` of those follow the point. */
struct figures {
  char *digits;
  int count;
  int64_t zeros, places;
  char exponent[sizeof "p-16385"];
  char buffer[12000]; /* No long double has more significant digits. */
};

static void set_exponent(struct figures *figures, char letter, int exponent, int least_digits) {
  int rest = exponent < 0 ? -exponent : exponent, count = 0;
  for (int power = 1; power <= rest || count < least_digits; power *= 10) count++;
  figures->exponent[0] = letter;
  figures->exponent[1] = exponent < 0 ? '-' : '+';
  figures->exponent[2 + count] = '\0';
  for (; count > 0; rest /= 10) figures->exponent[2 + --count] = '0' + rest % 10;
}

static void drop_trailing_zeros(struct figures *figures) {
  figures->places -= figures->zeros;
  figures->zeros = 0;
  for (; figures->places > 0 && figures->digits[figures->count - 1] == '0'; figures->places--)
    figures->count--;
}

/* Negative places round to tens, hundreds and so on. */
static void round_to_places(struct figures *figures, const struct magnitude *value,
                            int64_t places) {
  enum { GROUP_DIGITS = 9, GROUP = 1000000000 };
  int all_places = value->width != 0 && value->exponent < 0 ? -value->exponent : 0;
  int computed = places < all_places ? settled(places) : all_places;
  struct big number;
  __model_big_set(&number, value->significand, 4);
  __model_big_scale_nearest(&number, value->exponent, computed);

  char *end = figures->buffer + sizeof figures->buffer, *at = end;
  while (number.length > 1) {
    uint32_t group = __model_big_divide(&number, GROUP);
    for (int i = 0; i < GROUP_DIGITS; i++, group /= 10) *--at = '0' + group % 10;
  }
  for (uint32_t rest = number.limbs[0]; rest != 0 || at == end; rest /= 10) *--at = '0' + rest % 10;
  figures->digits = at;
  figures->count = end - at;
  figures->zeros = places - computed;
  figures->places = places;
}

/* Returns the decimal exponent of the first digit. */
static int round_to_digits(struct figures *figures, const struct magnitude *value, int64_t count) {
  /* Start from a lower bound: log10(2) is between 0.30102 and 0.30103. */
  int top = value->width == 0 ? 0 : value->width - 1 + value->exponent;
  int exponent = top >= 0 ? top * 30102 / 100000 : top * 30103 / 100000 - 1;
  for (;; exponent++) {
    round_to_places(figures, value, count - 1 - exponent);
    if (figures->count + figures->zeros <= count) return exponent;
  }
}

static void make_decimal(struct figures *figures, const struct conversion *conversion,
                         const struct magnitude *value, bool is_upper) {
  int64_t precision = conversion->precision < 0 ? 6 : conversion->precision;
  unsigned style = folded(conversion->letter);
  if (style == 'f') return round_to_places(figures, value, precision);

  int64_t count = style == 'e' || precision == 0 ? precision + 1 : precision;
  int exponent = round_to_digits(figures, value, count);
  if (style == 'e' || exponent < -4 || exponent >= count) {
    figures->places = count - 1;
    set_exponent(figures, is_upper ? 'E' : 'e', exponent, 2);
  }
  if (style == 'g' && !conversion->is_alternate) drop_trailing_zeros(figures);
}

/* The first digit has the bits that the others leave: one, or four of x87's. */
static void make_hex(struct figures *figures, const struct conversion *conversion,
                     const struct magnitude *value, int format, bool is_upper) {
  int all_places = (format - 1) / 4;
  int places = conversion->precision < 0 ? all_places : conversion->precision;
  int computed = places < all_places ? settled(places) : all_places;
  int exponent = value->width == 0 ? 0 : value->exponent + 4 * all_places;
  struct big number;
  __model_big_set(&number, value->significand, 4);
  __model_big_scale_nearest(&number, 4 * (computed - all_places), 0);
  if (__model_big_width(&number) > 4 * (computed + 1)) {
    __model_big_divide(&number, 16);
    exponent += 4;
  }

  figures->digits = figures->buffer;
  figures->count = computed + 1;
  figures->zeros = places - computed;
  figures->places = places;
  for (int i = computed; i >= 0; i--)
    figures->digits[i] = digit_of(__model_big_divide(&number, 16), is_upper ? 'A' : 'a');
  if (conversion->precision < 0) drop_trailing_zeros(figures);
  set_exponent(figures, is_upper ? 'P' : 'p', exponent, 1);
}

static void emit_figures(struct sink *sink, const struct conversion *conversion, const char *sign,
                         const char *prefix, const struct figures *figures) {
  int64_t before_point = figures->count + figures->zeros - figures->places;
  size_t whole = before_point > 0 ? before_point : 0, exponent = strlen(figures->exponent);
  bool has_point = figures->places > 0 || conversion->is_alternate;
  uint64_t length = (whole ?: 1) + has_point + figures->places + exponent;

  uint64_t padding = __model_open_field(sink, conversion, sign, prefix, length);
  __model_emit(sink, whole ? figures->digits : "0", whole ?: 1);
  __model_emit(sink, ".", has_point);
  __model_repeat(sink, '0', whole - before_point);
  __model_emit(sink, figures->digits + whole, figures->count - whole);
  __model_repeat(sink, '0', figures->zeros);
  __model_emit(sink, figures->exponent, exponent);
  __model_repeat(sink, ' ', padding);
}

static void emit_not_finite(struct sink *sink, struct conversion *conversion, const char *sign,
                            const char *name) {
  conversion->is_zero_padded = false;
  __model_repeat(sink, ' ', __model_open_field(sink, conversion, sign, name, 0));
}

MODEL void __model_format_float(struct sink *sink, struct conversion *conversion, int format,
                                const void *bytes) {
  struct magnitude value = {{0}, 0, 0};
  uint32_t *words = memcpy(value.significand, bytes, float_size(format));
  int top = fraction_bits(format) / 32, shift = fraction_bits(format) % 32;
  int bias = exponent_bias(format), max_field = 2 * bias + 1;
  int field = settled(words[top] >> shift & max_field);
  const char *sign = words[top] >> shift >> exponent_bits(format) ? "-" : conversion->plus;
  words[top] %= (uint32_t)1 << shift;
  if (format == X87 && words[1] >> 31 != (field != 0)) __wise_unsupported("an invalid long double");

  /* Without the leading bit, the significand tells an infinity from a NaN. */
  uint32_t *leading_word = &words[(format - 1) / 32], leading = (uint32_t)1 << (format - 1) % 32;
  *leading_word %= leading;
  bool is_upper = conversion->letter < 'a';
  if (field == max_field) {
    if (words[0] | words[1] | words[2] | words[3])
      return emit_not_finite(sink, conversion, sign, is_upper ? "NAN" : "nan");
    return emit_not_finite(sink, conversion, sign, is_upper ? "INF" : "inf");
  }
  if (field != 0) *leading_word += leading;
  struct big significand;
  __model_big_set(&significand, words, 4);
  value.width = __model_big_width(&significand);
  value.exponent = (field ?: 1) - bias - (format - 1);

  struct figures figures;
  figures.exponent[0] = '\0';
  if (folded(conversion->letter) == 'a') {
    make_hex(&figures, conversion, &value, format, is_upper);
    emit_figures(sink, conversion, sign, is_upper ? "0X" : "0x", &figures);
  } else {
    make_decimal(&figures, conversion, &value, is_upper);
    emit_figures(sink, conversion, sign, "", &figures);
  }
}
