import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withMongo } from './servers/mongodb.js';
import { sqlAt } from './servers/sql.js';

const ALL_SQL = ['sqlite', 'postgres', 'mariadb'] as const;
export type Database = (typeof ALL_SQL)[number] | 'mongodb';

/** Projects that run suites again, with something else in the place of a server or a driver. */
const VARIANTS = {
  pgbouncer: { postgres: 'PGBOUNCER_URL' },
  mysql8: { mariadb: 'MYSQL8_URL' },
  'mariadb-client': { mariadb: 'MYSQL_URL' },
};
export const variant = process.env.SQL_VARIANT as keyof typeof VARIANTS | undefined;

const VARIABLES = variant
  ? VARIANTS[variant]
  : { sqlite: '', postgres: 'POSTGRES_URL', mariadb: 'MYSQL_URL', mongodb: 'MONGODB_URL' };

export const SQL_DATABASES = ALL_SQL.filter((database) => database in VARIABLES);
export const DATABASES = Object.keys(VARIABLES) as Database[];

export function isAvailable(database: Database): boolean {
  return database === 'sqlite' || Boolean(process.env[VARIABLES[database]]);
}

export const uniqueName = (prefix: string) => `${prefix}_${randomBytes(5).toString('hex')}`;

/** An empty database of the caller's own. SQLite's URL is `sqlite:<file>`. */
export async function scratchDatabase(database: Database) {
  if (database === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'passfield-sqlite-'));
    const drop = async () => rmSync(folder, { recursive: true, force: true });
    return { url: `sqlite:${join(folder, 'test.sqlite')}`, drop };
  }
  const server = process.env[VARIABLES[database]]!;
  const name = uniqueName('passfield');
  // Not through URL, which cannot parse a MongoDB URL with several hosts.
  const url = server.replace(/^([^/]+\/\/[^/?]+)[^?]*/, `$1/${name}`);
  if (database === 'mongodb') {
    return { url, drop: () => withMongo(url, (client) => client.db().dropDatabase()) };
  }
  await sqlAt(server, `create database ${name}`);
  const force = database === 'postgres' ? ' with (force)' : '';
  return { url, drop: () => sqlAt(server, `drop database ${name}${force}`) };
}

export function clientFor(database: Database): string {
  const mysql = variant === 'mariadb-client' ? 'mariadb' : 'mysql2';
  return { sqlite: 'better-sqlite3', postgres: 'pg', mariadb: mysql }[database];
}

export function knexConfig(url: string) {
  if (url.startsWith('sqlite:')) {
    const connection = { filename: url.slice('sqlite:'.length) };
    return { client: clientFor('sqlite'), connection, useNullAsDefault: true };
  }
  return { client: clientFor(url.startsWith('mysql') ? 'mariadb' : 'postgres'), connection: url };
}
