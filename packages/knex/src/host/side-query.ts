import { PassfieldError } from '@passfield/core';
import type { Client, Data } from './types.js';
import { dialectOf, hasCode } from './dialect.js';

/** Where a statement runs: a pool or a transaction, or the connection given to `.connection()`. */
export interface Session {
  readonly client: Client;
  readonly connection?: object | undefined;
}

/** An application's role often has grants on its own tables only, and never heard of ours. */
function withGrant(error: unknown, sql: string): unknown {
  const [table] = /\bpassfield_\w+/.exec(sql) ?? [];
  if (!table || !hasCode(error, '42501', 'ER_TABLEACCESS_DENIED_ERROR')) return error;
  const [verb = ''] = sql.trim().split(/\s/, 1);
  const fix =
    verb === 'create'
      ? 'Make the table in a migration.'
      : `Run: GRANT ${verb.toUpperCase()} ON ${table} TO <its role>.`;
  const message = `The application's database role may not use ${table}. ${fix}`;
  return new PassfieldError('DATABASE_FAILED', message, { cause: error });
}

// Straight to the driver: no query event, debug line or name mapper sees our bookkeeping. In a
// transaction the client hands out that transaction's connection, so a pool of one is enough.
async function send(session: Session, method: string, sql: string, bindings: unknown[]) {
  const { client } = session;
  const connection = session.connection ?? (await client.acquireConnection());
  try {
    const query = { method, sql: client.positionBindings(sql), bindings };
    return client.processResponse(await client._query(connection, query));
  } catch (error) {
    throw withGrant(error, sql);
  } finally {
    if (!session.connection) await client.releaseConnection(connection);
  }
}

export function select(session: Session, sql: string, ...bindings: unknown[]): Promise<Data[]> {
  return send(session, 'select', sql, bindings) as Promise<Data[]>;
}

/** For an `update`, gives the number of rows that it matched. */
export function execute(session: Session, sql: string, ...bindings: unknown[]): Promise<unknown> {
  return send(session, 'update', sql, bindings);
}

const pgMemConfigs = new WeakSet<object>();

/** pg-mem, on which applications run their tests, has only the plainest of PostgreSQL's catalogue. */
export function orOnPgMem(session: Session, sql: string, ...bindings: unknown[]) {
  return (error: unknown): Promise<Data[]> => {
    if (!String(error).includes('pg-mem')) throw error;
    pgMemConfigs.add(session.client.config);
    return select(session, sql, ...bindings);
  };
}

/** Known once the catalogue has been asked anything. */
export function isPgMem({ config }: Client): boolean {
  return pgMemConfigs.has(config);
}

// Asks the catalogue: on PostgreSQL, a failed statement would abort the caller's transaction.
const FIND_TABLE = {
  postgres: 'select 1 where to_regclass(?) is not null',
  mysql:
    'select 1 from information_schema.tables where table_schema = database() and table_name = ?',
  sqlite: 'select 1 from sqlite_master where name = ?',
};

export async function hasTable(session: Session, name: string): Promise<boolean> {
  const rows = await select(session, FIND_TABLE[dialectOf(session.client)], name).catch(
    orOnPgMem(session, 'select 1 from information_schema.tables where table_name = ?', name),
  );
  return rows.length > 0;
}

/** Makes one of our own tables. A role that may not create tables can use one made for it. */
export async function ensureTable(session: Session, name: string, columns: string): Promise<void> {
  if (await hasTable(session, name)) return;
  const isMysql = dialectOf(session.client) === 'mysql';
  const options = isMysql ? ' engine = InnoDB character set utf8mb4 collate utf8mb4_bin' : '';
  try {
    await execute(session, `create table if not exists ${name} (${columns})${options}`);
  } catch (error) {
    // PostgreSQL's "if not exists" fails in these ways when another server wins the race.
    if (!hasCode(error, '23505', '42P07', '42710')) throw error;
  }
}
