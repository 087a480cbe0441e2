// Aggregations and change streams can carry a row of any collection, to any place in their results.
import type { Data } from '@passfield/core/internal';
import { isDocument, type HostConnection } from '../host/types.js';
import { layoutOf, leavesOf, type Branch } from '../schema/layout.js';

/** The passwords of each model on a collection of this database, whichever connection has it. */
export function layoutsOn(connection: HostConnection, collection: unknown): Branch[] {
  const all = new Set([
    connection,
    ...(connection.base.connections as unknown as HostConnection[]),
  ]);
  return [...all]
    .filter(({ name }) => name === connection.name)
    .flatMap(({ models }) => Object.values(models))
    .filter((model) => model?.collection.collectionName === collection)
    .flatMap((model) => layoutOf(model?.schema) ?? []);
}

/**
 * Gives a function that deletes, at any depth, each hash that is under the name of its field.
 * Under another name it has been asked for.
 */
export function hiderAnywhere(layouts: readonly Branch[]): (value: unknown) => void {
  const leaves = layouts.flatMap((layout) => leavesOf(layout));
  const isHash = (key: unknown, value: string): boolean =>
    leaves.some(([name, { type }]) => name === key && type.field.hashing.recognizes(value));
  return function hide(value: unknown): void {
    if (typeof value !== 'object' || value === null || (value as Data)._bsontype) return;
    if (ArrayBuffer.isView(value) || isDocument(value)) return;
    const holder = value as Data;
    for (const key in holder) {
      const part = holder[key];
      if (typeof part !== 'string') hide(part);
      // `$objectToArray` gives pairs of `k` and `v`.
      else if (isHash(key, part) || (key === 'v' && isHash(holder.k, part))) delete holder[key];
    }
  };
}
