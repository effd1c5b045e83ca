/* A fuzz target with a planted bug: an LZ77 decompressor in a container like zlib's.
 *
 *   method (1) | flags (1) | tokens | Adler-32 of the tokens (4, big-endian)
 *
 * As in zlib, the method's low half is 8 and the two header bytes make a multiple of 31.
 * lz_stream.imp models stream_is_valid and nothing else.
 */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { HEADER_SIZE = 2, TRAILER_SIZE = 4, ADLER_MODULUS = 65521, OUTPUT_SIZE = 256 };

/* A token's high half is its kind and its low half a count. */
enum { LITERALS = 1, MATCH = 2, LONG_MATCH = 15 };

uint8_t output[OUTPUT_SIZE];

static bool stream_is_valid(const uint8_t *stream, size_t size) {
    if ((stream[0] & 0x0F) != 8 || (stream[0] << 8 | stream[1]) % 31 != 0)
        return false;
    uint32_t a = 1, b = 0, stored = 0;
    for (size_t i = HEADER_SIZE; i < size - TRAILER_SIZE; i++) {
        a = (a + stream[i]) % ADLER_MODULUS;
        b = (b + a) % ADLER_MODULUS;
    }
    for (size_t i = size - TRAILER_SIZE; i < size; i++)
        stored = stored << 8 | stream[i];
    return stored == (b << 16 | a);
}

static void decompress(const uint8_t *at, const uint8_t *end) {
    size_t written = 0;
    while (end - at >= 2) {
        size_t kind = *at >> 4, count = *at & 0x0F;
        at++;
        if (count > OUTPUT_SIZE - written)
            return;
        if (kind == LITERALS && count <= (size_t)(end - at)) {
            memcpy(output + written, at, count);
            at += count;
            written += count;
        } else if (kind == MATCH) {
            size_t distance = *at++;
            if (distance == 0 || distance > written)
                return;
            /* The bug: a long match grows after its count was checked. */
            if (count == LONG_MATCH && at < end)
                count += *at++;
            for (; count > 0; count--, written++)
                output[written] = output[written - distance];
        } else {
            return;
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *stream, size_t size) {
    if (size >= HEADER_SIZE + TRAILER_SIZE && stream_is_valid(stream, size))
        decompress(stream + HEADER_SIZE, stream + size - TRAILER_SIZE);
    return 0;
}
