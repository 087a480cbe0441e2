import { PassfieldError } from '../base/errors.js';
import type { Field } from '../field/field.js';

/** A field's run-time policy as the database holds it. */
export interface StoredPolicy {
  /** Counts up from 1, for compare-and-swap. */
  readonly revision: number;
  readonly json: string;
}

export type PolicyLoader = () => Promise<StoredPolicy | null>;

/** Every server applies a changed policy to the writes that start this long after the change. */
export const POLICY_TTL_MS = 5000;

const FORMAT = 1;

export function encodePolicy(overrides: Readonly<Record<string, unknown>>): string {
  return JSON.stringify({ format: FORMAT, password: overrides });
}

export function decodePolicy(stored: StoredPolicy | null): Record<string, unknown> {
  if (!stored) return {};
  try {
    const { format, password } = JSON.parse(stored.json) as Record<string, unknown>;
    if (format === FORMAT && typeof password === 'object' && password) return { ...password };
  } catch {
    // Reported below, as any other content that we cannot read.
  }
  throw new PassfieldError(
    'INVALID_CONFIG',
    'The password policy in passfield_policies is damaged, or from a newer passfield.',
  );
}

/** One field of one table, under the policy that the database holds for it. */
export class LivePolicy {
  readonly declared: Field;
  #latest: Field;
  #json: string | undefined;
  #readAt = -Infinity;
  readonly #loading = new WeakMap<object, Promise<Field>>();

  constructor(declared: Field) {
    this.declared = declared;
    this.#latest = declared;
  }

  /** The field as last seen, for callers that cannot wait. */
  get latest(): Field {
    return this.#latest;
  }

  /**
   * The field to judge a write by, read again if what we have is old. Callers share a read only
   * if they pass the same `via`: one inside a transaction must not wait for one outside it,
   * which may in turn be waiting for that transaction's connection.
   */
  current(load: PolicyLoader, via: object = load): Field | Promise<Field> {
    const startedAt = performance.now();
    if (startedAt - this.#readAt < POLICY_TTL_MS) return this.#latest;
    const loading =
      this.#loading.get(via) ??
      load()
        .then((stored) => this.accept(stored, startedAt))
        .finally(() => this.#loading.delete(via));
    this.#loading.set(via, loading);
    return loading;
  }

  /** Takes what the database held at `readAt`, unless something newer has been taken since. */
  accept(stored: StoredPolicy | null, readAt: number = performance.now()): Field {
    if (readAt < this.#readAt) return this.#latest;
    if (stored?.json !== this.#json) {
      this.#latest = stored ? this.declared.withOverrides(decodePolicy(stored)) : this.declared;
      this.#json = stored?.json;
    }
    this.#readAt = readAt;
    return this.#latest;
  }
}
