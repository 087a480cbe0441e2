// Meteor's `services.password.bcrypt` or `.argon2`: a hash of the password's hex SHA-256.
import { StoredHash, type KnownHash } from '@passfield/core/internal';
import { digestOf } from '../schemes/digests.js';
import type { System } from '../system.js';

/** Meteor's SHA-256 encodes each half of a surrogate pair by itself, which is CESU-8. */
function toCesu8(text: string): Buffer[] {
  return text.split('').map((unit) => {
    const code = unit.charCodeAt(0);
    if (code < 0xd800 || code > 0xdfff) return Buffer.from(unit);
    return Buffer.from([0xed, 0x80 | ((code >> 6) & 63), 0x80 | (code & 63)]);
  });
}

const prehash = (password: string): string =>
  digestOf('sha256', Buffer.concat(toCesu8(password))).toString('hex');

function readArgon2(hash: string): KnownHash | undefined {
  const known = StoredHash.parseArgon2(hash);
  return known && { ...known, match: (text, options) => known.match(prehash(text), options) };
}

export const meteor: System<unknown> = {
  name: 'meteor',
  layout: 'ordinary',
  verifier: () => ({
    read: (hash) => StoredHash.parseForeignBcrypt(hash, prehash) ?? readArgon2(hash),
  }),
};
