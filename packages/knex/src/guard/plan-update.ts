import type { Data, Raw } from '../internals.js';
import { RowPlanner, type Entry } from './plan-rows.js';
import { matchKey, type Match, type Source, type Statement } from './scope.js';

export interface Assignments<T = Data> {
  readonly data: T;
  readonly entries: readonly Entry[];
}

/** The value that a Password field has before the statement. */
export function storedValue(
  { client }: Statement,
  { source, column }: Pick<Match, 'source' | 'column'>,
): Raw {
  if (source.label !== undefined) return client.raw('??.??', [source.label, column.path]);
  return client.raw('??.??', [source.table().name, column.path]);
}

/** Plans the `set` of an update or a merge. */
export function planAssignments(
  statement: Statement,
  targets: readonly Source[],
  given: Data,
): Assignments {
  const { naming } = statement;
  const planner = new RowPlanner(naming, targets, false);
  const data = planner.plan(given);
  const isEmpty = (row: Data): boolean => Object.values(row).every((value) => value === undefined);
  // A form that only had a blank password is no change, where Knex would see a faulty query.
  if (isEmpty(data) && !isEmpty(given)) {
    const [match] = Object.keys(given).flatMap((key) => matchKey(naming, targets, key) ?? []);
    if (match) data[match.column.path] = storedValue(statement, match);
  }
  return { data, entries: planner.entries };
}
