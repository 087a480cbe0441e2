import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Options } from '@passfield/core/internal';
import type Sqlite from 'better-sqlite3';
import { brokenDriver, loadDriver } from './driver.js';
import { quoted } from './names.js';
import { doubleQuote, type Column, type Dialect, type KeyCodec } from './sql-table.js';
import { MAX_READ_BYTES, type Target } from './table.js';

const BUSY_TIMEOUT_MS = 30_000;

// SQLite holds any value in any column, and enforces no declared length.
const COLUMNS = `
  select c.name, c.type, 'text' as holds, null as width,
    case when c.pk and (select max(pk) from pragma_table_xinfo(:table)) = 1 then 'primary'
      when exists (select 1 from pragma_index_list(:table) i where i."unique"
        and (select count(*) = 1 and min(name) = c.name from pragma_index_info(i.name)))
      then 'unique' end as key
  from pragma_table_xinfo(:table) c`;

const TABLES = `select name from sqlite_master where type = 'table' and name not like 'sqlite%'`;

function pathOf(url: string): string {
  // Absolute, so that ":memory:" and "file:" are file names like any other.
  const path = resolve(url.replace(/^\w+:(\/\/)?/, ''));
  if (path !== path.trim()) {
    // The driver would trim it, and open another file.
    throw Options.invalidOption(
      'The SQLite path ends in white space. Remove it, or rename the file.',
    );
  }
  let isFile = false;
  try {
    isFile = statSync(path).isFile();
  } catch {
    // Missing or out of reach: the advice is the same.
  }
  if (isFile) return path;
  throw Options.invalidOption(
    `There is no SQLite file at ${quoted(path)}. Check the path in --url.`,
  );
}

function open(path: string, readonly: boolean): Sqlite.Database {
  const Database = loadDriver<typeof Sqlite>('better-sqlite3');
  let db: Sqlite.Database | undefined;
  try {
    db = new Database(path, { readonly, fileMustExist: true, timeout: BUSY_TIMEOUT_MS });
    db.pragma('schema_version');
    return db;
  } catch (error) {
    db?.close();
    // The addon is loaded by the first connection.
    if (!(error instanceof Database.SqliteError)) throw brokenDriver('better-sqlite3');
    // A killed writer left its journal, and nobody can read until that is rolled back.
    if (readonly && error.code === 'SQLITE_READONLY_ROLLBACK') return open(path, false);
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

export async function connectSqlite({ url, write }: Target): Promise<Dialect> {
  const db = open(pathOf(url), !write).defaultSafeIntegers();
  // With secure_delete, the space that a plaintext leaves in the file is overwritten.
  db.pragma(write ? 'secure_delete = on' : 'query_only = on');
  // Each page of the file is read once, so a larger cache would only take memory.
  db.pragma('cache_size = -2000');
  const encoding = String(db.pragma('encoding', { simple: true }));

  return {
    ignoresCaseOfColumns: true,
    textIsBytes: false,
    quote: doubleQuote,
    placeholder: () => '?',
    async describe(table) {
      const columns = db.prepare<object, Column>(COLUMNS).all({ table });
      if (columns.length === 0) return undefined;
      const hasKey = columns.some(({ key }) => key === 'primary');
      const kind = 'select type, wr from pragma_table_list(?)';
      const { type, wr } = db.prepare(kind).get(table) as { type: string; wr: bigint };
      if (type === 'table' && !wr && !columns.some(({ name }) => /^rowid$/i.test(name))) {
        const isDefault = !hasKey && !columns.some(({ name }) => /^id$/i.test(name));
        const key = isDefault ? 'primary' : 'unique';
        columns.push({ name: 'rowid', type: 'integer', holds: 'other', width: null, key });
      }
      return { from: doubleQuote(table), columns };
    },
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
