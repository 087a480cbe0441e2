import { PassfieldError } from '../base/errors.js';

// A symbol key cannot come from JSON or a query string, so no request body can forge a wrapper.
const CONTENT = Symbol.for('passfield.wrapped');

/** A ready hash, from `hashed()`. */
export interface Hashed {
  readonly [Symbol.toStringTag]: 'Hashed';
}

/** A passphrase, from `passphrase()`. */
export interface Passphrase {
  readonly [Symbol.toStringTag]: 'Passphrase';
}

/** What a Password field takes. */
export type PasswordInput = string | Hashed | Passphrase | null;

export interface Unwrapped {
  readonly kind: 'Hashed' | 'Passphrase';
  readonly text: unknown;
}

// A class instance, which ORMs pass along as one value; its text hides in a closure, which
// survives a deep clone and shows in no log.
class Wrapper<Kind extends Unwrapped['kind']> {
  // Writable, unlike a getter: lodash clones only objects whose tag it can lift.
  declare readonly [Symbol.toStringTag]: Kind;
  readonly [CONTENT]: () => Unwrapped;

  constructor(kind: Kind, text: unknown) {
    this[Symbol.toStringTag] = kind;
    this[CONTENT] = () => ({ kind, text });
  }

  // Loggers and audit plugins must survive this. The placeholder is refused as a password.
  toJSON(): string {
    return `[object ${this[Symbol.toStringTag]}]`;
  }

  [Symbol.toPrimitive](): never {
    throw new PassfieldError(
      'UNHASHABLE_WRITE',
      `A ${this[Symbol.toStringTag].toLowerCase()}() value is no text. Work on the string, and wrap it last.`,
    );
  }

  toString(): never {
    return this[Symbol.toPrimitive]();
  }

  // Bound into raw SQL, it would be stored as its JSON. The SQL drivers ask these two first.
  toPostgres(): never {
    return this[Symbol.toPrimitive]();
  }

  toSqlString(): never {
    return this[Symbol.toPrimitive]();
  }
}

/** Marks a string as a hash made elsewhere, to be stored as it is if it is well formed. */
export function hashed(hash: string): Hashed {
  return new Wrapper('Hashed', hash);
}

/** Marks a password as exempt from the character classes, `pattern` and `maxLength`. */
export function passphrase(text: string): Passphrase {
  return new Wrapper('Passphrase', text);
}

/** The content of a `hashed()` or `passphrase()` value; undefined for anything else. */
export function unwrap(value: unknown): Unwrapped | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const content = (value as { [CONTENT]?: unknown })[CONTENT];
  return typeof content === 'function' ? (content() as Unwrapped) : undefined;
}
