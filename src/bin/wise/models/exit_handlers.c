/* Handlers for the end of the program. They are accepted, and never run. */
#include "model.h"

MODEL int atexit(void handler(void)) {
  (void)handler;
  return 0;
}

MODEL int at_quick_exit(void handler(void)) {
  (void)handler;
  return 0;
}

MODEL int __cxa_atexit(void destructor(void *), void *object, void *library) {
  (void)destructor, (void)object, (void)library;
  return 0;
}

MODEL int __cxa_thread_atexit(void destructor(void *), void *object, void *library) {
  (void)destructor, (void)object, (void)library;
  return 0;
}

/* C++ passes its address as the library above. */
MODEL void *__dso_handle = NULL;
