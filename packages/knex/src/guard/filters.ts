import { Lists } from '@passfield/core/internal';
import { isRaw, type Builder, type Clause } from '../internals.js';
import { identifiersIn } from '../sql/identifiers.js';
import { labelled, matchKey, readSources, sqlOf, type Source, type Statement } from './scope.js';

/** The tables that a condition's column can belong to, looking outwards as SQL does. */
function sourcesFor(statement: Statement, outer: readonly Builder[], key: string): Source[] {
  const { naming } = statement;
  const { qualifier } = naming.parse(key);
  const levels = [statement.builder, ...outer.toReversed()].map((builder) =>
    readSources({ ...statement, builder }),
  );
  const fits = (sources: Source[]): boolean =>
    qualifier !== undefined && labelled(naming, sources, qualifier).length > 0;
  // The builder of `where(callback)` has no table of its own.
  return levels.find(fits) ?? levels.find((sources) => sources.length > 0) ?? [];
}

function checkColumn(statement: Statement, outer: readonly Builder[], column: unknown): void {
  const { naming } = statement;
  if (typeof column === 'string') {
    if (naming.roles(column).length === 0) return;
    const match = matchKey(naming, sourcesFor(statement, outer, column), column);
    if (match && match.kind !== 'isSet') throw Lists.passwordFilterError(match.column.path);
  } else if (Array.isArray(column)) {
    for (const one of column) checkColumn(statement, outer, one);
  } else if (isRaw(column)) {
    // `knex.ref()` and `raw('??')` are a column by another spelling; longer SQL is the caller's.
    const [only, ...more] = identifiersIn(sqlOf(statement, column), naming.dialect);
    if (!only || more.length > 0) return;
    checkColumn(statement, outer, only.qualifier ? `${only.qualifier}.${only.name}` : only.name);
  }
}

function checkCondition(statement: Statement, outer: readonly Builder[], clause: Clause): void {
  const { column, value } = clause;
  // Null tests have no value, and tell only whether a password is set.
  if (column === undefined || value === null || clause.type === 'onUsing') return;
  if (value === undefined && clause.type?.endsWith('Null')) return;
  checkColumn(statement, outer, column);
  const isColumn = clause.asColumn || clause.type === 'onBasic';
  if (isColumn || (isRaw(value) && 'ref' in value)) checkColumn(statement, outer, value);
}

function checkJoin(statement: Statement, outer: readonly Builder[], join: Clause): void {
  for (const clause of join.clauses ?? []) {
    if (clause.type === 'onWrapped') {
      const group = new (join.constructor as new () => Clause)();
      (clause.value as (this: Clause, group: Clause) => void).call(group, group);
      checkJoin(statement, outer, group);
    } else {
      checkCondition(statement, outer, clause);
    }
  }
}

/**
 * Refuses a condition on a password's value: it could never match, and would send the plaintext.
 * `outer` holds the builders that this one is nested in, outermost first.
 * @throws `PASSWORD_FILTER`
 */
export function checkFilters(statement: Statement, outer: readonly Builder[]): void {
  for (const clause of statement.builder._statements) {
    const { grouping } = clause;
    if (grouping === 'where' || grouping === 'having') checkCondition(statement, outer, clause);
    else if (grouping === 'join') checkJoin(statement, outer, clause);
  }
}
