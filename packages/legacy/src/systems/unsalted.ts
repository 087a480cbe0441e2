// A bare digest of the password, in hex.
import { fromHex } from '../bytes.js';
import { saltFirst, sizeOf } from '../schemes/digests.js';
import type { Parts, System } from '../system.js';

export function parseUnsalted(h: string, hash: string): Parts | undefined {
  const digest = fromHex(hash);
  return digest && digest.length === sizeOf(h)
    ? { scheme: 'digest', params: { h }, digest }
    : undefined;
}

function unsalted(name: string): System<unknown> {
  return {
    name,
    layout: 'whole',
    claims: [`bare ${name} in hex`],
    parse: (hash) => parseUnsalted(name, hash),
    verifier: () => ({ schemes: { digest: saltFirst } }),
  };
}

export const md5 = unsalted('md5');
export const sha1 = unsalted('sha1');
export const sha256 = unsalted('sha256');
