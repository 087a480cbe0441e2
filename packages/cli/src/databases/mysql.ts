import { Options } from '@passfield/core/internal';
import type * as Mysql from 'mysql2/promise';
import type { Column, Dialect, Key, KeyCodec } from './dialect.js';
import { loadDriver } from '../installed.js';
import { mysqlSettings } from './mysql-url.js';
import { quoted } from './names.js';
import { MAX_READ_BYTES } from './table.js';

const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

// Binary strings compare with no folding of case or accents, and no padding.
const exact = (name: string): string => `cast(convert(${name} using utf8mb4) as binary)`;

const NO_SUCH_TABLE =
  /^ER_(NO_SUCH_TABLE|WRONG_TABLE_NAME|TOO_LONG_IDENT|INVALID_CHARACTER_STRING)$/;

function toColumn(name: string, type: string): Column {
  const length = /^(?:var)?(?:char|binary)\((\d+)\)/.exec(type)?.[1];
  const isText = /^\w*(char|text)\b/.test(type);
  const unstated = type.startsWith('tinytext') ? 255 : null;
  return {
    name,
    type,
    holds: isText ? 'text' : /^\w*(binary|blob)\b/.test(type) ? 'bytes' : 'other',
    width: length === undefined ? unstated : Number(length),
  };
}

/** `show index` gives a row for each column of each index, in order. */
function toKeys(indexes: Mysql.RowDataPacket[]): Key[] {
  const parts = indexes.filter((part) => Number(part.Non_unique) === 0);
  return [...new Set(parts.map((part) => part.Key_name as string))].map((key) => ({
    columns: parts.filter((part) => part.Key_name === key).map((part) => part.Column_name),
    isPrimary: key === 'PRIMARY',
  }));
}

function keyCodec(name: string, { name: id, type, holds }: Column): KeyCodec {
  if (holds === 'bytes') {
    return {
      select: `hex(${name})`,
      expression: (key, bind) => `unhex(${bind(key)})`,
      label: (key) => `0x${String(key)}`,
    };
  }
  // An enum sorts by its position, so that is what it is compared with.
  if (type.startsWith('enum')) {
    return {
      select: `concat(${name} + 0, ':', ${name})`,
      expression: (key, bind) => `cast(${bind(String(key).split(':')[0])} as unsigned)`,
      label: (key) => String(key).replace(/^\d+:/, ''),
    };
  }
  // These sort in one order and compare with their text in another.
  if (/^(set|bit|float|double|json)\b/.test(type)) {
    throw Options.invalidOption(
      `Column ${quoted(id)} is of a type that cannot be paged by. Give --id an integer, text or binary column.`,
    );
  }
  // A number is compared with a string as a double, which cannot tell large ids apart.
  const integer = type.includes('unsigned') ? 'unsigned' : 'signed';
  const number = /^\w*int\b/.test(type) ? integer : /^decimal\(\d+,\d+\)/.exec(type)?.[0];
  return {
    select: `cast(${name} as char)`,
    expression: (key, bind) => (number ? `cast(${bind(key)} as ${number})` : bind(key)),
    label: String,
  };
}

async function open(url: string): Promise<Mysql.Connection> {
  const { connection, mayGoWithoutTls } = mysqlSettings(url);
  const { createConnection } = loadDriver<typeof Mysql>('mysql2/promise');
  return createConnection({ ...connection }).catch((error: Mysql.QueryError) => {
    if (!mayGoWithoutTls || error.code !== 'HANDSHAKE_NO_SSL_SUPPORT') throw error;
    return createConnection({ ...connection, ssl: undefined });
  });
}

export async function connectMysql(url: string): Promise<Dialect> {
  const connection = await open(url);
  // A lost connection also fails the next query, which is where it is reported.
  connection.on('error', () => {});
  // Strict, so that nothing is cut to fit. UTC, so that no timestamp key occurs twice.
  await connection.query(
    "set session sql_mode = 'STRICT_ALL_TABLES', autocommit = 1, time_zone = '+00:00'",
  );

  const show = async (what: string): Promise<Mysql.RowDataPacket[]> =>
    (await connection.query<Mysql.RowDataPacket[]>(`show ${what}`))[0];
  // Prepared, so that a "?" in a name is no placeholder.
  const prepared = async (sql: string, values: unknown[] = []): Promise<unknown> =>
    (await connection.execute({ sql, rowsAsArray: true }, values as string[]))[0];

  return {
    ignoresCaseOfColumns: true,
    comparesRows: false,
    groupsCommits: false,
    textIsBytes: true,
    quote,
    placeholder: () => '?',
    async describe(table) {
      const from = quote(table);
      try {
        const columns = await show(`columns from ${from}`);
        const keys = toKeys(await show(`index from ${from}`));
        const database = String(await prepared('select database()'));
        const described = columns.map((column) => toColumn(column.Field, String(column.Type)));
        return { database, schema: database, from, columns: described, keys };
      } catch (error) {
        if (NO_SUCH_TABLE.test(String((error as Mysql.QueryError).code))) return undefined;
        throw error;
      }
    },
    tables: async () => (await show('tables')).map((row) => String(Object.values(row)[0])),
    keyCodec,
    exact,
    bounded: (name) => `left(${exact(name)}, ${MAX_READ_BYTES})`,
    select: async (sql, values) => (await prepared(sql, values)) as unknown[][],
    async execute(sql, values) {
      const result = values ? await prepared(sql, values) : (await connection.query(sql))[0];
      return (result as Mysql.ResultSetHeader).affectedRows;
    },
    close: () => connection.end(),
  };
}
