// The last look at every write, of every model. It relies on nothing that came before it, so a
// Mongoose that goes past one of our wrappers fails here, and stores no plaintext.
import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import type { Operation } from '../host/operations.js';
import { isDocument, isRecord } from '../host/types.js';
import type { Branch, Leaf, Node } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { Mask, Secret } from '../schema/secret.js';
import { guardFilter } from './filters.js';
import { checkPipeline } from './pipelines.js';
import { unhashable } from './refusals.js';

const ROUTE = 'this route through Mongoose';
const WRITES_VALUES = new Set(['$set', '$setOnInsert', '$push', '$addToSet']);
const ONLY_REMOVES = new Set(['$unset', '$pop', '$pull', '$pullAll']);

function checkPassword({ type }: Leaf, value: unknown): void {
  if (value instanceof Secret && !value.draft) return value.checkLoaded(type.path);
  if (value == null || (typeof value === 'string' && type.field.hashing.recognizes(value))) return;
  throw unhashable(type.path, ROUTE);
}

function nodeAt(node: Node, key: string): Node | undefined {
  if (key === '$each') return node;
  const target = resolve(node, key);
  if (target && target.role !== 'value') throw unhashable(target.path, ROUTE);
  return target?.node;
}

/**
 * The value without the Secrets that are at no Password path, as in a document that was put into a
 * Mixed path. It is copied only where it has to differ.
 * @param isGuarded The model has passwords, so a new one in the wrong place is a mistake.
 */
function checkValue(node: Node | undefined, value: unknown, isGuarded: boolean): unknown {
  if (node?.kind === 'password') return (checkPassword(node, value), value);
  if (typeof value !== 'object' || value === null) return value;
  if ((value as Data)._bsontype || value instanceof Date || ArrayBuffer.isView(value)) return value;
  if (value instanceof Secret) {
    if (!isGuarded || !value.draft || value instanceof Mask) return undefined;
    throw unhashable('A password', 'a path of another type');
  }
  const { toBSON } = value as Data;
  if (typeof toBSON === 'function' || value instanceof Map) {
    const written =
      value instanceof Map ? Object.fromEntries(value) : (toBSON as () => Data).call(value);
    const checked = written === value ? value : checkValue(node, written, isGuarded);
    // A document is passed on as serialised, so that the driver need not do that again.
    return checked !== written || isDocument(value) ? checked : value;
  }
  if (Array.isArray(value)) {
    const element = node?.kind === 'array' ? node.of : node;
    let copy: unknown[] | undefined;
    value.forEach((each, index) => {
      const checked = checkValue(element, each, isGuarded);
      if (!Object.is(checked, each)) (copy ??= [...value])[index] = checked;
    });
    return copy ?? value;
  }
  return checkRecord(node, value as Data, isGuarded);
}

function checkRecord(node: Node | undefined, record: Data, isGuarded: boolean): Data {
  const scope = node?.kind === 'object' ? node.variantFor(record) : node;
  let copy: Data | undefined;
  for (const key in record) {
    const part = record[key];
    const child = scope && nodeAt(scope, key);
    if (!child && typeof part !== 'object') continue;
    const checked = checkValue(child, part, isGuarded);
    if (checked === part) continue;
    copy ??= { ...record };
    if (checked === undefined) delete copy[key];
    else copy[key] = checked;
  }
  return copy ?? record;
}

function checkUpdate(root: Branch, update: Data): Data {
  let checked = update;
  for (const operator in update) {
    const operand = update[operator];
    if (ONLY_REMOVES.has(operator)) continue;
    if (WRITES_VALUES.has(operator)) {
      const next = checkValue(root, operand, true);
      if (next !== operand) checked = { ...checked, [operator]: next };
      continue;
    }
    for (const [key, value] of isRecord(operand) ? Object.entries(operand) : []) {
      const renamedTo = operator === '$rename' ? resolve(root, String(value)) : undefined;
      const target = resolve(root, key) ?? renamedTo;
      if (target) throw unhashable(target.path, operator);
    }
  }
  return checked;
}

/** A filter without the Secrets that are at no Password path. */
function checkFilter(root: Branch | undefined, filter: unknown): unknown {
  if (checkValue(undefined, filter, false) === filter) return filter;
  if (Array.isArray(filter)) return filter.map((each) => checkFilter(root, each));
  const parts = Object.entries(plain(filter) as Data).map(([key, part]) => {
    if (key === '$and' || key === '$or') return [key, checkFilter(root, part)];
    // Null, since a filter that lost a key would match more.
    return [key, root && resolve(root, key) ? part : (checkValue(undefined, part, false) ?? null)];
  });
  return Object.fromEntries(parts);
}

/**
 * The operation as it may go to the driver.
 * @throws `UNHASHABLE_WRITE` for anything but a hash or null at a Password path.
 */
export function lastCheck(root: Branch | undefined, operation: Operation): Operation {
  const { kind, data, options } = operation;
  const isUpdate = root && (kind === 'updateOne' || kind === 'updateMany');
  // An upsert copies the values of its filter.
  const filter = options.upsert ? checkFilter(root, operation.filter) : operation.filter;
  if (root && options.upsert) guardFilter(root, filter);
  if (isUpdate && Array.isArray(data)) checkPipeline(root, data);
  const checked =
    isUpdate && isRecord(data)
      ? checkUpdate(root, data)
      : checkValue(isUpdate ? undefined : root, data, root !== undefined);
  const isSame = checked === data && filter === operation.filter;
  return isSame ? operation : { ...operation, filter, data: checked };
}
