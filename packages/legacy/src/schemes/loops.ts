import { setImmediate } from 'node:timers/promises';
import type { Derivation } from '../system.js';

const SLICE_MS = 1;

/** A loop of digests, as one job of the scheduler. */
export function loopOf(rounds: number, run: (password: Buffer) => Promise<Buffer>): Derivation {
  return {
    family: 'rounds',
    cost: rounds,
    derive: (password, context) => context.schedule(() => run(Buffer.from(password))),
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
