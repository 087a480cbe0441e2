// Python's passlib, and Ory Kratos, which spells the same costs a little differently.
import { createHmac } from 'node:crypto';
import { StoredHash, type KnownHash } from '@passfield/core/internal';
import { fromBase64 } from '../bytes.js';
import { digestOf, sizeOf } from '../schemes/digests.js';
import { pbkdf2 } from '../schemes/pbkdf2.js';
import { scrypt } from '../schemes/scrypt.js';
import type { Parts, System } from '../system.js';

const PBKDF2 = /^\$pbkdf2(?:-(sha\d+))?\$(?:(\d+)|i=(\d+),l=\d+)\$([^$]*)\$([^$]+)$/;
const SCRYPT = /^\$scrypt\$ln=(\d+),r=(\d+),p=(\d+)\$([^$]*)\$([^$]{43,})$/;
const BCRYPT = /^\$bcrypt-sha256\$(?:(v=2,t=2b,r=)|2[ab],)(\d\d?)\$([^$]{22})\$([^$]{31})$/;

const decode = (text: string): Buffer | undefined => fromBase64(text.replaceAll('.', '+'));

function parsePbkdf2(hash: string): Parts | undefined {
  const [, h = 'sha1', rounds, kratosRounds = '', ...encoded] = PBKDF2.exec(hash) ?? [];
  const [salt, digest] = encoded.map(decode);
  // passlib's key is as long as the digest, so any other was cut short.
  if (!salt || !digest || (rounds && digest.length !== sizeOf(h))) return undefined;
  return { scheme: 'pbkdf2', params: { h, i: rounds ?? kratosRounds }, salt, digest };
}

function parseScrypt(hash: string): Parts | undefined {
  const [, cost, r = '', p = '', ...encoded] = SCRYPT.exec(hash) ?? [];
  const [salt, digest] = encoded.map(decode);
  // Kratos puts N itself there. No machine could take so large a number as the exponent.
  const ln = Number(cost) >= 128 ? Math.log2(Number(cost)) : Number(cost);
  return salt && digest && { scheme: 'scrypt', params: { ln, r, p }, salt, digest };
}

function readBcrypt(hash: string): KnownHash | undefined {
  const [, isKeyed, cost, salt, checksum] = BCRYPT.exec(hash) ?? [];
  if (!cost || !salt) return undefined;
  const prehash = (password: string): string =>
    isKeyed
      ? createHmac('sha256', salt).update(password).digest('base64')
      : digestOf('sha256', password).toString('base64');
  return StoredHash.parseForeignBcrypt(`$2b$${cost.padStart(2, '0')}$${salt}${checksum}`, prehash);
}

export const passlib: System<unknown> = {
  name: 'passlib',
  layout: 'whole',
  claims: ['$scrypt$ln='],
  parse: (hash) => parsePbkdf2(hash) ?? parseScrypt(hash),
  verifier: () => ({ schemes: { pbkdf2, scrypt }, read: readBcrypt }),
};
