import { violationsOf } from '@passfield/core';
import { Concurrency, Rejection, type Data } from '@passfield/core/internal';
import { Batch } from '../host/batches.js';
import { wrap } from '../host/members.js';
import { isDocument, isRecord, type Host, type HostModel } from '../host/types.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { checkOperations, isRejection } from './bulk-writes.js';
import { markUnsaved } from './changes.js';
import { checkAll } from './check.js';
import { isIdle } from './find-quickly.js';
import { Finder } from './find-rows.js';
import { Masks } from './masks.js';
import { inRow } from './refusals.js';
import { checkDocuments } from './validate.js';

/** One call of a many-row method on a model that has passwords. */
interface Call {
  readonly model: HostModel;
  readonly layout: Branch;
  readonly batch: Batch;
  readonly args: unknown[];
  readonly proceed: (...args: unknown[]) => unknown;
  /** Takes the passwords out of rows that the caller gets back. */
  readonly hide: (layout: Branch, rows: unknown[]) => void;
}

function findInRow(layout: Branch, given: unknown, row: number) {
  const finder = new Finder({ row });
  try {
    return { finder, value: finder.value(layout, given, { path: '', creating: true }) };
  } catch (error) {
    throw inRow(error, row);
  }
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
  const searched = rows.map((given, row) => findInRow(layout, given, row));
  const foundIn = ({ finder }: { finder: Finder }) => finder.found;
  const groups = ordered === false ? searched.map(foundIn) : [searched.flatMap(foundIn)];
  const errors = await Concurrency.mapBatch(groups, (found) =>
    checkAll(model, found).catch((error: unknown) => {
      if (ordered === false && isRejection(model, error)) return error;
      throw error;
    }),
  );
  // Copies, since the driver gives each row an `_id`.
  const accepted = searched
    .filter((_, row) => !errors[row])
    .map(({ value }) => ({ ...(value as Data) }));
  const result = await proceed(accepted, options);
  call.hide(layout, accepted);
  if (Array.isArray(result)) call.hide(layout, result);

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

function insertMany(call: Call): unknown {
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

function bulkSave({ batch, args, proceed }: Call): unknown {
  const [documents] = args;
  for (const [row, document] of Array.isArray(documents) ? documents.entries() : []) {
    if (isDocument(document)) batch.add(document, row);
  }
  return proceed(...args);
}

async function inBatch(call: Call, run: (call: Call) => unknown): Promise<unknown> {
  try {
    return await run(call);
  } finally {
    for (const document of call.batch.close()) if (!document.$isNew) markUnsaved(document);
  }
}

export function guardBatches(host: Host, hide: Call['hide']): void {
  const methods = { insertMany, create, bulkWrite, bulkSave };
  for (const [name, run] of Object.entries(methods)) {
    wrap<HostModel>(host, `Model.${name as keyof typeof methods}`, (original) => {
      return function (...args: unknown[]) {
        const layout = layoutOf(this?.schema);
        const isSingle = run === create && !Array.isArray(args[0]) && !isRecord(args[1]);
        if (!layout || isSingle) return original.apply(this, args);
        const proceed = (...next: unknown[]): unknown => original.apply(this, next);
        return inBatch({ model: this, layout, batch: new Batch(), args, proceed, hide }, run);
      };
    });
  }
}
