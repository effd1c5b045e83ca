/* One program on several threads, searches that change threads, and interruption. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <signal.h>

#include "check.h"

enum { THREADS = 4, BUGS = 40 };

static const char MANY_BUGS[] = "assume 0 <= n and n < 40; i = 0\n"
                                "while i < n do x = x + i; i = i + 1 od\n"
                                "assert x != 1000";
/* No proof ends its search either: the generator comes to each of its 2^64 states. */
static const char ENDLESS[] =
    "x = 3; while true do x = u64(6364136223846793005 * x + 1); assert x != 0 od";

typedef struct {
  const wise_program *program;
  wise_search *search;
  int bugs;
  int64_t inputs[BUGS];
} worker;

static void *find_half(void *argument) {
  worker *self = argument;
  if (self->search == NULL) OK(wise_search_new(self->program, &self->search));
  for (int i = 0; i < BUGS / 2; i++) {
    EXPECT(WISE_BUG_FOUND, pull(self->search));
    OK(wise_bug_input_i64(wise_search_bug(self->search), "x", &self->inputs[self->bugs++]));
  }
  return NULL;
}

static void threads_share_a_program_and_see_the_same_stream(void) {
  wise_program *program = parse(MANY_BUGS);
  worker workers[THREADS];
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++) workers[i] = (worker){program, NULL, 0, {0}};
  for (int half = 0; half < 2; half++) {
    for (int i = 0; i < THREADS; i++)
      CHECK(pthread_create(&threads[i], NULL, find_half, &workers[i]) == 0);
    if (half == 1) wise_program_free(program);
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
  }
  for (int i = 0; i < THREADS; i++) {
    EXPECT(WISE_FINISHED, pull(workers[i].search));
    CHECK(memcmp(workers[i].inputs, workers[0].inputs, sizeof workers[0].inputs) == 0);
    wise_search_free(workers[i].search);
  }
}

static void *run_until_interrupted(void *search) {
  wise_status status;
  while ((status = wise_next(search)) == WISE_PENDING) continue;
  EXPECT(WISE_ERROR_INTERRUPTED, status);
  return NULL;
}

static void another_thread_interrupts(void) {
  wise_search *search = search_of(ENDLESS);
  pthread_t thread;
  CHECK(pthread_create(&thread, NULL, run_until_interrupted, search) == 0);
  OK(wise_search_interrupt(search));
  CHECK(pthread_join(thread, NULL) == 0);
  EXPECT(WISE_PENDING, wise_next(search));
  wise_search_free(search);
}

static wise_search *volatile signalled_search;

static void on_signal(int number) {
  (void)number;
  wise_search_interrupt(signalled_search);
}

static void a_signal_handler_interrupts(void) {
  pthread_t thread;
  signalled_search = search_of(ENDLESS);
  CHECK(signal(SIGUSR1, on_signal) != SIG_ERR);
  CHECK(pthread_create(&thread, NULL, run_until_interrupted, signalled_search) == 0);
  CHECK(pthread_kill(thread, SIGUSR1) == 0);
  CHECK(pthread_join(thread, NULL) == 0);
  wise_search_free(signalled_search);
}

int main(void) {
  threads_share_a_program_and_see_the_same_stream();
  another_thread_interrupts();
  a_signal_handler_interrupts();
  return 0;
}
