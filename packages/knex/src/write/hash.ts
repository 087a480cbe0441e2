// Step 3: a hash for each Secret.
import { hashed } from '@passfield/core';
import { Passwords } from '@passfield/core/internal';
import type { Session } from '../host/side-query.js';
import { mapValues } from '../host/statement.js';
import type { Client } from '../host/types.js';
import type { Registry } from '../schema/registry.js';
import { checkWidth } from './check.js';
import { find } from './find.js';
import { kindOf, resolve, type Found } from './found.js';
import { Secret } from './secret.js';

/** Checks every value under the run-time policy, and only then hashes. Holds no connection. */
export async function checkAndHash(registry: Registry, session: Session, found: Found[]) {
  for (const one of found) {
    if (kindOf(one) === 'password') one.field = await one.column.currentField(session);
  }
  const hashes = await Passwords.checkAndHash(found, async () => {
    for (const one of found) if (one.secret) await checkWidth(registry, session, one);
  });
  const now = new Date();
  found.forEach((one, index) => resolve(one, hashes[index], now));
}

/**
 * Copies of rows that several statements will insert, with `hashed()` for every password. One bad
 * row stops them all before the first is written, and is named by its place among all of them.
 */
export async function hashRows<T>(registry: Registry, client: Client, table: string, rows: T[]) {
  const write = find(registry.statement(client.queryBuilder().table(table).insert(rows) as never));
  if (!write) return rows;
  await checkAndHash(registry, { client }, write.found);
  const put = (value: unknown): unknown => {
    const stored = Secret.stored(value);
    return stored !== value && typeof stored === 'string' ? hashed(stored) : stored;
  };
  return (write.single.insert as T[]).map((row) => mapValues(row, put));
}
