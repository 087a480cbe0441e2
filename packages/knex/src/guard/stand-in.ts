import { isBuilder, isObject, isRaw } from '../internals.js';
import type { Builder, Client, Data, Runnable, Single } from '../internals.js';
import { guardedTargets, isWrite } from './plan.js';
import type { Registry } from './registry.js';
import { matchKey, type Source, type Statement } from './scope.js';
import { Secret } from './secret.js';

/** Maps an array or an object, and gives back the same one if no value changed. */
function mapValues<T>(container: T, map: (value: unknown, key: string) => unknown): T {
  if (!isObject(container)) return container;
  const before = Object.entries(container);
  const after = before.map(([key, value]) => [key, map(value, key)] as const);
  if (after.every(([, value], index) => Object.is(value, before[index]?.[1]))) return container;
  return Object.assign(Array.isArray(container) ? [] : {}, Object.fromEntries(after)) as T;
}

function copyWith<T extends Runnable>(original: T, changes: Data): T {
  const copy = Object.create(Object.getPrototypeOf(original)) as T;
  Object.assign(copy, original, changes, { _events: Object.create(null), _eventsCount: 0 });
  if (isBuilder(copy)) Object.assign(copy, { and: copy });
  for (const event of original.eventNames()) {
    for (const listener of original.rawListeners(event)) copy.on(event, listener as () => void);
  }
  return copy;
}

function sealValues({ naming, builder }: Statement, targets: readonly Source[]): Single {
  const seal = (data: unknown): unknown => {
    if (isBuilder(data) || isRaw(data)) return data;
    return mapValues(data, (value, key) => {
      const kind = matchKey(naming, targets, key)?.kind;
      return kind && kind !== 'isSet' && value != null ? new Secret(value) : value;
    });
  };
  return mapValues(builder._single, (clause, name) => {
    if (name === 'merge') return mapValues(clause, seal);
    if (!isWrite(name)) return clause;
    return Array.isArray(clause) ? mapValues(clause, seal) : seal(clause);
  });
}

function sealBuilder(registry: Registry, client: Client, builder: Builder): Builder {
  const { _method: method, _single: single, _statements: clauses } = builder;
  const statement = { builder, client, naming: registry.naming(client, builder._queryContext) };
  const targets = isWrite(method) ? guardedTargets(statement, method) : undefined;
  const sealed = targets ? sealValues(statement, targets) : single;
  const sealedClauses = clauses.map((clause) =>
    clause.grouping === 'with' ? mapValues(clause, (v) => standIn(registry, client, v)) : clause,
  );
  if (sealed === single && sealedClauses.every((one, i) => one === clauses[i])) return builder;
  return copyWith(builder, { _single: { ...sealed }, _statements: sealedClauses });
}

/**
 * The builder itself, or a copy that shows no password if it holds one: Knex hands the running
 * builder to `start` and `query-response` listeners, which may well log it.
 */
export function standIn<T>(registry: Registry, client: Client, value: T): T {
  if (isBuilder(value)) return sealBuilder(registry, client, value) as T;
  if (!isRaw(value)) return value;
  const bindings = mapValues(value.bindings, (binding) => standIn(registry, client, binding));
  return bindings === value.bindings ? value : copyWith(value, { bindings });
}
