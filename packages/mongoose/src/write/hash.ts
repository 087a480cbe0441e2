// A write on its way to the driver: find its passwords, check them, hash them, and look once more.
import { Concurrency, Passwords, type Data } from '@passfield/core/internal';
import { isDocument, isRecord } from '../host.js';
import { callDriver, type DriverCall } from '../host/collections.js';
import {
  argumentsFor,
  operationsOf,
  optionsOf,
  rowsReached,
  type Operation,
} from '../host/operations.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { layoutFor, moveOf, refuseSiblings } from './discriminators.js';
import { authors, findInChanges } from './find-changes.js';
import { findInOperation, isIdleOperation, overwritesAsGiven } from './find-operation.js';
import { keepHashes, type SafeOperation } from './keep-hashes.js';
import { lastCheck } from './last-check.js';
import { inRow, wouldErase } from './refusals.js';
import { rowOf } from './rows.js';
import { Sealer } from './sealer.js';
import { hashSlots, judgeSlots } from './settle.js';

/** How often a write is tried that other writers keep overtaking. */
const ATTEMPTS = 3;

interface Step {
  readonly operation: SafeOperation;
  /** Absent for an operation that has nothing to do with a password. */
  readonly sealer?: Sealer;
}

function isBatch({ method }: DriverCall): boolean {
  return method === 'insertMany' || method === 'bulkWrite';
}

function isIdle({ model, query }: DriverCall, layout: Branch, operation: Operation): boolean {
  const hadGaps = overwritesAsGiven.has(query ?? operation.options);
  return !hadGaps && isIdleOperation(layout, operation, model.base.trusted);
}

async function find(call: DriverCall, layout: Branch, given: Operation, index: number) {
  if (isIdle(call, layout, given)) return { operation: given };
  const { model, query } = call;
  const { kind, data } = given;
  const document = call.document ?? (isDocument(data) ? data : authors.get(data as object));
  const row = (document && rowOf(document)) ?? (isBatch(call) ? index : undefined);
  const sealer = new Sealer({ row, document, context: query });
  try {
    if (document && kind === 'updateOne') {
      const own = layoutOf(document.$__schema) ?? layout;
      const { session } = optionsOf(call);
      return { sealer, operation: await findInChanges(document, own, given, sealer, session) };
    }
    const found = findInOperation(
      layout,
      given,
      sealer,
      model.base.trusted,
      query && moveOf(query),
    );
    const asGiven = overwritesAsGiven.get(query ?? given.options) ?? [];
    const added = found.overwrites.filter(({ path }) => !asGiven.some((at) => at.path === path));
    const overwrites = [...asGiven, ...added];
    return { sealer, operation: await keepHashes(call, { ...found, overwrites }) };
  } catch (error) {
    throw inRow(error, row);
  }
}

function refuseCopies({ operation, sealer }: Step): void {
  for (const { type, path, draft, row } of sealer?.slots ?? []) {
    try {
      const data = isDocument(operation.data) ? operation.data.toObject() : operation.data;
      Passwords.refuseCopies({ field: type.field, path, value: draft?.input }, data);
    } catch (error) {
      throw inRow(error, row);
    }
  }
}

/** Hands the operations to the driver, each after its last check. */
function leave(
  call: DriverCall,
  layout: Branch | undefined,
  operations: Operation[],
  given: Operation[],
) {
  const moved = call.query && moveOf(call.query);
  const checked = operations.map((each) => {
    const named = moved ?? each.filter;
    return lastCheck(isRecord(named) ? layout?.variantFor(named) : layout, each);
  });
  if (checked.every((each, index) => each === given[index])) return callDriver(call, call.args);
  const result = callDriver(call, argumentsFor(call, checked)) as Promise<unknown>;
  if (call.method !== 'insertMany') return result;
  // The driver gives each row an `_id`, which Mongoose looks for in its own.
  return result.finally(() => {
    for (const [row, { data }] of given.entries()) {
      const { _id } = checked[row]?.data as Data;
      if (isRecord(data) && data._id == null) Reflect.set(data, '_id', _id);
    }
  });
}

async function hashAndWrite(
  call: DriverCall,
  layout: Branch,
  given: Operation[],
  attempt = 1,
): Promise<unknown> {
  const findAll = (): Promise<Step[]> =>
    Concurrency.mapBatch([...given.entries()], ([index, each]) => find(call, layout, each, index));
  const steps = await findAll();
  const slots = steps.flatMap(({ sealer }) => sealer?.slots ?? []);
  await judgeSlots(call.model, slots);
  steps.forEach(refuseCopies);
  await hashSlots(call.model, slots, slots[0]?.row === undefined ? 'single' : 'batch');
  const operations = steps.map(({ operation }) => operation);
  const result = await leave(call, layout, operations, given);

  const { session } = optionsOf(call) as { session?: { inTransaction(): boolean } };
  if (rowsReached(call, result) >= given.length) {
    // A transaction may yet be undone, so `compare()` has to ask the database.
    if (!session?.inTransaction()) for (const { sealer } of steps) sealer?.markStored();
  } else if (
    operations.some(({ expectsRow }) => expectsRow) &&
    (result as Data | null)?.acknowledged !== false
  ) {
    if (!isBatch(call)) {
      return attempt < ATTEMPTS ? hashAndWrite(call, layout, given, attempt + 1) : result;
    }
    // A batch cannot be made again, but it can say which operation a new hash has held back.
    const held = (await findAll()).findIndex(({ operation }, row) => {
      return operations[row]?.expectsRow && !operation.expectsRow;
    });
    if (held >= 0) throw inRow(wouldErase('a password that was set meanwhile'), held);
  }
  return result;
}

/** Makes a call of the driver's collection that Mongoose has sent. */
export function write(call: DriverCall): unknown {
  try {
    const operations = operationsOf(call);
    if (!operations) return callDriver(call, call.args);
    const { model, query } = call;
    if (call.method === 'insertMany') refuseSiblings(model.schema, call.args[0] as unknown[]);
    const layout = query ? layoutFor(query) : layoutOf(model.schema);
    return layout && !operations.every((each) => isIdle(call, layout, each))
      ? hashAndWrite(call, layout, operations)
      : leave(call, layout, operations, operations);
  } catch (error) {
    // Mongoose 8 expects the driver to reject, and never to throw.
    return Promise.reject(error);
  }
}
