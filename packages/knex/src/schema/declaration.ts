import { PassfieldError, type Fields } from '@passfield/core';
import { Field, Lists, Options, type ListShape } from '@passfield/core/internal';
import { parseIdentifier } from '../host/identifiers.js';

/** A list on a table that a migration has made. */
export interface ListDeclaration<F extends Fields = Fields> {
  /** `users` or `schema.users`. Default: the list's key. */
  readonly table?: string;
  /** The primary key's column, which items show as `id`. Default: `id`. */
  readonly idField?: string;
  /** Drops the hashes from what the instance's builders read, unless they name the column. */
  readonly hideHash?: boolean;
  readonly fields: F;
}

/** A declaration that has been checked. */
export interface Declared {
  readonly shape: ListShape;
  readonly table: string;
  readonly idField: string;
  readonly hideHash: boolean;
  readonly passwords: ReadonlyMap<string, Field>;
}

function checkName(what: string, text: unknown, mayBeQualified = false): void {
  const { name, qualifier, alias } = parseIdentifier(typeof text === 'string' ? text : '');
  if (name && name !== '*' && alias === undefined && (mayBeQualified || qualifier === undefined)) {
    return;
  }
  throw new PassfieldError('INVALID_DECLARATION', `${what} must be a plain name.`);
}

/** @throws `INVALID_DECLARATION` or `INVALID_OPTION` */
export function readDeclaration(key: string, declaration: ListDeclaration): Declared {
  const shape = Lists.shapeOf(key, (declaration as ListDeclaration | undefined)?.fields);
  Options.checkKeys(`The list ${key}`, declaration, ['table', 'idField', 'hideHash', 'fields']);
  const { table = key, idField = 'id', hideHash = false, fields } = declaration;
  if (typeof hideHash !== 'boolean') throw Options.invalidOption('hideHash must be true or false.');
  checkName(`The table of ${key}`, table, true);
  checkName(`The idField of ${key}`, idField);
  for (const name of Object.keys(fields)) checkName(`The field ${key}.${name}`, name);
  if (shape.passwords.includes(idField)) {
    throw new PassfieldError('INVALID_DECLARATION', `The idField of ${key} cannot be a password.`);
  }
  const passwords = shape.passwords.map((path) => [path, new Field(fields[path] ?? {})] as const);
  return { shape, table, idField, hideHash, passwords: new Map(passwords) };
}
