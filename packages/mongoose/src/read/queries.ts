import { Passwords, StoredHash, type Data } from '@passfield/core/internal';
import { addLastHook, onAnswer, type DriverCall } from '../host/intercept.js';
import type { Wrappers } from '../host/members.js';
import { follow } from '../host/paths.js';
import { isRecord, type HostModel, type HostQuery } from '../host/types.js';
import { hide } from '../schema/hide.js';
import { layoutOf, ownLeaves, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { layoutFor } from '../write/discriminators.js';
import { guardFilter } from '../write/filters.js';
import { namesPassword } from '../write/find-quickly.js';
import { findInQuery } from '../write/queries.js';
import { hiderAnywhere } from './collections.js';
import { throwClean } from './errors.js';

const askedFor = new WeakMap<object, ReadonlySet<string>>();
const filteredByIsSet = new WeakSet<object>();

/** Lets a lean query's results keep the hash at a path. */
export function askFor(query: object, path: string): void {
  askedFor.set(query, new Set(askedFor.get(query)).add(path));
}

/** Notes the hashes that the projection names, before Mongoose rewrites it. */
function noteSelection(query: HostQuery, layout: Branch, fields: Data): void {
  for (const [key, value] of Object.entries(fields)) {
    const target = value ? resolve(layout, key.replace(/^\+/, '')) : undefined;
    if (target?.node.kind !== 'password' || target.role !== 'value') continue;
    askFor(query, target.path);
    // Mongoose heeds a plus only on a path that has `select: false`.
    if (!key.startsWith('+') || target.node.type.selected !== undefined) continue;
    delete fields[key];
    if (query.selectedInclusively()) fields[target.path] = 1;
  }
}

function guardRead(query: HostQuery, layout: Branch): void {
  if (query._fields) noteSelection(query, layout, query._fields);
  const filter = guardFilter(layout, query._conditions);
  if (filter !== query._conditions) filteredByIsSet.add(query);
  query._conditions = filter;
}

/** `populate()` tries the filter from a `match` function on the rows again. */
function addIsSet(layout: Branch, row: unknown): void {
  for (const [path] of ownLeaves(layout)) {
    const keys = path.split('.');
    const value = StoredHash.isSet(follow(row, keys));
    const name = Passwords.isSetName(keys.pop() as string);
    const holder = follow(row, keys);
    if (isRecord(holder))
      Object.defineProperty(holder, name, { value, writable: true, configurable: true });
  }
}

/** The new keys that a projection computes, which may hold a whole row: `{ copy: '$$ROOT' }`. */
function computedKeys(layout: Branch, fields: Data): string[] {
  const isExpression = (value: unknown) => typeof value === 'string' || typeof value === 'object';
  return Object.keys(fields).filter((key) => isExpression(fields[key]) && !resolve(layout, key));
}

/** What takes the hashes out of each row, where no document will hide them. */
function hiderFor(query: HostQuery): (<Row>(row: Row) => Row) | undefined {
  const { lean } = query._mongooseOptions;
  const layout = lean || query._fields ? layoutFor(query) : undefined;
  if (!layout) return undefined;
  const computed = computedKeys(layout, query._fields ?? {});
  if (!lean && computed.length === 0) return undefined;
  const hideAnywhere = computed.length > 0 ? hiderAnywhere([layout]) : undefined;
  const asked = askedFor.get(query);
  const needsIsSet = filteredByIsSet.has(query);
  return (row) => {
    for (const key of computed) hideAnywhere?.(follow(row, key.split('.')));
    if (!lean) return row;
    if (needsIsSet) addIsSet(layout, row);
    hide(layout, row, asked);
    return row;
  };
}

/** What takes the hashes that were not asked for out of a query's result, in place. */
function resultHider({ query, method, args }: DriverCall): ((result: unknown) => void) | undefined {
  if (query && method === 'distinct') {
    const layout = layoutFor(query);
    const node = layout && resolve(layout, String(args[0]))?.node;
    return node && ((values) => hide(node, values));
  }
  const hider = query && method.startsWith('find') && hiderFor(query);
  if (!hider) return undefined;
  if (method === 'find') return (rows) => (rows as unknown[]).forEach(hider);
  const hasMetadata = method !== 'findOne' && query.options.includeResultMetadata;
  return hasMetadata ? (result) => hider((result as Data).value) : hider;
}

/** The driver's answer, with no hash in its result or its error by the time that a hook sees it. */
export function hideInAnswer(call: DriverCall, answer: unknown): unknown {
  const layout = call.query ? layoutFor(call.query) : layoutOf(call.model.schema);
  if (!layout) return answer;
  const hider = resultHider(call);
  const read = hider && ((result: unknown) => (hider(result), result));
  return onAnswer(call, answer, read, (error) => throwClean(error, [layout]));
}

function mayHoldPassword(query: HostQuery): boolean {
  const layout = layoutFor(query);
  if (!layout) return false;
  try {
    guardFilter(layout, query._conditions);
    return namesPassword(layout, query._update);
  } catch {
    return true;
  }
}

export const queryWrappers: Wrappers = {
  // Every operation casts its filter. With a second argument, this casts something else.
  'Query#cast': (cast) =>
    function (model, other) {
      const layout = other ? undefined : layoutFor(this);
      if (layout) {
        guardRead(this, layout);
        findInQuery(this, layout);
      }
      return cast.call(this, model, other);
    },

  'Query#cursor': (openCursor) =>
    function (...args) {
      if (!layoutFor(this)) return openCursor.apply(this, args);
      // Mongoose casts the filter of a cursor before its hooks have added to it.
      addLastHook<HostQuery>(this.model as HostModel, 'find', function () {
        guardRead(this, layoutFor(this) as Branch);
      });
      const cursor = openCursor.apply(this, args) as { _transforms: unknown[] };
      cursor._transforms.unshift((row: unknown) => hiderFor(this)?.(row) ?? row);
      return cursor;
    },

  'Query#clone': (clone) =>
    function () {
      const copy = clone.call(this) as HostQuery;
      for (const path of askedFor.get(this) ?? []) askFor(copy, path);
      return copy;
    },

  'Query#toString': (toString) =>
    function () {
      return mayHoldPassword(this) ? `${this.model?.modelName}.${this.op}()` : toString.call(this);
    },
};
