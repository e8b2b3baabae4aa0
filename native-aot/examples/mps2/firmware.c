/* A decoder on a UART, for `srgrand decode --port`. It runs on QEMU's Cortex-M4; docs/c-library.md has the
 * commands. */
#include <srgrand.h>

struct uart {
    uint32_t data, state, control, interrupts, divider;
};

#define UART ((volatile struct uart *)0x40004000)
#define NVIC_ENABLE (*(volatile uint32_t *)0xE000E100)

enum { TRANSMIT_FULL = 1, RECEIVE_FULL = 2 };
enum { TRANSMIT_ON = 1, RECEIVE_ON = 2, RECEIVE_INTERRUPT_ON = 8, RECEIVE_INTERRUPT = 2 };
enum { CLOCK = 25000000, BAUD = 115200, WINDOW = 2048 };

static srgrand_link link[128 * 1024 / sizeof(srgrand_link)];

/* The host never has more than the window in flight, so the ring cannot overflow. */
static uint8_t ring[WINDOW];
static volatile uint32_t received;

void uart_interrupt(void);

void uart_interrupt(void) {
    UART->interrupts = RECEIVE_INTERRUPT;
    while (UART->state & RECEIVE_FULL) {
        ring[received % WINDOW] = (uint8_t)UART->data;
        received = received + 1;
    }
}

static void send(const uint8_t *bytes, int count) {
    for (int index = 0; index < count; index++) {
        while (UART->state & TRANSMIT_FULL) {
        }
        UART->data = bytes[index];
    }
}

/* With interrupts masked, none can slip in between the test and the sleep; a pending one still ends it. */
static void wait_for_more_than(uint32_t count) {
    while (received == count) {
        __asm__ volatile("cpsid i" ::: "memory");
        if (received == count) {
            __asm__ volatile("wfi");
        }
        __asm__ volatile("cpsie i" ::: "memory");
    }
}

int main(void) {
    const srgrand_link_config config = {
        .query_limit = 1 << 24, .window = WINDOW, .name = "Cortex-M4 example"};
    if (srgrand_link_init(link, sizeof link, &config) != 0) {
        return 1;
    }

    UART->divider = CLOCK / BAUD;
    UART->control = TRANSMIT_ON | RECEIVE_ON | RECEIVE_INTERRUPT_ON;
    NVIC_ENABLE = 1;
    for (uint32_t taken = 0;;) {
        wait_for_more_than(taken);
        const uint32_t waiting = received - taken, before_wrap = WINDOW - taken % WINDOW;
        taken += (uint32_t)srgrand_link_receive(link, ring + taken % WINDOW,
                                                waiting < before_wrap ? waiting : before_wrap);

        const uint8_t *reply;
        const int size = srgrand_link_reply(link, &reply);
        send(reply, size);
    }
}
