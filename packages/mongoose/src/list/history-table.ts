import { Lists, type HistoryStore, type IdInput, type OldHash } from '@passfield/core/internal';
import { ambientSession, databaseOf } from '../host/connections.js';
import type { HostModel } from '../host/types.js';
import { castId, idText } from './ids.js';

const indexed = new WeakSet<HostModel>();

export function historyOf(model: HostModel, path: string): HistoryStore {
  const open = async () => (await databaseOf(model)).collection<OldHash>(Lists.HISTORY_TABLE);
  const keyOf = (id: IdInput) => ({
    collection: model.collection.collectionName,
    path,
    item: idText(model, castId(model, id)[0] ?? id),
  });
  const index = async (): Promise<unknown> => {
    const keys = { collection: 1, path: 1, item: 1, serial: 1 };
    return (await open()).createIndex(keys, { unique: true });
  };
  return {
    async read(id) {
      // Outside any session: a transaction that has read a collection blocks its first index.
      const options = { readPreference: 'primary', sort: { serial: -1 } } as const;
      return (await open()).find(keyOf(id), options).toArray();
    },
    async add(id, { serial, hash }) {
      if (!indexed.has(model)) await index().then(() => indexed.add(model));
      const entry = { ...keyOf(id), serial };
      await (await open()).updateOne(entry, { $setOnInsert: { hash } }, { upsert: true });
    },
    async remove(id, lastSerial = Infinity) {
      const filter = { ...keyOf(id), serial: { $lte: lastSerial } };
      await (await open()).deleteMany(filter, { session: ambientSession(model) });
    },
  };
}
