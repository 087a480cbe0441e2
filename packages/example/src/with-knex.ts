import knex, { type Knex } from 'knex';
import { knexAdapter, passwordColumn } from 'passfield/knex';
import { fields, type Users } from './users.js';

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

export async function openWithKnex(
  config: Knex.Config,
  description: string,
  table: string,
): Promise<Users> {
  const db = knex(config);
  const migration = createUsers(table);
  try {
    if (!(await db.schema.hasTable(table))) await migration.up(db);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return {
    User: knexAdapter(db).createList('User', { table, fields }),
    description,
    storedPassword: async (email) => (await db(table).where({ email }).first())?.password,
    drop: async () => void (await migration.down(db)),
    close: () => db.destroy(),
  };
}
