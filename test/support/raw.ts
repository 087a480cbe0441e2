import Sqlite from 'better-sqlite3';
import { MongoClient } from 'mongodb';
import mysql from 'mysql2/promise';
import pg from 'pg';

/** A database through its bare driver: what tests believe about what is stored. */
export interface Raw {
  /** Every row or document of a table, in order of id. */
  rows(table: string): Promise<Record<string, unknown>[]>;
  /** Sets one column, behind passfield's back, in the rows whose `email` is given. */
  set(table: string, email: string, column: string, value: unknown): Promise<unknown>;
  close(): Promise<unknown>;
}

/** For SQL: `query` takes `?` placeholders and double-quoted names on every database. */
export async function openRawSql(url: string) {
  let query, close;
  if (url.startsWith('sqlite:')) {
    const db = new Sqlite(url.slice('sqlite:'.length));
    query = async (sql, values = []) => {
      const statement = db.prepare(sql);
      return statement.reader ? statement.all(values) : statement.run(values);
    };
    close = async () => db.close();
  } else if (url.startsWith('mysql')) {
    const connection = await mysql.createConnection(url);
    query = async (sql, values) => (await connection.query(sql.replaceAll('"', '`'), values))[0];
    close = () => connection.end();
  } else {
    const client = new pg.Client(url);
    await client.connect();
    const numbered = (sql, n = 0) => sql.replaceAll('?', () => `$${++n}`);
    query = async (sql, values) => (await client.query(numbered(sql), values)).rows;
    close = () => client.end();
  }
  return {
    query,
    close,
    rows: (table) => query(`select * from "${table}" order by 1`),
    set: (table, email, column, value) =>
      query(`update "${table}" set "${column}" = ? where email = ?`, [value, email]),
  };
}

export async function openRaw(url: string): Promise<Raw> {
  if (!url.startsWith('mongodb')) return openRawSql(url);
  const client = await new MongoClient(url).connect();
  const collection = (name) => client.db().collection(name);
  return {
    rows: (table) => collection(table).find().sort({ _id: 1 }).toArray(),
    set: (table, email, column, value) =>
      collection(table).updateMany({ email }, { $set: { [column]: value } }),
    close: () => client.close(),
  };
}
