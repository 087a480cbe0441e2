import type { Data } from '@passfield/core/internal';
import { isRecord, join } from '../host.js';
import type { Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import type { Overwrite } from './gaps.js';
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
