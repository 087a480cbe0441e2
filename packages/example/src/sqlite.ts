import { createRequire } from 'node:module';
import type { Knex } from 'knex';
import Database from 'libsql';

const BetterSqlite3: typeof Knex.Client = createRequire(import.meta.url)(
  'knex/lib/dialects/better-sqlite3',
);

/**
 * libSQL is a fork of SQLite with the interface of better-sqlite3. Its binaries come from the
 * registry, so a first run never needs a compiler. An application says `client: 'better-sqlite3'`.
 */
class Libsql extends BetterSqlite3 {
  _driver(): typeof Database {
    return Database;
  }
}

export function sqliteConfig(filename: string): Knex.Config {
  return { client: Libsql, connection: { filename }, useNullAsDefault: true };
}
