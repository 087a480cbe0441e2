import { finished } from 'node:stream/promises';
import { inspect } from 'node:util';
import bcryptjs from 'bcryptjs';
import knex from 'knex';
import { knexAdapter, passwordColumn, Types } from 'passfield/knex';
import { afterAll, afterEach, beforeAll, describe } from 'vitest';
import {
  clientFor,
  isAvailable,
  knexConfig,
  scratchDatabase,
  SQL_DATABASES,
  uniqueName,
} from '../../support/databases.js';
import { everythingIn } from '../../support/errors.js';
import { openRawSql } from '../../support/raw.js';

export const email = 'user@example.com';
export const password = 'corrèct horse battery';
export const OLD_PASSWORD = 'the one that was there';
export const OLD_HASH = bcryptjs.hashSync(OLD_PASSWORD, 4);

/** Knex 3 gave MySQL's builder an `upsert` of its own. */
export const isKnex3 = knex({ client: 'mysql2' }).queryBuilder().constructor.name !== 'Builder';

export const passwordField = (options = {}) => ({
  type: Types.Password,
  workFactor: 4,
  ...options,
});

/** By a second bcrypt library, so that a stored value is not judged by the code that made it. */
export function isHashOf(text: string, stored: unknown): boolean {
  return /^\$2b\$04\$.{53}$/.test(String(stored)) && bcryptjs.compareSync(text, String(stored));
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value && !('toSQL' in value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** Reads a stream to its end. Knex lets go of the connection on `close`, so that is awaited too. */
export async function drain(stream): Promise<void> {
  const closed = new Promise((resolve) => stream.on('close', resolve));
  await finished(stream.resume()).finally(() => (stream.destroy(), closed));
}

function useSql(database) {
  let scratch, raw;
  let instances = [];
  beforeAll(async () => {
    scratch = await scratchDatabase(database);
    raw = await openRawSql(scratch.url);
  });
  afterEach(async () => {
    await Promise.all(instances.map((db) => db.destroy()));
    instances = [];
  });
  afterAll(async () => {
    await raw?.close();
    await scratch?.drop();
  });

  /** An instance for this test. `told` gathers all that it tells listeners and its logger. */
  function open(config = {}) {
    const told = [];
    const hear =
      (event) =>
      (...args) =>
        told.push({ event, args });
    const log = { warn: hear('log'), error: hear('log'), debug: hear('log') };
    const db = knex({ ...knexConfig(scratch.url), debug: true, log, ...config });
    for (const event of ['start', 'query', 'query-response', 'query-error'])
      db.on(event, hear(event));
    instances.push(db);
    // A builder leads to its client, and from there to every socket of the pool.
    db.client[inspect.custom] = () => 'client';
    const heard = ({ but = '' } = {}) => told.filter(({ event }) => event !== but);
    return { db, told: (options?) => everythingIn(heard(options)) };
  }

  return {
    database,
    client: clientFor(database),
    open,
    get url(): string {
      return scratch.url;
    },
    get raw() {
      return raw;
    },
    /** The schema that an unqualified name is found in. */
    get schema(): string {
      return { sqlite: 'main', postgres: 'public' }[database] ?? scratch.url.split('/').at(-1);
    },
    /** A `User` list on a new table. `column` makes the password's column, and any others. */
    async users(options = {}, { config = {}, column = (t) => passwordColumn(t, 'password') } = {}) {
      const { db, told } = open(config);
      const table = uniqueName('users');
      await db.schema.createTable(table, (t) => {
        t.increments('id');
        t.string('email', 100).unique();
        t.string('name');
        column(t);
      });
      const text = { type: Types.Text };
      const fields = { email: text, name: text, password: passwordField(options) };
      const rows = () => raw.rows(table);
      return {
        db,
        told,
        table,
        fields,
        rows,
        User: knexAdapter(db).createList('User', { table, fields }),
        stored: async (who = email) => (await rows()).find((row) => row.email === who).password,
      };
    },
  };
}

/** Declares a suite once for each SQL database, skipped where that one is missing. */
export function onEachSql(
  title: string,
  suite: (sql: ReturnType<typeof useSql>) => void,
  databases: readonly string[] = SQL_DATABASES,
) {
  for (const database of databases) {
    describe.skipIf(!isAvailable(database as never))(`${title} on ${database}`, () =>
      suite(useSql(database)),
    );
  }
}
