import type { Knex } from 'knex';

export async function seed(knex: Knex): Promise<void> {
  await knex.batchInsert('users', [{ email: 'seed@example.com', password: 'set by the seed' }]);
}
