/* Calls every function in seeded random order, with good and bad arguments, and from inside
 * solvers too. A bad argument must give an error, an error must write nothing, and nothing may
 * crash or leak. Every function must also succeed at some point, or it was not really tried.
 *
 * Usage: random_calls [FIRST_SEED [SEEDS]] */
#include "module.h"
#include "random_arguments.h"

#define POOL(name, type)                                          \
  static void free_##name(void *handle) { type##_free(handle); } \
  static pool name = {free_##name, {NULL}}

POOL(errors, wise_error);
POOL(option_sets, wise_parse_options);
POOL(programs, wise_program);
POOL(searches, wise_search);
POOL(witnesses, wise_witness);
POOL(coverages, wise_coverage);
POOL(runs, wise_run);
POOL(repairers, wise_repairer);
POOL(assistants, wise_assistant);

static pool *const POOLS[] = {&errors,    &option_sets, &programs, &searches,
                              &witnesses, &coverages,   &runs,     &repairers,
                              &assistants};

static const char *const TEXTS[] = {
    "input u8 x; input i8 d[..3]; assume x < 9; assert d[x] != x + 1",
    "input u8 x; input u8 d[2]; assume d[0] + d[1] == x; if x * x == 49 then fail fi",
    "proc f(a) begin assert a + any() != 1 << 64 end; f(x); f(2 * x + 3 * y)",
    "proc f(a) begin if a < y and y < a + 1 then fail fi; z = 1 << (1 << 27) end; f(x)",
    "while x > y do x = x - 2; y = y + 1; assert x / y != 3 od",
    "proc f(a) begin z = a << (1 << 27) end; if x > 0 then f(1) else f(2) fi",
    "input u8 x; input u8 y; assert x ^ y != x + y + 1 or x & y == 5",
    "i = 0; while i < x do i = i + 2 od; assert i != 7",
    MODULE,
    "x > 0",
    "((v1 3) (v2 (- 4)) (v3 #x",
    "if x && y",
    "",
};
static const char *const NAMES[] = {"x", "x", "d", "d", "y"};
static const char *const NO_NAMES[] = {NULL, "", "absent", "\xff"};

/* Text and its length are two arguments, so the text is chosen before the call. */
static const char *text;

#define TEXT (*text ? required(text) : NULL), strlen(text)
#define NAME (spoil() ? PICK(NO_NAMES) : PICK(NAMES))
#define INDEX any_index()
#define ERROR any_handle(&errors)
#define OPTIONS any_handle(&option_sets)
#define PROGRAM any_handle(&programs)
#define SEARCH any_handle(&searches)
#define COVERAGE any_handle(&coverages)
#define RUN any_handle(&runs)
#define REPAIRER any_handle(&repairers)
#define ASSISTANT any_handle(&assistants)
#define MODEL_PATH (spoil() ? PICK(NO_NAMES) : "c-examples/fuzz-targets/serial_frame.imp")
#define BYTES (const void *)TEXT
#define BUG required(any_bug())
#define UNDECIDED required(any_undecided())
#define WITNESS (below(2) ? any_handle(&witnesses) : required(any_lent_witness()))
#define NEW_ERROR maybe(reserve(sizeof(void *), &errors))
#define PARSE_LIMIT any_key(WISE_PARSE_MAX_SOURCE_BYTES, WISE_PARSE_MAX_MODEL_BYTES)
#define OPTION any_key(WISE_OPTION_PACE, WISE_OPTION_PROOF)
#define STATISTIC any_key(WISE_STATISTIC_STATES, WISE_STATISTIC_MEMORY)
#define NUMBER ((int32_t)below(48) - 24)

/* Loans are brief, so these take one from whichever search has one. */
#define ANY_LOAN(name, lend)                        \
  static const void *name(void) {                   \
    const void *loan = NULL;                        \
    for (size_t i = 0; i < POOL_SIZE && !loan; i++) \
      loan = lend(searches.handles[i]);             \
    return loan;                                    \
  }

ANY_LOAN(any_bug, wise_search_bug)
ANY_LOAN(any_undecided, wise_search_undecided)
ANY_LOAN(any_test, wise_search_test)

static const void *any_lent_witness(void) {
  return any_test() ? any_test() : wise_bug_witness(any_bug());
}

static wise_query *open_query;

static wise_term any_term(void) {
  wise_term first = 0, end = 0;
  wise_query_terms(open_query, &first, &end);
  const wise_term unknown[] = {0, end, UINT64_MAX};
  return spoil() || first == end ? PICK(unknown) : first + below((size_t)(end - first));
}

#define QUERY required(open_query)
#define TERM any_term()

static const char *const *any_values(void) {
  static const char *const values[][3] = {
      {"1", "2 3", ""}, {"-1", "4", "5"}, {"256", "", "1"}, {"1", NULL, "x"}};
  return required(PICK(values));
}

static wise_status skip_pending(wise_search *search) {
  wise_status status = WISE_PENDING;
  for (int i = 0; i < 8 && status == WISE_PENDING; i++) status = wise_next(search);
  return status;
}

/* Tries each search in turn. One that is joined is freed, and so leaves its pool. */
static wise_status join_to(wise_search *search) {
  wise_status status = WISE_ERROR_NULL;
  for (size_t i = 0; i < POOL_SIZE && status != WISE_OK && status != WISE_ERROR_INTERNAL; i++) {
    status = wise_search_join(search, searches.handles[i]);
    if (status == WISE_OK) searches.handles[i] = NULL;
  }
  return status;
}

static wise_answer meddle(void *user_data, wise_query *query);

static struct {
  const char *code;
  unsigned long successes;
} calls[256];
static size_t call_count;
static unsigned long seed;

static void judge(size_t number, bool succeeded, bool may_write) {
  const char *fault = NULL;
  if (succeeded && current->must_fail) fault = "took a bad argument";
  if (!end(current, may_write)) fault = "wrote where it may not";
  if (fault) fprintf(stderr, "with seed %lu\n", seed);
  if (fault) fail(__FILE__, __LINE__, calls[number].code, fault);
  calls[number].successes += succeeded;
}

static void judge_status(size_t number, wise_status status) {
  if (status == WISE_ERROR_INTERNAL) fail(__FILE__, __LINE__, calls[number].code, "panicked");
  bool gives_error = status == WISE_ERROR_PARSE || status == WISE_ERROR_INPUT;
  judge(number, status >= 0, status >= 0 || status == WISE_ERROR_SHORT_BUFFER || gives_error);
}

#define CASE(source, action) \
  if (number++ == chosen) calls[chosen].code = source, action

#define STATUS(call) CASE(#call, judge_status(chosen, call))
/* For a function that gives 0, false or null on a bad argument. */
#define VALUE(call) CASE(#call, judge(chosen, (call) != 0, false))
#define VOID(call) CASE(#call, (call, judge(chosen, true, false)))

/* Makes the call with this number, if there is one, and returns how many there are. */
static size_t make_call(size_t chosen) {
  size_t number = 0;
  /* These come first, since `random_call` favours them. */
  STATUS(wise_next(SEARCH));
  STATUS(skip_pending(SEARCH));
  STATUS(wise_search_set_option(SEARCH, OPTION, any_value()));
  STATUS(wise_search_set_option(SEARCH, WISE_OPTION_TESTS, 1));
  STATUS(wise_search_set_solver(SEARCH, below(3) ? meddle : NULL, NULL));

  VALUE(*wise_status_message(NUMBER));
  VALUE(*wise_kind_name(NUMBER));
  VALUE(*wise_reason_name(NUMBER));
  VALUE(*wise_verdict_name(NUMBER));
  VALUE(*wise_version());
  VALUE(wise_version_number());

  STATUS(wise_error_message(ERROR, BUFFER));
  STATUS(wise_error_help(ERROR, BUFFER));
  STATUS(wise_error_location(ERROR, LOCATION));
  STATUS(wise_error_source_line(ERROR, BUFFER));
  VOID(wise_error_free(give_up(&errors)));

  VALUE(wise_program_is_compiled(PROGRAM));
  STATUS(wise_error_file(ERROR, BUFFER));
  STATUS(wise_bug_file(BUG, BUFFER));
  STATUS(wise_bug_call_file(BUG, INDEX, BUFFER));
  STATUS(wise_bug_description(BUG, BUFFER));
  VALUE(wise_bug_depends_on_uninitialised(BUG));
  VALUE(wise_bug_note_count(BUG));
  STATUS(wise_bug_note_text(BUG, INDEX, BUFFER));
  STATUS(wise_bug_note_file(BUG, INDEX, BUFFER));
  STATUS(wise_bug_note_location(BUG, INDEX, LOCATION));
  STATUS(wise_bug_draw_name(BUG, INDEX, BUFFER));
  STATUS(wise_undecided_file(UNDECIDED, BUFFER));
  STATUS(wise_undecided_call_file(UNDECIDED, INDEX, BUFFER));
  STATUS(wise_undecided_unsupported(UNDECIDED, BUFFER));
  STATUS(wise_coverage_statement_file(COVERAGE, INDEX, BUFFER));
  STATUS(wise_run_file(RUN, BUFFER));
  STATUS(wise_run_description(RUN, BUFFER));

  STATUS(wise_parse_options_new(NEW(option_sets)));
  STATUS(wise_parse_options_set_limit(OPTIONS, PARSE_LIMIT, any_value()));
  STATUS(wise_parse_options_limit(OPTIONS, PARSE_LIMIT, OUT(uint64_t)));
  STATUS(wise_parse_options_add_assumption(OPTIONS, TEXT));
  VOID(wise_parse_options_free(give_up(&option_sets)));

  STATUS(wise_program_parse(TEXT, NEW(programs), NEW_ERROR));
  STATUS(wise_program_parse_with(TEXT, PICK(option_sets.handles), NEW(programs), NEW_ERROR));
  STATUS(wise_program_source_line(PROGRAM, (uint32_t)INDEX, BUFFER));
  VALUE(wise_program_input_count(PROGRAM));
  STATUS(wise_program_input_name(PROGRAM, INDEX, BUFFER));
  STATUS(wise_program_input_type(PROGRAM, INDEX, OPTIONAL(uint32_t), OPTIONAL(bool)));
  STATUS(wise_program_input_shape(PROGRAM, INDEX, OPTIONAL(wise_shape), OPTIONAL(size_t)));
  STATUS(wise_program_input_location(PROGRAM, INDEX, LOCATION));
  STATUS(wise_program_input_similar_name(PROGRAM, INDEX, BUFFER));
  VOID(wise_program_free(give_up(&programs)));

  VALUE(wise_witness_input_count(WITNESS));
  STATUS(wise_witness_input_name(WITNESS, INDEX, BUFFER));
  STATUS(wise_witness_input_i64(WITNESS, NAME, OUT(int64_t)));
  STATUS(wise_witness_input_u64(WITNESS, NAME, OUT(uint64_t)));
  STATUS(wise_witness_input_decimal(WITNESS, NAME, BUFFER));
  STATUS(wise_witness_element_count(WITNESS, NAME, OUT(size_t)));
  STATUS(wise_witness_element_i64(WITNESS, NAME, INDEX, OUT(int64_t)));
  STATUS(wise_witness_element_u64(WITNESS, NAME, INDEX, OUT(uint64_t)));
  STATUS(wise_witness_element_decimal(WITNESS, NAME, INDEX, BUFFER));
  VALUE(wise_witness_draw_count(WITNESS));
  STATUS(wise_witness_draw_i64(WITNESS, INDEX, OUT(int64_t)));
  STATUS(wise_witness_draw_u64(WITNESS, INDEX, OUT(uint64_t)));
  STATUS(wise_witness_draw_decimal(WITNESS, INDEX, BUFFER));
  STATUS(wise_witness_copy(WITNESS, NEW(witnesses)));
  VOID(wise_witness_free(give_up(&witnesses)));

  VALUE(wise_bug_kind(BUG));
  STATUS(wise_bug_location(BUG, LOCATION));
  VALUE(wise_bug_witness(BUG));
  STATUS(wise_bug_input_i64(BUG, NAME, OUT(int64_t)));
  VALUE(wise_bug_call_count(BUG));
  STATUS(wise_bug_call_name(BUG, INDEX, BUFFER));
  STATUS(wise_bug_call_location(BUG, INDEX, LOCATION));
  STATUS(wise_bug_path(BUG, BUFFER));
  VALUE(wise_bug_store_count(BUG));
  STATUS(wise_bug_store_name(BUG, INDEX, BUFFER));
  STATUS(wise_bug_store_value(BUG, INDEX, BUFFER));

  VALUE(wise_undecided_reason(UNDECIDED));
  VALUE(wise_undecided_kind(UNDECIDED));
  STATUS(wise_undecided_location(UNDECIDED, LOCATION));
  VALUE(wise_undecided_call_count(UNDECIDED));
  STATUS(wise_undecided_call_name(UNDECIDED, INDEX, BUFFER));
  STATUS(wise_undecided_call_location(UNDECIDED, INDEX, LOCATION));
  STATUS(wise_undecided_path(UNDECIDED, BUFFER));

  STATUS(wise_search_new(PROGRAM, NEW(searches)));
  VALUE(wise_search_bug(SEARCH));
  VALUE(wise_search_undecided(SEARCH));
  VALUE(wise_search_test(SEARCH));
  STATUS(wise_search_interrupt(SEARCH));
  VALUE(wise_search_verdict(SEARCH));
  VALUE(wise_search_is_exhaustive(SEARCH));
  STATUS(wise_search_option(SEARCH, OPTION, OUT(uint64_t)));
  STATUS(wise_search_statistic(SEARCH, STATISTIC, OUT(uint64_t)));
  STATUS(wise_search_set_option(SEARCH, WISE_OPTION_PROOF, 1));
  VALUE(wise_search_invariant_count(SEARCH));
  STATUS(wise_search_invariant_location(SEARCH, INDEX, LOCATION));
  STATUS(wise_search_invariant_file(SEARCH, INDEX, BUFFER));
  STATUS(wise_search_invariant_text(SEARCH, INDEX, BUFFER));
  STATUS(wise_search_proof(SEARCH, BUFFER));
  VOID(wise_search_free(give_up(&searches)));

  STATUS(wise_search_coverage(SEARCH, NEW(coverages)));
  VALUE(wise_coverage_statement_count(COVERAGE));
  STATUS(wise_coverage_statement_location(COVERAGE, INDEX, LOCATION));
  STATUS(wise_coverage_statement_is_assertion(COVERAGE, INDEX, OUT(bool)));
  STATUS(wise_coverage_statement_reach(COVERAGE, INDEX, OUT(wise_reach)));
  STATUS(wise_coverage_statement_sides(COVERAGE, INDEX, OPTIONAL(wise_reach),
                                       OPTIONAL(wise_reach)));
  VOID(wise_coverage_free(give_up(&coverages)));

  VALUE(wise_query_try_built_in(QUERY));
  VALUE(wise_query_is_decisive(QUERY));
  VALUE(wise_query_is_exact(QUERY));
  VALUE(wise_query_use_bit_vectors(QUERY));
  STATUS(wise_query_logic(QUERY, BUFFER));
  STATUS(wise_query_smtlib(QUERY, BUFFER));
  VALUE(wise_query_constraint_count(QUERY));
  VALUE(wise_query_shared_count(QUERY));
  STATUS(wise_query_constraint_smtlib(QUERY, INDEX, BUFFER));
  VALUE(wise_query_constraint(QUERY, INDEX));
  VALUE(wise_query_variable_count(QUERY));
  VALUE(wise_query_variable(QUERY, INDEX));
  STATUS(wise_query_terms(QUERY, OPTIONAL(wise_term), OPTIONAL(wise_term)));
  VALUE(wise_query_term_kind(QUERY, TERM));
  VALUE(wise_query_term_width(QUERY, TERM));
  VALUE(wise_query_term_child(QUERY, TERM, INDEX));
  STATUS(wise_query_constant_i64(QUERY, TERM, OUT(int64_t)));
  STATUS(wise_query_constant_u64(QUERY, TERM, OUT(uint64_t)));
  STATUS(wise_query_constant_decimal(QUERY, TERM, BUFFER));
  STATUS(wise_query_set_i64(QUERY, TERM, NUMBER));
  STATUS(wise_query_set_u64(QUERY, TERM, any_value()));
  STATUS(wise_query_set_decimal(QUERY, TERM, required("-77x"), 1 + below(4)));
  STATUS(wise_query_set_model(QUERY, TEXT));
  VALUE(wise_query_model_is_valid(QUERY));

  STATUS(wise_witness_from_bytes(PROGRAM, BYTES, NEW(witnesses), NEW_ERROR));
  STATUS(wise_witness_from_values(PROGRAM, any_values(), 1 + below(3), NEW(witnesses), NEW_ERROR));
  STATUS(wise_witness_to_bytes(WITNESS, PROGRAM, BUFFER));
  STATUS(wise_search_add_seed(SEARCH, WITNESS));
  STATUS(wise_search_add_seed_bytes(SEARCH, BYTES));
  STATUS(wise_run_new(PROGRAM, WITNESS, NEW(runs), NEW_ERROR));
  STATUS(wise_run_advance(RUN, below(50), OPTIONAL(wise_outcome), OPTIONAL(wise_kind)));
  STATUS(wise_run_location(RUN, LOCATION));
  VOID(wise_run_free(give_up(&runs)));
  STATUS(wise_repairer_new(PROGRAM, NEW(repairers), NEW_ERROR));
  STATUS(wise_repairer_set_budget(REPAIRER, any_value()));
  STATUS(wise_repair(REPAIRER, any_buffer(), INDEX, capacity, OPTIONAL(size_t)));
  VOID(wise_repairer_free(give_up(&repairers)));

  STATUS(wise_search_add_shard(SEARCH, (uint32_t)below(3), (uint32_t)below(3)));
  STATUS(wise_search_split(SEARCH, NEW(searches)));
  STATUS(join_to(SEARCH));
  STATUS(wise_assistant_new(PROGRAM, NEW(assistants), NEW_ERROR));
  STATUS(wise_assistant_open(MODEL_PATH, NEW(assistants), NULL, 0));
  STATUS(wise_assistant_suggest(ASSISTANT, any_buffer(), INDEX, capacity, OPTIONAL(size_t)));
  STATUS(wise_assistant_mutate(ASSISTANT, any_buffer(), INDEX, capacity, OPTIONAL(size_t)));
  STATUS(wise_assistant_repair(ASSISTANT, any_buffer(), INDEX, capacity, OPTIONAL(size_t)));
  VOID(wise_assistant_free(give_up(&assistants)));
  return number;
}

static void random_call(void) {
  call this_call, *outer = current;
  begin(&this_call);
  text = PICK(TEXTS);
  make_call(below(20) == 0 ? below(5) : below(call_count));
  current = outer;
}

/* A solver that makes calls of its own, and then says anything at all. */
static wise_answer meddle(void *user_data, wise_query *query) {
  wise_query *outer = open_query;
  CHECK(user_data == NULL);
  open_query = query;
  for (uint32_t count = outer ? 0 : below(200); count > 0; count--) random_call();
  open_query = outer;
  return (wise_answer)below(5) - 1;
}

/* Chance alone would seldom take a search far enough to split it. */
static void add_split_search(void) {
  wise_search *search = search_of("input u8 d[14]; i = 0\n"
                                  "while i < 14 do if d[i] < 9 then skip fi; i = i + 1 od");
  wise_search *part = NULL;
  while (wise_search_split(search, &part) == WISE_PENDING) CHECK(wise_next(search) != WISE_FINISHED);
  searches.handles[0] = search;
  searches.handles[1] = part;
}

int main(int argc, char **argv) {
  unsigned long first = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
  unsigned long seeds = argc > 2 ? strtoul(argv[2], NULL, 10) : 100;
  call_count = make_call(SIZE_MAX);
  CHECK(call_count <= COUNT(calls));
  for (seed = first; seed < first + seeds; seed++) {
    random_state = seed;
    if (seed % 4 == 0) add_split_search();
    for (int i = 0; i < 10000; i++) random_call();
    for (size_t i = 0; i < COUNT(POOLS); i++) {
      for (size_t slot = 0; slot < POOL_SIZE; slot++) POOLS[i]->free(POOLS[i]->handles[slot]);
      memset(POOLS[i]->handles, 0, sizeof POOLS[i]->handles);
    }
  }
  for (size_t i = 0; i < call_count; i++)
    if (calls[i].successes == 0) fail(__FILE__, __LINE__, calls[i].code, "never succeeded");
  return 0;
}
