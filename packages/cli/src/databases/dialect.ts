export interface Column {
  readonly name: string;
  readonly type: string;
  readonly holds: 'text' | 'bytes' | 'other';
  readonly width: number | null;
}

/** A unique index. */
export interface Key {
  readonly columns: readonly string[];
  readonly isPrimary: boolean;
}

export interface Description {
  readonly database: string;
  readonly schema: string | null;
  /** The table's name in SQL. */
  readonly from: string;
  readonly columns: readonly Column[];
  readonly keys: readonly Key[];
}

/** Takes a value and gives its placeholder. */
export type Bind = (value: unknown) => string;

/** How to take a column of a key out of the database and put it back, with nothing lost. */
export interface KeyCodec {
  readonly select: string;
  expression(part: unknown, bind: Bind): string;
  label(part: unknown): string;
}

/** What differs between the SQL databases, over one open connection. */
export interface Dialect {
  readonly ignoresCaseOfColumns: boolean;
  /** Whether an index serves `(a, b) > (?, ?)`. */
  readonly comparesRows: boolean;
  /** Whether rows should share a commit. Where each is locked alone, that could deadlock. */
  readonly groupsCommits: boolean;
  quote(name: string): string;
  placeholder(position: number): string;
  /** Undefined if there is no such table. */
  describe(table: string): Promise<Description | undefined>;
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

/** The column of that name, as the database would match it. */
export function columnNamed(
  dialect: Dialect,
  { columns }: Description,
  name: string,
): Column | undefined {
  const loosely = (column: Column): boolean =>
    dialect.ignoresCaseOfColumns && column.name.toLowerCase() === name.toLowerCase();
  return columns.find((column) => column.name === name) ?? columns.find(loosely);
}
