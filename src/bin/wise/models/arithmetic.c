/* Small functions of integers. */
#include "model.h"

typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;
typedef struct { intmax_t quot, rem; } imaxdiv_t;

/* The least value of a type comes back as it is, as from glibc. */
MODEL int abs(int n) { return n < 0 ? (int)-(unsigned)n : n; }
MODEL long labs(long n) { return n < 0 ? (long)-(unsigned long)n : n; }
MODEL long long llabs(long long n) { return n < 0 ? (long long)-(unsigned long long)n : n; }
MODEL intmax_t imaxabs(intmax_t n) { return n < 0 ? (intmax_t)-(uintmax_t)n : n; }

/* A division that traps is the caller's bug, which the engine reports. */
MODEL div_t div(int a, int b) { return (div_t){a / b, a % b}; }
MODEL ldiv_t ldiv(long a, long b) { return (ldiv_t){a / b, a % b}; }
MODEL lldiv_t lldiv(long long a, long long b) { return (lldiv_t){a / b, a % b}; }
MODEL imaxdiv_t imaxdiv(intmax_t a, intmax_t b) { return (imaxdiv_t){a / b, a % b}; }

MODEL int ffs(int n) { return n ? __builtin_ctz(n) + 1 : 0; }
MODEL int ffsl(long n) { return n ? __builtin_ctzl(n) + 1 : 0; }
MODEL int ffsll(long long n) { return n ? __builtin_ctzll(n) + 1 : 0; }
