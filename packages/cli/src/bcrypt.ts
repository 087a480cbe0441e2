import { hashers, type BcryptEngine } from '@passfield/core';
import { Concurrency, Field } from '@passfield/core/internal';
import { loadIfInstalled } from './installed.js';

export const BCRYPT_LENGTH = 60;

export interface BcryptOptions {
  readonly workFactor: number;
  /** Whether to use `@passfield/lanes` if it is installed. */
  readonly lanes: boolean;
}

/** bcrypt on every core, with no policy. */
export interface Bcrypt {
  readonly engine: 'bcrypt' | 'lanes';
  /** How many hashes to have under way. */
  readonly atOnce: number;
  hash(password: string): Promise<string>;
}

interface Lanes {
  lanes(): BcryptEngine | undefined;
}

export function bcryptFor({ workFactor, lanes }: BcryptOptions): Bcrypt {
  const engine = lanes ? loadIfInstalled<Lanes>('@passfield/lanes')?.lanes() : undefined;
  const { hashing } = new Field({ hasher: hashers.bcrypt({ workFactor, engine }) });
  // Two to a core, so that one hashes while the other waits for the database. Lanes needs a longer
  // queue, since a group that is not full takes as long as one that is.
  const perCore = engine ? 4 * engine.lanes : 2;
  return {
    engine: engine ? 'lanes' : 'bcrypt',
    atOnce: perCore * Concurrency.hashingCores(),
    hash: (password) => hashing.hash(password.normalize('NFC'), 'batch'),
  };
}
