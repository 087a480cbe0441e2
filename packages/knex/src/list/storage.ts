import { hashed, type Id } from '@passfield/core';
import type { Filter, Row, Storage } from '@passfield/core/internal';
import type { Client, Data } from '../host/types.js';
import { isDuplicate, type Dialect } from '../host/dialect.js';
import { ensurePolicyTable } from '../schema/policy-table.js';
import { counterStore } from './throttle-table.js';
import { insertRows } from './insert.js';
import { toRows } from './rows.js';
import type { Table } from './table.js';

// The column as the driver reads it, against the expected text, whatever the collation. concat()
// keeps the padding of a char(n), which a cast would drop.
const SAME_BYTES: Readonly<Record<Dialect, string>> = {
  postgres: 'concat(??) collate "C" = ?',
  mysql:
    'trim(trailing 0x00 from cast(convert(?? using utf8mb4) as binary)) = ' +
    'cast(convert(? using utf8mb4) as binary)',
  sqlite: 'cast(?? as text) collate binary = ?',
};

async function find(table: Table, { id, equals, isSet }: Filter, limit?: number): Promise<Row[]> {
  const facts = id === undefined ? undefined : table.idFacts();
  const query = id === undefined ? table.query() : table.queryById(id, facts && (await facts));
  if (!query) return [];
  query.select(table.columns);
  for (const name in equals) query.where(name, equals[name] as string | null);
  for (const path in isSet) {
    query.whereRaw(`coalesce(length(trim(??)), 0) ${isSet[path] ? '>' : '='} 0`, [path]);
  }
  if (id === undefined) query.orderBy(table.declared.idField);
  if (id === undefined && limit !== undefined) query.limit(limit);
  return toRows(table, await query);
}

async function update(table: Table, id: Id, data: Data): Promise<Row | null> {
  const read = async (key: Id): Promise<Row | null> =>
    (await find(table, { id: key, equals: {}, isSet: {} }))[0] ?? null;
  if (Object.keys(data).length === 0) return read(id);
  const query = table.queryById(id, await table.idFacts());
  if (!query) return null;
  if (table.dialect !== 'mysql') {
    return toRows(table, await query.update(data, table.columns))[0] ?? null;
  }
  const matched = await query.update(data);
  // The id's column may itself be a declared field, and have been changed.
  const newId = matched > 0 ? (data[table.declared.idField] as Id | undefined) : undefined;
  return read(newId ?? id);
}

async function swapHash(table: Table, id: Id, path: string, expected: string | null, next: string) {
  const query = table.queryById(id, await table.idFacts());
  if (!query) return false;
  if (expected === null) query.whereNull(path);
  else query.whereNotNull(path).whereRaw(SAME_BYTES[table.dialect], [path, expected]);
  return (await query.update({ [path]: hashed(next) })) > 0;
}

/** Core's port onto a table. Passwords are left to the guard, as for any other builder. */
export function storageOn(table: Table): Storage {
  const { declared, registry, root, client } = table;
  const column = (path: string) => registry.column(declared.table, path);
  return {
    shape: declared.shape,
    insert: (rows) => insertRows(table, rows),
    update: (id, data) => update(table, id, data),
    find: (filter, limit) => find(table, filter, limit),
    swapHash: (id, path, expected, next) => swapHash(table, id, path, expected, next),
    isDuplicate,
    policy: (path) => column(path).policy,
    loadPolicy: (path) => column(path).loadPolicy({ client }),
    async savePolicy(path, next) {
      // On MySQL, making a table would commit the caller's transaction.
      const maker = table.dialect === 'mysql' ? (root.client as Client) : client;
      await ensurePolicyTable({ client: maker });
      return column(path).savePolicy({ client }, next);
    },
    counterStore: () => counterStore(root),
  };
}
