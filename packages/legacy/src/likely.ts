// Naming the system that a stored value may come from.
import { packerOf, type Packer } from './pack.js';
import type { System } from './system.js';
import * as systems from './systems/index.js';

export interface NamedSystem extends System<object> {
  /** Its name in `legacy`. */
  readonly factory: string;
}

export const SYSTEMS: readonly NamedSystem[] = Object.entries<System>(systems).map(
  ([factory, system]) => ({ ...(system as System<object>), factory }),
);

/**
 * Where several systems could read a value, what each writes by default, the likelier first. The
 * value and the salt are joined by a space. A system that is not listed owns all that it reads.
 */
const USUAL: Readonly<Record<string, RegExp>> = {
  md5: /^/,
  'passport-local-mongoose': /^[0-9a-f]{1024} /,
  payload: /^/,
  // MEAN's salt has 16 bytes, and Firebase's 10 or 12.
  mean: /^\S{86}== (?:\S{22}==)?$/,
  firebase: /^\S{86}(?:==)? (?:\S{14}(?:==)?|\S{16})?$/,
  // Its salt has 32 characters or, from Lucia, letters beyond hex.
  'better-auth': /^s2:|^\w{32}:|^\w*[g-z]/,
  // With a shorter key it looks like any salted SHA-256.
  'node-scrypt': /^\S*[0-9a-f]{128}/,
  // Bare MD5, which WordPress and Django read too, says nothing of either.
  wordpress: /^\$/,
  drupal: /^U|^\$S/,
  // Under md5$ and sha1$, Werkzeug's salt has 8 or 16 characters, and Django's 0, 5, 12 or 22.
  django: /^(?!\w+ |(?:md5|sha1)\$(?:\w{8}|\w{16})\$)/,
  werkzeug: /^(?!(?:md5|sha1)\$(?!(?:\w{8}|\w{16})\$))/,
};

let packers: Map<NamedSystem, Packer> | undefined;

function candidates(): Map<NamedSystem, Packer> {
  const rank = ({ name }: NamedSystem): number => Object.keys(USUAL).indexOf(name);
  const telling = SYSTEMS.filter(({ layout }) => layout !== 'ordinary');
  return new Map(telling.sort((a, b) => rank(a) - rank(b)).map((each) => [each, packerOf(each)]));
}

/**
 * The systems that write values like this one, the likeliest first. Without `salt` it also names
 * those that would need one. It never names those whose hashes look ordinary.
 */
export function likelySystems(hash: string, salt?: string): NamedSystem[] {
  const fits = ([{ name, layout }, pack]: [NamedSystem, Packer]): boolean => {
    if (USUAL[name]?.test(`${hash.trimEnd()} ${salt ?? ''}`) === false) return false;
    return pack(hash, layout === 'salt-column' ? salt || 'AAAA' : undefined) !== undefined;
  };
  return [...(packers ??= candidates())].filter(fits).map(([system]) => system);
}
