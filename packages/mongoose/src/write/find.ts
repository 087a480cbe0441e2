// Step 1 of a password's way: put a Secret in the place of each password in an operation.
import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import type { Operation } from '../host/operations.js';
import { isRecord } from '../host/types.js';
import type { Branch } from '../schema/layout.js';
import { guardArrayFilters, guardFilter } from './filters.js';
import { namesPassword } from './find-quickly.js';
import { Finder, type Origin } from './find-rows.js';
import { findInUpdate } from './find-update.js';
import type { Overwrite } from './gaps.js';

/** An operation with Secrets for its passwords. */
export interface FoundOperation extends Operation {
  /** The layout of the discriminator that it is for. */
  readonly root: Branch;
  /** What it replaces whole. */
  readonly overwrites: readonly Overwrite[];
  readonly finder: Finder;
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
  origin?: Origin,
  moved?: Data,
): FoundOperation {
  const { kind, data } = operation;
  const finder = new Finder(origin);
  const asGiven = { ...operation, finder, root: layout, overwrites: [] };
  if (kind === 'insertOne') return { ...asGiven, data: finder.value(layout, data) };
  const given = plain(operation.filter);
  if (!isRecord(given)) return asGiven;
  const root = layout.variantFor(moved ?? given);
  const filter = { ...guardFilter(root, given) };
  if (kind === 'replaceOne') {
    const row = finder.value(root, data ?? {}, { path: '', creating: false });
    const overwrites = [{ node: root, path: '', value: row }];
    return { ...asGiven, root, filter, data: row, overwrites };
  }
  const options = { ...operation.options };
  options.arrayFilters &&= guardArrayFilters(root, data, options.arrayFilters);
  if (!namesPassword(root, data)) return { ...asGiven, root, filter, options };
  // An upsert copies the values of its filter.
  for (const [key, value] of options.upsert ? Object.entries(filter) : []) {
    if (typeof value === 'string') finder.note(key, value);
  }
  const { update, overwrites } = findInUpdate(root, data, finder);
  return { kind, filter, data: update, options, overwrites, root, finder };
}
