// What an update query needs before it reaches send.ts.
import { PassfieldError } from '@passfield/core';
import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import { wrap } from '../host/members.js';
import { kindOf } from '../host/operations.js';
import {
  isRecord,
  type Host,
  type HostDocument,
  type HostModel,
  type HostQuery,
} from '../host/types.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { layoutFor, moveOf } from './discriminators.js';
import type { Trust } from './filters.js';
import { namesPassword } from './find-quickly.js';
import { Finder } from './find-rows.js';
import { findInOperation, overwritesAsGiven } from './find.js';
import { Masks, unmaskCopies } from './masks.js';

/** For each query that has masks: those, and the update that they were first put in. */
const masked = new WeakMap<HostQuery, { readonly masks: Masks; readonly update: unknown }>();

/** In place, since a hook may hold the update. It is the query's own copy of the caller's. */
function maskUpdate(query: HostQuery): void {
  const layout = kindOf(query.op) && layoutFor(query);
  if (!layout || !namesPassword(layout, query._update)) return;
  const update = query._update as Data;
  const { masks } = masked.get(query) ?? { masks: new Masks() };
  if (!masked.has(query)) masked.set(query, { masks, update });
  const next = masks.overUpdate(layout.variantFor(moveOf(query) ?? query._conditions), update);
  if (next !== update) Object.assign(update, next);
}

/** A hook that put a JSON copy in the place of the update would lose its password unnoticed. */
function refuseLostPassword(query: HostQuery, finder: Finder): void {
  const { masks, update } = masked.get(query) ?? {};
  masked.delete(query);
  if (!masks?.wasCopied || update === query._update) return;
  if (finder.found.some(({ draft }) => draft)) return;
  throw new PassfieldError(
    'UNHASHABLE_WRITE',
    'A hook replaced the update with a copy that has lost its password. Change the update in place, or copy it with { ...update }.',
  );
}

/** Joins each password and its confirmation before Mongoose's cast, which drops the latter. */
export function findInQuery(query: HostQuery, layout: Branch, trust: Trust): void {
  const kind = kindOf(query.op);
  if (!kind) return;
  const { _conditions: filter, _update: data, options } = query;
  const isIdle = kind !== 'replaceOne' && !options.arrayFilters && !namesPassword(layout, data);
  if (isIdle && !masked.has(query)) return;
  const finder = new Finder({ context: query });
  const moved = kind === 'replaceOne' ? undefined : moveOf(query);
  const found = findInOperation(
    layout,
    { kind, filter, data: unmaskCopies(data), options },
    finder,
    trust,
    moved,
  );
  refuseLostPassword(query, finder);
  // Mongoose looks for a new discriminator key only at the top, and it is now under `$set`.
  query._update = moved ? { ...(found.data as Data), ...moved } : found.data;
  if (options.arrayFilters) options.arrayFilters = found.options.arrayFilters;
  if (found.overwrites.length > 0) overwritesAsGiven.set(query, found.overwrites);
}

export function guardUpdates(host: Host): void {
  for (const member of ['Query#exec', 'Query#getUpdate'] as const) {
    wrap<HostQuery>(host, member, (original) => {
      return function (...args: unknown[]) {
        maskUpdate(this);
        return original.apply(this, args);
      };
    });
  }

  wrap<HostDocument>(host, 'Document#updateOne', (updateOne) => {
    return function (update: unknown, ...rest: unknown[]) {
      const layout = layoutOf(this.$__schema);
      const hasPassword = layout && namesPassword(layout, update);
      return updateOne.call(
        this,
        hasPassword ? new Masks().overUpdate(layout, update) : update,
        ...rest,
      );
    };
  });

  for (const name of ['updateOne', 'updateMany', 'replaceOne', 'findOneAndUpdate'] as const) {
    wrap<HostModel>(host, `Model.${name}`, (build) => {
      return function (...args: unknown[]) {
        const [, update, options] = args;
        const isAtRisk = name === 'replaceOne' || (options as Data | undefined)?.upsert;
        if (isAtRisk && isRecord(update) && plain(update) === update && layoutOf(this?.schema)) {
          const { $setOnInsert } = update;
          args[1] = {
            ...update,
            ...(isRecord($setOnInsert) && { $setOnInsert: { ...$setOnInsert } }),
          };
        }
        return build.apply(this, args);
      };
    });
  }
}
