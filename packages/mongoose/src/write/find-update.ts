import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import { join } from '../host/paths.js';
import { isRecord } from '../host/types.js';
import type { Branch, Leaf } from '../schema/layout.js';
import { resolve, type Target } from '../schema/resolve.js';
import { guardFilter } from './filters.js';
import type { Finder } from './find-rows.js';
import type { Overwrite } from './gaps.js';
import { checkPipeline } from './pipelines.js';
import { unhashable } from './refusals.js';

interface FoundInUpdate {
  readonly update: unknown;
  /** The subdocuments, arrays and maps that it replaces whole. */
  readonly overwrites: readonly Overwrite[];
}

/** The confirmations that an update gives, by the path of their password. */
type Confirmed = Map<string, { readonly leaf: Leaf; readonly given: unknown[] }>;

/** The update by operator, with top-level keys under `$set` as Mongoose has them. */
function byOperator(update: Data): Record<string, unknown> {
  const operators: Data = {};
  const bare: Data = {};
  for (const [key, value] of Object.entries(update)) {
    if (key.startsWith('$')) operators[key] = plain(value);
    else bare[key] = value;
  }
  if (Object.keys(bare).length > 0) operators.$set = { ...(operators.$set as Data), ...bare };
  return operators;
}

function confirmationsIn(root: Branch, { $set, $setOnInsert }: Data): Confirmed {
  const confirmed: Confirmed = new Map();
  for (const [key, value] of [$set, $setOnInsert].filter(isRecord).flatMap(Object.entries)) {
    const target = resolve(root, key);
    if (target?.role !== 'confirmation') continue;
    const given = [...(confirmed.get(target.path)?.given ?? []), value];
    confirmed.set(target.path, { leaf: target.node as Leaf, given });
  }
  return confirmed;
}

/** The operand of any operator but `$set` and `$setOnInsert`. */
function findInOperand(finder: Finder, operator: string, { node, path }: Target, value: unknown) {
  if (operator === '$unset') {
    finder.removal(node, path);
    // The operand means nothing, and may be a password given to the wrong operator.
    return value === undefined ? undefined : 1;
  }
  if (node.kind !== 'array') throw unhashable(path, operator);
  if (operator === '$pop') return value;
  if (operator === '$pull' || operator === '$pullAll') return guardFilter(node.of, value);
  if (operator !== '$push' && operator !== '$addToSet') throw unhashable(path, operator);
  if (isRecord(value) && '$each' in value) {
    return { ...value, $each: finder.value(node, value.$each, { path, creating: true }) };
  }
  return finder.value(node.of, value, { path: join(path, '$'), creating: true });
}

/**
 * A copy of an update with Secrets for passwords, and without confirmations.
 * @throws `UNHASHABLE_WRITE`, `PASSWORD_FILTER`
 */
export function findInUpdate(root: Branch, given: unknown, finder: Finder): FoundInUpdate {
  const original = plain(given);
  if (Array.isArray(original))
    return { update: original, overwrites: checkPipeline(root, original) };
  if (!isRecord(original)) return { update: original, overwrites: [] };
  const update = byOperator(original);
  const overwrites: Overwrite[] = [];
  const confirmed = confirmationsIn(root, update);
  const unused = new Map(confirmed);
  for (const operand of [update.$setOnInsert, update.$set].filter(isRecord)) {
    for (const [key, value] of Object.entries(operand)) finder.note(key, value);
  }

  const findInSet = ({ node, path }: Target, value: unknown, creating: boolean): unknown => {
    unused.delete(path);
    if (node.kind === 'password') {
      return finder.password(node, value, { path, creating }, confirmed.get(path)?.given);
    }
    const copy = finder.value(node, value, { path, creating });
    if (creating || copy === undefined) return copy;
    const parent = resolve(root, path.slice(0, Math.max(0, path.lastIndexOf('.'))))?.node;
    overwrites.push({ node, path, value: copy, isMember: parent && parent.kind !== 'object' });
    return copy;
  };

  for (const [operator, operand] of Object.entries(update)) {
    if (!isRecord(operand)) continue;
    const isSet = operator === '$set' || operator === '$setOnInsert';
    const copy: Data = (update[operator] = {});
    for (const [key, value] of Object.entries(operand)) {
      const renamedTo = operator === '$rename' ? resolve(root, String(value)) : undefined;
      const target = resolve(root, key) ?? renamedTo;
      if (!target) copy[key] = value;
      else if (target.role === 'inside') throw unhashable(target.path, 'a path below it');
      else if (target.role === 'value' || !(isSet || operator === '$unset')) {
        const next = isSet
          ? findInSet(target, value, operator === '$setOnInsert')
          : findInOperand(finder, operator, target, value);
        if (next !== undefined) copy[target.path] = next;
      }
    }
  }
  for (const [path, { leaf, given }] of unused) {
    const lone = finder.password(leaf, undefined, { path, creating: false }, given);
    if (lone) update.$set = { ...(update.$set as Data), [path]: lone };
  }
  return { update, overwrites };
}
