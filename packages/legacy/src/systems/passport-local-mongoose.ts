// `hash` and `salt`. The plugin's options are not stored, but its key length and encoding show.
import { Options } from '@passfield/core/internal';
import { fromBase64, fromHex } from '../bytes.js';
import { sizeOf } from '../schemes/digests.js';
import { pbkdf2 } from '../schemes/pbkdf2.js';
import type { Params, Scheme, System } from '../system.js';

export interface PassportLocalMongooseOptions {
  /** The plugin's `digestAlgorithm`. Default: SHA-256, then SHA-1, since a table can mix them. */
  readonly digest?: string | undefined;
  /** Default: 25,000. */
  readonly iterations?: number | undefined;
}

function params({ digest, iterations }: PassportLocalMongooseOptions): Params {
  const h = digest === undefined ? undefined : String(digest).toLowerCase();
  if (h !== undefined && !sizeOf(h)) {
    throw Options.invalidOption("digest must name a digest, such as 'sha256' or 'sha1'.");
  }
  if (iterations !== undefined) Options.wholeNumber('iterations', iterations, 1, 2 ** 31 - 1);
  return { ...(h && { h }), ...(iterations && { i: iterations }) };
}

export const passportLocalMongoose: System<PassportLocalMongooseOptions> = {
  name: 'passport-local-mongoose',
  layout: 'salt-column',
  options: ['digest', 'iterations'],
  params,
  parse(hash, salt) {
    const digest = fromHex(hash) ?? fromBase64(hash);
    return digest && { scheme: 'pbkdf2', salt: Buffer.from(salt), digest };
  },
  verifier(options) {
    const declared = params(options);
    const withDefaults: Scheme = (setting) => {
      const { h, i = 25_000 } = { ...declared, ...setting.params };
      const digests = h ? [h] : ['sha256', 'sha1'];
      return digests.flatMap((each) => pbkdf2({ ...setting, params: { h: each, i } }));
    };
    return { schemes: { pbkdf2: withDefaults } };
  },
};
