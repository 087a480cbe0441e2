// Devise with `config.pepper`: bcrypt of the password and the pepper, cut at 72 bytes.
import { StoredHash } from '@passfield/core/internal';
import { secretText } from '../secret.js';
import type { System } from '../system.js';

export interface DeviseOptions {
  /** Devise's `config.pepper`. Without one its hashes are ordinary bcrypt, and need no format. */
  readonly pepper: string;
}

export const devise: System<DeviseOptions> = {
  name: 'devise',
  layout: 'ordinary',
  options: ['pepper'],
  needs: { pepper: '-' },
  verifier(options) {
    const pepper = secretText('pepper', options.pepper);
    return { read: (hash) => StoredHash.parseForeignBcrypt(hash, (text) => text + pepper) };
  },
};
