/* The table-driven syndrome of the two C baselines, fixed at 16 bytes and 32 checks so that it compiles well.
 */
#ifndef BYTE_TABLES_H
#define BYTE_TABLES_H

#include "../bench.h"

enum { FRAME_BYTES = 16, FRAME_BITS = 128 };

struct byte_tables {
    uint32_t columns[FRAME_BITS];
    uint32_t sums[FRAME_BYTES][256];
};

static inline void fill_byte_tables(struct byte_tables *tables, const struct code *code) {
    for (int position = 0; position < FRAME_BITS; position++) {
        tables->columns[position] = position < code->bits ? (uint32_t)code->columns[position] : 0;
    }
    for (int byte = 0; byte < FRAME_BYTES; byte++) {
        for (int value = 1; value < 256; value++) {
            uint32_t column = tables->columns[8 * byte + 7 - __builtin_ctz((unsigned)value)];
            tables->sums[byte][value] = tables->sums[byte][value & (value - 1)] ^ column;
        }
    }
}

static inline uint32_t table_syndrome(const struct byte_tables *tables, const uint8_t *frame) {
    uint32_t syndrome = 0;
    for (int byte = 0; byte < FRAME_BYTES; byte++) {
        syndrome ^= tables->sums[byte][frame[byte]];
    }
    return syndrome;
}

#endif
