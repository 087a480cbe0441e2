// crypt(3), as in /etc/shadow and PHP: `$1$`, `$5$` and `$6$`.
import { md5Crypt, shaCrypt } from '../schemes/crypt.js';
import type { Parts, System } from '../system.js';

const MD5 = /^\$1\$([^$]{0,8})\$([./0-9A-Za-z]{22})$/;
const SHA = /^\$([56])\$(?:rounds=(\d+)\$)?([^$]{0,16})\$([./0-9A-Za-z]+)$/;

function parseMd5(hash: string): Parts | undefined {
  const [, salt = '', digest] = MD5.exec(hash) ?? [];
  if (!digest) return undefined;
  return { scheme: 'md5-crypt', salt: Buffer.from(salt), digest: Buffer.from(digest) };
}

function parseSha(hash: string): Parts | undefined {
  const [, id, i = 5000, salt = '', digest] = SHA.exec(hash) ?? [];
  if (!digest) return undefined;
  const params = { h: id === '5' ? 'sha256' : 'sha512', i };
  return { scheme: 'sha-crypt', params, salt: Buffer.from(salt), digest: Buffer.from(digest) };
}

export const crypt: System<unknown> = {
  name: 'crypt',
  layout: 'whole',
  claims: ['$6$'],
  parse: (hash) => parseMd5(hash) ?? parseSha(hash),
  verifier: () => ({ schemes: { 'md5-crypt': md5Crypt, 'sha-crypt': shaCrypt } }),
};
