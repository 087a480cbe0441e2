import { violationsOf } from '@passfield/core';
import { Concurrency, Rejection, type Data } from '@passfield/core/internal';
import { Batch } from '../host/batches.js';
import type { Method, Wrappers } from '../host/members.js';
import { isDocument, isRecord, type HostModel } from '../host/types.js';
import { hide } from '../schema/hide.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { checkOperations, isRejection } from './bulk-writes.js';
import { markUnsaved } from './changes.js';
import { checkAll } from './check.js';
import { isIdle } from './find-quickly.js';
import { Finder } from './find-rows.js';
import { Masks } from './masks.js';
import { atRow } from './refusals.js';
import { checkDocuments } from './validate.js';

/** One call of a many-row method on a model that has passwords. */
interface Call {
  readonly model: HostModel;
  readonly layout: Branch;
  readonly batch: Batch;
  readonly args: unknown[];
  readonly proceed: (...args: unknown[]) => unknown;
}

/** The rows, numbered, and masked so that neither a hook nor a trace is handed a password. */
function numbered({ layout, batch }: Call, rows: readonly unknown[]): unknown[] {
  return rows.map((given, row) => {
    if (isDocument(given)) return batch.add(given, row);
    if (!isRecord(given) || isIdle(layout, given)) return given;
    return batch.add(new Masks().over(layout, given) as Data, row);
  });
}

/** Mongoose validates no lean row, so an unordered insert has to set the bad ones aside here. */
async function insertLean(call: Call, rows: readonly unknown[], options: Data): Promise<unknown> {
  const { model, layout, proceed } = call;
  const { ordered } = options;
  const finders = rows.map((_, row) => new Finder({ row }));
  const copies = finders.map((finder, row) => atRow(row, () => finder.value(layout, rows[row])));
  const byRow = finders.map(({ found }) => found);
  const errors = await Concurrency.mapBatch(ordered === false ? byRow : [byRow.flat()], (found) =>
    checkAll(model, found).catch((error: unknown) => {
      if (ordered === false && isRejection(model, error)) return error;
      throw error;
    }),
  );
  // Copies, since the driver gives each row an `_id`.
  const accepted = copies.filter((_, row) => !errors[row]).map((copy) => ({ ...(copy as Data) }));
  const result = await proceed(accepted, options);
  hide(layout, accepted);
  if (Array.isArray(result)) hide(layout, result);

  const validationErrors = errors.filter(Boolean);
  if (validationErrors.length === 0) return result;
  if (options.throwOnValidationError) {
    const error = new model.base.Error(
      `insertMany rejected ${validationErrors.length} of its rows.`,
    );
    Object.assign(error, { validationErrors });
    throw Rejection.attachViolations(error, violationsOf(validationErrors));
  }
  return options.rawResult
    ? Object.assign(result as Data, { mongoose: { validationErrors } })
    : result;
}

async function insertMany(call: Call): Promise<unknown> {
  const [given, options, ...rest] = call.args;
  const rows = Array.isArray(given) ? given : [given];
  if (isRecord(options) && options.lean) return insertLean(call, rows, options);
  const masked = numbered(call, rows);
  return call.proceed(Array.isArray(given) ? masked : masked[0], options, ...rest);
}

/** `create()` saves its rows one by one, so they are all checked first. */
async function create(call: Call): Promise<unknown> {
  const { model, args, batch, proceed } = call;
  const [first, ...rest] = args;
  // An idle row is numbered too: a hook may give it a password, whose hash must wait its turn.
  const rows = numbered(call, Array.isArray(first) ? first : args).map((each, row) =>
    isRecord(each) && !isDocument(each) ? batch.add(each, row) : each,
  );
  const isUnordered = Array.isArray(first) && (rest[0] as Data | undefined)?.aggregateErrors;
  const documents = isUnordered
    ? rows
    : rows.map((row) => (isRecord(row) && !(row instanceof model) ? new model(row) : row));
  if (!isUnordered) await checkDocuments(model, documents.filter(isDocument));
  return Array.isArray(first) ? proceed(documents, ...rest) : proceed(...documents);
}

async function bulkWrite({ model, batch, args, proceed }: Call): Promise<unknown> {
  const [operations, options, ...rest] = args as [unknown, Data | undefined];
  // `bulkSave()` comes this way with operations that its documents made.
  if (!Array.isArray(operations) || options?._skipCastBulkWrite) return proceed(...args);
  return proceed(await checkOperations(model, operations, options ?? {}, batch), options, ...rest);
}

async function bulkSave({ batch, args, proceed }: Call): Promise<unknown> {
  const [documents] = args;
  for (const [row, document] of Array.isArray(documents) ? documents.entries() : []) {
    if (isDocument(document)) batch.add(document, row);
  }
  return proceed(...args);
}

async function finish(batch: Batch, result: Promise<unknown>): Promise<unknown> {
  try {
    return await result;
  } catch (error) {
    // An unordered batch has an error of its own around those of its rows.
    throw violationsOf(error).length > 0 ? Rejection.markRejected(error as Error) : error;
  } finally {
    for (const document of batch.close()) if (!document.$isNew) markUnsaved(document);
  }
}

/** Has `run` make each call on a model that has passwords, with its rows numbered meanwhile. */
function inBatch(run: (call: Call) => Promise<unknown>, original: Method) {
  return function (this: HostModel, ...args: unknown[]) {
    const layout = layoutOf(this?.schema);
    const isSingle = run === create && !Array.isArray(args[0]) && !isRecord(args[1]);
    if (!layout || isSingle) return original.apply(this, args);
    const proceed = (...next: unknown[]): unknown => original.apply(this, next);
    const batch = new Batch();
    return finish(batch, run({ model: this, layout, batch, args, proceed }));
  };
}

export const batchWrappers: Wrappers = {
  'Model.insertMany': (original) => inBatch(insertMany, original),
  'Model.create': (original) => inBatch(create, original),
  'Model.bulkWrite': (original) => inBatch(bulkWrite, original),
  'Model.bulkSave': (original) => inBatch(bulkSave, original),
};
