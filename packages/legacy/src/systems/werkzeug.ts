// Werkzeug, and so Flask: `<method>$<salt>$<hex>`, with the salt used as text.
import { fromHex } from '../bytes.js';
import { hmac, saltFirst, sizeOf } from '../schemes/digests.js';
import { pbkdf2 } from '../schemes/pbkdf2.js';
import { scrypt } from '../schemes/scrypt.js';
import type { Parts, System } from '../system.js';

const SHAPE = /^([\w:]+)\$([^$]*)\$([0-9a-f]+)$/;

/** From Python's name of a digest to OpenSSL's. */
const digestNamed = (name: string): string =>
  name.replace('_', '-').replace('blake2b', 'blake2b512').replace('blake2s', 'blake2s256');

function methodOf(method: string, salt: string, length: number): Omit<Parts, 'digest'> | undefined {
  const [name = '', ...args] = method.split(':');
  if (name === 'scrypt' && args.length === 3 && length === 64) {
    const [n, r = '', p = ''] = args;
    return { scheme: 'scrypt', params: { ln: Math.log2(Number(n)), r, p } };
  }
  if (name === 'pbkdf2' && args.length === 2) {
    const [h, i = ''] = [digestNamed(args[0] ?? ''), args[1]];
    return sizeOf(h) === length ? { scheme: 'pbkdf2', params: { h, i } } : undefined;
  }
  // Before 3.0: an HMAC keyed by the salt, or without one the plain digest.
  return { scheme: salt ? 'hmac' : 'digest', params: { h: digestNamed(method) } };
}

export const werkzeug: System<unknown> = {
  name: 'werkzeug',
  layout: 'whole',
  claims: ['<digest>$<salt>$<hex>'],
  parse(hash) {
    const [, method = '', salt = '', hex] = SHAPE.exec(hash) ?? [];
    const digest = fromHex(hex);
    const found = digest && methodOf(method, salt, digest.length);
    return found && { ...found, salt: Buffer.from(salt), digest };
  },
  verifier: () => ({ schemes: { pbkdf2, scrypt, hmac, digest: saltFirst } }),
};
