/* Counts instructions and stack on QEMU's MPS2 boards. Run with -icount shift=6, which ties the timer to the
 * count. */
#ifndef METER_H
#define METER_H

#include <stdint.h>

#define TIMER ((volatile uint32_t *)0x40000000)
#define STACK_PAINT 0xC5C5C5C5u

enum { TIMER_CONTROL, TIMER_VALUE, TIMER_RELOAD };
enum { NANOSECONDS_PER_TICK = 40, NANOSECONDS_PER_INSTRUCTION = 64, PAINTED_WORDS = 2048 };

static inline void start_counting(void) {
    TIMER[TIMER_RELOAD] = UINT32_MAX;
    TIMER[TIMER_CONTROL] = 1;
}

static inline uint32_t instructions_counted(void) {
    uint64_t ticks = UINT32_MAX - TIMER[TIMER_VALUE];
    return (uint32_t)(ticks * NANOSECONDS_PER_TICK / NANOSECONDS_PER_INSTRUCTION);
}

/* Whether a loop of 20,000 instructions is counted as that, give or take the few around it. */
static inline int counter_is_true(void) {
    uint32_t turns = 10000;
    start_counting();
    __asm__ volatile("1: subs %0, #1\n bne 1b" : "+l"(turns) : : "cc");
    uint32_t counted = instructions_counted();
    return counted >= 20000 && counted < 20010;
}

__attribute__((always_inline)) static inline volatile uint32_t *stack_pointer(void) {
    volatile uint32_t *pointer;
    __asm__ volatile("mov %0, sp" : "=r"(pointer));
    return pointer;
}

__attribute__((always_inline)) static inline void paint_stack(void) {
    for (int word = 1; word <= PAINTED_WORDS; word++) {
        stack_pointer()[-word] = STACK_PAINT;
    }
}

/* The deepest that the calls since paint_stack went below the caller's frame, in bytes. */
__attribute__((always_inline)) static inline int stack_used(void) {
    int word = PAINTED_WORDS;
    while (word > 0 && stack_pointer()[-word] == STACK_PAINT) {
        word--;
    }
    return 4 * word;
}

#endif
