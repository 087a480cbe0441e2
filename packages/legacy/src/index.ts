import type { LegacyFormat } from '@passfield/core';
import { formatOf } from './format.js';
import type { Argon2Options } from './systems/argon2.js';
import type { DeviseOptions } from './systems/devise.js';
import type { FirebaseOptions } from './systems/firebase.js';
import * as systems from './systems/index.js';
import type { NodeScryptOptions } from './systems/node-scrypt.js';
import type { PassportLocalMongooseOptions } from './systems/passport-local-mongoose.js';
import type { System } from './system.js';

export type { LegacyFormat };

/** The formats of other systems. docs/inherited-hashes.md says what each reads. */
export interface Legacy {
  adonis(): LegacyFormat;
  argon2(options: Argon2Options): LegacyFormat;
  aspnet(): LegacyFormat;
  betterAuth(): LegacyFormat;
  crypt(): LegacyFormat;
  devise(options: DeviseOptions): LegacyFormat;
  django(): LegacyFormat;
  drupal(): LegacyFormat;
  firebase(options: FirebaseOptions): LegacyFormat;
  ldap(): LegacyFormat;
  md5(): LegacyFormat;
  mean(): LegacyFormat;
  meteor(): LegacyFormat;
  nodeScrypt(options?: NodeScryptOptions): LegacyFormat;
  passlib(): LegacyFormat;
  passportLocalMongoose(options?: PassportLocalMongooseOptions): LegacyFormat;
  payload(): LegacyFormat;
  sha1(): LegacyFormat;
  sha256(): LegacyFormat;
  spring(): LegacyFormat;
  werkzeug(): LegacyFormat;
  wordpress(): LegacyFormat;
}

const factories = Object.entries<System>(systems).map(([key, system]) => [
  key,
  (options: never) => formatOf(system, options),
]);

/**
 * Further formats for a field to verify. A good sign-in replaces each with the field's own hash.
 *
 * @example
 * const password = { type: Types.Password, legacy: [legacy.wordpress()] };
 */
export const legacy: Legacy = Object.freeze(Object.fromEntries(factories));
