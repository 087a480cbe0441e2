import { PassfieldError, violationsOf, type Id, type Violation } from '@passfield/core';
import {
  Lists,
  Rejection,
  type Data,
  type Filter,
  type IdInput,
  type ListShape,
  type PasswordWrite,
  type Row,
  type Storage,
} from '@passfield/core/internal';
import type { Model, Query } from 'mongoose';
import { Batch } from '../host/batches.js';
import { ambientSession, databaseOf, isDuplicateKey } from '../host/connections.js';
import { AS_WRITTEN } from '../host/documents.js';
import { treatsFindOneApart, unselectedIn } from '../host/schemas.js';
import type { HostDocument, HostModel } from '../host/types.js';
import { hide } from '../read/hide.js';
import { askFor } from '../read/queries.js';
import { layoutOf, type PasswordType } from '../schema/layout.js';
import { loadPolicy, policyOf, savePolicy } from '../schema/policy-table.js';
import { Secret } from '../schema/secret.js';
import { isSetCondition } from '../write/filters.js';
import { checkDocuments } from '../write/validate.js';
import { runValidators } from '../write/validators.js';
import { historyOf } from './history-table.js';
import { idCondition, idText, idToWrite } from './ids.js';
import { findByBoth } from './lookup.js';
import { exactly, swapHash } from './swap.js';

/** Ignores case, and keeps accents. docs/signing-in.md gives the index that goes with it. */
const ANY_CASE = { locale: 'en', strength: 2 };

const refusedByValidator = (path: string, { message }: Error): Violation => ({
  code: 'INVALID_PASSWORD_RULE',
  message,
  path,
});

/** A list's way to its collection. It goes through the model, so the application's hooks run. */
export class ModelStorage implements Storage {
  readonly shape: ListShape;
  readonly #model: HostModel;
  readonly #queries: Model<Data>;
  readonly #related: readonly string[];
  readonly #projection: Record<string, 0>;

