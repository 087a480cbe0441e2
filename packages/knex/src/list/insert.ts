import { PassfieldError } from '@passfield/core';
import { Lists, type IdInput, type Row } from '@passfield/core/internal';
import { hashRows } from '../write/hash.js';
import { isObject, type Data } from '../host/types.js';
import { hasCode } from '../host/dialect.js';
import { select } from '../host/side-query.js';
import { toRows } from './rows.js';
import type { Table } from './table.js';

// PostgreSQL takes 65,535 bindings in a statement.
const MAX_BINDINGS = 30_000;
const MAX_ROWS = 1000;

function chunksOf<T>(table: Table, all: readonly T[]): T[][] {
  const size = Math.min(MAX_ROWS, Math.ceil(MAX_BINDINGS / table.columns.length));
  return Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
    all.slice(index * size, (index + 1) * size),
  );
}

async function insertPostgres(table: Table, rows: readonly Data[]): Promise<Row[]> {
  const { shape, idField } = table.declared;
  // Spelt out, since `useNullAsDefault` would put null in the gaps of uneven rows.
  const defaults = Object.fromEntries(
    [idField, ...shape.plain.keys()].map((name) => [name, table.knex.raw('default')]),
  );
  const records: Data[] = [];
  for (const chunk of chunksOf(table, rows)) {
    const complete = chunk.map((row) => (rows.length > 1 ? { ...defaults, ...row } : row));
    records.push(...(await table.query().insert(complete, table.columns)));
  }
  return toRows(table, records);
}

// A statement for each row: SQLite has no DEFAULT for gaps, and promises no order for RETURNING.
async function insertSqlite(table: Table, rows: readonly Data[]): Promise<Row[]> {
  const records: Data[] = [];
  for (const row of rows) {
    const [result] = await table.query().insert(row, table.exactColumns);
    // Knex 2 drops RETURNING from the insert of an empty row, and gives the rowid.
    const byRowid = () =>
      table
        .query()
        .select(table.exactColumns)
        .whereRaw('rowid = ?', [result as never]);
    records.push(...(isObject(result) ? [result] : await byRowid()));
  }
  return toRows(table, records);
}

/** Inserts a row whose id comes from the column's default, which only MariaDB returns. */
async function insertReturningId(table: Table, row: Data): Promise<unknown> {
  const { shape, idField } = table.declared;
  try {
    const insert = table.query().insert(row);
    const [[record]] = await insert.client.raw('? returning ??', [insert, idField]);
    return Object.values(record)[0];
  } catch (error) {
    if (!hasCode(error, 'ER_PARSE_ERROR')) throw error;
    const message = `Give ${shape.key} an id: MySQL cannot tell one that a trigger makes.`;
    throw new PassfieldError('INVALID_INPUT', message);
  }
}

/** MySQL cannot return a default, so we evaluate it first. As text, a big number stays exact. */
async function generateId(table: Table, expression: string, type: string): Promise<unknown> {
  const sql = `select cast((${expression}) as ${type.includes('binary') ? 'binary' : 'char'}) as id`;
  return (await select({ client: table.client }, sql))[0]?.id;
}

async function insertOneMysql(table: Table, row: Data): Promise<IdInput> {
  const { idField } = table.declared;
  const { isAutoIncrement = true, generatedBy, type = '' } = (await table.facts()) ?? {};
  if (isAutoIncrement) return (await table.query().insert(row))[0] as IdInput;
  const id = row[idField] ?? (generatedBy && (await generateId(table, generatedBy, type)));
  if (id === undefined) return (await insertReturningId(table, row)) as IdInput;
  await table.query().insert({ ...row, [idField]: id });
  return id as IdInput;
}

// A statement for each row: MySQL reports one id for a statement, and the rest need not follow it.
async function insertMysql(table: Table, rows: readonly Data[]): Promise<Row[]> {
  const { shape, idField } = table.declared;
  const ids: (string | Buffer)[] = [];
  for (const row of rows) {
    const id = await insertOneMysql(table, row);
    ids.push(Lists.isBytes(id) ? Buffer.from(id) : String(id));
  }
  const read = async (some: typeof ids): Promise<Row[]> =>
    toRows(table, await table.query().select(table.columns).whereIn(idField, some));
  const inserted: Row[] = [];
  for (const chunk of chunksOf(table, ids)) {
    const byId = new Map((await read(chunk)).map((row) => [Lists.idText(row.id), row]));
    for (const id of chunk) {
      // The column may have respelt a given id, as a uuid column does with capitals.
      const row = byId.get(Lists.idText(id)) ?? (await read([id]))[0];
      if (!row) throw new PassfieldError('CONFLICT', `The new ${shape.key} is gone already.`);
      inserted.push(row);
    }
  }
  return inserted;
}

const INSERTS = { postgres: insertPostgres, sqlite: insertSqlite, mysql: insertMysql };

/** Inserts all rows or none, and gives them back in order. */
export async function insertRows(table: Table, given: readonly Data[]): Promise<Row[]> {
  const insert = INSERTS[table.dialect];
  const facts = given.some(({ id }) => id !== undefined) ? await table.facts() : undefined;
  const rows = given.map((row) => table.toColumns(row, facts));
  if (rows.length === 1) return insert(table, rows);
  // Before the transaction, which would hold its connection all the while.
  const ready = await hashRows(table.registry, table.client, table.declared.table, rows);
  return table.knex.transaction((trx) => insert(table.in(trx), ready));
}
