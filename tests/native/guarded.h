/* Buffers that show a stray access: between canaries everywhere, and on Linux against an unmapped page too.
 */
#ifndef GUARDED_H
#define GUARDED_H

#include <stddef.h>

/* A buffer full of noise. Its address is a multiple of alignment and, as often as not, of nothing larger. */
void *guarded(size_t size, size_t alignment);

/* Ends the program if a canary is damaged. Null is ignored. */
void release(void *buffer);

void fail(const char *what, int line);

#define CHECK(condition) ((condition) ? (void)0 : fail(#condition, __LINE__))

#endif
