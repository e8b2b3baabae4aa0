/* Makes the calls listed in script.bin, on guarded buffers, and prints a line for each. Script.cs writes the
 * file, and the lines that the desktop library gives. */
#include "guarded.h"

#include <srgrand.h>
#include <stdio.h>
#include <stdlib.h>

enum command {
    START,
    PIN,
    FIELD,
    FILTER,
    REKEY,
    BOUND,
    ENCODE,
    DECODE,
    FROM_CRC,
    FROM_GENERATOR,
    FROM_SEED,
    FROM_COLUMNS,
    POWER_UP,
    RECEIVE,
    REPAIR_CRC,
    DISTANCE
};
enum input { HARD, MASKED, SOFT16, SOFT8 };

static FILE *script;
static srgrand_decoder *decoder;
static srgrand_link *link;
static uint64_t *code;
static uint32_t *known_values;
static uint8_t forbidden_bits;

static uint64_t number(void) {
    uint64_t value;
    CHECK(fread(&value, sizeof value, 1, script) == 1);
    return value;
}

static size_t count(void) {
    return (size_t)number();
}

static void *array(size_t element, size_t *length) {
    *length = count();
    void *buffer = guarded(*length * element, element);
    CHECK(fread(buffer, element, *length, script) == *length);
    return buffer;
}

static void print_bytes(const void *bytes, size_t size) {
    for (const uint8_t *byte = bytes; size > 0; size--, byte++) {
        putchar("0123456789ABCDEF"[*byte >> 4]);
        putchar("0123456789ABCDEF"[*byte & 15]);
    }
    putchar('\n');
}

static void read_options(srgrand_options *options) {
    uint32_t *fields[] = {&options->order,      &options->flags,          &options->tier,
                          &options->max_weight, &options->query_rate,     &options->max_mask_size,
                          &options->mask_size,  &options->mask_threshold, &options->burst_cost,
                          &options->flip_cost,  &options->llr_scale,      &options->max_error_chance};
    options->max_queries = number();
    options->max_steps = number();
    for (size_t field = 0; field < sizeof fields / sizeof fields[0]; field++) {
        *fields[field] = (uint32_t)number();
    }
    for (int grade = 0; grade < 8; grade++) {
        options->class_costs[grade] = (uint8_t)number();
        options->class_thresholds[grade] = (uint16_t)number();
    }
    options->distance = number();
}

static void start(void) {
    srgrand_options options = {0};
    size_t words, bits = count(), checks = count();
    release(decoder);
    release(code);
    code = array(8, &words);
    read_options(&options);

    int size = srgrand_workspace_size(bits, checks, (int)options.tier);
    decoder = guarded((size_t)size, 8);
    int error = srgrand_init(decoder, (size_t)size, code, words, &options);
    if (error == SRGRAND_ERR_NEEDS_FULL) {
        error = srgrand_init_full(decoder, (size_t)size, code, words, &options);
    }
    CHECK(error == 0);
}

static void pin(void) {
    size_t size;
    uint8_t *mask = array(1, &size), *values = array(1, &size);
    CHECK(srgrand_pin(decoder, mask, values, size) == 0);
    release(mask);
    release(values);
}

static void require_field(void) {
    size_t length, first = count(), width = count();
    release(known_values);
    known_values = array(4, &length);
    CHECK(srgrand_require_field(decoder, first, width, known_values, length) == 0);
}

static int lacks_forbidden_bits(void *context, const uint8_t *frame, size_t bits, size_t flips) {
    return ((frame[0] ^ frame[(bits - 1) / 8]) & *(const uint8_t *)context) == 0 && flips != 3;
}

static void rekey(void) {
    size_t size;
    uint8_t *key = array(1, &size);
    CHECK(srgrand_rekey(decoder, code, key, number()) == 0);
    release(key);
}

static void encode(void) {
    size_t size, frame_size = count();
    uint8_t *message = array(1, &size), *frame = guarded(frame_size, 1), *again = guarded(size, 1);
    CHECK(srgrand_encode(decoder, message, size, frame, frame_size) == (int)frame_size);
    CHECK(srgrand_extract_message(decoder, frame, frame_size, again, size) == (int)size);
    print_bytes(frame, frame_size);
    print_bytes(again, size);
    release(message);
    release(frame);
    release(again);
}

static void print_result(const srgrand_result *result) {
    CHECK(result->reserved == 0);
    printf("%s %llu %llu %d %d %lu ", srgrand_describe(result->status), (unsigned long long)result->queries,
           (unsigned long long)result->steps, result->flips, result->flags,
           (unsigned long)result->error_chance);
}

