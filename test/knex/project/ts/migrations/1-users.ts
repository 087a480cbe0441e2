import type { Knex } from 'knex';
import { passwordColumn } from 'passfield/knex';

export async function up(knex: Knex): Promise<void> {
  await knex.schema.createTable('users', (t) => {
    t.increments('id');
    t.text('email');
    passwordColumn(t, 'password', { check: true }).notNullable();
  });
  const rows = [{ email: 'migration@example.com', password: 'set by the migration' }];
  await knex.batchInsert('users', rows);
}

export const down = (knex: Knex): Promise<void> => knex.schema.dropTable('users');
