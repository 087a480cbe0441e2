// What a password asks of the other columns of its row.
import { Passwords } from '@passfield/core/internal';
import { mapValues } from '../host/statement.js';
import { isExpression, isRaw, type Data } from '../host/types.js';
import type { Found } from './found.js';
import { Secret } from './secret.js';

/** The key under which a row gives a value to a column of the password's own table. */
export function keyFor(
  { statement, source }: Found,
  row: Data,
  column: string,
): string | undefined {
  const { names } = statement;
  return Object.keys(row).find((key) => {
    const { name, qualifier } = names.parse(key);
    const isElsewhere = qualifier && source.label && !names.same(qualifier, source.label);
    return row[key] !== undefined && !isElsewhere && names.same(name, column);
  });
}

/** The row's values for `notSimilarTo`. */
export function othersIn(found: Found, row: Data): Data {
  const { notSimilarTo } = found.field.options;
  return Object.fromEntries(
    notSimilarTo.map((name) => [name, row[keyFor(found, row, name) ?? name]]),
  );
}

/**
 * Adds `changedAt` to the copy of a row that sets or clears a password, unless the row has a value
 * for it. An item's value, or a null, that would replace a stored time was only carried along from a read.
 */
export function addChangedAt(found: Found, row: Data, isItem: boolean, qualifier?: string): void {
  const { changedAt } = found.field.options;
  if (changedAt === undefined) return;
  const key = keyFor(found, row, changedAt);
  const given = key === undefined ? undefined : row[key];
  const replaces = !found.creating || found.statement.single.merge !== undefined;
  const isCarried = replaces && !(given instanceof Secret) && (isItem || given === null);
  if (key !== undefined) delete row[key];
  // The time is taken once the hash is ready, so that no login with the old password is younger.
  if (given === undefined || isCarried) found.changedAt = new Secret(null);
  row[qualifier ? `${qualifier}.${changedAt}` : changedAt] = found.changedAt ?? given;
}

/** What a column will hold, as far as that can be seen: raw SQL's bindings, and JSON's content. */
function contentOf(value: unknown): unknown {
  if (isRaw(value)) return mapValues(value.bindings, contentOf);
  if (isExpression(value)) return undefined;
  if (typeof value !== 'string' || !/^\s*[[{"]/.test(value)) return value;
  try {
    return [value, JSON.parse(value)];
  } catch {
    return value;
  }
}

/** @throws `PLAINTEXT_COPY` */
export function refuseCopies(found: Found, row: Data): void {
  Passwords.refuseCopies(found, mapValues(row, contentOf));
}
