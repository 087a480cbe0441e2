import { invalidInput, readData, readId, readWhere, type Data } from './inputs.js';
import { toItem, toItems } from './item.js';
import type { AnyItem, List } from './list.js';
import { asOneWrite, STORAGE, type Row, type Storage } from './storage.js';

/** The `List` over an adapter's storage. Its checks and its items are the same on every adapter. */
export function buildList(storage: Storage): List {
  const { shape } = storage;
  const items = (rows: Row[]): AnyItem[] => toItems(storage, rows);
  const insert = async (rows: Data[]) => items(await asOneWrite(storage, storage.insert(rows)));
  const list: List = {
    key: shape.key,

    async create(data) {
      return (await insert([readData(shape, data, { creating: true })]))[0] as AnyItem;
    },

    async createMany(rows) {
      if (!Array.isArray(rows)) throw invalidInput('createMany() takes an array of rows.');
      const checked = Array.from(rows, (data, row) =>
        readData(shape, data, { creating: true, row }),
      );
      return checked.length === 0 ? [] : insert(checked);
    },

    async update(id, data) {
      const updating = storage.update(
        readId(shape, id),
        readData(shape, data, { creating: false }),
      );
      const row = await asOneWrite(storage, updating);
      return row && toItem(storage, row);
    },

    async findOne(where) {
      return (
        items(await storage.find({ ...readWhere(shape, where), isLookup: true }, 1))[0] ?? null
      );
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
