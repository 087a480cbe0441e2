// Step 1 of a password's way: put a Secret in the place of each password in an operation.
import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import type { Operation } from '../host/operations.js';
import { isRecord } from '../host/types.js';
import type { Branch } from '../schema/layout.js';
import { guardArrayFilters, guardFilter, type Trust } from './filters.js';
import { namesPassword } from './find-quickly.js';
import type { Finder } from './find-rows.js';
import { findInUpdate } from './find-update.js';
import { wholeRow, type Overwrite } from './gaps.js';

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

/** @param moved The discriminator key and the value that an update gives it. */
export function findInOperation(
  layout: Branch,
  operation: Operation,
  finder: Finder,
  trust: Trust,
  moved?: Data,
): FoundOperation {
  const { kind, data } = operation;
  if (kind === 'insertOne') {
    const row = finder.value(layout, data, { path: '', creating: true });
    return { ...operation, data: row, overwrites: [] };
  }
  const given = plain(operation.filter);
  if (!isRecord(given)) return { ...operation, overwrites: [] };
  const root = layout.variantFor(moved ?? given);
  const filter = { ...guardFilter(root, given, trust) };
  if (kind === 'replaceOne') {
    const row = finder.value(root, data ?? {}, { path: '', creating: false });
    return { ...operation, filter, data: row, overwrites: [wholeRow(root, row)] };
  }
  const options = { ...operation.options };
  options.arrayFilters &&= guardArrayFilters(root, data, options.arrayFilters, trust);
  if (!namesPassword(root, data)) return { kind, filter, data, options, overwrites: [] };
  const { update, overwrites } = findInUpdate(root, data, finder, trust);
  return { kind, filter, data: update, options, overwrites };
}
