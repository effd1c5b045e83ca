/* The number of the last error, as glibc's and newlib's headers reach it. */
#include "model.h"

MODEL int __model_errno = 0;

MODEL int *__errno_location(void) { return &__model_errno; }
MODEL int *__errno(void) { return &__model_errno; }
