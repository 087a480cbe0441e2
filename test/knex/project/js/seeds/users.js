export async function seed(knex) {
  await knex('users').insert({ email: 'seed@example.com', password: 'set by the seed' });
}
