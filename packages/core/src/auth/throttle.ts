import { createHash } from 'node:crypto';
import { PassfieldError } from '../base/errors.js';
import { checkKeys, wholeNumber } from '../base/option-checks.js';
import type { Storage } from '../list/storage.js';
import { foldAddress } from './throttle-keys.js';
import { openStore, type Limiter, type ThrottleStore } from './throttle-stores.js';

/** The limits apply to each kind of attempt on its own: sign-ins, sign-ups, changes and resets. */
export interface ThrottleOptions {
  /** Default: `'memory'`, which counts for one process. */
  readonly store?: ThrottleStore;
  /** Default: 900. */
  readonly windowSeconds?: number;
  /** Default: 10. */
  readonly perIdentityAndAddress?: number;
  /** Default: 100. */
  readonly perIdentity?: number;
  /** Default: 100. */
  readonly perAddress?: number;
}

export type Action = 'sign-in' | 'sign-up' | 'change' | 'request-reset' | 'reset';

const LIMITS = { perAddress: 100, perIdentityAndAddress: 10, perIdentity: 100 };
type Counter = keyof typeof LIMITS;

/** Takes a counted attempt back, because it was no failure. */
export type Refund = () => Promise<void>;

export interface Throttle {
  /**
   * Counts an attempt before it is made, so that parallel ones cannot outrun the limit. With no
   * `subject` only the address counts; with `ip` undefined all callers share the pair's limit.
   * @throws `THROTTLED`
   */
  count(action: Action, subject: string | undefined, ip: string | undefined): Promise<Refund>;
}

export const NO_THROTTLE: Throttle = { count: async () => async () => {} };

function throttled(msBeforeNext: number): PassfieldError {
  const retryAfter = Math.max(Math.ceil(msBeforeNext / 1000), 1);
  const message = `Too many attempts. Try again in ${retryAfter} seconds.`;
  return Object.assign(new PassfieldError('THROTTLED', message), { retryAfter });
}

export function createThrottle(
  options: ThrottleOptions,
  storage: Storage,
  path: string,
  onFault: (error: unknown) => void,
): Throttle {
  checkKeys('throttle', options, ['store', 'windowSeconds', ...Object.keys(LIMITS)]);
  // Beyond 24 days a timer overflows, and the memory store would forget at once.
  const duration = wholeNumber('windowSeconds', options.windowSeconds ?? 900, 1, 24 * 86_400);
  const limits = (Object.keys(LIMITS) as Counter[]).map((counter) => ({
    counter,
    points: wholeNumber(counter, options[counter] ?? LIMITS[counter], 1, 2 ** 30),
  }));
  const open = openStore(options.store ?? 'memory', storage);

  let ready: Promise<{ counter: Counter; limiter: Limiter }[]> | undefined;
  const connect = async (): NonNullable<typeof ready> => {
    const make = await open().catch((error: unknown) => {
      ready = undefined;
      throw error;
    });
    return limits.map(({ counter, points }) => ({
      counter,
      limiter: make({ keyPrefix: `passfield:${counter}`, points, duration }),
    }));
  };

  return {
    async count(action, subject, ip) {
      const address = typeof ip === 'string' && ip !== '' ? foldAddress(ip) : undefined;
      const parts: Record<Counter, unknown[] | false> = {
        perAddress: address !== undefined && [address],
        perIdentityAndAddress: subject !== undefined && [subject, address],
        perIdentity: subject !== undefined && [subject],
      };
      const counted: { limiter: Limiter; key: string; until: number }[] = [];
      const refund: Refund = async () => {
        // After its window a point is gone already, and a refund would be a gift.
        const live = counted.splice(0).filter(({ until }) => Date.now() < until);
        await Promise.all(live.map(({ limiter, key }) => limiter.reward(key).catch(onFault)));
      };

      // In order, and a refused attempt costs nothing: one address cannot use up an identity's limit.
      for (const { counter, limiter } of await (ready ??= connect())) {
        if (!parts[counter]) continue;
        // People type passwords into the identity box, so only a digest is kept.
        const key = createHash('sha256')
          .update(JSON.stringify([storage.shape.key, path, action, parts[counter]]))
          .digest('hex');
        try {
          const { msBeforeNext } = await limiter.consume(key);
          counted.push({ limiter, key, until: Date.now() + msBeforeNext });
        } catch (refusal) {
          // The library rejects with its result over the limit, and with an error if the store fails.
          const wait = (refusal as { msBeforeNext?: number } | null)?.msBeforeNext;
          if (wait !== undefined) counted.push({ limiter, key, until: Date.now() + wait });
          await refund();
          throw wait === undefined ? refusal : throttled(wait);
        }
      }
      return refund;
    },
  };
}
