#ifndef LANES_WIPE_H
#define LANES_WIPE_H

#include <string.h>

/* Zeroes memory that is about to go out of use. A compiler may drop a plain memset there. It has
 * to read a volatile pointer at run time, so it cannot know what this call does. */
static inline void wipe(void *memory, size_t size) {
  static void *(*const volatile fill)(void *, int, size_t) = memset;
  fill(memory, 0, size);
}

#endif
