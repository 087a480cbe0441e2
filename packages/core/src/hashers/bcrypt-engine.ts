import bcrypt from 'bcrypt';
import { scheduler } from '../base/scheduler.js';
import type { Runner } from '../base/threads.js';
import type { BcryptEngine, BcryptJob, HashContext } from './hasher.js';

const NATIVE: BcryptEngine = {
  lanes: 1,
  hash: (jobs) => Promise.all(jobs.map(({ key, setting }) => bcrypt.hash(key as Buffer, setting))),
  hashOn: (thread, jobs) =>
    Promise.all(
      jobs.map(
        ({ key, setting }) =>
          thread({ module: 'bcrypt', method: 'hashSync', args: [key, setting] }) as Promise<string>,
      ),
    ),
};

// The scheduler groups by runner, so there is one for each engine and cost.
const runners = new WeakMap<BcryptEngine, Map<string, Runner<BcryptJob, string>>>();

function runnerFor(engine: BcryptEngine, cost: string): Runner<BcryptJob, string> {
  const byCost = runners.get(engine) ?? new Map<string, Runner<BcryptJob, string>>();
  const runner = byCost.get(cost) ?? {
    width: engine.lanes,
    run: (jobs) => engine.hash(jobs),
    runOn: engine.hashOn?.bind(engine),
  };
  runners.set(engine, byCost.set(cost, runner));
  return runner;
}

/**
 * The 31-character checksum of `key` under a hash's prefix. It takes the key over and wipes it.
 * Over at most 72 bytes `$2a$`, `$2b$` and `$2y$` are one algorithm, so engines see only `$2b$`.
 */
export async function checksum(
  key: Buffer,
  prefix: string,
  context: HashContext,
  engine: BcryptEngine = NATIVE,
): Promise<string> {
  const job = { key: key.subarray(0, 72), setting: `$2b$${prefix.slice(4, 29)}` };
  try {
    const runner = runnerFor(engine, prefix.slice(4, 6));
    return (await scheduler().submit(runner, job, context.priority)).slice(29);
  } finally {
    key.fill(0);
  }
}
