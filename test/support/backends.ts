import { Types } from 'passfield';
import { afterAll, beforeAll, describe } from 'vitest';
import { connect } from './connect.js';
import { DATABASES, isAvailable, scratchDatabase, uniqueName, type Database } from './databases.js';
import { openRaw } from './raw.js';

function useBackend(database: Database) {
  let scratch, app, raw;
  const others = [];
  beforeAll(async () => {
    scratch = await scratchDatabase(database);
    [app, raw] = await Promise.all([connect(scratch.url), openRaw(scratch.url)]);
  });
  afterAll(async () => {
    await Promise.all([app, raw, ...others].map((connection) => connection?.close()));
    await scratch?.drop();
  });

  return {
    database,
    get url(): string {
      return scratch.url;
    },
    /**
     * A `User` list on a new table, with a unique `email`, a `name` and a cheap `password` that
     * takes `options`. `fields` adds or replaces fields; `length` is the password columns' width.
     */
    async users(options = {}, { fields: more = {}, length = undefined } = {}) {
      const table = uniqueName('users');
      const fields = {
        email: { type: Types.Text, isUnique: true },
        name: { type: Types.Text },
        password: { type: Types.Password, workFactor: 4, ...options },
        ...more,
      };
      await app.createTable(table, fields, length);
      return {
        User: await app.declare('User', table, fields),
        table,
        rows: () => raw.rows(table),
        /** What the bare driver reads in one user's column; null if nothing. */
        stored: async (email, column = 'password') =>
          (await raw.rows(table)).find((row) => row.email === email)[column] ?? null,
        plant: (email, value, column = 'password') => raw.set(table, email, column, value),
        /** The same list on a connection of its own, as a second or a restarted server has it. */
        async elsewhere() {
          const other = await connect(scratch.url);
          others.push(other);
          return other.declare('User', table, fields);
        },
      };
    },
  };
}

/** Declares a suite once for each database, skipped where that one is missing. */
export function onEachDatabase(
  title: string,
  suite: (backend: ReturnType<typeof useBackend>) => void,
  databases: readonly Database[] = DATABASES,
) {
  for (const database of databases) {
    describe.skipIf(!isAvailable(database))(`${title} on ${database}`, () =>
      suite(useBackend(database)),
    );
  }
}
