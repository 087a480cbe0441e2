import { PassfieldError } from '@passfield/core';
import type { Data } from '@passfield/core/internal';
import { isRecord } from '../host.js';
import type { Branch } from '../schema/layout.js';
import { guardArrayFilters, guardFilter, type Trust } from './filters.js';
import { wholeRow, type Overwrite } from './gaps.js';
import { isIdle } from './idle.js';
import { plain, type Sealer } from './sealer.js';
import { namesPassword, sealUpdate } from './updates.js';

const KINDS = ['insertOne', 'updateOne', 'updateMany', 'replaceOne', 'deleteOne', 'deleteMany'];

/** One operation of `bulkWrite()`, as its name and its body. */
export function partsOf(operation: unknown): [kind: string, body: Data] {
  for (const kind of KINDS) {
    const body = (operation as Data | null | undefined)?.[kind];
    if (isRecord(body)) return [kind, body];
  }
  // Mongoose's own error would quote the operation, password and all.
  throw new PassfieldError('INVALID_INPUT', `An operation must be one of: ${KINDS.join(', ')}.`);
}

/** Whether an operation plainly has nothing to do with a password. False in any doubt. */
export function isIdleOperation(
  layout: Branch,
  [kind, body]: [string, Data],
  trust: Trust,
): boolean {
  if (kind === 'insertOne') return isIdle(layout, body.document);
  if (kind === 'replaceOne' || body.arrayFilters || namesPassword(layout, body.update))
    return false;
  return guardFilter(layout, plain(body.filter), trust) === body.filter;
}

/** A copy of an operation's body, with Secrets for passwords. */
export function sealOperation(
  layout: Branch,
  [kind, given]: [kind: string, body: Data],
  sealer: Sealer,
  trust: Trust,
): { body: Data; overwrites: readonly Overwrite[] } {
  const body = { ...given };
  if (kind === 'insertOne') {
    // The driver takes a body without `document` for the document itself.
    body.document = sealer.value(layout, body.document ?? {}, { path: '', creating: true });
    return { body, overwrites: [] };
  }
  const filter = plain(body.filter);
  if (!isRecord(filter)) return { body, overwrites: [] };
  const root = layout.variantFor(filter);
  body.filter = { ...guardFilter(root, filter, trust) };
  if (kind === 'replaceOne') {
    body.replacement = sealer.value(root, body.replacement ?? {}, { path: '', creating: false });
    return { body, overwrites: [wholeRow(root, body.replacement)] };
  }
  if (body.arrayFilters) {
    body.arrayFilters = guardArrayFilters(root, body.update, body.arrayFilters, trust);
  }
  if (!namesPassword(root, body.update)) return { body, overwrites: [] };
  const { update, overwrites } = sealUpdate(root, body.update, sealer, trust);
  return { body: { ...body, update }, overwrites };
}
