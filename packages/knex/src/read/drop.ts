import { PassfieldError } from '@passfield/core';
import type { Names } from '../host/names.js';
import type { Supplier } from '../host/outputs.js';
import { isObject, type Data } from '../host/types.js';
import type { GuardedColumn } from '../schema/column.js';

/** Takes the hashes out of an array of rows, and gives each row's. */
export type Dropper = (rows: Data[]) => unknown[][];

// SQLite's name for the second of two namesakes in a subquery.
const RENAMED = /:\d+$/;

/**
 * For rows with the keys of `sample`. A `*` has brought the `carried` columns, and in the `hidden`
 * ones no other table's column has taken the hash's place.
 */
export function dropperFor(
  names: Names,
  sample: Data,
  carried: readonly GuardedColumn[],
  hidden: readonly GuardedColumn[],
): Dropper {
  if (Array.isArray(sample)) {
    const message = 'hideHash cannot find the hash in rows that are arrays. Name the columns.';
    throw new PassfieldError('INVALID_INPUT', message);
  }
  const keys = Object.keys(sample);
  const hashKeys = hidden.map(({ path }) => keys.find((key) => names.same(key, path)) ?? path);
  const isRenamed = (key: string): boolean =>
    RENAMED.test(key) && carried.some(({ path }) => names.same(key.replace(RENAMED, ''), path));
  const dropped = keys.filter((key) => hashKeys.includes(key) || isRenamed(key));
  return (rows) =>
    rows.map((row) => {
      const hashes = hashKeys.map((key) => row[key]);
      for (const key of dropped) delete row[key];
      return hashes;
    });
}

/** Under MySQL's `nestTables`, which gives each table an object or a prefix of its own. */
export function dropNested(
  names: Names,
  rows: Data[],
  places: readonly Supplier[],
  nesting: unknown,
): void {
  const isHash = (table: string, name: string): boolean =>
    places.some(
      ({ label = table, column }) => names.same(label, table) && names.same(column, name),
    );
  const prefixed = places.map(({ label = '', source, column }) =>
    [label || (source?.name ?? ''), column].map(names.physical).join(String(nesting)),
  );
  for (const row of rows) {
    for (const [key, inner] of Object.entries(row)) {
      if (nesting !== true && prefixed.some((name) => names.same(name, key))) delete row[key];
      if (nesting !== true || !isObject(inner)) continue;
      for (const name of Object.keys(inner)) if (isHash(key, name)) delete inner[name];
    }
  }
}
