import { memoize, type Names } from '../host/names.js';
import type { Supplier } from '../host/outputs.js';
import { isObject, type Data } from '../host/types.js';
import type { GuardedColumn } from '../schema/column.js';

/**
 * Gives a copy of a row without the hashes, and adds those of the hidden columns to `hashes`. The
 * driver's own row, which listeners can reach, loses them too.
 */
export type Dropper = (row: Data, hashes: unknown[]) => Data;

// SQLite's name for the second of two namesakes in a subquery.
const RENAMED = /:\d+$/;

interface Keys {
  readonly kept: readonly string[];
  readonly dropped: readonly string[];
  readonly ofHashes: readonly string[];
}

function looping({ kept, dropped, ofHashes }: Keys): Dropper {
  return (row, hashes) => {
    ofHashes.forEach((key, index) => (hashes[index] = row[key]));
    for (const key of dropped) row[key] = undefined;
    return Object.fromEntries(kept.map((key) => [key, row[key]]));
  };
}

/** The same as code, as the drivers' own row parsers are: `delete` adds half to a load's time. */
const compiled = memoize((json): Dropper => {
  const keys = JSON.parse(json) as Keys;
  const value = (key: string): string => `row[${JSON.stringify(key)}]`;
  const body = [
    ...keys.ofHashes.map((key, index) => `hashes[${index}] = ${value(key)};`),
    ...keys.dropped.map((key) => `${value(key)} = undefined;`),
    `return { ${keys.kept.map((key) => `${JSON.stringify(key)}: ${value(key)}`).join()} };`,
  ];
  try {
    return new Function('row', 'hashes', body.join('\n')) as Dropper;
  } catch {
    // The process may not make code from text.
    return looping(keys);
  }
});

/**
 * For rows with these keys. A `*` has brought the `carried` columns, and in the `hidden`
 * ones no other table's column has taken the hash's place.
 */
export function dropperFor(
  names: Names,
  keys: readonly string[],
  carried: readonly GuardedColumn[],
  hidden: readonly GuardedColumn[],
): Dropper {
  const keyOf = ({ path }: GuardedColumn): string => {
    const exact = names.physical(path);
    return keys.includes(exact) ? exact : (keys.find((key) => names.same(key, path)) ?? path);
  };
  const dropped = carried.flatMap((column) => {
    const namesakes = keys.filter((key) => names.same(key.replace(RENAMED, ''), column.path));
    const renamed = namesakes.filter((key) => RENAMED.test(key));
    // Another table's column takes the hash's place only if it is in the same letter case.
    const isThere = hidden.includes(column) || namesakes.length - renamed.length > 1;
    return isThere ? [keyOf(column), ...renamed] : renamed;
  });
  const kept = keys.filter((key) => !dropped.includes(key));
  return compiled(JSON.stringify({ kept, dropped, ofHashes: hidden.map(keyOf) } satisfies Keys));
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
