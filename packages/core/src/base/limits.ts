import { cpuQuota } from './cpu-quota.js';
import { warnOnce } from './report.js';

export interface Limits {
  /** Threads that may hash at once, of libuv's pool and of our own. */
  readonly threads: number;
  /** Threads that libuv's pool can spare. Default: `threads`. */
  readonly spare?: number;
  /** Cores that there are to keep busy. */
  readonly cores: number;
  /** Single requests that may be under way before the next fails with `BUSY`. */
  readonly requests: number;
}

export interface Machine {
  readonly cores: number;
  /** See `cpuQuota`. */
  readonly quota: number;
  readonly env: NodeJS.ProcessEnv;
}

function thisMachine(): Machine {
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  return { cores, quota: cpuQuota(), env: process.env };
}

function setting(env: Machine['env'], name: string, fallback: number): number {
  const number = Number.parseInt(env[name] ?? '', 10);
  if (number > 0) return number;
  if (env[name]) warnOnce('PASSFIELD_BAD_SETTING', `${name} is ignored: it must be 1 or more.`);
  return fallback;
}

/** How much hashing a machine should do at once. */
export function limitsOf({ cores, quota, env }: Machine = thisMachine()): Limits {
  // libuv shares its pool with fs and dns.lookup: one thread stays free for them.
  const spare = poolSize(env.UV_THREADPOOL_SIZE) - 1;
  const cap = Math.min(Math.ceil(quota), setting(env, 'PASSFIELD_MAX_THREADS', Infinity));
  return {
    // One more than the cores, so that a sign-in need not wait for a batch's thread.
    threads: Math.min(Math.max(spare, cores + 1), cap),
    spare,
    cores: Math.min(cores, cap),
    requests: setting(env, 'PASSFIELD_MAX_QUEUE', 1000),
  };
}

// As libuv reads it: anything that is no number gives one thread.
function poolSize(text = '4'): number {
  const size = Number.parseInt(text, 10) || 1;
  return size < 0 ? 1024 : Math.min(size, 1024);
}

/** The cores that hashing keeps busy, within a container's limit and `PASSFIELD_MAX_THREADS`. */
export function hashingCores(): number {
  return limitsOf().cores;
}
