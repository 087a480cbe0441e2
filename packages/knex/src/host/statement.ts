import type { Names } from './names.js';
import { isBuilder, isObject, isRaw } from './types.js';
import type { Builder, Clause, Client, Raw, Single } from './types.js';

export type NamesFor<N> = (client: Client, queryContext?: unknown) => N;

/** A builder, opened up for reading. */
export interface Statement<N extends Names = Names> {
  readonly client: Client;
  readonly names: N;
  readonly queryContext: unknown;
  readonly method: string;
  readonly single: Single;
  readonly clauses: readonly Clause[];
}

export function statementOf<N extends Names>(
  builder: Builder,
  client: Client,
  namesFor: NamesFor<N>,
  method = builder._method,
): Statement<N> {
  const { _queryContext: queryContext, _single: single, _statements: clauses } = builder;
  return { client, names: namesFor(client, queryContext), queryContext, method, single, clauses };
}

export function isWrite(method: string): boolean {
  return method === 'insert' || method === 'update' || method === 'upsert';
}

export function sqlOf({ client, queryContext }: Statement, raw: Raw): string {
  return Object.assign(client.raw('?', [raw]), { _queryContext: queryContext }).toSQL().sql;
}

function isBlank(value: unknown): boolean {
  return value === null || value === '' || (Array.isArray(value) && value.every(isBlank));
}

/**
 * Visits the columns, as names or raw SQL, that a `where`, `having` or `on` compares with a value
 * or another column. Tests for null and '' do not count. Every query pays for this, so it makes no lists.
 */
export function forEachCompared<S extends Statement>(
  statement: S,
  clauses: readonly Clause[],
  visit: (statement: S, column: unknown) => void,
): void {
  for (const clause of clauses) {
    const { grouping = 'on', type, column, value } = clause;
    if (grouping === 'join') {
      forEachCompared(statement, conditionsOf(clause), visit);
    } else if (grouping === 'where' || grouping === 'having' || grouping === 'on') {
      if (column === undefined || isBlank(value) || type === 'onUsing') continue;
      if (value === undefined && type?.endsWith('Null')) continue;
      visit(statement, column);
      if (clause.asColumn || type === 'onBasic' || (isRaw(value) && 'ref' in value))
        visit(statement, value);
    }
  }
}

/** A join's conditions, with those of its callbacks. */
function conditionsOf(join: Clause): Clause[] {
  return (join.clauses ?? []).flatMap((condition) => {
    if (condition.type !== 'onWrapped') return condition;
    const group = new (join.constructor as new () => Clause)();
    (condition.value as (this: Clause, group: Clause) => void).call(group, group);
    return conditionsOf(group);
  });
}

/** Maps an array or an object, and gives back the same one if no value changed. */
export function mapValues<T>(container: T, map: (value: unknown, key: string) => unknown): T {
  if (!isObject(container)) return container;
  const before = Object.entries(container);
  const after = before.map(([key, value]) => [key, map(value, key)] as const);
  if (after.every(([, value], index) => Object.is(value, before[index]?.[1]))) return container;
  return Object.assign(Array.isArray(container) ? [] : {}, Object.fromEntries(after)) as T;
}

/**
 * Replaces the values of a builder, and of those in its `with` or bound into a raw query. It makes
 * copies, with the same listeners, and only where something changes.
 */
export function withValues<T>(given: T, change: (builder: Builder) => Single): T {
  if (!isBuilder(given) && !isRaw(given)) return given;
  const within = <Part>(part: Part): Part => mapValues(part, (one) => withValues(one, change));
  const copy = mapValues(given, (part, key) => {
    if (key === '_single') return change(given as Builder);
    if (key === 'bindings') return within(part);
    if (key !== '_statements') return part;
    return mapValues(part, (one) => ((one as Clause).grouping === 'with' ? within(one) : one));
  });
  if (copy === given) return given;
  Object.setPrototypeOf(copy, Object.getPrototypeOf(given));
  Object.assign(copy, { _events: Object.create(null), _eventsCount: 0 });
  if (isBuilder(copy)) {
    const { _single, _statements } = copy;
    Object.assign(copy, { and: copy, _single: { ..._single }, _statements: [..._statements] });
  }
  for (const event of given.eventNames()) {
    for (const listener of given.rawListeners(event)) copy.on(event, listener as () => void);
  }
  return copy;
}
