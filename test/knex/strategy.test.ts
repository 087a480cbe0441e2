// The strategy on tables that passfield did not design.
import { randomBytes } from 'node:crypto';
import express from 'express';
import { authRouter } from 'passfield/express';
import { hashed, knexAdapter, passwordColumn, Types } from 'passfield/knex';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { codeOf, email, NEXT, password, strategyOn } from '../behaviour/strategies.js';
import { serve } from '../express/http.js';
import { call, serveSchema } from '../graphql/api.js';
import { uniqueName, variant } from '../support/databases.js';
import { codesOf } from '../support/errors.js';
import { OLD_HASH, OLD_PASSWORD, onEachSql, passwordField } from './support/harness.js';

afterEach(() => vi.useRealTimers());

onEachSql('The strategy', (sql) => {
  async function listWith(addColumns, { config = {}, field = {}, fields = {} } = {}) {
    const { db } = sql.open(config);
    const table = uniqueName('users');
    await db.schema.createTable(table, (t) => [addColumns(t, db), passwordColumn(t, 'password')]);
    const declared = { email: { type: Types.Text }, password: passwordField(field), ...fields };
    return { db, table, User: knexAdapter(db).createList('User', { table, fields: declared }) };
  }
  const usual = (t) => [t.increments('id'), t.string('email')];

  const bytes = Buffer.concat([Buffer.from([0, 255]), randomBytes(14)]);
  const big = 2n ** 53n + 1n;
  function givesBigInts() {
    if (sql.database === 'postgres') return {};
    if (sql.database === 'sqlite') {
      return { connection: { filename: sql.url.slice(7), options: { safeIntegers: true } } };
    }
    // mysql2 rounds without this option, and the mariadb client gives a BigInt unasked.
    return variant === 'mariadb-client' ? {} : { connection: `${sql.url}?supportBigNumbers=true` };
  }

  describe.each([
    ['bytes', bytes, bytes.toString('hex'), (t) => t.binary('id', 16).primary()],
    ['a BigInt', big, String(big), (t) => t.bigInteger('id').primary()],
  ])('with %s for an id', (_, id, text, addId) => {
    const open = () =>
      listWith((t) => [addId(t), t.string('email')], {
        config: givesBigInts(),
        field: { workFactor: 5 },
      });

    it('works in every method', async () => {
      const { User, table } = await open();
      const [user] = await User.createMany([
        { id, email, password: hashed(OLD_HASH) },
        { id: id === big ? big - 1n : randomBytes(16) },
      ]);
      const { auth, signsIn, change, reset } = strategyOn(User, {
        history: 3,
        throttle: { store: 'database' },
      });
      const stored = async () => (await sql.raw.rows(table)).find((row) => row.email).password;
      for (const key of [id, text, user.id]) {
        expect([await User.findOne({ id: key }), await User.update(key, { email })]).toEqual([
          user,
          user,
        ]);
      }
      expect(await signsIn(email, OLD_PASSWORD)).toBe(true);
      expect(await stored()).toMatch(/^\$2b\$05\$/);
      await change(user.id, OLD_PASSWORD, password);
      await reset(NEXT);
      expect(await codesOf(change(text, NEXT, password))).toEqual(['REUSED']);
      await auth.forget(id);
      await change(text, NEXT, password);
      expect(await signsIn()).toBe(true);
    });

    it('is text in the routes and in GraphQL', async () => {
      const { User } = await open();
      const user = await User.create({ id, email, password });
      const { auth } = strategyOn(User);
      const { post } = await serve(
        express().use(authRouter(auth, { currentUserId: () => user.id })),
      );
      const { body } = await post('/change-password', {
        currentPassword: password,
        newPassword: NEXT,
      });
      expect(body.user.id).toBe(text);
      const { ask } = await serveSchema(auth);
      expect(await ask(`${call('User', { where: { id: text } })} { id email }`)).toEqual({
        id: text,
        email,
      });
    });
  });

  it("never gives a neighbour's id where the driver would round it", async () => {
    const { User } = await listWith((t) => [t.bigIncrements('id'), t.string('email')]);
    const { auth, change, reset } = strategyOn(User);
    await User.createMany([{ id: 7 }, { id: big - 1n, password: NEXT }]);
    const items = [
      await User.create({ id: big, email, password }),
      await User.update(big, { email }),
      (await auth.validate({ email, password })).item,
      await change(big, password, NEXT),
      await reset(password),
    ];
    expect(items.map(({ id }) => String(id))).toEqual(items.map(() => String(big)));
    // PostgreSQL's sequence takes no notice of given ids.
    const last = await User.create(sql.database === 'postgres' ? { id: big + 1n } : {});
    const all = (await User.findMany()).map(({ id }) => BigInt(id));
    expect([all, BigInt(last.id)]).toEqual([[7n, big - 1n, big, big + 1n], big + 1n]);
  });

  it('looks nobody up for a change that is throttled', async () => {
    const { db, User } = await listWith(usual);
    const { change } = strategyOn(User, { throttle: { perIdentity: 1 } });
    const { id } = await User.create({ email, password });
    expect(await codeOf(change(id, 'wrong', NEXT))).toBe('INVALID_PASSWORD');
    const onQuery = vi.fn();
    db.on('query', onQuery);
    expect([await codeOf(change(id, password, NEXT)), onQuery.mock.calls]).toEqual([
      'THROTTLED',
      [],
    ]);
  });

  it.skipIf(sql.database !== 'mariadb')('gives the bytes that a default generates', async () => {
    const { User, table } = await listWith((t, db) => [
      t.binary('id', 16).primary().defaultTo(db.raw("(unhex(replace(uuid(), '-', '')))")),
      t.string('email'),
    ]);
    const { auth, change } = strategyOn(User);
    const { id } = await auth.signUp({ email, password });
    expect(id).toEqual((await sql.raw.rows(table))[0].id);
    expect((await change(id, password, NEXT)).id).toEqual(id);
  });

  it("reads a database's own defaults as a boolean, a number and a Date", async () => {
    const fields = {
      admin: { type: Types.Checkbox },
      logins: { type: Types.Integer },
      since: { type: Types.DateTime },
    };
    const { User } = await listWith(
      (t, db) => [
        usual(t),
        sql.database === 'mariadb'
          ? t.specificType('admin', "bit(1) default b'0'")
          : t.boolean('admin').defaultTo(false),
        t.bigInteger('logins').defaultTo(3),
        t
          .datetime('since', { precision: 3 })
          .defaultTo(db.fn.now(sql.database === 'sqlite' ? undefined : 3)),
      ],
      { config: givesBigInts(), fields },
    );
    const item = await User.create({ email });
    expect(item).toMatchObject({ admin: false, logins: 3, since: expect.any(Date) });
    expect(Math.abs(item.since - Date.now())).toBeLessThan(60_000);
    expect(await User.findOne({ since: item.since })).toEqual(item);
  });

  it('binds a token to a changedAt that the list does not show', async () => {
    const { db, table, User } = await listWith((t) => [usual(t), t.datetime('changed_at')], {
      field: { changedAt: 'changed_at' },
    });
    const { auth } = strategyOn(User);
    await User.create({ email, password });
    const token = await auth.createResetToken(email);
    expect(await auth.checkResetToken(token)).not.toHaveProperty('changed_at');
    await db(table).update({ changed_at: new Date('2020-01-01T00:00Z') });
    expect(await codeOf(auth.checkResetToken(token))).toBe('TOKEN_INVALID');
  });

  it.each(['Pat@example.com', 'Élodie@example.com'])(
    "finds %s by the docs' index",
    async (identity) => {
      const { db, table, User } = await listWith(usual);
      const column = sql.database === 'mariadb' ? 'email' : 'lower(email)';
      await db.raw(`create unique index ${table}_email on ${table} (${column})`);
      await db.batchInsert(
        table,
        Array.from({ length: 2000 }, (_, n) => ({ email: `user${n}@example.com` })),
        400,
      );
      await User.create({ email: identity, password });
      await db.raw(`analyze ${sql.database === 'mariadb' ? 'table' : ''} ${table}`);
      let sent;
      db.on('query', (query) => (sent = query));
      expect(await strategyOn(User, { ignoreCase: true }).signsIn(identity.toUpperCase())).toBe(
        true,
      );
      const explain = `explain ${sql.database === 'sqlite' ? 'query plan' : ''}`;
      const plan = JSON.stringify(await sql.raw.query(`${explain} ${sent.sql}`, sent.bindings));
      expect(plan).toContain(`${table}_email`);
      expect(plan).not.toMatch(/Seq Scan|SCAN |"type":"(ALL|index)"/);
    },
  );

  it
    .skipIf(sql.database !== 'mariadb')
    .each([
      'collate utf8mb4_bin',
      'charset latin1',
      'collate latin1_bin',
      'collate utf8_general_ci',
    ])('ignores case in a column with %s', async (kind) => {
    const { User } = await listWith((t) => [
      t.increments('id'),
      t.specificType('email', `varchar(99) ${kind}`),
    ]);
    await User.create({ email: 'Élodie@example.com', password });
    const { signsIn } = strategyOn(User, { ignoreCase: true });
    expect([await signsIn('éLODIE@example.com'), await signsIn('иван😀@example.com')]).toEqual([
      true,
      false,
    ]);
  });

  it('deletes old counters in the course of an attempt, and survives a failure to', async () => {
    const { db, User } = await listWith(usual);
    await db.schema.dropTableIfExists('passfield_throttle');
    const { signsIn, onError } = strategyOn(User, { throttle: { store: 'database' } });
    const keys = async () => (await sql.raw.rows('passfield_throttle')).map(({ key }) => key);
    await signsIn('first');
    const old = await keys();
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * 3_600_000 });

    const send = db.client._query;
    const locked = new Error('The table is locked.');
    const spy = vi.spyOn(db.client, '_query').mockImplementation(function (connection, query) {
      return query.sql.startsWith('delete')
        ? Promise.reject(locked)
        : send.call(this, connection, query);
    });
    expect([await signsIn('second'), onError.mock.calls]).toEqual([false, [[locked]]]);
    expect(await keys()).toEqual(expect.arrayContaining(old));
    spy.mockRestore();
    vi.advanceTimersByTime(300_000);
    await signsIn('second');
    expect((await keys()).filter((key) => old.includes(key))).toEqual([]);
  });
});
