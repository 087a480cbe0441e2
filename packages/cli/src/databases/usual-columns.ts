// Where applications and frameworks usually keep a hash and its salt.
import { overlap } from './names.js';
import type { Database } from './table.js';

const PASSWORD_COLUMNS = [
  'password',
  'hash',
  'password_hash',
  'passwordHash',
  'PasswordHash',
  'hashed_password',
  'hashedPassword',
  'encrypted_password',
  'password_digest',
  'user_pass',
  'pass',
  'local.password',
  'services.password.bcrypt',
  'services.password.argon2',
];

const SALT_COLUMNS = ['salt', 'password_salt', 'passwordSalt', 'PasswordSalt', 'Salt', 'user_salt'];

// MySQL and SQLite match a column's name in any case.
const without = (names: string[], column = ''): string[] =>
  names.filter((name) => name.toLowerCase() !== column.toLowerCase() && !overlap(name, column));

export function findPasswordColumn(
  db: Database,
  table: string,
  otherThan?: string,
): Promise<string | undefined> {
  return db.findColumn(table, without(PASSWORD_COLUMNS, otherThan));
}

export function findSaltColumn(
  db: Database,
  table: string,
  column: string,
): Promise<string | undefined> {
  const parent = db.isSchemaless ? column.slice(0, column.lastIndexOf('.') + 1) : '';
  const names = [`${column}_salt`, `${column}Salt`, ...SALT_COLUMNS.map((name) => parent + name)];
  return db.findColumn(table, without(names, column));
}
