/* Calls the library wrongly, by design and at random. Each such call must give its named error and write
 * nothing. */
#include "guarded.h"

#include <srgrand.h>
#include <stdio.h>
#include <string.h>

enum { BITS = 127, CHECKS = 21, BYTES = 16, WORDS = SRGRAND_CODE_WORDS(BITS, CHECKS), GENERATOR = 011554743 };
enum { SPACE = 8 * SRGRAND_WORKSPACE_CELLS(BITS, CHECKS, SRGRAND_SMALLEST) };

static struct everything {
    srgrand_decoder decoder[SPACE / 8], blank[SPACE / 8];
    uint64_t code[WORDS], spare[WORDS], steps;
    srgrand_options options;
    srgrand_result result;
    srgrand_info info;
    int16_t soft[BITS + 1];
    uint8_t frame[BYTES + 1], other[SRGRAND_KEY_BYTES];
} it, before;

#define REFUSES(error, call)                                                                                 \
    (memcpy(&before, &it, sizeof it), CHECK((call) == SRGRAND_ERR_##error),                                  \
     CHECK(memcmp(&before, &it, sizeof it) == 0))

#define ASKEW(pointer) ((void *)((uintptr_t)(pointer) + 1))

static void every_call_refuses(srgrand_decoder *bad, int error) {
    const int SRGRAND_ERR_GIVEN = error;
    REFUSES(GIVEN, srgrand_configure(bad, NULL));
    REFUSES(GIVEN, srgrand_get_info(bad, &it.info));
    REFUSES(GIVEN, srgrand_step_bound(bad, &it.steps));
    REFUSES(GIVEN, srgrand_encode(bad, it.other, 14, it.frame, BYTES));
    REFUSES(GIVEN, srgrand_extract_message(bad, it.frame, BYTES, it.other, 14));
    REFUSES(GIVEN, srgrand_decode(bad, it.frame, BYTES, &it.result));
    REFUSES(GIVEN, srgrand_decode_masked(bad, it.frame, BYTES, it.other, &it.result));
    REFUSES(GIVEN, srgrand_decode_soft16(bad, it.soft, BITS, it.frame, BYTES, &it.result));
    REFUSES(GIVEN, srgrand_decode_soft8(bad, (int8_t *)it.soft, BITS, it.frame, BYTES, &it.result));
    REFUSES(GIVEN, srgrand_decode_batch(bad, it.frame, BYTES, 1, NULL, &it.result));
    REFUSES(GIVEN, srgrand_decode_soft16_batch(bad, it.soft, BITS, 1, it.frame, BYTES, &it.result));
    REFUSES(GIVEN, srgrand_set_filter(bad, NULL, NULL));
    REFUSES(GIVEN, srgrand_require_field(bad, 0, 0, NULL, 0));
    REFUSES(GIVEN, srgrand_pin(bad, it.other, it.other, 1));
    REFUSES(GIVEN, srgrand_rekey(bad, it.code, it.other, 1));
}

static void bad_handles(void) {
    every_call_refuses(NULL, SRGRAND_ERR_NULL);
    every_call_refuses(ASKEW(it.decoder), SRGRAND_ERR_ALIGNMENT);
    every_call_refuses(it.blank, SRGRAND_ERR_UNINITIALISED);
    memcpy(it.blank, it.decoder, sizeof it.blank);
    every_call_refuses(it.blank, SRGRAND_ERR_UNINITIALISED);
}

static void bad_codes(void) {
    const srgrand_crc crc = {16, 0, 0x1021, 0, 0}, too_wide = {8, 0, 0x1021, 0, 0},
                      unknown = {16, 64, 0x1021, 0, 0};
    REFUSES(NULL, srgrand_code_from_crc(NULL, WORDS, 64, &crc));
    REFUSES(NULL, srgrand_code_from_crc(it.spare, WORDS, 64, NULL));
    REFUSES(ALIGNMENT, srgrand_code_from_crc(ASKEW(it.spare), WORDS, 64, &crc));
    REFUSES(SPACE, srgrand_code_from_crc(it.spare, 64, 64, &crc));
    REFUSES(CODE, srgrand_code_from_crc(it.spare, WORDS, 16, &crc));
    REFUSES(CODE, srgrand_code_from_crc(it.spare, WORDS, 64, &too_wide));
    REFUSES(CODE, srgrand_code_from_crc(it.spare, WORDS, 64, &unknown));
    REFUSES(CODE, srgrand_code_from_crc(it.spare, SIZE_MAX, SRGRAND_MAX_BITS + 1, &crc));
    REFUSES(CODE, srgrand_code_from_generator(it.spare, WORDS, BITS, 20, GENERATOR, 0));
    REFUSES(CODE, srgrand_code_from_generator(it.spare, WORDS, BITS, SIZE_MAX, GENERATOR, 1));
    REFUSES(CODE, srgrand_code_from_seed(it.spare, WORDS, BITS, BITS - SRGRAND_MAX_CHECKS - 1, 0));
    REFUSES(CODE, srgrand_code_from_seed(it.spare, WORDS, BITS, BITS + 1, 0));
    REFUSES(NULL, srgrand_code_from_columns(it.spare, WORDS, 8, 4, NULL, 1));
    REFUSES(CODE, srgrand_code_from_columns(it.spare, WORDS, 8, 4, it.code, 1));
    REFUSES(CODE, srgrand_code_from_columns(it.spare, WORDS, 8, 0, NULL, 3));
}

static void bad_starts(void) {
    const size_t least = (size_t)srgrand_workspace_size(BITS, CHECKS, SRGRAND_SMALLEST);
    REFUSES(NULL, srgrand_init(NULL, SPACE, it.code, WORDS, NULL));
    REFUSES(NULL, srgrand_init(it.decoder, SPACE, NULL, WORDS, NULL));
    REFUSES(ALIGNMENT, srgrand_init(ASKEW(it.decoder), SPACE, it.code, WORDS, NULL));
    REFUSES(ALIGNMENT, srgrand_init(it.decoder, SPACE, it.code, WORDS, ASKEW(&it.options)));
    REFUSES(SPACE, srgrand_init(it.decoder, least - 1, it.code, WORDS, NULL));
    REFUSES(CODE, srgrand_init(it.decoder, SPACE, it.code, BITS, NULL));
    REFUSES(CODE, srgrand_init(it.decoder, SPACE, it.spare, WORDS, NULL));
    REFUSES(OPTIONS, srgrand_workspace_size(BITS, CHECKS, SRGRAND_BEST_FIT));

    const struct {
        srgrand_options options;
        int error;
    } cases[] = {{{.order = 7}, SRGRAND_ERR_OPTIONS},
                 {{.flags = 32}, SRGRAND_ERR_OPTIONS},
                 {{.tier = 5}, SRGRAND_ERR_OPTIONS},
                 {{.mask_size = UINT32_MAX}, SRGRAND_ERR_OPTIONS},
                 {{.distance = (uint64_t)SRGRAND_ERR_CODE}, SRGRAND_ERR_OPTIONS},
                 {{.reserved[5] = 1}, SRGRAND_ERR_OPTIONS},
                 {{.order = SRGRAND_ORDER_ORBGRAND}, SRGRAND_ERR_NEEDS_FULL},
                 {{.max_error_chance = 1}, SRGRAND_ERR_NEEDS_FULL}};
    for (size_t index = 0; index < sizeof cases / sizeof cases[0]; index++) {
        const int SRGRAND_ERR_GIVEN = cases[index].error;
        REFUSES(GIVEN, srgrand_init(it.decoder, SPACE, it.code, WORDS, &cases[index].options));
        REFUSES(GIVEN, srgrand_configure(it.decoder, &cases[index].options));
    }
    REFUSES(OPTIONS,
            srgrand_init_full(it.decoder, SPACE, it.code, WORDS, &(srgrand_options){.class_costs = {3, 1}}));
    REFUSES(SPACE, srgrand_init_full(it.decoder, SPACE, it.code, WORDS,
                                     &(srgrand_options){.flags = SRGRAND_CONFIDENCE}));
    REFUSES(SPACE, srgrand_init(it.decoder, SPACE, it.code, WORDS, &(srgrand_options){.tier = SRGRAND_FAST}));
}

static void bad_frames(void) {
    REFUSES(NULL, srgrand_decode(it.decoder, NULL, BYTES, &it.result));
    REFUSES(NULL, srgrand_decode_masked(it.decoder, it.frame, BYTES, NULL, &it.result));
    REFUSES(NULL, srgrand_decode_soft16(it.decoder, NULL, BITS, it.frame, BYTES, &it.result));
    REFUSES(NULL, srgrand_decode_soft8(it.decoder, (int8_t *)it.soft, BITS, NULL, BYTES, &it.result));
    REFUSES(NULL, srgrand_encode(it.decoder, NULL, 14, it.frame, BYTES));
    REFUSES(NULL, srgrand_pin(it.decoder, it.other, NULL, 1));
    REFUSES(NULL, srgrand_require_field(it.decoder, 0, 8, NULL, 1));
    REFUSES(NULL, srgrand_step_bound(it.decoder, NULL));
    REFUSES(ALIGNMENT, srgrand_decode(it.decoder, it.frame, BYTES, ASKEW(&it.result)));
    REFUSES(ALIGNMENT, srgrand_decode_soft16(it.decoder, ASKEW(it.soft), BITS, it.frame, BYTES, NULL));
    REFUSES(LENGTH, srgrand_decode(it.decoder, it.frame, BYTES + 1, &it.result));
    REFUSES(LENGTH, srgrand_decode(it.decoder, it.frame, 0, &it.result));
    REFUSES(LENGTH, srgrand_decode(it.decoder, it.frame, SIZE_MAX / 2 + 1 + BYTES, &it.result));
    REFUSES(LENGTH, srgrand_decode_batch(it.decoder, it.frame, BYTES, SIZE_MAX, NULL, NULL));
    REFUSES(LENGTH, srgrand_decode_soft16(it.decoder, it.soft, BITS + 1, it.frame, BYTES, &it.result));
    REFUSES(LENGTH, srgrand_encode(it.decoder, it.other, 13, it.frame, BYTES));
    REFUSES(LENGTH, srgrand_pin(it.decoder, it.other, it.other, BYTES + 1));
    REFUSES(LENGTH, srgrand_require_field(it.decoder, BITS - 7, 8, NULL, 0));
    REFUSES(SPACE, srgrand_decode_soft16(it.decoder, it.soft, BITS, it.frame, BYTES - 1, &it.result));
    REFUSES(SPACE, srgrand_decode_soft16_batch(it.decoder, it.soft, BITS, 1u << 28, it.frame, BYTES, NULL));
    REFUSES(SPACE, srgrand_encode(it.decoder, it.other, 14, it.frame, BYTES - 1));
    REFUSES(SPACE, srgrand_extract_message(it.decoder, it.frame, BYTES, it.other, 13));
    REFUSES(CODE, srgrand_rekey(it.decoder, it.spare, it.other, 1));
}

static void bad_links(void) {
    srgrand_link *link = (srgrand_link *)it.blank;
    const uint8_t *reply;
    REFUSES(NULL, srgrand_link_init(NULL, SPACE, NULL));
    REFUSES(SPACE, srgrand_link_init(link, 1000, NULL));
    REFUSES(OPTIONS, srgrand_link_init(link, SPACE, &(srgrand_link_config){.max_request = 63}));
    REFUSES(OPTIONS, srgrand_link_init(link, SPACE, &(srgrand_link_config){.reserved[3] = 1}));
    REFUSES(UNINITIALISED, srgrand_link_receive(link, it.other, 1));
    REFUSES(UNINITIALISED, srgrand_link_reply((srgrand_link *)it.decoder, &reply));

    CHECK(srgrand_link_init(link, SPACE, &(srgrand_link_config){.max_request = 64}) == 0);
    REFUSES(NULL, srgrand_link_receive(link, NULL, 1));
    REFUSES(NULL, srgrand_link_reply(link, NULL));
    every_call_refuses(it.blank, SRGRAND_ERR_UNINITIALISED);
    CHECK(srgrand_link_power_up(link, (const uint8_t *)"noise", 6) == SRGRAND_ERR_OPTIONS);

    /* Start receiver, for hard frames of one byte and a CRC-8. */
    static const uint8_t start[] = {0x02, 0x07, 0x01, 0x0D, 0x01, 0x10, 0x13, 0x10, 0x1C,
                                    0x08, 0x1E, 0x07, 0x6B, 0xCC, 0x93, 0x52, 0x00};
    static srgrand_link roomy[2048];
    link = roomy;
    CHECK(srgrand_link_init(link, sizeof roomy, NULL) == 0);
    REFUSES(UNINITIALISED, srgrand_link_allow_receiver((srgrand_link *)it.decoder));
    CHECK(srgrand_link_power_up(link, start, sizeof start) == SRGRAND_ERR_OPTIONS);
    CHECK(srgrand_link_allow_receiver(link) == 0 && srgrand_link_power_up(link, start, sizeof start) == 0);
    CHECK(srgrand_link_receive(link, (const uint8_t *)"\x01\x07", 2) == 1);
    CHECK(srgrand_link_reply(link, &reply) > 8 && reply[1] == 0x87);
}

static void options_take_effect(void) {
    CHECK(srgrand_get_info(it.decoder, &it.info) == 0 && it.info.max_queries == 1 << 24);
    CHECK(it.info.bits == BITS && it.info.checks == CHECKS && it.info.tier == SRGRAND_SMALLEST);
    CHECK(srgrand_configure(it.decoder, &(srgrand_options){.false_accept_one_in = 1000}) == 0);
    CHECK(srgrand_get_info(it.decoder, &it.info) == 0 && it.info.max_queries == 2097);
    CHECK(srgrand_version() == SRGRAND_VERSION);
    CHECK(strcmp(srgrand_describe(SRGRAND_ERR_NULL), "null pointer") == 0);
    CHECK(strcmp(srgrand_describe(SRGRAND_ERR_NEEDS_FULL - 1), "unknown") == 0);
    CHECK(strcmp(srgrand_describe(SRGRAND_CAPPED + 1), "unknown") == 0);
}

static void the_macro_is_never_short(void) {
    for (size_t bits = 2; bits <= SRGRAND_MAX_BITS; bits += bits < 300 ? 1 : 73) {
        for (int tier = SRGRAND_SMALLEST; tier <= SRGRAND_FASTEST; tier++) {
            for (size_t checks = 1; checks <= SRGRAND_MAX_CHECKS && checks < bits; checks += checks == 1 ? 31
                                                                                             : checks == 32
                                                                                                 ? 1
                                                                                                 : 31) {
                CHECK((size_t)srgrand_workspace_size(bits, checks, tier) <=
                      SRGRAND_WORKSPACE_BYTES(bits, checks, tier));
            }
        }
    }
}

int main(void) {
    CHECK(srgrand_code_from_generator(it.code, WORDS, BITS, CHECKS, GENERATOR, 0) > 0);
    CHECK(srgrand_init(it.decoder, SPACE, it.code, WORDS, NULL) == 0);
    bad_handles();
    bad_codes();
    bad_starts();
    bad_frames();
    bad_links();
    options_take_effect();
    the_macro_is_never_short();
    puts("all refused");
    return 0;
}
