import { PassfieldError, violationsOf, type Id } from '@passfield/core';
import {
  Lists,
  Rejection,
  type Data,
  type Filter,
  type ListShape,
  type Row,
  type Storage,
} from '@passfield/core/internal';
import type { Model, Query } from 'mongoose';
import { askFor } from '../guards/queries.js';
import { hide } from '../hide.js';
import { ambientSession, type HostDocument, type HostModel, type HostSchema } from '../host.js';
import { databaseOf, isDuplicateKey, loadPolicy, policyOf, savePolicy } from '../policies.js';
import { layoutOf } from '../schema/layout.js';
import type { PasswordType } from '../schema/password-type.js';
import { Secret } from '../secret.js';
import { isSetCondition } from '../write/filters.js';
import { Batch } from '../write/rows.js';
import { AS_WRITTEN } from '../write/sealer.js';
import { judgeDocuments } from '../write/validate.js';

/** The paths that have `select: false`, in subdocuments too. */
function unselectedIn(schema: HostSchema, above: readonly HostSchema[] = []): string[] {
  if (above.includes(schema)) return [];
  return Object.entries(schema.paths).flatMap(([path, type]) => {
    if (type.selected === false) return [path];
    const below = type.schema ? unselectedIn(type.schema, [...above, schema]) : [];
    return below.map((name) => `${path}.${name}`);
  });
}

/** A list's way to its collection. It goes through the model, so the application's hooks run. */
export class ModelStorage implements Storage {
  readonly shape: ListShape;
  readonly #model: HostModel;
  readonly #queries: Model<Data>;
  readonly #projection: Record<string, 0>;

  constructor(model: HostModel, shape: ListShape) {
    this.shape = shape;
    this.#model = model;
    this.#queries = model as unknown as Model<Data>;
    const unselected = unselectedIn(model.schema).filter((path) => !shape.passwords.includes(path));
    this.#projection = Object.fromEntries(unselected.map((path) => [path, 0]));
  }

