/* Frames that are accepted by their checksum: a CRC by table, a CRC by masks, Adler-32 and FNV-1a. */
#include <stddef.h>
#include <stdint.h>

static uint16_t table[256];

static uint32_t crc16(const uint8_t *data, size_t size) {
  uint16_t crc = 0xFFFF;
  while (size--) crc = crc << 8 ^ table[crc >> 8 ^ *data++];
  return crc;
}

static uint32_t crc32(const uint8_t *data, size_t size) {
  uint32_t crc = ~0u;
  while (size--) {
    crc ^= *data++;
    for (int k = 0; k < 8; k++) crc = crc >> 1 ^ (0xEDB88320 & -(crc & 1));
  }
  return ~crc;
}

static uint32_t adler32(const uint8_t *data, size_t size) {
  uint32_t low = 1, high = 0;
  while (size--) low = (low + *data++) % 65521, high = (high + low) % 65521;
  return high << 16 ^ low;
}

static uint32_t fnv1a(const uint8_t *data, size_t size) {
  uint32_t hash = 2166136261;
  while (size--) hash = (hash ^ *data++) * 16777619;
  return hash >> 16 ^ (hash & 0xFFFF);
}

int LLVMFuzzerInitialize(int *argc, char ***argv) {
  for (int i = 0; i < 256; i++) {
    table[i] = i << 8;
    for (int k = 0; k < 8; k++) table[i] = table[i] << 1 ^ (table[i] >> 15) * 0x1021;
  }
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size < 3 || size > 17) return 0;
  const uint8_t *body = data + 1;
  if (data[0] == 0 && crc16(body, size - 1) == 0x1D0F) return 1;
  if (data[0] == 1 && crc32(body, size - 1) == 0x2144DF1C) return 2;
  if (data[0] == 2 && adler32(body, size - 1) == 0x0A2F0263) return 3;
  if (data[0] == 3 && fnv1a(body, size - 1) == 0xBEEF) return 4;
  return 0;
}
