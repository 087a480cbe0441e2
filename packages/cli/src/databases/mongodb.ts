import { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';
import type * as Mongo from 'mongodb';
import { loadDriver } from '../installed.js';
import { clientFor } from './mongodb-url.js';
import { checkPrintable, notFound, quoted } from './names.js';
import {
  oneByOne,
  PAGE_SIZE,
  secretsOf,
  type Change,
  type Database,
  type Row,
  type Table,
  type Target,
} from './table.js';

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
function exactly(value: unknown): Mongo.Document {
  if (typeof value !== 'string') return { $eq: value };
  const escaped = value.replace(/[^\w\u0080-\uffff]/g, '\\$&').replaceAll('\0', 'x00');
  return { $regex: `\\A${escaped}\\z`, $not: { $type: 'array' } };
}

const isPath = (path: string): boolean =>
  path.split('.').every((name) => name !== '' && !name.startsWith('$'));

async function findCollection(db: Mongo.Db, table: string): Promise<Mongo.Collection> {
  const listing = { nameOnly: true, authorizedCollections: true };
  const found = await db.listCollections({}, listing).toArray();
  if (found.some(({ name, type }) => name === table && type === 'view')) {
    throw Options.invalidOption(
      `${quoted(table)} is a view, which cannot be written to. Give --table the collection behind it.`,
    );
  }
  const names = found.filter(({ type }) => type === 'collection').map(({ name }) => name);
  if (!names.includes(table)) throw notFound('table', table, names.sort());
  return db.collection(table);
}

async function checkPaths(collection: Mongo.Collection, target: Target): Promise<void> {
  const { column, id = '_id', siblings = {} } = target;
  const others = Object.entries(siblings).map(([role, path]) => [`${role}-column`, path] as const);
  const paths = [['column', column] as const, ['id', id] as const, ...others];
  for (const [option, path] of paths) {
    if (isPath(path)) continue;
    throw Options.invalidOption(
      `Give --${option} a field's name or dotted path, not ${quoted(path)}.`,
    );
  }

  const indexes = id === '_id' ? [{ unique: true, key: { _id: 1 } }] : await collection.indexes();
  const isUnique = indexes.some(({ unique, key }) => unique && Object.keys(key).join() === id);
  const secrets = secretsOf(target);
  checkPrintable(id, secrets, isUnique);
  checkPrintable('_id', secrets, true);

  const sample = await collection.findOne({}, LOSSLESS);
  // A column that is filled from another need not be there yet.
  for (const [option, path] of paths.slice(siblings.hash ? 1 : 0)) {
    if (!sample || (await collection.findOne({ [path]: { $exists: true } }, LOSSLESS))) continue;
    throw notFound(option, path, Object.keys(sample));
  }
}

function labelOf(BSON: typeof Mongo.BSON, document: Mongo.Document, id: string): string {
  const chosen = valueAt(document, id);
  // A document or an array could hold anything.
  const isScalar = chosen !== null && !isDocument(chosen) && !Array.isArray(chosen);
  const value: unknown = isScalar ? chosen : document._id;
  const type = (value as { _bsontype?: string } | null)?._bsontype ?? typeof value;
  const isPlain = /^(string|ObjectId|Int32|Long|Double|Decimal128)$/.test(type);
  if (value instanceof BSON.UUID || isPlain) return String(value);
  return value instanceof BSON.Binary ? `0x${value.toString('hex')}` : BSON.EJSON.stringify(value);
}

/** Always pages and writes by `_id`. `--id` only chooses what is printed. */
async function openTable(BSON: typeof Mongo.BSON, db: Mongo.Db, target: Target): Promise<Table> {
  const collection = await findCollection(db, target.table);
  await checkPaths(collection, target);

  const { column, id = '_id' } = target;
  const siblings = Object.entries(target.siblings ?? {});
  const paths = [column, ...siblings.map(([, path]) => path)];
  const projection = Object.fromEntries([...paths, id].map((path) => [path, 1]));
  const options = { ...LOSSLESS, projection };

  const documentOf = ({ key }: Row): Mongo.Document => key as Mongo.Document;
  const idOf = (row: Row): unknown => documentOf(row)._id;
  const filterFor = (row: Row): Mongo.Document => ({ _id: { $eq: idOf(row) } });
  const bytesOf = (row: Row): Uint8Array => BSON.serialize({ _id: idOf(row) });
  const toRow = (document: Mongo.Document): Row => ({
    key: document,
    value: valueAt(document, column),
    siblings: Object.fromEntries(siblings.map(([role, path]) => [role, valueAt(document, path)])),
  });

  async function swap({ row, value }: Change): Promise<boolean> {
    const held = paths.map((path) => [path, exactly(valueAt(documentOf(row), path))]);
    const filter = { ...filterFor(row), ...Object.fromEntries(held) };
    return (await collection.updateOne(filter, { $set: { [column]: value } })).matchedCount > 0;
  }

  return {
    database: db.databaseName,
    schema: null,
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
      const rows = (await cursor.limit(PAGE_SIZE).batchSize(PAGE_SIZE).toArray()).map(toRow);
      const [first] = rows;
      if (after && first && Buffer.compare(bytesOf(first), bytesOf(after)) === 0) rows.shift();
      return rows;
    },
    async read(row) {
      const fresh = { ...options, readPreference: 'primary' } as const;
      const document = await collection.findOne(filterFor(row), fresh);
      return document ? toRow(document) : undefined;
    },
    swapAll: (changes) => oneByOne(changes, swap),
    labels: (row) => [labelOf(BSON, documentOf(row), id)],
  };
}

export async function connectMongodb(url: string, write: boolean): Promise<Database> {
  const driver = loadDriver<typeof Mongo>('mongodb', 'mongoose');
  if (!driver.BSON?.EJSON) {
    throw new PassfieldError(
      'MISSING_PEER',
      'The mongodb driver here is older than version 5. Run this from another folder, after: npm install mongodb',
    );
  }
  const client = await clientFor(driver, url, write).connect();
  const db = client.db();
  return {
    isSchemaless: true,
    async findColumn(table, names) {
      const holdsText = names.filter(isPath).map((name) => ({ [name]: { $type: 'string' } }));
      if (holdsText.length === 0 || /^$|[$\0]/.test(table)) return undefined;
      const document = await db.collection(table).findOne({ $or: holdsText }, LOSSLESS);
      return names.find((name) => typeof valueAt(document, name) === 'string');
    },
    open: (target) => openTable(driver.BSON, db, target),
    close: () => client.close(),
  };
}
