// What the docs' examples import as './users.js'.
import knex from 'knex';
import { PasswordAuthStrategy } from 'passfield';
import { knexAdapter, Types } from 'passfield/knex';

export const db = knex({ client: 'pg', connection: process.env.DATABASE_URL });

export const User = knexAdapter(db).createList('User', {
  table: 'users',
  fields: { email: { type: Types.Text, isRequired: true }, password: { type: Types.Password } },
});

export const auth = new PasswordAuthStrategy({ list: User, resetSecret: process.env.RESET_SECRET });
