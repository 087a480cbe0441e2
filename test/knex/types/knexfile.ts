import knex, { type Knex } from 'knex';
import { knexAdapter, passwordColumn, Types, withLists } from 'passfield/knex';

const lists = { User: { table: 'users', fields: { password: { type: Types.Password } } } };

export const db: Knex = knex(withLists({ client: 'pg', connection: 'postgres:///app' }, lists));
export const User = knexAdapter(db).createList('User', lists.User);
export const production: Knex.Config = withLists(
  { production: { client: 'pg' } },
  lists,
).production;

// @ts-expect-error: a list needs fields
withLists({ client: 'pg' }, { User: { table: 'users' } });

export function up(instance: Knex): Promise<void> {
  return instance.schema.createTable('users', (t) => {
    passwordColumn(t, 'password', { length: 97, check: true }).notNullable();
    // @ts-expect-error: a misspelt option
    passwordColumn(t, 'pin', { lenght: 97 });
  });
}
