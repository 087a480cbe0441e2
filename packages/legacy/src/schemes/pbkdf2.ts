import crypto from 'node:crypto';
import { promisify } from 'node:util';
import type { Derivation, Scheme } from '../system.js';
import { countOf, sizeOf } from './digests.js';

/** Parameters: `h`, the digest, and `i`, the iterations. */
export const pbkdf2: Scheme = ({ params: { h, i }, salt, length }) => {
  const [size, iterations] = [sizeOf(h), countOf(i)];
  if (!size || !iterations) return [];
  const derive: Derivation['derive'] = (password, context) => {
    const args = [password, salt, iterations, length, String(h)] as const;
    const blocking = { module: 'node:crypto', method: 'pbkdf2Sync', args };
    return context.schedule(() => promisify(crypto.pbkdf2)(...args), blocking);
  };
  // Each block of a key that is longer than the digest takes all the iterations again.
  return [{ family: 'pbkdf2', cost: iterations * Math.ceil(length / size), derive }];
};
