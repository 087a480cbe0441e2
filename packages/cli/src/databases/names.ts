import type { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';

/** A name in a message. A URL given to the wrong option is not repeated. */
export function quoted(name: string): string {
  return /:\/\/|:.*@/s.test(name) ? '(a URL)' : JSON.stringify(name);
}

/** The error for a table or column that is not there, with the first of those that are. */
export function notFound(
  option: 'table' | 'column' | 'id',
  name: string,
  existing: readonly string[],
): PassfieldError {
  const noun = option === 'table' ? 'table' : 'column';
  const choices = existing.slice(0, 20).map(quoted).join(', ');
  const more = existing.length > 20 ? ', ...' : '';
  const advice = choices
    ? `Give --${option} one of: ${choices}${more}.`
    : `Check --${option}, and the database in --url.`;
  return Options.invalidOption(`There is no ${noun} ${quoted(name)}. ${advice}`);
}

const SECRET =
  /pass(?:w|phrase|code)|pwd|secret|hash|token|digest|crypt|plain|(?:^|_)(?:pass|pw|pin|salt)(?:$|_|\d)/;
const IDENTIFIER = /(?:id|key|_no|number|mail|name|login|user|handle|slug)$/;

/**
 * Ids are printed, so `--id` must not lead to passwords: neither to the column under audit nor,
 * with another `--column`, to one that nothing marks as an identifier.
 */
export function checkPrintable(id: string, column: string, hasUniqueIndex: boolean): void {
  const words = id
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/[ .-]/g, '_')
    .toLowerCase();
  const overlaps = `${id}.`.startsWith(`${column}.`) || column.startsWith(`${id}.`);
  if (overlaps || (SECRET.test(words) && !words.endsWith('_id'))) {
    throw Options.invalidOption(
      `Ids are printed, and ${quoted(id)} may hold passwords. Give --id and --column different columns, with the table's key as --id.`,
    );
  }
  if (!hasUniqueIndex && !IDENTIFIER.test(words)) {
    throw Options.invalidOption(
      `Ids are printed, and nothing shows that ${quoted(id)} is one. Give --id a column with a unique index.`,
    );
  }
}
