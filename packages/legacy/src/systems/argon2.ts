// Argon2 with a secret key, which leaves no mark in the hash.
import { StoredHash } from '@passfield/core/internal';
import { secretText } from '../secret.js';
import type { System } from '../system.js';

export interface Argon2Options {
  /** The `secret` that the old code passed; a string stands for its UTF-8 bytes. */
  readonly secret: string | Uint8Array;
}

export const argon2: System<Argon2Options> = {
  name: 'argon2',
  layout: 'ordinary',
  options: ['secret'],
  needs: { secret: '-' },
  verifier({ secret }) {
    const isBytes = ArrayBuffer.isView(secret) && secret.length > 0;
    const key = isBytes ? Buffer.from(secret) : Buffer.from(secretText('secret', secret));
    return { read: (hash) => StoredHash.parseArgon2(hash, key) };
  },
};
