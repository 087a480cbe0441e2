/* Prints, as JSON, the cycles that lanes spends on a Blowfish round, and what this core can do in a
 * cycle. Virtual machines hide the cycle counter, so a cycle is the time of one addition in a chain
 * of them. Each figure is the best of many short tries, which leaves out interruptions. */
#define _POSIX_C_SOURCE 199309L
#include <stdio.h>
#include <time.h>

#include "bcrypt.h"

enum { TRIES = 300, PASSES = 4000, COST = 5 };

#define TIMES_64(code) ".rept 64\n\t" code "\n\t.endr"

/* Each of these gives the number of operations that it did. */

static double chained_additions(void) {
  uint64_t a = 1;
  for (int pass = 0; pass < 4 * PASSES; pass++) __asm__ volatile(TIMES_64("add %0, %0") : "+r"(a));
  return 4 * 64.0 * PASSES;
}

static double independent_additions(void) {
  uint64_t a = 1, b = 1, c = 1, d = 1, e = 1, f = 1, g = 1, h = 1;
  for (int pass = 0; pass < PASSES; pass++) {
    __asm__ volatile(TIMES_64("add %0, %0; add %1, %1; add %2, %2; add %3, %3;"
                              "add %4, %4; add %5, %5; add %6, %6; add %7, %7")
                     : "+r"(a), "+r"(b), "+r"(c), "+r"(d), "+r"(e), "+r"(f), "+r"(g), "+r"(h));
  }
  return 8 * 64.0 * PASSES;
}

static double independent_loads(void) {
  static _Alignas(64) uint32_t table[16];
  for (int pass = 0; pass < PASSES; pass++) {
    __asm__ volatile(TIMES_64("mov (%0), %%eax; mov 8(%0), %%ecx; mov 16(%0), %%edx;"
                              "mov 24(%0), %%eax; mov 32(%0), %%ecx; mov 40(%0), %%edx")
                     :
                     : "r"(table)
                     : "eax", "ecx", "edx");
  }
  return 6 * 64.0 * PASSES;
}

static void hash_in(size_t lanes, unsigned cost) {
  static const bcrypt_job jobs[BCRYPT_LANES] = {
      {.salt = {1}}, {.salt = {2}}, {.salt = {3}}, {.salt = {4}}, {.salt = {5}}};
  uint8_t digests[BCRYPT_LANES * BCRYPT_DIGEST_BYTES];
  bcrypt_hash(jobs, lanes, cost, digests);
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

static void keep_least(double *least, double value) {
  if (*least == 0 || value < *least) *least = value;
}

static void try_operation(double *least, double (*run)(void)) {
  const double start = nanoseconds();
  const double count = run();
  keep_least(least, (nanoseconds() - start) / count);
}

typedef struct {
  double whole, fixed;
} hash_time;

/* Some of a hash runs one lane at a time at any cost, so cost 0 is timed too, and taken off. */
static void try_hash(hash_time *least, size_t lanes) {
  const double start = nanoseconds();
  hash_in(lanes, COST);
  const double middle = nanoseconds();
  hash_in(lanes, 0);
  keep_least(&least->fixed, nanoseconds() - middle);
  keep_least(&least->whole, middle - start);
}

/* A hash is 2^cost pairs of key expansions, each of 521 blocks of 16 rounds. */
static double per_round(hash_time time, size_t lanes) {
  return (time.whole - time.fixed) / (2.0 * ((1 << COST) - 1) * 521 * 16 * lanes);
}

int main(void) {
  double cycle = 0, addition = 0, load = 0;
  hash_time alone = {0}, full = {0};
  for (int try = 0; try < TRIES; try++) {
    try_operation(&cycle, chained_additions);
    try_operation(&addition, independent_additions);
    try_operation(&load, independent_loads);
    try_hash(&alone, 1);
    try_hash(&full, BCRYPT_LANES);
  }
  printf("{\"gigahertz\":%f,\"additions\":%f,\"loads\":%f,\"lanes\":%d,\"alone\":%f,\"full\":%f}\n",
         1 / cycle, cycle / addition, cycle / load, BCRYPT_LANES, per_round(alone, 1) / cycle,
         per_round(full, BCRYPT_LANES) / cycle);
}
