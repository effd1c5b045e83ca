/* The built-in solver first, and Z3 for what that leaves open. Link with -lz3. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <z3.h>

#include "wise.h"

/* Z3 gets 5 s for the check alone. A limit that stays would also cancel a slow push. */
#define LIMITED(check) "(set-option :timeout 5000)" check "(set-option :timeout 4294967295)"

/* Z3's tactic for bit-vectors is far stronger than its incremental core. */
static const char *check_command(wise_query *query) {
  char logic[16] = "";
  wise_query_logic(query, logic, sizeof logic, NULL);
  return strcmp(logic, "QF_BV") == 0 ? LIMITED("(check-sat-using qfbv)") : LIMITED("(check-sat)");
}

static wise_answer ask_z3(Z3_context z3, wise_query *query) {
  size_t length = 0;
  wise_query_smtlib(query, NULL, 0, &length);
  char *text = malloc(length + 1);
  wise_answer answer = WISE_UNKNOWN;
  Z3_eval_smtlib2_string(z3, "(push 1)");
  /* Z3 prints nothing for the query's commands, unless one of them fails. */
  if (wise_query_smtlib(query, text, length + 1, NULL) == WISE_OK &&
      !*Z3_eval_smtlib2_string(z3, text)) {
    const char *result = Z3_eval_smtlib2_string(z3, check_command(query));
    if (strcmp(result, "unsat\n") == 0) answer = WISE_UNSAT;
    if (strcmp(result, "sat\n") == 0) {
      const char *model = Z3_eval_smtlib2_string(z3, "(get-model)");
      wise_query_set_model(query, model, strlen(model));
      answer = WISE_SAT;
    }
  }
  Z3_eval_smtlib2_string(z3, "(pop 1)");
  free(text);
  return answer;
}

static wise_answer solve(void *z3, wise_query *query) {
  wise_answer answer = wise_query_try_built_in(query);
  return answer != WISE_UNKNOWN ? answer : ask_z3(z3, query);
}

/* Prints the verdict on the program whose text is the argument. */
int main(int argc, char **argv) {
  wise_program *program = NULL;
  wise_search *search = NULL;
  if (argc != 2 || wise_program_parse(argv[1], strlen(argv[1]), &program, NULL) != WISE_OK) {
    fputs("expected the text of a valid program as the only argument\n", stderr);
    return 2;
  }
  /* Z3 4.8 may block under a time limit in its default tactic. */
  Z3_global_param_set("combined_solver.ignore_solver1", "true");
  Z3_context z3 = Z3_mk_context(NULL);
  Z3_set_error_handler(z3, NULL);

  wise_status status = wise_search_new(program, &search);
  if (status == WISE_OK) status = wise_search_set_solver(search, solve, z3);
  while (status >= 0 && status != WISE_FINISHED && status != WISE_BUG_FOUND)
    status = wise_next(search);
  uint64_t queries = 0;
  wise_search_statistic(search, WISE_STATISTIC_QUERIES, &queries);
  printf("verdict: %s\n", wise_verdict_name(wise_search_verdict(search)));
  printf("queries: %llu\n", (unsigned long long)queries);

  wise_search_free(search);
  wise_program_free(program);
  Z3_del_context(z3);
  return status < 0;
}
