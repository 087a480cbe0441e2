import { PassfieldError } from '@passfield/core';
import { Concurrency, type Data } from '@passfield/core/internal';
import type { Batch } from '../host/batches.js';
import { ambientSession } from '../host/connections.js';
import type { Wrappers } from '../host/members.js';
import { bodyOf, fromBulk, toBulk } from '../host/operations.js';
import { isRecord, type Host, type HostConnection, type HostModel } from '../host/types.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { findStamps, withStamps } from './changed-at.js';
import { checkAll } from './check.js';
import { isIdleOperation } from './find-quickly.js';
import { findInOperation, overwritesAsGiven, type FoundOperation } from './find.js';
import type { Found } from './found.js';
import { gapIn, refuseGaps } from './gaps.js';
import { keepHashes } from './keep-hashes.js';
import { atRow, inRow, unhashable } from './refusals.js';

interface BulkOperation {
  readonly operation: unknown;
  /** Empty where the validation of the operation's own document will check it. */
  readonly found: readonly Found[];
  readonly withSecrets?: FoundOperation;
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
  if (isIdleOperation(layout, operation)) {
    // Mongoose casts an operation and its filter in place.
    const body = { ...operation.options };
    if (isRecord(filter)) body.filter = { ...filter };
    return { operation: toBulk(kind, body), found: [] };
  }
  const withSecrets = findInOperation(layout, operation, { row });
  const body = bodyOf(withSecrets);
  if (isRecord(body.document)) body.document = batch.add(body.document, row);
  overwritesAsGiven.set(body, withSecrets.overwrites);
  const isValidated = kind === 'insertOne' && !(options.skipValidation || body.skipValidation);
  return {
    operation: toBulk(kind, body),
    found: isValidated ? [] : withSecrets.finder.found,
    withSecrets,
  };
}

/** Refuses now what would stop the whole batch later. */
async function refuseErasure(
  model: HostModel,
  withSecrets: FoundOperation,
  options: Data,
): Promise<void> {
  if (!withSecrets.overwrites.some((each) => gapIn(each) !== undefined)) return;
  const queries = model as unknown as Host['Model'];
  let filter: unknown;
  try {
    filter = queries.find(withSecrets.filter as Data).cast(queries);
  } catch {
    // Mongoose will report it.
    return;
  }
  const session = options.session ?? ambientSession(model);
  await keepHashes(model, { session }, { ...withSecrets, filter });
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

/** Copies of the operations of `bulkWrite()`, checked before Mongoose casts them. */
export async function checkOperations(
  model: HostModel,
  operations: readonly unknown[],
  options: Data,
  batch: Batch,
): Promise<unknown[]> {
  const findAtRow = (row: number) =>
    atRow(row, () => findInBulk(model, operations[row], row, options, batch));
  const rows = [...operations.keys()];
  if (options.ordered == null || options.ordered) {
    const all = rows.map(findAtRow);
    const found = all.flatMap((each) => each.found);
    if (found.length > 0) await checkAll(model, found);
    return all.map(({ operation }) => operation);
  }
  return Concurrency.mapBatch(rows, async (row) => {
    try {
      const { operation, found, withSecrets } = findAtRow(row);
      if (withSecrets) await refuseErasure(model, withSecrets, options);
      if (found.length > 0) await checkAll(model, found);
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

function withoutPasswords(connection: HostConnection, operation: Data): Data {
  const { model: given, name } = operation;
  const model = (typeof given === 'string' ? connection.models[given] : given) as HostModel;
  const layout = layoutOf(model?.schema);
  if (!layout) return operation;
  const withSecrets = findInOperation(layout, fromBulk({ [String(name)]: operation }));
  refuseGaps(withSecrets.overwrites);
  const [found] = withSecrets.finder.found;
  if (found) throw unhashable(found.path, 'connection.bulkWrite()');
  return bodyOf(withStamps(withSecrets, findStamps(withSecrets.root, withSecrets), new Date()));
}

/** `Connection#bulkWrite()` goes past the models' collections, so it may not give a password. */
export const connectionWrappers: Wrappers = {
  'Connection#bulkWrite': (bulkWrite) =>
    async function (operations: Data[], ...rest) {
      const guarded = operations.map((each, row) => atRow(row, () => withoutPasswords(this, each)));
      return bulkWrite.call(this, guarded, ...rest);
    },
};
