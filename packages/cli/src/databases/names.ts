import type { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';

/** A name in a message. A URL given to the wrong option is not repeated. */
export function quoted(name: string): string {
  return /:\/\/|:.*@/s.test(name) ? '(a URL)' : JSON.stringify(name);
}

/** The error for a table or column that is not there, with the first of those that are. */
export function notFound(
  option: string,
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

/** Whether two columns are one, or one is a path inside the other. */
export const overlap = (a: string, b: string): boolean =>
  `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`);

/**
 * Ids are printed, so `--id` must not lead to passwords: neither to the columns under audit nor,
 * with another `--column`, to one that nothing marks as an identifier.
 */
export function checkPrintable(
  id: string,
  secrets: readonly string[],
  hasUniqueIndex: boolean,
): void {
  const words = id
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/[ .-]/g, '_')
    .toLowerCase();
  const overlaps = secrets.some((column) => overlap(id, column));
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
