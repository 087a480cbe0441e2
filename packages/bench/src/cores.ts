import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Bench } from './fixtures.js';
import { eachRound, type Result } from './measure.js';
import { runNode } from './project.js';

const PROGRAM = join(import.meta.dirname, 'cores-program.ts');

/** Sign-ins with a pool no larger than the cores: a large server in small. */
export async function* cores(bench: Bench): AsyncGenerator<Result> {
  for (const [pool, atLeast] of [
    [2, 0.95],
    [1, 1.8],
  ] as const) {
    // The pool is sized when Node starts, so each burst has a process, and starts its own threads.
    const timeOf = (side: 'ours' | 'raw'): number =>
      Number(
        runNode(process.cwd(), [...process.execArgv, PROGRAM, side], { UV_THREADPOOL_SIZE: pool }),
      );
    yield {
      name: `64 sign-ins on ${availableParallelism()} cores, with a pool of ${pool} (speed-up)`,
      beside: 'raw `bcrypt`',
      ratios: await eachRound(bench.rounds(3), async () => timeOf('raw') / timeOf('ours')),
      target: { atLeast },
    };
  }
}
