// What hand-written code makes of Node's scrypt: a hex salt, used as text, joined to a hex key.
import { Options } from '@passfield/core/internal';
import { scrypt } from '../schemes/scrypt.js';
import type { Params, Scheme, System } from '../system.js';

export interface NodeScryptOptions {
  /** Default: 16,384. */
  readonly N?: number | undefined;
  /** Default: 8. */
  readonly r?: number | undefined;
  /** Default: 1. */
  readonly p?: number | undefined;
}

const SALT = '(?<salt>(?:[0-9a-f]{2}){8,64})';
const keyOf = (bytes: number): string => `(?<key>[0-9a-f]{${2 * bytes}})`;

// Where either part could be the key, the first of these that fits decides.
const SHAPES = [
  `${SALT}:${keyOf(64)}`,
  `${keyOf(64)}[.:]${SALT}`,
  `${SALT}[.]${keyOf(64)}`,
  `${SALT}:${keyOf(32)}`,
  `${keyOf(32)}[.]${SALT}`,
].map((shape) => new RegExp(`^${shape}$`));

function params({ N, r, p }: NodeScryptOptions): Params {
  const ln = N === undefined ? undefined : Math.log2(Options.wholeNumber('N', N, 2, 2 ** 30));
  if (ln !== undefined && !Number.isInteger(ln)) {
    throw Options.invalidOption('N must be a power of two.');
  }
  if (r !== undefined) Options.wholeNumber('r', r, 1, 1024);
  if (p !== undefined) Options.wholeNumber('p', p, 1, 1024);
  return { ...(ln && { ln }), ...(r && { r }), ...(p && { p }) };
}

export const nodeScrypt: System<NodeScryptOptions> = {
  name: 'node-scrypt',
  layout: 'whole',
  claims: ['<salt>:<hex>'],
  options: ['N', 'r', 'p'],
  params,
  parse(hash) {
    const { salt, key } = SHAPES.find((shape) => shape.test(hash))?.exec(hash)?.groups ?? {};
    if (!salt || !key) return undefined;
    return { scheme: 'scrypt', salt: Buffer.from(salt), digest: Buffer.from(key, 'hex') };
  },
  verifier(options) {
    const declared = { ln: 14, r: 8, p: 1, ...params(options) };
    const withDefaults: Scheme = (setting) =>
      scrypt({ ...setting, params: { ...declared, ...setting.params } });
    return { schemes: { scrypt: withDefaults } };
  },
};
