/* Starts a program on QEMU's mps2-an386, and reports its use of heap and stack when it ends.
 * Arguments, files and the exit code go through semihosting. */
#include <malloc.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

enum { PAINTED_WORDS = 64 * 1024 };
static const uint32_t PAINT = 0xC5C5C5C5;

void _start(void);

static void fault(void) { _exit(99); }

/* The first stack pointer, then the handlers of reset, NMI and hard faults. */
__attribute__((section(".vectors"))) void (*const vectors[])(void) = {
    (void (*)(void))0x20400000, _start, fault, fault};

static volatile uint32_t *stack_top;

__attribute__((constructor)) static void paint_the_stack(void) {
  __asm__ volatile("mov %0, sp" : "=r"(stack_top));
  for (int depth = 1; depth <= PAINTED_WORDS; depth++) stack_top[-depth] = PAINT;
}

/* This malloc never gives memory back, so its arena is the peak, with overhead and fragmentation. */
__attribute__((destructor)) static void report(void) {
  int depth = PAINTED_WORDS;
  while (stack_top[-depth] == PAINT) depth--;
  fprintf(stderr, "heap %d\nstack %d\n", (int)mallinfo().arena, depth * (int)sizeof *stack_top);
}
