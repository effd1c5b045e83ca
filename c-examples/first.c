/* Finds the input on which a small program fails. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "wise.h"

int main(void) {
  const char *text = "input u8 n\n"
                     "tripled = u8(n * 3)\n"
                     "assert tripled != 1\n";
  wise_program *program = NULL;
  wise_search *search = NULL;
  wise_status status = wise_program_parse(text, strlen(text), &program, NULL);
  if (status == WISE_OK) status = wise_search_new(program, &search);

  while (status >= 0 && status != WISE_FINISHED) {
    status = wise_next(search);
    if (status == WISE_BUG_FOUND) {
      const wise_bug *bug = wise_search_bug(search);
      uint32_t line;
      int64_t n;
      wise_bug_location(bug, &line, NULL, NULL);
      wise_bug_input_i64(bug, "n", &n);
      printf("%s on line %" PRIu32 " with n = %" PRId64 "\n", wise_kind_name(wise_bug_kind(bug)),
             line, n);
    }
  }

  if (status < 0) fprintf(stderr, "error: %s\n", wise_status_message(status));
  printf("verdict: %s\n", wise_verdict_name(wise_search_verdict(search)));
  wise_search_free(search);
  wise_program_free(program);
  return status < 0;
}
