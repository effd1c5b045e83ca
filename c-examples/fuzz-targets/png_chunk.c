/* A fuzz target with a planted bug: a reader of PNG's suggested-palette chunk.
 *
 *   length (4) | "sPLT" | data (length) | CRC-32 of type and data (4), numbers big-endian
 *
 * The data is a name, a zero byte, a sample depth, and entries of four samples and a frequency.
 * png_chunk.imp models chunk_is_valid and nothing else.
 */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { TYPE_OFFSET = 4, DATA_OFFSET = 8, CRC_SIZE = 4, OVERHEAD = DATA_OFFSET + CRC_SIZE };
enum { LONGEST_NAME = 79, ENTRY_SIZE_8 = 6, ENTRY_SIZE_16 = 10 };

/* The red, green and blue bytes of each entry of the last palette read. */
uint8_t *palette;

static uint32_t big_endian(const uint8_t *at) {
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

static bool chunk_is_valid(const uint8_t *chunk, size_t size) {
    if (big_endian(chunk) != size - OVERHEAD || memcmp(chunk + TYPE_OFFSET, "sPLT", 4) != 0)
        return false;
    uint32_t crc = 0xFFFFFFFF;
    for (size_t i = TYPE_OFFSET; i < size - CRC_SIZE; i++) {
        crc ^= chunk[i];
        for (int bit = 0; bit < 8; bit++)
            crc = (crc >> 1) ^ (0xEDB88320 & -(crc & 1));
    }
    return ~crc == big_endian(chunk + size - CRC_SIZE);
}

/* Returns the length of the printable, zero-terminated name, or 0 if there is none. */
static size_t name_length(const uint8_t *data, size_t size) {
    for (size_t i = 0; i < size && i <= LONGEST_NAME; i++) {
        if (data[i] == 0)
            return i;
        if (data[i] < ' ' || data[i] > '~')
            break;
    }
    return 0;
}

static void read_palette(const uint8_t *data, size_t size) {
    size_t name = name_length(data, size);
    if (name == 0 || size < name + 2)
        return;
    uint8_t depth = data[name + 1];
    if (depth != 8 && depth != 16)
        return;
    const uint8_t *entries = data + name + 2;
    size -= name + 2;

    /* The bug: this holds only 8-bit entries to their size, so the last 16-bit one may be cut. */
    size_t entry_size = depth == 8 ? ENTRY_SIZE_8 : ENTRY_SIZE_16;
    if (size < entry_size || size % ENTRY_SIZE_8 != 0)
        return;
    free(palette);
    uint8_t *out = palette = malloc(size / entry_size * 3);
    if (!out)
        return;
    for (size_t i = 0; i < size; i += entry_size)
        for (size_t sample = 0; sample < 3; sample++)
            *out++ = entries[i + sample * (depth / 8)];
}

int LLVMFuzzerTestOneInput(const uint8_t *chunk, size_t size) {
    if (size >= OVERHEAD && chunk_is_valid(chunk, size))
        read_palette(chunk + DATA_OFFSET, size - OVERHEAD);
    return 0;
}
