import { Concurrency } from '@passfield/core/internal';

/** Columns that are read beside the password's: an old hash and its salt, or whose history it is. */
export type Siblings<Value> = { readonly [Role in 'hash' | 'salt' | 'owner' | 'path']?: Value };

/** The table and the columns that a command works on. */
export interface Target {
  readonly table: string;
  readonly column: string;
  readonly id?: string | undefined;
  readonly siblings?: Siblings<string>;
}

/** The columns that must never be printed. */
export function secretsOf({ column, siblings: { hash, salt } = {} }: Target): string[] {
  return [column, hash, salt].filter((name) => name !== undefined);
}

export interface Row {
  /** Finds the row again. Only its table knows the form. */
  readonly key: unknown;
  /** A string for text and null for nothing. Anything else is not text. */
  readonly value: unknown;
  readonly siblings: Siblings<unknown>;
}

export interface Change {
  readonly row: Row;
  readonly value: string;
}

/** The password column of one table or collection. Make one call at a time. */
export interface Table {
  /** The database's name, or SQLite's file. */
  readonly database: string;
  /** Null on SQLite and MongoDB. MySQL's schema is its database. */
  readonly schema: string | null;
  readonly name: string;
  readonly column: string;
  /** The columns of a composite key are joined by commas. */
  readonly id: string;
  /** The most characters that the column holds; null where the database sets no limit. */
  readonly width: number | null;
  /** Up to `PAGE_SIZE` rows in order of key, from the start or after a row. */
  page(after: Row | undefined): Promise<Row[]>;
  /** The row as it is now, unless it is gone. */
  read(row: Row): Promise<Row | undefined>;
  /** Stores each value if its row still holds what was read, byte for byte, in its siblings too. */
  swapAll(changes: readonly Change[]): Promise<boolean[]>;
  /** The parts of the row's id, for a person to look it up by. */
  labels(row: Row): string[];
}

/** One open connection. */
export interface Database {
  /** Whether writing to a column creates it, as on MongoDB. */
  readonly isSchemaless: boolean;
  /** The first of `names` that holds text in the table, if there is such a table. */
  findColumn(table: string, names: readonly string[]): Promise<string | undefined>;
  /** Checks that the table and its columns are there and fit for use. */
  open(target: Target): Promise<Table>;
  close(): Promise<unknown>;
}

export const PAGE_SIZE = 1000;
export const CONNECT_TIMEOUT_MS = 10_000;

/** Longer values stay in the database. In any encoding, they are over passfield's limit. */
export const MAX_READ_BYTES = 4 * 4096;

export const oneByOne = (
  changes: readonly Change[],
  swap: (change: Change) => Promise<boolean>,
): Promise<boolean[]> => Concurrency.mapLimited(changes, 1, swap);

/** Every row once, a page at a time. */
export async function* rowsOf(table: Pick<Table, 'page'>): AsyncGenerator<Row> {
  let rows = await table.page(undefined);
  while (rows.length > 0) {
    yield* rows;
    rows = await table.page(rows.at(-1));
  }
}
