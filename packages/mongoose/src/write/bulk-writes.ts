import { PassfieldError } from '@passfield/core';
import { Concurrency, type Data } from '@passfield/core/internal';
import type { Batch } from '../host/batches.js';
import { ambientSession } from '../host/connections.js';
import { wrap } from '../host/members.js';
import { bodyOf, fromBulk } from '../host/operations.js';
import { isRecord, type Host, type HostConnection, type HostModel } from '../host/types.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { checkAll } from './check.js';
import { isIdleOperation } from './find-quickly.js';
import { Finder } from './find-rows.js';
import { findInOperation, overwritesAsGiven, type FoundOperation } from './find.js';
import { gapIn, refuseGaps } from './gaps.js';
import { keepHashes } from './keep-hashes.js';
import { inRow, unhashable } from './refusals.js';

interface BulkOperation {
  readonly operation: unknown;
  /** Absent where the operation's own document validation will check it. */
  readonly finder?: Finder;
  readonly inOperation?: FoundOperation;
}

function findInBulk(
  model: HostModel,
  given: unknown,
  row: number,
  options: Data,
  batch: Batch,
): BulkOperation {
  const operation = fromBulk(given);
  const { kind, filter } = operation;
  const layout = layoutOf(model.schema) as Branch;
  if (isIdleOperation(layout, operation, model.base.trusted)) {
    // Mongoose casts an operation and its filter in place.
    const body = { ...operation.options };
    if (isRecord(filter)) body.filter = { ...filter };
    return { operation: { [kind]: body } };
  }
  const finder = new Finder({ row });
  const inOperation = findInOperation(layout, operation, finder, model.base.trusted);
  const body = bodyOf(inOperation);
  if (isRecord(body.document)) body.document = batch.add(body.document, row);
  overwritesAsGiven.set(body, inOperation.overwrites);
  const isValidated = kind === 'insertOne' && !(options.skipValidation || body.skipValidation);
  return { operation: { [kind]: body }, finder: isValidated ? undefined : finder, inOperation };
}

/** Refuses now what would stop the whole batch later. */
async function refuseErasure(
  model: HostModel,
  inOperation: FoundOperation,
  options: Data,
): Promise<void> {
  if (!inOperation.overwrites.some((each) => gapIn(each) !== undefined)) return;
  const queries = model as unknown as Host['Model'];
  let filter: unknown;
  try {
    filter = queries.find(inOperation.filter as Data).cast(queries);
  } catch {
    // Mongoose will report it.
    return;
  }
  const session = options.session ?? ambientSession(model);
  const call = {
    model,
    collection: model.collection,
    method: 'bulkWrite',
    args: [[], { session }],
  };
  await keepHashes(call, { ...inOperation, filter });
}

/** An operation that fails Mongoose's cast, which then reports it as any other invalid one. */
function failing(error: unknown): Data {
  return {
    updateOne: {
      get filter(): never {
        throw error;
      },
    },
  };
}

/** Copies of the operations of `bulkWrite()`, with their passwords found and checked before Mongoose casts them. */
export async function checkOperations(
  model: HostModel,
  operations: readonly unknown[],
  options: Data,
  batch: Batch,
): Promise<unknown[]> {
  const findAtRow = (row: number): BulkOperation => {
    try {
      return findInBulk(model, operations[row], row, options, batch);
    } catch (error) {
      throw inRow(error, row);
    }
  };
  const rows = [...operations.keys()];
  if (options.ordered == null || options.ordered) {
    const all = rows.map(findAtRow);
    const found = all.flatMap(({ finder }) => finder?.found ?? []);
    if (found.length > 0) await checkAll(model, found);
    return all.map(({ operation }) => operation);
  }
  return Concurrency.mapBatch(rows, async (row) => {
    try {
      const { operation, finder, inOperation } = findAtRow(row);
      if (inOperation) await refuseErasure(model, inOperation, options);
      if (finder?.found.length) await checkAll(model, finder.found);
      return operation;
    } catch (error) {
      if (!isRejection(model, error)) throw error;
      return failing(inRow(error, row));
    }
  });
}

/** Whether an error rejects one row, and not a fault that should stop them all. */
export function isRejection({ base }: HostModel, error: unknown): boolean {
  if (error instanceof PassfieldError) return error.code !== 'INVALID_CONFIG';
  return error instanceof base.Error.ValidationError;
}

/** `Connection#bulkWrite()` goes past the models' collections, so it may not give a password. */
export function guardConnections(host: Host): void {
  const guard = (connection: HostConnection, operation: Data, row: number): Data => {
    const { model: given, name } = operation;
    const model = (typeof given === 'string' ? connection.models[given] : given) as HostModel;
    const layout = layoutOf(model?.schema);
    if (!layout) return operation;
    try {
      const finder = new Finder({ row });
      const inOperation = findInOperation(
        layout,
        fromBulk({ [String(name)]: operation }),
        finder,
        host.trusted,
      );
      refuseGaps(inOperation.overwrites);
      if (finder.found[0]) throw unhashable(finder.found[0].path, 'connection.bulkWrite()');
      return bodyOf(inOperation);
    } catch (error) {
      throw inRow(error, row);
    }
  };
  wrap<HostConnection>(host, 'Connection#bulkWrite', (bulkWrite) => {
    return async function (operations: Data[], ...rest: unknown[]) {
      const guarded = operations.map((operation, row) => guard(this, operation, row));
      return bulkWrite.call(this, guarded, ...rest);
    };
  });
}
