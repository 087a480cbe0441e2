import { passwordColumn } from 'passfield/knex';

export async function up(knex) {
  await knex.schema.createTable('users', (t) => {
    t.increments('id');
    t.string('email');
    passwordColumn(t, 'password');
  });
  await knex('users').insert({ email: 'migration@example.com', password: 'set by the migration' });
}

export const down = (knex) => knex.schema.dropTable('users');
