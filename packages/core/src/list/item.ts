import type { PasswordHelpers } from '../field/field.js';
import { isSetName } from '../field/names.js';
import { isSet } from '../hashers/formats.js';
import type { Id } from './ids.js';
import type { AnyItem } from './list.js';
import type { Row, Storage } from './storage.js';

/**
 * Private fields keep the hashes from spreading, JSON and inspection. They also cost far less than
 * a hidden getter on each plain object, which tripled the time to load rows from SQLite.
 */
class Item implements AnyItem {
  [field: string]: unknown;
  readonly id: Id;
  readonly #storage: Storage;
  readonly #row: Row;

  constructor(storage: Storage, row: Row) {
    this.id = row.id;
    this.#storage = storage;
    this.#row = row;
  }

  get _(): Record<string, PasswordHelpers> {
    const storage = this.#storage;
    const { hashes, loadHash } = this.#row;
    const helpersOf = (path: string): PasswordHelpers =>
      storage.policy(path).declared.helpers(() => (loadHash ? loadHash(path) : hashes[path]));
    return Object.fromEntries(storage.shape.passwords.map((path) => [path, helpersOf(path)]));
  }
}

/** Where a row lacks a password's key, `<path>_is_set` is left out. */
export function toItems(storage: Storage, rows: readonly Row[]): AnyItem[] {
  const { passwords } = storage.shape;
  const flags = passwords.map((path) => ({ path, name: isSetName(path) }));
  const hidden = ['id', '_', '__proto__', ...passwords];
  const shown = Object.keys(rows[0]?.values ?? {}).filter((key) => !hidden.includes(key));
  return rows.map((row) => {
    const { values, hashes } = row;
    const item = new Item(storage, row);
    for (const key of shown) item[key] = values[key];
    for (const { path, name } of flags) if (path in hashes) item[name] = isSet(hashes[path]);
    return item;
  });
}

export function toItem(storage: Storage, row: Row): AnyItem {
  return toItems(storage, [row])[0] as AnyItem;
}
