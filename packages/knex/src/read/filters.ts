import { Lists } from '@passfield/core/internal';
import { identifiersIn } from '../host/identifiers.js';
import { labelled, readSources, selectedBy, type Source } from '../host/sources.js';
import { forEachCompared, sqlOf } from '../host/statement.js';
import { isRaw } from '../host/types.js';
import { matchKey, type Statement } from '../schema/naming.js';

/** The statements being compiled, outermost first. Compiling is synchronous. */
const open: Statement[] = [];

/** A statement's tables, and those of its subqueries that hand a password on under its name. */
function tablesOf(statement: Statement): Source[] {
  const { names } = statement;
  const mayBePassword = (name: unknown): boolean =>
    typeof name === 'string' && (name.endsWith('*') || names.roles(name).length > 0);
  return readSources(statement).flatMap((source) => {
    if (!source.subquery) return source;
    const selected = selectedBy(source.subquery);
    if (selected.length > 0 && !selected.some(mayBePassword)) return [];
    return tablesOf({ ...source.subquery, names }).map((one) => ({ ...one, label: source.label }));
  });
}

/** `knex.ref()` and `raw('??')` are a column by another spelling; longer SQL is the caller's. */
function keyOf(statement: Statement, column: unknown): string | undefined {
  if (!isRaw(column)) return undefined;
  const [only, ...more] = identifiersIn(sqlOf(statement, column), statement.names.dialect);
  if (!only || more.length > 0) return undefined;
  return only.qualifier ? `${only.qualifier}.${only.name}` : only.name;
}

function checkColumn(statement: Statement, column: unknown): void {
  if (Array.isArray(column)) return column.forEach((one) => checkColumn(statement, one));
  const key = typeof column === 'string' ? column : keyOf(statement, column);
  if (key && statement.names.roles(key).length > 0) refuseIfPassword(statement, key);
}

function refuseIfPassword(statement: Statement, key: string): void {
  const { qualifier } = statement.names.parse(key);
  // Looking outwards, as SQL does. The builder of `where(callback)` has no table of its own.
  const levels = open
    .map(tablesOf)
    .filter((tables) => tables.length > 0)
    .reverse();
  const tables = levels.find((level) => labelled(statement, level, qualifier).length > 0);
  const match = matchKey(statement, tables ?? levels[0] ?? [], key);
  if (match && match.kind !== 'isSet') throw Lists.passwordFilterError(match.column.path);
}

/**
 * Refuses a condition on a password's value: it could never match, and would send the plaintext.
 * Then calls `compile`, during which the statements nested in this one come here too.
 * @throws `PASSWORD_FILTER`
 */
export function checkFilters<T>(statement: Statement, compile: () => T): T {
  open.push(statement);
  try {
    forEachCompared(statement, statement.clauses, checkColumn);
    return compile();
  } finally {
    open.pop();
  }
}
