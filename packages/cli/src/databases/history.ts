// The strategy's password history: one table for all fields, with a row for each old hash.
import { Lists } from '@passfield/core/internal';
import type { Database, Row, Table } from './table.js';

export interface History {
  readonly table: Table;
  /** Whether a row is of the field in question. Another's may be under another pepper. */
  isOwn(row: Row): boolean;
}

// A row has the names as they were declared, which Knex may have mapped to snake_case since.
const loosely = (name: unknown): string => String(name).replaceAll('_', '').toLowerCase();

async function openHistory(db: Database, table: string): Promise<Table | undefined> {
  if (!(await db.findColumn(table, ['hash']))) return undefined;
  const owner = db.isSchemaless ? 'collection' : 'table_name';
  return db.open({ table, column: 'hash', siblings: { owner, path: 'path' } });
}

/** The history in the connection's default schema, and in the table's own if that is another. */
export async function historiesOf(db: Database, users: Table): Promise<History[]> {
  const near = await openHistory(db, Lists.HISTORY_TABLE);
  const prefix = users.schema === null ? '' : `${users.schema}.`;
  const isElsewhere = prefix !== '' && near?.schema !== users.schema;
  const beside = isElsewhere ? await openHistory(db, prefix + Lists.HISTORY_TABLE) : undefined;
  const bare = users.name.slice(users.name.startsWith(prefix) ? prefix.length : 0);

  return [near, beside]
    .filter((table) => table !== undefined)
    .map((table) => {
      const names = [prefix + bare, table.schema === users.schema ? bare : users.name].map(loosely);
      const isOwn = ({ siblings: { owner, path } }: Row): boolean =>
        names.includes(loosely(owner)) && loosely(path) === loosely(users.column);
      return { table, isOwn };
    });
}
