#ifndef LANES_BCRYPT_H
#define LANES_BCRYPT_H

#include <stddef.h>
#include <stdint.h>

/* Five states take 21 KB. With more, they crowd a 32 KB L1 cache and the blocks no longer fit
 * x86-64's registers, so a call takes longer and each hash gains next to nothing. */
#define BCRYPT_LANES 5

#define BCRYPT_MIN_COST 4
#define BCRYPT_MAX_COST 31
#define BCRYPT_MAX_KEY_BYTES 72
#define BCRYPT_SALT_BYTES 16
#define BCRYPT_DIGEST_BYTES 23

typedef struct {
  uint8_t key[BCRYPT_MAX_KEY_BYTES]; /* without a terminator */
  size_t key_length;
  uint8_t salt[BCRYPT_SALT_BYTES];
} bcrypt_job;

/* Computes the $2b$ digests of 1 to BCRYPT_LANES jobs and writes them end to end. The caller checks
 * the limits above and wipes `jobs`; everything derived from them is wiped here. Thread-safe. */
void bcrypt_hash(const bcrypt_job *jobs, size_t count, unsigned cost, uint8_t *digests);

#endif
