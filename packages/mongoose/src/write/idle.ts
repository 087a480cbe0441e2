import type { Data } from '@passfield/core/internal';
import type { Branch, Node } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';

function isIdleObject(branch: Branch, row: Data): boolean {
  const { names, children } = branch;
  for (const key in row) {
    if (children.has(key)) continue;
    if (names.has(key) || (key.includes('.') && resolve(branch, key))) return false;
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
