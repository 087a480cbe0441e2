import type { Data } from '@passfield/core/internal';
import { isRecord } from '../host.js';
import type { Operation } from '../host/operations.js';
import type { Branch } from '../schema/layout.js';
import { guardArrayFilters, guardFilter, type Trust } from './filters.js';
import { wholeRow, type Overwrite } from './gaps.js';
import { isIdle } from './idle.js';
import { plain, type Sealer } from './sealer.js';
import { namesPassword, sealUpdate } from './updates.js';

/** An operation with Secrets for its passwords. */
export interface FoundOperation extends Operation {
  /** What it replaces whole. */
  readonly overwrites: readonly Overwrite[];
}

/**
 * The overwrites of a query or a bulk operation as the caller gave them. Mongoose's cast drops an
 * empty object, and adds defaults such as `[]`.
 */
export const overwritesAsGiven = new WeakMap<object, readonly Overwrite[]>();

/** Whether an operation plainly has nothing to do with a password. False in any doubt. */
export function isIdleOperation(layout: Branch, operation: Operation, trust: Trust): boolean {
  const { kind, filter, data, options } = operation;
  if (kind === 'insertOne') return isIdle(layout, data);
  if (kind === 'replaceOne' || options.arrayFilters || namesPassword(layout, data)) return false;
  return guardFilter(layout, plain(filter), trust) === filter;
}

/** @param moved The discriminator key and the value that an update gives it. */
export function findInOperation(
  layout: Branch,
  operation: Operation,
  sealer: Sealer,
  trust: Trust,
  moved?: Data,
): FoundOperation {
  const { kind, data } = operation;
  if (kind === 'insertOne') {
    const row = sealer.value(layout, data, { path: '', creating: true });
    return { ...operation, data: row, overwrites: [] };
  }
  const given = plain(operation.filter);
  if (!isRecord(given)) return { ...operation, overwrites: [] };
  const root = layout.variantFor(moved ?? given);
  const filter = { ...guardFilter(root, given, trust) };
  if (kind === 'replaceOne') {
    const row = sealer.value(root, data ?? {}, { path: '', creating: false });
    return { ...operation, filter, data: row, overwrites: [wholeRow(root, row)] };
  }
  const options = { ...operation.options };
  options.arrayFilters &&= guardArrayFilters(root, data, options.arrayFilters, trust);
  if (!namesPassword(root, data)) return { kind, filter, data, options, overwrites: [] };
  const { update, overwrites } = sealUpdate(root, data, sealer, trust);
  return { kind, filter, data: update, options, overwrites };
}
