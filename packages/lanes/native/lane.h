#ifndef LANES_LANE_H
#define LANES_LANE_H

#include <stdint.h>

#if defined(_MSC_VER) && !defined(__clang__)
#define ALWAYS_INLINE __forceinline
#define NEVER_INLINE __declspec(noinline)
#define UNROLLED
#define ALIGNED(bytes)
#else
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define UNROLLED _Pragma("GCC unroll 8")
#define ALIGNED(bytes) _Alignas(bytes)
#endif

enum {
  ROUNDS = 16,
  SUBKEYS = ROUNDS + 2,
  SBOX_WORDS = 256,
  STATE_WORDS = SUBKEYS + 4 * SBOX_WORDS
};

/* Lanes lie side by side, so one base register and constant offsets reach all their tables. */
typedef struct {
  ALIGNED(32) uint32_t state[STATE_WORDS]; /* the subkeys, then the four S-boxes */
  uint32_t key[SUBKEYS]; /* key and salt, each repeated to the length of the subkeys */
  uint32_t salt[SUBKEYS];
} lane;

#endif
