import type Sqlite from 'better-sqlite3';
import {
  doubleQuote,
  type Column,
  type Description,
  type Dialect,
  type Key,
  type KeyCodec,
} from './dialect.js';
import { brokenDriver, loadDriver } from '../installed.js';
import { sqliteSettings, type SqliteSettings } from './sqlite-url.js';
import { MAX_READ_BYTES } from './table.js';

// SQLite holds any value in any column, and enforces no declared length.
const COLUMNS = `select name, type, 'text' as holds, null as width from pragma_table_xinfo(?)`;
const PRIMARY_KEY = 'select name from pragma_table_xinfo(?) where pk order by pk';
const UNIQUE_INDEXES = 'select name from pragma_index_list(?) where "unique"';
const INDEXED = 'select name from pragma_index_info(?)';
const HAS_ROWID = `select 1 from pragma_table_list(?) where type = 'table' and not wr`;
const TABLES = `select name from sqlite_master where type = 'table' and name not like 'sqlite%'`;

function open(settings: SqliteSettings, readonly: boolean): Sqlite.Database {
  const { path, timeout } = settings;
  const Database = loadDriver<typeof Sqlite>('better-sqlite3');
  let db: Sqlite.Database | undefined;
  try {
    db = new Database(path, { readonly, fileMustExist: true, timeout });
    db.pragma('schema_version');
    return db;
  } catch (error) {
    db?.close();
    // The addon is loaded by the first connection.
    if (!(error instanceof Database.SqliteError)) throw brokenDriver('better-sqlite3');
    // A killed writer left its journal, and nobody can read until that is rolled back.
    if (readonly && error.code === 'SQLITE_READONLY_ROLLBACK') return open(settings, false);
    throw error;
  }
}

// One column can mix numbers, text and blobs, and its text need not be valid. So text and blobs
// both travel as hex, behind a letter that tells them apart.
function keyCodec(name: string, encoding: string): KeyCodec {
  const bytesOf = (key: string): Buffer => Buffer.from(key.slice(1), 'hex');
  return {
    select: `case typeof(${name}) when 'text' then 't' || hex(${name})
      when 'blob' then 'b' || hex(${name}) else ${name} end`,
    expression(key, bind) {
      if (typeof key !== 'string') return bind(key);
      // A literal, since a bound blob is cast as UTF-8 whatever the database's encoding.
      const blob = `x'${bytesOf(key).toString('hex')}'`;
      // The plus keeps the cast from lending its affinity to the column.
      return key.startsWith('t') ? `+cast(${blob} as text)` : blob;
    },
    label(key) {
      if (typeof key !== 'string') return String(key);
      if (key.startsWith('b')) return `0x${key.slice(1)}`;
      const bytes = encoding === 'UTF-16be' ? bytesOf(key).swap16() : bytesOf(key);
      return bytes.toString(encoding === 'UTF-8' ? 'utf8' : 'utf16le');
    },
  };
}

function describe(db: Sqlite.Database, table: string): Description | undefined {
  const list = (sql: string, of: string): string[] => db.prepare(sql).pluck().all(of) as string[];
  const columns = db.prepare<string, Column>(COLUMNS).all(table);
  if (columns.length === 0) return undefined;
  const has = (wanted: string): boolean =>
    columns.some(({ name }) => name.toLowerCase() === wanted);

  const keys = list(UNIQUE_INDEXES, table).map((index): Key => ({
    columns: list(INDEXED, index),
    isPrimary: false,
  }));
  const primary = list(PRIMARY_KEY, table);
  if (primary.length > 0) keys.push({ columns: primary, isPrimary: true });
  if (list(HAS_ROWID, table).length > 0 && !has('rowid')) {
    keys.push({ columns: ['rowid'], isPrimary: primary.length === 0 && !has('id') });
    columns.push({ name: 'rowid', type: 'integer', holds: 'other', width: null });
  }
  return { database: db.name, schema: null, from: doubleQuote(table), columns, keys };
}

export async function connectSqlite(url: string, write: boolean): Promise<Dialect> {
  const db = open(sqliteSettings(url, write), !write).defaultSafeIntegers();
  // With secure_delete, the space that a plaintext leaves in the file is overwritten.
  db.pragma(write ? 'secure_delete = on' : 'query_only = on');
  // Each page of the file is read once, so a larger cache would only take memory.
  db.pragma('cache_size = -2000');
  const encoding = String(db.pragma('encoding', { simple: true }));

  return {
    ignoresCaseOfColumns: true,
    comparesRows: true,
    groupsCommits: true,
    textIsBytes: false,
    quote: doubleQuote,
    placeholder: () => '?',
    describe: async (table) => describe(db, table),
    tables: async () => db.prepare(TABLES).pluck().all().map(String),
    keyCodec: (name) => keyCodec(name, encoding),
    exact: (name) => `${name} collate binary`,
    bounded: (name) =>
      `case when length(cast(${name} as blob)) > ${MAX_READ_BYTES} then x'00' else ${name} end`,
    select: async (sql, values = []) => db.prepare(sql).raw().all(values) as unknown[][],
    execute: async (sql, values = []) => db.prepare(sql).run(values).changes,
    close: async () => db.close(),
  };
}
