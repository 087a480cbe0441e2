import { isRaw } from '../internals.js';
import { identifiersIn } from '../sql/identifiers.js';
import { unhashable } from './refusals.js';
import { matchKey, sqlOf, type Source, type Statement } from './scope.js';

// `(email, name)`, and not the start of a bracketed query.
const COLUMN_LIST = /^\s*\((?!\s*(?:select|with|values|table)\b)[\w\s,"`]+\)/i;

/**
 * Lets an insert from a query or from raw SQL through only if it lists its columns, as in
 * `into(knex.raw('users (email)'))`, and its raw SQL names no password.
 * @throws `UNHASHABLE_WRITE`
 */
export function checkInsertSelect(
  statement: Statement,
  targets: readonly Source[],
  rows: unknown,
): void {
  const { naming, builder } = statement;
  const [column] = targets.flatMap(({ columns }) => columns);
  const textOf = (part: unknown): string => (isRaw(part) ? sqlOf(statement, part) : '');
  const afterTable = textOf(builder._single.table).replace(/^[^(]*/, '') + textOf(rows);
  const [named] = identifiersIn(afterTable, naming.dialect).flatMap(
    ({ name }) => matchKey(naming, targets, name) ?? [],
  );
  if (!column || (!named && COLUMN_LIST.test(afterTable))) return;
  throw unhashable(
    named?.column ?? column,
    "an insert from a query could fill it. List the other columns: into(knex.raw('table (a, b)')).",
  );
}
