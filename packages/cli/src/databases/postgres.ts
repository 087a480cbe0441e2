import { PassfieldError } from '@passfield/core';
import type * as Pg from 'pg';
import { doubleQuote, type Column, type Dialect, type Key } from './dialect.js';
import { loadDriver } from '../installed.js';
import { postgresSettings, type PostgresSettings } from './postgres-url.js';
import { MAX_READ_BYTES } from './table.js';

// Whether a table goes by its bare name: in the URL's schemas, or else on the search path.
const IS_NEAR = 'coalesce(n.nspname = any($1::text[]), pg_table_is_visible(c.oid))';

// The name as it stands comes first, then schema.table.
const TABLE = `
  select c.oid, current_database() as database, n.nspname as schema, c.relname as name,
    row_security_active(c.oid) as "hidesRows"
  from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p', 'v', 'm', 'f')
    and (c.relname::text = $2 and ${IS_NEAR} or n.nspname || '.' || c.relname = $2)
  order by c.relname::text = $2 desc, array_position($1, n.nspname::text)`;

interface Found extends Record<'database' | 'schema' | 'name', string> {
  readonly oid: number;
  readonly hidesRows: boolean;
}

const TABLES = `
  select case when ${IS_NEAR} then c.relname::text
    else n.nspname || '.' || c.relname end
  from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p') and n.nspname !~ '^(pg_|information_schema$)' order by 1`;

// A domain keeps its length in its type. A length is stored with four added.
const COLUMNS = `
  select a.attname as name, format_type(a.atttypid, a.atttypmod) as type,
    case when t.typcategory = 'S' then 'text'
      when 'bytea'::regtype in (t.oid, t.typbasetype) then 'bytes' else 'other' end as holds,
    nullif(greatest(a.atttypmod, t.typtypmod), -1) - 4 as width
  from pg_attribute a join pg_type t on t.oid = a.atttypid
  where a.attrelid = $1 and a.attnum > 0 and not a.attisdropped order by a.attnum`;

const KEYS = `
  select i.indisprimary as "isPrimary", array(
    select a.attname::text from unnest(i.indkey) with ordinality as k(attnum, position)
    left join pg_attribute a on a.attrelid = i.indrelid and a.attnum = k.attnum
    where k.position <= i.indnkeyatts order by k.position) as columns
  from pg_index i where i.indrelid = $1 and i.indisunique`;

const PREPEND_TO_PATH = `
  select set_config('search_path', concat_ws(',', $1::text, nullif(current_setting('search_path'), '')), false)`;

/** The driver binds the channel only where it can. This hangs up on any other kind of sign-in. */
function requireChannelBinding(client: Pg.Client): void {
  const { connection } = client;
  const refuse = (): void => {
    const message =
      'The URL has channel_binding=require, and the sign-in would not be bound. It needs TLS, a SCRAM password and a recent pg.';
    connection.emit('error', new PassfieldError('DATABASE_FAILED', message));
    connection.stream.destroy();
  };
  let isBound = false;
  connection.on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
    const canBind = 'enableChannelBinding' in client && 'encrypted' in connection.stream;
    if (!canBind || !mechanisms.includes('SCRAM-SHA-256-PLUS')) refuse();
  });
  connection.on('authenticationSASLFinal', () => (isBound = true));
  connection.on('authenticationCleartextPassword', refuse).on('authenticationMD5Password', refuse);
  connection.on('authenticationOk', () => isBound || refuse());
}

async function open(settings: PostgresSettings): Promise<Pg.Client> {
  const client = new (loadDriver<typeof Pg>('pg').Client)(settings.client);
  // A lost connection also fails the next query, which is where it is reported.
  client.on('error', () => {});
  if (settings.requiresChannelBinding) requireChannelBinding(client);
  await client.connect();
  // For the table's triggers, which may name their neighbours as the application would.
  if (settings.schemas && !settings.sharesSession) {
    await client.query(PREPEND_TO_PATH, [settings.schemas.map(doubleQuote).join()]);
  }
  return client;
}

export async function connectPostgres(url: string): Promise<Dialect> {
  const settings = postgresSettings(url);
  const client = await open(settings);
  const select = async (text: string, values: unknown[] = []): Promise<unknown[][]> =>
    (await client.query({ text, values, rowMode: 'array' })).rows;

  // SQL_ASCII holds any bytes, and asking for them as UTF-8 would fail the whole page.
  const isRaw = (await select('show server_encoding'))[0]?.[0] === 'SQL_ASCII';
  // The cast drops the padding of char(n), and the case-blindness of citext.
  const exact = (name: string): string =>
    `convert_to(${name}::text, '${isRaw ? 'SQL_ASCII' : 'UTF8'}')`;

  return {
    ignoresCaseOfColumns: false,
    comparesRows: true,
    groupsCommits: false,
    textIsBytes: true,
    quote: doubleQuote,
    placeholder: (position) => `$${position}`,
    async describe(table) {
      const [found] = (await client.query<Found>(TABLE, [settings.schemas, table])).rows;
      if (!found) return undefined;
      const { oid, database, schema, name, hidesRows } = found;
      if (hidesRows) {
        throw new PassfieldError(
          'DATABASE_FAILED',
          'Row-level security may hide rows from this user. Connect as one with BYPASSRLS.',
        );
      }
      return {
        database,
        schema,
        from: `${doubleQuote(schema)}.${doubleQuote(name)}`,
        columns: (await client.query<Column>(COLUMNS, [oid])).rows,
        keys: (await client.query<Key>(KEYS, [oid])).rows,
      };
    },
    tables: async () => (await select(TABLES, [settings.schemas])).map(String),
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
