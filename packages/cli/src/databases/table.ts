/** What the command line asks for. */
export interface Target {
  readonly url: string;
  readonly table: string;
  readonly column: string;
  readonly id: string | undefined;
  readonly write: boolean;
}

export interface Row {
  /** Finds the row again. Only its table knows the form. */
  readonly key: unknown;
  /** A string for text and null for nothing. Anything else is not text. */
  readonly value: unknown;
}

/** The password column of one table or collection. Make one call at a time. */
export interface Table {
  readonly name: string;
  readonly column: string;
  readonly id: string;
  /** The most characters that the column holds; null where the database sets no limit. */
  readonly width: number | null;
  /** Up to `PAGE_SIZE` rows in order of key, from the start or after a row. */
  page(after: Row | undefined): Promise<Row[]>;
  /** What the row holds now; null if it is gone. */
  read(row: Row): Promise<unknown>;
  /** Stores a hash if the row still holds `expected`, byte for byte. */
  swap(row: Row, expected: string, hash: string): Promise<boolean>;
  /** The row's id, for a person to look it up by. */
  label(row: Row): string;
  close(): Promise<unknown>;
}

export const PAGE_SIZE = 1000;
export const CONNECT_TIMEOUT_MS = 10_000;

/** Longer values stay in the database. In any encoding, they are over passfield's limit. */
export const MAX_READ_BYTES = 4 * 4096;

/** Every row once, a page at a time. */
export async function* pagesOf(table: Pick<Table, 'page'>): AsyncGenerator<Row[]> {
  let rows = await table.page(undefined);
  while (rows.length > 0) {
    yield rows;
    rows = await table.page(rows.at(-1));
  }
}
