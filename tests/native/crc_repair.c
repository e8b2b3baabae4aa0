/* Compares the one-call repair with a decoder for the same CRC and length, on guarded buffers, and makes
 * every wrong call. */
#include "guarded.h"

#include <srgrand.h>
#include <stdio.h>
#include <string.h>

enum { MOST_BYTES = 48, MOST_BITS = 8 * MOST_BYTES };

static uint64_t code[SRGRAND_CODE_WORDS(MOST_BITS, 64)];
static srgrand_decoder decoder[SRGRAND_WORKSPACE_CELLS(MOST_BITS, 64, SRGRAND_COMPACT)];
static int statuses[SRGRAND_CAPPED + 1];

static uint64_t draw(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state ^ state >> 32;
}

static uint32_t below(size_t limit) {
    return (uint32_t)draw() % (uint32_t)limit;
}

static void flip(uint8_t *bytes, size_t position) {
    bytes[position / 8] ^= (uint8_t)(0x80 >> position % 8);
}

static int bit(const uint8_t *bytes, size_t position) {
    return bytes[position / 8] >> (7 - position % 8) & 1;
}

static srgrand_options draw_options(size_t bits) {
    srgrand_options options = {0};
    options.order = below(4);
    options.flags = below(16);
    options.max_queries = 1 + below(6000);
    options.false_accept_one_in = below(3) ? 0 : draw() >> below(64);
    options.max_weight = below(2) ? 0 : 1 + below(3);
    options.max_mask_size = below(4) ? 0 : 1 + below(100);
    options.mask_size = below(2) ? 0 : 1 + below(90);
    options.mask_threshold = below(4) ? 0 : below(60);
    options.protected_start = below(bits);
    options.protected_bits = below(2) ? 0 : below(20);
    return options;
}

/* Masks some positions and flips a few, mostly of those. The soft values are the weaker for the mask. */
static void damage(uint8_t *frame, uint8_t *mask, int8_t *soft, size_t bits, uint32_t format) {
    memset(mask, 0, (bits + 7) / 8);
    for (uint32_t left = below(2) ? below(16) : below(120), errors = below(4); left > 0; left--) {
        const size_t position = below(bits);
        mask[position / 8] |= (uint8_t)(0x80 >> position % 8);
        if (left <= errors) {
            flip(frame, below(6) ? position : below(bits));
        }
    }
    for (size_t position = 0; position < bits; position++) {
        const int magnitude = (int)(bit(mask, position) ? 9 + below(20) : 25 + below(103));
        const int value =
            bit(frame, position) != !!(format & SRGRAND_POSITIVE_IS_ONE) ? ~magnitude : magnitude;
        const size_t last_of_byte = (position | 7) < bits ? position | 7 : bits - 1;
        soft[format & SRGRAND_LOW_BIT_FIRST ? last_of_byte - position % 8 : position] =
            (int8_t)(uint8_t)(format & SRGRAND_UNSIGNED ? 127 - value : value);
    }
}

