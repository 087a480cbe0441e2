import { createHash } from 'node:crypto';
import { PassfieldError } from '@passfield/core';
import { Options, StoredHash } from '@passfield/core/internal';
import type { Knex } from 'knex';
import type { TableBuilder } from '../host/types.js';
import { dropCarriedCheck, setCheck } from '../host/checks.js';
import { dialectOf, type Dialect } from '../host/dialect.js';
import { sqliteHashCheck } from './sqlite-check.js';

export interface PasswordColumnOptions {
  /** In characters: at least the hasher's `length`. Default: 60, for bcrypt. */
  readonly length?: number;
  /** Makes the database refuse a value that is no built-in hash, from any client. */
  readonly check?: boolean;
}

// PostgreSQL's limit; MySQL's is one more.
const MAX_NAME_LENGTH = 63;

function constraintName(table: string, column: string): string {
  const name = `${table}_${column}_is_hash`.replace(/\W/g, '_');
  if (name.length <= MAX_NAME_LENGTH) return name;
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 8);
  return `${name.slice(0, MAX_NAME_LENGTH - 9)}_${digest}`;
}

function hashCheck(column: string, dialect: Dialect): string {
  if (dialect === 'postgres') return `${column}::text ~ '${StoredHash.HASH_PATTERN}'`;
  // MySQL's `$` also matches before a final line break, so the value gets an end mark of its own.
  const value = `concat(convert(${column} using utf8mb4), '!') collate utf8mb4_bin`;
  return `${value} regexp '${StoredHash.HASH_PATTERN.slice(0, -1)}!$'`;
}

/**
 * Adds the column of a Password field to a table, in a migration.
 *
 * @example
 * knex.schema.createTable('users', (t) => {
 *   passwordColumn(t, 'password', { check: true }).notNullable();
 * });
 */
export function passwordColumn(
  t: Knex.TableBuilder,
  name: string,
  options: PasswordColumnOptions = {},
): Knex.ColumnBuilder {
  if (typeof t?.string !== 'function' || typeof name !== 'string' || name === '') {
    const message = "passwordColumn() takes a table builder and a name: (t, 'password').";
    throw new PassfieldError('INVALID_DECLARATION', message);
  }
  Options.checkKeys('passwordColumn()', options, ['length', 'check']);
  const { length = 60, check = false } = options;
  if (!Number.isSafeInteger(length) || length < 1) {
    throw Options.invalidOption('length must be a whole number, 1 or more.');
  }
  if (typeof check !== 'boolean') throw Options.invalidOption('check must be true or false.');
  if (!check) return t.string(name, length);

  const builder = t as unknown as TableBuilder;
  const column = builder.client.wrapIdentifier(name, builder._queryContext);
  const dialect = dialectOf(builder.client);
  // SQLite can add a check only as part of its column.
  if (dialect === 'sqlite') {
    dropCarriedCheck(builder, `rtrim(${column}) glob`);
    return t.specificType(name, `varchar(${length}) check (${sqliteHashCheck(column)})`);
  }
  setCheck(builder, constraintName(builder._tableName, name), hashCheck(column, dialect));
  return t.string(name, length);
}
