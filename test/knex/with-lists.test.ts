import knex from 'knex';
import { violationsOf, withLists } from 'passfield/knex';
import { describe, expect, it } from 'vitest';
import { knexConfig } from '../support/databases.js';
import { errorOf } from '../support/errors.js';
import { deepFreeze, isHashOf, onEachSql, password, passwordField } from './support/harness.js';

onEachSql('withLists', (sql) => {
  it('guards every instance made from the config, and no other', async () => {
    const { table, fields, rows } = await sql.users();
    const plain = deepFreeze(knexConfig(sql.url));
    const guarded = withLists(plain, { User: { table, fields } });
    for (const config of [guarded, guarded, { client: plain.client }]) {
      const { db } = sql.open({ client: config.client });
      await db.transaction((trx) => trx(table).insert({ password }));
      expect(db.client.config.client).toBe(plain.client);
    }
    expect((await rows()).map((row) => isHashOf(password, row.password))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("judges all of a batchInsert first, and names the caller's rows", async () => {
    const { table, fields, rows } = await sql.users();
    const { db } = sql.open(withLists(knexConfig(sql.url), { User: { table, fields } }));
    const batch = (passwords) =>
      db.batchInsert(
        table,
        passwords.map((password) => ({ password })),
        2,
      );
    const error = await errorOf(batch([password, password, 'zq1', password, 'zq2']));
    expect([violationsOf(error).map(({ row }) => row), await rows()]).toEqual([[2, 4], []]);
    const passwords = [1, 2, 3].map((number) => `${password} ${number}`);
    const result = await batch(passwords).returning('id');
    if (sql.database !== 'mariadb') expect(result).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
    expect((await rows()).map((row, i) => isHashOf(passwords[i], row.password))).toEqual([
      true,
      true,
      true,
    ]);
  });
});

describe('withLists', () => {
  const lists = { users: { fields: { password: passwordField() } } };

  it('takes an alias, a dialect or a class as the client, and nests', async () => {
    class OwnClient extends knex({ client: 'pg' }).client.constructor {}
    const others = { admins: lists.users };
    for (const config of [{ client: 'postgresql' }, { dialect: 'pg' }, { client: OwnClient }]) {
      const db = knex(withLists(withLists(config, lists), others));
      for (const table of ['users', 'admins']) {
        expect((await errorOf(() => db(table).insert({ password }).toSQL())).code).toBe(
          'UNHASHABLE_WRITE',
        );
      }
    }
  });

  it('refuses a bad config or declaration at once', async () => {
    const weak = { users: { fields: { password: passwordField({ trim: true }) } } };
    expect((await errorOf(() => withLists({}, lists))).code).toBe('INVALID_OPTION');
    expect((await errorOf(() => withLists({ client: 'pg' }, weak))).code).toBe('INVALID_OPTION');
    expect((await errorOf(() => withLists({ client: 'pg' }))).code).toBe('INVALID_DECLARATION');
  });
});
