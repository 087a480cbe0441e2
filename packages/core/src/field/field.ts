import { scheduler } from '../base/scheduler.js';
import { Hashing } from '../hashers/hashing.js';
import { resolveOptions, type ResolvedOptions } from '../options/resolve.js';
import { findEstimator } from '../policy/estimator.js';
import { Pattern } from '../policy/pattern.js';
import type { Requirements } from '../policy/requirements.js';
import { confirmationNames } from './names.js';

export type CompareCallback = (error: Error | null, result?: boolean) => void;

/** `item._.<path>` */
export interface PasswordHelpers {
  /** Whether the candidate is the stored password. False for anything that is no string. */
  compare(candidate: unknown): Promise<boolean>;
  compare(candidate: unknown, callback: CompareCallback): void;
}

/** One declared Password field: its policy and its hashing. Immutable, and bound to no table. */
export class Field {
  readonly options: ResolvedOptions;
  readonly requirements: Requirements;
  readonly hashing: Hashing;
  readonly pattern: Pattern | undefined;
  readonly #declaration: Readonly<Record<string, unknown>>;

  /** @throws `INVALID_OPTION` or `MISSING_PEER` */
  constructor(declaration: object, overrides?: Readonly<Record<string, unknown>>) {
    this.options = resolveOptions(declaration as Record<string, unknown>, overrides);
    this.#declaration = { ...declaration };
    this.requirements = this.options.requirements;
    this.hashing = new Hashing(this.options);
    const { pattern, patternFlags } = this.requirements;
    this.pattern = pattern === null ? undefined : new Pattern(pattern, patternFlags);
    if (this.requirements.minStrength) findEstimator();
  }

  /** The inputs that confirm a password at `path`, and are never stored. */
  confirmationNames(path: string): string[] {
    return confirmationNames(path, this.options.confirmPath);
  }

  /** The same declaration under a run-time policy. */
  withOverrides(overrides: Readonly<Record<string, unknown>>): Field {
    return new Field(this.#declaration, overrides);
  }

  /** `item._.<path>`, over a function that gives the stored hash, loading it if need be. */
  helpers(readHash: () => unknown): PasswordHelpers {
    const compare = (candidate: unknown, callback?: CompareCallback): Promise<boolean> | void => {
      const result = scheduler().admit(
        async () => (await this.hashing.verify(candidate, await readHash())).ok,
      );
      if (typeof callback !== 'function') return result;
      // Outside the promise, so that a callback which throws is not called again or swallowed.
      result.then(
        (ok) => process.nextTick(callback, null, ok),
        (error: unknown) => process.nextTick(callback, error),
      );
    };
    return { compare } as PasswordHelpers;
  }
}
