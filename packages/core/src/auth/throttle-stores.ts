import limiters from 'rate-limiter-flexible';
import { invalidOption } from '../base/option-checks.js';
import { THROTTLE_TABLE, type Storage } from '../list/storage.js';

/** The part of a `rate-limiter-flexible` limiter that the throttle uses. */
export interface Limiter {
  consume(key: string): Promise<{ readonly msBeforeNext: number }>;
  reward(key: string): Promise<unknown>;
}

export interface LimiterOptions {
  readonly keyPrefix: string;
  readonly points: number;
  /** In seconds. */
  readonly duration: number;
}

/** Where the counters live: this process, the list's database, or a limiter that you make. */
export type ThrottleStore = 'memory' | 'database' | ((options: LimiterOptions) => Limiter);

const DATABASE_LIMITERS = {
  postgres: limiters.RateLimiterPostgres,
  mysql: limiters.RateLimiterMySQL,
  sqlite: limiters.RateLimiterSQLite,
  mongo: limiters.RateLimiterMongo,
};

/** Gives a function that readies the store, and then makes limiters on it. */
export function openStore(
  store: ThrottleStore,
  storage: Storage,
): () => Promise<(options: LimiterOptions) => Limiter> {
  if (typeof store === 'function') return async () => store;
  if (store === 'memory') return async () => (options) => new limiters.RateLimiterMemory(options);
  if (store !== 'database') {
    throw invalidOption("throttle.store must be 'memory', 'database' or a function.");
  }
  return async () => {
    const { kind, options: connection } = await storage.counterStore();
    const table = { tableName: THROTTLE_TABLE, tableCreated: true, disableIndexesCreation: true };
    const Store = DATABASE_LIMITERS[kind] as new (options: object) => Limiter;
    return (options) =>
      new Store({ ...table, clearExpiredByTimeout: true, ...connection, ...options });
  };
}
