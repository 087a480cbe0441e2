// Finds the hash of a row that the application's own query gave, and never another row's.
import { PassfieldError } from '@passfield/core';
import { Lists, type IdInput } from '@passfield/core/internal';
import type { Supplier } from '../host/outputs.js';
import { movedTransaction } from '../host/search-path.js';
import type { Data } from '../host/types.js';
import { supplies, winnerOf, type Origin } from '../read/origins.js';
import { loosely } from '../read/shown.js';
import type { GuardedColumn } from '../schema/column.js';
import { keyIn, storedText } from './rows.js';
import type { Table } from './table.js';

/** What `item()` was given. A copy or a model has no origin. */
export interface Given {
  readonly id: unknown;
  readonly record: Data;
  readonly hashes: Data;
  readonly origin: Origin | undefined;
}

// An alias, since the mariadb connector refuses two columns of one name.
const HASH = 'passfieldhash';

function unavailable({ path }: GuardedColumn, reason: string): PassfieldError {
  const message = `compare() cannot tell which hash is this row's: ${reason}. Select ${path} by name.`;
  return new PassfieldError('HASH_UNAVAILABLE', message);
}

/** A row's values by their loose names, without the id, the passwords and their companions. */
function plainValues({ declared, registry }: Table, record: Data): Map<string, unknown> {
  const own = ['id', declared.idField];
  for (const path of declared.shape.passwords) {
    const field = registry.column(declared.table, path).policy.declared;
    own.push(path, `${path}_is_set`, ...field.confirmationNames(path));
  }
  const values = new Map(Object.entries(record).map(([key, value]) => [loosely(key), value]));
  for (const name of own) values.delete(loosely(name));
  return values;
}

/**
 * Whether a row is the stored one: by the unique fields that the two share, or else by every text
 * and number, since two users can have any other field in common. Undefined if they share none.
 */
function agrees(table: Table, given: Map<string, unknown>, row: Data): boolean | undefined {
  const stored = plainValues(table, row);
  const isComparable = (name: string): boolean => {
    const type = typeof given.get(name);
    return (type === 'string' || type === 'number') && type === typeof stored.get(name);
  };
  const unique = [...table.declared.shape.plain]
    .flatMap(([name, { isUnique }]) => (isUnique ? loosely(name) : []))
    .filter(isComparable);
  const telling = unique.length > 0 ? unique : [...given.keys()].filter(isComparable);
  if (telling.length === 0) return undefined;
  return telling.every((name) => given.get(name) === stored.get(name));
}

/** The row with this id, from where the id came. */
async function load(table: Table, { id, origin }: Given, columns: unknown[], from?: Supplier) {
  const query = table.queryById(id as IdInput, await table.facts());
  const { schema, name } = from?.source ?? {};
  if (name) query?.table(schema ? `${schema}.${name}` : name);
  if (origin?.queryContext !== undefined) query?.queryContext(origin.queryContext);
  return (await query?.first(columns)) as Data | undefined;
}

/** `from` is the table that the id came from, where the query shows that. */
async function loadById(table: Table, column: GuardedColumn, given: Given, from?: Supplier) {
  const { id, record, origin } = given;
  if (!Lists.isId(id)) throw unavailable(column, 'it has no id');
  if (typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
    throw unavailable(column, 'the driver may have rounded its id');
  }
  if (origin && from && !supplies(origin, from, column, column.idField)) {
    throw unavailable(column, `its id is not from ${column.table}`);
  }
  const here = movedTransaction(table.client);
  const isSameSchema = from ? origin?.movedTransaction === here : here || !column.isReadElsewhere;
  if (!isSameSchema) throw unavailable(column, 'it may be from another schema');

  const isSure = from && !origin?.isInDoubt;
  const columns = [...(isSure ? [] : ['*']), { [HASH]: column.path }];
  const stored = await load(table, given, columns, from);
  if (!stored) return undefined;
  const values = plainValues(table, record);
  // With nothing to go by, the query must vouch for the id, or the caller have given only an id.
  const isTrusted = from !== undefined || (!origin && values.size === 0);
  if (isSure || (agrees(table, values, stored) ?? isTrusted)) {
    return storedText(stored[keyIn(table, stored, HASH) ?? HASH]);
  }
  throw unavailable(column, `it does not match the row of ${column.table} with its id`);
}

/** @throws `HASH_UNAVAILABLE` */
export async function ownHash(table: Table, column: GuardedColumn, given: Given): Promise<unknown> {
  const { hashes, origin } = given;
  const supplierOf = async (key: 'id' | 'password'): Promise<Supplier | undefined> => {
    const winner = origin && (await winnerOf(origin, table, origin.suppliers.get(column)?.[key]));
    return winner?.isVague ? undefined : winner;
  };
  if (!(column.path in hashes)) return loadById(table, column, given, await supplierOf('id'));

  const hash = await supplierOf('password');
  if (!origin || !hash?.source) return hashes[column.path];
  // In a join the column may be another table's, and in a self-join another user's.
  const isOurs = supplies(origin, hash, column, column.path);
  if (isOurs && !origin.isInDoubt) return hashes[column.path];
  const id = await supplierOf('id');
  const isOthers = id && supplies(origin, id, column, column.idField) && id.label !== hash.label;
  return isOurs && !isOthers ? hashes[column.path] : loadById(table, column, given, id);
}
