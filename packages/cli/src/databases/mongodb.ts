import { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';
import type * as Mongo from 'mongodb';
import { loadDriver } from './driver.js';
import { checkPrintable, notFound, quoted } from './names.js';
import { CONNECT_TIMEOUT_MS, PAGE_SIZE, type Row, type Table, type Target } from './table.js';

// An _id has to go back as the very type it came as, and one bad string must not fail its page.
const LOSSLESS = { promoteValues: false, bsonRegExp: true, enableUtf8Validation: false };

const isDocument = (value: unknown): value is Mongo.Document =>
  typeof value === 'object' && value !== null && value.constructor === Object;

/** The value at a dotted path. A path that meets an array gives that array, which is no text. */
function valueAt(document: Mongo.Document | null, path: string): unknown {
  let value: unknown = document;
  for (const name of path.split('.')) {
    if (Array.isArray(value)) break;
    value = isDocument(value) && Object.hasOwn(value, name) ? value[name] : null;
  }
  return value;
}

/** JavaScript reorders keys that look like integers, and replaces bytes that are not UTF-8. */
function isAlteredByReading(id: unknown): boolean {
  if (typeof id === 'string') return id.includes('\uFFFD');
  if (Array.isArray(id)) return id.some(isAlteredByReading);
  if (!isDocument(id)) return false;
  return Object.entries(id).some(
    ([name, value]) => /^\d+$/.test(name) || isAlteredByReading(value),
  );
}

/** Matches one string, byte for byte: a pattern ignores the collation, yet leaves _id its index. */
function exactly(text: string): Mongo.Document {
  const escaped = text.replace(/[^\w\u0080-\uffff]/g, '\\$&');
  return { $regex: `\\A${escaped}\\z`, $not: { $type: 'array' } };
}

async function findCollection(db: Mongo.Db, target: Target): Promise<Mongo.Collection> {
  const { table, column, id = '_id' } = target;
  for (const [option, path] of Object.entries({ column, id })) {
    if (path.split('.').every((name) => name !== '' && !name.startsWith('$'))) continue;
    throw Options.invalidOption(
      `Give --${option} a field's name or dotted path, not ${quoted(path)}.`,
    );
  }
  const listing = { nameOnly: true, authorizedCollections: true };
  const collections = await db.listCollections({ type: 'collection' }, listing).toArray();
  const names = collections.map(({ name }) => name).sort();
  if (!names.includes(table)) throw notFound('table', table, names);

  const collection = db.collection(table);
  const indexes = id === '_id' ? [{ unique: true, key: { _id: 1 } }] : await collection.indexes();
  const isUnique = indexes.some(({ unique, key }) => unique && Object.keys(key).join() === id);
  checkPrintable(id, column, isUnique);
  checkPrintable('_id', column, true);

  const sample = await collection.findOne({}, LOSSLESS);
  for (const [option, path] of [['column', column] as const, ['id', id] as const]) {
    if (!sample || (await collection.findOne({ [path]: { $exists: true } }, LOSSLESS))) continue;
    throw notFound(option, path, Object.keys(sample));
  }
  return collection;
}

/** Always pages and writes by `_id`. `--id` only chooses what is printed. */
export async function openCollection(target: Target): Promise<Table> {
  const { MongoClient, BSON } = loadDriver<typeof Mongo>('mongodb', 'mongoose');
  const { url, column, id = '_id' } = target;
  const client = await new MongoClient(url, {
    ...(!/serverSelectionTimeoutMS=/i.test(url) && {
      serverSelectionTimeoutMS: CONNECT_TIMEOUT_MS,
    }),
    // MONGODB_LOG_ALL would print each update, with its password.
    mongodbLogComponentSeverities: { command: 'off' },
  }).connect();
  const collection = await findCollection(client.db(), target);

  const options = { ...LOSSLESS, projection: { [column]: 1, [id]: 1 } };
  const idOf = ({ key }: Row): unknown => (key as Mongo.Document)._id;
  const filterFor = (row: Row): Mongo.Document => ({ _id: { $eq: idOf(row) } });
  const bytesOf = (row: Row): Uint8Array => BSON.serialize({ _id: idOf(row) });

  return {
    name: target.table,
    column,
    id,
    width: null,
    async page(after) {
      if (after && isAlteredByReading(idOf(after))) {
        throw new PassfieldError(
          'DATABASE_FAILED',
          'An _id has numeric keys or is not valid UTF-8, so documents could be missed. Give such documents another _id.',
        );
      }
      const cursor = collection.find({}, options).sort({ _id: 1 }).hint({ _id: 1 });
      // $gt would stop at the end of the last _id's type. An index bound does not, but is inclusive.
      if (after) cursor.min({ _id: idOf(after) });
      const documents = await cursor.limit(PAGE_SIZE).batchSize(PAGE_SIZE).toArray();
      const rows = documents.map((key) => ({ key, value: valueAt(key, column) }));
      const [first] = rows;
      if (after && first && Buffer.compare(bytesOf(first), bytesOf(after)) === 0) rows.shift();
      return rows;
    },
    async read(row) {
      const fresh = { ...options, readPreference: 'primary' } as const;
      return valueAt(await collection.findOne(filterFor(row), fresh), column);
    },
    async swap(row, expected, hash) {
      const filter = { ...filterFor(row), [column]: exactly(expected) };
      return (await collection.updateOne(filter, { $set: { [column]: hash } })).matchedCount > 0;
    },
    label(row) {
      const chosen = valueAt(row.key as Mongo.Document, id);
      // A document or an array could hold anything.
      const isScalar = chosen !== null && !isDocument(chosen) && !Array.isArray(chosen);
      const value = isScalar ? chosen : idOf(row);
      const type = (value as { _bsontype?: string } | null)?._bsontype ?? typeof value;
      const isPlain = /^(string|ObjectId|Int32|Long|Double|Decimal128)$/.test(type);
      if (value instanceof BSON.UUID || isPlain) return String(value);
      return value instanceof BSON.Binary
        ? `0x${value.toString('hex')}`
        : BSON.EJSON.stringify(value);
    },
    close: () => client.close(),
  };
}
