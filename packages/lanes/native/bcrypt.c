/* bcrypt (Provos and Mazieres, 1999), for several passwords at once.
 *
 * Each Blowfish round needs table look-ups that depend on the round before, so one hash leaves
 * most of a core idle. Here every round is done for all lanes before the next begins, and the
 * processor overlaps their waits. Lanes share no data. */
#include "bcrypt.h"

#include <stdbool.h>

#include "lane.h"
#include "pi-words.h"
#include "rounds-amd.h"
#include "wipe.h"

enum { SALT_WORDS = BCRYPT_SALT_BYTES / 4, TEXT_WORDS = 6, TEXT_ENCRYPTIONS = 64 };

/* Blowfish's F. Taking the half as size_t spares a widening move for each index. */
static ALWAYS_INLINE uint32_t feistel(const lane *self, size_t half) {
  const uint32_t a = self->state[SUBKEYS + (half >> 24)];
  const uint32_t b = self->state[SUBKEYS + SBOX_WORDS + ((half >> 16) & 0xff)];
  const uint32_t c = self->state[SUBKEYS + 2 * SBOX_WORDS + ((half >> 8) & 0xff)];
  const uint32_t d = self->state[SUBKEYS + 3 * SBOX_WORDS + (half & 0xff)];
  return ((a + b) ^ c) + d;
}

static ALWAYS_INLINE void rounds(const lane *lanes, size_t count, uint32_t *left, uint32_t *right,
                                 bool amd) {
#if HAS_AMD_ROUNDS
  if (amd) {
    amd_rounds(lanes, count, left, right);
    return;
  }
#endif
  (void)amd;
  UNROLLED for (size_t round = 1; round < ROUNDS; round += 2) {
    UNROLLED for (size_t i = 0; i < count; i++) {
      right[i] = (right[i] ^ lanes[i].state[round]) ^ feistel(&lanes[i], left[i]);
    }
    UNROLLED for (size_t i = 0; i < count; i++) {
      left[i] = (left[i] ^ lanes[i].state[round + 1]) ^ feistel(&lanes[i], right[i]);
    }
  }
}

/* Encrypts one block in each lane. `count` and `amd` are constants in every caller, so the loops
 * unroll and the halves stay in registers. */
static ALWAYS_INLINE void encrypt_blocks(const lane *lanes, size_t count, uint32_t *left,
                                         uint32_t *right, bool amd) {
  UNROLLED for (size_t i = 0; i < count; i++) left[i] ^= lanes[i].state[0];
  rounds(lanes, count, left, right, amd);
  UNROLLED for (size_t i = 0; i < count; i++) {
    const uint32_t last = right[i] ^ lanes[i].state[SUBKEYS - 1];
    right[i] = left[i];
    left[i] = last;
  }
}

/* Replaces each state, two words at a time, with a chain of encryptions that starts from zero.
 * Nearly all the time goes here. */
static ALWAYS_INLINE void refill(lane *lanes, size_t count, bool amd) {
  uint32_t left[BCRYPT_LANES] = {0};
  uint32_t right[BCRYPT_LANES] = {0};
  for (size_t word = 0; word < STATE_WORDS; word += 2) {
    encrypt_blocks(lanes, count, left, right, amd);
    UNROLLED for (size_t i = 0; i < count; i++) {
      lanes[i].state[word] = left[i];
      lanes[i].state[word + 1] = right[i];
    }
  }
}

/* One copy for each width, so that a lone job pays nothing for the lanes it leaves empty. AMD's
 * rounds stay in functions of their own, which another processor never enters. */
#define DEFINE_REFILLS(count)                                                          \
  static NEVER_INLINE void plain_##count(lane *lanes) { refill(lanes, count, false); } \
  static NEVER_INLINE void amd_##count(lane *lanes) { refill(lanes, count, true); }

DEFINE_REFILLS(1)
DEFINE_REFILLS(2)
DEFINE_REFILLS(3)
DEFINE_REFILLS(4)
DEFINE_REFILLS(5)

static void (*const REFILLS[2][BCRYPT_LANES])(lane *) = {
    {plain_1, plain_2, plain_3, plain_4, plain_5}, {amd_1, amd_2, amd_3, amd_4, amd_5}};

