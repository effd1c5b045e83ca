/* What a solver can read of a query, and the models that it can set. */
#include "check.h"

static int calls;

/* Runs a search to its first message, and checks that the solver was asked. */
static wise_search *solved(const char *text, wise_solver_fn solver, void *data, wise_status end) {
  wise_search *search = search_of(text);
  OK(wise_search_set_solver(search, solver, data));
  calls = 0;
  EXPECT(end, pull(search));
  CHECK(calls > 0);
  return search;
}

static wise_answer read_terms(void *unused, wise_query *query) {
  (void)unused;
  calls++;
  CHECK(!wise_query_is_decisive(query) && wise_query_is_exact(query));
  EXPECT_TEXT("QF_LIA", wise_query_logic, query);
  const char *text = "(declare-const v1 Int)\n(declare-const v2 Int)\n(assert (= (+ v1 v2) (- 5)))\n";
  EXPECT_TEXT(text, wise_query_smtlib, query);
  EXPECT_TEXT(text, wise_query_constraint_smtlib, query, 0);
  EXPECT(WISE_ERROR_INDEX, wise_query_constraint_smtlib(query, 1, NULL, 0, NULL));
  EXPECT(WISE_ERROR_SHORT_BUFFER, wise_query_smtlib(query, NULL, 0, NULL));
  CHECK(wise_query_constraint_count(query) == 1 && wise_query_shared_count(query) == 0);
  CHECK(wise_query_variable_count(query) == 2);
  CHECK(wise_query_constraint(query, 1) == 0 && wise_query_variable(query, 2) == 0);

  wise_term first, end, equal = wise_query_constraint(query, 0);
  wise_term sum = wise_query_term_child(query, equal, 0);
  wise_term bound = wise_query_term_child(query, equal, 1);
  OK(wise_query_terms(query, &first, &end));
  CHECK(first <= sum && sum < equal && equal < end);
  CHECK(wise_query_term_kind(query, equal) == WISE_TERM_EQUAL);
  CHECK(wise_query_term_kind(query, sum) == WISE_TERM_ADD);
  CHECK(wise_query_term_kind(query, bound) == WISE_TERM_CONSTANT);
  CHECK(wise_query_term_kind(query, 0) == 0 && wise_query_term_kind(query, end) == 0);
  CHECK(wise_query_term_child(query, sum, 1) == wise_query_variable(query, 1));
  CHECK(wise_query_term_child(query, sum, 2) == 0 && wise_query_term_width(query, sum) == 0);

  int64_t number;
  uint64_t natural;
  OK(wise_query_constant_i64(query, bound, &number));
  CHECK(number == -5);
  EXPECT_TEXT("-5", wise_query_constant_decimal, query, bound);
  EXPECT(WISE_ERROR_OVERFLOW, wise_query_constant_u64(query, bound, &natural));
  EXPECT(WISE_ERROR_KIND, wise_query_constant_i64(query, sum, &number));
  EXPECT(WISE_ERROR_INDEX, wise_query_constant_i64(query, end, &number));
  return WISE_UNSAT;
}

static wise_answer set_model(void *way, wise_query *query) {
  wise_term x = wise_query_variable(query, 0), y = wise_query_variable(query, 1);
  const char *model = "((v1 (- 105)) (v2 100))";
  calls++;
  EXPECT(WISE_ERROR_INDEX, wise_query_set_i64(query, wise_query_constraint(query, 0), 1));
  EXPECT(WISE_ERROR_VALUE, wise_query_set_decimal(query, x, "1e3", 3));
  EXPECT(WISE_ERROR_NULL, wise_query_set_model(query, NULL, 1));
  OK(wise_query_set_model(query, "(\xff", 2));
  OK(wise_query_set_u64(query, y, 100));
  CHECK(!wise_query_model_is_valid(query));
  switch (*(int *)way) {
    case 0: OK(wise_query_set_i64(query, x, -105)); break;
    case 1: OK(wise_query_set_decimal(query, x, "-105", 4)); break;
    default: OK(wise_query_set_model(query, model, strlen(model)));
  }
  CHECK(wise_query_model_is_valid(query));
  return WISE_SAT;
}

