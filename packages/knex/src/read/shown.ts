// What an item shows of a row or of an ORM's model.
import { Passwords } from '@passfield/core/internal';
import { mapValues } from '../host/statement.js';
import { isObject, type Data } from '../host/types.js';
import type { GuardedColumn } from '../schema/column.js';

/** A model may spell names in its own way, by a mapper that Knex never sees. */
export const loosely = (name: string): string => name.toLowerCase().replaceAll('_', '');

function isPlain(value: unknown): boolean {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || Array.isArray(value);
}

/** An Objection or Bookshelf model, or the like: it has a say in what it shows. */
export function isModel(value: unknown): value is Data & { toJSON(): unknown } {
  if (!isObject(value) || isPlain(value) || ArrayBuffer.isView(value)) return false;
  return typeof value.toJSON === 'function' && !(value instanceof Date);
}

/**
 * A value as it would serialise, without any password, confirmation or hash in the models within
 * it. Plain data may be a JSON column with a `password` of its own, and loses only hashes.
 */
export function withoutSecrets(columns: readonly GuardedColumn[], given: unknown): unknown {
  const fields = columns.map(({ path, policy: { declared } }) => ({
    names: [path, ...declared.confirmationNames(path)].map(loosely),
    hashing: declared.hashing,
  }));
  const isSecret = (key: string, value: unknown, isData: boolean): boolean =>
    fields.some(({ names, hashing }) => {
      if (!names.includes(loosely(key))) return false;
      return (
        !isData || (typeof value === 'string' ? hashing.recognizes(value) : Passwords.unwrap(value))
      );
    });
  // `original` is what stood in this place before a model serialised it.
  const clean = (value: unknown, original: unknown): unknown => {
    const json = isModel(value) ? value.toJSON() : value;
    if (!isPlain(json)) return isPlain(value) ? json : value;
    const inner = mapValues(json as Data, (one, key) =>
      clean(one, (original as Data | undefined)?.[key]),
    );
    const entries = Object.entries(inner);
    const kept = entries.filter(([key, one]) => !isSecret(key, one, isPlain(original)));
    return kept.length === entries.length ? inner : Object.fromEntries(kept);
  };
  return clean(given, given);
}
