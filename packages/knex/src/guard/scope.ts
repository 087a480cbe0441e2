import { isBuilder, isObject, isRaw, toArray } from '../internals.js';
import type { Builder, Client, Raw } from '../internals.js';
import { identifiersIn, type TableName } from '../sql/identifiers.js';
import type { GuardedColumn } from './column.js';
import type { Naming, Role } from './naming.js';

/** A builder, with what is needed to read its names. */
export interface Statement {
  readonly builder: Builder;
  readonly client: Client;
  readonly naming: Naming;
}

/** A table that a statement reads or writes. */
export interface Source {
  /** The alias or name that qualifies its columns; undefined where raw SQL hides that. */
  readonly label: string | undefined;
  readonly columns: readonly GuardedColumn[];
  /** A subquery, which can be filtered but not written. */
  readonly isDerived?: boolean;
  table(): TableName;
}

export function sqlOf({ client, builder }: Statement, raw: Raw): string {
  const { _queryContext } = builder;
  return Object.assign(client.raw('?', [raw]), { _queryContext }).toSQL().sql;
}

function namedSource({ naming }: Statement, text: string, defaultSchema?: string): Source {
  const { name, qualifier: schema = defaultSchema || undefined, alias } = naming.parse(text);
  return {
    label: alias ?? name,
    columns: naming.columnsOf(name, schema),
    table: () => ({ name: naming.physical(name), schema: schema && naming.physical(schema) }),
  };
}

function rawSources({ naming }: Statement, sql: string): Source[] {
  return identifiersIn(sql, naming.dialect).map(({ name, qualifier }) => ({
    label: undefined,
    columns: naming.columnsOf(name, qualifier),
    table: () => ({ name, schema: qualifier }),
  }));
}

/** The tables of a subquery, if it hands a password on under its own name. */
function derivedSources(statement: Statement, builder: Builder): Source[] {
  const selected = builder._statements
    .filter(({ grouping }) => grouping === 'columns')
    .flatMap(({ value }) => toArray(value));
  const mayBePassword = (name: unknown): boolean =>
    typeof name === 'string' && (name.endsWith('*') || statement.naming.roles(name).length > 0);
  if (selected.length > 0 && !selected.some(mayBePassword)) return [];
  const label = builder._single.as;
  return readSources({ ...statement, builder }).map((one) => ({ ...one, label, isDerived: true }));
}

function sourcesIn(statement: Statement, table: unknown, schema?: string): Source[] {
  if (typeof table === 'string') return [namedSource(statement, table, schema)];
  if (isRaw(table)) return rawSources(statement, sqlOf(statement, table));
  if (isBuilder(table)) return derivedSources(statement, table);
  return Object.entries(isObject(table) ? table : {}).flatMap(([alias, aliased]) => {
    const sources = sourcesIn(statement, aliased);
    return Array.isArray(table) ? sources : sources.map((one) => ({ ...one, label: alias }));
  });
}

/** Every table whose columns a condition can name. */
export function readSources(statement: Statement): Source[] {
  const { _single: single, _statements: clauses } = statement.builder;
  const joins = clauses.filter(({ grouping }) => grouping === 'join');
  return [
    ...sourcesIn(statement, single.table, single.schema),
    ...joins.flatMap(({ table, schema }) => sourcesIn(statement, table, schema)),
    ...[single.updateFrom, ...toArray(single.using)].flatMap((one) => sourcesIn(statement, one)),
  ];
}

/** Every table that a write can change. */
export function writeTargets(statement: Statement, method: string): Source[] {
  const { table, schema } = statement.builder._single;
  if (method !== 'update' && isRaw(table)) {
    // In `into(raw('users (email, name)'))` the names in brackets are no tables.
    const [beforeColumns = ''] = sqlOf(statement, table).split('(');
    return rawSources(statement, beforeColumns)
      .filter(({ columns }) => columns.length > 0)
      .slice(0, 1);
  }
  // MySQL's update also sets the columns of joined tables.
  const isJoined = method === 'update' && statement.naming.dialect === 'mysql';
  const sources = isJoined ? readSources(statement) : sourcesIn(statement, table, schema);
  return sources.filter(({ isDerived }) => !isDerived);
}

/** The sources that a qualifier names. */
export function labelled(naming: Naming, sources: readonly Source[], qualifier: string): Source[] {
  return sources.filter(({ label }) => label !== undefined && naming.same(label, qualifier));
}

export interface Match extends Role {
  readonly source: Source;
}

/**
 * What a key means among these tables. A qualifier that names none of them does not let the key
 * pass: raw SQL may have made the alias, and otherwise the database's error would quote the value.
 */
export function matchKey(
  naming: Naming,
  sources: readonly Source[],
  key: string,
): Match | undefined {
  const roles = naming.roles(key);
  if (roles.length === 0) return undefined;
  const { qualifier } = naming.parse(key);
  const named = qualifier === undefined ? [] : labelled(naming, sources, qualifier);
  for (const source of named.length > 0 ? named : sources) {
    const role = roles.find(({ column }) => source.columns.includes(column));
    if (role) return { ...role, source };
  }
  return undefined;
}
