// Asked of every write, so it looks at keys only, and allocates next to nothing.
import { writeTargets, type Source } from '../host/sources.js';
import { isWrite } from '../host/statement.js';
import { isExpression, isObject, toArray } from '../host/types.js';
import type { Naming, Statement } from '../schema/naming.js';
import { isListOfRows, mayExpand } from './find-rows.js';

/** Whether rows have a key that could be a Password field's. */
function namePassword(names: Naming, rows: readonly unknown[]): boolean {
  // Rows mostly repeat their keys, which are then not looked up again.
  const cleared: string[] = [];
  for (const row of rows) {
    if (!isObject(row)) continue;
    if (isListOfRows(row)) return true;
    let place = 0;
    for (const key in row) {
      if (cleared[place] !== key && names.roles(key).length > 0) return true;
      cleared[place++] = key;
    }
  }
  return false;
}

function assignsPassword(names: Naming, data: unknown): boolean {
  if (!isObject(data)) return false;
  if (Array.isArray(data)) return data.some((key) => names.roles(String(key)).length > 0);
  const spread = names.dialect === 'mysql' ? Object.values(data).filter(mayExpand) : [];
  return namePassword(names, [data, ...spread]);
}

function mayConcernPassword({ names, single, method }: Statement): boolean {
  const { insert, merge, update, counter } = single;
  if (method === 'update') return assignsPassword(names, update) || assignsPassword(names, counter);
  if (method === 'upsert' || isExpression(insert) || names.hasRequired) return true;
  return assignsPassword(names, merge?.updates) || namePassword(names, toArray(insert));
}

/** The tables of a write that may hold a password; undefined if Knex can run it as it is. */
export function guardedTargets(statement: Statement): Source[] | undefined {
  if (!isWrite(statement.method) || !mayConcernPassword(statement)) return undefined;
  const targets = writeTargets(statement);
  const first = targets.find((source) => statement.names.columnsOf(source).length > 0);
  return first && (statement.method === 'update' ? targets : [first]);
}
