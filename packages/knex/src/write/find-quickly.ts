// Asked of every write, so it looks at keys only, and allocates next to nothing.
import { writeTargets, type Source } from '../host/sources.js';
import { isWrite } from '../host/statement.js';
import { isExpression, isObject } from '../host/types.js';
import type { Naming, Statement } from '../schema/naming.js';
import { isListOfRows, mayExpand } from './find-rows.js';

/** Whether a row has a key that could be a Password field's. */
function namesPassword(names: Naming, row: unknown): boolean {
  if (!isObject(row)) return false;
  for (const key in row) {
    if (key === '0' ? isListOfRows(row) : names.roles(key).length > 0) return true;
  }
  return false;
}

function assignsPassword(names: Naming, data: unknown): boolean {
  if (!isObject(data)) return false;
  if (Array.isArray(data)) return data.some((key) => names.roles(String(key)).length > 0);
  if (namesPassword(names, data)) return true;
  if (names.dialect !== 'mysql') return false;
  return Object.values(data).some((value) => mayExpand(value) && namesPassword(names, value));
}

function mayConcernPassword({ names, single, method }: Statement): boolean {
  const { insert, merge, update, counter } = single;
  if (method === 'update') return assignsPassword(names, update) || assignsPassword(names, counter);
  if (method === 'upsert' || isExpression(insert) || names.hasRequired) return true;
  if (merge && assignsPassword(names, merge.updates)) return true;
  if (!Array.isArray(insert)) return namesPassword(names, insert);
  return insert.some((row) => namesPassword(names, row));
}

/** The tables of a write that may hold a password; undefined if Knex can run it as it is. */
export function guardedTargets(statement: Statement): Source[] | undefined {
  if (!isWrite(statement.method) || !mayConcernPassword(statement)) return undefined;
  const targets = writeTargets(statement);
  const first = targets.find((source) => statement.names.columnsOf(source).length > 0);
  return first && (statement.method === 'update' ? targets : [first]);
}
