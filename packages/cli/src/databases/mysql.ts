import { Options } from '@passfield/core/internal';
import type * as Mysql from 'mysql2/promise';
import { loadDriver } from './driver.js';
import { quoted } from './names.js';
import type { Column, Dialect, KeyCodec } from './sql-table.js';
import { CONNECT_TIMEOUT_MS, MAX_READ_BYTES, type Target } from './table.js';

const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

// Binary strings compare with no folding of case or accents, and no padding.
const exact = (name: string): string => `cast(convert(${name} using utf8mb4) as binary)`;

const NO_SUCH_TABLE =
  /^ER_(NO_SUCH_TABLE|WRONG_TABLE_NAME|TOO_LONG_IDENT|INVALID_CHARACTER_STRING)$/;

function toColumn(name: string, type: string, indexes: Mysql.RowDataPacket[]): Column {
  const keys = indexes
    .filter((part) => part.Column_name === name && Number(part.Non_unique) === 0)
    .map((part) => part.Key_name as string)
    .filter((key) => indexes.filter((part) => part.Key_name === key).length === 1);
  const length = /^(?:var)?(?:char|binary)\((\d+)\)/.exec(type)?.[1];
  const isText = /^\w*(char|text)\b/.test(type);
  return {
    name,
    type,
    holds: isText ? 'text' : /^\w*(binary|blob)\b/.test(type) ? 'bytes' : 'other',
    width: length === undefined ? null : Number(length),
    key: keys.includes('PRIMARY') ? 'primary' : keys.length > 0 ? 'unique' : null,
  };
}

function keyCodec(name: string, { name: id, type, holds }: Column): KeyCodec {
  if (holds === 'bytes') {
    return {
      select: `hex(${name})`,
      expression: (key, bind) => `unhex(${bind(key)})`,
      label: (key) => `0x${String(key)}`,
    };
  }
  // These sort in one order and compare with their text in another.
  if (/^(enum|set|bit|float|double|json)\b/.test(type)) {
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

export async function connectMysql({ url }: Target): Promise<Dialect> {
  const uri = new URL(url);
  // A bare "?" in the password would turn its end into an option, whose name mysql2 prints.
  if ((uri.pathname + uri.search + uri.hash).includes('@')) throw new URIError();
  // The first would print every packet; the others would change how values arrive.
  for (const option of ['debug', 'charset', 'typeCast', 'namedPlaceholders', 'nestTables']) {
    uri.searchParams.delete(option);
  }
  const connection = await loadDriver<typeof Mysql>('mysql2/promise').createConnection({
    uri: uri.href,
    charset: 'utf8mb4',
    connectTimeout: CONNECT_TIMEOUT_MS,
  });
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
    textIsBytes: true,
    quote,
    placeholder: () => '?',
    async describe(table) {
      const from = quote(table);
      try {
        const columns = await show(`columns from ${from}`);
        const indexes = await show(`index from ${from}`);
        return { from, columns: columns.map((c) => toColumn(c.Field, String(c.Type), indexes)) };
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
