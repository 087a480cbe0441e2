/** Stands in for a password in a builder or among bindings. No logger can print what it holds. */
export class Secret {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = Secret.reveal(value);
  }

  static reveal(value: unknown): unknown {
    return value instanceof Secret ? value.#value : value;
  }

  toJSON(): string {
    return '[password]';
  }
}
