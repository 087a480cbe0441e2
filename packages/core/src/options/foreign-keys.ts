import { invalidOption } from '../base/option-checks.js';
import { warnOnce } from '../base/report.js';
import { namesOf, SPELLINGS } from './spellings.js';
import { READERS } from './values.js';

const ALTERS_TEXT = 'would alter the password, which must be hashed as it was typed';
const SHARED_DEFAULT = 'would give every row the same password';
const SALTED = 'means nothing for salted hashes';
const USE_HASHER = 'is not supported: use the hasher option';

const REFUSED: Readonly<Record<string, string>> = {
  trim: ALTERS_TEXT,
  lowercase: ALTERS_TEXT,
  uppercase: ALTERS_TEXT,
  set: ALTERS_TEXT,
  default: SHARED_DEFAULT,
  defaultValue: SHARED_DEFAULT,
  defaultTo: SHARED_DEFAULT,
  enum: 'would put passwords in the source',
  unique: SALTED,
  isUnique: SALTED,
  isIndexed: SALTED,
  hashPath: 'is not supported: store a ready hash with hashed()',
  bcrypt: USE_HASHER,
  useCompiledBcrypt: USE_HASHER,
  rounds: 'is called workFactor here',
  saltRounds: 'is called workFactor here',
};

const OURS = [...Object.keys(READERS), ...Object.keys(SPELLINGS), 'complexity', 'preset'];

/** A key that resembles one of these may be older than the option, and an application's own. */
const ONLY_WARNED = [
  'validate',
  'confirmPath',
  'changedAt',
  'minStrength',
  'notSimilarTo',
  'legacy',
  'pepper',
];

/** Edits, a swap of neighbours included, that turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      const change = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, change, swap);
    }
  }
  return at(a.length, b.length);
}

function nearMiss(key: string): string | undefined {
  const simple = key.toLowerCase().replace(/[-_]/g, '');
  const edits = (name: string): number => distance(simple, name.toLowerCase());
  return OURS.filter((name) => edits(name) <= (name.length > 6 ? 2 : 1)).sort(
    (a, b) => edits(a) - edits(b),
  )[0];
}

/**
 * Refuses the keys that are not ours but would do harm or were meant to be. The rest (`select`,
 * `alias`, `label`, ...) belong to the host or the application, and pass.
 */
export function checkForeignKeys(declaration: Readonly<Record<string, unknown>>): void {
  for (const [key, value] of Object.entries(declaration)) {
    if (key === 'complexity' || key === 'preset' || namesOf(key).length > 0) continue;
    if (Object.hasOwn(REFUSED, key)) {
      if (value === undefined || (value === false && REFUSED[key] !== SHARED_DEFAULT)) continue;
      throw invalidOption(`The option ${key} ${REFUSED[key]}.`);
    }
    const meant = nearMiss(key);
    if (!meant) continue;
    const message = `There is no option ${key}. Did you mean ${meant}?`;
    if (!ONLY_WARNED.includes(meant)) throw invalidOption(message);
    warnOnce('PASSFIELD_UNKNOWN_OPTION', message);
  }
}
