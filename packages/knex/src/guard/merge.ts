import { isObject, type Data, type Raw } from '../internals.js';
import type { RowPlanner } from './plan-rows.js';
import { planAssignments, storedValue, type Assignments } from './plan-update.js';
import { wouldErase } from './refusals.js';
import { matchKey, type Match, type Source, type Statement } from './scope.js';

function insertedValue({ client, naming }: Statement, name: string): Raw {
  return client.raw(naming.dialect === 'mysql' ? 'values(??)' : 'excluded.??', [name]);
}

/**
 * Lets the rows that omit a password keep theirs: they insert null, and null merges as "no
 * change". `rows` are the planner's copies, and are completed in place.
 */
function keepWhereOmitted(
  statement: Statement,
  match: Match,
  planner: RowPlanner,
  rows: readonly Data[],
): Raw {
  const { column } = match;
  if (planner.entries.some((entry) => entry.column === column && entry.intent.kind === 'clear')) {
    throw wouldErase(column, 'one merge cannot clear it in some rows and keep it in others.');
  }
  const key = planner.keyOf(column);
  for (const row of rows) row[key] ??= null;
  // Outside strict mode, MySQL turns null into '' for a NOT NULL column.
  const values = [insertedValue(statement, column.path), storedValue(statement, match)];
  return statement.client.raw("coalesce(nullif(?, ''), ?)", values);
}

/** Plans `onConflict().merge()` in each of its forms, once the inserted rows are planned. */
export function planMerge(
  statement: Statement,
  targets: readonly Source[],
  planner: RowPlanner,
  rows: readonly Data[],
): Assignments<unknown> {
  const { naming } = statement;
  const updates = statement.builder._single.merge?.updates;
  const isList = Array.isArray(updates);
  if (isObject(updates) && !isList) return planAssignments(statement, targets, updates);

  const named = isList ? (updates as string[]) : [...new Set(rows.flatMap(Object.keys))];
  const merged = named
    .map((key) => ({ key, match: matchKey(naming, targets, key) }))
    .filter(({ match }) => !match || match.kind === 'password');
  const isOmitted = (match: Match | undefined): match is Match =>
    planner.entries.some(
      ({ column, intent }) => column === match?.column && intent.kind === 'keep',
    );
  if (!merged.some(({ match }) => isOmitted(match))) {
    return { data: isList ? merged.map(({ key }) => key) : updates, entries: [] };
  }
  const assignments = merged.map(({ key, match }) => {
    const { name } = naming.parse(key);
    if (isOmitted(match)) return [name, keepWhereOmitted(statement, match, planner, rows)];
    return [name, insertedValue(statement, name)];
  });
  return { data: Object.fromEntries(assignments), entries: [] };
}
