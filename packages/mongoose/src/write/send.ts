// A write on its way to the driver: find its passwords, check them, hash them, and look once more.
import { Concurrency, Passwords, type Data } from '@passfield/core/internal';
import { rowOf } from '../host/batches.js';
import { callDriver, type DriverCall } from '../host/intercept.js';
import {
  argumentsFor,
  operationsOf,
  optionsOf,
  rowsReached,
  type Operation,
} from '../host/operations.js';
import { isDocument, isRecord } from '../host/types.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { findStamps, findStampsInChanges, showStamps, withStamps } from './changed-at.js';
import { checkAll } from './check.js';
import { layoutFor, moveOf, refuseSiblings } from './discriminators.js';
import { authors, findInChanges } from './find-changes.js';
import { isIdleOperation } from './find-quickly.js';
import { findInOperation, overwritesAsGiven } from './find.js';
import { hashAll } from './hash.js';
import { keepHashes, type SafeOperation } from './keep-hashes.js';
import { lastCheck } from './last-check.js';
import { updatedDocuments } from './queries.js';
import { atRow, inRow, wouldErase } from './refusals.js';

/** How often a write is tried that other writers keep overtaking. */
const ATTEMPTS = 3;

function isBatch({ method }: DriverCall): boolean {
  return method === 'insertMany' || method === 'bulkWrite';
}

function isIdleIn({ query }: DriverCall, layout: Branch, operation: Operation): boolean {
  const hadGaps = overwritesAsGiven.has(query ?? operation.options);
  return !hadGaps && isIdleOperation(layout, operation);
}

async function find(call: DriverCall, layout: Branch, given: Operation, index: number) {
  if (isIdleIn(call, layout, given)) return given;
  const { model, query } = call;
  const { kind, data } = given;
  const document = call.document ?? (isDocument(data) ? data : authors.get(data as object));
  const row = (document && rowOf(document)) ?? (isBatch(call) ? index : undefined);
  try {
    if (document && kind === 'updateOne') {
      const own = layoutOf(document.$__schema) ?? layout;
      const { session } = optionsOf(call);
      const safe = await findInChanges(document, own, given, session);
      return { ...safe, stamps: await findStampsInChanges(document, own, safe, session) };
    }
    const origin = { row, document, context: query, loaded: query && updatedDocuments.get(query) };
    const found = findInOperation(layout, given, origin, query && moveOf(query));
    const asGiven = overwritesAsGiven.get(query ?? given.options) ?? [];
    const added = found.overwrites.filter(({ path }) => !asGiven.some((at) => at.path === path));
    const overwrites = [...asGiven, ...added];
    const safe = await keepHashes(model, optionsOf(call), { ...found, overwrites });
    return { ...safe, stamps: findStamps(found.root, safe, document) };
  } catch (error) {
    throw inRow(error, row);
  }
}

function refuseCopies({ data, finder }: SafeOperation): void {
  for (const { type, path, draft, row } of finder?.found ?? []) {
    const write = { field: type.field, path, value: draft?.input };
    atRow(row, () => Passwords.refuseCopies(write, isDocument(data) ? data.toObject() : data));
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
  const findAll = (): Promise<SafeOperation[]> =>
    Concurrency.mapBatch([...given.entries()], ([index, each]) => find(call, layout, each, index));
  const operations = await findAll();
  const found = operations.flatMap(({ finder }) => finder?.found ?? []);
  await checkAll(call.model, found);
  operations.forEach(refuseCopies);
  await hashAll(call.model, found);
  const now = new Date();
  const stamped = operations.map((each) => withStamps(each, each.stamps ?? [], now));
  const result = await handToDriver(call, layout, stamped, given);

  const { session } = optionsOf(call) as { session?: { inTransaction(): boolean } };
  if (rowsReached(call, result) >= given.length) {
    for (const { stamps = [] } of operations) showStamps(stamps, now);
    // A transaction may yet be undone, so `compare()` has to ask the database.
    if (!session?.inTransaction()) for (const { finder } of operations) finder?.markStored();
  } else if (
    operations.some(({ expectsRow }) => expectsRow) &&
    (result as Data | null)?.acknowledged !== false
  ) {
    if (!isBatch(call)) {
      return attempt < ATTEMPTS ? hashAndSend(call, layout, given, attempt + 1) : result;
    }
    // A batch cannot be made again, but it can say which operation a new hash has held back.
    const held = (await findAll()).findIndex(
      (operation, row) => operations[row]?.expectsRow && !operation.expectsRow,
    );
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
