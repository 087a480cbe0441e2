// What an update query needs before it reaches send.ts.
import { PassfieldError } from '@passfield/core';
import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import type { Method, Wrappers } from '../host/members.js';
import { kindOf } from '../host/operations.js';
import { isDocument, isRecord } from '../host/types.js';
import type { HostDocument, HostModel, HostQuery } from '../host/types.js';
import { keepingSecrets } from '../schema/copies.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { layoutFor, moveOf } from './discriminators.js';
import { namesPassword } from './find-quickly.js';
import { findInOperation, overwritesAsGiven, type FoundOperation } from './find.js';
import { Masks, unmaskCopies } from './masks.js';

/** The document whose `updateOne()` made a query. */
export const updatedDocuments = new WeakMap<HostQuery, HostDocument>();

interface Masked {
  readonly masks: Masks;
  /** The update that they were first put in, and its `$set` if that had one. */
  readonly update: Data;
  readonly set: unknown;
}

const masked = new WeakMap<HostQuery, Masked>();

function maskUpdate(query: HostQuery): void {
  const layout = kindOf(query.op) && layoutFor(query);
  if (!layout || !namesPassword(layout, query._update)) return;
  const { masks } = masked.get(query) ?? { masks: new Masks() };
  const given = query._update as Data;
  const next = masks.overUpdate(layout.variantFor(moveOf(query) ?? query._conditions), given);
  // A hook may hold the query's own copy of the update. But Mongoose copies no instance of a class.
  const isOwnCopy = next !== given && given.constructor === Object;
  const update = (query._update = isOwnCopy ? Object.assign(given, next) : next) as Data;
  const set = namesPassword(layout, update.$set) ? update.$set : undefined;
  if (!masked.has(query)) masked.set(query, { masks, update, set });
}

/** A hook that put a JSON copy in the place of the update would lose its password unnoticed. */
function refuseLostPassword(query: HostQuery, { finder }: FoundOperation): void {
  const { masks, update, set } = masked.get(query) ?? {};
  masked.delete(query);
  const isInPlace = update === query._update && (!set || set === update?.$set);
  if (!masks?.wasCopied || isInPlace) return;
  if (finder.found.some(({ draft }) => draft)) return;
  throw new PassfieldError(
    'UNHASHABLE_WRITE',
    'A hook replaced the update with a copy that has lost its password. Change the update in place, or copy it with { ...update }.',
  );
}

/** Joins each password and its confirmation before Mongoose's cast, which drops the latter. */
export function findInQuery(query: HostQuery, layout: Branch): void {
  const kind = kindOf(query.op);
  if (!kind) return;
  const { _conditions: filter, _update: data, options } = query;
  const isIdle = kind !== 'replaceOne' && !options.arrayFilters && !namesPassword(layout, data);
  if (isIdle && !masked.has(query)) return;
  const moved = kind === 'replaceOne' ? undefined : moveOf(query);
  const operation = { kind, filter, data: unmaskCopies(data), options };
  const found = findInOperation(layout, operation, { context: query }, moved);
  refuseLostPassword(query, found);
  // Mongoose looks for a new discriminator key only at the top, and it is now under `$set`.
  query._update = moved ? { ...(found.data as Data), ...moved } : found.data;
  if (options.arrayFilters) options.arrayFilters = found.options.arrayFilters;
  if (found.overwrites.length > 0) overwritesAsGiven.set(query, found.overwrites);
}

function withMasks(original: Method) {
  return function (this: HostQuery, ...args: unknown[]) {
    maskUpdate(this);
    return original.apply(this, args);
  };
}

/** A document that is a whole filter finds its row whatever its own passwords have become. */
function asFilter(document: HostDocument): Data {
  const layout = layoutOf(document.$__schema);
  const entries = Object.entries(document.toObject() ?? {}).filter(([key]) => {
    const target = layout && resolve(layout, key);
    return target?.node.kind !== 'password' || target.role !== 'value';
  });
  return Object.fromEntries(entries);
}

/** Mongoose writes a version key into a replacement or an upsert, so it is given a copy. */
function withCopy(build: Method, isReplacement: boolean) {
  return function (this: HostModel, ...args: unknown[]) {
    const [filter, update, options] = args;
    if (isDocument(filter)) args[0] = asFilter(filter);
    const isAtRisk = isReplacement || (options as Data | undefined)?.upsert;
    if (isAtRisk && isRecord(update) && plain(update) === update && layoutOf(this?.schema)) {
      const copy: Data = (args[1] = { ...update });
      if (isRecord(copy.$setOnInsert)) copy.$setOnInsert = { ...copy.$setOnInsert };
    }
    return build.apply(this, args);
  };
}

/** Only a model with passwords needs those of the documents that it is given. */
function withSecrets(original: Method) {
  const keeping = keepingSecrets(original);
  return function (this: HostModel | HostQuery, ...args: unknown[]) {
    return (layoutOf(this?.schema) ? keeping : original).apply(this, args);
  };
}

export const updateWrappers: Wrappers = {
  'Query#exec': withMasks,
  'Query#getUpdate': withMasks,
  'Query#setUpdate': withSecrets,
  'Model.findOneAndUpdate': withSecrets,
  'Model.updateOne': (build) => withSecrets(withCopy(build, false)),
  'Model.updateMany': (build) => withSecrets(withCopy(build, false)),
  'Model.replaceOne': (build) => withSecrets(withCopy(build, true)),

  'Document#updateOne': (updateOne) =>
    function (update, ...rest) {
      const layout = layoutOf(this.$__schema);
      if (!layout || !namesPassword(layout, update)) return updateOne.call(this, update, ...rest);
      const query = updateOne.call(this, new Masks().overUpdate(layout, update), ...rest);
      updatedDocuments.set(query as HostQuery, this);
      return query;
    },
};
