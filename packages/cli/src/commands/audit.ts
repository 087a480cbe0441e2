import { Field, StoredHash } from '@passfield/core/internal';
import { pagesOf, type Row, type Table } from '../databases/table.js';
import { classify, KINDS, type HashClass, type Kind } from '../values/classify.js';

/** A number of rows, and the ids of the first few. */
export interface Group {
  count: number;
  readonly ids: string[];
}

export interface Subject {
  readonly table: string;
  readonly column: string;
  readonly id: string;
  readonly rows: number;
  readonly workFactor: number;
}

export interface AuditReport extends Subject, Readonly<Record<Kind, Group>> {
  readonly width: Width;
  readonly hashes: readonly (HashClass & Group)[];
  /** Nothing needs attention. Empty rows do not. */
  readonly clean: boolean;
}

export interface Width {
  readonly characters: number | null;
  readonly needed: number;
  readonly ok: boolean;
}

export interface AuditOptions {
  readonly workFactor: number;
  /** How many ids to keep for each group. */
  readonly samples: number;
}

export const emptyGroup = (): Group => ({ count: 0, ids: [] });

export function addRow(group: Group, table: Table, row: Row, samples: number): void {
  if (group.count++ >= samples) return;
  const id = table.label(row);
  // Some people's password is their user name.
  group.ids.push(id === row.value || StoredHash.identifyHash(id) ? '(hidden)' : id);
}

export function widthOf({ width: characters }: Table): Width {
  const needed = new Field({}).hashing.length;
  return { characters, needed, ok: characters === null || characters >= needed };
}

/** Reads every row once, and keeps only counts and a few ids. */
export async function audit(table: Table, options: AuditOptions): Promise<AuditReport> {
  const { workFactor, samples } = options;
  const groups = Object.fromEntries(KINDS.map((kind) => [kind, emptyGroup()])) as Record<
    Kind,
    Group
  >;
  const byFormat = new Map<string, HashClass & Group>();
  const groupOf = (found: Kind | HashClass): Group => {
    if (typeof found === 'string') return groups[found];
    const name = `${found.format} ${found.cost}`;
    if (!byFormat.has(name)) byFormat.set(name, { ...found, ...emptyGroup() });
    return byFormat.get(name) as Group;
  };

  let rows = 0;
  for await (const page of pagesOf(table)) {
    rows += page.length;
    for (const row of page) addRow(groupOf(classify(row.value, workFactor)), table, row, samples);
  }

  const hashes = [...byFormat.values()].sort(
    (a, b) => a.format.localeCompare(b.format, 'en') || a.cost - b.cost,
  );
  const width = widthOf(table);
  const clean =
    width.ok &&
    hashes.every(({ status }) => status === 'ok') &&
    KINDS.every((kind) => kind === 'empty' || groups[kind].count === 0);
  const { name, column, id } = table;
  return { table: name, column, id, rows, workFactor, width, hashes, ...groups, clean };
}
