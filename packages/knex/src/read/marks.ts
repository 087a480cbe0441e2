// A row remembers its origin, and the hashes that were taken out of it.
import { isObject, type Data } from '../host/types.js';
import type { Origin } from './origins.js';
import { loosely } from './shown.js';

class Given {
  constructor(row: object) {
    return row;
  }
}

/**
 * Adds private fields to a row that exists already. Nothing can list, print or copy them, and they
 * cost a fraction of an entry in a WeakMap.
 */
export class Marked extends Given {
  readonly #origin: Origin;
  readonly #hashes: readonly unknown[] | undefined;

  private constructor(row: object, origin: Origin, hashes?: readonly unknown[]) {
    super(row);
    this.#origin = origin;
    this.#hashes = hashes;
  }

  static mark(row: object, origin: Origin, hashes?: readonly unknown[]): void {
    if (!(#origin in row)) new Marked(row, origin, hashes);
  }

  static read(row: object): { origin: Origin; hashes: readonly unknown[] | undefined } | undefined {
    return #origin in row ? { origin: row.#origin, hashes: row.#hashes } : undefined;
  }
}

/**
 * Passes the marks of rows on to the copies that `postProcessResponse` has made of them. A copy is
 * known by its place, and by its id in case the order has changed.
 */
export function markCopies(origin: Origin, rows: readonly Data[], copies: readonly unknown[]) {
  const [[first], [firstCopy]] = [rows, copies];
  if (rows.length !== copies.length || !first || !isObject(firstCopy) || first === firstCopy)
    return;
  const idKeys = origin.registry.columns.flatMap(({ idField }) => {
    const isId = (key: string): boolean => loosely(key) === loosely(idField);
    const [key, copyKey] = [Object.keys(first).find(isId), Object.keys(firstCopy).find(isId)];
    return key && copyKey ? [{ key, copyKey }] : [];
  });
  rows.forEach((row, index) => {
    const copy = copies[index];
    if (!isObject(copy)) return;
    const isSame = idKeys.every(({ key, copyKey }) => String(row[key]) === String(copy[copyKey]));
    if (isSame) Marked.mark(copy, origin, Marked.read(row)?.hashes);
  });
}
