import { Options } from '@passfield/core/internal';
import { columnNamed, type Bind, type Column, type Description, type Dialect } from './dialect.js';
import { notFound, quoted } from './names.js';
import { openKey } from './sql-key.js';
import { swapAllWith } from './sql-writes.js';
import {
  PAGE_SIZE,
  secretsOf,
  type Change,
  type Database,
  type Row,
  type Table,
  type Target,
} from './table.js';

function textColumn(dialect: Dialect, table: Description, option: string, name: string): Column {
  const column = columnNamed(dialect, table, name);
  const existing = table.columns.map((other) => other.name);
  if (!column) throw notFound(option, name, existing);
  // Bytes in the password column are counted, as unusable.
  if (column.holds === 'text' || (column.holds === 'bytes' && option === 'column')) return column;
  throw Options.invalidOption(
    `Column ${quoted(column.name)} is of type ${column.type}. Give --${option} a text column.`,
  );
}

async function openTable(dialect: Dialect, target: Target): Promise<Table> {
  const table = await dialect.describe(target.table);
  if (!table) throw notFound('table', target.table, await dialect.tables());
  const column = textColumn(dialect, table, 'column', target.column);
  const siblings = Object.entries(target.siblings ?? {});
  const columns = [
    column,
    ...siblings.map(([role, name]) => textColumn(dialect, table, `${role}-column`, name)),
  ];
  const names = columns.map(({ name }) => name);
  const secrets = secretsOf(target).map((name) => columnNamed(dialect, table, name)?.name ?? name);
  const key = await openKey(dialect, table, target.id, secrets);

  const selected = columns.map(({ name, holds }) =>
    holds === 'text'
      ? dialect.bounded(dialect.quote(name))
      : `nullif(length(${dialect.quote(name)}), 0)`,
  );

  function statement(write: (bind: Bind) => string): [string, unknown[]] {
    const values: unknown[] = [];
    return [write((value) => dialect.placeholder(values.push(value))), values];
  }

  function toRow(cells: unknown[]): Row {
    const [value, ...others] = cells
      .slice(0, columns.length)
      .map((cell) => (dialect.textIsBytes && Buffer.isBuffer(cell) ? cell.toString() : cell));
    const byRole = Object.fromEntries(siblings.map(([role], index) => [role, others[index]]));
    return { key: cells.slice(columns.length), value, siblings: byRole };
  }

  const rowsWhere = async (condition: (bind: Bind) => string): Promise<Row[]> => {
    const query = statement(
      (bind) => `select ${selected.join()}, ${key.select} from ${table.from} as t
        where ${condition(bind)} order by ${key.order} limit ${PAGE_SIZE}`,
    );
    return (await dialect.select(...query)).map(toRow);
  };

  function stillHolds(name: string, value: unknown, bind: Bind): string {
    if (value === null) return `${dialect.quote(name)} is null`;
    const expected = dialect.textIsBytes ? Buffer.from(value as string) : value;
    return `${dialect.exact(dialect.quote(name))} = ${bind(expected)}`;
  }

  const read: Table['read'] = async (row) => (await rowsWhere((bind) => key.is(row.key, bind)))[0];

  const swap = async ({ row, value }: Change): Promise<boolean> => {
    const held = [row.value, ...Object.values(row.siblings)];
    const update = statement(
      (bind) => `update ${table.from} set ${dialect.quote(column.name)} = ${bind(value)}
        where ${key.is(row.key, bind)}
        and ${names.map((name, index) => stillHolds(name, held[index], bind)).join(' and ')}`,
    );
    return (await dialect.execute(...update)) > 0;
  };

  return {
    database: table.database,
    schema: table.schema,
    name: target.table,
    column: column.name,
    id: key.name,
    width: column.width,
    page: (after) => rowsWhere((bind) => (after ? key.isAfter(after.key, bind) : '1 = 1')),
    read,
    swapAll: swapAllWith(dialect, swap, read),
    labels: (row) => key.labels(row.key),
  };
}

export function sqlDatabase(dialect: Dialect): Database {
  return {
    isSchemaless: false,
    async findColumn(name, candidates) {
      const table = await dialect.describe(name);
      return candidates
        .map((candidate) => table && columnNamed(dialect, table, candidate))
        .find((column) => column?.holds === 'text')?.name;
    },
    open: (target) => openTable(dialect, target),
    close: () => dialect.close(),
  };
}
