import { createHash } from 'node:crypto';
import { parseArgon2 } from './argon2.js';
import { parseBcrypt } from './bcrypt.js';
import type { Family, KnownHash } from './hasher.js';
import { parsePbkdf2, pbkdf2Hash } from './pbkdf2.js';

// Each is seconds of work: 2^16 rounds, ten million iterations, four passes over 512 MiB, scrypt
// over 512 MiB, a million digests in a loop.
export const COST_LIMITS: Record<Family, number> = {
  bcrypt: 16,
  pbkdf2: 10_000_000,
  argon2: 2 ** 21,
  scrypt: 2 ** 22,
  rounds: 2 ** 20,
};

type Parser = (stored: string) => KnownHash | undefined;

/** A format that is another one behind a prefix, perhaps over a digest of the password. */
function prefixed(
  format: string,
  prefix: string,
  parse: Parser,
  digest: (password: string) => string = (password) => password,
): Parser {
  return (stored) => {
    const inner = stored.startsWith(prefix) ? parse(stored.slice(prefix.length)) : undefined;
    if (!inner) return undefined;
    return { ...inner, format, match: (text, options) => inner.match(digest(text), options) };
  };
}

const DJANGO_PBKDF2 = /^pbkdf2_sha256\$([1-9]\d{0,14})\$([^$]{1,128})\$([A-Za-z0-9+/]{43}=)$/;

// Django uses the salt's text as it stands, not decoded.
const parseDjangoPbkdf2: Parser = (stored) => {
  const [, iterations, salt, key] = DJANGO_PBKDF2.exec(stored) ?? [];
  if (!salt || !key) return undefined;
  return pbkdf2Hash('django-pbkdf2-sha256', Number(iterations), Buffer.from(salt), key);
};

const sha256Hex = (password: string): string => createHash('sha256').update(password).digest('hex');

const PARSERS: readonly Parser[] = [
  parseBcrypt,
  parsePbkdf2,
  parseArgon2,
  parseDjangoPbkdf2,
  prefixed('django-bcrypt-sha256', 'bcrypt_sha256$', parseBcrypt, sha256Hex),
  prefixed('django-argon2', 'argon2', parseArgon2),
  prefixed('spring-bcrypt', '{bcrypt}', parseBcrypt),
];

/** A stored value without the spaces that a `char(n)` column adds. */
export function unpad(stored: string): string {
  let end = stored.length;
  while (stored[end - 1] === ' ') end--;
  return stored.slice(0, end);
}

/** Whether a stored value counts as a password for `<path>_is_set`: anything but null and ''. */
export function isSet(stored: unknown): boolean {
  if (typeof stored !== 'string') return stored != null;
  // A char(n) column pads '' with spaces.
  return stored[0] === ' ' ? /[^ ]/.test(stored) : stored !== '';
}

/** Reads a hash in any built-in format; undefined for anything else, a damaged hash included. */
export function identifyHash(stored: string): KnownHash | undefined {
  const text = unpad(stored);
  for (const parse of PARSERS) {
    const known = parse(text);
    if (known) return known;
  }
  return undefined;
}
