import type { Data } from '@passfield/core/internal';
import { join } from '../host/paths.js';
import { isRecord, type HostModel } from '../host/types.js';
import type { Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { refuseGaps, type Overwrite } from './gaps.js';
import { unhashable } from './refusals.js';

const RESHAPING = /^\$(replaceRoot|replaceWith|group|bucket|bucketAuto|facet|unionWith|redact)$/;

/** The dotted paths that a stage's specification assigns, each with its expression. */
function assignments(specification: unknown, prefix = ''): [path: string, expression: unknown][] {
  const entries = isRecord(specification) ? Object.entries(specification) : [];
  if (entries.length === 0 || entries.some(([key]) => key.startsWith('$'))) {
    return prefix === '' ? [] : [[prefix, specification]];
  }
  return entries.flatMap(([key, value]) => assignments(value, join(prefix, key)));
}

function refuseAny(root: Branch, paths: readonly unknown[]): void {
  for (const path of paths) {
    const target = resolve(root, String(path));
    if (target) throw unhashable(target.path, 'a pipeline');
  }
}

function checkProjection(root: Branch, specification: unknown, mayOmit: boolean): Overwrite[] {
  const all = assignments(specification);
  const kept = all.filter(([, value]) => value === 1 || value === true).map(([path]) => path);
  const dropped = all.filter(([, value]) => value === 0 || value === false).map(([path]) => path);
  const others = all.map(([path]) => path).filter((path) => !kept.includes(path));
  refuseAny(root, mayOmit ? others.filter((path) => !dropped.includes(path)) : others);
  if (mayOmit || dropped.length === all.length) return [];
  const lost = [...root.children].filter(([path]) => !kept.includes(path));
  return lost.map(([path, node]) => ({ node, path, value: undefined }));
}

/**
 * Refuses a pipeline whose output is stored, if it could set a password, and gives what it drops.
 * @param mayOmit The output is merged into the stored documents, so what it lacks is kept.
 */
export function checkPipeline(
  root: Branch,
  stages: readonly unknown[],
  mayOmit = false,
): Overwrite[] {
  const dropped: Overwrite[] = [];
  for (const [name, specification] of stages.flatMap((stage) => Object.entries(stage ?? {}))) {
    const { as, output } = (isRecord(specification) ? specification : {}) as Data;
    if (RESHAPING.test(name)) throw unhashable([...root.children.keys()].join(', '), name);
    if (name === '$project') dropped.push(...checkProjection(root, specification, mayOmit));
    else if (name === '$unset') refuseAny(root, mayOmit ? [] : [specification].flat());
    else if (name === '$lookup' || name === '$graphLookup') refuseAny(root, [as]);
    else {
      const assigned = name === '$set' || name === '$addFields' ? specification : output;
      refuseAny(
        root,
        assignments(assigned).map(([path]) => path),
      );
    }
  }
  return dropped;
}

/** A pipeline that ends in the model's own collection is a write like any other. */
export function checkOutput(model: HostModel, layout: Branch, stages: readonly Data[]): void {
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
