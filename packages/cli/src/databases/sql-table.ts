import { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';
import { checkPrintable, notFound, quoted } from './names.js';
import { PAGE_SIZE, type Row, type Table, type Target } from './table.js';

export interface Column {
  readonly name: string;
  readonly type: string;
  readonly holds: 'text' | 'bytes' | 'other';
  readonly width: number | null;
  /** Whether this column alone is the primary key, or has a unique index. */
  readonly key: 'primary' | 'unique' | null;
}

/** How to take a key out of the database and put it back, with nothing lost on the way. */
export interface KeyCodec {
  readonly select: string;
  /** An expression for a key. `bind` takes a value and gives its placeholder. */
  expression(key: unknown, bind: (value: unknown) => string): string;
  label(key: unknown): string;
}

/** What differs between the SQL databases, over one open connection. */
export interface Dialect {
  readonly ignoresCaseOfColumns: boolean;
  quote(name: string): string;
  placeholder(position: number): string;
  /** A table's quoted name and its columns; undefined if there is none. */
  describe(table: string): Promise<{ from: string; columns: Column[] } | undefined>;
  tables(): Promise<string[]>;
  /** `name` is the column in SQL, here and below. */
  keyCodec(name: string, column: Column): KeyCodec;
  /** An expression for a text column's value that `=` compares byte for byte. */
  exact(name: string): string;
  /** The same for reading, with something that is no password in place of a huge value. */
  bounded(name: string): string;
  /** Whether those two give UTF-8 bytes rather than a string. */
  readonly textIsBytes: boolean;
  select(sql: string, values?: unknown[]): Promise<unknown[][]>;
  /** Gives the number of rows changed. */
  execute(sql: string, values?: unknown[]): Promise<number>;
  close(): Promise<unknown>;
}

export const doubleQuote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function chooseColumns(dialect: Dialect, columns: Column[], target: Target): [Column, Column] {
  const find = (name: string): Column | undefined =>
    columns.find((column) => column.name === name) ??
    columns.find(
      (column) => dialect.ignoresCaseOfColumns && column.name.toLowerCase() === name.toLowerCase(),
    );
  const names = columns.map(({ name }) => name);
  const column = find(target.column);
  if (!column) throw notFound('column', target.column, names);
  if (column.holds === 'other') {
    throw Options.invalidOption(
      `Column ${quoted(column.name)} is of type ${column.type}. Give --column the text column that holds the passwords.`,
    );
  }
  const primary = columns.find(({ key }) => key === 'primary');
  const id = target.id === undefined ? (primary ?? find('id')) : find(target.id);
  if (!id && target.id !== undefined) throw notFound('id', target.id, names);
  if (!id) {
    throw Options.invalidOption(
      'The table has no one-column primary key. Give --id a column that is unique and never null.',
    );
  }
  checkPrintable(id.name, column.name, id.key !== null);
  return [column, id];
}

// Asked of the data, since a unique index can allow nulls, or have another collation than its column.
async function checkIdentifies(dialect: Dialect, from: string, id: Column): Promise<void> {
  const name = dialect.quote(id.name);
  const faults = {
    'is null in some rows': `where ${name} is null`,
    'is not unique': `group by ${name} having count(*) > 1`,
  };
  for (const [fault, clause] of Object.entries(faults)) {
    if ((await dialect.select(`select 1 from ${from} ${clause} limit 1`)).length === 0) continue;
    throw Options.invalidOption(
      `Column ${quoted(id.name)} ${fault}, so rows would be missed. Give --id a column that is unique and never null.`,
    );
  }
}

export async function openSqlTable(dialect: Dialect, target: Target): Promise<Table> {
  const described = await dialect.describe(target.table);
  if (!described) throw notFound('table', target.table, await dialect.tables());
  const { from, columns } = described;
  const [column, id] = chooseColumns(dialect, columns, target);
  const columnName = dialect.quote(column.name);
  const idName = dialect.quote(id.name);
  const codec = dialect.keyCodec(idName, id);
  await checkIdentifies(dialect, from, id);

  const isText = column.holds === 'text';
  const selected = isText ? dialect.bounded(columnName) : `nullif(length(${columnName}), 0)`;
  const select = `select ${selected} as v, ${codec.select} from ${from} as t`;
  const decode = (value: unknown): unknown =>
    dialect.textIsBytes && Buffer.isBuffer(value) ? value.toString() : value;

  function statement(write: (bind: (value: unknown) => string) => string): [string, unknown[]] {
    const values: unknown[] = [];
    return [write((value) => dialect.placeholder(values.push(value))), values];
  }

  async function rows(operator: '>' | '=', row: Row | undefined): Promise<Row[]> {
    const query = statement((bind) => {
      const where = row ? `where t.${idName} ${operator} ${codec.expression(row.key, bind)}` : '';
      return `${select} ${where} order by t.${idName} limit ${PAGE_SIZE}`;
    });
    return (await dialect.select(...query)).map(([value, key]) => ({ key, value: decode(value) }));
  }

  const read = async (row: Row): Promise<unknown> => (await rows('=', row))[0]?.value ?? null;

  async function swap(row: Row, expected: string, hash: string): Promise<boolean> {
    const update = statement(
      (bind) => `update ${from} set ${columnName} = ${bind(hash)}
        where ${idName} = ${codec.expression(row.key, bind)}
        and ${dialect.exact(columnName)} = ${bind(dialect.textIsBytes ? Buffer.from(expected) : expected)}`,
    );
    return (await dialect.execute(...update)) > 0;
  }

  // A trigger that hashes or folds what is written would ruin every row, so the first is a trial.
  let isProven = false;
  async function swapOnTrial(row: Row, expected: string, hash: string): Promise<boolean> {
    await dialect.execute('begin');
    try {
      const isSwapped = await swap(row, expected, hash);
      if (isSwapped && (await read(row)) !== hash) {
        throw new PassfieldError(
          'DATABASE_FAILED',
          'The database stored something other than the hash it was given, so the write was rolled back. Disable the trigger that changes the column.',
        );
      }
      await dialect.execute('commit');
      return (isProven = isSwapped);
    } catch (error) {
      await dialect.execute('rollback').catch(() => {});
      throw error;
    }
  }

  return {
    name: target.table,
    column: column.name,
    id: id.name,
    width: column.width,
    page: (after) => rows('>', after),
    read,
    swap: (...given) => (isProven ? swap(...given) : swapOnTrial(...given)),
    label: ({ key }) => codec.label(key),
    close: () => dialect.close(),
  };
}
