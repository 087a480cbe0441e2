import { PassfieldError } from 'passfield';
import { hashed, knexAdapter, passwordColumn, violationsOf } from 'passfield/knex';
import { expect, it, onTestFinished, vi } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import {
  email,
  isHashOf,
  OLD_HASH,
  onEachSql,
  password,
  passwordField,
} from './support/harness.js';

const people = (count, more = (_index) => ({})) =>
  Array.from({ length: count }, (_, index) => ({
    email: `user${index}@example.com`,
    password: `${password} ${index}`,
    ...more(index),
  }));

onEachSql('Values in a plain builder', (sql) => {
  it('refuses every value that is no text, in each form of update', async () => {
    const { db, table, stored } = await sql.users();
    await db(table).insert({ email, password: hashed(OLD_HASH) });
    for (const value of [12345678, true, { text: password }, [password], Buffer.from(password)]) {
      expect(await codesOf(db(table).update({ password: value }))).toEqual(['INVALID_TYPE']);
      expect(await codesOf(db(table).update('password', value))).toEqual(['INVALID_TYPE']);
    }
    expect((await errorOf(db(table).update({ password: hashed(password) }))).code).toBe(
      'MALFORMED_HASH',
    );
    expect(await stored()).toBe(OLD_HASH);
  });

  it('still turns an object into JSON for another column', async () => {
    const { db, table, rows } = await sql.users();
    await db(table).insert({ email });
    await db(table).update('name', { first: 'A' });
    expect((await rows())[0].name).toBe('{"first":"A"}');
  });

  it('names hashed() when a plain row is written back', async () => {
    const { db, table } = await sql.users();
    await db(table).insert({ email, password });
    const error = await errorOf(db(table).update(await db(table).first()));
    expect(error.message).toMatch(/\[password:looksHashed:User:password\].*hashed\(/);
  });

  it('requires a required password on insert, and not on update', async () => {
    const { db, table, stored, rows } = await sql.users({ isRequired: true });
    expect(await codesOf(db(table).insert({ email }))).toEqual(['REQUIRED']);
    expect(await codesOf(db(table).insert({}))).toEqual(['REQUIRED']);
    expect(await codesOf(db.batchInsert(table, [{ email }]))).toEqual(['REQUIRED']);
    const fromQuery = db.into(db.raw('?? (email)', [table])).insert(db.select(db.raw("'x'")));
    expect(await codesOf(fromQuery)).toEqual(['REQUIRED']);
    expect(await rows()).toEqual([]);
    await db(table).insert({ email, password });
    expect(await db(table).update({ name: 'renamed' })).toBe(1);
    expect(await codesOf(db(table).update({ password: null }))).toEqual(['REQUIRED']);
    expect(isHashOf(password, await stored())).toBe(true);
  });

  it('takes a blank form as no change under keepOnEmpty', async () => {
    const { db, table, stored } = await sql.users({ keepOnEmpty: true });
    const blank = { password: '', password_compare: '' };
    await db(table).insert({ email, password: hashed(OLD_HASH) });
    expect(await db(table).update(blank)).toBe(1);
    expect(await db(`${table} as u`).update(blank)).toBe(1);
    await db(table)
      .insert({ email, ...blank })
      .onConflict('email')
      .merge();
    await db(table).insert({ email }).onConflict('email').merge(blank);
    expect(await stored()).toBe(OLD_HASH);
  });

  it('merges the other columns of rows that keep their password', async () => {
    const { db, table, rows } = await sql.users();
    const [first, second] = people(2, () => ({ password: hashed(OLD_HASH), name: 'old' }));
    await db(table).insert([first, second]);
    const changes = [
      { email: first.email, name: 'one' },
      { email: second.email, name: 'two', password },
    ];
    await db(table).insert(changes).onConflict('email').merge();
    const after = await rows();
    expect(after.map(({ name }) => name)).toEqual(['one', 'two']);
    expect([after[0].password, isHashOf(password, after[1].password)]).toEqual([OLD_HASH, true]);
  });

  it('refuses a confirmation with no password, and a password given twice', async () => {
    const { db, table } = await sql.users();
    expect(await codesOf(db(table).update({ password_confirm: password }))).toEqual(['MISMATCH']);
    const twice = db(table).insert({ password, ' password': password });
    expect((await errorOf(twice)).code).toBe('INVALID_INPUT');
  });

  it('writes nothing of a batch with bad passwords, and names their rows', async () => {
    const { db, table, rows } = await sql.users();
    const batch = people(7, (index) => (index === 3 || index === 6 ? { password: 'zq1' } : {}));
    const attempts = [
      () => db(table).insert(batch),
      () => db.batchInsert(table, batch, 2),
      () => db.withUserParams({}).batchInsert(table, batch, 2),
      // The caller's transaction is committed all the same.
      () =>
        db
          .transaction((trx) => errorOf(trx.batchInsert(table, batch, 2)))
          .then((e) => Promise.reject(e)),
      () =>
        db
          .transaction((trx) => errorOf(db.batchInsert(table, batch, 2).transacting(trx)))
          .then((e) => Promise.reject(e)),
    ];
    for (const attempt of attempts) {
      const error = await errorOf(attempt);
      expect(violationsOf(error).map(({ row }) => row)).toEqual([3, 6]);
      expect(error.message).toContain('(row 6)');
      expect(await rows()).toEqual([]);
    }
  });

  it('lets a batch wait where a single write is turned away as BUSY', async () => {
    const { db, table, User, rows } = await sql.users();
    const full = new PassfieldError('BUSY', 'The queue is full.');
    await User.create({ password });
    const scheduler = globalThis[Symbol.for('passfield.scheduler.1')];
    const admit = vi.spyOn(scheduler, 'admit').mockRejectedValue(full);
    onTestFinished(() => admit.mockRestore());
    expect(await errorOf(db(table).insert({ password }))).toBe(full);
    const three = Array(3).fill({ password });
    await db(table).insert(three);
    await db.batchInsert(table, three, 1);
    await User.createMany(three);
    expect(await rows()).toHaveLength(10);
  });

  it("keeps batchInsert's returning() and its own checks", async () => {
    const { db, table, rows } = await sql.users();
    const result = await db.batchInsert(table, people(5), 2).returning('email');
    if (sql.database !== 'mariadb')
      expect(result).toEqual(people(5).map(({ email }) => ({ email })));
    const stored = await rows();
    expect(stored.map((row, i) => isHashOf(`${password} ${i}`, row.password))).toEqual(
      Array(5).fill(true),
    );
    expect(() => db.batchInsert(table, people(1), 0)).toThrow('Invalid chunkSize');
  });

  it('writes what the rows held when the builder was run', async () => {
    const { db, table, stored } = await sql.users();
    const row = { email, password };
    const running = db(table).insert(row).then();
    Object.assign(row, { email: 'other@example.com', password: 'x' });
    await running;
    expect(isHashOf(password, await stored())).toBe(true);
  });

  it('refuses a password that appears in a row after the builder was run', async () => {
    const { db, table, rows } = await sql.users();
    const row = { email };
    const running = db(table).insert(row).then();
    Object.assign(row, { password });
    expect((await errorOf(running)).code).toBe('UNHASHABLE_WRITE');
    expect(await rows()).toEqual([]);
  });

  it('lets a start listener add to a builder, and print it', async () => {
    const { db, table, rows } = await sql.users();
    await db(table).insert([{ email }, { email: 'other@example.com' }]);
    const printed = [];
    db.once('start', (builder) => printed.push(builder.where({ email }).toString()));
    const sent = [];
    await db(table)
      .update({ password })
      .on('query', (query) => sent.push(query.bindings[0]));
    expect((await rows()).map((row) => row.password)).toEqual([sent[0], null]);
    expect(printed).toEqual([expect.stringContaining('[password]')]);
  });

  it('turns a builder into SQL text when it holds only a hash', async () => {
    const { db, table } = await sql.users();
    expect(
      db(table)
        .update({ password: hashed(OLD_HASH) })
        .toSQL().bindings,
    ).toEqual([OLD_HASH]);
    expect(db(table).update({ password: null }).toString()).toMatch(/password. = NULL/);
    const notHashed = db(table).update({ password: hashed(password) });
    expect((await errorOf(() => notHashed.toSQL())).code).toBe('MALFORMED_HASH');
  });

  it('hashes each of several Password fields by its own policy', async () => {
    const column = (t) => [passwordColumn(t, 'password'), passwordColumn(t, 'pin')];
    const { db, table, rows } = await sql.users({}, { column });
    const pin = passwordField({ minLength: 4, rejectCommon: false });
    knexAdapter(db).createList('Pin', { table, fields: { pin } });
    const error = await errorOf(db(table).insert({ password: 'zq1!', pin: 'zq1' }));
    expect(
      violationsOf(error)
        .map(({ path }) => path)
        .sort(),
    ).toEqual(['password', 'pin']);
    await db(table).insert({ password, pin: '8347' });
    const [row] = await rows();
    expect([isHashOf(password, row.password), isHashOf('8347', row.pin)]).toEqual([true, true]);
  });
});
