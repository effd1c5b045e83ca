/* Bytes, seeds, concrete runs and repair. */
#include "check.h"

static const char frame[] = "input u8 magic; input u8 length; input u8 d[..8]\n"
                            "assume magic == 7 and length == len(d) and length >= 2\n"
                            "assert d[0] != 9\n";

static void bytes_go_both_ways(void) {
  wise_program *program = parse(frame);
  wise_witness *witness = NULL;
  uint8_t buffer[4] = {0};
  size_t size = 0;
  OK(wise_witness_from_bytes(program, (const uint8_t *)"abc", 3, &witness, NULL));
  EXPECT(WISE_ERROR_SHORT_BUFFER, wise_witness_to_bytes(witness, program, NULL, 0, &size));
  EXPECT(WISE_ERROR_SHORT_BUFFER, wise_witness_to_bytes(witness, program, buffer, 2, &size));
  CHECK(size == 3 && buffer[2] == 0);
  OK(wise_witness_to_bytes(witness, program, buffer, 3, &size));
  CHECK(memcmp(buffer, "abc", 4) == 0);
  EXPECT(WISE_ERROR_NULL, wise_witness_to_bytes(witness, program, NULL, 3, &size));
  EXPECT(WISE_ERROR_NULL, wise_witness_from_bytes(program, NULL, 3, &witness, NULL));
  wise_witness_free(witness);
  wise_program_free(program);
}

static void a_program_without_bytes_says_why(void) {
  wise_program *program = parse("skip\nassert n > 0");
  wise_repairer *repairer = NULL;
  wise_error *error = NULL;
  EXPECT(WISE_ERROR_INPUT, wise_repairer_new(program, &repairer, &error));
  EXPECT_TEXT("`n` has no size in bytes: declare it, as in `input u32 n`", wise_error_message, error);
  EXPECT_TEXT("assert n > 0", wise_error_source_line, error);
  EXPECT_LOCATION(2, 8, 1, wise_error_location, error);
  wise_error_free(error);
  wise_program_free(program);

  wise_search *search = search_of("x = any()");
  EXPECT(WISE_ERROR_INPUT, wise_search_add_seed_bytes(search, NULL, 0));
  wise_search_free(search);
}

static void values_run_on_fuel(void) {
  wise_program *program = parse("input u8 d[..2]\nassert n + d[1] != any()"), *other = parse(frame);
  const char *texts[] = {"1 2", "99999999999999999999", "100000000000000000001", "1"};
  const char *too_large[] = {"256", "0"}, *no_number[] = {"x", "0"}, *no_utf8[] = {"1", "\xff"};
  wise_witness *witness = NULL;
  wise_run *run = NULL;
  wise_outcome outcome;
  wise_kind kind;
  EXPECT(WISE_ERROR_INPUT, wise_witness_from_values(program, texts, 1, &witness, NULL));
  EXPECT(WISE_ERROR_INPUT, wise_witness_from_values(program, too_large, 2, &witness, NULL));
  EXPECT(WISE_ERROR_VALUE, wise_witness_from_values(program, no_number, 2, &witness, NULL));
  EXPECT(WISE_ERROR_VALUE, wise_witness_from_values(program, no_utf8, 2, &witness, NULL));
  EXPECT(WISE_ERROR_VALUE, wise_witness_from_values(program, texts, 4, &witness, NULL));
  OK(wise_witness_from_values(program, texts, 3, &witness, NULL));
  EXPECT(WISE_ERROR_INPUT, wise_run_new(other, witness, &run, NULL));
  OK(wise_run_new(program, witness, &run, NULL));
  wise_witness_free(witness);
  wise_program_free(program);
  wise_program_free(other);

  OK(wise_run_advance(run, 1, &outcome, &kind));
  CHECK(outcome == WISE_OUTCOME_OUT_OF_FUEL && kind == WISE_KIND_NONE);
  OK(wise_run_advance(run, 1000, &outcome, &kind));
  CHECK(outcome == WISE_OUTCOME_FAILED && kind == WISE_KIND_ASSERTION);
  EXPECT_LOCATION(2, 1, 24, wise_run_location, run);
  EXPECT(WISE_ERROR_NULL, wise_run_advance(NULL, 1, &outcome, &kind));
  wise_run_free(run);
}

static void a_bug_off_a_seed_keeps_its_bytes(void) {
  wise_search *search = search_of(frame), *second = search_of(frame);
  const uint8_t seed[] = {7, 3, 1, 42, 43};
  int64_t kept = 0;
  OK(wise_search_add_seed_bytes(search, seed, sizeof seed));
  EXPECT(WISE_BUG_FOUND, pull(search));
  OK(wise_search_add_seed(second, wise_bug_witness(wise_search_bug(search))));
  EXPECT(WISE_ERROR_NULL, wise_search_add_seed(second, NULL));
  wise_search_free(search);
  EXPECT(WISE_BUG_FOUND, pull(second));
  OK(wise_witness_element_i64(wise_bug_witness(wise_search_bug(second)), "d", 2, &kept));
  CHECK(kept == 43);
  wise_search_free(second);
}

static void repair_stays_within_the_capacity(void) {
  wise_program *program = parse(frame);
  wise_repairer *repairer = NULL;
  uint8_t buffer[6] = {1, 1, 5, 6, 7, 8};
  size_t size = 99;
  OK(wise_repairer_new(program, &repairer, NULL));
  wise_program_free(program);

  EXPECT(WISE_ERROR_NOT_REPAIRED, wise_repair(repairer, buffer, 3, 3, &size));
  EXPECT(WISE_ERROR_NOT_REPAIRED, wise_repair(repairer, NULL, 0, 0, &size));
  EXPECT(WISE_ERROR_VALUE, wise_repair(repairer, buffer, 5, 4, &size));
  EXPECT(WISE_ERROR_NULL, wise_repair(repairer, buffer, 5, 5, NULL));
  EXPECT(WISE_ERROR_NULL, wise_repair(NULL, buffer, 5, 5, &size));
  CHECK(size == 99 && memcmp(buffer, "\1\1\5\6\7\10", 6) == 0);
  OK(wise_repair(repairer, buffer, 5, 5, &size));
  CHECK(size == 5 && memcmp(buffer, "\7\3\5\6\7\10", 6) == 0);
  OK(wise_repair(repairer, buffer, 0, 4, &size));
  CHECK(size == 4 && memcmp(buffer, "\7\2\0\0\7\10", 6) == 0);

  OK(wise_repairer_set_budget(repairer, 1));
  EXPECT(WISE_ERROR_NOT_REPAIRED, wise_repair(repairer, buffer, 0, 6, &size));
  wise_repairer_free(repairer);
}

int main(void) {
  bytes_go_both_ways();
  a_program_without_bytes_says_why();
  values_run_on_fuel();
  a_bug_off_a_seed_keeps_its_bytes();
  repair_stays_within_the_capacity();
  return 0;
}
