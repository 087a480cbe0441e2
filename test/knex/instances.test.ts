import knex from 'knex';
import { knexAdapter } from 'passfield/knex';
import { expect, it, vi } from 'vitest';
import { knexConfig } from '../support/databases.js';
import { codesOf } from '../support/errors.js';
import { email, isHashOf, onEachSql, password } from './support/harness.js';

onEachSql('An instance', (sql) => {
  it('hashes once when two copies of the package declare its list', async () => {
    const { db, table, fields, rows } = await sql.users();
    vi.resetModules();
    const copy = await import('passfield/knex');
    expect(copy.knexAdapter).not.toBe(knexAdapter);
    const User = copy.knexAdapter(db).createList('User', { table, fields });
    await User.create({ password });
    await User.createMany([{ password }, { password }]);
    await db.batchInsert(table, [{ password }]);
    expect((await rows()).map((row) => isHashOf(password, row.password))).toEqual(
      Array(4).fill(true),
    );
  });

  it('follows the later of two declarations', async () => {
    const { db, table, fields, User } = await sql.users();
    const stricter = { password: { ...fields.password, minLength: 30 } };
    knexAdapter(db).createList('User', { table, fields: stricter });
    expect(await codesOf(User.create({ password }))).toEqual(['TOO_SHORT']);
  });

  it("keeps what the user's own client does to builders", async () => {
    const { table, fields, stored } = await sql.users();
    class Tagging
      extends knex({ client: knexConfig(sql.url).client, log: { warn() {} } }).client.constructor
    {
      queryBuilder() {
        return super.queryBuilder().queryContext('tagged');
      }
    }
    const { db } = sql.open({ client: Tagging, asyncStackTraces: true });
    knexAdapter(db).createList('User', { table, fields });
    const contexts = [];
    db.on('query', ({ queryContext }) => contexts.push(queryContext));
    await db(table).insert({ email, password });
    expect(await codesOf(db(table).update('password', { a: password }))).toEqual(['INVALID_TYPE']);
    expect([contexts, isHashOf(password, await stored())]).toEqual([['tagged'], true]);
  });
});
