import { PassfieldError } from '@passfield/core';

/**
 * Stands in for a password in a builder, and among the bindings for a value that has to wait for
 * the hash. No logger can print what it holds.
 */
export class Secret {
  readonly #given: unknown;
  #stored: unknown;

  constructor(given: unknown) {
    this.#given = Secret.reveal(given);
  }

  static reveal(value: unknown): unknown {
    return value instanceof Secret ? value.#given : value;
  }

  /** What a resolved Secret is stored as. Anything else comes back as it is. */
  static stored(value: unknown): unknown {
    return value instanceof Secret ? (value.#stored ?? value) : value;
  }

  resolve(stored: unknown): void {
    this.#stored = stored;
  }

  // Loggers must survive this. The placeholder is refused as a password.
  toJSON(): string {
    return '[password]';
  }

  toString(): never {
    const message = "A listener's builder hides its password, which cannot be used as text.";
    throw new PassfieldError('UNHASHABLE_WRITE', message);
  }
}
