import { PassfieldError, type Violation } from '@passfield/core';
import { Passwords, StoredHash, type Field } from '@passfield/core/internal';
import type { HostDocument } from '../host/types.js';

/** What came under the field's `confirmationNames`, by their position. */
export type Confirmations = readonly unknown[];

/** A value that has been given to a Password field, and not yet hashed. */
export interface Draft {
  readonly input: unknown;
  confirmations: Confirmations;
  /** The document or subdocument that it was given to. */
  holder?: HostDocument;
  /** It was given during a write that has not taken it, and whose end resets Mongoose's marks. */
  isLate?: boolean;
  /** Kept so that `validate()` and then `save()` ask the breach service once. */
  checked?: {
    readonly field: Field;
    readonly others: string;
    readonly violations: Promise<Violation[]>;
  };
  /** The application's own validators have passed it. */
  isValidated?: boolean;
}

export const HIDDEN = '[hidden]';

let drafts = 0;
const SEED = (Math.random() * 2 ** 32) | 0;

/** The same for two loads of one hash, and of no use outside this process. */
function fingerprintOf(hash: unknown): number {
  const text = String(hash);
  let sum = SEED;
  // The end of a hash is its digest, which is as good as random.
  for (let index = Math.max(0, text.length - 12); index < text.length; index++) {
    sum = Math.imul(sum, 31) + text.charCodeAt(index);
  }
  return -1 - (sum & 0x3fffffff);
}

/**
 * What a document or an update holds at a Password path. Mongoose carries it along as one value,
 * it prints as nothing, and the driver can turn it only into a hash: so a write that escapes every
 * guard fails, and stores no plaintext. Used as text, it is the text.
 */
export class Secret {
  /** Mongoose finds changes by comparing enumerable keys, and would take any two for equal. */
  serial: number;
  #draft: Draft | undefined;
  #hash: unknown;
  #isStored: boolean;
  /** For a loaded value: the field that tells whether it is a hash. */
  readonly #loadedFor: Field | undefined;

  protected constructor(draft: Draft | undefined, hash?: unknown, loadedFor?: Field) {
    this.#draft = draft;
    this.#hash = hash;
    this.#loadedFor = loadedFor;
    this.#isStored = !draft;
    this.serial = draft ? ++drafts : fingerprintOf(hash);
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

  get isLoaded(): boolean {
    return this.#loadedFor !== undefined;
  }

  /** The hash came from the database, or has reached it. */
  get isStored(): boolean {
    return this.#isStored;
  }

  /** Takes the hash and forgets the plaintext. Of two writes at once, the first hash stays. */
  resolve(hash: unknown): void {
    if (!this.#draft) return;
    this.#hash = hash;
    this.#draft = undefined;
    this.serial = fingerprintOf(hash);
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

  /** Absent from an object's JSON. Alone it is null, since cloning helpers parse that again. */
  toJSON(key?: string): null | undefined {
    return key === '' ? null : undefined;
  }

  toString(): string {
    return String(this.reveal());
  }

  get length(): number {
    return this.toString().length;
  }

  /** `Buffer.from()` would take it for an array, and give zeros. */
  get 0(): never {
    throw new PassfieldError('INVALID_INPUT', 'This password is opaque. Use String(value).');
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
// This also gives a Secret the methods of its text.
Object.setPrototypeOf(Secret.prototype, String.prototype);

/** What hooks see of a password or a confirmation in an update. Every copy of it is nothing. */
export class Mask extends Secret {
  #wasCopied = false;
  readonly #otherPaths = new Set<string>();

  constructor(input: unknown) {
    super({ input, confirmations: [] });
  }

  /** Where the caller gave the same text under a name that is no password's or confirmation's. */
  get otherPaths(): Set<string> {
    return this.#otherPaths;
  }

  get wasCopied(): boolean {
    return this.#wasCopied;
  }

  override toBSON(): undefined {
    return undefined;
  }

  override toJSON(key?: string): null | undefined {
    this.#wasCopied = true;
    return super.toJSON(key);
  }
}

export function unmask(value: unknown): unknown {
  return value instanceof Mask ? value.draft?.input : value;
}

let serialising = 0;

/** While a document is serialised its getters keep passwords opaque, so no virtual can copy one. */
export function isSerialising(): boolean {
  return serialising > 0;
}

export function whileSerialising<Result>(serialise: () => Result): Result {
  serialising++;
  try {
    return serialise();
  } finally {
    serialising--;
  }
}
