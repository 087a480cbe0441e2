import { PassfieldError } from '@passfield/core';
import type * as Pg from 'pg';
import { loadDriver } from './driver.js';
import { doubleQuote, type Column, type Dialect } from './sql-table.js';
import { CONNECT_TIMEOUT_MS, MAX_READ_BYTES, type Target } from './table.js';

// The name as it stands comes first, then schema.table.
const TABLE = `
  select c.oid, n.nspname, c.relname, row_security_active(c.oid)
  from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p', 'v', 'm', 'f')
    and (c.relname::text = $1 and pg_table_is_visible(c.oid) or n.nspname || '.' || c.relname = $1)
  order by c.relname::text = $1 desc`;

const TABLES = `
  select case when pg_table_is_visible(c.oid) then c.relname::text
    else n.nspname || '.' || c.relname end
  from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p') and n.nspname !~ '^(pg_|information_schema$)' order by 1`;

// A domain keeps its length in its type. A length is stored with four added.
const COLUMNS = `
  select a.attname as name, format_type(a.atttypid, a.atttypmod) as type,
    case when t.typcategory = 'S' then 'text'
      when 'bytea'::regtype in (t.oid, t.typbasetype) then 'bytes' else 'other' end as holds,
    nullif(greatest(a.atttypmod, t.typtypmod), -1) - 4 as width,
    (select min(case when i.indisprimary then 'primary' else 'unique' end) from pg_index i
      where i.indrelid = a.attrelid and i.indisunique and i.indnkeyatts = 1
        and i.indkey[0] = a.attnum) as key
  from pg_attribute a join pg_type t on t.oid = a.atttypid
  where a.attrelid = $1 and a.attnum > 0 and not a.attisdropped order by a.attnum`;

export async function connectPostgres({ url }: Target): Promise<Dialect> {
  const { Client } = loadDriver<typeof Pg>('pg');
  const client = new Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // A lost connection also fails the next query, which is where it is reported.
  client.on('error', () => {});
  await client.connect();

  const select = async (text: string, values: unknown[] = []): Promise<unknown[][]> =>
    (await client.query({ text, values, rowMode: 'array' })).rows;

  // SQL_ASCII holds any bytes, and asking for them as UTF-8 would fail the whole page.
  const isRaw = (await select('show server_encoding'))[0]?.[0] === 'SQL_ASCII';
  // The cast drops the padding of char(n), and the case-blindness of citext.
  const exact = (name: string): string =>
    `convert_to(${name}::text, '${isRaw ? 'SQL_ASCII' : 'UTF8'}')`;

  return {
    ignoresCaseOfColumns: false,
    textIsBytes: true,
    quote: doubleQuote,
    placeholder: (position) => `$${position}`,
    async describe(table) {
      const [found] = await select(TABLE, [table]);
      if (!found) return undefined;
      const [oid, schema, name, hidesRows] = found as [number, string, string, boolean];
      if (hidesRows) {
        throw new PassfieldError(
          'DATABASE_FAILED',
          'Row-level security may hide rows from this user. Connect as one with BYPASSRLS.',
        );
      }
      const { rows } = await client.query<Column>(COLUMNS, [oid]);
      return { from: `${doubleQuote(schema)}.${doubleQuote(name)}`, columns: rows };
    },
    tables: async () => (await select(TABLES)).map(String),
    // The server's own text for a value reads back as that value, whatever the type.
    keyCodec: (name) => ({
      select: `${name}::text`,
      expression: (key, bind) => bind(key),
      label: String,
    }),
    exact,
    bounded: (name) => `substr(${exact(name)}, 1, ${MAX_READ_BYTES})`,
    select,
    execute: async (text, values) => (await client.query(text, values)).rowCount ?? 0,
    close: () => client.end(),
  };
}
