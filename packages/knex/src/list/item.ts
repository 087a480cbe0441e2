// item(row): a row of the application's own query, and the way to that row's hash.
import { PassfieldError, type Id } from '@passfield/core';
import { Lists, type IdInput, type Row } from '@passfield/core/internal';
import type { Source } from '../host/sources.js';
import { isObject, type Data } from '../host/types.js';
import { supplies, winnerOf, type Marked, type Origin } from '../read/origins.js';
import { isModel, loosely, withoutSecrets } from '../read/shown.js';
import type { GuardedColumn } from '../schema/column.js';
import { keyIn, storedText } from './rows.js';
import type { Table } from './table.js';
import { itemValue } from './values.js';

type Mark = ReturnType<typeof Marked.read>;

// An alias, since the mariadb connector refuses two columns of one name.
const HASH = 'passfieldhash';

function unavailable({ path }: GuardedColumn, reason: string): PassfieldError {
  const message = `compare() cannot tell which hash is this row's: ${reason}. Select ${path} by name.`;
  return new PassfieldError('HASH_UNAVAILABLE', message);
}

function valueIn(table: Table, record: Data, name: string): unknown {
  return record[keyIn(table, record, name) ?? name];
}

/** Of the row with this id, in the list's table or in its namesake in another schema. */
async function load(table: Table, id: IdInput, columns: unknown[], source?: Source) {
  const query = table.queryById(id, await table.facts());
  if (source) query?.table(source.schema ? `${source.schema}.${source.name}` : source.name);
  return (await query?.first(columns)) as Data | undefined;
}

/**
 * Whether a row of unknown origin can be the stored one. Its Text fields must agree, or where it
 * has none, all the text that the two share. A row that shares nothing but the id is another table's.
 */
function agrees(table: Table, record: Data, stored: Data): boolean {
  const { shape, idField } = table.declared;
  const own = ['id', idField, ...shape.passwords].map(loosely);
  const storedBy = new Map(Object.entries(stored).map(([key, value]) => [loosely(key), value]));
  const given = Object.entries(record)
    .map(([key, value]) => ({ name: loosely(key), value }))
    .filter(({ name }) => !own.includes(name) && !/is_?set$|confirm$|compare$/.test(name));
  const shared = given.filter(({ name }) => storedBy.has(name));
  if (shared.length === 0) return given.length === 0;
  const declared = [...shape.plain].flatMap(([name, { kind }]) =>
    kind === 'text' ? loosely(name) : [],
  );
  const texts = shared.filter(
    ({ name, value }) => typeof value === 'string' && typeof storedBy.get(name) === 'string',
  );
  const telling = texts.filter(({ name }) => declared.includes(name));
  return (telling.length > 0 ? telling : texts).every(
    ({ name, value }) => storedBy.get(name) === value,
  );
}

async function loadHash(
  table: Table,
  column: GuardedColumn,
  record: Data,
  id: unknown,
  origin?: Origin,
) {
  if (!Lists.isId(id)) throw unavailable(column, 'it has no id');
  const from = origin && (await winnerOf(origin, table, origin.suppliers.get(column)?.id ?? []));
  const isKnown = origin && from && !from.isVague;
  if (isKnown && !supplies(origin, from, column, column.idField)) {
    throw unavailable(column, `its id is not from ${column.table}`);
  }
  if (!isKnown && column.isReadElsewhere)
    throw unavailable(column, 'it may be from another schema');
  const mustAgree = !isKnown || origin.isInDoubt;
  const columns = [...(mustAgree ? ['*'] : []), { [HASH]: column.path }];
  const stored = await load(table, id as IdInput, columns, isKnown ? from.source : undefined);
  if (stored && mustAgree && !agrees(table, record, stored)) {
    throw unavailable(column, `it differs from the row of ${column.table} with its id`);
  }
  return stored && storedText(valueIn(table, stored, HASH));
}

/** In a join, a row's column of the password's name may be another table's. */
async function isOwnHash(table: Table, column: GuardedColumn, origin?: Origin): Promise<boolean> {
  const from =
    origin && (await winnerOf(origin, table, origin.suppliers.get(column)?.password ?? []));
  return !origin || !from?.source || from.isVague || supplies(origin, from, column, column.path);
}

/** The hashes that a row came with, by path. A model may hold a plaintext in their place. */
function hashesIn(table: Table, record: Data, mark: Mark, inModel: boolean): Data {
  const hashes: Data = {};
  for (const path of table.declared.shape.passwords) {
    const column = table.registry.column(table.declared.table, path);
    const taken = mark?.hashes?.[mark.origin.hidden.indexOf(column)];
    const value = storedText(taken === undefined ? valueIn(table, record, path) : taken);
    const isHash = typeof value === 'string' && column.policy.declared.hashing.recognizes(value);
    if (inModel ? isHash || value === null : value !== undefined) hashes[path] = value;
  }
  return hashes;
}

/** What the item shows: all but the passwords and their companions. */
function valuesOf(table: Table, given: Data): Data {
  const { registry, declared } = table;
  const names = registry.naming(table.client);
  const values = {
    ...(withoutSecrets(registry.columns, isModel(given) ? given : { ...given }) as Data),
  };
  for (const path of declared.shape.passwords) {
    const found = keyIn(table, values, path);
    for (const key of Object.keys(values)) {
      const isOurs = names.roles(key).some(({ column }) => column.path === path);
      if (key === found || isOurs) delete values[key];
    }
  }
  for (const [name, { kind }] of declared.shape.plain) {
    if (name in values) values[name] = itemValue(kind, values[name], table.dialect);
  }
  return values;
}

/** A row or a model keeps its other columns, and may lack any of ours. */
export function toRow(table: Table, given: unknown, markOf: (row: object) => Mark): Row {
  if (!isObject(given) || Array.isArray(given)) {
    throw new PassfieldError('INVALID_INPUT', 'item() takes one row of a query.');
  }
  const { registry, declared } = table;
  // Bookshelf keeps a model's columns in `attributes`.
  const record = {
    ...(isModel(given) && isObject(given.attributes) && typeof given.get === 'function'
      ? given.attributes
      : given),
  };
  const mark = markOf(given);
  const origin = mark?.origin.registry === registry ? mark.origin : undefined;
  const id = record[keyIn(table, record, declared.idField) ?? 'id'] as Id;
  const hashes = hashesIn(table, record, mark, isModel(given));
  const values = valuesOf(table, given);
  return {
    id,
    values,
    hashes,
    async loadHash(path) {
      const column = registry.column(declared.table, path);
      if (path in hashes && (await isOwnHash(table, column, origin))) return hashes[path];
      return loadHash(table, column, record, id, origin);
    },
  };
}
