import { invalidOption } from '../base/option-checks.js';
import type { KnownHash } from './hasher.js';

/** Another system's hashes, for a field's `legacy` option. `passfield/legacy` makes these. */
export interface LegacyFormat {
  /** The system, as `passfield migrate --from` names it. */
  readonly name: string;
  /**
   * One string that says what it is, for `hashed()`. It never holds a secret.
   * @throws `MALFORMED_HASH` if the value is not this system's.
   */
  pack(stored: { readonly hash: string; readonly salt?: string | null | undefined }): string;
}

/** What a field needs of a `LegacyFormat`. Plain keys, since ORMs copy a declaration. */
export interface LegacyReader extends LegacyFormat {
  /** The unpacked shapes that it takes for its own, in words. */
  readonly claims: readonly string[];
  /** Each way in which this system may have made a stored value; none if it did not. */
  read(stored: string): KnownHash[];
}

function isReader(format: unknown): format is LegacyReader {
  const { read, claims } = (format ?? {}) as Partial<LegacyReader>;
  return typeof read === 'function' && Array.isArray(claims);
}

/**
 * Checks the `legacy` option.
 * @throws `INVALID_OPTION`
 */
export function readLegacy(value: unknown, name: string): readonly LegacyReader[] {
  if (!Array.isArray(value) || !value.every(isReader)) {
    throw invalidOption(`${name} must be an array of formats, such as [legacy.wordpress()].`);
  }
  const owners = new Map<string, string>();
  for (const format of value) {
    for (const shape of format.claims) {
      const owner = owners.get(shape);
      if (owner !== undefined) {
        throw invalidOption(
          `${name} has ${owner} and ${format.name}, which both claim ${shape}. Declare only the one that made your hashes.`,
        );
      }
      owners.set(shape, format.name);
    }
  }
  return [...value];
}
