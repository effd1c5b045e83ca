/* To and from the network's byte order. Every target is little-endian. */
#include "model.h"

MODEL uint32_t htonl(uint32_t n) { return __builtin_bswap32(n); }
MODEL uint32_t ntohl(uint32_t n) { return __builtin_bswap32(n); }
MODEL unsigned short htons(unsigned short n) { return __builtin_bswap16(n); }
MODEL unsigned short ntohs(unsigned short n) { return __builtin_bswap16(n); }
