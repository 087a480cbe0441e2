// MEAN.js and mean.io: a key and a salt, both in base64.
import { fromBase64 } from '../bytes.js';
import { pbkdf2 } from '../schemes/pbkdf2.js';
import type { System } from '../system.js';

export const mean: System<unknown> = {
  name: 'mean',
  layout: 'salt-column',
  parse(hash, saltText) {
    const [digest, salt] = [fromBase64(hash), fromBase64(saltText)];
    if (digest?.length !== 64 || !salt) return undefined;
    return { scheme: 'pbkdf2', params: { h: 'sha1', i: 10_000 }, salt, digest };
  },
  verifier: () => ({ schemes: { pbkdf2 } }),
};