static void compare(void) {
    const uint32_t width = below(2) ? 8 * (1 + below(4)) : 1 + below(64), shift = 64 - width;
    srgrand_crc crc = {width, below(16), 0, 0, 0};
    crc.poly = draw() >> shift | 1;
    crc.init = draw() >> shift;
    crc.xorout = draw() >> shift;
    const size_t size = width / 8 + 2 + below(MOST_BYTES - 9), input = below(3);
    const size_t bits = 8 * size - (crc.flags & SRGRAND_CRC_ANY_LENGTH ? -width % 8
                                    : input == 2                       ? below(8)
                                                                       : 0);
    const srgrand_options options = draw_options(bits);

    /* A decoder's way to protect a field is to pin it to what came. */
    srgrand_options pinless = options;
    pinless.protected_start = pinless.protected_bits = 0;
    const int words = srgrand_code_from_crc(code, sizeof code / 8, bits, &crc);
    CHECK(words > 0 && srgrand_init_full(decoder, sizeof decoder, code, (size_t)words, &pinless) == 0);
    uint8_t message[MOST_BYTES], expected[MOST_BYTES], field[MOST_BYTES] = {0};
    for (size_t byte = 0; byte < size; byte++) {
        message[byte] = (uint8_t)draw();
    }
    for (size_t at = options.protected_start;
         at < bits && at < options.protected_start + options.protected_bits;) {
        flip(field, at++);
    }

    uint8_t *frame = guarded(size, 1), *mask = guarded(size, 1);
    int8_t *soft = guarded(bits, 1);
    srgrand_result wanted, *result = guarded(sizeof *result, 8);
    CHECK(srgrand_encode(decoder, message, (bits - width + 7) / 8, frame, size) == (int)size);
    damage(frame, mask, soft, bits, options.flags);
    memcpy(expected, frame, size);
    CHECK(srgrand_pin(decoder, field, frame, size) == 0);

    const int status = input == 0   ? srgrand_decode(decoder, expected, size, &wanted)
                       : input == 1 ? srgrand_decode_masked(decoder, expected, size, mask, &wanted)
                                    : srgrand_decode_soft8(decoder, soft, bits, expected, size, &wanted);
    CHECK(status == (input == 2
                         ? srgrand_repair_crc_soft8(&crc, soft, bits, frame, size, &options, result)
                         : srgrand_repair_crc(&crc, frame, size, input ? mask : NULL, &options, result)));
    wanted.steps = result->steps;
    CHECK(status >= 0 && memcmp(result, &wanted, sizeof wanted) == 0 && memcmp(frame, expected, size) == 0);
    statuses[status]++;
    release(frame);
    release(mask);
    release(soft);
    release(result);
}

/* Each frame is "123456789" and its check value. */
static void check_names(void) {
    const struct {
        srgrand_crc crc;
        const char *check;
    } named[] = {{SRGRAND_CRC_BLE, "\x56\x5A\xC2"}, {SRGRAND_CRC_IEEE802154, "\x89\x21"},
                 {SRGRAND_CRC_X25, "\x6E\x90"},     {SRGRAND_CRC_MODBUS, "\x37\x4B"},
                 {SRGRAND_CRC_CC1101, "\xAE\xE7"},  {SRGRAND_CRC_32, "\x26\x39\xF4\xCB"},
                 {SRGRAND_CRC_SX127X, "\x1A\x33"}};
    for (size_t i = 0; i < sizeof named / sizeof named[0]; i++) {
        uint8_t frame[13] = "123456789";
        const size_t bytes = named[i].crc.width / 8;
        memcpy(frame + 9, named[i].check, bytes);
        CHECK(srgrand_repair_crc(&named[i].crc, frame, 9 + bytes, NULL, NULL, NULL) == SRGRAND_CLEAN);
    }

    uint8_t reply[] = {0x5D, 0x4D, 0x20, 0x23, 0x7A, 0x55, 0xA6};
    CHECK(srgrand_repair_crc(&(srgrand_crc)SRGRAND_CRC_MODE_S, reply, 7, NULL, NULL, NULL) == SRGRAND_CLEAN);
}

static const srgrand_crc ble = SRGRAND_CRC_BLE;
static const int8_t values[8 * SRGRAND_MAX_CRC_FRAME_BYTES + 8] = {-1};

/* Both calls must give the error, and write neither the frame nor the result. */
static void refuse(int error, const srgrand_crc *crc, size_t size, const srgrand_options *options) {
    uint8_t frame[8] = {7};
    srgrand_result result = {.queries = 7};
    const size_t count = size > SIZE_MAX / 8 ? size : 8 * size;
    CHECK(srgrand_repair_crc(crc, frame, size, NULL, options, &result) == error);
    CHECK(srgrand_repair_crc_soft8(crc, values, count, frame, size, options, &result) == error);
    CHECK(frame[0] == 7 && result.queries == 7);
}

