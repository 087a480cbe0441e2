import { Lists, type HistoryStore, type IdInput } from '@passfield/core/internal';
import { ensureTable, execute, hasTable, select } from '../host/side-query.js';
import type { Table } from './table.js';

const TABLE = Lists.HISTORY_TABLE;
const COLUMNS = `table_name varchar(191) not null, path varchar(191) not null,
  item_id varchar(255) not null, serial integer not null, hash text not null,
  primary key (table_name, path, item_id, serial)`;
const OF_ITEM = `from ${TABLE} where table_name = ? and path = ? and item_id = ?`;
const MAX_SERIAL = 2 ** 31 - 1;

/** A driver's error may quote the statement, and so the hash. */
function withoutHash(error: unknown): Error {
  const { code } = error as { code?: unknown };
  return Object.assign(new Error(`Could not write to ${TABLE} (${code}).`), { code });
}

export function historyOf(table: Table, path: string): HistoryStore {
  const session = { client: table.client };
  const keyOf = (id: IdInput): string[] => [table.declared.table, path, Lists.idText(id)];
  const orNothing =
    table.dialect === 'mysql'
      ? 'on duplicate key update serial = serial'
      : 'on conflict do nothing';
  return {
    async read(id) {
      if (!(await hasTable(session, TABLE))) return [];
      const sql = `select serial, hash ${OF_ITEM} order by serial desc`;
      const rows = await select(session, sql, ...keyOf(id));
      return rows.map(({ serial, hash }) => ({ serial: Number(serial), hash: String(hash) }));
    },
    async add(id, { serial, hash }) {
      await ensureTable({ client: table.tableMaker }, TABLE, COLUMNS);
      const sql = `insert into ${TABLE} (table_name, path, item_id, serial, hash) values (?, ?, ?, ?, ?)`;
      await execute(session, `${sql} ${orNothing}`, ...keyOf(id), serial, hash).catch((error) => {
        throw withoutHash(error);
      });
    },
    async remove(id, lastSerial = MAX_SERIAL) {
      if (!(await hasTable(session, TABLE))) return;
      await execute(session, `delete ${OF_ITEM} and serial <= ?`, ...keyOf(id), lastSerial);
    },
  };
}