static wise_answer expect_logic(void *logic, wise_query *query) {
  calls++;
  EXPECT_TEXT((const char *)logic, wise_query_logic, query);
  CHECK(wise_query_is_exact(query) == (strcmp(logic, "QF_UFNIA") != 0));
  unsigned width = wise_query_term_width(query, wise_query_variable(query, 0));
  CHECK(width == (strcmp(logic, "QF_BV") == 0 ? 16 : 0));
  return wise_query_try_built_in(query);
}

static wise_answer expect_logic_on_request(void *logic, wise_query *query) {
  CHECK(wise_query_use_bit_vectors(query) == (strcmp(logic, "QF_BV") == 0));
  return expect_logic(logic, query);
}

static wise_answer give_up(void *unused, wise_query *query) {
  (void)unused;
  CHECK(wise_query_is_decisive(query) == (calls == 1));
  CHECK(wise_query_shared_count(query) == (size_t)calls++);
  return WISE_UNKNOWN;
}

static void null_is_no_query(void) {
  int64_t number;
  uint64_t natural;
  CHECK(wise_query_try_built_in(NULL) == WISE_UNKNOWN);
  CHECK(!wise_query_is_decisive(NULL) && !wise_query_is_exact(NULL));
  CHECK(!wise_query_model_is_valid(NULL) && !wise_query_shared_count(NULL));
  CHECK(!wise_query_constraint_count(NULL) && !wise_query_constraint(NULL, 0));
  CHECK(!wise_query_variable_count(NULL) && !wise_query_variable(NULL, 0));
  CHECK(!wise_query_term_kind(NULL, 1) && !wise_query_term_width(NULL, 1));
  CHECK(!wise_query_term_child(NULL, 1, 0) && !wise_query_use_bit_vectors(NULL));
  const wise_status statuses[] = {
      wise_query_logic(NULL, NULL, 0, NULL),
      wise_query_smtlib(NULL, NULL, 0, NULL),
      wise_query_constraint_smtlib(NULL, 0, NULL, 0, NULL),
      wise_query_terms(NULL, NULL, NULL),
      wise_query_constant_i64(NULL, 1, &number),
      wise_query_constant_u64(NULL, 1, &natural),
      wise_query_constant_decimal(NULL, 1, NULL, 0, NULL),
      wise_query_set_i64(NULL, 1, 0),
      wise_query_set_u64(NULL, 1, 0),
      wise_query_set_decimal(NULL, 1, "0", 1),
      wise_query_set_model(NULL, "", 0),
  };
  for (size_t i = 0; i < COUNT(statuses); i++) EXPECT(WISE_ERROR_NULL, statuses[i]);
}

int main(void) {
  const char *sum = "assert x + y != -5";
  wise_search_free(solved(sum, read_terms, NULL, WISE_FINISHED));
  wise_search_free(solved(sum, give_up, NULL, WISE_UNDECIDED));
  for (int way = 0; way < 3; way++) {
    wise_search *search = solved(sum, set_model, &way, WISE_BUG_FOUND);
    int64_t x;
    OK(wise_bug_input_i64(wise_search_bug(search), "x", &x));
    CHECK(x == -105);
    wise_search_free(search);
  }
  const char *bits = "input u16 x; input u16 y; assert x ^ y != 5";
  wise_search_free(solved(bits, expect_logic, "QF_BV", WISE_BUG_FOUND));
  wise_search_free(solved("assert x ^ y != 5", expect_logic, "QF_UFNIA", WISE_BUG_FOUND));
  wise_search_free(solved("assert x * y != 5", expect_logic, "QF_NIA", WISE_BUG_FOUND));
  const char *bounded_sum = "input u16 x; input u16 y; assert x + y != 5";
  wise_search_free(solved(bounded_sum, expect_logic, "QF_LIA", WISE_BUG_FOUND));
  wise_search_free(solved(bounded_sum, expect_logic_on_request, "QF_BV", WISE_BUG_FOUND));
  wise_search_free(solved(sum, expect_logic_on_request, "QF_LIA", WISE_BUG_FOUND));
  null_is_no_query();
  return 0;
}
