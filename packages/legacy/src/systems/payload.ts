// Payload's `hash` and `salt`. From 3.90 a prefix on the hash gives the iterations.
import { pbkdf2 } from '../schemes/pbkdf2.js';
import type { System } from '../system.js';

const VERSIONS = [
  { shape: /^([0-9a-f]{1024})$/, i: 25_000 },
  { shape: /^pbkdf2-sha256-v1:([0-9a-f]{64})$/, i: 600_000 },
  { shape: /^pbkdf2-sha256-100k-v1:([0-9a-f]{64})$/, i: 100_000 },
];

export const payload: System<unknown> = {
  name: 'payload',
  layout: 'salt-column',
  parse(hash, salt) {
    for (const { shape, i } of VERSIONS) {
      const key = shape.exec(hash)?.[1];
      if (!key) continue;
      const digest = Buffer.from(key, 'hex');
      return { scheme: 'pbkdf2', params: { h: 'sha256', i }, salt: Buffer.from(salt), digest };
    }
    return undefined;
  },
  verifier: () => ({ schemes: { pbkdf2 } }),
};
