// item(row): a row of the application's own query, as core's Row.
import { PassfieldError, type Id } from '@passfield/core';
import type { Row } from '@passfield/core/internal';
import { isObject, type Data } from '../host/types.js';
import type { Marked } from '../read/marks.js';
import { isModel, withoutSecrets } from '../read/shown.js';
import { ownHash } from './own-hash.js';
import { keyIn, storedText } from './rows.js';
import type { Table } from './table.js';
import { itemValue } from './values.js';

type Mark = ReturnType<typeof Marked.read>;

function valueIn(table: Table, record: Data, name: string): unknown {
  return record[keyIn(table, record, name) ?? name];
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
  const loadHash = (path: string) =>
    ownHash(table, registry.column(declared.table, path), { id, record, hashes, origin });
  return { id, values: valuesOf(table, given), hashes, loadHash };
}
