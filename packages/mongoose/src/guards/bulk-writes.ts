import { PassfieldError } from '@passfield/core';
import { Concurrency, type Data } from '@passfield/core/internal';
import {
  ambientSession,
  isRecord,
  type Host,
  type HostConnection,
  type HostModel,
} from '../host.js';
import { wrap } from '../host/members.js';
import { bodyOf, fromBulk } from '../host/operations.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import {
  findInOperation,
  isIdleOperation,
  overwritesAsGiven,
  type FoundOperation,
} from '../write/find-operation.js';
import { gapIn, refuseGaps } from '../write/gaps.js';
import { keepHashes } from '../write/keep-hashes.js';
import { inRow, unhashable } from '../write/refusals.js';
import type { Batch } from '../write/rows.js';
import { Sealer } from '../write/sealer.js';
import { judgeSlots } from '../write/settle.js';

interface Prepared {
  readonly operation: unknown;
  /** Absent where the operation's own document validation will judge it. */
  readonly sealer?: Sealer;
  readonly found?: FoundOperation;
}

function prepare(
  model: HostModel,
  given: unknown,
  row: number,
  options: Data,
  batch: Batch,
): Prepared {
  const operation = fromBulk(given);
  const { kind, filter } = operation;
  const layout = layoutOf(model.schema) as Branch;
  if (isIdleOperation(layout, operation, model.base.trusted)) {
    // Mongoose casts an operation and its filter in place.
    const body = { ...operation.options };
    if (isRecord(filter)) body.filter = { ...filter };
    return { operation: { [kind]: body } };
  }
  const sealer = new Sealer({ row });
  const found = findInOperation(layout, operation, sealer, model.base.trusted);
  const body = bodyOf(found);
  if (isRecord(body.document)) body.document = batch.add(body.document, row);
  overwritesAsGiven.set(body, found.overwrites);
  const isValidated = kind === 'insertOne' && !(options.skipValidation || body.skipValidation);
  return { operation: { [kind]: body }, sealer: isValidated ? undefined : sealer, found };
}

/** Refuses now what would stop the whole batch later. */
async function refuseErasure(
  model: HostModel,
  found: FoundOperation,
  options: Data,
): Promise<void> {
  if (!found.overwrites.some((each) => gapIn(each) !== undefined)) return;
  const queries = model as unknown as Host['Model'];
  let filter: unknown;
  try {
    filter = queries.find(found.filter as Data).cast(queries);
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
  await keepHashes(call, { ...found, filter });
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

/** Copies of the operations of `bulkWrite()`, sealed and judged before Mongoose casts them. */
export async function prepareOperations(
  model: HostModel,
  operations: readonly unknown[],
  options: Data,
  batch: Batch,
): Promise<unknown[]> {
  const prepareRow = (row: number): Prepared => {
    try {
      return prepare(model, operations[row], row, options, batch);
    } catch (error) {
      throw inRow(error, row);
    }
  };
  const rows = [...operations.keys()];
  if (options.ordered == null || options.ordered) {
    const prepared = rows.map(prepareRow);
    const slots = prepared.flatMap(({ sealer }) => sealer?.slots ?? []);
    if (slots.length > 0) await judgeSlots(model, slots);
    return prepared.map(({ operation }) => operation);
  }
  return Concurrency.mapBatch(rows, async (row) => {
    try {
      const { operation, sealer, found } = prepareRow(row);
      if (found) await refuseErasure(model, found, options);
      if (sealer?.slots.length) await judgeSlots(model, sealer.slots);
      return operation;
    } catch (error) {
      if (!isRejection(model, error)) throw error;
      return failing(inRow(error, row));
    }
  });
}

/** Whether an error is a verdict on one row, and not a fault that should stop them all. */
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
      const sealer = new Sealer({ row });
      const found = findInOperation(
        layout,
        fromBulk({ [String(name)]: operation }),
        sealer,
        host.trusted,
      );
      refuseGaps(found.overwrites);
      if (sealer.slots[0]) throw unhashable(sealer.slots[0].path, 'connection.bulkWrite()');
      return bodyOf(found);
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
