import { knexAdapter, unguarded } from 'passfield/knex';
import { expect, it } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import { email, isHashOf, OLD_HASH, onEachSql, password } from './support/harness.js';

const OLD_MIGRATIONS = {
  'seeds a ready hash': (db, table) => db(table).insert({ password: OLD_HASH }),
  'seeds a weak password': (db, table) => db.batchInsert(table, [{ password: 'admin' }]),
  'seeds a row without one': (db, table) => db(table).insert({ name: 'System' }),
  'copies a column': (db, table) => db(table).update({ password: db.ref('name') }),
  'computes a value': (db, table) => db(table).update({ password: db.raw('trim(password)') }),
  'filters by a prefix': (db, table) => db(table).where('password', 'like', '$1$%').del(),
  'inserts from a query': (db, table) => db(table).insert(db(table).where({ id: 0 })),
};

onEachSql('Old migrations', (sql) => {
  function migrate(db, table, up, disableTransactions = false) {
    const migrationSource = {
      getMigrations: async () => ['old'],
      getMigrationName: (name) => name,
      getMigration: async () => ({ up, down() {} }),
    };
    return db.migrate.latest({ migrationSource, disableTransactions, tableName: `${table}_log` });
  }

  it.each(Object.entries(OLD_MIGRATIONS))(
    'one that %s is told of unguarded(), and passes with it',
    async (_, up) => {
      const { db, table } = await sql.users({ isRequired: true });
      for (const isBare of [false, true]) {
        const { message } = await errorOf(migrate(db, table, (knex) => up(knex, table), isBare));
        expect(message.match(/unguarded\(knex\)/g)).toHaveLength(1);
      }
      expect(await migrate(db, table, (knex) => up(unguarded(knex), table))).toEqual([1, ['old']]);
      expect((await errorOf(db(table).insert({ password: 'zq1' }))).message).not.toContain(
        'unguarded',
      );
    },
  );

  it('can all run on an unguarded instance', async () => {
    const { db, table, rows } = await sql.users();
    await migrate(unguarded(db), table, (knex) => knex(table).insert({ password: OLD_HASH }));
    expect((await rows()).map((row) => row.password)).toEqual([OLD_HASH]);
  });

  it('read the hashes under hideHash, and so move them with their rows', async () => {
    const { db, table, fields } = await sql.users();
    knexAdapter(db).createList('User', { table, fields, hideHash: true });
    await db(table).insert({ email, password });
    await migrate(db, table, async (knex) => {
      await knex.schema.createTableLike(`${table}_next`, table);
      await knex(`${table}_next`).insert(await knex(table));
    });
    const [moved] = await sql.raw.rows(`${table}_next`);
    expect(isHashOf(password, moved.password)).toBe(true);
    expect(await db(table).first()).not.toHaveProperty('password');
  });

  it("may filter for '', as for null", async () => {
    const { db, table, stored } = await sql.users();
    await unguarded(db)(table).insert({ email, password: '' });
    const counts = [
      db(table).where({ password: '' }),
      db(table).where('password', '<>', ''),
      db(table).whereIn('password', ['', null]),
    ];
    expect((await Promise.all(counts)).map((found) => found.length)).toEqual([1, 0, 1]);
    expect((await errorOf(db(table).whereIn('password', ['', 'x']))).code).toBe('PASSWORD_FILTER');
    await db(table).where('password', '').update({ password: null });
    expect(await stored()).toBeNull();
  });

  it('unguarded() shares the transaction, its order and its listeners', async () => {
    const { db, table, rows, told } = await sql.users({}, { config: { pool: { min: 0, max: 1 } } });
    await db.transaction(async (trx) => {
      const bare = unguarded(trx);
      await Promise.all([
        trx(table).insert({ email, password }),
        bare(table).update({ name: 'after' }),
      ]);
      await bare.transaction((inner) => inner(table).insert({ password: 'kept' }));
      await unguarded(db)(table).transacting(trx).insert({ password: 'also kept' });
      expect(await codesOf(db(table).transacting(bare).insert({ password: 'zq1' }))).toEqual([
        'TOO_SHORT',
      ]);
    });
    const trx = unguarded(await db.transaction());
    await trx(table).del();
    await trx.rollback();
    const [first, ...others] = await rows();
    expect([first.name, isHashOf(password, first.password)]).toEqual(['after', true]);
    expect([others.map((row) => row.password), trx.isCompleted()]).toEqual([
      ['kept', 'also kept'],
      true,
    ]);
    expect(told()).toContain('also kept');
  });

  it('unguarded() takes only a Knex, and no list', async () => {
    const { db } = await sql.users();
    for (const call of [() => unguarded({}), () => knexAdapter(unguarded(db))]) {
      expect((await errorOf(call)).code).toBe('INVALID_OPTION');
    }
  });
});
