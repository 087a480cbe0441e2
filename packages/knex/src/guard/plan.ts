import { isExpression, isObject, toArray, type Data, type Single } from '../internals.js';
import { checkInsertSelect } from './insert-select.js';
import { planMerge } from './merge.js';
import type { Naming } from './naming.js';
import { isListOfRows, mayExpand, RowPlanner, type Entry } from './plan-rows.js';
import { planAssignments } from './plan-update.js';
import { computedValue, wouldErase } from './refusals.js';
import { matchKey, writeTargets, type Source, type Statement } from './scope.js';

/** A write's clauses as Knex may compile them, and the values that were taken out. */
export interface Plan {
  readonly single: Single;
  readonly entries: readonly Entry[];
}

export function isWrite(method: string): boolean {
  return method === 'insert' || method === 'update' || method === 'upsert';
}

/** Whether a row has a key that could be a Password field's. */
function namesPassword(naming: Naming, row: unknown): boolean {
  if (!isObject(row)) return false;
  for (const key in row) if (naming.roles(key).length > 0) return true;
  return false;
}

/** Whether new rows could name a password, or lack a required one. */
export function mayNeedPassword(naming: Naming, rows: readonly unknown[]): boolean {
  if (naming.hasRequired) return true;
  // Rows mostly repeat their keys, which are then not looked up again.
  const cleared: string[] = [];
  for (const row of rows) {
    if (!isObject(row)) continue;
    if (isListOfRows(row)) return true;
    let place = 0;
    for (const key in row) {
      if (cleared[place] !== key && naming.roles(key).length > 0) return true;
      cleared[place++] = key;
    }
  }
  return false;
}

function assignsPassword(naming: Naming, data: unknown): boolean {
  if (!isObject(data)) return false;
  if (Array.isArray(data)) return data.some((key) => naming.roles(String(key)).length > 0);
  if (namesPassword(naming, data) || isListOfRows(data)) return true;
  if (naming.dialect !== 'mysql') return false;
  return Object.values(data).some((value) => mayExpand(value) && namesPassword(naming, value));
}

function mayConcernPassword(naming: Naming, single: Single, method: string): boolean {
  if (method === 'update') {
    return assignsPassword(naming, single.update) || namesPassword(naming, single.counter);
  }
  const { insert, merge } = single;
  if (method === 'upsert' || isExpression(insert)) return true;
  return assignsPassword(naming, merge?.updates) || mayNeedPassword(naming, toArray(insert));
}

/** The tables of a write that needs a plan; undefined for one that Knex can run as it is. */
export function guardedTargets(statement: Statement, method: string): Source[] | undefined {
  if (!mayConcernPassword(statement.naming, statement.builder._single, method)) return undefined;
  const targets = writeTargets(statement, method);
  return targets.some(({ columns }) => columns.length > 0) ? targets : undefined;
}

function planUpdate(statement: Statement, targets: readonly Source[]): Plan {
  const single = statement.builder._single;
  for (const key of Object.keys(single.counter ?? {})) {
    const match = matchKey(statement.naming, targets, key);
    if (match) throw computedValue(match.column);
  }
  const { data, entries } = planAssignments(statement, targets, single.update ?? {});
  return { single: { ...single, update: data }, entries };
}

/** MySQL's `upsert` is a REPLACE, which empties every column that a row leaves out. */
function checkReplace(entries: readonly Entry[]): void {
  const omitted = entries.find(({ intent }) => intent.kind === 'keep');
  if (!omitted) return;
  const which = omitted.row === undefined ? 'this one' : `row ${omitted.row}`;
  throw wouldErase(
    omitted.column,
    `upsert() replaces whole rows, and ${which} omits it. Use insert().onConflict().merge().`,
  );
}

function planInsert(statement: Statement, targets: readonly Source[], method: string): Plan {
  const clause = method === 'upsert' ? 'upsert' : 'insert';
  const given = statement.builder._single[clause];
  const planner = new RowPlanner(statement.naming, targets, true);
  let single = statement.builder._single;
  let rows: Data[] = [];
  if (isExpression(given)) {
    checkInsertSelect(statement, targets, given);
    // As far as passwords go, it inserts rows that leave them out.
    planner.plan({});
  } else {
    const planned = planner.planAll(toArray(given));
    rows = planned.filter(isObject);
    single = { ...single, [clause]: Array.isArray(given) ? planned : planned[0] };
  }
  if (clause === 'upsert') checkReplace(planner.entries);
  if (clause === 'upsert' || !single.merge) return { single, entries: planner.entries };
  const { data, entries } = planMerge(statement, targets, planner, rows);
  return {
    single: { ...single, merge: { updates: data } },
    entries: [...planner.entries, ...entries],
  };
}

/**
 * Takes the passwords out of a write, changing neither the builder nor the caller's rows.
 * @throws `UNHASHABLE_WRITE` or `WOULD_ERASE_HASH`
 */
export function planWrite(statement: Statement, targets: readonly Source[], method: string): Plan {
  if (method === 'update') return planUpdate(statement, targets);
  return planInsert(statement, targets, method);
}
