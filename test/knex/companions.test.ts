import { hashed, passphrase, passwordColumn, Types, knexAdapter } from 'passfield/knex';
import { describe, expect, it } from 'vitest';
import { codesOf, errorOf, everythingIn } from '../support/errors.js';
import { email, isHashOf, isKnex3, OLD_HASH, onEachSql, password } from './support/harness.js';

const OTHER = 'other@example.com';
const NEW = 'new@example.com';
const LONG_AGO = new Date('2001-02-03T04:05:06Z');

onEachSql("A password's companions", (sql) => {
  const column = (t) => {
    passwordColumn(t, 'password');
    t.datetime('changed_at', { precision: 3 });
    for (const name of ['password_again', 'old_passwords']) t.string(name);
  };

  describe('changedAt', () => {
    /** `changed()` gives the addresses whose time is new, and fails for one that lost its own. */
    async function setUp() {
      const users = await sql.users({ changedAt: 'changed_at' }, { column });
      const { db, table, rows } = users;
      const old = { password: hashed(OLD_HASH), changed_at: LONG_AGO };
      await db(table).insert([email, OTHER].map((who) => ({ email: who, ...old })));
      const start = Date.now();
      let writes = 0;
      db.on('query', ({ sql: text }) => (writes += Number(/^(insert|update|replace)/.test(text))));
      const changed = async () => {
        const isNew = (row) => row.changed_at !== null && +new Date(row.changed_at) >= start;
        const kept = (await rows()).filter((row) => !isNew(row) && row.email !== NEW);
        expect(kept.map((row) => new Date(row.changed_at))).toEqual(kept.map(() => LONG_AGO));
        return (await rows()).filter(isNew).map((row) => row.email);
      };
      const merging = (...given) => db(table).insert(given).onConflict('email');
      return {
        ...users,
        changed,
        merging,
        writes: () => writes,
        one: () => db(table).where({ email }),
      };
    }

    const writes = {
      insert: [[NEW], ({ db, table }) => db(table).insert({ email: NEW, password })],
      'insert without one': [[], ({ db, table }) => db(table).insert({ email: NEW })],
      batchInsert: [[NEW], ({ db, table }) => db.batchInsert(table, [{ email: NEW, password }])],
      update: [[email], ({ one }) => one().update({ password })],
      'update(column, value)': [[email], ({ one }) => one().update('password', password)],
      'update with hashed()': [[email], ({ one }) => one().update({ password: hashed(OLD_HASH) })],
      'update that clears': [[email], ({ one }) => one().update({ password: null })],
      'update with a null carried along': [
        [email],
        ({ one }) => one().update({ password, changed_at: null }),
      ],
      'update from an item': [
        [email],
        ({ one }) => one().update({ password, password_is_set: true, changed_at: LONG_AGO }),
      ],
      'update with a time': [[], ({ one }) => one().update({ password, changed_at: LONG_AGO })],
      'update of the name': [[], ({ one }) => one().update({ name: 'A', password: undefined })],
      'merge()': [[email], ({ merging }) => merging({ email, password }).merge()],
      'merge() with a null carried along': [
        [email],
        ({ merging }) => merging({ email, password, changed_at: null }).merge(),
      ],
      'merge(columns)': [
        [email],
        ({ merging }) => merging({ email, password }).merge(['password']),
      ],
      'merge(other columns)': [
        [],
        ({ merging }) => merging({ email, password, name: 'A' }).merge(['name']),
      ],
      'merge(values)': [[email], ({ merging }) => merging({ email }).merge({ password })],
      'merge() of uneven rows': [
        [email],
        ({ merging }) => merging({ email, password }, { email: OTHER }, { email: NEW }).merge(),
      ],
      'merge(columns) of uneven rows': [
        [email],
        ({ merging }) => merging({ email, password }, { email: OTHER }).merge(['password']),
      ],
      'merge() where a row has only a time': [
        [email],
        ({ merging }) =>
          merging(
            { email, password },
            { email: OTHER },
            { email: NEW, changed_at: LONG_AGO },
          ).merge(),
      ],
      'ignore()': [[], ({ merging }) => merging({ email, password }).ignore()],
      'list.create': [[NEW], ({ User }) => User.create({ email: NEW, password })],
      'list.update': [[email], ({ User }) => User.update(1, { password })],
      ...(sql.database === 'mariadb' && {
        'a joined update': [
          [email],
          ({ db, table }) =>
            db(`${table} as a`)
              .join(`${table} as b`, 'a.id', '<', 'b.id')
              .update({ 'a.password': password }),
        ],
        ...(isKnex3 && {
          upsert: [[email], ({ db, table }) => db(table).upsert({ email, password })],
        }),
      }),
    };
    it.each(Object.entries(writes))('after %s', async (_, [expected, write]) => {
      const context = await setUp();
      await write(context);
      expect([await context.changed(), context.writes()]).toEqual([expected, 1]);
    });

    it('is set by a list that has it as a field, and comes back in the item', async () => {
      const { db, table, fields, changed } = await setUp();
      const User = knexAdapter(db).createList('User', {
        table,
        fields: { ...fields, changed_at: { type: Types.DateTime } },
      });
      const items = [
        await User.create({ email: 'a', password }),
        ...(await User.createMany([{ email: 'b', password }, { email: NEW }])),
      ];
      expect(items.map((item) => item.changed_at)).toEqual([
        expect.any(Date),
        expect.any(Date),
        null,
      ]);
      expect(await changed()).toEqual(['a', 'b']);
    });
  });

  it('confirmPath is checked and never stored', async () => {
    const { db, table, User, rows, told } = await sql.users(
      { confirmPath: 'password_again' },
      { column },
    );
    const writes = [
      (data) => db(table).insert(data),
      (data) => db(table).update(data),
      (data) => db.batchInsert(table, [data]),
      (data) => User.create(data),
    ];
    for (const write of writes) {
      expect(await codesOf(write({ password, password_again: 'something else' }))).toEqual([
        'MISMATCH',
      ]);
      await write({ password, password_again: password });
    }
    const stored = (await rows()).map((row) => [
      isHashOf(password, row.password),
      row.password_again,
    ]);
    expect(stored).toEqual(Array(3).fill([true, null]));
    expect(told()).not.toContain(password);
  });

  it('validate and notSimilarTo hold for every kind of write', async () => {
    const validate = {
      validator: async (text) => !text.includes('acme'),
      message: 'Not our name.',
    };
    const { db, table, User, rows } = await sql.users(
      { validate, notSimilarTo: ['email'] },
      { column },
    );
    const writes = [
      (data) => db(table).insert([{ email: OTHER, password }, data]),
      (data) => db(table).update(data),
      (data) => db(table).insert({ email }).onConflict('email').merge(data),
      (data) =>
        db(table)
          .insert({ email: data.email })
          .onConflict('email')
          .merge({ password: data.password }),
      (data) => db.batchInsert(table, [data]),
      (data) => User.create(data),
    ];
    for (const write of writes) {
      expect(await codesOf(write({ password: 'I work at acme' }))).toEqual([
        'INVALID_PASSWORD_RULE',
      ]);
      const similar = { email: 'margaret.hamilton@example.com', password: 'margaret.hamilton1' };
      expect(await codesOf(write(similar))).toEqual(['TOO_SIMILAR']);
    }
    expect(await rows()).toEqual([]);
  });

  it('refuses a write that also stores the text', async () => {
    const { db, table, rows } = await sql.users({}, { column });
    const attempts = [
      ['password_again', db(table).insert({ password, password_again: password })],
      [
        'password_again',
        db(table).update({ password: passphrase(password), password_again: password }),
      ],
      ['password_again', db(table).update({ password, password_again: db.raw('?', [password]) })],
      [
        'password_again',
        db(table)
          .insert({ email, password })
          .onConflict('email')
          .merge({ password_again: password }),
      ],
      [
        'old_passwords',
        db(table).update({ password, old_passwords: JSON.stringify(['x', password]) }),
      ],
      ['old_passwords', db(table).update({ password }).update('old_passwords', { last: password })],
    ];
    for (const [name, attempt] of attempts) {
      const error = await errorOf(attempt);
      expect([error.code, error.message]).toEqual([
        'PLAINTEXT_COPY',
        expect.stringContaining(`confirmPath: '${name}`),
      ]);
      expect(everythingIn(error)).not.toContain(password);
    }
    const batch = db.batchInsert(table, [{ password }, { password, password_again: password }], 1);
    expect([(await errorOf(batch)).code, await rows()]).toEqual(['PLAINTEXT_COPY', []]);
    await db(table).insert({ password, name: password });
  });

  it('lets no opaque value be stored as its placeholder', async () => {
    const { db, table, rows } = await sql.users({}, { column });
    for (const value of [hashed(OLD_HASH), passphrase(password)]) {
      await errorOf(db.raw('insert into ?? (password) values (?)', [table, value]));
      await errorOf(db(table).insert({ password_again: value }));
    }
    db.once('start', ({ _single: { insert } }) => (insert.password = `${insert.password}`.trim()));
    expect((await errorOf(db(table).insert({ password }))).code).toBe('UNHASHABLE_WRITE');
    expect(await rows()).toEqual([]);
  });
});
