// Which table a column of a result comes from, as far as the builder shows that.
import type { Identifier } from './identifiers.js';
import { columnsInSql, tablesInSql } from './raw-sql.js';
import { labelled, readSources, sourcesIn, type Source } from './sources.js';
import { mapValues, sqlOf, type Statement } from './statement.js';
import { isBuilder, isObject, isRaw, toArray, type Builder, type Clause } from './types.js';

/** A column that may end up in a result under some name. */
export interface Supplier {
  /** A table. Undefined for a value that SQL computes. */
  readonly source?: Source;
  readonly column: string;
  /** What qualifies it in the outermost query. */
  readonly label?: string | undefined;
  /** The query names it, where otherwise a `*` brings it if the table has it. */
  readonly isNamed: boolean;
  /** Raw SQL or a union leaves open which rows have their value from it. */
  readonly isVague: boolean;
}

/** The `with` queries in sight, innermost first. */
type Scope = readonly Clause[];

function outputsIn(statement: Statement, item: unknown): Identifier[] {
  if (typeof item === 'string') return [statement.names.parse(item)];
  if (Array.isArray(item)) return item.flatMap((one) => outputsIn(statement, one));
  if (isRaw(item)) return columnsInSql(sqlOf(statement, item), statement.names.dialect);
  if (isBuilder(item)) return [{ name: '', alias: item._single.as }];
  return Object.entries(isObject(item) ? item : {}).map(([alias, column]) => ({
    ...(outputsIn(statement, column)[0] ?? { name: '' }),
    alias,
  }));
}

/** What a statement selects or returns. The name of a computed value is ''. */
function outputsOf(statement: Statement): Identifier[] {
  const { method, single, clauses } = statement;
  if (method === 'columnInfo') return single.columnInfo ? [] : [{ name: '*' }];
  if (method !== 'select' && method !== 'first') return outputsIn(statement, single.returning);
  const columns = clauses.filter(
    ({ grouping, distinctOn }) => grouping === 'columns' && !distinctOn,
  );
  // A clause with a type is an aggregate, a window function or a JSON function.
  if (columns.every(({ type, value }) => !type && toArray(value).length === 0))
    return [{ name: '*' }];
  return columns.flatMap(({ type, value }) => (type ? [] : outputsIn(statement, value)));
}

/** Reads a statement's outputs. It calls the callbacks of subqueries only if it `opensCallbacks`. */
export class Outputs {
  constructor(readonly opensCallbacks: boolean) {}

  /** All that can supply a result's column of this name. The first whose table has it wins. */
  suppliersOf(given: Statement, name: string, outer: Scope = [], isNested = false): Supplier[] {
    const statement = this.#opened(given);
    const { names, clauses } = statement;
    const scope = [...clauses.filter(({ grouping }) => grouping === 'with').reverse(), ...outer];
    const sources = readSources(statement, tablesInSql);
    const groups = outputsOf(statement).flatMap(({ name: column, qualifier, alias = column }) => {
      const isStar = column === '*';
      if (!isStar && !names.same(alias, name)) return [];
      if (column === '') return [[{ column, isNamed: true, isVague: false }]];
      const known = labelled(statement, sources, qualifier);
      // A qualifier that we cannot place may stand for any table in raw SQL.
      const unplaced = sources.filter(({ label, rawSql }) => !qualifier || !label || rawSql);
      const candidates = known.length > 0 ? known : unplaced;
      return candidates.map((source) =>
        this.#within(statement, source, isStar ? name : column, scope).map((one) => ({
          ...one,
          label: source.label,
          isNamed: one.isNamed || !isStar,
        })),
      );
    });
    // Drivers keep the last of two namesakes. In a subquery, SQLite renames all but the first.
    const own = (isNested && names.dialect === 'sqlite' ? groups : groups.reverse()).flat();
    const branches = clauses
      .filter(({ grouping }) => grouping === 'union')
      .flatMap(({ value }) => sourcesIn(statement, value, undefined, tablesInSql));
    if (branches.length === 0) return own;
    const others = branches.flatMap((branch) => this.#within(statement, branch, name, scope));
    return [...own, ...others].map((one) => ({ ...one, isVague: true }));
  }

  #within(statement: Statement, source: Source, column: string, scope: Scope): Supplier[] {
    const { subquery, name, schema, isGuess = false, listsColumns = false } = source;
    if (subquery) return this.suppliersOf(subquery, column, scope, true);
    const query = scope.find(({ alias = '' }) => !schema && statement.names.same(alias, name));
    if (!query) return [{ source, column, isNamed: listsColumns, isVague: isGuess }];
    const seesLater = statement.names.dialect === 'sqlite' || scope.some((one) => one.recursive);
    const others = scope.filter((other) => other !== query);
    const inSight = seesLater ? others : scope.slice(scope.indexOf(query) + 1);
    return sourcesIn(statement, query.value, undefined, tablesInSql)
      .flatMap((one) => this.#within(statement, one, column, inSight))
      .map((one) => ({ ...one, isVague: one.isVague || isGuess }));
  }

  /** The statement with a builder in the place of each callback that makes a subquery. */
  #opened(statement: Statement): Statement {
    if (!this.opensCallbacks) return statement;
    const open = (value: unknown): unknown => {
      if (typeof value !== 'function') return value;
      const builder = statement.client.queryBuilder();
      value.call(builder, builder);
      return builder;
    };
    const openIn = (table: unknown): unknown =>
      isRaw(table) || isBuilder(table) || !isObject(table) ? open(table) : mapValues(table, open);
    const clauses = statement.clauses.map((clause) => {
      const { grouping, table, schema, value } = clause;
      if (grouping === 'join') return { grouping, schema, table: openIn(table) };
      return grouping === 'with' || grouping === 'union'
        ? { ...clause, value: open(value) }
        : clause;
    });
    return {
      ...statement,
      clauses,
      single: { ...statement.single, table: openIn(statement.single.table) },
    };
  }
}

/** Whether a statement reads one table, given by name, and nothing else. */
export function isOfOneTable({ single, clauses }: Statement): boolean {
  if (typeof single.table !== 'string' || single.updateFrom || single.using) return false;
  for (const { grouping } of clauses) {
    if (grouping === 'join' || grouping === 'with' || grouping === 'union') return false;
  }
  return true;
}

/** What MySQL's `nestTables` option puts between a table and a column; true if it nests objects. */
export function nestingOf({ _options = [] }: Builder): unknown {
  return _options.findLast((options) => options?.nestTables !== undefined)?.nestTables;
}
