#ifndef SRGRAND_H
#define SRGRAND_H

#ifdef __cplusplus
extern "C" {
#endif

/* The library's version: major * 10000 + minor * 100 + patch. */
int srgrand_version(void);

#ifdef __cplusplus
}
#endif

#endif
