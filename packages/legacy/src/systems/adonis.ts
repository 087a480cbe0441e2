// AdonisJS writes scrypt and bcrypt as PHC strings. Core reads its Argon2.
import { StoredHash, type KnownHash } from '@passfield/core/internal';
import { fromBase64 } from '../bytes.js';
import { scrypt } from '../schemes/scrypt.js';
import type { System } from '../system.js';

const SCRYPT = /^\$scrypt\$n=(\d+),r=(\d+),p=(\d+)\$([^$]+)\$([^$]{86,})$/;
const BCRYPT = /^\$bcrypt\$(?:v=9[78]\$)?r=(\d\d?)\$([A-Za-z0-9+/]{22})\$([A-Za-z0-9+/]{31})$/;

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const BCRYPT64 = `./${BASE64.slice(0, 62)}`;

function readBcrypt(hash: string): KnownHash | undefined {
  const [, cost, salt, checksum] = BCRYPT.exec(hash) ?? [];
  if (!cost) return undefined;
  const body = [...`${salt}${checksum}`].map((each) => BCRYPT64[BASE64.indexOf(each)]).join('');
  return StoredHash.parseForeignBcrypt(`$2b$${cost.padStart(2, '0')}$${body}`, (text) => text);
}

export const adonis: System<unknown> = {
  name: 'adonis',
  layout: 'whole',
  claims: ['$scrypt$n='],
  parse(hash) {
    const [, n, r = '', p = '', ...encoded] = SCRYPT.exec(hash) ?? [];
    const [salt, digest] = encoded.map(fromBase64);
    if (!salt || !digest) return undefined;
    return { scheme: 'scrypt', params: { ln: Math.log2(Number(n)), r, p }, salt, digest };
  },
  verifier: () => ({ schemes: { scrypt }, read: readBcrypt }),
};
