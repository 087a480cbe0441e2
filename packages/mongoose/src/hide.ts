import { HASH_PATTERN, type Data } from '@passfield/core/internal';
import { isDocument, join } from './host.js';
import type { Node } from './schema/layout.js';
import { HIDDEN, Secret } from './secret.js';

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

const HASH = new RegExp(HASH_PATTERN.slice(1, -' *$'.length), 'g');
// The server cuts long values short in its messages.
const START_OF_HASH = /(\$2[aby]\$\d\d\$|\$argon2(id|i|d)\$|pbkdf2[:_]sha256)[^\s"']+/g;
const DEPTH = 16;

function scrubbed(value: unknown, seen: Set<unknown>, depth: number): unknown {
  if (typeof value === 'string') return value.replace(HASH, HIDDEN).replace(START_OF_HASH, HIDDEN);
  if (typeof value !== 'object' || value === null || depth === 0 || seen.has(value)) return value;
  if (value instanceof Secret || isDocument(value) || ArrayBuffer.isView(value)) return value;
  seen.add(value);
  for (const key of Object.getOwnPropertyNames(value)) {
    const part = (value as Data)[key];
    const next = scrubbed(part, seen, depth - 1);
    if (typeof part === 'string' && next !== part) Reflect.set(value, key, next);
  }
  return value;
}

/** Takes out of an error the hashes that the server quoted in it. */
export function scrubError<E>(error: E): E {
  return scrubbed(error, new Set(), DEPTH) as E;
}
