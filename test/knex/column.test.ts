import { StoredHash } from '@passfield/core/internal';
import { passwordField } from 'passfield';
import { hashed, hashers, passwordColumn } from 'passfield/knex';
import { expect, it } from 'vitest';
import { errorOf } from '../support/errors.js';
import { vectors } from '../support/vectors.js';
import { email, isHashOf, OLD_HASH, onEachSql, password } from './support/harness.js';

const pbkdf2 = { hasher: hashers.pbkdf2({ iterations: 1 }), workFactor: undefined };
const checked = (length) => (t) => passwordColumn(t, 'password', { check: true, length });

onEachSql('passwordColumn', (sql) => {
  const insertRaw = (table, value) =>
    sql.raw.query(`insert into "${table}" (password) values (?)`, [value]);

  it('makes a string of 60, and gives the column builder', async () => {
    const column = (t) => [
      passwordColumn(t, 'password').notNullable(),
      passwordColumn(t, 'pin', { length: 97 }),
    ];
    const { db, table } = await sql.users({}, { column });
    const { password: first, pin } = await db(table).columnInfo();
    expect([Number(first.maxLength), first.nullable, Number(pin.maxLength)]).toEqual([
      60,
      false,
      97,
    ]);
  });

  it('refuses bad options', async () => {
    const { db } = sql.open();
    for (const options of [{ length: 0 }, { length: '60' }, { check: 'yes' }, { lenght: 90 }]) {
      const create = db.schema.createTable('never', (t) => passwordColumn(t, 'password', options));
      expect((await errorOf(create)).code).toBe('INVALID_OPTION');
    }
    expect((await errorOf(() => passwordColumn('password'))).code).toBe('INVALID_DECLARATION');
  });

  it('with check, lets the bare driver store every known hash and nothing else', async () => {
    const { table, rows } = await sql.users({}, { column: checked(200) });
    const ours = await Promise.all(
      [pbkdf2.hasher, hashers.argon2id()].map((hasher) => passwordField({ hasher }).hash(password)),
    );
    const foreign = (vectors ?? [])
      .map(({ hash }) => hash)
      .filter((hash) => StoredHash.identifyHash(hash));
    const good = [
      null,
      OLD_HASH,
      `{bcrypt}${OLD_HASH}`,
      `bcrypt_sha256$${OLD_HASH}`,
      ...ours,
      ...foreign,
    ];
    for (const value of good) await insertRaw(table, value);
    const cut = [OLD_HASH, ...ours].map((hash) => hash.slice(0, 59));
    const altered = [OLD_HASH.toUpperCase(), `${OLD_HASH}x`, `x${OLD_HASH}`, `${cut[0]}!`];
    for (const end of ['\n', ' \n', '\r\n', '\u2028']) altered.push(OLD_HASH + end, ours[1] + end);
    for (const value of [password, '', ...cut, ...altered]) {
      expect((await errorOf(insertRaw(table, value))).message).toMatch(/constraint/i);
    }
    expect((await rows()).map((row) => row.password)).toEqual(good);
  });

  it('with check, can be added to a table, outlast other changes and be dropped', async () => {
    const { db, table, stored } = await sql.users({}, { column: () => {} });
    await db.schema.alterTable(table, (t) => passwordColumn(t, 'password', { check: true }));
    await db(table).insert({ email, password });
    await db.schema.alterTable(table, (t) => t.dropColumn('name'));
    await db.schema.alterTable(table, (t) => t.string('email', 120).alter());
    expect(isHashOf(password, await stored())).toBe(true);
    expect((await errorOf(insertRaw(table, password))).message).toMatch(/constraint/i);
    await db.schema.alterTable(table, (t) => t.dropColumn('password'));
    expect(await db.schema.hasColumn(table, 'password')).toBe(false);
  });

  it('with check, can be put on an existing column', async () => {
    const { db, table, stored } = await sql.users();
    await db(table).insert({ email, password });
    await db.schema.alterTable(table, (t) => checked(100)(t).alter());
    expect((await errorOf(insertRaw(table, password))).message).toMatch(/constraint/i);
    expect(isHashOf(password, await stored())).toBe(true);
  });

  it('with check, can be altered again and again, and keeps one check', async () => {
    const { db, table, stored } = await sql.users({}, { column: checked(60) });
    await db(table).insert({ email, password });
    for (const length of [100, 120, 140]) {
      const schema = length === 120 && sql.database !== 'sqlite' ? sql.schema : undefined;
      await db.schema.withSchema(schema).alterTable(table, (t) => checked(length)(t).alter());
    }
    expect((await errorOf(insertRaw(table, password))).message).toMatch(/constraint/i);
    expect(isHashOf(password, await stored())).toBe(true);
  });

  it('with check, replaces a check that knew fewer formats', async () => {
    const column = (t) => {
      if (sql.database === 'sqlite') {
        return t.specificType('password', "varchar(60) check ((rtrim(`password`) glob '$2*'))");
      }
      t.string('password', 60);
      t.check("password like '$2%'", [], `${t._tableName}_password_is_hash`);
    };
    const { db, table } = await sql.users({}, { column });
    const newer = await passwordField(pbkdf2).hash(password);
    await db.schema.alterTable(table, (t) => checked(200)(t).alter());
    await insertRaw(table, newer);
    expect((await errorOf(insertRaw(table, '$2 and so on'))).message).toMatch(/constraint/i);
  });

  it('with check, takes long names', async () => {
    const names = ['a', 'b'].map((end) => 'p'.repeat(55) + end);
    const column = (t) => names.map((name) => passwordColumn(t, name, { check: true }));
    const { db, table } = await sql.users({}, { column });
    for (const name of names) {
      expect((await errorOf(db(table).insert({ [name]: 'x' }))).message).toMatch(/constraint/i);
    }
  });

  it('verifies a hash that a char(n) column has padded', async () => {
    const { User, stored } = await sql.users(
      {},
      { column: (t) => t.specificType('password', 'char(100)') },
    );
    const { id } = await User.create({ email, password });
    expect(await stored()).toHaveLength(sql.database === 'postgres' ? 100 : 60);
    expect(await (await User.findOne({ id }))._.password.compare(password)).toBe(true);
  });
});

