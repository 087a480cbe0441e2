import bcrypt from 'bcrypt';
import { MongoClient } from 'mongodb';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { DATABASES, isAvailable, scratchDatabase, uniqueName } from '../support/databases.js';
import { openRawSql } from '../support/raw.js';
import { sqlAt } from '../support/servers/sql.js';

export const CHEAP = ['--work-factor', '4'];

export const passwords = (count: number) =>
  Array.from({ length: count }, (_, n) => `old secret ${n}`);

export async function expectHashesOf(plain: string[], stored: string[]) {
  expect(stored).toHaveLength(plain.length);
  const matches = await Promise.all(plain.map((text, n) => bcrypt.compare(text, stored[n])));
  expect(plain.filter((_, n) => !matches[n])).toEqual([]);
}

/** One line on standard error, and the status for "could not run". */
export function expectFailure(result, message: RegExp) {
  expect(result.stderr).toMatch(/^passfield: .*\n$/);
  expect(result.stderr).toMatch(message);
  expect(result.status).toBe(2);
}

function useTables(database) {
  let scratch, sql, client;
  beforeAll(async () => {
    scratch = await scratchDatabase(database);
    if (database === 'mongodb') client = await new MongoClient(scratch.url).connect();
    else sql = await openRawSql(scratch.url);
  });
  afterAll(async () => {
    await (client ?? sql)?.close();
    await scratch?.drop();
  });

  async function collection(name, rows, { collation }) {
    const users = await client.db().createCollection(name, collation && { collation });
    const documents = rows.map(([_id, n, password]) => ({ _id, n, password }));
    if (documents.length > 0) await users.insertMany(documents);
    return {
      stored: async () => (await users.find().sort({ n: 1 }).toArray()).map((u) => u.password),
      set: (n, password) => users.updateOne({ n }, { $set: { password } }),
    };
  }

  async function table(name, rows, { id = 'integer primary key', type = 'varchar(255)' }) {
    await sql.query(`create table ${name} (id ${id}, n integer, password ${type})`);
    for (let start = 0; start < rows.length; start += 1000) {
      const part = rows.slice(start, start + 1000);
      await sql.query(`insert into ${name} values ${part.map(() => '(?, ?, ?)')}`, part.flat());
    }
    return {
      stored: async () =>
        (await sql.query(`select password from ${name} order by n`)).map((row) => row.password),
      set: (n, password) => sql.query(`update ${name} set password = ? where n = ?`, [password, n]),
    };
  }

  return {
    database,
    url: (): string => scratch.url,
    /** Runs SQL exactly as it is written: a "?" is no placeholder. */
    exec: (text) => (database === 'sqlite' ? sql.query(text) : sqlAt(scratch.url, text)),
    mongo: () => client.db(),
    /** A new table with one row for each value. `n` is a row's position, and `idOf(n)` its id. */
    async create(values, { idOf = (n): unknown => n + 1, ...options } = {}) {
      const name = uniqueName('users');
      const rows = values.map((value, n) => [idOf(n), n, value]);
      const access = await (client ? collection : table)(name, rows, options);
      return { name, flags: ['--url', scratch.url, '--table', name], ...access };
    },
  };
}

/** Declares a suite once for each database, over bare drivers only. */
export function onDatabases(title: string, suite, databases: readonly string[] = DATABASES) {
  for (const database of databases) {
    describe.skipIf(!isAvailable(database))(`${title} on ${database}`, () =>
      suite(useTables(database)),
    );
  }
}
