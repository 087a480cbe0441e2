import { StoredHash } from '@passfield/core/internal';
import { isObject, type Client, type Query } from '../host/types.js';
import { hasCode } from '../host/dialect.js';
import type { Registry } from '../schema/registry.js';

const HIDDEN = '[hash]';

/** The bound values that only a hasher of the user's own can recognise, as SQL would quote them. */
function boundHashes(registry: Registry, client: Client, query: Query | undefined): string[] {
  const isHash = (value: unknown): value is string =>
    typeof value === 'string' &&
    StoredHash.hideHashes(value, HIDDEN) === value &&
    registry.columns.some(({ policy }) => policy.declared.hashing.recognizes(value));
  const bindings = Array.isArray(query?.bindings) ? query.bindings : [];
  return bindings.filter(isHash).flatMap((hash) => [client._escapeBinding(hash), hash]);
}

/**
 * Takes the hashes out of a database error, in place. Knex writes the bindings into the message,
 * mysql2 keeps the statement as `sql`, and PostgreSQL quotes the row in `detail`.
 */
export function hideInError(
  registry: Registry,
  client: Client,
  error: unknown,
  query?: Query,
): void {
  if (!isObject(error)) return;
  const bound = boundHashes(registry, client, query);
  const clean = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(clean);
    if (typeof value !== 'string') return value;
    const text = StoredHash.hideHashes(value, HIDDEN);
    return bound.reduce((rest, hash) => rest.replaceAll(hash, HIDDEN), text);
  };
  for (const key of Object.getOwnPropertyNames(error)) {
    const value = error[key];
    if (typeof value === 'string' || Array.isArray(value)) Reflect.set(error, key, clean(value));
  }
  // The row of a NOT NULL or CHECK violation holds whatever is stored, in any format or none.
  const { table } = error;
  if (typeof table === 'string' && hasCode(error, '23502', '23514')) {
    const isGuarded =
      registry.naming(client).columnsOf({ name: table, schema: undefined }).length > 0;
    if (isGuarded) Reflect.set(error, 'detail', 'The failing row is hidden: it has a password.');
  }
}
