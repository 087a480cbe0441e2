import { PassfieldError } from '@passfield/core';
import { isObject, type Client } from './types.js';

export type Dialect = 'postgres' | 'mysql' | 'sqlite';

/** @throws `INVALID_OPTION` for a database whose ways of writing we do not know. */
export function dialectOf({ dialect }: Client): Dialect {
  if (dialect === 'sqlite3') return 'sqlite';
  if (dialect === 'postgresql') return 'postgres';
  if (dialect === 'mysql') return 'mysql';
  throw new PassfieldError(
    'INVALID_OPTION',
    `passfield supports PostgreSQL, MySQL, MariaDB and SQLite, not the Knex dialect ${dialect}.`,
  );
}

/** MikroORM 6 has a client class of its own for each database. */
export function isMikroOrms(client: Client): boolean {
  const classes = /^(PostgreSql|MySql|MariaDb|Sqlite|BetterSqlite|LibSql)KnexDialect$/;
  return 'ormConfig' in client || classes.test(client.constructor.name);
}

/** better-sqlite3's `safeIntegers`, which an older Knex does not pass on. */
export function givesBigInts(client: Client): boolean {
  const { connection } = client.config as { connection?: { options?: { safeIntegers?: unknown } } };
  return '_optSafeIntegers' in client && connection?.options?.safeIntegers === true;
}

export function hasCode(error: unknown, ...codes: readonly string[]): boolean {
  return isObject(error) && codes.includes(error.code as string);
}

/** Whether an error is a unique index's. */
export function isDuplicate(error: unknown): boolean {
  if (hasCode(error, '23505', 'ER_DUP_ENTRY')) return true;
  if (hasCode(error, 'SQLITE_CONSTRAINT_UNIQUE', 'SQLITE_CONSTRAINT_PRIMARYKEY')) return true;
  // The sqlite3 driver has one code for every constraint.
  const message = hasCode(error, 'SQLITE_CONSTRAINT') ? (error as Error).message : '';
  return message.includes('SQLITE_CONSTRAINT: UNIQUE constraint failed');
}
