import { idText, isId } from '../list/ids.js';
import { invalidInput, readWhere, type Data } from '../list/inputs.js';
import type { ListShape } from '../list/shape.js';

/** The rows that exist for a call. */
export interface Scope {
  readonly equals: Data;
  /** Two conditions contradict each other, so there are no such rows. */
  readonly isEmpty: boolean;
  /** What tokens and counters are bound to; empty where all rows exist. */
  readonly key: string;
}

export const ALL_ROWS: Scope = { equals: {}, isEmpty: false, key: '' };

// Tenant 7 is tenant '7', and an ObjectId is its text.
const comparable = (value: unknown): unknown => (isId(value) ? idText(value) : value);

/** @throws `INVALID_INPUT` or `UNKNOWN_FIELD`: a missing tenant must not mean every tenant. */
export function narrow(scope: Scope, shape: ListShape, where: unknown): Scope {
  if (where === undefined) return scope;
  const { id, isSet, equals: added } = readWhere(shape, where);
  if (id !== undefined || Object.keys(isSet).length > 0) {
    throw invalidInput('where takes plain fields only.');
  }
  const differs = (name: string): boolean =>
    name in scope.equals && comparable(scope.equals[name]) !== comparable(added[name]);
  const equals = { ...scope.equals, ...added };
  const pairs = Object.keys(equals)
    .sort()
    .map((name) => [name, comparable(equals[name])]);
  return {
    equals,
    isEmpty: scope.isEmpty || Object.keys(added).some(differs),
    key: pairs.length > 0 ? JSON.stringify(pairs) : '',
  };
}
