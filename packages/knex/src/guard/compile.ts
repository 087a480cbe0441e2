import type { Builder, Compiler, Query, Runnable } from '../internals.js';
import { checkFilters } from './filters.js';
import { guardedTargets, isWrite, planWrite } from './plan.js';
import type { Entry } from './plan-rows.js';
import { asSqlText } from './refusals.js';
import type { Registry } from './registry.js';
import { settleNow, type Hashes } from './settle.js';

// Compiling is synchronous, so these two follow the call stack.
/** The builders being compiled, outermost first. */
const open: Builder[] = [];
/** Where the entries go while a runner compiles; undefined when the caller wants SQL text. */
let collected: (readonly Entry[])[] | undefined;

export function fillSlots({ bindings = [] }: Query, hashes: Hashes): void {
  bindings.forEach((binding, index) => {
    if (hashes.has(binding)) bindings[index] = hashes.get(binding);
  });
}

/**
 * A `toSQL` for Knex's compilers. Every builder passes through it, however deeply it is nested,
 * so a password that no runner has taken charge of is refused here.
 */
export function guardedToSql(registry: Registry): Compiler['toSQL'] {
  return function toSQL(this: Compiler, given, timeZone) {
    const { builder, client } = this;
    const statement = { builder, client, naming: registry.naming(client, builder._queryContext) };
    checkFilters(statement, open);
    const method = given || this.method;
    const targets = isWrite(method) ? guardedTargets(statement, method) : undefined;
    let hashes: Hashes | undefined;
    if (targets) {
      const { single, entries } = planWrite(statement, targets, method);
      this.single = single;
      if (collected) collected.push(entries);
      else hashes = settleNow(entries);
    }
    open.push(builder);
    try {
      const query = (Object.getPrototypeOf(this) as Compiler).toSQL.call(this, given, timeZone);
      if (hashes) fillSlots(query, hashes);
      return query;
    } finally {
      open.pop();
    }
  };
}

/**
 * Compiles once, with slots among the bindings where the hashes will go. So a callback runs only
 * once, and nothing that the caller changes while we hash can reach the database.
 */
export function compileWithSlots(builder: Runnable): { query: Query; entries: Entry[] } {
  const before = collected;
  collected = [];
  try {
    const query = builder.toSQL();
    const entries = collected.flat();
    const bindings = new Set(query.bindings);
    // A callback has turned a builder into text, with the slot in it.
    const lost = entries.find(({ slot }) => slot && !bindings.has(slot));
    if (lost) throw asSqlText(lost.column);
    return { query, entries };
  } finally {
    collected = before;
  }
}
