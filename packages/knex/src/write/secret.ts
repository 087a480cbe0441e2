/** Stands in for a password in a builder or among bindings. No logger can print what it holds. */
export class Secret {
  readonly #value: unknown;
  #hash: unknown;

  constructor(value: unknown) {
    this.#value = Secret.reveal(value);
  }

  static reveal(value: unknown): unknown {
    return value instanceof Secret ? value.#value : value;
  }

  /** The hash of a Secret that has one. Anything else comes back as it is. */
  static hashOf(value: unknown): unknown {
    return value instanceof Secret ? (value.#hash ?? value) : value;
  }

  setHash(hash: unknown): void {
    this.#hash = hash;
  }

  toJSON(): string {
    return '[password]';
  }
}
