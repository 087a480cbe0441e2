import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { legacy } from 'passfield/legacy';
import { VECTORS_FILE } from '../support/vectors.js';

const FILE = join(dirname(VECTORS_FILE), 'inherited.json');

/** The name in `legacy` for a vector's format, where it is not the format's first word. */
const FACTORIES = [
  [/^argon2-(mpt|tmp|data)/, undefined],
  [/^passport/, 'passportLocalMongoose'],
  [/^(better-auth|lucia)/, 'betterAuth'],
  [/^node-scrypt/, 'nodeScrypt'],
  [/^phpass/, 'wordpress'],
  [/^drupal/, 'drupal'],
  [/-crypt$/, 'crypt'],
];

function toVector({ format, password, stored, params: { salt, ...options } = {} }) {
  const [, factory] = FACTORIES.find(([name]) => name.test(format)) ?? [0, format.split('-')[0]];
  const declared = factory && legacy[factory](options);
  const mustPack = salt !== undefined || ['meteor', 'devise', 'argon2'].includes(factory);
  const packed = declared?.pack({ hash: stored, salt }) ?? stored;
  return {
    ...{ format, password, stored, salt, options, factory, packed },
    legacy: declared ? [declared] : [],
    /** The least that has to be stored for it to verify. */
    value: mustPack ? packed : stored,
  };
}

/** Pairs that other systems made; undefined where the folder is absent. */
export const inherited = existsSync(FILE)
  ? JSON.parse(readFileSync(FILE, 'utf8')).map(toVector)
  : undefined;
