import { PassfieldError } from '@passfield/core';
import { Concurrency, type Data } from '@passfield/core/internal';
import {
  isDocument,
  isRecord,
  wrap,
  type Host,
  type HostConnection,
  type HostModel,
} from '../host.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { refuseGaps } from '../write/gaps.js';
import { isIdleOperation, partsOf, sealOperation } from '../write/operations.js';
import { inRow, unhashable } from '../write/refusals.js';
import { rowOf, type Batch } from '../write/rows.js';
import { Sealer } from '../write/sealer.js';
import { judgeSlots, send } from '../write/settle.js';
import type { Collection } from './collections.js';
import { authorOf, sealChanges } from './saves.js';

/** The bodies that were checked before Mongoose cast them, which may drop an empty object. */
const checked = new WeakSet<object>();

interface Prepared {
  readonly operation: unknown;
  /** Absent where the operation's own document validation will judge it. */
  readonly sealer?: Sealer;
}

function prepare(
  model: HostModel,
  given: unknown,
  row: number,
  options: Data,
  batch: Batch,
): Prepared {
  const [kind, source] = partsOf(given);
  const layout = layoutOf(model.schema) as Branch;
  if (isIdleOperation(layout, [kind, source], model.base.trusted)) {
    // Mongoose casts an operation and its filter in place.
    const body = { ...source };
    if (isRecord(body.filter)) body.filter = { ...body.filter };
    return { operation: { [kind]: body } };
  }
  const forDocument = kind === 'insertOne' && !(options.skipValidation || source.skipValidation);
  const sealer = new Sealer({ row, forDocument });
  const { body, overwrites } = sealOperation(layout, [kind, source], sealer, model.base.trusted);
  refuseGaps(overwrites);
  if (isRecord(body.document)) body.document = batch.add(body.document, row);
  checked.add(body);
  return { operation: { [kind]: body }, sealer: forDocument ? undefined : sealer };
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
      const { operation, sealer } = prepareRow(row);
      if (sealer?.slots.length) await judgeSlots(model, sealer.slots);
      return operation;
    } catch (error) {
      if (!isRejection(model, error)) throw error;
      return failing(error);
    }
  });
}

/** Whether an error is a verdict on one row, and not a fault that should stop them all. */
export function isRejection({ base }: HostModel, error: unknown): boolean {
  if (error instanceof PassfieldError) return error.code !== 'INVALID_CONFIG';
  return error instanceof base.Error.ValidationError;
}

/** The last step of `bulkWrite()` and `bulkSave()`: hashes what the cast operations hold. */
export async function sendOperations(
  model: HostModel,
  collection: Collection,
  operations: readonly unknown[],
  options: unknown,
): Promise<unknown> {
  const layout = layoutOf(model.schema) as Branch;
  const sealers: Sealer[] = [];
  const sealed = [...operations];
  const busy = [...operations.keys()].filter(
    (index) => !isIdleOperation(layout, partsOf(operations[index]), model.base.trusted),
  );
  const seal = async (index: number): Promise<unknown> => {
    const [kind, source] = partsOf(operations[index]);
    const author = authorOf(source.update);
    const document = isDocument(source.document) ? source.document : author;
    const row = (document && rowOf(document)) ?? index;
    const sealer = new Sealer({ row, document });
    sealers.push(sealer);
    try {
      if (author) {
        const own = layoutOf(author.$__schema) ?? layout;
        const update = await sealChanges(author, own, source.update as Data, sealer);
        return { [kind]: { ...source, update } };
      }
      const { body, overwrites } = sealOperation(
        layout,
        [kind, source],
        sealer,
        model.base.trusted,
      );
      if (!checked.has(source)) refuseGaps(overwrites);
      return { [kind]: body };
    } catch (error) {
      throw inRow(error, row);
    }
  };
  await Concurrency.mapBatch(busy, async (index) => (sealed[index] = await seal(index)));
  return send(model, sealers, 'batch', () => collection.bulkWrite(sealed, options));
}

/** `Connection#bulkWrite()` goes past the models' collections, so it may not give a password. */
export function guardConnections({ Connection, trusted }: Host): void {
  const guard = (connection: HostConnection, operation: Data, row: number): Data => {
    const { model: given, name } = operation;
    const model = (typeof given === 'string' ? connection.models[given] : given) as HostModel;
    const layout = layoutOf(model?.schema);
    if (!layout) return operation;
    try {
      const sealer = new Sealer({ row });
      const { body, overwrites } = sealOperation(
        layout,
        [String(name), operation],
        sealer,
        trusted,
      );
      refuseGaps(overwrites);
      if (sealer.slots[0]) throw unhashable(sealer.slots[0].path, 'connection.bulkWrite()');
      return body;
    } catch (error) {
      throw inRow(error, row);
    }
  };
  wrap<HostConnection>(Connection.prototype, 'bulkWrite', (bulkWrite) => {
    return async function (operations: Data[], ...rest: unknown[]) {
      const guarded = operations.map((operation, row) => guard(this, operation, row));
      return bulkWrite.call(this, guarded, ...rest);
    };
  });
}
