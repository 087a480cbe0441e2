/* Blowfish's sixteen rounds in ten instructions each, where a compiler needs thirteen or more. With
 * several lanes the core is full, so the count is what sets the speed. It pays only on AMD
 * processors, since Intel's split BEXTR in two. */
#ifndef LANES_ROUNDS_AMD_H
#define LANES_ROUNDS_AMD_H

#include <stdbool.h>

#include "bcrypt.h"
#include "lane.h"

#if defined(__x86_64__) && defined(__GNUC__) && !defined(LANES_PORTABLE)
#define HAS_AMD_ROUNDS 1

static bool prefers_amd_rounds(void) {
  return __builtin_cpu_is("amd") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
}

/* Five lanes leave no register for the count of the top byte's shift. SHRX reads only the low five
 * bits of its count, so the base register serves: it points 24 bytes past a 32-byte boundary. */
enum { BASE_OFFSET = 24 };
_Static_assert(_Alignof(lane) % 32 == 0, "the base register doubles as a shift count");
_Static_assert(BCRYPT_LANES == 5 && ROUNDS == 16, "the macros below spell these out");

#define OFFSET_OF(index, word) ((index) * (int)sizeof(lane) + 4 * (word) - BASE_OFFSET)
#define BYTE_FROM_BIT(bit) (8 << 8 | (bit))

/* other ^= subkey ^ F(half). Macros, since the offsets must be constants at any optimisation. */
#define ROUND_IN_LANE(index, round, half, other)                                        \
  if (count > (index)) {                                                                \
    uint64_t sum, byte;                                                                 \
    __asm__(                                                                            \
        "shrx %k[base], %[in], %k[sum]\n\t"                                             \
        "bextr %[second], %[in], %k[byte]\n\t"                                          \
        "mov %c[boxes](%[base],%[sum],4), %k[sum]\n\t"                                  \
        "add %c[boxes]+1024(%[base],%[byte],4), %k[sum]\n\t"                            \
        "bextr %[third], %[in], %k[byte]\n\t"                                           \
        "xor %c[boxes]+2048(%[base],%[byte],4), %k[sum]\n\t"                            \
        "movzbl %b[in], %k[byte]\n\t"                                                   \
        "xor %c[subkey](%[base]), %[out]\n\t"                                           \
        "add %c[boxes]+3072(%[base],%[byte],4), %k[sum]\n\t"                            \
        "xor %k[sum], %[out]"                                                           \
        : [out] "+&r"(other[index]), [sum] "=&r"(sum), [byte] "=&r"(byte)               \
        : [in] "r"(half[index]), [base] "r"(base), [second] "r"(BYTE_FROM_BIT(16)),     \
          [third] "r"(BYTE_FROM_BIT(8)), [boxes] "i"(OFFSET_OF(index, SUBKEYS)),        \
          [subkey] "i"(OFFSET_OF(index, round))                                         \
        : "cc", "memory");                                                              \
  }

#define ROUND(round, half, other)      \
  ROUND_IN_LANE(0, round, half, other) \
  ROUND_IN_LANE(1, round, half, other) \
  ROUND_IN_LANE(2, round, half, other) \
  ROUND_IN_LANE(3, round, half, other) \
  ROUND_IN_LANE(4, round, half, other)

#define FOUR_ROUNDS(first)        \
  ROUND(first, left, right)       \
  ROUND((first) + 1, right, left) \
  ROUND((first) + 2, left, right) \
  ROUND((first) + 3, right, left)

static ALWAYS_INLINE void amd_rounds(const lane *lanes, size_t count, uint32_t *left,
                                     uint32_t *right) {
  const char *const base = (const char *)lanes + BASE_OFFSET;
  FOUR_ROUNDS(1)
  FOUR_ROUNDS(5)
  FOUR_ROUNDS(9)
  FOUR_ROUNDS(13)
}

#else
#define HAS_AMD_ROUNDS 0

static bool prefers_amd_rounds(void) { return false; }

#endif
#endif
