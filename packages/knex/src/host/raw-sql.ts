// As much of raw SQL as tells where a result's columns come from. The rest is left vague.
import type { Dialect } from './dialect.js';
import { DOTTED, identifiersIn, WORD, type Identifier } from './identifiers.js';
import type { Source } from './sources.js';

const TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|\/\*.*?\*\/|--[^\n]*|[(),]|\b(?:straight_)?join\b/gis;
const NAME = `(?:${DOTTED.source})`;
const STAR = new RegExp(`(?:(${NAME})\\s*\\.\\s*)?\\*$`);
const COLUMN = new RegExp(`^(?:distinct\\s+)?((?!['\\d])${NAME})(?:\\s+as\\s+${NAME})?$`, 'i');
const COLUMN_ALIAS = new RegExp(`(?:\\sas\\s+|\\)\\s*)(${WORD.source})$`, 'i');
const NO_KEYWORD = '(?!(?:on|using|left|right|inner|full|cross|natural|lateral|use|force)\\b)';
const TABLE_ALIAS = `(?:\\s*(?:as\\s+)?${NO_KEYWORD}(${WORD.source}))?`;
const TABLE = new RegExp(
  `^(?:only\\s+)?${NO_KEYWORD}(${NAME})(?=\\s|$)(?!\\s*\\()${TABLE_ALIAS}`,
  'i',
);
const AFTER_SUBQUERY = new RegExp(`^${TABLE_ALIAS}`, 'i');
const QUERY = /^(?:lateral\b)?[\s(]*(?:select|with)\b/i;

interface Part {
  /** Without comments. */
  sql: string;
  /** Where its first bracket has closed. */
  closed?: number;
}

/** Splits at each comma and `join` outside brackets and quotes. */
function partsOf(sql: string): Part[] {
  let part: Part = { sql: '' };
  const parts = [part];
  let [depth, done] = [0, 0];
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    part.sql += sql.slice(done, index);
    done = index + token.length;
    if (depth === 0 && /^[,js]/i.test(token)) parts.push((part = { sql: '' }));
    else part.sql += /^[-/]/.test(token) ? ' ' : token;
    if (token === '(') depth++;
    if (token === ')' && --depth === 0) part.closed ??= part.sql.length;
  }
  part.sql += sql.slice(done);
  return parts;
}

/** The columns of a select list. The name of a computed value is ''. */
export function columnsInSql(sql: string, dialect: Dialect): Identifier[] {
  const lastIn = (text = '') => identifiersIn(text, dialect).at(-1);
  return partsOf(sql).flatMap((part): Identifier[] => {
    const text = part.sql.trim();
    const star = text.endsWith('*') && STAR.exec(text);
    if (star) return [{ name: '*', qualifier: lastIn(star[1])?.name }];
    const column = lastIn(COLUMN.exec(text)?.[1]);
    const alias = lastIn(COLUMN_ALIAS.exec(text)?.[1])?.name;
    return [{ name: '', ...column, alias }];
  });
}

/** Each word of a subquery, since any could be a table. */
function wordsOf(sql: string, dialect: Dialect, label?: string): Source[] {
  const listsColumns = QUERY.test(sql) && !sql.replaceAll('(*)', '').includes('*');
  return identifiersIn(sql, dialect).map(({ name, qualifier: schema }) => ({
    name,
    schema,
    label,
    rawSql: sql,
    isGuess: true,
    listsColumns,
  }));
}

/** The tables of a `from`, a `join` or a whole query. */
export function tablesInSql(sql: string, dialect: Dialect): Source[] {
  const nameIn = (text = '') => identifiersIn(text, dialect)[0];
  if (/^\s*(?:select|with|table|insert|update|delete)\b/i.test(sql)) return wordsOf(sql, dialect);
  return partsOf(sql).flatMap(({ sql: text, closed }): Source[] => {
    const [, written, alias] = TABLE.exec(text.trim()) ?? [];
    const table = nameIn(written);
    if (table) {
      const { name, qualifier: schema } = table;
      return [{ name, schema, label: nameIn(alias)?.name ?? name, rawSql: sql }];
    }
    const rest = text.slice(closed ?? text.length);
    if (/\b(?:union|intersect|except)\b/i.test(rest)) return wordsOf(text, dialect);
    const label = nameIn(AFTER_SUBQUERY.exec(rest)?.[1])?.name;
    return wordsOf(text.slice(0, closed).trim(), dialect, label);
  });
}
