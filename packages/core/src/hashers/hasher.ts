import { timingSafeEqual } from 'node:crypto';
import type { BlockingCall, CallOnThread } from '../base/own-thread.js';
import { scheduleWork } from '../base/schedule-work.js';
import type { Priority } from '../base/scheduler.js';

/** Given to a hasher with each call. */
export interface HashContext {
  /** `single` for a sign-in or one write, `batch` for a row among many. */
  readonly priority: 'single' | 'batch';
  /**
   * Runs work that holds one of libuv's threads when the scheduler has a thread for it. Do not
   * call a built-in hasher inside it: pass that one the context instead.
   *
   * @param blocking The same work as one synchronous call. A worker thread makes it in place of
   * `work` when the pool is full and a core is free.
   */
  schedule<T>(work: () => Promise<T>, blocking?: BlockingCall): Promise<T>;
}

/** One way of hashing. Implement it to bring your own; see docs/hashers.md. */
export interface Hasher {
  /** The length of the longest string that `hash` returns; the column must hold it. */
  readonly length: number;
  /** Whether a string is a whole, well-formed hash of this hasher's. */
  recognizes(stored: string): boolean;
  hash(password: string, context?: HashContext): Promise<string>;
  verify(password: string, stored: string, context?: HashContext): Promise<boolean>;
  /** Whether a recognised hash is weaker than `hash` would make it now. Default: never. */
  needsRehash?(stored: string): boolean;
}

function contextOf(priority: Priority): HashContext {
  return { priority, schedule: (work, blocking) => scheduleWork(priority, work, blocking) };
}

export const CONTEXTS: Readonly<Record<Priority, HashContext>> = {
  single: contextOf('single'),
  batch: contextOf('batch'),
};

/** `rounds` is a plain digest, taken once or in a loop. */
export type Family = 'bcrypt' | 'pbkdf2' | 'argon2' | 'scrypt' | 'rounds';

export interface Cost {
  readonly family: Family;
  /** bcrypt's exponent, PBKDF2's iterations, Argon2's KiB × passes, scrypt's N × r × p, or rounds. */
  readonly cost: number;
}

/** `truncated`: only the first 72 bytes are known to be right. */
export type Match = 'exact' | 'truncated' | 'none';

/** A well-formed stored hash. */
export interface KnownHash extends Cost {
  readonly format: string;
  /** For a wrapped hash: the work of the old format, which comes first. */
  readonly beneath?: Cost;
  /** Another system's: a good sign-in replaces it, whatever its algorithm and cost. */
  readonly isInherited?: boolean;
  match(password: string, options: MatchOptions): Promise<Match>;
}

export interface MatchOptions {
  readonly context: HashContext;
  readonly acceptTruncated: boolean;
  readonly engine?: BcryptEngine | undefined;
}

/** Computes raw bcrypt hashes. `@passfield/lanes` is one. */
export interface BcryptEngine {
  /** The most jobs that one call takes. */
  readonly lanes: number;
  /** Hashes jobs of one cost on one pool thread. A setting is a hash's first 29 characters. */
  hash(jobs: readonly BcryptJob[]): Promise<string[]>;
  /** The same by one blocking call on a worker thread. Without it, an engine stays on the pool. */
  hashOn?(thread: CallOnThread, jobs: readonly BcryptJob[]): Promise<string[]>;
}

export interface BcryptJob {
  readonly key: Uint8Array;
  readonly setting: string;
}

/** What core knows of its own hashers beyond the public interface. */
export interface Algorithm {
  readonly family: Family;
  readonly cost: number;
  readonly length: number;
  readonly engine?: BcryptEngine | undefined;
  /** The one format that it writes. */
  parse(stored: string): KnownHash | undefined;
  hash(password: string, context: HashContext): Promise<string>;
  /** A hash at this cost that nothing matches, made without hashing. */
  decoy(): string;
  /** Itself, or a costlier copy where a hash of its family has the higher cost. */
  atLeast(stored: string, cost: number): Algorithm;
  /** Decoys whose work, added to that of a hash of its own format at `cost`, equals its own. */
  padding(cost: number): string[];
}

const ALGORITHM = Symbol.for('passfield.algorithm');
const METHODS = ['hash', 'verify', 'recognizes', 'needsRehash'] as const;

/** `workFactor` is the field's, where the declaration gives one. */
type AlgorithmFactory = (workFactor?: number) => Algorithm;

export function toHasher(factory: AlgorithmFactory): Hasher {
  const algorithm = factory();
  const hasher: Hasher = {
    length: algorithm.length,
    recognizes: (stored) => algorithm.parse(stored) !== undefined,
    hash: (password, context = CONTEXTS.single) => algorithm.hash(password, context),
    async verify(password, stored, context = CONTEXTS.single) {
      const options = { context, acceptTruncated: false, engine: algorithm.engine };
      return (await algorithm.parse(stored)?.match(password, options)) === 'exact';
    },
    needsRehash: (stored) => (algorithm.parse(stored)?.cost ?? 0) < algorithm.cost,
  };
  // On the methods, so that the mark survives the copies that ORMs make of a declaration.
  for (const name of METHODS) Object.assign(hasher[name] as object, { [ALGORITHM]: factory });
  return hasher;
}

/** Undefined for the user's own hasher, which a built-in one is once a method is replaced. */
export function algorithmOf(hasher: Hasher, workFactor: number | undefined): Algorithm | undefined {
  const [factory, ...others] = METHODS.map(
    (name) => (hasher[name] as { [ALGORITHM]?: AlgorithmFactory } | undefined)?.[ALGORITHM],
  );
  return others.every((other) => other === factory) ? factory?.(workFactor) : undefined;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && timingSafeEqual(a, b);
}