onEachSql(
  'A column too narrow',
  (sql) => {
    it('is found before anything is cut short, and used once it is widened elsewhere', async () => {
      const { db, table, User, rows, stored } = await sql.users(pbkdf2);
      const long = await passwordField(pbkdf2).hash(password);
      await db(table).insert({ email: 'fits@example.com', password: hashed(OLD_HASH) });
      const attempts = [
        () => User.create({ email, password }),
        () => db(table).insert({ email, password }).onConflict().ignore(),
        () => db(table).withSchema(sql.schema).update({ password }),
        () => db(table).insert([{ password: hashed(OLD_HASH) }, { password: hashed(long) }]),
      ];
      for (const attempt of attempts) {
        const { code, message } = await errorOf(attempt);
        expect([code, message]).toEqual(['COLUMN_TOO_NARROW', expect.stringContaining('holds 60')]);
      }
      expect((await rows()).map((row) => row.password)).toEqual([OLD_HASH]);
      const widen = (t) => passwordColumn(t, 'password', { length: pbkdf2.hasher.length }).alter();
      await sql.open().db.schema.alterTable(table, widen);
      await User.create({ email, password });
      expect(await passwordField().compare(password, await stored())).toBe(true);
    });

    it('is found when a migration narrows it', async () => {
      const { db, table } = await sql.users();
      await db(table).update({ password });
      await db.schema.alterTable(table, (t) => t.string('password', 59).alter());
      expect((await errorOf(db(table).insert({ password }))).code).toBe('COLUMN_TOO_NARROW');
    });

    it('is no concern with text', async () => {
      const { User, stored } = await sql.users(pbkdf2, { column: (t) => t.text('password') });
      await User.create({ email, password });
      expect(await passwordField().compare(password, await stored())).toBe(true);
    });
  },
  ['postgres', 'mariadb'],
);
