/* A code that stays in flash, and a deadline. First: srgrand code export --code rm:128,99 > rm_128_99.h */
#include "rm_128_99.h"

#include <srgrand.h>
#include <stdio.h>

static srgrand_decoder decoder[SRGRAND_WORKSPACE_CELLS(128, 29, SRGRAND_COMPACT)];

static int start(void) {
    const srgrand_options options = {.false_accept_one_in = 1000, .max_steps = 50000};
    return srgrand_init(decoder, sizeof decoder, rm_128_99_table, RM_128_99_TABLE_WORDS, &options);
}

int main(void) {
    /* The codeword of all zeros, with three errors. */
    uint8_t frame[RM_128_99_FRAME_BYTES] = {0x40, 0, 0, 0x08, 0, 0, 0, 0, 0, 0x01};
    srgrand_result result = {0};
    int status = start();
    if (status == 0) {
        status = srgrand_decode(decoder, frame, sizeof frame, &result);
    }

    printf("%s: %d flips\n", srgrand_describe(status), result.flips);
    return SRGRAND_DELIVERED(status) ? 0 : 1;
}
