import type { Data } from '@passfield/core/internal';
import { hide } from '../hide.js';
import { isRecord, type Host, type HostConnection, type HostModel } from '../host.js';
import { addLastHook } from '../host/collections.js';
import { wrap } from '../host/members.js';
import { hiderAnywhere, layoutsOn } from '../read/collections.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { scrubError } from '../scrub.js';
import { follow } from '../stored.js';
import { guardFilter } from '../write/filters.js';
import { refuseGaps } from '../write/gaps.js';
import { checkPipeline } from '../write/pipelines.js';
import { unhashable } from '../write/refusals.js';

interface HostAggregate {
  readonly _model?: HostModel;
  readonly _connection?: HostConnection;
  readonly options: { readonly includeHashes?: unknown };
  _pipeline: Data[];
}

interface HostCursor {
  readonly _transforms: unknown[];
}

// After any other stage, a field of the same name may be something else.
const KEEPS_SHAPE = /^\$(match|sort|skip|limit|sample|unwind|lookup|geoNear|search)$/;

function guardMatches(layout: Branch, stages: readonly Data[]): Data[] {
  let isSameShape = true;
  return stages.map((stage) => {
    if (isSameShape && isRecord(stage.$facet)) {
      const facets = Object.entries(stage.$facet as Record<string, Data[]>);
      stage = {
        $facet: Object.fromEntries(facets.map(([name, own]) => [name, guardMatches(layout, own)])),
      };
    }
    isSameShape &&= KEEPS_SHAPE.test(Object.keys(stage)[0] ?? '');
    if (!isSameShape || !stage.$match) return stage;
    return { $match: guardFilter(layout, stage.$match, (condition) => condition) };
  });
}

/** A pipeline that ends in the model's own collection is a write like any other. */
function checkOutput(model: HostModel, layout: Branch, stages: readonly Data[]): void {
  const { $out, $merge } = stages.at(-1) ?? {};
  const { into = $merge, whenMatched = 'merge' } = isRecord($merge) ? $merge : ({} as Data);
  const target = $out ?? into;
  if ((isRecord(target) ? target.coll : target) !== model.collection.collectionName) return;
  if (Array.isArray(whenMatched)) refuseGaps(checkPipeline(layout, whenMatched));
  // `$merge` merges top-level fields only, so it keeps only a top-level password that is left out.
  const isFlat = [...layout.children.values()].every(({ kind }) => kind === 'password');
  const mayOmit = !$out && whenMatched !== 'replace' && isFlat;
  refuseGaps(checkPipeline(layout, stages.slice(0, -1), mayOmit));
  if (stages.some((stage) => stage.$documents)) throw unhashable(model.modelName, '$documents');
}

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

function valuesAt(value: unknown, keys: readonly string[]): unknown[] {
  return keys.reduce((all, key) => all.flat().map((each) => follow(each, [key])), [value]);
}

/** What takes the hashes out of a pipeline's results. Made after the hooks, which may add stages. */
function hiderFor({ _model: model, _connection, _pipeline: stages, options }: HostAggregate) {
  const connection = model?.db ?? _connection;
  if (!connection || options.includeHashes === true) return () => {};
  const sources = sourcesOf(connection, [layoutOf(model?.schema) ?? []].flat(), stages, []);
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

export function guardAggregates(host: Host): void {
  wrap<HostAggregate>(host, 'Aggregate#exec', (exec) => {
    return async function (...args: unknown[]) {
      guard(this);
      try {
        return hideIn(this, await exec.apply(this, args));
      } catch (error) {
        throw scrubError(error);
      }
    };
  });

  wrap<HostAggregate>(host, 'Aggregate#cursor', (openCursor) => {
    return function (...args: unknown[]) {
      guard(this);
      return hideIn(this, openCursor.apply(this, args));
    };
  });
}
