import { Lists } from '@passfield/core/internal';
import { PasswordAuthStrategy } from 'passfield';
import { knexAdapter, withLists } from 'passfield/knex';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { knexConfig } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import { email, onEachSql, password } from './support/harness.js';

/** Moves the policy's clock past the time for which a read of it is trusted. */
function letPolicyExpire() {
  const now = performance.now() + Lists.POLICY_TTL_MS + 1;
  vi.spyOn(performance, 'now').mockReturnValue(now);
}

onEachSql('Our own tables', (sql) => {
  beforeEach(async () => {
    await sql.raw.query('drop table if exists passfield_policies');
    await sql.raw.query('drop table if exists passfield_throttle');
  });
  afterEach(() => vi.restoreAllMocks());

  const elsewhere = ({ table, fields }, config?) =>
    knexAdapter(sql.open(config).db).createList('User', { table, fields });

  it('a policy that another server saved reaches every way of writing, and no listener', async () => {
    const users = await sql.users();
    const { db, table, User, told } = users;
    await db(table).insert({ password });
    await Lists.configurePolicy(Lists.storageOf(elsewhere(users)), 'password', {
      minLength: 30,
      pattern: '[a-z☃]',
    });
    letPolicyExpire();
    const writes = [
      () => db.transaction((trx) => trx(table).insert({ password })),
      () => db(table).update({ password }),
      () => db.batchInsert(table, [{ password }]),
      () => User.create({ password }),
    ];
    for (const write of writes) expect(await codesOf(write)).toEqual(['TOO_SHORT']);
    expect(told()).not.toMatch(/passfield_policies|information_schema|show columns/);
    expect(await sql.raw.rows('passfield_policies')).toEqual([
      {
        table_name: table,
        path: 'password',
        revision: 1,
        policy: '{"format":1,"password":{"minLength":30,"pattern":"[a-z☃]"}}',
      },
    ]);
  });

  it('only a write with a password reads the policy', async () => {
    const users = await sql.users();
    await Lists.configurePolicy(Lists.storageOf(elsewhere(users)), 'password', { minLength: 9 });
    await sql.raw.query("update passfield_policies set policy = 'damaged'");
    const { db, table } = users;
    await db(table).insert({ email, password: null });
    expect(await db(table).update({ name: 'A' })).toBe(1);
    expect((await errorOf(db(table).update({ password }))).code).toBe('INVALID_CONFIG');
  });

  it('servers that save a policy at once lose no change', async () => {
    const users = await sql.users();
    const changes = [{ minLength: 9 }, { requireDigit: 2 }, { requireSpecial: 3 }];
    await Promise.all(
      changes.map((change) =>
        Lists.configurePolicy(Lists.storageOf(elsewhere(users)), 'password', change),
      ),
    );
    const { revision, json } = await Lists.storageOf(users.User).loadPolicy('password');
    expect([revision, JSON.parse(json).password]).toEqual([3, Object.assign({}, ...changes)]);
  });

  it.skipIf(sql.database === 'sqlite')(
    "a transaction's old snapshot brings no old policy back",
    async () => {
      const { db, table, User } = await sql.users();
      await db.transaction(
        async (trx) => {
          await trx(table);
          await Lists.configurePolicy(Lists.storageOf(User), 'password', { minLength: 30 });
          letPolicyExpire();
          expect(await codesOf(trx(table).insert({ password }))).toEqual(['TOO_SHORT']);
        },
        { isolationLevel: 'repeatable read' },
      );
    },
  );

  it('servers that start at once share the throttle, also under withLists', async () => {
    const users = await sql.users();
    const { table, fields } = users;
    const configs = [{}, {}, withLists(knexConfig(sql.url), { User: { table, fields } })];
    const lists = configs.map((config) => elsewhere(users, config));
    await Promise.all(lists.map((list) => Lists.storageOf(list).counterStore()));
    const points = [];
    for (const list of lists) {
      const auth = new PasswordAuthStrategy({ list, throttle: { store: 'database' } });
      await auth.validate({ email, password });
      points.push(Math.max(...(await sql.raw.rows('passfield_throttle')).map((row) => row.points)));
    }
    expect(points).toEqual([1, 2, 3]);
  });
});
