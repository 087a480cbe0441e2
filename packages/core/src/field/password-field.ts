import { scheduler } from '../base/scheduler.js';
import type { Violation } from '../base/violation.js';
import type { Verification } from '../hashers/hashing.js';
import type { PasswordOptions } from '../options/options.js';
import type { Requirements } from '../policy/requirements.js';
import type { Others } from '../policy/similarity.js';
import { checkOne } from './check.js';
import { Field } from './field.js';
import type { PasswordWrite } from './find.js';
import { checkAndHash } from './hash.js';
import type { PasswordInput } from './wrappers.js';

/** A Password field with no database behind it. */
export interface PasswordField {
  /** The policy as JSON, for `passfield/policy` in a client. */
  readonly requirements: Requirements;
  /**
   * Every violation; none if the password is acceptable. An empty one is `REQUIRED`. `others` has
   * the values for `notSimilarTo`, such as `{ email }`.
   */
  check(password: unknown, others: Others): Promise<Violation[]>;
  check(password: unknown): Promise<Violation[]>;
  /** Checks the password, then hashes it. Rejects with `PASSWORD_REJECTED`. */
  hash(password: NonNullable<PasswordInput>, others: Others): Promise<string>;
  hash(password: NonNullable<PasswordInput>): Promise<string>;
  compare(candidate: unknown, hash: string | null | undefined): Promise<boolean>;
  verify(candidate: unknown, hash: string | null | undefined): Promise<Verification>;
}

/**
 * The policy and the hashing of a Password field, without an ORM.
 *
 * @example
 * const field = passwordField({ minLength: 10 });
 * const hash = await field.hash(password);
 * await field.compare(candidate, hash);
 */
export function passwordField(options: PasswordOptions = {}): PasswordField {
  const field = new Field(options);
  // With no row to clear or leave alone, an empty value can only be a missing one.
  const write = (value: unknown, others?: Others): PasswordWrite => ({
    field,
    listKey: 'Field',
    path: 'password',
    value,
    others,
    creating: true,
    required: true,
  });
  const verify: PasswordField['verify'] = (candidate, hash) =>
    scheduler().admit(() => field.hashing.verify(candidate, hash));
  return {
    requirements: field.requirements,
    check: (password: unknown, others?: Others) => checkOne(write(password, others)),
    hash: async (password: unknown, others?: Others) =>
      (await checkAndHash([write(password, others)]))[0] as string,
    compare: async (candidate, hash) => (await verify(candidate, hash)).ok,
    verify,
  };
}
