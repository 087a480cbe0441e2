import crypto from 'node:crypto';
import { promisify } from 'node:util';
import type { Derivation, Scheme } from '../system.js';
import { countOf } from './digests.js';

const onPool = promisify<string, Buffer, number, crypto.ScryptOptions, Buffer>(crypto.scrypt);

/** Parameters: `ln`, which is log2 of N, `r` and `p`. */
export const scrypt: Scheme = ({ params, salt, length }) => {
  const [ln, r, p] = [params.ln, params.r, params.p].map(countOf);
  if (!ln || !r || !p) return [];
  const N = 2 ** ln;
  // The cost limit has bounded this. Node's default refuses even Werkzeug's usual setting.
  const maxmem = 256 * r * (N + p + 2);
  const derive: Derivation['derive'] = (password, context) => {
    const args = [password, salt, length, { N, r, p, maxmem }] as const;
    const blocking = { module: 'node:crypto', method: 'scryptSync', args };
    return context.schedule(() => onPool(...args), blocking);
  };
  // With a tiny N the work is in the r × p blocks around it, which cost as much as an N of 16.
  return [{ family: 'scrypt', cost: Math.max(N, 16) * r * p, derive }];
};
