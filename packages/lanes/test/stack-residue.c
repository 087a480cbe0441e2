/* Hashes on a thread whose stack we own, then looks at what was left there. Two runs that differ
 * only in their keys must leave the same bytes: any difference was derived from a key. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "../native/bcrypt.h"

enum { STACK_BYTES = 512 * 1024 };

static _Alignas(4096) uint8_t stack[STACK_BYTES];
static uint8_t residue[2][STACK_BYTES];
static bcrypt_job jobs[BCRYPT_LANES];
static uint8_t digests[BCRYPT_LANES * BCRYPT_DIGEST_BYTES];
static size_t width;

static void *hash_and_copy_stack(void *copy) {
  bcrypt_hash(jobs, width, BCRYPT_MIN_COST, digests);

  /* Only what lies below this frame; above it is the thread's own bookkeeping. The loop makes no
   * call, which would overwrite some of the evidence. */
  const size_t below = (size_t)((uint8_t *)__builtin_frame_address(0) - stack) - 64;
  for (size_t i = 0; i < below; i++) ((uint8_t *)copy)[i] = ((volatile uint8_t *)stack)[i];
  return NULL;
}

static int run(uint8_t key_byte, uint8_t *copy) {
  pthread_attr_t attributes;
  pthread_t thread;
  memset(stack, 0, sizeof stack);
  for (size_t i = 0; i < BCRYPT_LANES; i++) {
    memset(jobs[i].key, key_byte, sizeof jobs[i].key);
    jobs[i].key_length = sizeof jobs[i].key;
  }
  return pthread_attr_init(&attributes) ||
         pthread_attr_setstack(&attributes, stack, sizeof stack) ||
         pthread_create(&thread, &attributes, hash_and_copy_stack, copy) ||
         pthread_join(thread, NULL) || pthread_attr_destroy(&attributes);
}

int main(void) {
  for (width = 1; width <= BCRYPT_LANES; width++) {
    if (run('a', residue[0]) || run('b', residue[1])) {
      fputs("Could not run a thread\n", stderr);
      return 1;
    }
    size_t differing = 0;
    for (size_t i = 0; i < STACK_BYTES; i++) differing += residue[0][i] != residue[1][i];
    if (differing > 0) {
      fprintf(stderr, "%zu bytes left on the stack depend on the key (width %zu)\n", differing,
              width);
      return 1;
    }
  }
  puts("Nothing left on the stack depends on the key");
  return 0;
}
