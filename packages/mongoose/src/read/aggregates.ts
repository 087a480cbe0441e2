import type { Data } from '@passfield/core/internal';
import { addLastHook } from '../host/intercept.js';
import type { Wrappers } from '../host/members.js';
import { follow } from '../host/paths.js';
import {
  isRecord,
  type HostAggregate,
  type HostConnection,
  type HostCursor,
  type HostModel,
} from '../host/types.js';
import { hide } from '../schema/hide.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { guardMatches } from '../write/filters.js';
import { checkOutput } from '../write/pipelines.js';
import { hiderAnywhere, layoutsOn } from './collections.js';
import { throwClean } from './errors.js';

/** Runs before the hooks, and again after them. */
function guardPipeline(this: HostAggregate): void {
  const layout = layoutOf(this._model?.schema);
  if (!layout) return;
  checkOutput(this._model as HostModel, layout, this._pipeline);
  this._pipeline = guardMatches(layout, this._pipeline);
}

/** A place in the results where rows of a collection with passwords are, if no stage moves them. */
interface Source {
  readonly layout: Branch;
  readonly keys?: readonly string[];
}

function sourcesOf(
  connection: HostConnection,
  own: Branch[],
  stages: unknown,
  keys?: string[],
): Source[] {
  const below = (path: unknown) => keys && [...keys, ...String(path).split('.')];
  const joined = (Array.isArray(stages) ? (stages as Data[]) : []).flatMap((stage) => {
    const { $lookup, $graphLookup, $unionWith, $facet } = stage ?? {};
    const facets = Object.entries($facet ?? {});
    if ($facet)
      return facets.flatMap(([name, each]) => sourcesOf(connection, own, each, below(name)));
    const join = $lookup ?? $graphLookup ?? $unionWith;
    if (!join) return [];
    const { from, coll = from, as, pipeline } = isRecord(join) ? join : ({ coll: join } as Data);
    // The rows of a union lie among others, which may have a plain field of the same name.
    return sourcesOf(connection, layoutsOn(connection, coll), pipeline, as ? below(as) : undefined);
  });
  return [...own.map((layout) => ({ layout, keys })), ...joined];
}

function sourcesIn({ _model: model, _connection, _pipeline: stages }: HostAggregate): Source[] {
  const connection = model?.db ?? _connection;
  const own = [layoutOf(model?.schema) ?? []].flat();
  return connection ? sourcesOf(connection, own, stages, []) : [];
}

function valuesAt(value: unknown, keys: readonly string[]): unknown[] {
  return keys.reduce((all, key) => all.flat().map((each) => follow(each, [key])), [value]);
}

/** What takes the hashes out of a pipeline's results. Made after the hooks, which may add stages. */
function hiderFor(aggregate: HostAggregate) {
  const { _pipeline: stages, options } = aggregate;
  if (options.includeHashes === true) return () => {};
  const sources = sourcesIn(aggregate);
  const movesRows = stages.some((stage) => !(stage.$match ?? stage.$sort ?? stage.$limit));
  const layouts = [...new Set(sources.map(({ layout }) => layout))];
  const hideAnywhere = movesRows && layouts.length > 0 ? hiderAnywhere(layouts) : undefined;
  return (rows: unknown): void => {
    // By place too, since old plaintext does not look like a hash.
    for (const { layout, keys } of sources) if (keys) hide(layout, valuesAt(rows, keys));
    hideAnywhere?.(rows);
  };
}

function hideIn(aggregate: HostAggregate, result: unknown): unknown {
  let hider: ((rows: unknown) => void) | undefined;
  const hideRows = (rows: unknown): unknown => ((hider ??= hiderFor(aggregate))(rows), rows);
  if (Array.isArray(result)) return hideRows(result);
  (result as Partial<HostCursor> | null)?._transforms?.unshift(hideRows);
  return result;
}

function guard(aggregate: HostAggregate): void {
  if (!layoutOf(aggregate._model?.schema)) return;
  guardPipeline.call(aggregate);
  addLastHook(aggregate._model as HostModel, 'aggregate', guardPipeline);
}

export const aggregateWrappers: Wrappers = {
  'Aggregate#exec': (exec) =>
    async function (...args) {
      guard(this);
      try {
        return hideIn(this, await exec.apply(this, args));
      } catch (error) {
        const layouts = sourcesIn(this).map(({ layout }) => layout);
        return throwClean(error, layouts);
      }
    },

  'Aggregate#cursor': (openCursor) =>
    function (...args) {
      guard(this);
      return hideIn(this, openCursor.apply(this, args));
    },
};
