import type { Data } from '@passfield/core/internal';
import { isRecord, join } from '../host.js';
import type { Branch, Leaf } from '../schema/layout.js';
import { resolve, type Target } from '../schema/resolve.js';
import { guardFilter, type Trust } from './filters.js';
import type { Overwrite } from './gaps.js';
import { checkPipeline } from './pipelines.js';
import { unhashable } from './refusals.js';
import { plain, type Sealer } from './sealer.js';

export interface SealedUpdate {
  readonly update: unknown;
  /** The subdocuments, arrays and maps that it replaces whole. */
  readonly overwrites: readonly Overwrite[];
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

class UpdateSealer {
  readonly overwrites: Overwrite[] = [];
  readonly #root: Branch;
  readonly #sealer: Sealer;
  readonly #trust: Trust;
  readonly #confirmations = new Map<string, { leaf: Leaf; given: unknown[]; isUsed?: boolean }>();

  constructor(root: Branch, sealer: Sealer, trust: Trust) {
    this.#root = root;
    this.#sealer = sealer;
    this.#trust = trust;
  }

  seal(operators: Data): Data {
    this.#collectConfirmations(operators.$set);
    this.#collectConfirmations(operators.$setOnInsert);
    const sealed: Data = {};
    for (const [operator, operand] of Object.entries(operators)) {
      sealed[operator] = isRecord(operand) ? this.#operand(operator, operand) : operand;
    }
    for (const [path, { leaf, given, isUsed }] of this.#confirmations) {
      if (isUsed) continue;
      const lone = this.#sealer.password(leaf, undefined, { path, creating: false }, given);
      if (lone) sealed.$set = { ...(sealed.$set as Data), [path]: lone };
    }
    return sealed;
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
    const sealed: Data = {};
    for (const [key, value] of Object.entries(operand)) {
      const renamedTo = operator === '$rename' ? resolve(this.#root, String(value)) : undefined;
      const target = resolve(this.#root, key) ?? renamedTo;
      if (!target) sealed[key] = value;
      else if (target.role === 'inside') throw unhashable(target.path, 'a path below it');
      else if (target.role === 'value' || !/^\$(set|setOnInsert|unset)$/.test(operator)) {
        const next = this.#apply(operator, target, value);
        if (next !== undefined) sealed[target.path] = next;
      }
    }
    return sealed;
  }

  #apply(operator: string, { node, path }: Target, value: unknown): unknown {
    if (operator === '$set' || operator === '$setOnInsert') {
      const place = { path, creating: operator === '$setOnInsert' };
      if (node.kind === 'password') {
        const confirmation = this.#confirmations.get(path);
        if (confirmation) confirmation.isUsed = true;
        return this.#sealer.password(node, value, place, confirmation?.given);
      }
      const sealed = this.#sealer.value(node, value, place);
      if (place.creating || sealed === undefined) return sealed;
      const parent = resolve(this.#root, path.slice(0, Math.max(0, path.lastIndexOf('.'))))?.node;
      const isMember = parent !== undefined && parent.kind !== 'object';
      this.overwrites.push({ node, path, value: sealed, isMember });
      return sealed;
    }
    if (operator === '$unset') {
      this.#sealer.removal(node, path);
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
          return { ...value, $each: this.#sealer.value(node, value.$each, place) };
        }
        return this.#sealer.value(node.of, value, { ...place, path: join(path, '$') });
      }
    }
    throw unhashable(path, operator);
  }
}

/**
 * A copy of an update with Secrets for passwords, and without confirmations.
 * @throws `UNHASHABLE_WRITE`, `PASSWORD_FILTER`
 */
export function sealUpdate(
  root: Branch,
  given: unknown,
  sealer: Sealer,
  trust: Trust,
): SealedUpdate {
  const update = plain(given);
  if (Array.isArray(update)) return { update, overwrites: checkPipeline(root, update) };
  if (!isRecord(update)) return { update, overwrites: [] };
  const updateSealer = new UpdateSealer(root, sealer, trust);
  return { update: updateSealer.seal(byOperator(update)), overwrites: updateSealer.overwrites };
}
