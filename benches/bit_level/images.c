/* The BMP and PNG decoders of stb_image, from Debian's libstb-dev. */
#include <stdint.h>

#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_BMP
#define STBI_ONLY_PNG
#define STBI_NO_SIMD
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_MAX_DIMENSIONS 64
#include <stb/stb_image.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  int width, height, channels;
  stbi_image_free(stbi_load_from_memory(data, size, &width, &height, &channels, 4));
  return 0;
}
