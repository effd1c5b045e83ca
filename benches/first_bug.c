/* Times WiSE from the text of a program to its first bug, beside one check of that bug's path by Z3.
 * usage: first_bug < examples/gcd_buggy.imp */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <z3.h>

#include "wise.h"

enum { RUNS = 201 };

static const char PATH[] = "a > 0 and b > 0 and a < b";
static const char PATH_FOR_Z3[] = "(declare-const a Int) (declare-const b Int)"
                                  "(assert (and (> a 0) (> b 0) (< a b)))";

static char text[1 << 16];
static size_t length;

static double microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *times) {
  qsort(times, RUNS, sizeof *times, ascending);
  return times[RUNS / 2];
}

static double first_bug(void) {
  char path[sizeof PATH + 1];
  double start = microseconds();
  wise_program *program;
  wise_search *search;
  wise_status status = wise_program_parse(text, length, &program, NULL);
  if (status != WISE_OK || wise_search_new(program, &search) != WISE_OK) exit(1);
  do status = wise_next(search);
  while (status == WISE_PENDING);
  if (status != WISE_BUG_FOUND) exit(1);
  if (wise_bug_path(wise_search_bug(search), path, sizeof path, NULL) != WISE_OK) exit(1);
  if (strcmp(path, PATH) != 0) exit(1);
  wise_search_free(search);
  wise_program_free(program);
  return microseconds() - start;
}

/* Only the check is timed: the context, the solver and the formula are made beforehand. */
static double one_check(Z3_context z3, Z3_solver (*make)(Z3_context)) {
  Z3_solver solver = make(z3);
  Z3_solver_inc_ref(z3, solver);
  Z3_solver_from_string(z3, solver, PATH_FOR_Z3);
  double start = microseconds();
  if (Z3_solver_check(z3, solver) != Z3_L_TRUE) exit(1);
  double time = microseconds() - start;
  Z3_solver_dec_ref(z3, solver);
  return time;
}

int main(void) {
  length = fread(text, 1, sizeof text, stdin);
  double ours[RUNS], general[RUNS], simple[RUNS];
  Z3_config config = Z3_mk_config();
  Z3_context z3 = Z3_mk_context(config);
  for (int run = 0; run < RUNS; run++) ours[run] = first_bug();
  for (int run = 0; run < RUNS; run++) general[run] = one_check(z3, Z3_mk_solver);
  for (int run = 0; run < RUNS; run++) simple[run] = one_check(z3, Z3_mk_simple_solver);
  printf("WiSE, from text to the first bug: %.1f us\n", median(ours));
  printf("Z3, one check: %.1f us; its simple solver: %.1f us\n", median(general), median(simple));
  Z3_del_context(z3);
  Z3_del_config(config);
  return 0;
}
