import { StoredHash } from '@passfield/core/internal';
import type { Row, Table } from '../databases/table.js';

/** A number of rows, and the ids of the first few. */
export interface Group {
  count: number;
  readonly ids: string[];
}

export type Groups<Name extends string> = Readonly<Record<Name, Group>>;

/** What every report starts with. */
export interface Subject {
  readonly database: string;
  readonly schema: string | null;
  readonly table: string;
  readonly column: string;
  readonly id: string;
  readonly rows: number;
}

export interface Sampling {
  /** How many ids to keep for each group. */
  readonly samples: number;
}

export function subjectOf({ database, schema, name, column, id }: Table, rows: number): Subject {
  return { database, schema, table: name, column, id, rows };
}

export const emptyGroup = (): Group => ({ count: 0, ids: [] });

export function emptyGroups<Name extends string>(names: readonly Name[]): Groups<Name> {
  return Object.fromEntries(names.map((name) => [name, emptyGroup()])) as Groups<Name>;
}

/** The group for some facts, which is added to `groups` when its first row is met. */
export function groupFor<Facts extends object>(
  groups: Map<string, Facts & Group>,
  facts: Facts,
): Group {
  const name = JSON.stringify(facts);
  if (!groups.has(name)) groups.set(name, { ...facts, ...emptyGroup() });
  return groups.get(name) as Group;
}

export function addRow(group: Group, table: Table, row: Row, { samples }: Sampling): void {
  if (group.count++ >= samples) return;
  // Some people's password is their user name.
  const isSecret = (label: string): boolean =>
    label === row.value || label === row.siblings.hash || Boolean(StoredHash.identifyHash(label));
  const labels = table.labels(row).map((label) => (isSecret(label) ? '(hidden)' : label));
  group.ids.push(labels.join());
}
