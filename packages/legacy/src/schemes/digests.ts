// One digest of the password and its salt.
import { createHmac, hash } from 'node:crypto';
import type { Derivation, Params, Scheme } from '../system.js';

/** The digests that a stored value may name, by OpenSSL's names, with their sizes in bytes. */
const SIZES: Readonly<Record<string, number>> = {
  md5: 16,
  ripemd160: 20,
  sha1: 20,
  sha224: 28,
  sha256: 32,
  sha384: 48,
  sha512: 64,
  'sha512-224': 28,
  'sha512-256': 32,
  'sha3-224': 28,
  'sha3-256': 32,
  'sha3-384': 48,
  'sha3-512': 64,
  blake2s256: 32,
  blake2b512: 64,
};

export function sizeOf(digest: unknown): number | undefined {
  return typeof digest === 'string' && Object.hasOwn(SIZES, digest) ? SIZES[digest] : undefined;
}

/** A parameter as a whole number from 1 up; undefined if it is none. */
export function countOf(value: Params[string] | undefined): number | undefined {
  return /^[1-9]\d{0,19}$/.test(String(value)) ? Number(value) : undefined;
}

export function digestOf(algorithm: string, ...parts: (string | Uint8Array)[]): Buffer {
  const input = Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)),
  );
  // By way of text it takes half the time, which tells in a loop: no native object is made.
  return Buffer.from(hash(algorithm, input, 'binary'), 'binary');
}

/** Parameters: `h`, the digest. */
function once(compute: (h: string, password: string, salt: Buffer) => Buffer): Scheme {
  return ({ params: { h }, salt, length }) => {
    if (sizeOf(h) !== length) return [];
    const derive: Derivation['derive'] = (password, context) =>
      context.schedule(async () => compute(String(h), password, salt));
    return [{ family: 'rounds', cost: 1, derive }];
  };
}

export const saltFirst = once((h, password, salt) => digestOf(h, salt, password));
export const saltLast = once((h, password, salt) => digestOf(h, password, salt));
export const hmac = once((h, password, salt) => createHmac(h, salt).update(password).digest());
