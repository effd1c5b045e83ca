/* What a solver may answer, and what it may do to its own search. */
#include "check.h"

static const char BUGGY[] = "if 2 * x + 3 * y == 31 and x - y == 3 then fail fi";
static const char SAFE[] = "if x < y and y < z then assert x + 1 < z fi";

typedef struct {
  wise_search *search;
  wise_answer answer;
  uint64_t calls;
} host;

static wise_answer answer_alike(void *user_data, wise_query *query) {
  host *self = user_data;
  CHECK(query != NULL);
  self->calls++;
  return self->answer;
}

static void start(host *self, const char *text, wise_solver_fn solver, wise_answer answer) {
  *self = (host){search_of(text), answer, 0};
  OK(wise_search_set_solver(self->search, solver, self));
}

static void expect_the_bug(wise_search *search) {
  int64_t x, y;
  EXPECT(WISE_BUG_FOUND, pull(search));
  OK(wise_bug_input_i64(wise_search_bug(search), "x", &x));
  OK(wise_bug_input_i64(wise_search_bug(search), "y", &y));
  CHECK(x == 8 && y == 5);
}

static void a_bare_yes_finds_bugs_and_invents_none(void) {
  host self;
  uint64_t queries;
  start(&self, BUGGY, answer_alike, WISE_SAT);
  expect_the_bug(self.search);
  OK(wise_search_statistic(self.search, WISE_STATISTIC_QUERIES, &queries));
  CHECK(self.calls > 0 && self.calls <= queries);
  wise_search_free(self.search);

  start(&self, SAFE, answer_alike, WISE_SAT);
  EXPECT(WISE_FINISHED, pull(self.search));
  CHECK(self.calls > 0 && wise_search_verdict(self.search) == WISE_VERDICT_SAFE);
  wise_search_free(self.search);
}

static void no_answer_leaves_the_failure_open(wise_answer answer) {
  host self;
  start(&self, SAFE, answer_alike, answer);
  EXPECT(WISE_UNDECIDED, pull(self.search));
  CHECK(wise_undecided_reason(wise_search_undecided(self.search)) == WISE_REASON_SOLVER);
  CHECK(wise_undecided_kind(wise_search_undecided(self.search)) == WISE_KIND_ASSERTION);
  EXPECT(WISE_FINISHED, pull(self.search));
  CHECK(wise_search_verdict(self.search) == WISE_VERDICT_UNKNOWN);
  wise_search_free(self.search);
}

static void null_brings_back_the_built_in_solver(void) {
  host self;
  start(&self, BUGGY, answer_alike, WISE_UNSAT);
  OK(wise_search_set_solver(self.search, NULL, NULL));
  expect_the_bug(self.search);
  CHECK(self.calls == 0);
  wise_search_free(self.search);
}

static wise_answer reenter(void *user_data, wise_query *query) {
  wise_search *search = ((host *)user_data)->search;
  wise_coverage *coverage;
  uint64_t value;
  EXPECT(WISE_ERROR_REENTERED, wise_next(search));
  EXPECT(WISE_ERROR_REENTERED, wise_search_set_solver(search, NULL, NULL));
  EXPECT(WISE_ERROR_REENTERED, wise_search_set_option(search, WISE_OPTION_MAX_MEMORY, 0));
  EXPECT(WISE_ERROR_REENTERED, wise_search_option(search, WISE_OPTION_MAX_MEMORY, &value));
  EXPECT(WISE_ERROR_REENTERED, wise_search_statistic(search, WISE_STATISTIC_BUGS, &value));
  EXPECT(WISE_ERROR_REENTERED, wise_search_coverage(search, &coverage));
  CHECK(wise_search_verdict(search) == WISE_VERDICT_UNKNOWN && wise_search_bug(search) == NULL);
  CHECK(!wise_search_is_exhaustive(search));

  wise_search *other = search_of(BUGGY);
  expect_the_bug(other);
  wise_search_free(other);
  return answer_alike(user_data, query);
}

static void reentry_is_refused_and_harmless(void) {
  host self;
  start(&self, BUGGY, reenter, WISE_SAT);
  expect_the_bug(self.search);
  CHECK(self.calls > 0);
  wise_search_free(self.search);
}

static wise_answer interrupt(void *user_data, wise_query *query) {
  OK(wise_search_interrupt(((host *)user_data)->search));
  return answer_alike(user_data, query);
}

static void a_solver_may_interrupt(void) {
  host self;
  start(&self, BUGGY, interrupt, WISE_SAT);
  EXPECT(WISE_ERROR_INTERRUPTED, pull(self.search));
  OK(wise_search_set_solver(self.search, NULL, NULL));
  expect_the_bug(self.search);
  wise_search_free(self.search);
}

static wise_answer free_own_search(void *user_data, wise_query *query) {
  host *self = user_data;
  wise_search_free(self->search);
  EXPECT(WISE_ERROR_REENTERED, wise_next(self->search));
  return answer_alike(user_data, query);
}

static void freeing_is_deferred(wise_answer answer) {
  host self;
  start(&self, BUGGY, free_own_search, answer);
  EXPECT(WISE_ERROR_FREED, pull(self.search));
  CHECK(self.calls == 1);
}

int main(void) {
  a_bare_yes_finds_bugs_and_invents_none();
  no_answer_leaves_the_failure_open(WISE_UNKNOWN);
  no_answer_leaves_the_failure_open(-77);
  null_brings_back_the_built_in_solver();
  reentry_is_refused_and_harmless();
  a_solver_may_interrupt();
  freeing_is_deferred(WISE_UNKNOWN);
  freeing_is_deferred(WISE_SAT);
  freeing_is_deferred(WISE_UNSAT);
  return 0;
}
