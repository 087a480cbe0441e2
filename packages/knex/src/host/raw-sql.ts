// As much of raw SQL as tells where a result's columns come from. The rest is left vague.
import type { Dialect } from './dialect.js';
import { DOTTED, identifiersIn, WORD, type Identifier } from './identifiers.js';
import type { Source } from './sources.js';

/** Quoted text, a comment, a bracket, or what begins another part. */
const TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|\/\*.*?\*\/|--[^\n]*|[(),]|\b(?:straight_)?join\b/gis;
const SEPARATOR = /^(?:,|(?:straight_)?join)$/i;
const COMMENT = /^[-/]/;

const NAME = `(?:${DOTTED.source})`;
const KEYWORD = '(?:on|using|left|right|inner|outer|full|cross|natural|lateral|use|force)\\b';
const ALIAS = `(?:\\s*(?:as\\s+)?(?!${KEYWORD})(${WORD.source}))?`;

/** `*` or `u.*`, after any keywords. */
const STAR = new RegExp(`(?:(${NAME})\\s*\\.\\s*)?\\*$`);
/** `u.name` or `u.name as n`, and no literal. */
const COLUMN = new RegExp(`^(?:distinct\\s+)?((?!['\\d])${NAME})(?:\\s+as\\s+${NAME})?$`, 'i');
const COLUMN_ALIAS = new RegExp(`(?:\\sas\\s+|\\)\\s*)(${WORD.source})$`, 'i');
/** `users` or `users as u`, and no function. */
const TABLE = new RegExp(`^(?:only\\s+)?(?!${KEYWORD})(${NAME})(?=\\s|$)(?!\\s*\\()${ALIAS}`, 'i');
const SUBQUERY_ALIAS = new RegExp(`^${ALIAS}`, 'i');
const ONLY_KEYWORDS = new RegExp(`^(?:\\s|${KEYWORD})*$`, 'i');
const BEGINS_QUERY = /^(?:lateral\b)?[\s(]*(?:select|with)\b/i;
const OF_A_QUERY = /\b(?:select|union|table|returning)\b/i;

interface Part {
  /** Without comments. */
  sql: string;
  /** What is outside its brackets and quotes. */
  outside: string;
  /** Where its first bracket has closed. */
  closed?: number;
}

/** Splits at each comma and `join` outside brackets and quotes. */
function partsOf(sql: string): Part[] {
  let part: Part = { sql: '', outside: '' };
  const parts = [part];
  let [depth, done] = [0, 0];
  const add = (text: string): void => {
    part.sql += text;
    if (depth === 0) part.outside += ` ${text}`;
  };
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    add(sql.slice(done, index));
    done = index + token.length;
    if (depth === 0 && SEPARATOR.test(token)) parts.push((part = { sql: '', outside: '' }));
    else part.sql += COMMENT.test(token) ? ' ' : token;
    if (token === '(') depth++;
    if (token === ')' && --depth === 0) part.closed ??= part.sql.length;
  }
  add(sql.slice(done));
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
  const listsColumns = BEGINS_QUERY.test(sql) && !sql.replaceAll('(*)', '').includes('*');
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
  const parts = partsOf(sql);
  if (parts.some(({ outside }) => OF_A_QUERY.test(outside))) return wordsOf(sql, dialect);
  return parts.flatMap(({ sql: text, closed }): Source[] => {
    if (ONLY_KEYWORDS.test(text)) return [];
    const [, written, alias] = TABLE.exec(text.trim()) ?? [];
    const table = nameIn(written);
    if (table) {
      const { name, qualifier: schema } = table;
      return [{ name, schema, label: nameIn(alias)?.name ?? name, rawSql: sql }];
    }
    const label = nameIn(SUBQUERY_ALIAS.exec(text.slice(closed ?? text.length))?.[1])?.name;
    return wordsOf(text.slice(0, closed).trim(), dialect, label);
  });
}
