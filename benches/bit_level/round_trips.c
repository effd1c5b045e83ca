/* Encodings that must decode to what went in, and bit tricks beside their plain forms. */
#include <assert.h>
#include <stdint.h>
#include <string.h>

static void varint(int64_t x) {
  uint8_t wire[10];
  uint64_t rest = (uint64_t)x << 1 ^ (uint64_t)(x >> 63), back = 0;
  int count = 0;
  do wire[count++] = (rest & 127) | (rest > 127) << 7;
  while (rest >>= 7);
  for (int i = 0; i < count; i++) back |= (uint64_t)(wire[i] & 127) << 7 * i;
  assert((int64_t)(back >> 1 ^ -(back & 1)) == x);
}

static void gray_code(uint64_t x) {
  uint64_t back = x ^ x >> 1;
  for (int distance = 1; distance < 64; distance *= 2) back ^= back >> distance;
  assert(back == x);
}

static void tricks(uint32_t a, uint32_t b) {
  assert((a ^ b) + 2 * (a & b) == a + b);
  assert((a & b) + ((a ^ b) >> 1) == ((uint64_t)a + b) / 2);
  assert((b ^ ((a ^ b) & -(uint32_t)(a < b))) <= a);
  unsigned count = b & 31;
  uint32_t turned = a << count | a >> (-count & 31);
  assert((turned >> count | turned << (-count & 31)) == a);
}

static void clear_lowest_bits(uint32_t x) {
  int count = 0;
  for (; x; x &= x - 1) count++;
  assert(count <= 32);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  uint64_t word;
  uint32_t halves[2];
  if (size != 9) return 0;
  memcpy(&word, data + 1, 8);
  memcpy(halves, data + 1, 8);
  if (data[0] == 0) varint(word);
  if (data[0] == 1) gray_code(word);
  if (data[0] == 2) tricks(halves[0], halves[1]);
  if (data[0] == 3) clear_lowest_bits(halves[0]);
  return 0;
}
