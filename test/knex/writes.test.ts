import { knexSnakeCaseMappers } from 'objection';
import { knexAdapter, passwordColumn, Types, violationsOf } from 'passfield/knex';
import { beforeAll, describe, expect, it } from 'vitest';
import { errorOf, everythingIn } from '../support/errors.js';
import {
  deepFreeze,
  isHashOf,
  isKnex3,
  OLD_HASH,
  onEachSql,
  password,
  passwordField,
} from './support/harness.js';
import { A, B, type Write } from './support/write-kit.js';
import { WRITES } from './support/writes.js';

const WEAK = 'zq1!x';
const OTHER = 'not the same at all';

onEachSql('Every write', (sql) => {
  beforeAll(async () => {
    const { db } = sql.open();
    for (const [table, column] of [
      ['users', 'password'],
      ['club_members', 'pass_word'],
    ]) {
      await db.schema.createTable(table, (t) => {
        t.increments('id');
        t.string('email', 100).unique();
        t.string('name');
        passwordColumn(t, column);
      });
    }
    await db.schema.createTable('notes', (t) => [t.increments('id'), t.string('text')]);
    await db('notes').insert({ id: 9001, text: 'a note' });
  });

  /** Resets the tables. Gives a way to run the write, and what its instances have told anyone. */
  async function stage({ run }: Write) {
    await sql.raw.query('delete from club_members');
    await sql.raw.query('delete from users');
    const seed = 'insert into users (id, email, password) values (9001, ?, ?), (9002, ?, ?)';
    await sql.raw.query(seed, [A, OLD_HASH, B, OLD_HASH]);
    const opened = [sql.open(), sql.open(), sql.open(knexSnakeCaseMappers())];
    const [db, other, snakeCased] = opened.map((one) => one.db);
    const fields = { email: { type: Types.Text }, password: passwordField() };
    const User = knexAdapter(db).createList('User', { table: 'users', fields });
    return {
      told: (options?) => opened.map((one) => one.told(options)).join(),
      async attempt(text, confirmation = text) {
        const given = deepFreeze({ password: text, password_compare: confirmation });
        const row = (email) => deepFreeze({ email, ...given });
        await run({ db, other, snakeCased, User, given, row, schema: sql.schema });
      },
    };
  }

  const codesIn = (error) => [...new Set(violationsOf(error).map(({ code }) => code))];

  async function expectRefusal(attempt: () => Promise<void>, code: string) {
    const before = await sql.raw.rows('users');
    const error = await errorOf(attempt);
    expect(error.code === 'PASSWORD_REJECTED' ? codesIn(error) : [error.code ?? error]).toEqual([
      code,
    ]);
    expect(await sql.raw.rows('users')).toEqual(before);
    for (const secret of [password, WEAK, OTHER, OLD_HASH]) {
      expect(everythingIn(error)).not.toContain(secret);
    }
  }

  async function expectStored({ result, sets }: Write) {
    const rows = await sql.raw.rows('users');
    expect(rows.map((row) => row.email)).toEqual(expect.arrayContaining([A, B, ...sets]));
    for (const { email, password: stored } of rows) {
      if (!sets.includes(email)) expect(stored).toBe([A, B].includes(email) ? OLD_HASH : null);
      else if (result === 'cleared') expect(stored).toBeNull();
      else expect(isHashOf(password, stored), `the hash of ${email}`).toBe(true);
    }
  }

  const applies = ({ only, needsKnex3 }: Write) =>
    (only?.includes(sql.database) ?? true) && (isKnex3 || !needsKnex3);

  describe.each(WRITES.filter(applies))('$name', (write) => {
    it(write.result, async () => {
      const { attempt, told } = await stage(write);
      if (write.result === 'hashed') {
        await expectRefusal(() => attempt(WEAK), 'TOO_SHORT');
        if (!write.isBare) await expectRefusal(() => attempt(password, OTHER), 'MISMATCH');
      }
      if (['hashed', 'kept', 'cleared'].includes(write.result)) {
        await attempt(password);
        await expectStored(write);
        expect(told()).toMatch(/users/i);
        for (const secret of [password, WEAK, OTHER]) expect(told()).not.toContain(secret);
      } else {
        await expectRefusal(() => attempt(password), write.result);
        // `start` hands over the caller's own builder, with a filter as it was written.
        expect(told({ but: 'start' })).not.toContain(password);
      }
    });
  });
});
