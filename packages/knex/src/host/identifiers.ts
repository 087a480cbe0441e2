import type { Dialect } from './dialect.js';

/** `schema.table as alias`, or `table.column`. */
export interface Identifier {
  readonly name: string;
  readonly qualifier?: string | undefined;
  readonly alias?: string | undefined;
}

/** Splits a name given to a builder, as Knex does. */
export function parseIdentifier(text: string): Identifier {
  const [path = '', alias] = text.split(/ as /i);
  const parts = path.split('.').map((part) => part.trim());
  return { name: parts.at(-1) ?? '', qualifier: parts.at(-2), alias: alias?.trim() };
}

export const WORD = /"(?:[^"]|"")+"|`(?:[^`]|``)+`|\[[^\]]+\]|'(?:[^']|'')+'|[\w$\u0080-\uffff]+/g;
export const DOTTED = new RegExp(`(?:${WORD.source})(?:\\s*\\.\\s*(?:${WORD.source}))*`, 'g');

/** The name that the database reads in one word of SQL. */
export function unquote(word: string, dialect: Dialect): string {
  const mark = word[0] ?? '';
  if (!/["`['`]/.test(mark)) return dialect === 'postgres' ? word.toLowerCase() : word;
  const closing = mark === '[' ? ']' : mark;
  return word.slice(1, word.lastIndexOf(closing)).replaceAll(closing + closing, closing);
}

/** Everything in a piece of SQL that could be a name, keywords included. */
export function identifiersIn(sql: string, dialect: Dialect): Identifier[] {
  return (sql.match(DOTTED) ?? []).map((dotted) => {
    const parts = (dotted.match(WORD) ?? []).map((word) => unquote(word, dialect));
    return { name: parts.at(-1) ?? '', qualifier: parts.at(-2) };
  });
}

/** One spelling for all that the database may take as the same name. */
export function fold(name: string, dialect: Dialect): string {
  // Knex reads `name[1]` as a subscript of the column `name` on PostgreSQL.
  if (dialect === 'postgres') return name.replace(/\[\d+\].*/s, '');
  // MySQL can also overlook accents in a column's name.
  const plain = dialect === 'mysql' ? name.normalize('NFD').replace(/\p{M}/gu, '') : name;
  return plain.toUpperCase().toLowerCase();
}

/** A table by the names that the database knows, after any mapper. */
export interface TableName {
  readonly name: string;
  readonly schema: string | undefined;
}

export function quoteTable({ schema, name }: TableName, dialect: Dialect): string {
  const mark = dialect === 'mysql' ? '`' : '"';
  return (schema === undefined ? [name] : [schema, name])
    .map((part) => mark + part.replaceAll(mark, mark + mark) + mark)
    .join('.');
}
