import { invalidOption } from '../base/option-checks.js';
import { loadPackage } from '../base/packages.js';
import { THROTTLE_TABLE, type Counters, type Storage } from '../list/storage.js';

interface Count {
  readonly msBeforeNext: number;
  readonly consumedPoints?: number;
}

/** The part of a `rate-limiter-flexible` limiter that the throttle uses. */
export interface Limiter {
  consume(key: string): Promise<{ readonly msBeforeNext: number }>;
  reward(key: string): Promise<unknown>;
  /** Without these three, failures are not cleared before their window ends. */
  get?(key: string): Promise<Count | null>;
  penalty?(key: string, points: number): Promise<unknown>;
  delete?(key: string): Promise<unknown>;
}

export interface LimiterOptions {
  readonly keyPrefix: string;
  readonly points: number;
  /** In seconds. */
  readonly duration: number;
}

type MakeLimiter = (options: LimiterOptions) => Limiter;

/** Where the counters live: this process, the list's database, or a limiter that you make. */
export type ThrottleStore = 'memory' | 'database' | MakeLimiter;

// The library's SQL stores name prepared statements, which a pooler loses; call drivers by
// callback, which not all have; and on SQLite leave a failed clean-up unhandled.
function limiterOn(counters: Counters, { keyPrefix, points, duration }: LimiterOptions): Limiter {
  const add = (key: string, added: number) =>
    counters.add(`${keyPrefix}:${key}`, added, duration * 1000);
  return {
    async consume(key) {
      const count = await add(key, 1);
      return count.consumedPoints > points ? Promise.reject(count) : count;
    },
    reward: (key) => add(key, -1),
    penalty: add,
    get: (key) => counters.get(`${keyPrefix}:${key}`),
    delete: (key) => counters.remove(`${keyPrefix}:${key}`),
  };
}

async function openDatabase(
  storage: Storage,
  onFault: (error: unknown) => void,
): Promise<MakeLimiter> {
  const store = await storage.counterStore(onFault);
  if (store.kind === 'sql') return (options) => limiterOn(store.counters, options);
  const { RateLimiterMongo } = loadPackage('rate-limiter-flexible');
  const table = { storeClient: store.database, tableName: THROTTLE_TABLE };
  return (options) => new RateLimiterMongo({ ...table, disableIndexesCreation: true, ...options });
}

const inMemory: MakeLimiter = (options) =>
  new (loadPackage('rate-limiter-flexible').RateLimiterMemory)(options);

/** Gives a function that readies the store, and then makes limiters on it. */
export function openStore(
  store: ThrottleStore,
  storage: Storage,
  onFault: (error: unknown) => void,
): () => Promise<MakeLimiter> {
  if (typeof store === 'function') return async () => store;
  if (store === 'memory') return async () => inMemory;
  if (store === 'database') return () => openDatabase(storage, onFault);
  throw invalidOption("throttle.store must be 'memory', 'database' or a function.");
}
