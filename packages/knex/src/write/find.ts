// Step 1 of a password's way: take the passwords out of a write.
import { identifiersIn } from '../host/identifiers.js';
import { sqlOf } from '../host/statement.js';
import { isExpression, isRaw, toArray, type Data, type Single } from '../host/types.js';
import type { Statement } from '../schema/naming.js';
import { findInAssignments, findInMerge } from './find-merge.js';
import { guardedTargets } from './find-quickly.js';
import { RowFinder } from './find-rows.js';
import { kindOf, type Found } from './found.js';
import { computedValue, unhashable, wouldErase } from './refusals.js';

// `(email, name)`, and not the start of a bracketed query.
const COLUMN_LIST = /^\s*\((?!\s*(?:select|with|values|table)\b)[\w\s,"`]+\)/i;

function findInUpdate(finder: RowFinder, { counter = {}, update = {} }: Single): Data {
  const [counted] = Object.keys(counter).flatMap((key) => finder.match(key) ?? []);
  if (counted) throw computedValue(counted.column);
  return findInAssignments(finder, update);
}

/** An insert from a query or from raw SQL must list its columns, and no password among them. */
function findInQuery(finder: RowFinder, query: unknown): unknown {
  const { statement } = finder;
  const textOf = (part: unknown): string => (isRaw(part) ? sqlOf(statement, part) : '');
  const afterTable = textOf(statement.single.table).replace(/^[^(]*/, '') + textOf(query);
  const words = identifiersIn(afterTable, statement.names.dialect);
  const [named] = words.flatMap(({ name }) => finder.match(name) ?? []);
  // As far as passwords go, it inserts rows that leave them out.
  finder.inRow({}, true);
  const atRisk = named ?? (COLUMN_LIST.test(afterTable) ? undefined : finder.found[0]);
  if (!atRisk) return query;
  const fix = "List the other columns: into(knex.raw('table (a, b)')).";
  throw unhashable(atRisk.column, `an insert from a query could fill it. ${fix}`);
}

function findInInsert(finder: RowFinder, given: unknown): unknown {
  if (isExpression(given)) return findInQuery(finder, given);
  const rows = finder.inNewRows(toArray(given));
  return Array.isArray(given) ? rows : rows[0];
}

/** MySQL's `upsert` is a REPLACE, which empties every column that a row leaves out. */
function findInUpsert(finder: RowFinder, given: unknown): unknown {
  const rows = findInInsert(finder, given);
  const omitted = finder.found.find((one) => kindOf(one) === 'keep');
  if (!omitted) return rows;
  const which = omitted.row === undefined ? 'this one' : `row ${omitted.row}`;
  const fix = 'Use insert().onConflict().merge().';
  throw wouldErase(omitted.column, `upsert() replaces whole rows, and ${which} omits it. ${fix}`);
}

/**
 * A write's clauses as Knex may compile them, and the values that were taken out. Neither the
 * builder nor the caller's rows are changed. Undefined for a statement that holds no password.
 * @throws `UNHASHABLE_WRITE` or `WOULD_ERASE_HASH`
 */
export function find(statement: Statement): { single: Single; found: Found[] } | undefined {
  const targets = guardedTargets(statement);
  if (!targets) return undefined;
  const finder = new RowFinder(statement, targets);
  const single = { ...statement.single };
  if (statement.method === 'update') single.update = findInUpdate(finder, single);
  else if (statement.method === 'upsert') single.upsert = findInUpsert(finder, single.upsert);
  else {
    single.insert = findInInsert(finder, single.insert);
    single.merge &&= { updates: findInMerge(finder, single.insert) };
  }
  return { single, found: finder.found };
}
