/* Writes formatted text, as far as it fits, and pads its fields. */
#include "model.h"

MODEL void __model_emit(struct sink *sink, const char *bytes, size_t size) {
  if (sink->length < sink->capacity) {
    size_t room = sink->capacity - sink->length;
    memcpy(sink->buffer + sink->length, bytes, size < room ? size : room);
  }
  sink->length += size;
}

MODEL void __model_repeat(struct sink *sink, char c, uint64_t count) {
  if (count == 0) return;
  if (sink->length < sink->capacity) {
    size_t room = sink->capacity - sink->length;
    memset(sink->buffer + sink->length, c, count < room ? count : room);
  }
  sink->length += count;
}

/* Writes all that comes before a body of this length. Returns how many spaces go after it. */
MODEL uint64_t __model_open_field(struct sink *sink, const struct conversion *conversion,
                                  const char *sign, const char *prefix, uint64_t length) {
  size_t sign_length = strlen(sign), prefix_length = strlen(prefix);
  uint64_t width = conversion->width, used = sign_length + prefix_length + length;
  uint64_t padding = width > used ? width - used : 0;
  bool pads_before = !conversion->is_left_aligned;
  if (pads_before && !conversion->is_zero_padded) __model_repeat(sink, ' ', padding);
  if (sign_length != 0) __model_emit(sink, sign, sign_length);
  if (prefix_length != 0) __model_emit(sink, prefix, prefix_length);
  if (pads_before && conversion->is_zero_padded) __model_repeat(sink, '0', padding);
  return pads_before ? 0 : padding;
}
