// Django's hashers beyond the three that core reads. Every salt is used as text.
import { StoredHash, type KnownHash } from '@passfield/core/internal';
import { fromBase64, fromHex } from '../bytes.js';
import { saltFirst } from '../schemes/digests.js';
import { pbkdf2 } from '../schemes/pbkdf2.js';
import { scrypt } from '../schemes/scrypt.js';
import type { Parts, System } from '../system.js';
import { parseUnsalted } from './unsalted.js';

const PBKDF2 = /^pbkdf2_sha1\$(\d+)\$([^$]+)\$([^$]{27}=)$/;
const SCRYPT = /^scrypt\$(\d+)\$([^$]+)\$(\d+)\$(\d+)\$([^$]{86}==)$/;
const SALTED = /^(md5|sha1)\$([^$]*)\$([^$]+)$/;

function parsePbkdf2(hash: string): Parts | undefined {
  const [, i = '', salt = '', key] = PBKDF2.exec(hash) ?? [];
  const digest = fromBase64(key);
  return digest && { scheme: 'pbkdf2', params: { h: 'sha1', i }, salt: Buffer.from(salt), digest };
}

function parseScrypt(hash: string): Parts | undefined {
  const [, n, salt = '', r = '', p = '', key] = SCRYPT.exec(hash) ?? [];
  const [params, digest] = [{ ln: Math.log2(Number(n)), r, p }, fromBase64(key)];
  return digest && { scheme: 'scrypt', params, salt: Buffer.from(salt), digest };
}

function parseSalted(hash: string): Parts | undefined {
  const [, h = '', salt = '', hex] = SALTED.exec(hash) ?? [];
  const digest = fromHex(hex);
  return digest && { scheme: 'digest', params: { h }, salt: Buffer.from(salt), digest };
}

function readBcrypt(hash: string): KnownHash | undefined {
  const inner = /^bcrypt\$(.+)$/.exec(hash)?.[1];
  return inner ? StoredHash.parseForeignBcrypt(inner, (password) => password) : undefined;
}

export const django: System<unknown> = {
  name: 'django',
  layout: 'whole',
  claims: ['<digest>$<salt>$<hex>'],
  parse: (hash) =>
    parsePbkdf2(hash) ?? parseScrypt(hash) ?? parseSalted(hash) ?? parseUnsalted('md5', hash),
  verifier: () => ({ schemes: { pbkdf2, scrypt, digest: saltFirst }, read: readBcrypt }),
};
