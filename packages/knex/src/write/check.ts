// Step 2: core checks the rules. Here is what only a table adds to them.
import { PassfieldError } from '@passfield/core';
import { Passwords, Rejection } from '@passfield/core/internal';
import type { Session } from '../host/side-query.js';
import { tableOf } from '../host/sources.js';
import type { Registry } from '../schema/registry.js';
import { kindOf, type Found } from './found.js';
import { asSqlText } from './refusals.js';

/** What a `hashed()` value is stored as; undefined for any other. */
export function readyHash({ field, value }: Found): string | undefined {
  const intent = Passwords.intentOf(field, value);
  return intent.kind === 'hashed' ? field.hashing.adopt(String(intent.text)) : undefined;
}

/** MySQL cuts a long value short outside strict mode, and in any mode under `insert ignore`. */
export async function checkWidth({ catalogue }: Registry, session: Session, found: Found) {
  const { statement, source, field, path } = found;
  const length = readyHash(found)?.length ?? field.hashing.length;
  const [table, name] = [tableOf(statement, source), statement.names.physical(path)];
  const facts = await catalogue.column(session, table, name, ({ width }) => width >= length);
  if (!facts || facts.width >= length) return;
  throw new PassfieldError(
    'COLUMN_TOO_NARROW',
    `${table.name}.${name} holds ${facts.width} characters, and the hash needs ${length}. ` +
      `Widen it with passwordColumn(t, '${path}', { length: ${length} }).alter().`,
  );
}

/** For `toSQL()` and `toString()`, which cannot wait for a hash. */
export function checkNow(found: Found): void {
  if (kindOf(found) === 'password') throw asSqlText(found.column);
  const violations = Passwords.checkOneSync(found);
  if (violations.length > 0) throw Rejection.rejection(found.listKey, violations);
}