/* One frame goes through the call for one, and more through the batch call. */
static void decode(void) {
    const size_t input = count(), frame_count = count();
    size_t length, size;
    void *evidence = input == HARD ? NULL : array(input == SOFT16 ? 2 : 1, &length);
    uint8_t *frames = array(1, &size);
    srgrand_result *results = guarded(frame_count * sizeof *results, 8);
    int returned, expected = 0;
    if (frame_count > 1) {
        returned = input == SOFT16 ? srgrand_decode_soft16_batch(decoder, evidence, length / frame_count,
                                                                 frame_count, frames, size, results)
                                   : srgrand_decode_batch(decoder, frames, size / frame_count, frame_count,
                                                          evidence, results);
    } else {
        returned = input == HARD     ? srgrand_decode(decoder, frames, size, results)
                   : input == MASKED ? srgrand_decode_masked(decoder, frames, size, evidence, results)
                   : input == SOFT16 ? srgrand_decode_soft16(decoder, evidence, length, frames, size, results)
                                     : srgrand_decode_soft8(decoder, evidence, length, frames, size, results);
    }

    for (size_t frame = 0; frame < frame_count; frame++) {
        const srgrand_result *result = &results[frame];
        CHECK(returned >= 0);
        print_result(result);
        print_bytes(frames + size / frame_count * frame, size / frame_count);
        expected += frame_count > 1 ? SRGRAND_DELIVERED(result->status) : result->status;
    }
    CHECK(returned == expected);
    release(evidence);
    release(frames);
    release(results);
}

static srgrand_crc read_crc(size_t width) {
    srgrand_crc crc = {(uint32_t)width, 0, 0, 0, 0};
    crc.flags = (uint32_t)number();
    crc.poly = number();
    crc.init = number();
    crc.xorout = number();
    return crc;
}

static void repair_crc(void) {
    const srgrand_crc crc = read_crc(count());
    srgrand_options options = {0};
    read_options(&options);
    options.tier = 0;
    options.protected_start = 8;
    options.protected_bits = (uint32_t)number();

    const size_t input = count();
    size_t length, size;
    void *evidence = array(1, &length);
    uint8_t *frame = array(1, &size);
    srgrand_result result;
    const int status =
        input == SOFT8
            ? srgrand_repair_crc_soft8(&crc, evidence, length, frame, size, &options, &result)
            : srgrand_repair_crc(&crc, frame, size, input == HARD ? NULL : evidence, &options, &result);
    CHECK(status >= 0 && status == result.status);
    print_result(&result);
    print_bytes(frame, size);
    release(evidence);
    release(frame);
}

static void build(enum command command) {
    const size_t words = count(), bits = count(), checks = count();
    uint64_t *table = guarded(8 * words, 8);
    int used;
    if (command == FROM_CRC) {
        const srgrand_crc crc = read_crc(checks);
        used = srgrand_code_from_crc(table, words, bits, &crc);
    } else if (command == FROM_GENERATOR) {
        const size_t extended = count();
        used = srgrand_code_from_generator(table, words, bits, checks - extended, number(), (int)extended);
    } else if (command == FROM_SEED) {
        used = srgrand_code_from_seed(table, words, bits, bits - checks, number());
    } else {
        size_t length;
        uint64_t *columns = array(8, &length);
        used = srgrand_code_from_columns(table, words, bits, checks, columns, count());
        release(columns);
    }
    CHECK(used == (int)words && words <= SRGRAND_CODE_WORDS(bits, checks));
    print_bytes(table, 8 * words);
    release(table);
}

static void power_up(void) {
    size_t size, memory = count();
    uint8_t *requests = array(1, &size);
    release(link);
    link = guarded(memory, 8);
    CHECK(srgrand_link_init(link, memory, NULL) == 0 && srgrand_link_power_up(link, requests, size) == 0);
    release(requests);
}

static void receive(void) {
    size_t size;
    uint8_t *input = array(1, &size);
    for (size_t taken = 0; taken < size;) {
        const uint8_t *reply;
        taken += (size_t)srgrand_link_receive(link, input + taken, size - taken);
        const int reply_size = srgrand_link_reply(link, &reply);
        if (reply_size > 0) {
            print_bytes(reply, (size_t)reply_size);
        }
    }
    release(input);
}

int main(void) {
    static char output[1 << 14];
    uint64_t steps;
    int command;
    setvbuf(stdout, output, _IOFBF, sizeof output);
    script = fopen("script.bin", "rb");
    CHECK(script != NULL);
    while ((command = getc(script)) != EOF) {
        switch (command) {
        case START:
            start();
            break;
        case PIN:
            pin();
            break;
        case FIELD:
            require_field();
            break;
        case FILTER:
            forbidden_bits = (uint8_t)number();
            CHECK(srgrand_set_filter(decoder, lacks_forbidden_bits, &forbidden_bits) == 0);
            break;
        case REKEY:
            rekey();
            break;
        case BOUND:
            CHECK(srgrand_step_bound(decoder, &steps) == 0);
            printf("%llu\n", (unsigned long long)steps);
            break;
        case ENCODE:
            encode();
            break;
        case DECODE:
            decode();
            break;
        case POWER_UP:
            power_up();
            break;
        case RECEIVE:
            receive();
            break;
        case REPAIR_CRC:
            repair_crc();
            break;
        case DISTANCE:
            steps = number();
            printf("%d\n", srgrand_code_distance(code, count(), steps));
            break;
        default:
            build((enum command)command);
        }
    }
    release(decoder);
    release(link);
    return fclose(script);
}
