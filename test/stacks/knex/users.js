// What the recipes import as './users.js'.
import knex from 'knex';
import { PasswordAuthStrategy } from 'passfield';
import { knexAdapter, passwordColumn, Types } from 'passfield/knex';

export const db = knex(JSON.parse(process.env.KNEX_CONFIG));

await db.schema.createTable('users', (t) => {
  t.increments('id');
  t.string('email').unique();
  t.string('name');
  passwordColumn(t, 'password', { check: true });
});

export const User = knexAdapter(db).createList('User', {
  table: 'users',
  hideHash: true,
  fields: { email: { type: Types.Text }, password: { type: Types.Password, workFactor: 4 } },
});

export const auth = new PasswordAuthStrategy({ list: User });
