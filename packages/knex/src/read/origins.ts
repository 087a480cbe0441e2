// Where a row of the application's own query came from, so that item() finds that row's hash.
import type { Supplier } from '../host/outputs.js';
import { tableOf } from '../host/sources.js';
import type { Session } from '../host/side-query.js';
import type { Statement } from '../schema/naming.js';
import type { GuardedColumn } from '../schema/column.js';
import type { Registry } from '../schema/registry.js';

/** What the rows of one result share. */
export interface Origin {
  readonly registry: Registry;
  readonly statement: Pick<Statement, 'names'>;
  readonly suppliers: ReadonlyMap<GuardedColumn, { password: Supplier[]; id: Supplier[] }>;
  /** A transaction read them, which may have had a search path of its own. */
  readonly isInDoubt: boolean;
  /** The columns whose hashes were taken out, in the order of each row's `hashes`. */
  hidden: readonly GuardedColumn[];
}

class Given {
  constructor(row: object) {
    return row;
  }
}

/**
 * Adds private fields to a row that exists already. Nothing can list, print or copy them, and they
 * cost a fraction of an entry in a WeakMap.
 */
export class Marked extends Given {
  readonly #origin: Origin;
  readonly #hashes: readonly unknown[] | undefined;

  private constructor(row: object, origin: Origin, hashes?: readonly unknown[]) {
    super(row);
    this.#origin = origin;
    this.#hashes = hashes;
  }

  static mark(row: object, origin: Origin, hashes?: readonly unknown[]): void {
    if (!(#origin in row)) new Marked(row, origin, hashes);
  }

  static read(row: object): { origin: Origin; hashes: readonly unknown[] | undefined } | undefined {
    return #origin in row ? { origin: row.#origin, hashes: row.#hashes } : undefined;
  }
}

/** Whether a supplier is this column of the field's own table, in whichever schema. */
export function supplies(
  { statement }: Origin,
  one: Supplier,
  column: GuardedColumn,
  name: string,
): boolean {
  const { names } = statement;
  if (!one.source || !names.same(one.column, name)) return false;
  return names.columnsOf(one.source).includes(column);
}

/** The first supplier whose table has the column. Raw SQL's words are no tables to ask about. */
export async function winnerOf(origin: Origin, session: Session, suppliers: readonly Supplier[]) {
  const { registry, statement } = origin;
  for (const one of suppliers) {
    const { source, column } = one;
    if (!source || one.isVague) return one;
    const name = statement.names.physical(column);
    if (await registry.catalogue.hasColumn(session, tableOf(statement, source), name)) return one;
  }
  return undefined;
}
