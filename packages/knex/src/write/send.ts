import type { Session } from '../host/side-query.js';
import { isBuilder, isExpression, isObject, isRaw } from '../host/types.js';
import type { Client, Query, Runnable, Single } from '../host/types.js';
import type { Statement } from '../schema/naming.js';
import type { Registry } from '../schema/registry.js';
import { checkNow, readyHash } from './check.js';
import { guardedTargets } from './find-quickly.js';
import { find } from './find.js';
import { resolve, type Found } from './found.js';
import { checkAndHash } from './hash.js';
import { asSqlText } from './refusals.js';
import { Secret } from './secret.js';

/**
 * Where the passwords go while a runner compiles; undefined when the caller wants SQL text.
 * Compiling is synchronous, so this follows the call stack.
 */
let collected: Found[][] | undefined;

/** Asked of every query, so it is quick. What it misses is refused when it is compiled. */
export function mayNeedHashing(registry: Registry, client: Client, builder: Runnable): boolean {
  if (!isBuilder(builder)) {
    // As in raw('? on conflict do nothing', [builder]).
    const bindings = isRaw(builder) && builder.bindings;
    return isObject(bindings) && Object.values(bindings).some(isExpression);
  }
  try {
    const statement = registry.statement(builder, client);
    // Only PostgreSQL can write inside `with`.
    const mayNest = statement.names.dialect === 'postgres';
    if (mayNest && statement.clauses.some(({ grouping }) => grouping === 'with')) return true;
    return guardedTargets(statement) !== undefined;
  } catch {
    // A faulty raw table or mapper fails again later, as a rejection and not out of `then()`.
    return true;
  }
}

/** Every builder passes through here, so a password that no runner will hash is refused. */
export function compileWrite(statement: Statement, compile: (single: Single) => Query): Query {
  const write = find(statement);
  if (!write) return compile(statement.single);
  if (collected) {
    collected.push(write.found);
    return compile(write.single);
  }
  for (const one of write.found.filter(({ isHidden }) => !isHidden)) {
    checkNow(one);
    resolve(one, readyHash(one));
  }
  return withHashes(compile(write.single));
}

function withHashes(query: Query): Query {
  // In place: a nested builder shares its bindings with the outer one.
  query.bindings?.forEach((binding, index, all) => (all[index] = Secret.stored(binding)));
  return query;
}

function collect(builder: Runnable): { query: Query; found: Found[] } {
  const before = collected;
  collected = [];
  try {
    return { query: builder.toSQL(), found: collected.flat() };
  } finally {
    collected = before;
  }
}

/**
 * Compiles once, with Secrets among the bindings, and then puts the hashes there. So a callback
 * runs only once, and nothing that the caller changes while we hash can reach the database.
 */
export async function hashedQuery(registry: Registry, session: Session, builder: Runnable) {
  const { query, found } = collect(builder);
  if (found.length === 0) return query;
  const bindings = new Set(query.bindings);
  // A callback has turned a builder into text, with the Secret in it.
  const lost = found.find(({ secret }) => secret && !bindings.has(secret));
  if (lost) throw asSqlText(lost.column);
  await checkAndHash(registry, session, found);
  return withHashes(query);
}