  async insert(rows: readonly Data[]): Promise<Row[]> {
    const documents = rows.map(({ id, ...data }) => {
      if (id === undefined) return new this.#model(data);
      const _id = this.#castId(id as Id);
      if (_id !== undefined) return new this.#model({ ...data, _id });
      throw new PassfieldError('INVALID_INPUT', `${this.shape.key}.id is no valid _id.`);
    });
    await this.#indexesBuilt();
    const [only] = documents;
    await this.#write(() => (rows.length === 1 && only ? only.save() : this.#insertAll(documents)));
    return documents.map((document) => this.#rowOfDocument(document));
  }

  async update(id: Id, data: Data): Promise<Row | null> {
    const _id = this.#castId(id);
    if (_id === undefined) return null;
    await this.#indexesBuilt();
    const query = this.#withHashes({ _id }).findOne().lean(false);
    const document = (await query) as HostDocument | null;
    if (!document) return null;
    try {
      await this.#write(async () => {
        document.$set(data);
        await judgeDocuments(this.#model, [document]);
        await document.save({ validateModifiedOnly: true });
      });
    } catch (error) {
      if (error instanceof this.#model.base.Error.DocumentNotFoundError) return null;
      throw error;
    }
    return this.#rowOfDocument(document);
  }

  async find({ id, equals, isSet }: Filter, limit?: number): Promise<Row[]> {
    const filter: Data = { ...equals };
    if (id !== undefined && (filter._id = this.#castId(id)) === undefined) return [];
    for (const [path, wanted] of Object.entries(isSet)) {
      filter[path] = this.#model.base.trusted(isSetCondition(wanted));
    }
    const query = this.#withHashes(filter).sort({ _id: 1 }).lean();
    const rows = await (limit === undefined ? query : query.limit(limit));
    return rows.map((row) => this.#rowOf(row));
  }

  async swapHash(id: Id, path: string, expected: string | null, next: string): Promise<boolean> {
    const _id = this.#castId(id);
    if (_id === undefined) return false;
    // The collection's own collation may ignore case.
    const { matchedCount } = await this.#model.collection.updateOne(
      { _id: _id as never, [path]: { $eq: expected } },
      { $set: { [path]: next } },
      { collation: { locale: 'simple' }, session: ambientSession(this.#model) },
    );
    return matchedCount === 1;
  }

  isDuplicate(error: unknown): boolean {
    return isDuplicateKey(error);
  }

  policy(path: string): ReturnType<Storage['policy']> {
    return policyOf(this.#model, path, (this.#model.schema.paths[path] as PasswordType).field);
  }

  loadPolicy(path: string): ReturnType<Storage['loadPolicy']> {
    return loadPolicy(this.#model, path);
  }

  savePolicy(...args: Parameters<Storage['savePolicy']>): Promise<boolean> {
    return savePolicy(this.#model, ...args);
  }

  async counterStore(): ReturnType<Storage['counterStore']> {
    const database = await databaseOf(this.#model);
    const counters = database.collection(Lists.THROTTLE_TABLE);
    await counters.createIndex({ expire: -1 }, { expireAfterSeconds: 0 });
    await counters.createIndex({ key: 1 }, { unique: true });
    return { kind: 'mongo', options: { storeClient: database } };
  }

  /** Not by `+password`, which `sanitizeProjection` would drop. */
  #withHashes(filter: Data): Query<Data[], Data, object, Data> {
    const query = this.#queries.find(filter).select(this.#projection).schemaLevelProjections(false);
    for (const path of this.shape.passwords) askFor(query, path);
    return query;
  }

  #castId(id: Id): unknown {
    try {
      return this.#model.schema.paths._id?.cast(id) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Mongoose builds a unique index in the background, and a first write could get in before it. */
  async #indexesBuilt(): Promise<void> {
    await databaseOf(this.#model);
    // Mongoose reports a failed build on the model, and goes on writing.
    await this.#queries.init().then(undefined, () => {});
  }

  /** A list rejects a password with the same error on every adapter. */
  async #write(write: () => Promise<unknown>): Promise<void> {
    try {
      await write();
    } catch (error) {
      const violations = violationsOf(error);
      if (violations.length > 0) throw Rejection.rejection(this.shape.key, violations);
      const inner = Object.values((error as { errors?: object } | null)?.errors ?? {});
      throw inner.find((each) => each instanceof PassfieldError) ?? error;
    }
  }

  /** Takes back what was inserted if a row fails, since a lone server has no transactions. */
  async #insertAll(documents: HostDocument[]): Promise<void> {
    const batch = new Batch();
    documents.forEach((document, row) => batch.add(document, row));
    await judgeDocuments(this.#model, documents).finally(() => batch.close());
    try {
      await this.#queries.insertMany(documents);
    } catch (error) {
      const { insertedDocs = [] } = error as { insertedDocs?: HostDocument[] };
      const ids = insertedDocs.map(({ _doc }) => _doc._id as never);
      // A transaction has been aborted by the error itself.
      if (ids.length > 0 && !ambientSession(this.#model)?.inTransaction()) {
        await this.#model.collection.deleteMany({ _id: { $in: ids } });
      }
      throw error;
    }
  }

  #rowOfDocument(document: HostDocument): Row {
    const data = document.toObject({ ...AS_WRITTEN, flattenMaps: true });
    const hashes = this.shape.passwords.map((path) => {
      const value = data[path];
      return [path, value instanceof Secret ? value.reveal() : value];
    });
    const layout = layoutOf(this.#model.schema);
    if (layout) hide(layout, data);
    return this.#rowOf({ ...data, ...Object.fromEntries(hashes) });
  }

  #rowOf(data: Data): Row {
    const values: Data = {};
    const hashes: Data = {};
    for (const name of this.shape.plain.keys()) {
      if (this.#model.schema.paths[name]?.selected !== false) values[name] = data[name] ?? null;
    }
    for (const path of this.shape.passwords) hashes[path] = data[path] ?? null;
    return { id: String(data._id), values, hashes };
  }
}
