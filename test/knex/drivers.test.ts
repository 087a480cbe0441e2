import { MikroORM } from '@mikro-orm/postgresql';
import { Lists } from '@passfield/core/internal';
import { PasswordAuthStrategy } from 'passfield';
import { knexAdapter, passwordColumn, Types } from 'passfield/knex';
import { newDb } from 'pg-mem';
import { expect, it } from 'vitest';
import { uniqueName, variant } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import { email, isHashOf, onEachSql, password, passwordField } from './support/harness.js';

it("pg-mem runs an application's tests", async () => {
  const memory = newDb();
  const db = memory.adapters.createKnex();
  await db.schema.createTable('users', (t) => {
    t.increments();
    t.string('email').unique();
    passwordColumn(t, 'password');
    t.datetime('changed_at');
  });
  await db.schema.createTable('posts', (t) => t.integer('author'));
  const fields = {
    email: { type: Types.Text },
    password: passwordField({ changedAt: 'changed_at' }),
  };
  const list = knexAdapter(db).createList('User', { table: 'users', hideHash: true, fields });
  const stored = () => memory.public.many('select password from users').map((row) => row.password);

  await db.transaction((trx) => trx('users').insert({ email: 'a@example.com', password }));
  await db.batchInsert('users', [{ email: 'b@example.com', password }]);
  await list.createMany([{ password }, { password }]);
  expect(await codesOf(db('users').update({ password: 'zq1' }))).toEqual(['TOO_SHORT']);
  expect(stored().map((hash) => isHashOf(password, hash))).toEqual(Array(4).fill(true));
  await db('posts').insert({ author: 1 });
  expect(await db('users').join('posts', 'author', 'id').first()).not.toHaveProperty('password');
  expect(await list.findOne({ id: 'abc' })).toBeNull();
  expect(await list.findMany({ password_is_set: true })).toHaveLength(4);

  const auth = new PasswordAuthStrategy({ list, resetSecret: 'r'.repeat(40) });
  const { id } = await auth.signUp({ email, password });
  await auth.changePassword(id, { currentPassword: password, newPassword: `${password} 2` });
  await auth.resetPassword(await auth.createResetToken(email), `${password} 3`);
  expect((await auth.validate({ email, password: `${password} 3` })).success).toBe(true);
  await db.destroy();
});

it("MikroORM's instance is refused, since it writes by raw SQL", async () => {
  const discovery = { warnWhenNoEntities: false };
  const orm = await MikroORM.init({ dbName: 'unused', entities: [], discovery, connect: false });
  const { code, message } = await errorOf(() => knexAdapter(orm.em.getKnex()));
  expect([code, message]).toEqual([
    'INVALID_OPTION',
    expect.stringMatching(/MikroORM.*check: true/),
  ]);
  await orm.close();
});

onEachSql(
  'A role with grants on its own tables',
  (sql) => {
    // Our PgBouncer logs every client in as one role.
    it.skipIf(variant === 'pgbouncer')('is told which grant it lacks', async () => {
      const { table, fields, User, stored } = await sql.users();
      await Lists.configurePolicy(Lists.storageOf(User), 'password', { minLength: 9 });
      const role = uniqueName('app');
      const isPostgres = sql.database === 'postgres';
      await sql.raw.query(`create user ${role}`);
      try {
        await sql.raw.query(`grant all on ${table} to ${role}`);
        // MySQL shows a role only the tables on which it has some grant.
        if (!isPostgres) await sql.raw.query(`grant insert on passfield_policies to ${role}`);
        const { db } = sql.open({
          connection: Object.assign(new URL(sql.url), { username: role }).href,
        });
        knexAdapter(db).createList('User', { table, fields });
        const { code, message } = await errorOf(db(table).insert({ id: 1, email, password }));
        const grant = expect.stringContaining('GRANT SELECT ON passfield_policies');
        expect([code, message]).toEqual(['DATABASE_FAILED', grant]);
        await sql.raw.query(`grant select on passfield_policies to ${role}`);
        await db(table).insert({ id: 1, email, password });
        expect(isHashOf(password, await stored())).toBe(true);
      } finally {
        if (isPostgres) await sql.raw.query(`drop owned by ${role}`);
        await sql.raw.query(`drop user ${role}`);
      }
    });
  },
  ['postgres', 'mariadb'],
);
