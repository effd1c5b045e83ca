/* The version, and the static strings. */
#include "check.h"

static void the_library_has_the_headers_version(void) {
  char version[32];
  snprintf(version, sizeof version, "%d.%d.%d", WISE_VERSION_MAJOR, WISE_VERSION_MINOR,
           WISE_VERSION_PATCH);
  CHECK(strncmp(WISE_VERSION, version, strlen(version)) == 0);
  CHECK(strcmp(wise_version(), WISE_VERSION) == 0);
  CHECK(wise_version_number() == WISE_VERSION_NUMBER);
#if WISE_VERSION_NUMBER < 1000000
#error "the version must be usable in the preprocessor"
#endif
}

static void any_number_has_a_name(int32_t number) {
  CHECK(strcmp(wise_status_message(number), "unknown status") == 0);
  CHECK(strcmp(wise_kind_name(number), "unknown") == 0);
  CHECK(strcmp(wise_reason_name(number), "unknown") == 0);
  CHECK(strcmp(wise_verdict_name(number), "unknown") == 0);
}

int main(void) {
  the_library_has_the_headers_version();
  any_number_has_a_name(INT32_MIN);
  any_number_has_a_name(INT32_MAX);
  CHECK(strcmp(wise_status_message(WISE_OK), "success") == 0);
  return 0;
}
