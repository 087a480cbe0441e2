import { Options } from '@passfield/core/internal';
import { connectMongodb } from './mongodb.js';
import { connectMysql } from './mysql.js';
import { connectPostgres } from './postgres.js';
import { sqlDatabase } from './sql-table.js';
import { connectSqlite } from './sqlite.js';
import type { Database } from './table.js';

/** Connects with the driver that the URL's scheme names. */
export async function connect(url: string, write: boolean): Promise<Database> {
  if (/^mongodb(\+srv)?:\/\//.test(url)) return connectMongodb(url, write);
  if (/^postgres(ql)?:\/\//i.test(url)) return sqlDatabase(await connectPostgres(url));
  if (/^(mysql2?|mariadb):\/\//i.test(url)) return sqlDatabase(await connectMysql(url));
  if (/^(sqlite3?|file):/i.test(url)) return sqlDatabase(await connectSqlite(url, write));
  throw Options.invalidOption(
    'The URL is of no known kind. Start --url with postgres://, mysql://, mongodb://, or sqlite: or file: and a path.',
  );
}
