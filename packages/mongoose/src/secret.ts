import { PassfieldError, type Violation } from '@passfield/core';
import { Passwords, StoredHash, type Field } from '@passfield/core/internal';

/** What came as `<path>_compare` and `<path>_confirm`, by that suffix's position. */
export type Confirmations = readonly unknown[];

/** A value that has been given to a Password field, and not yet hashed. */
export interface Draft {
  readonly input: unknown;
  confirmations: Confirmations;
  /** Kept so that `validate()` and then `save()` ask the breach service once. */
  verdict?: { readonly field: Field; readonly violations: Promise<Violation[]> };
  /** The application's own validators have passed it. */
  isValidated?: boolean;
}

export const HIDDEN = '[hidden]';

let serials = 0;

/**
 * What a document or an update holds at a Password path. Mongoose carries it along as one value,
 * it prints as nothing, and the driver can turn it only into a hash: so a write that escapes every
 * guard fails, and stores no plaintext.
 */
export class Secret {
  /** Mongoose finds changes by comparing enumerable keys, and would take any two for equal. */
  readonly serial = ++serials;
  #draft: Draft | undefined;
  #hash: unknown;
  #isStored: boolean;
  /** For a loaded value: the field that tells whether it is a hash. */
  readonly #loadedFor: Field | undefined;

  private constructor(draft: Draft | undefined, hash?: unknown, loadedFor?: Field) {
    this.#draft = draft;
    this.#hash = hash;
    this.#loadedFor = loadedFor;
    this.#isStored = !draft;
  }

  static given(input: unknown): Secret {
    return new Secret({ input, confirmations: [] });
  }

  static loaded(hash: unknown, field: Field): Secret {
    return new Secret(undefined, hash, field);
  }

  /** Undefined once there is a hash. */
  get draft(): Draft | undefined {
    return this.#draft;
  }

  /** The hash came from the database, or has reached it. */
  get isStored(): boolean {
    return this.#isStored;
  }

  /** Takes the hash and forgets the plaintext. Of two writes at once, the first hash stays. */
  settle(hash: unknown): void {
    if (!this.#draft) return;
    this.#hash = hash;
    this.#draft = undefined;
  }

  markStored(): void {
    this.#isStored = true;
  }

  /** For a caller who asks by name: the text that was given, or else the hash. */
  reveal(): unknown {
    if (!this.#draft) return this.#hash;
    return Passwords.unwrap(this.#draft.input)?.text ?? this.#draft.input;
  }

  /** Mongoose loads `hydrate()`'s argument and an array's default as if they had been stored. */
  checkLoaded(path = 'a Password field'): void {
    const hash = this.#hash;
    if (!this.#loadedFor || !StoredHash.isSet(hash)) return;
    if (typeof hash === 'string' && this.#loadedFor.hashing.recognizes(hash)) return;
    throw new PassfieldError(
      'MALFORMED_HASH',
      `The value loaded for ${path} is no known hash, and will not be written. Set a new password, or null.`,
    );
  }

  toBSON(): unknown {
    this.checkLoaded();
    if (!this.#draft) return this.#hash;
    throw new PassfieldError(
      'UNHASHABLE_WRITE',
      'A password was about to be written where it cannot be hashed. Set it on the document or in the update itself.',
    );
  }

  toJSON(): undefined {
    return undefined;
  }

  toString(): string {
    return HIDDEN;
  }

  valueOf(): this {
    return this;
  }

  get [Symbol.toStringTag](): string {
    return 'Password';
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return HIDDEN;
  }
}

// Mongoose has fast paths for documents that hold only primitives, and counts a String as one.
Object.setPrototypeOf(Secret.prototype, String.prototype);
