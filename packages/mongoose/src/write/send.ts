// A write on its way to the driver: find its passwords, check them, hash them, and look once more.
import { Concurrency, Passwords, type Data } from '@passfield/core/internal';
import { rowOf } from '../host/batches.js';
import { callDriver, type DriverCall } from '../host/intercept.js';
import {
  argumentsFor,
  isBatch,
  operationsOf,
  optionsOf,
  rowsReached,
  type Operation,
} from '../host/operations.js';
import { isDocument, isRecord } from '../host/types.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { checkAll } from './check.js';
import { layoutFor, moveOf, refuseSiblings } from './discriminators.js';
import { authors, findInChanges } from './find-changes.js';
import { isIdleOperation } from './find-quickly.js';
import { Finder } from './find-rows.js';
import { findInOperation, overwritesAsGiven } from './find.js';
import { hashAll } from './hash.js';
import { keepHashes, type SafeOperation } from './keep-hashes.js';
import { lastCheck } from './last-check.js';
import { inRow, wouldErase } from './refusals.js';

/** How often a write is tried that other writers keep overtaking. */
const ATTEMPTS = 3;

interface Part {
  readonly operation: SafeOperation;
  /** Absent for an operation that has nothing to do with a password. */
  readonly finder?: Finder;
}

function isIdleIn({ model, query }: DriverCall, layout: Branch, operation: Operation): boolean {
  const hadGaps = overwritesAsGiven.has(query ?? operation.options);
  return !hadGaps && isIdleOperation(layout, operation, model.base.trusted);
}

async function find(call: DriverCall, layout: Branch, given: Operation, index: number) {
  if (isIdleIn(call, layout, given)) return { operation: given };
  const { model, query } = call;
  const { kind, data } = given;
  const document = call.document ?? (isDocument(data) ? data : authors.get(data as object));
  const row = (document && rowOf(document)) ?? (isBatch(call.method) ? index : undefined);
  const finder = new Finder({ row, document, context: query });
  try {
    if (document && kind === 'updateOne') {
      const own = layoutOf(document.$__schema) ?? layout;
      const { session } = optionsOf(call);
      return { finder, operation: await findInChanges(document, own, given, finder, session) };
    }
    const operation = findInOperation(
      layout,
      given,
      finder,
      model.base.trusted,
      query && moveOf(query),
    );
    const asGiven = overwritesAsGiven.get(query ?? given.options) ?? [];
    const added = operation.overwrites.filter(
      ({ path }) => !asGiven.some((at) => at.path === path),
    );
    const overwrites = [...asGiven, ...added];
    return { finder, operation: await keepHashes(call, { ...operation, overwrites }) };
  } catch (error) {
    throw inRow(error, row);
  }
}

function refuseCopies({ operation, finder }: Part): void {
  for (const { type, path, draft, row } of finder?.found ?? []) {
    try {
      const data = isDocument(operation.data) ? operation.data.toObject() : operation.data;
      Passwords.refuseCopies({ field: type.field, path, value: draft?.input }, data);
    } catch (error) {
      throw inRow(error, row);
    }
  }
}

/** Hands the operations to the driver, each after its last check. */
function handToDriver(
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

async function hashAndSend(
  call: DriverCall,
  layout: Branch,
  given: Operation[],
  attempt = 1,
): Promise<unknown> {
  const findAll = (): Promise<Part[]> =>
    Concurrency.mapBatch([...given.entries()], ([index, each]) => find(call, layout, each, index));
  const parts = await findAll();
  const found = parts.flatMap(({ finder }) => finder?.found ?? []);
  await checkAll(call.model, found);
  parts.forEach(refuseCopies);
  await hashAll(call.model, found, found[0]?.row === undefined ? 'single' : 'batch');
  const operations = parts.map(({ operation }) => operation);
  const result = await handToDriver(call, layout, operations, given);

  const { session } = optionsOf(call) as { session?: { inTransaction(): boolean } };
  if (rowsReached(call, result) >= given.length) {
    // A transaction may yet be undone, so `compare()` has to ask the database.
    if (!session?.inTransaction()) for (const { finder } of parts) finder?.markStored();
  } else if (
    operations.some(({ expectsRow }) => expectsRow) &&
    (result as Data | null)?.acknowledged !== false
  ) {
    if (!isBatch(call.method)) {
      return attempt < ATTEMPTS ? hashAndSend(call, layout, given, attempt + 1) : result;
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
export function send(call: DriverCall): unknown {
  try {
    const operations = operationsOf(call);
    if (!operations) return callDriver(call, call.args);
    const { model, query } = call;
    if (call.method === 'insertMany') refuseSiblings(model.schema, call.args[0] as unknown[]);
    const layout = query ? layoutFor(query) : layoutOf(model.schema);
    return layout && !operations.every((each) => isIdleIn(call, layout, each))
      ? hashAndSend(call, layout, operations)
      : handToDriver(call, layout, operations, operations);
  } catch (error) {
    // Mongoose 8 expects the driver to reject, and never to throw.
    return Promise.reject(error);
  }
}
