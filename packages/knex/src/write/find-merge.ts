import { tableOf } from '../host/sources.js';
import { isExpression, isObject, toArray, type Data, type Raw } from '../host/types.js';
import type { Match, Statement } from '../schema/naming.js';
import { kindOf, type RowFinder } from './find-rows.js';
import { wouldErase } from './refusals.js';

/** The value that a Password field has before the statement. */
function storedValue(statement: Statement, { source, column }: Match): Raw {
  const label = source.label ?? tableOf(statement, source).name;
  return statement.client.raw('??.??', [label, column.path]);
}

function insertedValue({ client, names }: Statement, name: string): Raw {
  return client.raw(names.dialect === 'mysql' ? 'values(??)' : 'excluded.??', [name]);
}

/** The `set` of an update or a merge. */
export function findInAssignments(finder: RowFinder, given: Data): Data {
  const data = finder.inRow(given, false);
  const isEmpty = (row: Data): boolean => Object.values(row).every((value) => value === undefined);
  // A form that only had a blank password is no change, where Knex would see a faulty query.
  if (isEmpty(data) && !isEmpty(given)) {
    const [match] = Object.keys(given).flatMap((key) => finder.match(key) ?? []);
    if (match) data[match.column.path] = storedValue(finder.statement, match);
  }
  return data;
}

function someRowWould(finder: RowFinder, kind: string, match: Match | undefined): boolean {
  return finder.found.some((one) => one.column === match?.column && kindOf(one) === kind);
}

/**
 * Lets the rows that omit a password keep theirs: they insert null, and null merges as "no
 * change". `rows` are the finder's copies, and are completed in place.
 */
function keepWhereOmitted(finder: RowFinder, match: Match, rows: readonly Data[]): Raw {
  const [{ statement }, { column }] = [finder, match];
  if (someRowWould(finder, 'clear', match)) {
    throw wouldErase(column, 'one merge cannot clear it in some rows and keep it in others.');
  }
  for (const row of rows) row[finder.keyOf(column)] ??= null;
  // Outside strict mode, MySQL turns null into '' for a NOT NULL column.
  const values = [insertedValue(statement, column.path), storedValue(statement, match)];
  return statement.client.raw("coalesce(nullif(?, ''), ?)", values);
}

/** `onConflict().merge()` in each of its forms, once the inserted rows have been searched. */
export function findInMerge(finder: RowFinder, inserted: unknown): unknown {
  const { statement } = finder;
  const rows = isExpression(inserted) ? [] : toArray(inserted).filter(isObject);
  const updates = statement.single.merge?.updates;
  const isList = Array.isArray(updates);
  if (isObject(updates) && !isList) return findInAssignments(finder, updates);

  const named = isList ? (updates as string[]) : [...new Set(rows.flatMap(Object.keys))];
  const keys = named.filter((key) => (finder.match(key)?.kind ?? 'password') === 'password');
  if (!keys.some((key) => someRowWould(finder, 'keep', finder.match(key)))) {
    return isList ? keys : updates;
  }
  const assignments = keys.map((key) => {
    const { name } = statement.names.parse(key);
    const match = finder.match(key);
    const isOmitted = match && someRowWould(finder, 'keep', match);
    return [
      name,
      isOmitted ? keepWhereOmitted(finder, match, rows) : insertedValue(statement, name),
    ];
  });
  return Object.fromEntries(assignments);
}
