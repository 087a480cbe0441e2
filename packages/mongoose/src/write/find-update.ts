import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import { join } from '../host/paths.js';
import { isRecord } from '../host/types.js';
import type { Branch, Leaf } from '../schema/layout.js';
import { resolve, type Target } from '../schema/resolve.js';
import { guardFilter, type Trust } from './filters.js';
import type { Finder } from './find-rows.js';
import type { Overwrite } from './gaps.js';
import { checkPipeline } from './pipelines.js';
import { unhashable } from './refusals.js';

interface FoundInUpdate {
  readonly update: unknown;
  /** The subdocuments, arrays and maps that it replaces whole. */
  readonly overwrites: readonly Overwrite[];
}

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

class UpdateFinder {
  readonly overwrites: Overwrite[] = [];
  readonly #root: Branch;
  readonly #finder: Finder;
  readonly #trust: Trust;
  readonly #confirmations = new Map<string, { leaf: Leaf; given: unknown[]; isUsed?: boolean }>();

  constructor(root: Branch, finder: Finder, trust: Trust) {
    this.#root = root;
    this.#finder = finder;
    this.#trust = trust;
  }

  find(operators: Data): Data {
    this.#collectConfirmations(operators.$set);
    this.#collectConfirmations(operators.$setOnInsert);
    const copy: Data = {};
    for (const [operator, operand] of Object.entries(operators)) {
      copy[operator] = isRecord(operand) ? this.#operand(operator, operand) : operand;
    }
    for (const [path, { leaf, given, isUsed }] of this.#confirmations) {
      if (isUsed) continue;
      const lone = this.#finder.password(leaf, undefined, { path, creating: false }, given);
      if (lone) copy.$set = { ...(copy.$set as Data), [path]: lone };
    }
    return copy;
  }

  #collectConfirmations(operand: unknown): void {
    for (const [key, value] of isRecord(operand) ? Object.entries(operand) : []) {
      const target = resolve(this.#root, key);
      if (target?.role !== 'confirmation') continue;
      const given = [...(this.#confirmations.get(target.path)?.given ?? []), value];
      this.#confirmations.set(target.path, { leaf: target.node as Leaf, given });
    }
  }

  #operand(operator: string, operand: Data): Data {
    const copy: Data = {};
    for (const [key, value] of Object.entries(operand)) {
      const renamedTo = operator === '$rename' ? resolve(this.#root, String(value)) : undefined;
      const target = resolve(this.#root, key) ?? renamedTo;
      if (!target) copy[key] = value;
      else if (target.role === 'inside') throw unhashable(target.path, 'a path below it');
      else if (target.role === 'value' || !/^\$(set|setOnInsert|unset)$/.test(operator)) {
        const next = this.#apply(operator, target, value);
        if (next !== undefined) copy[target.path] = next;
      }
    }
    return copy;
  }

  #apply(operator: string, { node, path }: Target, value: unknown): unknown {
    if (operator === '$set' || operator === '$setOnInsert') {
      const place = { path, creating: operator === '$setOnInsert' };
      if (node.kind === 'password') {
        const confirmation = this.#confirmations.get(path);
        if (confirmation) confirmation.isUsed = true;
        return this.#finder.password(node, value, place, confirmation?.given);
      }
      const copy = this.#finder.value(node, value, place);
      if (place.creating || copy === undefined) return copy;
      const parent = resolve(this.#root, path.slice(0, Math.max(0, path.lastIndexOf('.'))))?.node;
      const isMember = parent !== undefined && parent.kind !== 'object';
      this.overwrites.push({ node, path, value: copy, isMember });
      return copy;
    }
    if (operator === '$unset') {
      this.#finder.removal(node, path);
      // The operand means nothing, and may be a password given to the wrong operator.
      return value === undefined ? undefined : 1;
    }
    if (node.kind === 'array') {
      if (operator === '$pop') return value;
      if (operator === '$pull' || operator === '$pullAll') {
        return guardFilter(node.of, value, this.#trust);
      }
      if (operator === '$push' || operator === '$addToSet') {
        const place = { path, creating: true };
        if (isRecord(value) && '$each' in value) {
          return { ...value, $each: this.#finder.value(node, value.$each, place) };
        }
        return this.#finder.value(node.of, value, { ...place, path: join(path, '$') });
      }
    }
    throw unhashable(path, operator);
  }
}

/**
 * A copy of an update with Secrets for passwords, and without confirmations.
 * @throws `UNHASHABLE_WRITE`, `PASSWORD_FILTER`
 */
export function findInUpdate(
  root: Branch,
  given: unknown,
  finder: Finder,
  trust: Trust,
): FoundInUpdate {
  const update = plain(given);
  if (Array.isArray(update)) return { update, overwrites: checkPipeline(root, update) };
  if (!isRecord(update)) return { update, overwrites: [] };
  const updateFinder = new UpdateFinder(root, finder, trust);
  return { update: updateFinder.find(byOperator(update)), overwrites: updateFinder.overwrites };
}
