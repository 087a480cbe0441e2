import { setImmediate } from 'node:timers/promises';
import type { Derivation } from '../system.js';

const SLICE_MS = 1;

// Every round hashes the password again, so a visitor could multiply the cost by its length.
// Drupal and libxcrypt stop at 512 bytes; a longer one is tried only where the rounds are few.
const ALWAYS_TRIED_BYTES = 512;
const MOST_BYTES_IN_ALL = 2 ** 25;

/** A loop of digests, as one job of the scheduler. Too long a password matches nothing. */
export function loopOf(rounds: number, run: (password: Buffer) => Promise<Buffer>): Derivation {
  return {
    family: 'rounds',
    cost: rounds,
    async derive(password, context) {
      const bytes = Buffer.from(password);
      const isTooLong = bytes.length > Math.max(ALWAYS_TRIED_BYTES, MOST_BYTES_IN_ALL / rounds);
      return isTooLong ? Buffer.alloc(0) : context.schedule(() => run(bytes));
    },
  };
}

/** Runs a long loop of digests on this thread, giving the event loop a turn every millisecond. */
export async function inSlices(rounds: number, step: (round: number) => void): Promise<void> {
  for (let round = 0; round < rounds;) {
    await setImmediate();
    const end = performance.now() + SLICE_MS;
    do step(round++);
    while (round < rounds && performance.now() < end);
  }
}
