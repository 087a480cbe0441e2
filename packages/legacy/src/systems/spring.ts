// Spring Security's `{id}` values, each with a twin for the defaults of 5.8. Core reads `{bcrypt}`.
import { StoredHash } from '@passfield/core/internal';
import { fromBase64, fromHex } from '../bytes.js';
import { pbkdf2 } from '../schemes/pbkdf2.js';
import { scrypt } from '../schemes/scrypt.js';
import type { Parts, System } from '../system.js';

const PBKDF2 = /^\{pbkdf2(@SpringSecurity_v5_8)?\}(.+)$/;
const SCRYPT = /^\{scrypt(?:@SpringSecurity_v5_8)?\}\$([0-9a-f]{5,6})\$([^$]+)\$((?:[^$]{4})+)$/;
const ARGON2 = /^\{argon2(?:@SpringSecurity_v5_8)?\}(.+)$/;

// The value is the salt and then the key. It does not record these.
const KEY_BYTES = 32;
const BEFORE_5_8 = { saltBytes: 8, params: { h: 'sha1', i: 185_000 } };
const FROM_5_8 = { saltBytes: 16, params: { h: 'sha256', i: 310_000 } };

function parsePbkdf2(hash: string): Parts | undefined {
  const [, isTwin, hex] = PBKDF2.exec(hash) ?? [];
  const { saltBytes, params } = isTwin ? FROM_5_8 : BEFORE_5_8;
  const bytes = fromHex(hex);
  if (bytes?.length !== saltBytes + KEY_BYTES) return undefined;
  const [salt, digest] = [bytes.subarray(0, saltBytes), bytes.subarray(saltBytes)];
  return { scheme: 'pbkdf2', params, salt, digest };
}

function parseScrypt(hash: string): Parts | undefined {
  const [, hex = '', ...encoded] = SCRYPT.exec(hash) ?? [];
  const [salt, digest] = encoded.map(fromBase64);
  const costs = Number.parseInt(hex, 16);
  const params = { ln: costs >> 16, r: (costs >> 8) & 255, p: costs & 255 };
  return salt && digest && { scheme: 'scrypt', params, salt, digest };
}

export const spring: System<unknown> = {
  name: 'spring',
  layout: 'whole',
  claims: ['{pbkdf2}'],
  parse: (hash) => parsePbkdf2(hash) ?? parseScrypt(hash),
  verifier: () => ({
    schemes: { pbkdf2, scrypt },
    read: (hash) => StoredHash.parseArgon2(ARGON2.exec(hash)?.[1] ?? ''),
  }),
};
