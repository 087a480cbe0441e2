import { isWrite, mapValues, withValues } from '../host/statement.js';
import { isExpression, type Client, type Runnable, type Single } from '../host/types.js';
import { matchKey, type Statement } from '../schema/naming.js';
import type { Registry } from '../schema/registry.js';
import { guardedTargets } from './find-quickly.js';
import { Secret } from './secret.js';

function withSecrets(statement: Statement): Single {
  const targets = guardedTargets(statement);
  if (!targets) return statement.single;
  const hide = (row: unknown): unknown => {
    if (isExpression(row)) return row;
    return mapValues(row, (value, key) => {
      const kind = matchKey(statement, targets, key)?.kind;
      return kind && kind !== 'isSet' && value != null ? new Secret(value) : value;
    });
  };
  return mapValues(statement.single, (clause, name) => {
    if (name !== 'merge' && !isWrite(name)) return clause;
    return name === 'merge' || Array.isArray(clause) ? mapValues(clause, hide) : hide(clause);
  });
}

/**
 * The builder itself, or a copy that shows no password if it holds one: Knex hands the running
 * builder to `start` and `query-response` listeners, which may well log it.
 */
export function standIn(registry: Registry, client: Client, given: Runnable): Runnable {
  return withValues(given, (builder) => withSecrets(registry.statement(builder, client)));
}
