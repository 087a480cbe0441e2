import { setTimeout as sleep } from 'node:timers/promises';
import { PasswordAuthStrategy } from 'passfield';
import { knexAdapter } from 'passfield/knex';
import { expect, it } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import { drain, email, isHashOf, onEachSql, password, passwordField } from './support/harness.js';
import { latch, ownHasher } from './support/hashers.js';
import { streamable } from './support/write-kit.js';

const poolOfOne = { pool: { min: 0, max: 1 } };
const own = (hasher) => ({ hasher, workFactor: undefined });
const streamInsert = (trx, table, text = password) =>
  drain(streamable(trx, trx(table).insert({ password: text })).stream());

onEachSql('Transactions and the pool', (sql) => {
  it('needs no second connection, and leaves the transaction usable', async () => {
    const { db, table, User, rows } = await sql.users({}, { config: poolOfOne });
    await db.transaction(async (trx) => {
      await trx(table).insert({ email, password });
      expect(await codesOf(trx(table).update({ password: 'zq1' }))).toEqual(['TOO_SHORT']);
      expect(await User.transacting(trx).findOne({ id: 'abc' })).toBeNull();
      await User.transacting(trx).createMany([{ password }, { password }]);
    });
    expect((await rows()).map((row) => isHashOf(password, row.password))).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('rolls back what a bound list wrote', async () => {
    const { db, User, rows } = await sql.users();
    const trx = await db.transaction();
    const { id } = await User.transacting(trx).create({ email, password });
    expect((await User.transacting(trx).update(id, { name: 'A' })).name).toBe('A');
    await trx.rollback();
    expect(await rows()).toEqual([]);
    expect((await errorOf(() => User.transacting(db))).code).toBe('INVALID_INPUT');
  });

  it('holds no connection while it hashes', async () => {
    const inUse = [];
    const hasher = ownHasher(() => inUse.push(db.client.pool.numUsed()));
    const { db, table, User } = await sql.users(own(hasher));
    await db(table).insert({ password });
    await db.batchInsert(table, [{ password }, { password }], 1);
    await User.update((await User.create({ password })).id, { password });
    await User.createMany([{ password }, { password }]);
    expect(inUse).toEqual(Array(7).fill(0));
  });

  it('sends the statements of a transaction in the order in which they were begun', async () => {
    const [slow, quick] = [`${password} one`, `${password} two`];
    const quickIsHashed = latch();
    const hasher = ownHasher((text) =>
      text === slow ? quickIsHashed.opened : setImmediate(quickIsHashed.open),
    );
    const { db, table } = await sql.users(own(hasher));
    const [, , , read] = await db.transaction((trx) =>
      Promise.all([
        trx(table).insert({ email, password: slow }),
        trx(table).update({ password: quick }),
        trx(table).update({ name: 'A' }),
        trx(table).first('name', 'password'),
      ]),
    );
    expect(read).toEqual({ name: 'A', password: hasher.digest(quick) });
  });

  it('keeps a write out of a later savepoint that is rolled back', async () => {
    const { db, table, stored } = await sql.users();
    await db.transaction(async (trx) => {
      const write = trx(table).insert({ email, password }).then();
      await errorOf(trx.savepoint(() => write.then(() => Promise.reject(new Error('undo')))));
    });
    expect(isHashOf(password, await stored())).toBe(true);
  });

  const slowly = () => own(ownHasher(() => sleep(20)));
  const unawaited = {
    insert: ({ trx, table }) => trx(table).insert({ password }).then(),
    transacting: ({ db, trx, table }) => db(table).transacting(trx).insert({ password }).then(),
    stream: ({ trx, table }) => streamInsert(trx, table),
    batchInsert: ({ trx, table }) => trx.batchInsert(table, [{ password }]),
    'batchInsert().transacting': ({ db, trx, table }) =>
      db.batchInsert(table, [{ password }]).transacting(trx),
    create: ({ trx, User }) => User.transacting(trx).create({ password }),
    createMany: ({ trx, User }) => User.transacting(trx).createMany([{ password }, {}]),
    signUp: ({ trx, User }) =>
      new PasswordAuthStrategy({ list: User.transacting(trx) }).signUp({
        email: `${uniqueName('a')}@example.com`,
        password,
      }),
  };
  it.each(Object.entries(unawaited))(
    'ends only after a write that is hashing: %s',
    async (_, write) => {
      const users = await sql.users(slowly());
      const count = async () => (await users.rows()).filter((row) => row.password).length;
      const writes = [];
      const begin = (trx) => void writes.push(write({ ...users, trx }));

      await users.db.transaction(async (trx) => begin(trx));
      expect(await count()).toBe(1);
      await users.db.transaction((outer) => outer.transaction(async (trx) => begin(trx)));
      expect(await count()).toBe(2);
      for (const end of ['commit', 'rollback']) {
        const trx = await users.db.transaction();
        begin(trx);
        await trx[end]();
        expect(await count()).toBe(3);
      }
      await Promise.all(writes);
    },
  );

  it('ends only after a change or a reset that is hashing', async () => {
    const { db, User, stored } = await sql.users();
    const { id } = await User.create({ email, password });
    const on = (list) => new PasswordAuthStrategy({ list, resetSecret: 'r'.repeat(32) });
    const changes = [
      (auth, newPassword) => auth.changePassword(id, { currentPassword: password, newPassword }),
      (auth, newPassword, token) => auth.resetPassword(token, newPassword),
    ];
    for (const [index, change] of changes.entries()) {
      const [token, next] = [await on(User).createResetToken(email), `${password} ${index}`];
      const trx = await db.transaction();
      await Promise.all([change(on(User.transacting(trx)), next, token), trx.commit()]);
      expect(isHashOf(next, await stored())).toBe(true);
    }
  });

  it('refuses a statement that is begun after a waiting commit', async () => {
    const { db, table, rows } = await sql.users(slowly());
    const trx = await db.transaction();
    const earlier = [trx(table).insert({ password }).then(), trx.commit()];
    expect((await errorOf(trx(table).insert({ email }))).message).toContain('already complete');
    await Promise.all(earlier);
    expect((await rows()).map((row) => row.email)).toEqual([null]);
  });

  /** What is stored by a transaction that is begun before its table's list is declared. */
  async function storedEarly(work) {
    const { db } = sql.open();
    const table = uniqueName('users');
    await db.schema.createTable(table, (t) => (t.increments('id'), t.string('password')));
    const declare = (on) =>
      knexAdapter(on).createList('User', { table, fields: { password: passwordField() } });
    await db.transaction(async (trx) => work({ db, trx, table, declare }));
    return (await sql.raw.rows(table)).map((row) => row.password);
  }

  it.each(
    Object.entries({
      insert: ({ trx, table }) => trx(table).insert({ password }),
      transacting: ({ db, trx, table }) => db(table).transacting(trx).insert({ password }),
      stream: ({ trx, table }) => streamInsert(trx, table),
      'stream of an earlier builder': ({ trx, builder }) =>
        drain(streamable(trx, builder).stream()),
      batchInsert: ({ trx, table }) => trx.batchInsert(table, [{ password }]),
      savepoint: ({ trx, table }) => trx.transaction((inner) => inner(table).insert({ password })),
    }),
  )('hashes the first statement of a transaction older than the list: %s', async (_, write) => {
    const stored = await storedEarly(({ db, trx, table, declare }) => {
      const builder = trx(table).insert({ password });
      declare(db);
      return write({ db, trx, table, builder });
    });
    expect(stored.map((hash) => isHashOf(password, hash))).toEqual([true]);
  });

  it.each(
    Object.entries({
      insert: (inner, table) => inner(table).insert({ password }),
      stream: (inner, table) => streamInsert(inner, table),
      'stream in a deeper savepoint': (inner, table) =>
        inner.transaction((deeper) => streamInsert(deeper, table)),
    }),
  )("refuses a password in a savepoint older than its transaction's list: %s", async (_, write) => {
    let error;
    const stored = await storedEarly(({ trx, table, declare }) =>
      trx.transaction(async (inner) => {
        declare(trx);
        error = await write(inner, table).catch((thrown) => thrown);
      }),
    );
    expect(stored).toEqual([]);
    expect(error.code).toBe('UNHASHABLE_WRITE');
  });

  it("leaves a later transaction alone when the list was an earlier one's", async () => {
    let later;
    await storedEarly(({ db, trx, table, declare }) => {
      declare(trx);
      later = { db, table };
    });
    await later.db.transaction((trx) => streamInsert(trx, later.table, 'as given'));
    expect((await sql.raw.rows(later.table)).map((row) => row.password)).toEqual(['as given']);
  });

  it("leaves another instance's open transaction alone", async () => {
    const stored = await storedEarly(({ trx, table, declare }) => {
      declare(sql.open().db);
      return trx(table).insert({ password: 'as given' });
    });
    expect(stored).toEqual(['as given']);
  });
});
