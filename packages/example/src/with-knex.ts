import knex, { type Knex } from 'knex';
import type { Fields } from 'passfield';
import { knexAdapter, passwordColumn } from 'passfield/knex';
import type { Users } from './users.js';

/** What an application keeps in a file under migrations/. */
function createUsers(table: string): Required<Knex.Migration> {
  return {
    up: (db) =>
      db.schema.createTable(table, (t) => {
        t.increments('id');
        t.string('email').notNullable().unique();
        t.string('name');
        passwordColumn(t, 'password');
      }),
    down: (db) => db.schema.dropTable(table),
  };
}

/** A later migration: the columns that only the demo declares. */
async function addAccountState(db: Knex, table: string): Promise<void> {
  await db.schema.alterTable(table, (t) => {
    t.boolean('is_suspended').notNullable().defaultTo(false);
    // MySQL would round to seconds, and two changes in one second would look like one.
    t.datetime('password_changed_at', { precision: 3 });
  });
}

export async function openWithKnex<F extends Fields>(
  config: Knex.Config,
  description: string,
  table: string,
  fields: F,
): Promise<Users<F>> {
  const db = knex(config);
  const migration = createUsers(table);
  try {
    if (!(await db.schema.hasTable(table))) await migration.up(db);
    if ('is_suspended' in fields && !(await db.schema.hasColumn(table, 'is_suspended'))) {
      await addAccountState(db, table);
    }
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return {
    User: knexAdapter(db).createList('User', { table, fields, hideHash: true }),
    description,
    // With hideHash, even a plain query gets the hash only by naming it.
    storedPassword: async (email) => (await db(table).where({ email }).first('password'))?.password,
    drop: async () => void (await migration.down(db)),
    close: () => db.destroy(),
  };
}
