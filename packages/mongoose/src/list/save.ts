// A list's writes go through the model, so the application's hooks run.
import { PassfieldError, violationsOf, type Violation } from '@passfield/core';
import {
  Rejection,
  type Data,
  type IdInput,
  type ListShape,
  type Row,
} from '@passfield/core/internal';
import { Batch } from '../host/batches.js';
import { ambientSession, databaseOf } from '../host/connections.js';
import { queriesOf, type HostDocument, type HostModel } from '../host/types.js';
import { checkDocuments } from '../write/validate.js';
import { idToWrite } from './ids.js';
import type { Table } from './table.js';

export const refusedByValidator = (path: string, { message }: Error): Violation => ({
  code: 'INVALID_PASSWORD_RULE',
  message,
  path,
});

/** Mongoose builds a unique index in the background, and a first write could get in before it. */
async function indexesBuilt(model: HostModel): Promise<void> {
  await databaseOf(model);
  // Mongoose reports a failed build on the model, and goes on writing.
  await queriesOf(model)
    .init()
    .catch(() => {});
}

/** A list rejects a password with the same error on every adapter. */
function asListError({ key, passwords }: ListShape, error: unknown): unknown {
  const violations = violationsOf(error);
  if (violations.length > 0) return Rejection.rejection(key, violations);
  const { errors = {} } = (error ?? {}) as { errors?: Record<string, Error | undefined> };
  const ours = Object.values(errors).find((each) => each instanceof PassfieldError);
  if (ours) return ours;
  const refused = passwords.flatMap((path) =>
    errors[path]?.name === 'ValidatorError' ? [refusedByValidator(path, errors[path])] : [],
  );
  return refused.length > 0 ? Rejection.attachViolations(error as Error, refused) : error;
}

/** Takes back what was inserted if a row fails, since a lone server has no transactions. */
async function insertAll(model: HostModel, documents: HostDocument[]): Promise<void> {
  const batch = new Batch();
  documents.forEach((document, row) => batch.add(document, row));
  await checkDocuments(model, documents).finally(() => batch.close());
  try {
    await queriesOf(model).insertMany(documents);
  } catch (error) {
    const { insertedDocs = [] } = error as { insertedDocs?: HostDocument[] };
    const ids = insertedDocs.map(({ _doc }) => _doc._id as never);
    // A transaction has been aborted by the error itself.
    if (ids.length > 0 && !ambientSession(model)?.inTransaction()) {
      await model.collection.deleteMany({ _id: { $in: ids } });
    }
    throw error;
  }
}

export async function insert(table: Table, rows: readonly Data[]): Promise<Row[]> {
  const { model, shape } = table;
  const documents = rows.map(({ id, ...data }) => {
    if (id === undefined) return new model(data);
    const _id = idToWrite(model, id as IdInput);
    if (_id !== undefined) return new model({ ...data, _id });
    throw new PassfieldError('INVALID_INPUT', `${shape.key}.id is no valid _id.`);
  });
  await indexesBuilt(model);
  try {
    await (rows.length === 1 ? documents[0]?.save() : insertAll(model, documents));
  } catch (error) {
    throw asListError(shape, error);
  }
  return documents.map((document) => table.rowOfDocument(document));
}

export async function update(table: Table, id: IdInput, data: Data): Promise<Row | null> {
  const { model, shape } = table;
  await indexesBuilt(model);
  const document = await table.load(id);
  if (!document) return null;
  // A document would take its own hash for no change, which a list refuses on every adapter.
  const given = shape.passwords.filter((path) => path in data);
  const cast = given.map((path) => [path, model.schema.paths[path]?.cast(data[path])]);
  try {
    document.$set({ ...data, ...Object.fromEntries(cast) });
    await checkDocuments(model, [document]);
    await document.save({ validateModifiedOnly: true });
  } catch (error) {
    if (error instanceof model.base.Error.DocumentNotFoundError) return null;
    throw asListError(shape, error);
  }
  return table.rowOfDocument(document);
}
