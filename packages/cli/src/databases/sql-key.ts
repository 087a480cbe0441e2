// The columns that identify a row: choosing them, and paging by them.
import { Options } from '@passfield/core/internal';
import { columnNamed, type Bind, type Column, type Description, type Dialect } from './dialect.js';
import { checkPrintable, notFound, quoted } from './names.js';

/** A key of one or more columns. Its value is an array, as `select` gives it. */
export interface SqlKey {
  readonly name: string;
  readonly select: string;
  readonly order: string;
  /** A condition for the row with this key. */
  is(key: unknown, bind: Bind): string;
  /** A condition for the rows that follow it. */
  isAfter(key: unknown, bind: Bind): string;
  labels(key: unknown): string[];
}

const hasUniqueIndex = ({ keys }: Description, names: readonly string[]): boolean =>
  keys.some(
    ({ columns }) =>
      columns.length === names.length && columns.every((name) => names.includes(name)),
  );

function defaultNames(dialect: Dialect, table: Description): readonly string[] {
  const primary = table.keys.find(({ isPrimary }) => isPrimary)?.columns;
  if (primary?.length === 1) return primary;
  const id = columnNamed(dialect, table, 'id')?.name;
  if (id !== undefined && (!primary || hasUniqueIndex(table, [id]))) return [id];
  if (primary) return primary;
  throw Options.invalidOption(
    'The table has no primary key. Give --id a column that is unique and never null, or several with commas.',
  );
}

function chooseColumns(dialect: Dialect, table: Description, id: string | undefined): Column[] {
  const given = id !== undefined && columnNamed(dialect, table, id) ? [id] : id?.split(',');
  return (given ?? defaultNames(dialect, table)).map((name) => {
    const column = columnNamed(dialect, table, name) ?? columnNamed(dialect, table, name.trim());
    if (column) return column;
    const existing = table.columns.map((other) => other.name);
    throw notFound('id', name, existing);
  });
}

// Asked of the data, since a unique index can allow nulls, or have another collation than its column.
async function checkIdentifies(dialect: Dialect, from: string, ids: string[]): Promise<void> {
  const names = ids.map(dialect.quote);
  const faults = {
    'is null in some rows': `where ${names.map((name) => `${name} is null`).join(' or ')}`,
    'is not unique': `group by ${names.join()} having count(*) > 1`,
  };
  for (const [fault, clause] of Object.entries(faults)) {
    if ((await dialect.select(`select 1 from ${from} ${clause} limit 1`)).length === 0) continue;
    throw Options.invalidOption(
      `The id ${quoted(ids.join())} ${fault}, so rows would be missed. Give --id a column that is unique and never null, or several with commas.`,
    );
  }
}

function keyOver(dialect: Dialect, columns: Column[]): SqlKey {
  const parts = columns.map((column) => {
    const name = dialect.quote(column.name);
    return { name, codec: dialect.keyCodec(name, column) };
  });
  /** Each part with its value. `sql` binds the value, so it is called where that is written. */
  const withValues = (key: unknown, bind: Bind): { name: string; sql(): string }[] =>
    parts.map(({ name, codec }, index) => ({
      name,
      sql: () => codec.expression((key as unknown[])[index], bind),
    }));
  // Qualified, or it would mean the selected text that PostgreSQL gives the same name.
  const order = parts.map(({ name }) => `t.${name}`).join();

  return {
    name: columns.map(({ name }) => name).join(),
    select: parts.map(({ codec }) => codec.select).join(),
    order,
    is: (key, bind) =>
      withValues(key, bind)
        .map(({ name, sql }) => `${name} = ${sql()}`)
        .join(' and '),
    isAfter(key, bind) {
      const values = withValues(key, bind);
      if (dialect.comparesRows) return `(${order}) > (${values.map(({ sql }) => sql()).join()})`;
      const firstDiffersAt = (last: number): string =>
        values
          .slice(0, last + 1)
          .map(({ name, sql }, index) => `${name} ${index === last ? '>' : '='} ${sql()}`)
          .join(' and ');
      return values.map((_, last) => firstDiffersAt(last)).join(' or ');
    },
    labels: (key) => parts.map(({ codec }, index) => codec.label((key as unknown[])[index])),
  };
}

/**
 * The key that `--id` names, or else the table's own.
 * @param secrets The columns that must not be printed.
 */
export async function openKey(
  dialect: Dialect,
  table: Description,
  id: string | undefined,
  secrets: readonly string[],
): Promise<SqlKey> {
  const columns = chooseColumns(dialect, table, id);
  const names = columns.map(({ name }) => name);
  for (const name of names) checkPrintable(name, secrets, hasUniqueIndex(table, names));
  const key = keyOver(dialect, columns);
  await checkIdentifies(dialect, table.from, names);
  return key;
}
