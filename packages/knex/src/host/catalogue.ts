import { dialectOf, hasCode } from './dialect.js';
import { fold, quoteTable, type TableName } from './identifiers.js';
import { orOnPgMem, select, type Session } from './side-query.js';

export interface ColumnFacts {
  /** The bare type in lower case: `integer`, `varchar`, `uuid`. */
  readonly type: string;
  /** In characters; Infinity where the type sets no limit. */
  readonly width: number;
  readonly isAutoIncrement: boolean;
  /** On MySQL. */
  readonly collation?: string | undefined;
  /** On MySQL 8: the expression that makes the column's default. */
  readonly generatedBy?: string | undefined;
}

type Columns = Map<string, ColumnFacts>;

// to_regclass follows the search path as the write will, and gives null for a missing table.
const POSTGRES_COLUMNS = `
  select c.column_name::text as name, case c.udt_name::text when 'citext' then 'citext' else c.data_type::text end as type,
    c.character_maximum_length as width
  from pg_class r
  join pg_namespace n on n.oid = r.relnamespace
  join information_schema.columns c on c.table_schema = n.nspname and c.table_name = r.relname
  where r.oid = to_regclass(?)`;

const PG_MEM_COLUMNS = `select column_name as name, data_type as type
  from information_schema.columns where table_name = ?`;

async function postgresColumns(session: Session, table: TableName): Promise<Columns> {
  const rows = await select(session, POSTGRES_COLUMNS, quoteTable(table, 'postgres')).catch(
    orOnPgMem(session, PG_MEM_COLUMNS, table.name),
  );
  return new Map(
    rows.map(({ name, type, width }) => [
      String(name),
      { type: String(type), width: Number(width ?? Infinity), isAutoIncrement: false },
    ]),
  );
}

// Unlike information_schema, "show columns" also knows temporary tables.
async function mysqlColumns(session: Session, table: TableName): Promise<Columns> {
  const sql = `show full columns from ${quoteTable(table, 'mysql')}`;
  const rows = await select(session, sql).catch((error: unknown) => {
    if (hasCode(error, 'ER_NO_SUCH_TABLE', 'ER_BAD_DB_ERROR')) return [];
    throw error;
  });
  return new Map(
    rows.map(({ Field, Type, Extra, Collation, Default }) => {
      const [, type = '', size] = /^(\w+)(?:\((\d+)\))?/.exec(String(Type).toLowerCase()) ?? [];
      const width = type.startsWith('tiny') && !size ? 255 : Number(size ?? Infinity);
      const isAutoIncrement = String(Extra).includes('auto_increment');
      const collation = Collation ? String(Collation) : undefined;
      // The expression is shown as if within a string, with its quotes escaped.
      const generatedBy = String(Extra).includes('DEFAULT_GENERATED')
        ? String(Default).replace(/\\(['\\])/g, '$1')
        : undefined;
      return [
        fold(String(Field), 'mysql'),
        { type, width, isAutoIncrement, collation, generatedBy },
      ];
    }),
  );
}

const SQLITE_COLUMN = 'select 1 from pragma_table_xinfo(?, ?) where name = ? collate nocase';

/** What PostgreSQL or MySQL says about columns. SQLite's types bind nothing, so it is not asked. */
export class Catalogue {
  readonly #tables = new Map<string, Columns>();
  readonly #missing = new Set<string>();

  /**
   * Undefined on SQLite, and for a missing table or column. A remembered answer is used only if it
   * `suffices`, so that a column which has been made or widened since is seen.
   */
  async column(
    session: Session,
    table: TableName,
    name: string,
    suffices: (facts: ColumnFacts) => boolean = () => true,
  ): Promise<ColumnFacts | undefined> {
    const dialect = dialectOf(session.client);
    if (dialect === 'sqlite') return undefined;
    const quoted = quoteTable(table, dialect);
    const known = this.#tables.get(quoted)?.get(fold(name, dialect));
    if (known && suffices(known)) return known;
    const columns = await (dialect === 'mysql' ? mysqlColumns : postgresColumns)(session, table);
    if (columns.size > 0) this.#tables.set(quoted, columns);
    return columns.get(fold(name, dialect));
  }

  /** On SQLite too. Only a no is remembered, since a stale yes could let a hash through. */
  async hasColumn(session: Session, table: TableName, name: string): Promise<boolean> {
    const key = JSON.stringify([table.schema, table.name, name]);
    if (this.#missing.has(key)) return false;
    const [found] =
      dialectOf(session.client) === 'sqlite'
        ? await select(session, SQLITE_COLUMN, table.name, table.schema ?? null, name)
        : [await this.column(session, table, name, () => false)];
    if (!found) this.#missing.add(key);
    return Boolean(found);
  }

  forget(): void {
    this.#missing.clear();
    this.#tables.clear();
  }
}
