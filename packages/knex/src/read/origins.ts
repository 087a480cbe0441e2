// Where a row of the application's own query came from, so that item() finds that row's hash.
import { isOfOneTable, Outputs, type Supplier } from '../host/outputs.js';
import { movedTransaction } from '../host/search-path.js';
import { readSources, tableOf, type Source } from '../host/sources.js';
import type { Session } from '../host/side-query.js';
import type { Builder } from '../host/types.js';
import type { Statement } from '../schema/naming.js';
import type { GuardedColumn } from '../schema/column.js';
import type { Registry } from '../schema/registry.js';

/** What the rows of one result share. */
export interface Origin {
  readonly registry: Registry;
  readonly statement: Pick<Statement, 'names'>;
  readonly suppliers: ReadonlyMap<GuardedColumn, { password: Supplier[]; id: Supplier[] }>;
  readonly queryContext: unknown;
  /** The transaction that read them, if it had set a search path. */
  readonly movedTransaction: object | undefined;
  /** The id may yet be another row's: in a self-join, or on a connection in another schema. */
  readonly isInDoubt: boolean;
  /** The columns whose hashes were taken out, in the order of each row's `hashes`. */
  hidden: readonly GuardedColumn[];
}

export function isElsewhere(
  { names }: Statement,
  { schema }: Source,
  { table }: GuardedColumn,
): boolean {
  const { qualifier } = names.parse(table);
  return schema !== undefined && (qualifier === undefined || !names.same(schema, qualifier));
}

function isSelfJoin(statement: Statement): boolean {
  const columns = readSources(statement).flatMap((source) => statement.names.columnsOf(source));
  return new Set(columns).size < columns.length;
}

export function originOf(registry: Registry, statement: Statement, builder: Builder): Origin {
  const { names, client, queryContext } = statement;
  const outputs = new Outputs(registry.columns.some(({ isHidden }) => isHidden));
  const moved = movedTransaction(client);
  const suppliers = new Map<GuardedColumn, Record<'password' | 'id', Supplier[]>>();
  for (const column of registry.columns) {
    const id = outputs.suppliersOf(statement, column.idField);
    suppliers.set(column, { id, password: outputs.suppliersOf(statement, column.path) });
    column.isReadElsewhere ||= id.some(
      ({ source }) =>
        source &&
        names.columnsOf(source).includes(column) &&
        (moved || isElsewhere(statement, source, column)),
    );
  }
  const isInDoubt = isOfOneTable(statement)
    ? Boolean(client.transacting || builder._connection)
    : isSelfJoin(statement);
  const where = { queryContext, movedTransaction: moved, isInDoubt };
  return { registry, statement: { names }, suppliers, ...where, hidden: [] };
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
export async function winnerOf(
  origin: Origin,
  session: Session,
  suppliers: readonly Supplier[] = [],
) {
  const { registry, statement } = origin;
  for (const one of suppliers) {
    const { source, column } = one;
    if (!source || one.isVague) return one;
    const name = statement.names.physical(column);
    if (await registry.catalogue.hasColumn(session, tableOf(statement, source), name)) return one;
  }
  return undefined;
}
