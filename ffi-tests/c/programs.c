/* Parsing, mistakes, assumptions, limits, and a program's inputs. */
#include "check.h"

static wise_error *mistake_in(const char *text, const wise_parse_options *options) {
  wise_program *program = NULL;
  wise_error *error = NULL;
  EXPECT(WISE_ERROR_PARSE, wise_program_parse_with(text, strlen(text), options, &program, &error));
  CHECK(program == NULL && error != NULL);
  return error;
}

static void a_mistake_is_located_and_explained(void) {
  char text[200];
  size_t length;
  wise_error *error = mistake_in("x = 1\nif x > 0 && x < 2 then fail fi\n", NULL);
  EXPECT_LOCATION(2, 10, 2, wise_error_location, error);
  EXPECT_TEXT("if x > 0 && x < 2 then fail fi", wise_error_source_line, error);
  OK(wise_error_message(error, text, sizeof text, &length));
  CHECK(length > 0 && length == strlen(text));
  OK(wise_error_help(error, text, sizeof text, NULL));
  CHECK(strstr(text, "and") != NULL);
  wise_error_free(error);
}

static void only_the_given_bytes_are_parsed(void) {
  wise_program *program = NULL;
  wise_error *error = NULL;
  OK(wise_program_parse("skip # \xff\0\n???", 10, &program, &error));
  CHECK(error == NULL);
  wise_program_free(program);

  program = NULL;
  EXPECT(WISE_ERROR_PARSE, wise_program_parse("x = ", 4, &program, NULL));
  EXPECT(WISE_ERROR_NULL, wise_program_parse(NULL, 4, &program, &error));
  EXPECT(WISE_ERROR_NULL, wise_program_parse("x = ", 4, NULL, &error));
  EXPECT(WISE_ERROR_VALUE, wise_program_parse("skip", (size_t)-1, &program, &error));
  CHECK(program == NULL && error == NULL);
}

static void assumptions_bind_the_inputs(void) {
  const char *text = "assert x != 0";
  wise_parse_options *options;
  wise_program *program;
  wise_search *search;
  OK(wise_parse_options_new(&options));
  OK(wise_parse_options_add_assumption(options, "x > extra", 9));
  OK(wise_parse_options_add_assumption(options, "extra >= 0", 10));
  OK(wise_program_parse_with(text, strlen(text), options, &program, NULL));

  OK(wise_parse_options_add_assumption(options, "x \xff", 3));
  wise_error *error = mistake_in(text, options);
  wise_parse_options_free(options);
  uint32_t line = 1;
  OK(wise_error_location(error, &line, NULL, NULL));
  CHECK(line == 0);
  wise_error_free(error);

  CHECK(wise_program_input_count(program) == 2);
  OK(wise_search_new(program, &search));
  EXPECT(WISE_FINISHED, pull(search));
  CHECK(wise_search_verdict(search) == WISE_VERDICT_SAFE);
  wise_search_free(search);
  wise_program_free(program);
}

static void each_limit_refuses(wise_parse_limit key, uint64_t by_default, const char *word) {
  const char *text = "x = ((((1 + 2 + 3))))";
  char message[200];
  uint64_t value;
  wise_parse_options *options;
  OK(wise_parse_options_new(&options));
  OK(wise_parse_options_limit(options, key, &value));
  CHECK(value == by_default);
  OK(wise_parse_options_set_limit(options, key, 3));
  EXPECT(WISE_ERROR_KEY, wise_parse_options_set_limit(options, WISE_OPTION_MAX_MEMORY, 4));
  OK(wise_parse_options_limit(options, key, &value));
  CHECK(value == 3);
  wise_error *error = mistake_in(text, options);
  OK(wise_error_message(error, message, sizeof message, NULL));
  CHECK(strstr(message, word) != NULL);
  wise_error_free(error);
  wise_parse_options_free(options);
}

static void inputs_are_described(void) {
  static const struct {
    const char *name;
    uint32_t bits;
    bool is_signed;
    wise_shape shape;
    size_t max_length;
  } inputs[] = {
      {"n", 16, true, WISE_SHAPE_SCALAR, 0},
      {"key", 64, false, WISE_SHAPE_ARRAY, 4},
      {"data", 8, false, WISE_SHAPE_ARRAY_UP_TO, 9},
      {"größe", 0, true, WISE_SHAPE_SCALAR, 0},
  };
  wise_program *program = parse("input i16 n\ninput u64 key[4]\ninput u8 data[..9]\nx = größe");
  CHECK(wise_program_input_count(program) == COUNT(inputs));
  for (size_t i = 0; i < COUNT(inputs); i++) {
    uint32_t bits;
    bool is_signed;
    wise_shape shape;
    size_t max_length;
    EXPECT_TEXT(inputs[i].name, wise_program_input_name, program, i);
    OK(wise_program_input_type(program, i, &bits, &is_signed));
    CHECK(bits == inputs[i].bits && is_signed == inputs[i].is_signed);
    OK(wise_program_input_shape(program, i, &shape, &max_length));
    CHECK(shape == inputs[i].shape && max_length == inputs[i].max_length);
  }
  EXPECT_LOCATION(4, 5, 5, wise_program_input_location, program, 3);
  EXPECT(WISE_ERROR_INDEX, wise_program_input_type(program, COUNT(inputs), NULL, NULL));
  EXPECT_TEXT("input u64 key[4]", wise_program_source_line, program, 2);
  EXPECT(WISE_ERROR_INDEX, wise_program_source_line(program, 0, NULL, 0, NULL));
  EXPECT(WISE_ERROR_INDEX, wise_program_source_line(program, 5, NULL, 0, NULL));
  wise_program_free(program);
}

static void a_misspelling_is_pointed_out(void) {
  wise_program *program = parse("total = x; assert totl > 0");
  EXPECT_TEXT("", wise_program_input_similar_name, program, 0);
  EXPECT_TEXT("total", wise_program_input_similar_name, program, 1);
  wise_program_free(program);
}

static void text_is_cut_as_snprintf_cuts_it(void) {
  const char *line = "assert answer == 42";
  wise_program *program = parse(line);
  for (size_t capacity = 0; capacity < 24; capacity++) {
    char ours[24], theirs[24];
    size_t length = 0;
    memset(ours, '#', sizeof ours);
    memset(theirs, '#', sizeof theirs);
    size_t expected = (size_t)snprintf(theirs, capacity, "%s", line);
    EXPECT(expected < capacity ? WISE_OK : WISE_ERROR_SHORT_BUFFER,
           wise_program_source_line(program, 1, ours, capacity, &length));
    CHECK(length == expected && memcmp(ours, theirs, sizeof ours) == 0);
  }
  size_t length = 0;
  EXPECT(WISE_ERROR_NULL, wise_program_source_line(program, 1, NULL, 8, &length));
  CHECK(length == 0);
  EXPECT(WISE_ERROR_SHORT_BUFFER, wise_program_source_line(program, 1, NULL, 0, &length));
  CHECK(length == strlen(line));
  wise_program_free(program);
}

int main(void) {
  a_mistake_is_located_and_explained();
  only_the_given_bytes_are_parsed();
  assumptions_bind_the_inputs();
  each_limit_refuses(WISE_PARSE_MAX_SOURCE_BYTES, 16 << 20, "bytes");
  each_limit_refuses(WISE_PARSE_MAX_NESTING, 256, "nest");
  each_limit_refuses(WISE_PARSE_MAX_SYNTAX_NODES, 4000000, "nodes");
  inputs_are_described();
  a_misspelling_is_pointed_out();
  text_is_cut_as_snprintf_cuts_it();
  return 0;
}
