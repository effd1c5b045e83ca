/* Bugs, their witnesses, and undecided paths. */
#include "check.h"

static const wise_bug *first_bug(wise_search *search) {
  EXPECT(WISE_BUG_FOUND, pull(search));
  CHECK(wise_search_undecided(search) == NULL && wise_search_test(search) == NULL);
  return wise_search_bug(search);
}

static void has_kind(const char *text, wise_kind kind, const char *name) {
  wise_search *search = search_of(text);
  CHECK(wise_bug_kind(first_bug(search)) == kind);
  CHECK(strcmp(wise_kind_name(kind), name) == 0);
  wise_search_free(search);
}

static void a_bug_has_a_place_and_calls(void) {
  wise_search *search = search_of("macro check(v) begin assert v != 8 end\n"
                                  "proc outer(m) begin\n"
                                  "  check(m)\n"
                                  "end\n"
                                  "outer(x + 1)");
  const wise_bug *bug = first_bug(search);
  EXPECT_LOCATION(1, 22, 13, wise_bug_location, bug);
  CHECK(wise_bug_call_count(bug) == 2);
  EXPECT_TEXT("check", wise_bug_call_name, bug, 0);
  EXPECT_LOCATION(3, 3, 8, wise_bug_call_location, bug, 0);
  EXPECT_TEXT("outer", wise_bug_call_name, bug, 1);
  EXPECT_LOCATION(5, 1, 12, wise_bug_call_location, bug, 1);
  EXPECT(WISE_ERROR_INDEX, wise_bug_call_location(bug, 2, NULL, NULL, NULL));
  wise_search_free(search);
}

static void a_bug_has_a_path_and_a_store(void) {
  wise_search *search = search_of("x = x + 1; if x == 8 then fail fi");
  const wise_bug *bug = first_bug(search);
  EXPECT_TEXT("x == 7", wise_bug_path, bug);
  CHECK(wise_bug_store_count(bug) == 1);
  EXPECT_TEXT("x", wise_bug_store_name, bug, 0);
  EXPECT_TEXT("x + 1", wise_bug_store_value, bug, 0);
  wise_search_free(search);
}

/* An input's value in decimal, to be freed by the caller, or NULL. */
static char *decimal(const wise_witness *witness, const char *name) {
  size_t length;
  if (wise_witness_input_decimal(witness, name, NULL, 0, &length) != WISE_ERROR_SHORT_BUFFER)
    return NULL;
  char *text = malloc(length + 1);
  if (text) wise_witness_input_decimal(witness, name, text, length + 1, NULL);
  return text;
}

static void integers_are_read_only_where_they_fit(void) {
  wise_search *search = search_of("if low == -(1 << 63) and high == (1 << 64) - 1\n"
                                  "  and huge == -(1 << 64) then fail fi");
  const wise_bug *bug = first_bug(search);
  const wise_witness *witness = wise_bug_witness(bug);
  int64_t i = 0;
  uint64_t u = 0;
  CHECK(wise_witness_input_count(witness) == 3);
  EXPECT_TEXT("high", wise_witness_input_name, witness, 1);
  OK(wise_bug_input_i64(bug, "low", &i));
  OK(wise_witness_input_u64(witness, "high", &u));
  EXPECT(WISE_ERROR_OVERFLOW, wise_witness_input_i64(witness, "high", &i));
  EXPECT(WISE_ERROR_OVERFLOW, wise_witness_input_u64(witness, "low", &u));
  EXPECT(WISE_ERROR_NAME, wise_witness_input_i64(witness, "absent", &i));
  EXPECT(WISE_ERROR_NAME, wise_witness_input_i64(witness, "\xff", &i));
  EXPECT(WISE_ERROR_KIND, wise_witness_element_i64(witness, "low", 0, &i));
  CHECK(i == INT64_MIN && u == UINT64_MAX);
  char *huge = decimal(witness, "huge");
  CHECK(strcmp(huge, "-18446744073709551616") == 0 && decimal(witness, "absent") == NULL);
  free(huge);

  /* A sign and its digits are written apart, so this cuts between two writes. */
  char sign[2];
  size_t length;
  EXPECT(WISE_ERROR_SHORT_BUFFER, wise_witness_input_decimal(witness, "huge", sign, 2, &length));
  CHECK(strcmp(sign, "-") == 0 && length == 21);
  wise_search_free(search);
}

