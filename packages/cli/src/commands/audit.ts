import { StoredHash } from '@passfield/core/internal';
import { BCRYPT_LENGTH } from '../bcrypt.js';
import {
  rowsOf,
  type Database,
  type Row,
  type Siblings,
  type Table,
  type Target,
} from '../databases/table.js';
import { findPasswordColumn, findSaltColumn } from '../databases/usual-columns.js';
import {
  addRow,
  emptyGroups,
  groupFor,
  subjectOf,
  type Group,
  type Groups,
  type Sampling,
  type Subject,
} from '../rows/groups.js';
import { classify, KINDS, type HashClass, type Kind } from '../values/classify.js';
import { tryToOpen } from '../values/pepper.js';
import { isBareDigest } from '../values/shapes.js';
import { systemNamed } from '../values/systems.js';
import {
  adoptionOf,
  classOfPacked,
  guessSystem,
  settleSystems,
  type Adoption,
  type InheritedClass,
} from './inherited.js';

/**
 * `salted`: a bare digest with a salt beside it, in no known scheme.
 * `unreadable`: peppered, and no key that was given opens it.
 */
const FAULTS = ['salted', 'unreadable'] as const;
type Named = Kind | (typeof FAULTS)[number];

export interface AuditReport extends Subject, Groups<Named>, Adoption {
  readonly saltColumn: string | null;
  readonly workFactor: number;
  readonly width: Width;
  readonly hashes: readonly (HashClass & Group)[];
  /** The unpacked ones are also counted as `digest` or `unknown`, or with a `hashColumn` as `empty`. */
  readonly inherited: readonly (InheritedClass & Group)[];
  /** Where a pepper is given, these rows are also counted by what they hold. */
  readonly keys: readonly (KeyClass & Group)[];
  /** Without it, nothing is known of what the peppered values hold. */
  readonly pepperGiven: boolean;
  /** Nothing needs attention. Empty rows do not. */
  readonly clean: boolean;
}

interface KeyClass {
  readonly keyId: string;
}

export interface Width {
  readonly characters: number | null;
  readonly needed: number;
  readonly ok: boolean;
}

export interface AuditOptions extends Sampling {
  readonly workFactor: number;
  readonly pepper: StoredHash.Pepper | undefined;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

/** The groups of an audit, and which of them a row belongs to. */
class Census {
  readonly named = emptyGroups<Named>([...KINDS, ...FAULTS]);
  readonly hashes = new Map<string, HashClass & Group>();
  readonly inherited = new Map<string, InheritedClass & Group>();
  readonly keys = new Map<string, KeyClass & Group>();
  readonly #options: AuditOptions;
  readonly #hashColumn: string | undefined;

  constructor(options: AuditOptions, hashColumn: string | undefined) {
    this.#options = options;
    this.#hashColumn = hashColumn;
  }

  groupsOf(value: unknown, { hash, salt }: Row['siblings'] = {}): Group[] {
    const kind = classify(value, this.#options.workFactor);
    if (typeof kind === 'object') return [groupFor(this.hashes, kind)];
    if (kind === 'peppered') return this.#ofPeppered(value as string);
    if (kind === 'packed') return [groupFor(this.inherited, classOfPacked(value as string))];
    if (kind === 'empty')
      return [this.named.empty, ...this.#ofOldColumn(textOf(hash), textOf(salt))];
    if (kind !== 'digest' && kind !== 'unknown') return [this.named[kind]];
    return [this.named[kind], ...this.#ofUnpacked(value as string, textOf(salt))];
  }

  #ofOldColumn(hash: string | undefined, salt: string | undefined): Group[] {
    const guess = hash && salt && guessSystem(hash, salt);
    // Without a salt of its own, a digest in a column named `hash` could be of anything.
    if (!guess || systemNamed(guess.system).layout !== 'salt-column') return [];
    return [groupFor(this.inherited, { ...guess, hashColumn: this.#hashColumn })];
  }

  #ofPeppered(value: string): Group[] {
    const { pepper } = this.#options;
    const byKey = groupFor(this.keys, { keyId: StoredHash.keyIdOf(value) as string });
    if (!pepper) return [byKey];
    const hash = tryToOpen(pepper, value);
    return [byKey, ...(hash === undefined ? [this.named.unreadable] : this.groupsOf(hash))];
  }

  #ofUnpacked(value: string, salt: string | undefined): Group[] {
    if (salt && isBareDigest(value)) return [this.named.salted];
    const guess = guessSystem(value, salt);
    return guess ? [groupFor(this.inherited, guess)] : [];
  }
}

function widthOf({ width: characters }: Table, { pepper }: AuditOptions): Width {
  const needed = pepper?.lengthFor(BCRYPT_LENGTH) ?? BCRYPT_LENGTH;
  return { characters, needed, ok: characters === null || characters >= needed };
}

/** The salt column, and beside `password` an old system's hash column, where there are such. */
async function siblingsOf(
  db: Database,
  { table, column, siblings }: Target,
): Promise<Siblings<string>> {
  const salt = siblings?.salt ?? (await findSaltColumn(db, table, column));
  if (salt === undefined) return {};
  const hash = column === 'password' ? await findPasswordColumn(db, table, column) : undefined;
  return hash === undefined || hash === salt ? { salt } : { salt, hash };
}

/** A field cannot well be named `hash`, so such a column's values go to `password` if they can. */
async function destinationOf(db: Database, target: Target): Promise<string> {
  const canMove =
    target.column === 'hash' &&
    (db.isSchemaless || (await db.findColumn(target.table, ['password'])) !== undefined);
  return canMove ? 'password' : target.column;
}

/** Reads every row once, and keeps only counts and a few ids. */
export async function audit(
  db: Database,
  given: Target,
  options: AuditOptions,
): Promise<AuditReport> {
  const siblings = await siblingsOf(db, given);
  const target = { ...given, siblings };
  const table = await db.open(target);
  const census = new Census(options, siblings.hash);
  let rows = 0;
  for await (const row of rowsOf(table)) {
    rows++;
    for (const group of census.groupsOf(row.value, row.siblings)) {
      addRow(group, table, row, options);
    }
  }

  const hashes = [...census.hashes.values()].sort(
    (a, b) => a.format.localeCompare(b.format, 'en') || a.cost - b.cost,
  );
  const inherited = settleSystems([...census.inherited.values()]);
  const width = widthOf(table, options);
  const clean =
    width.ok &&
    hashes.every(({ status }) => status === 'ok') &&
    inherited.every(({ state, costly }) => state !== 'unpacked' && !costly) &&
    Object.entries(census.named).every(([name, { count }]) => name === 'empty' || count === 0);
  return {
    ...subjectOf(table, rows),
    saltColumn: siblings.salt ?? null,
    workFactor: options.workFactor,
    width,
    hashes,
    inherited,
    keys: [...census.keys.values()].sort((a, b) => a.keyId.localeCompare(b.keyId, 'en')),
    pepperGiven: options.pepper !== undefined,
    ...census.named,
    ...adoptionOf(inherited, target, await destinationOf(db, target)),
    clean,
  };
}
