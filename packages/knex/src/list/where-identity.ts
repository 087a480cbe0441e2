import type { Filter } from '@passfield/core/internal';
import type { Knex } from 'knex';
import type { ColumnFacts } from '../host/catalogue.js';

// Each adds a level to an expression. No alphabet has as many.
const MAX_LETTERS = 100;

/** The capital and the small form of each letter outside ASCII that has just these two. */
function casePairs(text: string): [capital: string, small: string][] {
  const smalls = new Set(text.match(/\P{ASCII}/gu)?.map((letter) => letter.toLowerCase()));
  return [...smalls]
    .map((small): [string, string] => [small.toUpperCase(), small])
    .filter(([capital, small]) => capital !== small && capital.toLowerCase() === small)
    .slice(0, MAX_LETTERS);
}

/**
 * Every form can use an index on `lower(column)`. That function knows only ASCII on SQLite, and on
 * PostgreSQL in the C locale. There the other cases of a text sort between its two extremes, and
 * `replace` picks them out. Where it knows every letter, the extremes are the same.
 */
function orWhereAnyCase(
  builder: Knex.QueryBuilder,
  column: string,
  spelling: string,
  text: string,
): void {
  const pairs = casePairs(spelling);
  if (pairs.length === 0)
    return void builder.orWhereRaw(`lower(??) = lower(${text})`, [column, spelling]);
  const respell = (pick: (pair: string[]) => unknown): string =>
    spelling.replace(/\P{ASCII}/gu, (letter) => {
      const pair = pairs.find((each) => each.includes(letter));
      return pair ? String(pick([...pair])) : letter;
    });
  const extremes = [respell((pair) => pair.sort()[0]), respell((pair) => pair.sort()[1])];
  const folded = pairs.reduce((sql) => `replace(${sql}, ${text}, ${text})`, 'lower(??)');
  builder.orWhereRaw(
    `lower(??) between lower(${text}) and lower(${text}) and ${folded} = lower(${text})`,
    [column, ...extremes, column, ...pairs.flat(), respell((pair) => pair[1])],
  );
}

/** MySQL refuses to compare a column with text that its character set cannot hold. */
function placeholderFor(facts: ColumnFacts | undefined): string {
  const [collation, charset] = /^(?!utf8mb4)([a-z\d]+)_\w+$/.exec(facts?.collation ?? '') ?? [];
  return collation ? `convert(? using ${charset}) collate ${collation}` : '?';
}

export function whereIdentity(
  builder: Knex.QueryBuilder,
  { name, spellings, ignoreCase }: NonNullable<Filter['identity']>,
  facts: ColumnFacts | undefined,
): void {
  const text = placeholderFor(facts);
  // A column that ignores case by itself has an ordinary index, which lower() would pass by.
  const isPlain = !ignoreCase || facts?.collation?.endsWith('_ci') || facts?.type === 'citext';
  builder.where((either) => {
    for (const spelling of spellings) {
      if (isPlain) either.orWhereRaw(`?? = ${text}`, [name, spelling]);
      else orWhereAnyCase(either, name, spelling, text);
    }
  });
}
