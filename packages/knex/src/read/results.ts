// Marks the rows of a result with their origin, and takes out the hashes that `hideHash` hides.
import { PassfieldError } from '@passfield/core';
import { memoize } from '../host/names.js';
import { isOfOneTable, nestingOf, type Supplier } from '../host/outputs.js';
import type { Reader } from '../host/results.js';
import { movedTransaction } from '../host/search-path.js';
import type { Session } from '../host/side-query.js';
import { selectedBy, sourcesIn, type Source } from '../host/sources.js';
import { isObject, toArray, type Builder, type Client, type Data } from '../host/types.js';
import type { GuardedColumn } from '../schema/column.js';
import type { Naming, Statement } from '../schema/naming.js';
import type { Registry } from '../schema/registry.js';
import { dropNested, dropperFor } from './drop.js';
import { markCopies, Marked } from './marks.js';
import { isElsewhere, originOf, supplies, winnerOf, type Origin } from './origins.js';

function givesRows({ _method: method, _single: single }: Builder): boolean {
  return method === 'select' || method === 'first' || method === 'columnInfo' || !!single.returning;
}

/** Rows of one table that show their own hashes need nothing from us. */
function isOfInterest(statement: Statement): boolean {
  const { names, single } = statement;
  if (!isOfOneTable(statement)) return true;
  const source = sourcesIn(statement, single.table, single.schema)[0] as Source;
  for (const column of names.columnsOf(source)) {
    if (isElsewhere(statement, source, column)) return true;
    const selected = single.returning ? toArray(single.returning) : selectedBy(statement);
    const byStar = !column.isHidden && (selected.length === 0 || selected.includes('*'));
    if (!byStar && !selected.includes(column.path)) return true;
  }
  return false;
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

function keysOf(row: Data): string {
  if (!Array.isArray(row)) return Object.keys(row).join('\0');
  const message = 'hideHash cannot find the hash in rows that are arrays. Name the columns.';
  throw new PassfieldError('INVALID_INPUT', message);
}

function readerOf(origin: Origin, nesting: unknown): Reader {
  const carried = origin.registry.columns.filter((one) => unnamedHashes(origin, one).length > 0);
  const places = nesting ? carried.flatMap((column) => unnamedHashes(origin, column)) : [];
  const { names } = origin.statement;
  origin.hidden = carried;
  const prepare = async (session: Session): Promise<void> => {
    const hidden: GuardedColumn[] = [];
    for (const column of carried) {
      if (!(await winnerOf(origin, session, rivalsOf(origin, column)))) hidden.push(column);
    }
    origin.hidden = hidden;
  };
  const dropperOf = memoize((keys) => dropperFor(names, keys.split('\0'), carried, origin.hidden));
  const read: Reader['read'] = (result, postProcess) => {
    const rows = toArray(result) as Data[];
    if (!isObject(rows[0])) return postProcess(result);
    if (nesting) dropNested(names, rows, places, nesting);
    const drop = nesting || carried.length === 0 ? undefined : dropperOf(keysOf(rows[0]));
    const { length } = origin.hidden;
    for (let index = 0; index < rows.length; index++) {
      const hashes = drop && new Array<unknown>(length);
      if (hashes) rows[index] = drop(rows[index] as Data, hashes);
      Marked.mark(rows[index] as Data, origin, hashes);
    }
    // Post-processing may change the order of the array that it gets.
    const marked = [...rows];
    const processed = postProcess(Array.isArray(result) ? rows : rows[0]);
    markCopies(origin, marked, toArray(processed));
    return processed;
  };
  const hasRivals = !nesting && carried.some((column) => rivalsOf(origin, column).length > 0);
  return { prepare: hasRivals ? prepare : undefined, read };
}

/** All that the reader of a plain query of one table depends on; undefined for any other. */
function shapeOf(statement: Statement, builder: Builder): string | undefined {
  const { client, method, single, clauses, queryContext } = statement;
  if (queryContext !== undefined || nestingOf(builder) || builder._connection) return undefined;
  if (method !== 'select' && method !== 'first') return undefined;
  if (!isOfOneTable(statement) || movedTransaction(client)) return undefined;
  let shape = `${client.transacting}\0${single.schema}\0${String(single.table)}`;
  for (const { grouping, type, distinctOn, value } of clauses) {
    if (grouping !== 'columns') continue;
    for (const name of toArray(value)) {
      if (type || distinctOn || typeof name !== 'string') return undefined;
      shape += `\0${name}`;
    }
  }
  return shape;
}

// To make a reader takes as long as a query of one row on SQLite, so the plain ones are kept.
const MAX_READERS = 500;
const readers = new WeakMap<Naming, Map<string, Reader>>();

function keep(names: Naming, shape: string, reader: Reader): void {
  const known = readers.get(names);
  if (known && known.size < MAX_READERS) known.set(shape, reader);
  else readers.set(names, new Map([[shape, reader]]));
}

/** Undefined for most statements, whose results are left alone. */
export function resultReader(
  registry: Registry,
  client: Client,
  builder: Builder,
): Reader | undefined {
  if (!givesRows(builder)) return undefined;
  try {
    const statement = registry.statement(builder, client);
    if (!isOfInterest(statement)) return undefined;
    const shape = shapeOf(statement, builder);
    const known = shape && readers.get(statement.names)?.get(shape);
    if (known) return known;
    const reader = readerOf(originOf(registry, statement, builder), nestingOf(builder));
    if (shape && !reader.prepare) keep(statement.names, shape, reader);
    return reader;
  } catch (error) {
    // Knex reports a faulty builder itself. Should it run all the same, no hash may get out.
    return {
      read() {
        throw error;
      },
    };
  }
}
