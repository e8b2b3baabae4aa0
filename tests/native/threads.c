/* Two threads repair frames at once, each with its own decoder on one shared code. */
#include "guarded.h"

#include <pthread.h>
#include <srgrand.h>
#include <stdio.h>
#include <string.h>

enum { BITS = 127, CHECKS = 21, FRAMES = 100000 };

static uint64_t code[SRGRAND_CODE_WORDS(BITS, CHECKS)];

static struct worker {
    srgrand_decoder decoder[SRGRAND_WORKSPACE_CELLS(BITS, CHECKS, SRGRAND_FAST)];
    uint32_t seed;
    int repaired;
} workers[2] = {{.seed = 1}, {.seed = 2}};

static void *work(void *argument) {
    struct worker *worker = argument;
    CHECK(srgrand_init(worker->decoder, sizeof worker->decoder, code, sizeof code / 8, NULL) == 0);
    for (int count = 0; count < FRAMES; count++) {
        uint8_t message[14] = {0}, sent[16], frame[16];
        worker->seed = worker->seed * 1664525 + 1013904223;
        memcpy(message, &worker->seed, sizeof worker->seed);
        srgrand_encode(worker->decoder, message, sizeof message, sent, sizeof sent);
        memcpy(frame, sent, sizeof sent);
        frame[message[3] % 7] ^= 0x10;
        frame[7 + message[2] % 8] ^= 0x42;
        const int status = srgrand_decode(worker->decoder, frame, sizeof frame, NULL);
        worker->repaired += status == SRGRAND_CORRECTED && memcmp(frame, sent, sizeof sent) == 0;
    }
    return NULL;
}

int main(void) {
    pthread_t other;
    CHECK(srgrand_code_from_generator(code, sizeof code / 8, BITS, CHECKS, 011554743, 0) > 0);
    CHECK(pthread_create(&other, NULL, work, &workers[1]) == 0);
    work(&workers[0]);
    CHECK(pthread_join(other, NULL) == 0);
    printf("%d repaired\n", workers[0].repaired + workers[1].repaired);
    return 0;
}
