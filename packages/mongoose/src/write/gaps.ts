import { StoredHash, type Data } from '@passfield/core/internal';
import { follow, join, stepInto, stepsTo, type Step } from '../host/paths.js';
import { isDocument, isRecord, type HostDocument } from '../host/types.js';
import type { Node } from '../schema/layout.js';
import { Secret } from '../schema/secret.js';
import { wouldErase } from './refusals.js';

/** A value that replaces whatever is stored at its path. */
export interface Overwrite {
  readonly node: Node;
  readonly path: string;
  readonly value: unknown;
  /** It is an array's element or a map's entry. */
  readonly isMember?: boolean;
}

/** The children of a value to be written, or of a stored one, each with its node. */
export function partsOf(node: Node, value: unknown): [key: string, node: Node, value: unknown][] {
  if (node.kind === 'password' || typeof value !== 'object' || value === null) return [];
  if (node.kind === 'object') {
    const { children } = node.variantFor(value as Data);
    return [...children].map(([key, child]) => [key, child, (value as Data)[key]]);
  }
  const elements = node.kind === 'array' && !Array.isArray(value) ? [value] : value;
  return Object.entries(elements).map(([key, element]) => [key, node.of, element]);
}

/** The first path that could hold a hash and that the new value says nothing about. */
export function gapIn({ node, path, value }: Overwrite): string | undefined {
  if (value === undefined) return path;
  // Mongoose lets an update put a string in the place of a nested object.
  if (node.kind === 'object' && value != null && typeof value !== 'object') return path;
  for (const [key, child, part] of partsOf(node, value)) {
    const gap = gapIn({ node: child, path: join(path, key), value: part });
    if (gap !== undefined) return gap;
  }
  return undefined;
}

/** @throws `WOULD_ERASE_HASH` */
export function refuseGaps(overwrites: readonly Overwrite[]): void {
  for (const overwrite of overwrites) {
    const gap = gapIn(overwrite);
    if (gap !== undefined) throw wouldErase(gap);
  }
}

export function hashesIn(node: Node, value: unknown): unknown[] {
  if (node.kind !== 'password') {
    return partsOf(node, value).flatMap(([, child, part]) => hashesIn(child, part));
  }
  const hash = value instanceof Secret ? value.reveal() : value;
  return StoredHash.isSet(hash) ? [hash] : [];
}

/** Gives a hash back to the document too, so that `<path>_is_set` is right again. */
function restore(document: HostDocument, steps: readonly Step[], secret: Secret): Secret {
  const holder = follow(document, steps.slice(0, -1));
  const key = steps.at(-1) as string;
  if (isRecord(holder) && stepInto(holder, key) === undefined) {
    (isDocument(holder) ? holder._doc : holder)[key] = secret;
  }
  return secret;
}

/**
 * For a save that rewrites a subdocument or an array without its hashes: the value to `$set`, with
 * the stored hashes put back. Undefined if it then holds none.
 * @throws `WOULD_ERASE_HASH` where a hash would be lost and its new place cannot be told.
 */
export function fillGap(document: HostDocument, stored: Data | null, gap: Overwrite): unknown {
  /** A gap in an array element that has no stored counterpart. */
  let unmatched: string | undefined;
  const fill = ({ node, path, value }: Overwrite, steps: readonly Step[]): unknown => {
    const old = follow(stored, steps);
    if (value === undefined) {
      if (hashesIn(node, old).length === 0) return undefined;
      if (node.kind === 'password')
        return restore(document, steps, Secret.loaded(old, node.type.field));
      if (node.kind !== 'object' || !node.isNested) throw wouldErase(path);
    } else if (old === undefined && typeof steps.at(-1) === 'object') {
      unmatched ??= gapIn({ node, path, value });
      return value;
    }
    if (node.kind === 'password' || value === null) return value;
    const filled = Object.assign(Array.isArray(value) ? [] : {}, value) as Data;
    for (const [key, child, part] of partsOf(node, filled)) {
      const step = node.kind === 'array' && isRecord(part) ? { id: part._id } : key;
      const next = fill({ node: child, path: join(path, key), value: part }, [...steps, step]);
      if (next !== undefined) filled[key] = next;
    }
    return filled;
  };
  const value = fill(gap, stepsTo(document, gap.path));
  const kept = new Set(hashesIn(gap.node, value));
  const replaced = hashesIn(gap.node, follow(stored, gap.path.split('.')));
  if (unmatched !== undefined && replaced.some((hash) => !kept.has(hash)))
    throw wouldErase(unmatched);
  return kept.size > 0 ? value : undefined;
}