/* Fills `count` big-endian words from `bytes`, which start over each time they run out. */
static void repeat_into_words(uint32_t *words, size_t count, const uint8_t *bytes, size_t length) {
  size_t next = 0;
  for (size_t word = 0; word < count; word++) {
    uint32_t value = 0;
    for (int byte = 0; byte < 4; byte++) {
      value = (value << 8) | bytes[next];
      next = next + 1 == length ? 0 : next + 1;
    }
    words[word] = value;
  }
}

static void mix_into_subkeys(lane *self, const uint32_t *words) {
  for (size_t word = 0; word < SUBKEYS; word++) self->state[word] ^= words[word];
}

/* The first key expansion, the only one that mixes the salt into the chain. */
static void start_lane(lane *self, const bcrypt_job *job) {
  /* The key repeats with a NUL after it. Only 72 bytes are read, so a full key loses its NUL. */
  uint8_t terminated[BCRYPT_MAX_KEY_BYTES + 1] = {0};
  memcpy(terminated, job->key, job->key_length);
  repeat_into_words(self->key, SUBKEYS, terminated, job->key_length + 1);
  wipe(terminated, sizeof terminated);
  repeat_into_words(self->salt, SUBKEYS, job->salt, BCRYPT_SALT_BYTES);

  memcpy(self->state, PI_WORDS, sizeof self->state);
  mix_into_subkeys(self, self->key);

  uint32_t left = 0;
  uint32_t right = 0;
  for (size_t word = 0; word < STATE_WORDS; word += 2) {
    left ^= self->salt[word % SALT_WORDS];
    right ^= self->salt[word % SALT_WORDS + 1];
    encrypt_blocks(self, 1, &left, &right, false);
    self->state[word] = left;
    self->state[word + 1] = right;
  }
}

/* Encrypts bcrypt's fixed text with the finished state. The format drops the last of 24 bytes. */
static void finish_lane(const lane *self, uint8_t *digest) {
  uint32_t text[TEXT_WORDS];
  repeat_into_words(text, TEXT_WORDS, (const uint8_t *)"OrpheanBeholderScryDoubt", sizeof text);
  for (int pass = 0; pass < TEXT_ENCRYPTIONS; pass++) {
    for (size_t word = 0; word < TEXT_WORDS; word += 2) {
      encrypt_blocks(self, 1, &text[word], &text[word + 1], false);
    }
  }
  for (size_t byte = 0; byte < BCRYPT_DIGEST_BYTES; byte++) {
    digest[byte] = (uint8_t)(text[byte / 4] >> (24 - 8 * (byte % 4)));
  }
  wipe(text, sizeof text);
}

static NEVER_INLINE void run_lanes(lane *lanes, const bcrypt_job *jobs, size_t count,
                                   unsigned cost, uint8_t *digests) {
  void (*const refill_all)(lane *) = REFILLS[prefers_amd_rounds()][count - 1];

  for (size_t i = 0; i < count; i++) start_lane(&lanes[i], &jobs[i]);
  for (uint32_t remaining = UINT32_C(1) << cost; remaining > 0; remaining--) {
    for (size_t i = 0; i < count; i++) mix_into_subkeys(&lanes[i], lanes[i].key);
    refill_all(lanes);
    for (size_t i = 0; i < count; i++) mix_into_subkeys(&lanes[i], lanes[i].salt);
    refill_all(lanes);
  }
  for (size_t i = 0; i < count; i++) finish_lane(&lanes[i], digests + i * BCRYPT_DIGEST_BYTES);
}

/* Spilled registers have no name to wipe them by. This frame covers the place where those of
 * run_lanes and its callees were. */
static NEVER_INLINE void wipe_dead_frames(void) {
  uint8_t frames[4096];
  wipe(frames, sizeof frames);
}

void bcrypt_hash(const bcrypt_job *jobs, size_t count, unsigned cost, uint8_t *digests) {
  lane lanes[BCRYPT_LANES];
  run_lanes(lanes, jobs, count, cost, digests);
  wipe_dead_frames();
  wipe(lanes, sizeof lanes);
}
