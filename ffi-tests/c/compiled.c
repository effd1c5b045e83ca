/* Programs that came from LLVM IR. */
#include "check.h"
#include "module.h"

static const char *const STALE = "writes 2 bytes at offset 0 of a block on the heap, after it was freed";

static void check_bug(const wise_program *program, const wise_bug *bug) {
  CHECK(strcmp(wise_kind_name(wise_bug_kind(bug)), "use-after-free") == 0);
  EXPECT_TEXT("stale.ll", wise_bug_file, bug);
  EXPECT_LOCATION(11, 3, 0, wise_bug_location, bug);
  EXPECT_TEXT(STALE, wise_bug_description, bug);
  CHECK(wise_bug_depends_on_uninitialised(bug));
  CHECK(wise_bug_call_count(bug) == 1);
  EXPECT_TEXT("stale.ll", wise_bug_call_file, bug, 0);
  CHECK(wise_bug_note_count(bug) == 2);
  EXPECT_TEXT("freed here", wise_bug_note_text, bug, 1);
  EXPECT_TEXT("stale.ll", wise_bug_note_file, bug, 1);
  EXPECT_LOCATION(5, 3, 0, wise_bug_note_location, bug, 1);
  EXPECT_TEXT("x", wise_bug_draw_name, bug, 0);
  EXPECT(WISE_ERROR_INDEX, wise_bug_draw_name(bug, 1, NULL, 0, NULL));

  wise_run *run = NULL;
  wise_kind kind = WISE_KIND_NONE;
  OK(wise_run_new(program, wise_bug_witness(bug), &run, NULL));
  OK(wise_run_advance(run, 1000, NULL, &kind));
  CHECK(kind == WISE_KIND_USE_AFTER_FREE);
  EXPECT_TEXT("stale.ll", wise_run_file, run);
  EXPECT_TEXT(STALE, wise_run_description, run);
  wise_run_free(run);
}

static void check_undecided(const wise_undecided *open) {
  CHECK(strcmp(wise_reason_name(wise_undecided_reason(open)), "unsupported") == 0);
  EXPECT_TEXT("`absent`", wise_undecided_unsupported, open);
  EXPECT_TEXT("stale.ll", wise_undecided_file, open);
  EXPECT_TEXT("stale.ll", wise_undecided_call_file, open, 0);
}

static void a_model_gives_files_and_descriptions(void) {
  wise_program *program = parse(MODULE);
  wise_search *search = NULL;
  CHECK(wise_program_is_compiled(program));
  OK(wise_search_new(program, &search));
  OK(wise_search_set_option(search, WISE_OPTION_COVERAGE, 1));
  int bugs = 0, undecided = 0;
  for (wise_status status; (status = pull(search)) != WISE_FINISHED;) {
    CHECK(status == WISE_BUG_FOUND || status == WISE_UNDECIDED);
    if (status == WISE_BUG_FOUND) bugs++, check_bug(program, wise_search_bug(search));
    if (status == WISE_UNDECIDED) undecided++, check_undecided(wise_search_undecided(search));
  }
  CHECK(bugs == 1 && undecided == 1);

  wise_coverage *coverage = NULL;
  OK(wise_search_coverage(search, &coverage));
  EXPECT_TEXT("stale.ll", wise_coverage_statement_file, coverage, 0);
  wise_coverage_free(coverage);
  wise_search_free(search);
  wise_program_free(program);
}

static void a_mistake_names_its_module(void) {
  const char *text = "; wise-model 1\n; wise-module a.ll\n\nnonsense\n; wise-end\n";
  wise_program *program = NULL;
  wise_error *error = NULL;
  EXPECT(WISE_ERROR_PARSE, wise_program_parse(text, strlen(text), &program, &error));
  EXPECT_TEXT("a.ll", wise_error_file, error);
  EXPECT_LOCATION(2, 1, 8, wise_error_location, error);
  wise_error_free(error);
}

static void imp_has_no_files(void) {
  wise_search *search = search_of("fail");
  EXPECT(WISE_BUG_FOUND, pull(search));
  EXPECT_TEXT("", wise_bug_file, wise_search_bug(search));
  EXPECT_TEXT("", wise_bug_description, wise_search_bug(search));
  wise_search_free(search);
}

int main(void) {
  a_model_gives_files_and_descriptions();
  a_mistake_names_its_module();
  imp_has_no_files();
  return 0;
}
