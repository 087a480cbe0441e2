import { StoredHash } from '@passfield/core/internal';
import { AS_TEXT, settingOf, toPacked } from './envelope.js';
import { derivationsOf } from './read.js';
import type { Parts, System } from './system.js';

/** Packs a system's value. Undefined for any other, a packed one included. */
export type Packer = (hash: string, salt?: string) => string | undefined;

/**
 * Packing needs none of a system's secrets, so `options` may leave them out.
 * @throws `INVALID_OPTION`
 */
export function packerOf<Given>(system: System<Given>, options: Given = {} as Given): Packer {
  const recorded = system.params?.(options);
  const verifier = system.verifier({ ...options, ...system.needs });

  function partsOf(hash: string, salt: string): Parts | undefined {
    const parts = system.parse?.(hash, salt);
    if (!parts) return verifier.read?.(hash) && { scheme: AS_TEXT, digest: Buffer.from(hash) };
    const whole = { ...parts, params: { ...parts.params, ...recorded } };
    return derivationsOf(verifier, settingOf(whole)).length > 0 ? whole : undefined;
  }

  return (hash, salt = '') => {
    // A salt that the system has no place for means that the value is some other system's.
    if ((system.layout === 'salt-column') !== (salt !== '')) return undefined;
    const parts = partsOf(StoredHash.unpad(hash), StoredHash.unpad(salt));
    return parts && toPacked(system.name, parts);
  };
}
