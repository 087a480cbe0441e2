import { PassfieldError, type LegacyFormat } from '@passfield/core';
import { Options, StoredHash, type LegacyReader } from '@passfield/core/internal';
import { envelopeOf } from './envelope.js';
import { packerOf } from './pack.js';
import { read } from './read.js';
import type { System } from './system.js';

/**
 * A system with its options, as a field declares it. Secrets stay in the verifier's closures.
 * @throws `INVALID_OPTION`
 */
export function formatOf<Given>(system: System<Given>, options: Given = {} as Given): LegacyFormat {
  const { name, claims = [] } = system;
  if (system.options) Options.checkKeys(`The ${name} format`, options, system.options);
  else if (Object.keys(options ?? {}).length > 0) {
    throw Options.invalidOption(`The ${name} format takes no options.`);
  }
  const packer = packerOf(system, options);
  const verifier = system.verifier(options);

  function pack(stored: Parameters<LegacyFormat['pack']>[0]): string {
    const { hash, salt } = stored ?? {};
    if (typeof hash === 'string' && (salt == null || typeof salt === 'string')) {
      const packed = packer(hash, salt ?? undefined);
      if (packed) return packed;
      // An export can mix them with the rest: Django's PBKDF2, Spring's bcrypt.
      if (envelopeOf(hash)?.system === name || StoredHash.identifyHash(hash)) return hash;
    }
    const wanted = system.layout === 'salt-column' ? '{ hash, salt }' : '{ hash } with no salt';
    throw new PassfieldError('MALFORMED_HASH', `pack() takes ${wanted}, as ${name} stored it.`);
  }

  const reader: LegacyReader = {
    name,
    claims,
    pack,
    read: (stored) => read(system, verifier, stored),
  };
  return Object.freeze(reader);
}
