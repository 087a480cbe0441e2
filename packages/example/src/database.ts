import type { Fields } from 'passfield';
import type { Users } from './users.js';

/** Opens the users of the database at `url`, or of an SQLite in memory, and makes their table. */
export async function openUsers<F extends Fields>(
  url: string | undefined,
  table: string,
  fields: F,
): Promise<Users<F>> {
  if (url && /^mongodb(\+srv)?:/.test(url)) {
    const { openWithMongoose } = await import('./with-mongoose.js');
    return openWithMongoose(url, table, fields);
  }
  const { openWithKnex } = await import('./with-knex.js');
  if (!url || url.startsWith('sqlite:')) {
    const { sqliteConfig } = await import('./sqlite.js');
    return openWithKnex(
      sqliteConfig(url?.slice('sqlite:'.length) || ':memory:'),
      'SQLite',
      table,
      fields,
    );
  }
  if (/^postgres(ql)?:/.test(url)) {
    return openWithKnex({ client: 'pg', connection: url }, 'PostgreSQL', table, fields);
  }
  if (/^(mysql|mariadb):/.test(url)) {
    return openWithKnex({ client: 'mysql2', connection: url }, 'MySQL', table, fields);
  }
  throw new Error('DATABASE_URL must start with postgres:, mysql:, mongodb: or sqlite:.');
}
