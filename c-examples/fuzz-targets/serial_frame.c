/* A fuzz target with a planted bug: a device that takes its settings over a serial line.
 *
 *   AA 55 | length (1) | checksum (2, little-endian) | payload (length)
 *
 * The payload is a list of commands. serial_frame.imp models frame_is_valid and nothing else.
 */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { HEADER_SIZE = 5, SETTINGS_SIZE = 128 };
enum { SEEK = 'S', WRITE = 'W', ERASE = 'E' };

uint8_t settings[SETTINGS_SIZE];

static bool frame_is_valid(const uint8_t *frame, size_t size) {
    if (frame[0] != 0xAA || frame[1] != 0x55 || frame[2] != size - HEADER_SIZE)
        return false;
    uint16_t sum = 0;
    for (size_t i = HEADER_SIZE; i < size; i++)
        sum = (uint16_t)(sum * 31 + frame[i]);
    return sum == (frame[3] | frame[4] << 8);
}

static void run_commands(const uint8_t *at, const uint8_t *end) {
    size_t cursor = 0;
    while (end - at >= 2) {
        uint8_t command = *at++;
        uint8_t argument = *at++;
        switch (command) {
        case SEEK:
            if (argument >= SETTINGS_SIZE)
                return;
            cursor = argument;
            break;
        case WRITE:
            if (argument > end - at || argument > SETTINGS_SIZE - cursor)
                return;
            memcpy(settings + cursor, at, argument);
            at += argument;
            cursor += argument;
            break;
        case ERASE:
            /* The bug: the count is checked against the whole area, not what is left of it. */
            if (argument > SETTINGS_SIZE)
                return;
            memset(settings + cursor, 0xFF, argument);
            break;
        default:
            return;
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *frame, size_t size) {
    if (size >= HEADER_SIZE && frame_is_valid(frame, size))
        run_commands(frame + HEADER_SIZE, frame + size);
    return 0;
}
