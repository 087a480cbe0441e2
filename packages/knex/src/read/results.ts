// Marks the rows of a result with their origin, and takes out the hashes that `hideHash` hides.
import { isOfOneTable, nestingOf, Outputs, type Supplier } from '../host/outputs.js';
import type { Reader } from '../host/results.js';
import type { Session } from '../host/side-query.js';
import { selectedBy, sourcesIn, type Source } from '../host/sources.js';
import { isObject, toArray, type Builder, type Client, type Data } from '../host/types.js';
import type { GuardedColumn } from '../schema/column.js';
import type { Statement } from '../schema/naming.js';
import type { Registry } from '../schema/registry.js';
import { dropNested, dropperFor, type Dropper } from './drop.js';
import { Marked, supplies, winnerOf, type Origin } from './origins.js';

const READS = ['select', 'first', 'columnInfo'];

function isElsewhere({ names }: Statement, { schema }: Source, { table }: GuardedColumn): boolean {
  const { qualifier } = names.parse(table);
  return schema !== undefined && (qualifier === undefined || !names.same(schema, qualifier));
}

/** Asked of every query. Rows of one table that show their own hashes need nothing from us. */
function isOfInterest(statement: Statement): boolean {
  const { names, method, single } = statement;
  if (!READS.includes(method) && !single.returning) return false;
  if (!isOfOneTable(statement)) return true;
  const [source] = sourcesIn(statement, single.table, single.schema) as [Source];
  const columns = names.columnsOf(source);
  if (columns.length === 0) return false;
  const selected = single.returning ? toArray(single.returning) : selectedBy(statement);
  const showsHash = ({ path }: GuardedColumn): boolean =>
    selected.length === 0 || selected.includes('*') || selected.includes(path);
  return columns.some(
    (one) => one.isHidden || !showsHash(one) || isElsewhere(statement, source, one),
  );
}

function originOf(registry: Registry, statement: Statement): Origin {
  const outputs = new Outputs(registry.columns.some(({ isHidden }) => isHidden));
  const known = new Map<string, Supplier[]>();
  const suppliersOf = (name: string): Supplier[] =>
    known.get(name) ??
    (known.set(name, outputs.suppliersOf(statement, name)).get(name) as Supplier[]);
  const suppliers = new Map(
    registry.columns.map((column) => [
      column,
      { password: suppliersOf(column.path), id: suppliersOf(column.idField) },
    ]),
  );
  for (const [column, { id }] of suppliers) {
    const isOurs = (source: Source) => statement.names.columnsOf(source).includes(column);
    column.isReadElsewhere ||= id.some(
      ({ source }) => source && isOurs(source) && isElsewhere(statement, source, column),
    );
  }
  const isInDoubt = Boolean(statement.client.transacting) && isOfOneTable(statement);
  return { registry, statement: { names: statement.names }, suppliers, isInDoubt, hidden: [] };
}

/** The suppliers by which a `*` brings a hash, unless the query also names it. */
function unnamedHashes(origin: Origin, column: GuardedColumn): Supplier[] {
  const all = origin.suppliers.get(column)?.password ?? [];
  const ours = column.isHidden
    ? all.filter((one) => supplies(origin, one, column, column.path))
    : [];
  return ours.filter(({ label }) => !ours.some((other) => other.isNamed && other.label === label));
}

/** The namesakes that would take the hash's place in a row, if their tables have them. */
function rivalsOf(origin: Origin, column: GuardedColumn): Supplier[] {
  const all = origin.suppliers.get(column)?.password ?? [];
  const [hash] = unnamedHashes(origin, column);
  return all.slice(0, hash ? all.indexOf(hash) : 0).filter(({ isVague }) => !isVague);
}

function rowsOf(result: unknown): unknown[] {
  return Array.isArray(result) ? result : [result];
}

function readerOf(origin: Origin, nesting: unknown): Reader {
  const carried = origin.registry.columns.filter((one) => unnamedHashes(origin, one).length > 0);
  origin.hidden = carried;
  const prepare = async (session: Session): Promise<void> => {
    const hidden: GuardedColumn[] = [];
    for (const column of carried) {
      if (!(await winnerOf(origin, session, rivalsOf(origin, column)))) hidden.push(column);
    }
    origin.hidden = hidden;
  };
  let drop: Dropper | undefined;
  const read: Reader['read'] = (result, postProcess) => {
    const rows = rowsOf(result);
    if (!isObject(rows[0])) return postProcess(result);
    let hashes: unknown[][] = [];
    if (nesting) {
      const places = carried.flatMap((column) => unnamedHashes(origin, column));
      dropNested(origin.statement.names, rows as Data[], places, nesting);
    } else if (carried.length > 0) {
      drop ??= dropperFor(origin.statement.names, rows[0], carried, origin.hidden);
      hashes = drop(rows as Data[]);
    }
    const processed = postProcess(Array.isArray(result) ? rows : rows[0]);
    const shown = rowsOf(processed);
    // A row that post-processing has replaced is known by its place, unless some have gone.
    const isInPlace = shown.length === rows.length;
    rows.forEach((row, index) => Marked.mark(row as Data, origin, hashes[index]));
    shown.forEach((row, index) => {
      if (isInPlace && isObject(row)) Marked.mark(row, origin, hashes[index]);
    });
    return processed;
  };
  const hasRivals = !nesting && carried.some((column) => rivalsOf(origin, column).length > 0);
  return { prepare: hasRivals ? prepare : undefined, read };
}

/** Undefined for most statements, whose results are left alone. */
export function resultReader(
  registry: Registry,
  client: Client,
  builder: Builder,
): Reader | undefined {
  try {
    const statement = registry.statement(builder, client);
    if (!isOfInterest(statement)) return undefined;
    return readerOf(originOf(registry, statement), nestingOf(builder));
  } catch (error) {
    // Knex reports a faulty builder itself. Should it run all the same, no hash may get out.
    return {
      read() {
        throw error;
      },
    };
  }
}
