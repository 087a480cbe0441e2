import { createHash, randomInt } from 'node:crypto';
import { PassfieldError } from '../base/errors.js';
import { checkKeys, wholeNumber } from '../base/option-checks.js';
import type { Storage } from '../list/storage.js';
import { foldAddress, type Subject } from './throttle-keys.js';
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

/** `account` is a sign-in's second count, by the row that it found. */
export type Action = 'sign-in' | 'account' | 'sign-up' | 'change' | 'request-reset' | 'reset';

const LIMITS = { perAddress: 100, perIdentityAndAddress: 10, perIdentity: 100 };
type Counter = keyof typeof LIMITS;
type Limiters = Record<Counter, Limiter>;
const COUNTERS = Object.keys(LIMITS) as Counter[];

/** The attempts that guess at a password, whose failures a reset clears. */
const GUESSES: readonly Action[] = ['sign-in', 'account', 'change'];
/** How long an answer waits for the store to take points back. */
const PATIENCE_MS = 1000;

/** An attempt that has been counted. Neither method rejects. */
export interface Attempt {
  /** Takes it back, because it was no failure. */
  refund(): Promise<void>;
  /** Takes it back, together with the subject's earlier failures from the same address. */
  succeed(): Promise<void>;
}

export interface Throttle {
  /**
   * Counts an attempt before it is made, so that parallel ones cannot outrun the limit. With no
   * `subject` only the address counts; with `ip` undefined all callers share the pair's limit.
   * @throws `THROTTLED`
   */
  count(
    action: Action,
    subject: Subject | undefined,
    ip: string | undefined,
    options?: { readonly skipAddress: boolean },
  ): Promise<Attempt>;
  /** Forgets a subject's failures from every address. Never rejects. */
  clear(action: Action, subject: Subject): Promise<void>;
}

const nothing = async (): Promise<void> => {};

export const NO_THROTTLE: Throttle = {
  count: async () => ({ refund: nothing, succeed: nothing }),
  clear: nothing,
};

function throttled(msBeforeNext: number): PassfieldError {
  const retryAfter = Math.max(Math.ceil(msBeforeNext / 1000), 1);
  const message = `Too many attempts. Try again in ${retryAfter} seconds.`;
  return Object.assign(new PassfieldError('THROTTLED', message), { retryAfter });
}

interface Point {
  readonly counter: Counter;
  readonly key: string;
  readonly until: number;
}

export class CountingThrottle implements Throttle {
  readonly #place: readonly string[];
  readonly #onFault: (error: unknown) => void;
  readonly #open: () => Promise<Limiters>;
  #limiters: Promise<Limiters> | undefined;

  constructor(
    options: ThrottleOptions,
    storage: Storage,
    path: string,
    onFault: (error: unknown) => void,
  ) {
    checkKeys('throttle', options, ['store', 'windowSeconds', ...COUNTERS]);
    // Beyond 24 days a timer overflows, and the memory store would forget at once.
    const duration = wholeNumber('windowSeconds', options.windowSeconds ?? 900, 1, 24 * 86_400);
    const limits = COUNTERS.map((counter) => {
      const points = wholeNumber(counter, options[counter] ?? LIMITS[counter], 1, 2 ** 30);
      return [counter, { keyPrefix: `passfield:${counter}`, points, duration }] as const;
    });
    const open = openStore(options.store ?? 'memory', storage, onFault);
    this.#place = [storage.shape.key, path];
    this.#onFault = onFault;
    this.#open = async () => {
      const make = await open();
      return Object.fromEntries(limits.map(([name, limit]) => [name, make(limit)])) as Limiters;
    };
  }

  async count(...[action, subject, ip, options]: Parameters<Throttle['count']>): Promise<Attempt> {
    const limiters = await this.#connect();
    const address = typeof ip === 'string' && ip !== '' ? foldAddress(ip) : undefined;
    const round = subject && (await this.#roundOf(limiters, action, subject));
    const bound = subject?.scope || round ? [subject?.scope, round] : [];
    const parts: Record<Counter, unknown[] | false | undefined> = {
      perAddress: address !== undefined && !options?.skipAddress && [address],
      perIdentityAndAddress: subject && [subject.name, address, ...bound],
      perIdentity: subject && [subject.name, ...bound],
    };
    const points: Point[] = [];
    const attempt = this.#attemptOver(limiters, points);

    // In order, and a refused attempt costs nothing: one address cannot use up an identity's limit.
    for (const counter of COUNTERS) {
      if (!parts[counter]) continue;
      const key = this.#key(action, parts[counter]);
      try {
        const { msBeforeNext } = await limiters[counter].consume(key);
        points.push({ counter, key, until: Date.now() + msBeforeNext });
      } catch (refusal) {
        // A limiter rejects with its result over the limit, and with an error if the store fails.
        const wait = (refusal as { msBeforeNext?: number } | null)?.msBeforeNext;
        if (wait !== undefined) points.push({ counter, key, until: Date.now() + wait });
        await attempt.refund();
        throw wait === undefined ? refusal : throttled(wait);
      }
    }
    return attempt;
  }

  // No store lists a subject's counters, one for each address. So their keys hold the number of
  // a round, and clearing starts another. The number lasts a window, as the counters before it do.
  clear(action: Action, subject: Subject): Promise<void> {
    return this.#tidy(async () => {
      const { perIdentity } = await this.#connect();
      await perIdentity.penalty?.(this.#roundKey(action, subject), randomInt(1, 2 ** 16));
    });
  }

  async #roundOf({ perIdentity }: Limiters, action: Action, subject: Subject): Promise<number> {
    if (!GUESSES.includes(action)) return 0;
    const round = await perIdentity.get?.(this.#roundKey(action, subject));
    return round && round.msBeforeNext > 0 ? (round.consumedPoints ?? 0) : 0;
  }

  #roundKey(action: Action, { name, scope }: Subject): string {
    return this.#key(`${action}:round`, [name, scope]);
  }

  // People type passwords into the identity box, so only a digest is kept.
  #key(action: string, parts: unknown[]): string {
    const name = JSON.stringify([...this.#place, action, parts]);
    return createHash('sha256').update(name).digest('hex');
  }

  #connect(): Promise<Limiters> {
    return (this.#limiters ??= this.#open().catch((error: unknown) => {
      this.#limiters = undefined;
      throw error;
    }));
  }

  #attemptOver(limiters: Limiters, points: Point[]): Attempt {
    const takeBack = (cleared?: Counter): Promise<void> => {
      // After its window a point is gone already, and a refund would be a gift.
      const live = points.splice(0).filter(({ until }) => Date.now() < until);
      const takeOne = ({ counter, key }: Point): Promise<unknown> =>
        (counter === cleared && limiters[counter].delete?.(key)) || limiters[counter].reward(key);
      return this.#tidy(() => Promise.all(live.map(takeOne)));
    };
    return { refund: () => takeBack(), succeed: () => takeBack('perIdentityAndAddress') };
  }

  /** Work in the caller's favour, which must neither fail a call nor hold it up for long. */
  #tidy(work: () => Promise<unknown>): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS);
      void (async () => work())()
        .catch(this.#onFault)
        .then(() => resolve(clearTimeout(timer)));
    });
  }
}
