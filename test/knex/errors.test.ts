import { hashed, hashers, passwordColumn } from 'passfield/knex';
import { expect, it } from 'vitest';
import { errorOf, everythingIn } from '../support/errors.js';
import { drain, email, OLD_HASH, onEachSql, password } from './support/harness.js';
import { ownHasher } from './support/hashers.js';

const FORMATS = {
  bcrypt: [{}, /\$2b\$04\$\S/],
  pbkdf2: [
    { hasher: hashers.pbkdf2({ iterations: 1 }), workFactor: undefined },
    /pbkdf2:sha256:1:/,
  ],
  argon2: [{ hasher: hashers.argon2id(), workFactor: undefined }, /\$argon2id\$v=/],
  "the user's own": [{ hasher: ownHasher(), workFactor: undefined }, /[\da-f]{40}/],
};

const column = (t) => {
  passwordColumn(t, 'password', { length: 200 });
  t.string('role').notNullable().defaultTo('user');
};

onEachSql('When the database rejects a write', (sql) => {
  it.each(Object.keys(FORMATS))('the error has no password and no %s hash', async (format) => {
    const [options, hash] = FORMATS[format];
    const { db, table, User, told, stored } = await sql.users(options, { column });
    const heard = [];
    db.on('query-error', (error) => heard.push(everythingIn(error)));
    await User.create({ email, password });
    expect(await stored()).toMatch(hash);
    const attempts = [
      () => User.create({ email, password }),
      () => db(table).insert({ password, unknown: 1 }),
      () => db(table).update({ password, role: null }),
      // Names no password, but PostgreSQL quotes the whole row.
      () => db(table).update({ role: null }),
      () => db.transaction((trx) => trx(table).insert({ email, password })),
      () => db.batchInsert(table, [{ email, password }]),
      () => drain(db(table).insert({ email, password }).stream()),
    ];
    for (const attempt of attempts) {
      const error = await errorOf(attempt);
      // Still the driver's own error.
      expect(error.code).toMatch(/^(SQLITE_|ER_|\d{5}$)/);
      for (const text of [everythingIn(error), ...heard]) {
        expect(text).not.toMatch(hash);
        expect(text).not.toContain(password);
      }
    }
    expect(heard).toHaveLength(6);
    expect(told()).not.toContain(password);
  });

  it('a unique index on the hash does not quote it', async () => {
    const unique = (t) => passwordColumn(t, 'password').unique();
    const { db, table } = await sql.users({}, { column: unique });
    const insert = db(table).insert({ password: hashed(OLD_HASH) });
    await insert;
    const error = await errorOf(insert);
    expect(everythingIn(error)).toContain('[hash]');
    expect(everythingIn(error)).not.toContain(OLD_HASH.slice(7, 20));
  });

  it('a missing table is the usual error, without the password', async () => {
    const { db, table, told } = await sql.users();
    await db.schema.dropTable(table);
    const error = await errorOf(db(table).insert({ password }));
    expect(error.message).toMatch(/no such table|not exist|n't exist/);
    expect(everythingIn(error) + told()).not.toContain(password);
  });
});

onEachSql(
  'When a write times out',
  (sql) => {
    it('the error has no hash', async () => {
      const { db, table } = await sql.users();
      await db(table).insert({ email });
      const blocker = await db.transaction();
      await blocker(table).forUpdate();
      const error = await errorOf(db(table).update({ password }).timeout(20, { cancel: true }));
      await blocker.rollback();
      expect([error.name, error.bindings]).toEqual(['KnexTimeoutError', ['[hash]']]);
    });
  },
  ['postgres', 'mariadb'],
);
