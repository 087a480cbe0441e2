import type { Data } from '@passfield/core/internal';
import { join } from '../host/paths.js';
import { isDocument } from '../host/types.js';
import type { Node } from './layout.js';

/**
 * Deletes the passwords from plain results, in place.
 * @param asked The paths, without positions, that the caller asked for by name.
 */
export function hide(node: Node, value: unknown, asked?: ReadonlySet<string>, path = ''): void {
  if (typeof value !== 'object' || value === null || node.kind === 'password') return;
  if (Array.isArray(value)) {
    const element = node.kind === 'array' ? node.of : node;
    for (const each of value) hide(element, each, asked, path);
  } else if (node.kind === 'object') {
    if (isDocument(value)) return;
    const row = value as Data;
    for (const [name, child] of node.variantFor(row).children) {
      const below = asked ? join(path, name) : '';
      if (child.kind !== 'password') hide(child, row[name], asked, below);
      else if (!asked?.has(below)) delete row[name];
    }
  } else if (node.kind === 'array') {
    // After `$unwind`, an element stands where its array did.
    hide(node.of, value, asked, path);
  } else {
    for (const [key, each] of Object.entries(value)) {
      const isAskedByKey = asked && [...asked].some((at) => at.startsWith(`${path}.${key}.`));
      hide(node.of, each, asked, join(path, isAskedByKey ? key : '$*'));
    }
  }
}
