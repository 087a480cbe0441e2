// CHECK constraints that replace an earlier one of ours, which Knex's `check()` cannot do.
import { Names } from './names.js';
import type { SchemaQuery, TableBuilder } from './types.js';

/** Lets `edit` change the statements of a table builder whose callback is running. */
function editQueries(t: TableBuilder, edit: (queries: SchemaQuery[]) => SchemaQuery[]): void {
  const { client } = t;
  const tableCompiler = (builder: TableBuilder) => ({
    toSQL: () => edit(client.tableCompiler(builder).toSQL()),
  });
  t.client = Object.assign(Object.create(client) as typeof client, { tableCompiler });
}

const MYSQL_CHECK = `select 1 from information_schema.table_constraints
  where table_schema = coalesce(?, database()) and table_name = ? and constraint_name = ?`;
// MySQL 8.0.16 to 8.0.18 know only the first word, and MariaDB only the second.
const MYSQL_DROP = 'drop /*!80016 check */ /*M! constraint */';

/** Adds a named check, and drops one of that name in the same statement. */
export function setCheck(t: TableBuilder, name: string, condition: string): void {
  t.check(condition, [], name);
  const names = new Names(t.client, t._queryContext);
  const { name: tableName, qualifier = t._schemaName } = names.parse(t._tableName);
  const table = names.physicalTable(tableName, qualifier);
  const adding = `add constraint ${name} check`;
  const replace = (query: SchemaQuery): SchemaQuery[] => {
    if (!query.sql.includes(adding)) return [query];
    const dropFirst = (drop: string) =>
      (query.sql = query.sql.replace(adding, `${drop} ${name}, $&`));
    if (names.dialect === 'postgres') return (dropFirst('drop constraint if exists'), [query]);
    // MySQL has no `if exists` here.
    const output = (rows: unknown[]) => rows.length > 0 && dropFirst(MYSQL_DROP);
    return [
      { sql: MYSQL_CHECK, bindings: [table.schema ?? null, table.name, name], output },
      query,
    ];
  };
  editQueries(t, (queries) => queries.flatMap(replace));
}

/** Where the bracket that opens at `start` has closed. */
function endOfBrackets(sql: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of sql.slice(start).matchAll(/'[^']*'|[()]/g)) {
    if (token === '(') depth++;
    if (token === ')' && --depth === 0) return start + index + 1;
  }
  return sql.length;
}

/**
 * Knex alters a SQLite column by making the table anew, and carries the column's check over, with
 * `CHECK` in capitals. This leaves out the one whose condition begins as given.
 */
export function dropCarriedCheck(t: TableBuilder, beginning: string): void {
  const bare = (sql: string): string => sql.replace(/[\s"`()]/g, '').toLowerCase();
  const without = (sql: string): string => {
    const starts = Array.from(sql.matchAll(/ CHECK \(/g), ({ index }) => index);
    const start = starts.find((at) => bare(sql.slice(at)).startsWith(bare(`check${beginning}`)));
    return start === undefined ? sql : sql.slice(0, start) + sql.slice(endOfBrackets(sql, start));
  };
  const edit = (query: SchemaQuery): SchemaQuery => {
    const { statementsProducer: produce } = query;
    if (!produce) return query;
    const statementsProducer: typeof produce = async (...args) => {
      const made = await produce(...args);
      // Only the statement that makes the table with our new check, in small letters.
      const hasNew = (sql: string): boolean => sql.includes(` check ((${beginning}`);
      return { ...made, sql: made.sql.map((sql) => (hasNew(sql) ? without(sql) : sql)) };
    };
    return { ...query, statementsProducer };
  };
  editQueries(t, (queries) => queries.map(edit));
}