static void a_copy_keeps_arrays_and_draws_after_the_search(void) {
  wise_search *search = search_of("input i8 d[..5]\n"
                                  "if len(d) == 2 and d[0] == -3 and d[1] == 9\n"
                                  "  and any() == 5 and any() == -6 then fail fi");
  wise_witness *witness;
  OK(wise_witness_copy(wise_bug_witness(first_bug(search)), &witness));
  wise_search_free(search);

  size_t count;
  int64_t i;
  uint64_t u;
  OK(wise_witness_element_count(witness, "d", &count));
  OK(wise_witness_element_i64(witness, "d", 0, &i));
  OK(wise_witness_element_u64(witness, "d", 1, &u));
  CHECK(count == 2 && i == -3 && u == 9);
  EXPECT_TEXT("-3", wise_witness_element_decimal, witness, "d", 0);
  EXPECT(WISE_ERROR_INDEX, wise_witness_element_i64(witness, "d", 2, &i));
  EXPECT(WISE_ERROR_KIND, wise_witness_input_i64(witness, "d", &i));

  CHECK(wise_witness_draw_count(witness) == 2);
  OK(wise_witness_draw_u64(witness, 0, &u));
  OK(wise_witness_draw_i64(witness, 1, &i));
  CHECK(u == 5 && i == -6);
  EXPECT_TEXT("-6", wise_witness_draw_decimal, witness, 1);
  EXPECT(WISE_ERROR_INDEX, wise_witness_draw_i64(witness, 2, &i));
  wise_witness_free(witness);
}

static void a_loan_lasts_until_the_next_message(void) {
  wise_search *search = search_of("assert x != 4");
  const wise_bug *bug = first_bug(search);
  int64_t x;
  OK(wise_search_set_option(search, WISE_OPTION_MAX_MEMORY, 1 << 24));
  OK(wise_search_set_solver(search, NULL, NULL));
  OK(wise_bug_input_i64(bug, "x", &x));
  CHECK(x == 4 && wise_search_bug(search) == bug);
  EXPECT(WISE_FINISHED, pull(search));
  CHECK(wise_search_bug(search) == NULL);
  wise_search_free(search);
}

static void an_undecided_path_has_a_place_and_calls(void) {
  wise_search *search = search_of("proc grow() begin\n"
                                  "  y = 1 << 100\n"
                                  "end\n"
                                  "if x == 2 then grow() fi");
  OK(wise_search_set_option(search, WISE_OPTION_MAX_INTEGER_BITS, 64));
  EXPECT(WISE_UNDECIDED, pull(search));
  const wise_undecided *path = wise_search_undecided(search);
  CHECK(wise_search_bug(search) == NULL);
  CHECK(wise_undecided_kind(path) == WISE_KIND_NONE);
  EXPECT_LOCATION(2, 3, 12, wise_undecided_location, path);
  CHECK(wise_undecided_call_count(path) == 1);
  EXPECT_TEXT("grow", wise_undecided_call_name, path, 0);
  EXPECT_LOCATION(4, 16, 6, wise_undecided_call_location, path, 0);
  EXPECT_TEXT("x == 2", wise_undecided_path, path);
  EXPECT(WISE_FINISHED, pull(search));
  CHECK(wise_search_verdict(search) == WISE_VERDICT_UNKNOWN && !wise_search_is_exhaustive(search));
  wise_search_free(search);
}

static void has_reason(const char *text, wise_option limit, wise_reason reason, const char *name) {
  wise_search *search = search_of(text);
  OK(wise_search_set_option(search, limit, 64));
  EXPECT(WISE_UNDECIDED, pull(search));
  CHECK(wise_undecided_reason(wise_search_undecided(search)) == reason);
  CHECK(strcmp(wise_reason_name(reason), name) == 0);
  wise_search_free(search);
}

int main(void) {
  has_kind("fail", WISE_KIND_FAIL, "fail");
  has_kind("assert x > 0", WISE_KIND_ASSERTION, "assertion");
  has_kind("y = 1 / x", WISE_KIND_DIVISION_BY_ZERO, "division-by-zero");
  has_kind("array a[2]; a[i] = 1", WISE_KIND_OUT_OF_BOUNDS, "out-of-bounds");
  has_kind("input i8 x; y = 1 << x", WISE_KIND_NEGATIVE_SHIFT, "negative-shift");
  a_bug_has_a_place_and_calls();
  a_bug_has_a_path_and_a_store();
  integers_are_read_only_where_they_fit();
  a_copy_keeps_arrays_and_draws_after_the_search();
  a_loan_lasts_until_the_next_message();
  an_undecided_path_has_a_place_and_calls();
  has_reason("x = 1 << 100", WISE_OPTION_MAX_INTEGER_BITS, WISE_REASON_INTEGER_SIZE,
             "integer-size");
  has_reason("array a[99]; i = 0; while i < 99 do a[i] = 1; i = i + 1 od",
             WISE_OPTION_MAX_ARRAY_CELLS, WISE_REASON_ARRAY_SIZE, "array-size");
  has_reason("proc f(n) begin f(n + 1) end f(0)", WISE_OPTION_MAX_CALL_DEPTH,
             WISE_REASON_CALL_DEPTH, "call-depth");
  has_reason("i = 0; while i < 99 do x = (x + 1) ^ y; i = i + 1 od", WISE_OPTION_MAX_TERM_DEPTH,
             WISE_REASON_TERM_DEPTH, "term-depth");
  return 0;
}
