import { PassfieldError } from '../errors.js';
import type { PasswordHelpers } from '../field.js';
import { invalidInput, isId, readData, readWhere } from './inputs.js';
import type { AnyItem, List } from './list.js';
import { isSet, isSetName } from './names.js';
import { STORAGE, type Row, type Storage } from './storage.js';

async function loadHash(storage: Storage, id: unknown, path: string): Promise<unknown> {
  if (!isId(id)) {
    const message = `compare() needs the row's ${path}, or its id to load that by. Select either.`;
    throw new PassfieldError('HASH_UNAVAILABLE', message);
  }
  const [row] = await storage.find({ id, equals: {}, isSet: {} }, 1);
  return row?.hashes[path];
}

/**
 * The item for a row. Hashes live only in the closures of its hidden `_`. Where the row lacks a
 * password's key, `<path>_is_set` is left out and `compare()` loads the hash.
 */
export function toItem(storage: Storage, { id, values, hashes }: Row): AnyItem {
  const item: AnyItem & Record<string, unknown> = { ...values, id };
  const { passwords } = storage.shape;
  for (const path of passwords) {
    if (path in hashes) item[isSetName(path)] = isSet(hashes[path]);
  }
  const helpersOf = (path: string): [string, PasswordHelpers] => [
    path,
    storage
      .policy(path)
      .declared.helpers(() => (path in hashes ? hashes[path] : loadHash(storage, id, path))),
  ];
  let helpers: object | undefined;
  return Object.defineProperty(item, '_', {
    get: () => (helpers ??= Object.fromEntries(passwords.map(helpersOf))),
  });
}

/** The `List` over an adapter's storage. Its checks and its items are the same on every adapter. */
export function buildList(storage: Storage): List {
  const { shape } = storage;
  const items = (rows: Row[]): AnyItem[] => rows.map((row) => toItem(storage, row));
  const list: List = {
    key: shape.key,

    async create(data) {
      return items(await storage.insert([readData(shape, data, { creating: true })]))[0] as AnyItem;
    },

    async createMany(rows) {
      if (!Array.isArray(rows)) throw invalidInput('createMany() takes an array of rows.');
      const checked = Array.from(rows, (data, row) =>
        readData(shape, data, { creating: true, row }),
      );
      return checked.length === 0 ? [] : items(await storage.insert(checked));
    },

    async update(id, data) {
      if (!isId(id)) throw invalidInput(`${shape.key}.id must be a string or a number.`);
      const row = await storage.update(id, readData(shape, data, { creating: false }));
      return row && toItem(storage, row);
    },

    async findOne(where) {
      return items(await storage.find(readWhere(shape, where), 1))[0] ?? null;
    },

    async findMany(where = {}, { limit } = {}) {
      if (limit !== undefined && !(Number.isSafeInteger(limit) && limit >= 0)) {
        throw invalidInput('limit must be a whole number, 0 or more.');
      }
      const filter = readWhere(shape, where);
      return limit === 0 ? [] : items(await storage.find(filter, limit));
    },
  };
  return Object.defineProperty(list, STORAGE, { value: storage });
}
