import bcrypt from 'bcrypt';
import { MongoClient } from 'mongodb';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { DATABASES, isAvailable, scratchDatabase, uniqueName } from '../support/databases.js';
import { openRawSql } from '../support/raw.js';
import { sqlAt } from '../support/servers/sql.js';

export const CHEAP = ['--work-factor', '4'];

export const passwords = (count: number) =>
  Array.from({ length: count }, (_, n) => `old secret ${n}`);

export const withOptions = (url: string, options: string) =>
  options ? `${url}${url.includes('?') ? '&' : '?'}${options}` : url;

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

  async function collection(name, rows, others, { collation }) {
    const users = await client.db().createCollection(name, collation && { collation });
    const documents = rows.map(([_id, n, password, ...more]) => {
      const rest = Object.fromEntries(others.map((other, index) => [other, more[index]]));
      return { _id, n, password, ...rest };
    });
    if (documents.length > 0) await users.insertMany(documents);
    return {
      stored: async (column = 'password') =>
        (await users.find().sort({ n: 1 }).toArray()).map((user) => user[column]),
      set: (n, value, column = 'password') => users.updateOne({ n }, { $set: { [column]: value } }),
    };
  }

  async function table(name, rows, others, { id = 'integer primary key', type = 'varchar(255)' }) {
    const more = others.map((other) => `, ${other} text`).join('');
    await sql.query(`create table ${name} (id ${id}, n integer, password ${type}${more})`);
    for (let start = 0; start < rows.length; start += 1000) {
      const part = rows.slice(start, start + 1000);
      const marks = part.map((row) => `(${row.map(() => '?')})`);
      await sql.query(`insert into ${name} values ${marks}`, part.flat());
    }
    return {
      stored: async (column = 'password') =>
        (await sql.query(`select ${column} from ${name} order by n`)).map((row) => row[column]),
      set: (n, value, column = 'password') =>
        sql.query(`update ${name} set ${column} = ? where n = ?`, [value, n]),
    };
  }

  return {
    database,
    url: (): string => scratch.url,
    /** Runs SQL exactly as it is written: a "?" is no placeholder. */
    exec: (text) => (database === 'sqlite' ? sql.query(text) : sqlAt(scratch.url, text)),
    /** Where reports say that a table is. */
    place() {
      const name =
        database === 'sqlite' ? scratch.url.slice(7) : /\/(passfield_\w+)/.exec(scratch.url)[1];
      return { database: name, schema: { postgres: 'public', mariadb: name }[database] ?? null };
    },
    mongo: () => client.db(),
    /**
     * A new table with one row for each value. `n` is a row's position, and `idOf(n)` its id.
     * `beside` has the values of further text columns, by name.
     */
    async create(values, { idOf = (n): unknown => n + 1, beside = {}, ...options } = {}) {
      const name = uniqueName('users');
      const more = (n) => Object.values(beside).map((column) => column[n] ?? null);
      const rows = values.map((value, n) => [idOf(n), n, value, ...more(n)]);
      const access = await (client ? collection : table)(name, rows, Object.keys(beside), options);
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
