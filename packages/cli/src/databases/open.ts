import { Options } from '@passfield/core/internal';
import { openCollection } from './mongodb.js';
import { connectMysql } from './mysql.js';
import { connectPostgres } from './postgres.js';
import { openSqlTable } from './sql-table.js';
import { connectSqlite } from './sqlite.js';
import type { Table, Target } from './table.js';

/** Connects, and checks that the table, the column and the id are there and fit for use. */
export async function openTable(target: Target): Promise<Table> {
  const { url } = target;
  if (/^mongodb(\+srv)?:\/\//.test(url)) return openCollection(target);
  if (/^postgres(ql)?:\/\//i.test(url)) return openSqlTable(await connectPostgres(target), target);
  if (/^(mysql2?|mariadb):\/\//i.test(url)) return openSqlTable(await connectMysql(target), target);
  if (/^sqlite3?:/i.test(url)) return openSqlTable(await connectSqlite(target), target);
  throw Options.invalidOption(
    'The URL is of no known kind. Start --url with postgres://, mysql://, mongodb:// or sqlite: and a file.',
  );
}