static void make_wrong_calls(void) {
    static const srgrand_options unserved[] = {{.order = SRGRAND_ORDER_GRADED},
                                               {.order = SRGRAND_ORDER_BURST},
                                               {.order = UINT32_MAX},
                                               {.flags = SRGRAND_CONFIDENCE},
                                               {.flags = 32},
                                               {.max_error_chance = 1},
                                               {.llr_scale = 1},
                                               {.tier = SRGRAND_SMALLEST},
                                               {.burst_cost = 1},
                                               {.flip_cost = 1},
                                               {.class_costs = {1, 2}},
                                               {.class_thresholds[7] = 1},
                                               {.max_weight = UINT32_MAX},
                                               {.mask_threshold = 32770},
                                               {.protected_start = 32769},
                                               {.protected_bits = UINT32_MAX},
                                               {.distance = UINT64_MAX},
                                               {.reserved[0] = 1},
                                               {.reserved[5] = 1}};
    static const srgrand_crc impossible[] = {
        {0, 0, 1, 0, 0},     {65, 0, 1, 0, 0},    {UINT32_MAX, 0, 1, 0, 0},
        {8, 16, 7, 0, 0},    {8, 0, 6, 0, 0},     {8, 0, 0x107, 0, 0},
        {8, 0, 7, 0x100, 0}, {8, 0, 7, 0, 0x100}, {8, 1u << 31, 7, 0, 0}};
    static const size_t sizes[] = {0, 3, SRGRAND_MAX_CRC_FRAME_BYTES + 1, SIZE_MAX / 8 + 9, SIZE_MAX};
    for (size_t i = 0; i < sizeof unserved / sizeof unserved[0]; i++) {
        refuse(SRGRAND_ERR_OPTIONS, &ble, 8, &unserved[i]);
    }
    for (size_t i = 0; i < sizeof impossible / sizeof impossible[0]; i++) {
        refuse(SRGRAND_ERR_CODE, &impossible[i], 8, NULL);
    }
    for (size_t i = 0; i < sizeof sizes / sizeof sizes[0]; i++) {
        refuse(SRGRAND_ERR_LENGTH, &ble, sizes[i], NULL);
    }

    uint8_t frame[8];
    void *odd = (void *)((uintptr_t)decoder + 4);
    refuse(SRGRAND_ERR_NULL, NULL, 8, NULL);
    refuse(SRGRAND_ERR_ALIGNMENT, odd, 8, NULL);
    refuse(SRGRAND_ERR_ALIGNMENT, &ble, 8, odd);
    CHECK(srgrand_repair_crc(&ble, frame, 8, NULL, NULL, odd) == SRGRAND_ERR_ALIGNMENT);
    CHECK(srgrand_repair_crc(&ble, NULL, 8, NULL, NULL, NULL) == SRGRAND_ERR_NULL);
    CHECK(srgrand_repair_crc_soft8(&ble, NULL, 64, frame, 8, NULL, NULL) == SRGRAND_ERR_NULL);
    CHECK(srgrand_repair_crc_soft8(&ble, values, 64, NULL, 8, NULL, NULL) == SRGRAND_ERR_NULL);
    CHECK(srgrand_repair_crc_soft8(&ble, values, 57, frame, 7, NULL, NULL) == SRGRAND_ERR_SPACE);

    /* A decoder does not ignore what only the one call can do. */
    CHECK(srgrand_configure(decoder, &(srgrand_options){.protected_bits = 8}) == SRGRAND_ERR_OPTIONS);
    CHECK(srgrand_configure(decoder, &(srgrand_options){.protected_start = 8}) == SRGRAND_ERR_OPTIONS);
}

int main(void) {
    for (int round = 0; round < 1000; round++) {
        compare();
    }
    for (int status = SRGRAND_CLEAN; status <= SRGRAND_SKIPPED; status++) {
        CHECK(statuses[status] >= 10);
    }
    check_names();
    make_wrong_calls();
    puts("all alike");
    return 0;
}
