/* Z3 as the solver, without text: each term is translated once, and the constraints that a query
 * shares with the one before stay asserted. Link with -lz3. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <z3.h>

#include "wise.h"

/* One for each search. Z3's default error handler ends the process, so no error goes unseen. */
typedef struct {
  Z3_context z3;
  Z3_solver solver;    /* has one scope for each constraint */
  Z3_ast_vector terms; /* the translation of each term from `first` on */
  wise_term first;
} bridge;

static Z3_ast translated(const bridge *self, wise_term term) {
  return Z3_ast_vector_get(self->z3, self->terms, (unsigned)(term - self->first));
}

static Z3_sort sort_of(Z3_context z3, unsigned width) {
  return width ? Z3_mk_bv_sort(z3, width) : Z3_mk_int_sort(z3);
}

static Z3_ast constant(Z3_context z3, wise_query *query, wise_term term) {
  size_t length = 0;
  wise_query_constant_decimal(query, term, NULL, 0, &length);
  char *digits = malloc(length + 1);
  Z3_ast result = NULL;
  if (wise_query_constant_decimal(query, term, digits, length + 1, NULL) == WISE_OK)
    result = Z3_mk_numeral(z3, digits, sort_of(z3, wise_query_term_width(query, term)));
  free(digits);
  return result;
}

static Z3_ast uninterpreted(Z3_context z3, const Z3_ast x[3]) {
  Z3_sort integer = Z3_get_sort(z3, x[0]), domain[3] = {integer, integer, integer};
  return Z3_mk_app(z3, Z3_mk_func_decl(z3, Z3_mk_string_symbol(z3, "f"), 3, domain, integer), 3, x);
}

/* The term's children are translated already. */
static Z3_ast translate(const bridge *self, wise_query *query, wise_term term) {
  Z3_context z3 = self->z3;
  Z3_ast x[3] = {NULL, NULL, NULL};
  wise_term child;
  for (size_t i = 0; (child = wise_query_term_child(query, term, i)); i++)
    x[i] = translated(self, child);
  unsigned width = wise_query_term_width(query, term);
  unsigned added = width - wise_query_term_width(query, wise_query_term_child(query, term, 0));

  switch (wise_query_term_kind(query, term)) {
    case WISE_TERM_VARIABLE: return Z3_mk_fresh_const(z3, "v", sort_of(z3, width));
    case WISE_TERM_CONSTANT: return constant(z3, query, term);
    case WISE_TERM_NOT: return Z3_mk_not(z3, x[0]);
    case WISE_TERM_AND: return Z3_mk_and(z3, 2, x);
    case WISE_TERM_EQUAL: return Z3_mk_eq(z3, x[0], x[1]);
    case WISE_TERM_IF_THEN_ELSE: return Z3_mk_ite(z3, x[0], x[1], x[2]);
    case WISE_TERM_AT_MOST: return Z3_mk_le(z3, x[0], x[1]);
    case WISE_TERM_ADD: return Z3_mk_add(z3, 2, x);
    case WISE_TERM_MULTIPLY: return Z3_mk_mul(z3, 2, x);
    case WISE_TERM_DIVIDE: return Z3_mk_div(z3, x[0], x[1]);
    case WISE_TERM_MODULO: return Z3_mk_mod(z3, x[0], x[1]);
    case WISE_TERM_UNINTERPRETED: return uninterpreted(z3, x);
    case WISE_TERM_BV_AT_MOST: return Z3_mk_bvsle(z3, x[0], x[1]);
    case WISE_TERM_BV_ADD: return Z3_mk_bvadd(z3, x[0], x[1]);
    case WISE_TERM_BV_MULTIPLY: return Z3_mk_bvmul(z3, x[0], x[1]);
    case WISE_TERM_BV_DIVIDE: return Z3_mk_bvsdiv(z3, x[0], x[1]);
    case WISE_TERM_BV_REMAINDER: return Z3_mk_bvsrem(z3, x[0], x[1]);
    case WISE_TERM_BV_AND: return Z3_mk_bvand(z3, x[0], x[1]);
    case WISE_TERM_BV_OR: return Z3_mk_bvor(z3, x[0], x[1]);
    case WISE_TERM_BV_XOR: return Z3_mk_bvxor(z3, x[0], x[1]);
    case WISE_TERM_BV_SHIFT_LEFT: return Z3_mk_bvshl(z3, x[0], x[1]);
    case WISE_TERM_BV_SHIFT_RIGHT: return Z3_mk_bvashr(z3, x[0], x[1]);
    case WISE_TERM_BV_ZERO_EXTEND: return Z3_mk_zero_ext(z3, added, x[0]);
    case WISE_TERM_BV_SIGN_EXTEND: return Z3_mk_sign_ext(z3, added, x[0]);
    case WISE_TERM_BV_TRUNCATE: return Z3_mk_extract(z3, width - 1, 0, x[0]);
    default: return NULL;
  }
}

