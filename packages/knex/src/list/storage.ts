import { hashed, type Id } from '@passfield/core';
import { Lists, type Filter, type IdInput, type Row, type Storage } from '@passfield/core/internal';
import type { Knex } from 'knex';
import { holdOpen } from '../host/turns.js';
import type { Client, Data } from '../host/types.js';
import { isDuplicate, type Dialect } from '../host/dialect.js';
import { isPgMem } from '../host/side-query.js';
import { ensurePolicyTable } from '../schema/policy-table.js';
import { historyOf } from './history-table.js';
import { insertRows } from './insert.js';
import { toRows } from './rows.js';
import type { Table } from './table.js';
import { openCounters } from './throttle-table.js';
import { whereIdentity } from './where-identity.js';

// The column as the driver reads it, against the expected text, whatever the collation. concat()
// keeps the padding of a char(n), which a cast would drop.
const SAME_BYTES: Readonly<Record<Dialect, string>> = {
  postgres: 'concat(??) collate "C" = ?',
  mysql:
    'trim(trailing 0x00 from cast(convert(?? using utf8mb4) as binary)) = ' +
    'cast(convert(? using utf8mb4) as binary)',
  sqlite: 'cast(?? as text) collate binary = ?',
};

function whereEquals(table: Table, query: Knex.QueryBuilder, name: string, value: unknown): void {
  if (table.dialect !== 'sqlite' || !Lists.isDate(value))
    return void query.where(name, value as string);
  // SQLite holds a time as Knex's milliseconds, or as text.
  const sql = '(?? = ? or julianday(??) = julianday(?))';
  query.whereRaw(sql, [name, value.getTime(), name, value.toISOString()]);
}

/** The `changedAt` columns that the list does not declare. Reset tokens are bound to them. */
function unlistedColumns({ declared: { shape } }: Table): string[] {
  const names = [...shape.passwordFields.values()].flatMap(({ changedAt }) => changedAt ?? []);
  return names.filter((name) => !shape.plain.has(name));
}

/** A driver gives an id beyond 2^53 as the nearest number, which may be somebody else's id. */
function isRounded({ id }: Row): boolean {
  return typeof id === 'number' && !Number.isSafeInteger(id);
}

async function find(table: Table, filter: Filter, limit?: number): Promise<Row[]> {
  const { id, equals, isSet, identity, withHidden } = filter;
  const facts = id === undefined ? undefined : table.facts();
  const query = id === undefined ? table.query() : table.queryById(id, facts && (await facts));
  if (!query) return [];
  const unlisted = withHidden ? unlistedColumns(table) : [];
  for (const name in equals) whereEquals(table, query, name, equals[name]);
  for (const path in isSet) {
    await table.facts(path);
    const [sql, unset] = isPgMem(table.client) ? ['??', "''"] : ['length(trim(??))', '0'];
    query.whereRaw(`coalesce(${sql}, ${unset}) ${isSet[path] ? '<>' : '='} ${unset}`, [path]);
  }
  if (identity) whereIdentity(query, identity, await table.facts(identity.name));
  else if (id === undefined) query.orderBy(table.idToSortBy);
  if (id === undefined && limit !== undefined) query.limit(limit);
  const rows = toRows(table, await query.select([...table.columns, ...unlisted]), unlisted);
  if (!rows.some(isRounded)) return rows;
  query.clearSelect().select([...table.exactColumns, ...unlisted]);
  return toRows(table, await query, unlisted);
}

async function update(table: Table, id: IdInput, data: Data): Promise<Row | null> {
  const read = async (key: IdInput): Promise<Row | null> =>
    (await find(table, { id: key, equals: {}, isSet: {} }))[0] ?? null;
  if (Object.keys(data).length === 0) return read(id);
  const query = table.queryById(id, await table.facts());
  if (!query) return null;
  if (table.dialect !== 'mysql') {
    return toRows(table, await query.update(data, table.exactColumns))[0] ?? null;
  }
  const matched = await query.update(data);
  // The id's column may itself be a declared field, and have been changed.
  const newId = matched > 0 ? (data[table.declared.idField] as Id | undefined) : undefined;
  return read(newId ?? id);
}

async function swapHash(
  table: Table,
  ...[id, path, expected, next, at]: Parameters<Storage['swapHash']>
): Promise<boolean> {
  const query = table.queryById(id, await table.facts());
  if (!query) return false;
  if (expected === null) query.whereNull(path);
  else if (isPgMem(table.client)) query.whereRaw('?? = ?', [path, expected]);
  else query.whereNotNull(path).whereRaw(SAME_BYTES[table.dialect], [path, expected]);
  // The guard sets changedAt unless the write gives it a value, so a rehash gives it its own.
  const changedAt = at ? undefined : table.declared.shape.passwordFields.get(path)?.changedAt;
  const kept = changedAt === undefined ? {} : { [changedAt]: table.root.ref(changedAt) };
  return (await query.update({ [path]: hashed(next), ...kept })) > 0;
}

/** From the end of the message, which Knex starts with the statement. */
function indexIn(duplicate: unknown): string {
  const { constraint, message } = duplicate as { constraint?: string; message: string };
  const [, index = ''] = /.*(?:for key|constraint failed:) (.*)/s.exec(message) ?? [];
  return constraint ?? index;
}

/** Core's port onto a table. Passwords are left to the guard, as for any other builder. */
export function storageOn(table: Table): Storage {
  const { declared, registry, root, client } = table;
  const column = (path: string) => registry.column(declared.table, path);
  const storage: Storage = {
    shape: declared.shape,
    insert: (rows) => insertRows(table, rows),
    async update(id, given) {
      const data = await Lists.checkAgainstRow(storage, id, given);
      return data ? update(table, id, data) : null;
    },
    find: (filter, limit) => find(table, filter, limit),
    swapHash: (...swap) => swapHash(table, ...swap),
    isDuplicate,
    indexIn,
    holdOpen: (work) => holdOpen(client, work),
    policy: (path) => column(path).policy,
    loadPolicy: (path) => column(path).loadPolicy({ client }),
    async savePolicy(path, next) {
      await ensurePolicyTable({ client: table.tableMaker });
      return column(path).savePolicy({ client }, next);
    },
    async counterStore(onFault) {
      return { kind: 'sql', counters: await openCounters(root.client as Client, onFault) };
    },
    history: (path) => historyOf(table, path),
  };
  return storage;
}
