// The parts that the reports share.
import { StoredHash } from '@passfield/core/internal';
import { quoted } from '../databases/names.js';
import type { Group, Subject } from '../rows/groups.js';
import type { Kind } from '../values/classify.js';
import { counted, figure } from './terminal.js';

export const TITLES: Record<Kind, string> = {
  empty: 'empty',
  plaintext: 'probably plaintext',
  damaged: 'damaged hash',
  digest: 'unsalted digest',
  unknown: 'unknown hash',
  marker: 'no-password marker',
  unusable: 'unusable value',
};

export const COSTLY =
  "Costly hashes are refused at sign-in unless you raise the field's costLimit.";

export type Entry = readonly [title: string, group: Group];

/** The lines that apply. */
export const lines = (...all: (string | false)[]): string[] => all.filter((line) => line !== false);

function showId(id: string): string {
  const short = id.length > 80 ? `${id.slice(0, 80)}...` : id;
  return /^[\w@.+-]+$/.test(short) ? short : JSON.stringify(short);
}

/** A line for each group that has rows. */
export function columns(entries: readonly Entry[]): string[] {
  const shown = entries.filter(([, { count }]) => count > 0);
  const titleWidth = shown.reduce((most, [title]) => Math.max(most, title.length), 0);
  const countWidth = shown.reduce((most, [, { count }]) => Math.max(most, figure(count).length), 0);
  return shown.map(([title, { count, ids }]) => {
    const list = ids.map(showId).join(', ') + (count > ids.length ? ', ...' : '');
    const line = `  ${figure(count).padStart(countWidth)}  ${title.padEnd(titleWidth)}`;
    return ids.length > 0 ? `${line}  ids: ${list}` : line.trimEnd();
  });
}

export function heading({ database, schema, table, column, id, rows }: Subject): string {
  const place = schema === null ? `database ${quoted(database)}` : `schema ${quoted(schema)}`;
  return `Table ${quoted(table)} in ${place}, column ${quoted(column)}, ids from ${quoted(id)}: ${counted(rows, 'row')}`;
}

export function leftAloneAdvice(count: number): string | false {
  return (
    count > 0 &&
    `${counted(count, 'row')} cannot be signed in to, and migrate leaves ${count === 1 ? 'it' : 'them'} alone. Look at each, or reset its password.`
  );
}

export function costAdvice(workFactor: number): string | false {
  return (
    workFactor > StoredHash.COST_LIMITS.bcrypt &&
    `Sign-in refuses cost ${workFactor} unless the field has workFactor: ${workFactor} too.`
  );
}

export const total = (groups: readonly Group[]): number =>
  groups.reduce((sum, { count }) => sum + count, 0);