static bool translate_new_terms(bridge *self, wise_query *query) {
  wise_term first, end;
  if (wise_query_terms(query, &first, &end) != WISE_OK) return false;
  if (first != self->first) Z3_ast_vector_resize(self->z3, self->terms, 0);
  self->first = first;
  for (wise_term term = first + Z3_ast_vector_size(self->z3, self->terms); term < end; term++) {
    Z3_ast result = translate(self, query, term);
    if (!result) return false;
    Z3_ast_vector_push(self->z3, self->terms, result);
  }
  return true;
}

static void copy_model(const bridge *self, wise_query *query) {
  Z3_context z3 = self->z3;
  Z3_model model = Z3_solver_get_model(z3, self->solver);
  Z3_model_inc_ref(z3, model);
  for (size_t i = 0; i < wise_query_variable_count(query); i++) {
    wise_term variable = wise_query_variable(query, i);
    Z3_ast value;
    if (!Z3_model_eval(z3, model, translated(self, variable), true, &value)) continue;
    const char *digits = Z3_get_numeral_string(z3, value);
    wise_query_set_decimal(query, variable, digits, strlen(digits));
  }
  Z3_model_dec_ref(z3, model);
}

static wise_answer solve(void *user_data, wise_query *query) {
  bridge *self = user_data;
  Z3_context z3 = self->z3;
  if (!translate_new_terms(self, query)) return WISE_UNKNOWN;

  unsigned shared = (unsigned)wise_query_shared_count(query);
  Z3_solver_pop(z3, self->solver, Z3_solver_get_num_scopes(z3, self->solver) - shared);
  for (size_t i = shared; i < wise_query_constraint_count(query); i++) {
    Z3_solver_push(z3, self->solver);
    Z3_solver_assert(z3, self->solver, translated(self, wise_query_constraint(query, i)));
  }

  Z3_lbool result = Z3_solver_check(z3, self->solver);
  if (result == Z3_L_TRUE) copy_model(self, query);
  return result == Z3_L_TRUE ? WISE_SAT : result == Z3_L_FALSE ? WISE_UNSAT : WISE_UNKNOWN;
}

/* Prints the verdict on the program whose text is the argument. */
int main(int argc, char **argv) {
  wise_program *program = NULL;
  wise_search *search = NULL;
  if (argc != 2 || wise_program_parse(argv[1], strlen(argv[1]), &program, NULL) != WISE_OK) {
    fputs("expected the text of a valid program as the only argument\n", stderr);
    return 2;
  }
  /* Milliseconds for one query. Z3 4.8 may block under that limit in its default tactic. */
  Z3_global_param_set("timeout", "5000");
  Z3_global_param_set("combined_solver.ignore_solver1", "true");
  Z3_context z3 = Z3_mk_context_rc(NULL);
  bridge self = {z3, Z3_mk_solver(z3), NULL, 0};
  Z3_solver_inc_ref(z3, self.solver);
  self.terms = Z3_mk_ast_vector(z3);
  Z3_ast_vector_inc_ref(z3, self.terms);

  wise_status status = wise_search_new(program, &search);
  if (status == WISE_OK) status = wise_search_set_solver(search, solve, &self);
  while (status >= 0 && status != WISE_FINISHED && status != WISE_BUG_FOUND)
    status = wise_next(search);
  uint64_t queries = 0;
  wise_search_statistic(search, WISE_STATISTIC_QUERIES, &queries);
  printf("verdict: %s\n", wise_verdict_name(wise_search_verdict(search)));
  printf("queries: %llu\n", (unsigned long long)queries);

  wise_search_free(search);
  wise_program_free(program);
  Z3_ast_vector_dec_ref(z3, self.terms);
  Z3_solver_dec_ref(z3, self.solver);
  Z3_del_context(z3);
  return status < 0;
}
