import { tableOf } from '../host/sources.js';
import { isExpression, isObject, toArray, type Data, type Raw } from '../host/types.js';
import type { Match, Statement } from '../schema/naming.js';
import { keyFor, othersIn, refuseCopies } from './companions.js';
import type { RowFinder } from './find-rows.js';
import { kindOf, type Found } from './found.js';
import { wouldErase } from './refusals.js';

/** The value that a column, by default the password's, has before the statement. */
function storedValue(statement: Statement, { source, column }: Match, name = column.path): Raw {
  const label = source.label ?? tableOf(statement, source).name;
  return statement.client.raw('??.??', [label, name]);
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

/** The rows that keep their password keep its `changedAt` too, unless they have one. */
function changedUnlessOmitted(
  finder: RowFinder,
  match: Match,
  name: string,
  rows: readonly Data[],
): Raw {
  const { statement } = finder;
  const [inserted, stored] = [insertedValue(statement, name), storedValue(statement, match, name)];
  const field = finder.found.find(({ column }) => column === match.column) as Found;
  const omitting = rows.filter((row) => row[finder.keyOf(match.column)] === null);
  if (omitting.some((row) => keyFor(field, row, name))) {
    for (const row of omitting) row[keyFor(field, row, name) ?? name] ??= null;
    return statement.client.raw('coalesce(?, ?)', [inserted, stored]);
  }
  // Not by null, which would take the place of the column's default in a new row.
  const values = [insertedValue(statement, match.column.path), stored, inserted];
  return statement.client.raw("case when coalesce(?, '') = '' then ? else ? end", values);
}

/** The columns that a merge takes from the inserted rows: a password brings its `changedAt`. */
function mergedKeys(finder: RowFinder, named: readonly string[]): string[] {
  const { names } = finder.statement;
  const keys = named.filter((key) => (finder.match(key)?.kind ?? 'password') === 'password');
  for (const key of [...keys]) {
    const match = finder.match(key);
    const name = match?.column.policy.declared.options.changedAt;
    if (!name || keys.some((other) => names.same(names.parse(other).name, name))) continue;
    const isChanged = (one: Found) => one.column === match.column && kindOf(one) !== 'keep';
    if (finder.found.some(isChanged)) keys.push(name);
  }
  return keys;
}

/** `onConflict().merge()` in each of its forms, once the inserted rows have been searched. */
export function findInMerge(finder: RowFinder, inserted: unknown): unknown {
  const { statement } = finder;
  const { names } = statement;
  const rows = isExpression(inserted) ? [] : toArray(inserted).filter(isObject);
  const updates = statement.single.merge?.updates;
  const isList = Array.isArray(updates);
  if (isObject(updates) && !isList) {
    const data = findInAssignments(finder, updates);
    for (const found of finder.found) {
      refuseCopies(found, data);
      // A single row says whose password the merge sets.
      const row = rows.length === 1 && !found.creating ? rows[0] : undefined;
      if (row && found.others) found.others = othersIn(found, { ...row, ...data });
    }
    return data;
  }
  const named = isList ? (updates as string[]) : [...new Set(rows.flatMap(Object.keys))];
  const keys = mergedKeys(finder, named);
  const omitted = keys
    .flatMap((key) => finder.match(key) ?? [])
    .filter((match) => someRowWould(finder, 'keep', match));
  if (omitted.length === 0) return isList ? keys : updates;

  const kept = new Map<string, Raw>();
  for (const match of omitted) {
    const { path, policy } = match.column;
    const { changedAt } = policy.declared.options;
    kept.set(path, keepWhereOmitted(finder, match, rows));
    if (changedAt) kept.set(changedAt, changedUnlessOmitted(finder, match, changedAt, rows));
  }
  const assignments = keys.map((key) => {
    const { name } = names.parse(key);
    const [, value] = [...kept].find(([column]) => names.same(column, name)) ?? [];
    return [name, value ?? insertedValue(statement, name)];
  });
  return Object.fromEntries(assignments);
}
