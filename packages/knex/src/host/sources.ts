import type { Dialect } from './dialect.js';
import { identifiersIn, type TableName } from './identifiers.js';
import { sqlOf, statementOf, type Statement } from './statement.js';
import { isBuilder, isObject, isRaw, toArray } from './types.js';

/** A table or a subquery that a statement reads or writes. */
export interface Source extends TableName {
  /** The alias or name that qualifies its columns; undefined where raw SQL hides that. */
  readonly label?: string | undefined;
  /** The raw SQL that named it, to which no mapper applies. */
  readonly rawSql?: string;
  /** A word of a raw subquery, which may be no table at all. */
  readonly isGuess?: boolean;
  /** That subquery has no `*`. */
  readonly listsColumns?: boolean;
  readonly subquery?: Statement;
}

type RawReader = (sql: string, dialect: Dialect) => Source[];

/** For writes and filters, which must overlook no table. */
const everyWord: RawReader = (sql, dialect) =>
  identifiersIn(sql, dialect).map(({ name, qualifier: schema }) => ({ name, schema, rawSql: sql }));

export function sourcesIn(
  statement: Statement,
  table: unknown,
  inSchema?: string,
  readRaw = everyWord,
): Source[] {
  if (typeof table === 'string') {
    const { name, qualifier: schema = inSchema || undefined, alias } = statement.names.parse(table);
    return [{ label: alias ?? name, name, schema }];
  }
  if (isRaw(table)) return readRaw(sqlOf(statement, table), statement.names.dialect);
  if (isBuilder(table)) {
    const subquery = statementOf(table, statement.client, () => statement.names);
    return [{ label: subquery.single.as, name: '', schema: undefined, subquery }];
  }
  return Object.entries(isObject(table) ? table : {}).flatMap(([alias, aliased]) => {
    const sources = sourcesIn(statement, aliased, undefined, readRaw);
    return Array.isArray(table) ? sources : sources.map((one) => ({ ...one, label: alias }));
  });
}

/** Every source whose columns a condition can name. */
export function readSources(statement: Statement, readRaw = everyWord): Source[] {
  const { single, clauses } = statement;
  const sources = sourcesIn(statement, single.table, single.schema, readRaw);
  for (const { grouping, table, schema } of clauses) {
    if (grouping === 'join') sources.push(...sourcesIn(statement, table, schema, readRaw));
  }
  for (const table of [single.updateFrom, ...toArray(single.using)]) {
    if (table) sources.push(...sourcesIn(statement, table, undefined, readRaw));
  }
  return sources;
}

/** Every table that a write can change. */
export function writeTargets(statement: Statement): Source[] {
  const { table, schema } = statement.single;
  const isUpdate = statement.method === 'update';
  // In `into(raw('users (email, name)'))` the names in brackets are no tables.
  if (!isUpdate && isRaw(table)) {
    return everyWord(sqlOf(statement, table).replace(/\(.*/s, ''), statement.names.dialect);
  }
  // MySQL's update also sets the columns of joined tables.
  const isJoined = isUpdate && statement.names.dialect === 'mysql';
  const sources = isJoined ? readSources(statement) : sourcesIn(statement, table, schema);
  return sources.filter(({ subquery }) => !subquery);
}

/** What a statement selects: names, raw SQL, subqueries and aliasing objects. */
export function selectedBy({ clauses }: Statement): unknown[] {
  const selected: unknown[] = [];
  for (const { grouping, value } of clauses) {
    if (grouping === 'columns') selected.push(...toArray(value));
  }
  return selected;
}

export function labelled({ names }: Statement, sources: readonly Source[], as?: string): Source[] {
  return sources.filter(({ label }) => as && label !== undefined && names.same(label, as));
}

/** A source by the names that the database knows. */
export function tableOf(
  { names }: Pick<Statement, 'names'>,
  { name, schema, rawSql }: Source,
): TableName {
  return rawSql ? { name, schema } : names.physicalTable(name, schema);
}
