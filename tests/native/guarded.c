#define _DEFAULT_SOURCE
#include "guarded.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CANARY = 0xA5, MARGIN = 64, MOST_BUFFERS = 32 };

static struct block {
    uint8_t *start, *buffer;
    size_t length, size;
} blocks[MOST_BUFFERS];

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>

/* Places the buffer against the page before it and the page after it in turn. */
static void obtain(struct block *block, size_t alignment, unsigned turn) {
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    block->length = (block->size + MARGIN + page - 1) / page * page;
    uint8_t *pages = mmap(NULL, block->length + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(pages != MAP_FAILED && mprotect(pages + page, block->length, PROT_READ | PROT_WRITE) == 0);
    block->start = pages + page;
    block->buffer =
        block->start + (turn % 3 == 0 ? 0 : (block->length - block->size) / alignment * alignment);
}

static void give_back(const struct block *block) {
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    munmap(block->start - page, block->length + 2 * page);
}
#else
static void obtain(struct block *block, size_t alignment, unsigned turn) {
    block->length = block->size + 3 * MARGIN;
    block->start = malloc(block->length);
    CHECK(block->start != NULL);
    block->buffer = block->start + MARGIN + turn % 4 * alignment;
}

static void give_back(const struct block *block) {
    free(block->start);
}
#endif

void fail(const char *what, int line) {
    printf("line %d: %s is false\n", line, what);
    exit(1);
}

static struct block *find(const void *buffer) {
    struct block *block = blocks;
    while (block->buffer != buffer) {
        block++;
        CHECK(block < blocks + MOST_BUFFERS);
    }
    return block;
}

void *guarded(size_t size, size_t alignment) {
    static uint32_t noise = 1;
    struct block *block = find(NULL);
    noise = noise * 1664525 + 1013904223;
    block->size = size;
    obtain(block, alignment, noise >> 16);
    memset(block->start, CANARY, block->length);
    for (size_t at = 0; at < size; at++) {
        block->buffer[at] = (uint8_t)((at * 0x9E3779B1u + noise) >> 13);
    }
    return block->buffer;
}

static int is_intact(const uint8_t *start, const uint8_t *end) {
    return start == end || (*start == CANARY && memcmp(start, start + 1, (size_t)(end - start) - 1) == 0);
}

void release(void *buffer) {
    if (buffer) {
        struct block *block = find(buffer);
        CHECK(is_intact(block->start, block->buffer));
        CHECK(is_intact(block->buffer + block->size, block->start + block->length));
        give_back(block);
        block->buffer = NULL;
    }
}
