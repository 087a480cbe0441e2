import type { Data } from '@passfield/core/internal';
import { hide } from '../hide.js';
import { isRecord, wrap, type Host, type HostModel } from '../host.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { scrubError } from '../scrub.js';
import { guardFilter } from '../write/filters.js';
import { checkPipeline } from '../write/pipelines.js';
import { unhashable } from '../write/refusals.js';

interface HostAggregate {
  readonly _model?: HostModel;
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
  if (Array.isArray(whenMatched)) checkPipeline(layout, whenMatched);
  // `$merge` merges top-level fields only, so it keeps only a top-level password that is left out.
  const isFlat = [...layout.children.values()].every(({ kind }) => kind === 'password');
  checkPipeline(layout, stages.slice(0, -1), !$out && whenMatched !== 'replace' && isFlat);
  if (stages.some((stage) => stage.$documents)) throw unhashable(model.modelName, '$documents');
}

function guard(aggregate: HostAggregate, layout: Branch): (rows: unknown) => unknown {
  checkOutput(aggregate._model as HostModel, layout, aggregate._pipeline);
  aggregate._pipeline = guardMatches(layout, aggregate._pipeline);
  return (rows) => {
    if (aggregate.options.includeHashes !== true) hide(layout, rows);
    return rows;
  };
}

export function guardAggregates({ Aggregate }: Host): void {
  wrap<HostAggregate>(Aggregate.prototype, 'exec', (exec) => {
    const run = async (aggregate: HostAggregate, layout: Branch, args: unknown[]) => {
      const conceal = guard(aggregate, layout);
      try {
        const result = await exec.apply(aggregate, args);
        if (Array.isArray(result)) conceal(result);
        else (result as Partial<HostCursor> | null)?._transforms?.unshift(conceal);
        return result;
      } catch (error) {
        throw scrubError(error);
      }
    };
    return function (...args: unknown[]) {
      const layout = layoutOf(this._model?.schema);
      return layout ? run(this, layout, args) : exec.apply(this, args);
    };
  });

  wrap<HostAggregate>(Aggregate.prototype, 'cursor', (openCursor) => {
    return function (...args: unknown[]) {
      const layout = layoutOf(this._model?.schema);
      const conceal = layout && guard(this, layout);
      const cursor = openCursor.apply(this, args) as HostCursor;
      if (conceal) cursor._transforms.unshift(conceal);
      return cursor;
    };
  });
}
