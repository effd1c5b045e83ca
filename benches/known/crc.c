/* A table CRC-32 over 1 MB. */
#include <assert.h>
#include <stdint.h>

static uint8_t bytes[1 << 20];
static uint32_t table[256];

int main(void) {
  for (uint32_t i = 0; i < 256; i++) {
    uint32_t entry = i;
    for (int bit = 0; bit < 8; bit++) entry = entry & 1 ? entry >> 1 ^ 0xEDB88320 : entry >> 1;
    table[i] = entry;
  }
  for (uint32_t i = 0; i < sizeof bytes; i++) bytes[i] = (uint8_t)(i * 31 >> 3);
  uint32_t crc = ~0u;
  for (uint32_t i = 0; i < sizeof bytes; i++) crc = table[(crc ^ bytes[i]) & 255] ^ crc >> 8;
  assert(crc != 0);
  return 0;
}
