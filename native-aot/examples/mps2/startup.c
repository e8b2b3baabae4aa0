/* Reset for the MPS2 boards that QEMU emulates. A real part comes with its vendor's version of this file. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

extern char data_load[], data_start[], data_size[], bss_start[], bss_size[], stack_top[];
extern void __libc_init_array(void);
extern int main(void);

void reset(void);

static void fault(void) {
    _Exit(70);
}

void uart_interrupt(void) __attribute__((weak, alias("fault")));

__attribute__((used, section(".vectors"))) static const uintptr_t vectors[] = {
    (uintptr_t)stack_top, (uintptr_t)reset, (uintptr_t)fault,
    (uintptr_t)fault, [16] = (uintptr_t)uart_interrupt};

void reset(void) {
#ifdef __ARM_FP
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20; /* CPACR: turn the floating-point unit on */
#endif
    memcpy(data_start, data_load, (size_t)data_size);
    memset(bss_start, 0, (size_t)bss_size);
    __libc_init_array();
    exit(main());
}
