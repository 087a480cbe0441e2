// Every write, whichever method makes it, as the operations of a `bulkWrite()`.
import { PassfieldError } from '@passfield/core';
import type { Data } from '@passfield/core/internal';
import type { DriverCall } from './intercept.js';
import { isRecord } from './types.js';

const DATA_KEYS = {
  insertOne: 'document',
  updateOne: 'update',
  updateMany: 'update',
  replaceOne: 'replacement',
  deleteOne: undefined,
  deleteMany: undefined,
} as const;

type Kind = keyof typeof DATA_KEYS;

export interface Operation {
  readonly kind: Kind;
  readonly filter: unknown;
  /** The row, the replacement or the update. */
  readonly data: unknown;
  /** Such as `upsert`. From `bulkWrite()`, the body that the operation came in. */
  readonly options: Data;
}

const KINDS = Object.keys(DATA_KEYS) as Kind[];

const KIND_BY_METHOD: Record<string, Kind | undefined> = {
  updateOne: 'updateOne',
  updateMany: 'updateMany',
  replaceOne: 'replaceOne',
  findOneAndUpdate: 'updateOne',
  findOneAndReplace: 'replaceOne',
};

/** What a method of a query or of the driver does to the rows that it finds, if it writes them. */
export function kindOf(method: string | undefined): Kind | undefined {
  return KIND_BY_METHOD[method ?? ''];
}

export function fromBulk(operation: unknown): Operation {
  for (const kind of KINDS) {
    const body = (operation as Data | null | undefined)?.[kind];
    if (!isRecord(body)) continue;
    const key = DATA_KEYS[kind];
    // The driver takes a body without `document` for the document itself.
    const data = key && (body[key] ?? (kind === 'insertOne' ? body : undefined));
    return { kind, filter: body.filter, data, options: data === body ? {} : body };
  }
  // Mongoose's own error would quote the operation, password and all.
  throw new PassfieldError('INVALID_INPUT', `An operation must be one of: ${KINDS.join(', ')}.`);
}

export function toBulk(kind: Kind, body: Data): Data {
  // A computed key in a literal is far slower.
  const operation: Data = {};
  operation[kind] = body;
  return operation;
}

/** A new body for `bulkWrite()`. */
export function bodyOf({ kind, filter, data, options }: Operation): Data {
  const body = { ...options };
  const key = DATA_KEYS[kind];
  if (filter !== undefined) body.filter = filter;
  if (key && data !== undefined) body[key] = data;
  return body;
}

/** Undefined for a read. */
export function operationsOf({ method, args }: DriverCall): Operation[] | undefined {
  const [first, second, third] = args;
  const kind = KIND_BY_METHOD[method];
  if (kind) return [{ kind, filter: first, data: second, options: (third ?? {}) as Data }];
  if (method === 'bulkWrite') return (first as unknown[]).map(fromBulk);
  if (method !== 'insertOne' && method !== 'insertMany') return undefined;
  const options = (second ?? {}) as Data;
  const rows = method === 'insertOne' ? [first] : (first as unknown[]);
  return rows.map((data) => ({ kind: 'insertOne', filter: undefined, data, options }));
}

/** The arguments of a call that makes these operations in place of its own. */
export function argumentsFor({ method, args }: DriverCall, operations: Operation[]): unknown[] {
  if (method === 'insertMany') return [operations.map(({ data }) => data), args[1]];
  if (method === 'bulkWrite') {
    return [operations.map((each) => toBulk(each.kind, bodyOf(each))), args[1]];
  }
  const { filter, data, options } = operations[0] as Operation;
  return method === 'insertOne' ? [data, options] : [filter, data, options];
}

/** The options of the whole call, such as its session. */
export function optionsOf({ method, args }: DriverCall): Data {
  return (args[KIND_BY_METHOD[method] ? 2 : 1] ?? {}) as Data;
}

/** How many rows a call has found or added, by its result. */
export function rowsReached(call: DriverCall, result: unknown): number {
  const counts = (result ?? {}) as Record<string, number | undefined>;
  if (call.method === 'insertOne') return 1;
  if (call.method.startsWith('findOneAnd')) {
    return (optionsOf(call).includeResultMetadata ? counts.value : result) ? 1 : 0;
  }
  const { matchedCount = 0, upsertedCount = 0, insertedCount = 0, deletedCount = 0 } = counts;
  return matchedCount + upsertedCount + insertedCount + deletedCount;
}
