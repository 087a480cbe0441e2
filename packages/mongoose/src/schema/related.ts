// The other paths that a password's options name. Each is looked for beside the password, and then
// further out.
import { warnOnce, type Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import { join } from '../host/paths.js';
import { isRecord, type HostSchema, type HostSchemaType } from '../host/types.js';
import { badDeclaration } from './companions.js';
import { layoutOf, leavesOf, ownLeaves, type Leaf, type PasswordType } from './layout.js';

/** The paths that a name may stand for, the nearest to the password first. */
function candidates(passwordPath: string, name: string): string[] {
  const keys = passwordPath.split('.');
  return keys.map((_, end) => join(keys.slice(0, end).join('.'), name)).reverse();
}

/**
 * The schema type of a password's `changedAt`, if it has one.
 * @throws `INVALID_DECLARATION` if its schema lacks that path.
 */
export function changedAtOf({ type, schema }: Leaf): HostSchemaType | undefined {
  const name = type.field.options.changedAt;
  if (name === undefined) return undefined;
  const [time] = candidates(type.path, name).flatMap((path) => schema.paths[path] ?? []);
  if (time) return time;
  throw badDeclaration(
    `The changedAt of ${type.path} is no path of its schema. Add ${name}: Date.`,
  );
}

/** A text, or those of a list or of an object such as `{ first, last }`. */
function textsIn(value: unknown): unknown[] {
  const held = plain(value);
  const parts = isRecord(held) && held.constructor === Object ? Object.values(held) : [held].flat();
  return parts.filter((part) => typeof part === 'string' || typeof part === 'number');
}

/** The values for `notSimilarTo` of the password at `path`, as far as `valueAt` knows them. */
export function othersOf(
  { field }: PasswordType,
  path: string,
  valueAt: (path: string) => unknown,
): Data {
  const nearest = (name: string): unknown =>
    candidates(path, name)
      .map(valueAt)
      .find((value) => value != null);
  return Object.fromEntries(
    field.options.notSimilarTo.map((name) => [name, textsIn(nearest(name))]),
  );
}

/** Tells of a misspelt name when the model is made, since the option would then do nothing. */
export function checkRelated(schema: HostSchema): void {
  const layout = layoutOf(schema);
  if (!layout) return;
  for (const [, leaf] of leavesOf(layout)) changedAtOf(leaf);
  const isDeclared = (path: string): boolean =>
    [schema.paths, schema.nested].some((known) => Object.hasOwn(known, path)) ||
    schema.paths[path.split('.')[0] as string]?.schema !== undefined;
  for (const [path, { type }] of ownLeaves(layout)) {
    for (const name of type.field.options.notSimilarTo) {
      if (candidates(path, name).some(isDeclared)) continue;
      const message = `The notSimilarTo of ${path} names ${name}, which is no path of its schema.`;
      warnOnce('PASSFIELD_UNKNOWN_OPTION', message);
    }
  }
}
