import type { BlockingCall } from './own-thread.js';
import { scheduler, type Priority } from './scheduler.js';
import type { Runner } from './threads.js';

interface Work {
  readonly onPool: () => Promise<unknown>;
  readonly call?: BlockingCall | undefined;
}

const POOL_ONLY: Runner<Work> = {
  width: 1,
  run: (works) => Promise.all(works.map(({ onPool }) => onPool())),
};

// One for each module, so that one which a thread cannot load keeps no other on the pool.
const runners = new Map<string, Runner<Work>>();

function runnerFor({ module }: BlockingCall): Runner<Work> {
  const runner = runners.get(module) ?? {
    ...POOL_ONLY,
    runOn: (thread, works) => Promise.all(works.map(({ call }) => thread(call as BlockingCall))),
  };
  runners.set(module, runner);
  return runner;
}

/** Runs `onPool`, or else `call`, which gives the same result, when a thread is free for it. */
export function scheduleWork<T>(
  priority: Priority,
  onPool: () => Promise<T>,
  call?: BlockingCall,
): Promise<T> {
  const runner = call ? runnerFor(call) : POOL_ONLY;
  return scheduler().submit(runner, { onPool, call }, priority) as Promise<T>;
}