  constructor(model: HostModel, shape: ListShape) {
    this.shape = shape;
    this.#model = model;
    this.#queries = model as unknown as Model<Data>;
    this.#related = Lists.relatedNames(shape);
    // Items show none of these, and what is nested cannot be taken out again.
    const needed = [...shape.passwords, ...this.#related.filter((name) => shape.plain.has(name))];
    const unselected = unselectedIn(model.schema).filter((path) => !needed.includes(path));
    this.#projection = Object.fromEntries(unselected.map((path) => [path, 0]));
  }

  async insert(rows: readonly Data[]): Promise<Row[]> {
    const documents = rows.map(({ id, ...data }) => {
      if (id === undefined) return new this.#model(data);
      const _id = idToWrite(this.#model, id as IdInput);
      if (_id !== undefined) return new this.#model({ ...data, _id });
      throw new PassfieldError('INVALID_INPUT', `${this.shape.key}.id is no valid _id.`);
    });
    await this.#indexesBuilt();
    const [only] = documents;
    await this.#write(() => (rows.length === 1 && only ? only.save() : this.#insertAll(documents)));
    return documents.map((document) => this.#rowOfDocument(document));
  }

  async update(id: IdInput, data: Data): Promise<Row | null> {
    await this.#indexesBuilt();
    const document = await this.#load(id);
    if (!document) return null;
    try {
      await this.#write(async () => {
        document.$set(this.#withNewPasswords(data));
        await checkDocuments(this.#model, [document]);
        await document.save({ validateModifiedOnly: true });
      });
    } catch (error) {
      if (error instanceof this.#model.base.Error.DocumentNotFoundError) return null;
      throw error;
    }
    return this.#rowOfDocument(document);
  }

  async find(given: Filter, limit?: number): Promise<Row[]> {
    const filter = this.#filterOf(given);
    if (!filter) return [];
    const options = given.identity?.ignoreCase ? { collation: ANY_CASE } : {};
    const find = async (conditions: Data, most?: number): Promise<Row[]> => {
      const query = this.#withHashes(conditions).setOptions(options).lean();
      if (!given.identity) query.sort({ _id: 1 });
      return (await (most === undefined ? query : query.limit(most))).map((row) =>
        this.#rowOf(row),
      );
    };
    if (!given.isLookup || !treatsFindOneApart(this.#model)) return find(filter, limit);
    return findByBoth(this.#model, { filter, limit: limit ?? 1, options, find });
  }

  async swapHash(
    ...[id, path, expected, next, at]: Parameters<Storage['swapHash']>
  ): Promise<boolean> {
    const _id = idCondition(this.#model, id);
    const changedAt = Lists.changedAtOf(this, path);
    const stamps = at && (changedAt === undefined ? {} : { [changedAt]: at });
    return _id !== undefined && swapHash(this.#model, _id, { path, expected, next, stamps });
  }

  async runValidators(id: Id, { path, value }: PasswordWrite): Promise<Violation[]> {
    const type = this.#model.schema.paths[path] as PasswordType;
    if (type.validators.every(({ validator }) => validator === type.requiredValidator)) return [];
    const document = await this.#load(id);
    document?.$set({ [path]: value });
    const draft = (document?.$__getValue(path) as Secret | undefined)?.draft;
    const error = draft && (await runValidators(type, draft, path, document));
    return error ? [refusedByValidator(path, error)] : [];
  }

  asWritten(name: string, value: string): unknown {
    const type = this.#model.schema.paths[name] as { applySetters?(...args: unknown[]): unknown };
    return type.applySetters?.(value, this.#queries.find());
  }

  history(path: string): ReturnType<Storage['history']> {
    return historyOf(this.#model, path);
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
    return { kind: 'mongo', database };
  }

  /** A document would take its own hash for no change, which a list refuses on every adapter. */
  #withNewPasswords(data: Data): Data {
    const given = this.shape.passwords.filter((path) => path in data);
    const cast = given.map((path) => [path, this.#model.schema.paths[path]?.cast(data[path])]);
    return { ...data, ...Object.fromEntries(cast) };
  }

  /** Not by `+password`, which `sanitizeProjection` would drop. */
  #withHashes(filter: Data): Query<Data[], Data, object, Data> {
    const query = this.#queries.find(filter).select(this.#projection).schemaLevelProjections(false);
    for (const path of this.shape.passwords) askFor(query, path);
    return query;
  }

  /** Undefined where no document can match. */
  #filterOf({ id, equals, isSet, identity }: Filter): Data | undefined {
    const { base, schema } = this.#model;
    const filter: Data = { ...equals };
    if (id !== undefined && (filter._id = idCondition(this.#model, id)) === undefined)
      return undefined;
    for (const [path, wanted] of Object.entries(isSet))
      filter[path] = base.trusted(isSetCondition(wanted));
    if (!identity) return filter;
    // A collation holds for the whole query, and must not make one tenant of `Acme` and `acme`.
    for (const [name, value] of Object.entries(identity.ignoreCase ? equals : {})) {
      if (typeof value !== 'string' || schema.paths[name]?.instance !== 'String') continue;
      filter[name] = base.trusted({ $eq: value, ...exactly(String(this.asWritten(name, value))) });
    }
    const { name, spellings } = identity;
    const condition = spellings.length > 1 ? base.trusted({ $in: spellings }) : spellings[0];
    return name in filter
      ? { ...filter, $and: [{ [name]: condition }] }
      : { ...filter, [name]: condition };
  }

  async #load(id: IdInput): Promise<HostDocument | null> {
    const _id = idCondition(this.#model, id);
    if (_id === undefined) return null;
    return (await this.#withHashes({ _id }).findOne().lean(false)) as HostDocument | null;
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
      const { errors = {} } = (error ?? {}) as { errors?: Record<string, Error | undefined> };
      const ours = Object.values(errors).find((each) => each instanceof PassfieldError);
      if (ours) throw ours;
      const refused = this.shape.passwords.flatMap((path) =>
        errors[path]?.name === 'ValidatorError' ? [refusedByValidator(path, errors[path])] : [],
      );
      throw refused.length > 0 ? Rejection.attachViolations(error as Error, refused) : error;
    }
  }

  /** Takes back what was inserted if a row fails, since a lone server has no transactions. */
  async #insertAll(documents: HostDocument[]): Promise<void> {
    const batch = new Batch();
    documents.forEach((document, row) => batch.add(document, row));
    await checkDocuments(this.#model, documents).finally(() => batch.close());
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
    const related: Data = {};
    for (const name of this.#related) {
      related[name] = name
        .split('.')
        .reduce((held: unknown, key) => (held as Data | null)?.[key], data);
    }
    return { id: idText(this.#model, data._id), values, hashes, related };
  }
}
