/* Tests and coverage. */
#include "check.h"

static const char PROGRAM[] = "input u8 x\n"
                              "if x > 300 then\n"
                              "  assert false\n"
                              "fi\n"
                              "if x == 9 then skip fi";

static wise_reach reach(const wise_coverage *coverage, size_t index) {
  wise_reach result;
  OK(wise_coverage_statement_reach(coverage, index, &result));
  return result;
}

static void both_are_opt_in(void) {
  wise_search *search = search_of(PROGRAM);
  wise_coverage *coverage = NULL;
  EXPECT(WISE_FINISHED, pull(search));
  EXPECT(WISE_ERROR_DISABLED, wise_search_coverage(search, &coverage));
  CHECK(coverage == NULL);
  wise_search_free(search);
}

static void tests_take_every_branch(void) {
  wise_search *search = search_of(PROGRAM);
  int tests[2] = {0, 0};
  OK(wise_search_set_option(search, WISE_OPTION_TESTS, 1));
  while (pull(search) == WISE_TEST) {
    uint64_t x;
    OK(wise_witness_input_u64(wise_search_test(search), "x", &x));
    tests[x == 9]++;
  }
  CHECK(tests[0] == 1 && tests[1] == 1 && wise_search_test(search) == NULL);
  CHECK(wise_search_verdict(search) == WISE_VERDICT_SAFE);
  wise_search_free(search);
}

static void coverage_is_a_snapshot(void) {
  wise_search *search = search_of(PROGRAM);
  wise_coverage *before, *after;
  OK(wise_search_set_option(search, WISE_OPTION_COVERAGE, 1));
  OK(wise_search_coverage(search, &before));
  EXPECT(WISE_FINISHED, pull(search));
  OK(wise_search_coverage(search, &after));
  wise_search_free(search);

  CHECK(wise_coverage_statement_count(before) == 4 && wise_coverage_statement_count(after) == 4);
  CHECK(reach(before, 0) == WISE_REACH_UNKNOWN && reach(before, 1) == WISE_REACH_UNKNOWN);
  CHECK(reach(after, 0) == WISE_REACH_REACHED && reach(after, 1) == WISE_REACH_UNREACHABLE);
  EXPECT_LOCATION(3, 3, 12, wise_coverage_statement_location, after, 1);
  for (size_t i = 0; i < 4; i++) {
    bool is_assertion;
    OK(wise_coverage_statement_is_assertion(after, i, &is_assertion));
    CHECK(is_assertion == (i == 1));
  }
  wise_reach yes, no;
  OK(wise_coverage_statement_sides(after, 0, &yes, &no));
  CHECK(yes == WISE_REACH_UNREACHABLE && no == WISE_REACH_REACHED);
  EXPECT(WISE_ERROR_KIND, wise_coverage_statement_sides(after, 3, &yes, &no));
  EXPECT(WISE_ERROR_INDEX, wise_coverage_statement_sides(after, 4, &yes, &no));
  wise_coverage_free(before);
  wise_coverage_free(after);
}

int main(void) {
  both_are_opt_in();
  tests_take_every_branch();
  coverage_is_a_snapshot();
  return 0;
}
