import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import type { Operation } from '../host/operations.js';
import { isRecord } from '../host/types.js';
import type { Branch, Node } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { guardFilter } from './filters.js';

function isIdleObject(branch: Branch, row: Data): boolean {
  const { names, children } = branch;
  for (const key in row) {
    if (names.has(key) ? !children.has(key) : key.includes('.') && resolve(branch, key))
      return false;
  }
  for (const [name, child] of children) if (!isIdle(child, row[name])) return false;
  return true;
}

/**
 * Whether a new value plainly gives no password and needs none, so that its write can go ahead
 * untouched. False in any doubt.
 */
export function isIdle(node: Node, value: unknown): boolean {
  if (node.kind === 'password') return value === undefined && !node.type.isRequired;
  if (value == null) return node.kind !== 'object' || !node.isNested || isIdleObject(node, {});
  if (typeof value !== 'object') return false;
  if (Array.isArray(value)) {
    return node.kind === 'array' && value.every((element) => isIdle(node.of, element));
  }
  if ('$__' in value || 'toBSON' in value || Symbol.toStringTag in value) return false;
  if (node.kind === 'object') return isIdleObject(node, value as Data);
  return node.kind === 'map' && Object.values(value).every((entry) => isIdle(node.of, entry));
}

/** The quick test that spares every other update the work below. */
export function namesPassword(root: Branch, update: unknown): boolean {
  if (!isRecord(update)) return Array.isArray(update);
  for (const key of Object.keys(update)) {
    if (!key.startsWith('$')) {
      if (resolve(root, key)) return true;
      continue;
    }
    const operand = update[key];
    // `$__` is a document's; `$rename` names paths in its values too.
    if (key === '$__' || key === '$rename') return true;
    if (isRecord(operand) && namesPassword(root, plain(operand))) return true;
  }
  return false;
}

/** Whether an operation plainly has nothing to do with a password. False in any doubt. */
export function isIdleOperation(layout: Branch, operation: Operation): boolean {
  const { kind, filter, data, options } = operation;
  if (kind === 'insertOne') return isIdle(layout, data);
  if (kind === 'replaceOne' || options.arrayFilters || namesPassword(layout, data)) return false;
  return guardFilter(layout, plain(filter)) === filter;
}
