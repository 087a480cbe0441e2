import type { Id } from '@passfield/core';
import type { Row } from '@passfield/core/internal';
import type { Data } from '../host/types.js';
import { loosely } from '../read/shown.js';
import type { Table } from './table.js';
import { itemValue } from './values.js';

/** The key under which a result has a declared name, which a mapper may have respelt. */
export function keyIn(table: Table, record: Data, name: string): string | undefined {
  if (name in record) return name;
  const naming = table.registry.naming(table.client);
  const keys = Object.keys(record).filter((key) => !table.columns.includes(key));
  return (
    keys.find((key) => naming.same(key, name)) ?? keys.find((key) => loosely(key) === loosely(name))
  );
}

/** MySQL's drivers read a `binary(n)` column as bytes, padded with zeros. */
export function storedText(value: unknown): unknown {
  if (typeof value === 'string' || !Buffer.isBuffer(value)) return value;
  return value.toString().replace(/\0+$/, '');
}

/** The rows of one of the list's own queries, which all have the same keys. */
export function toRows(
  table: Table,
  records: readonly Data[],
  unlisted: readonly string[] = [],
): Row[] {
  const [first] = records;
  if (!first) return [];
  const { shape, idField } = table.declared;
  const keyOf = (name: string): string => keyIn(table, first, name) ?? name;
  const idKey = keyOf(idField);
  const plain = Array.from(shape.plain, ([name, { kind }]) => ({ name, kind, key: keyOf(name) }));
  for (const { kind, key } of plain.filter(({ kind }) => kind !== 'text')) {
    for (const record of records) record[key] = itemValue(kind, record[key], table.dialect);
  }
  const passwords = shape.passwords.map((name) => ({ name, key: keyOf(name) }));
  const isAsDeclared =
    unlisted.length === 0 &&
    idKey === 'id' &&
    [...plain, ...passwords].every(({ name, key }) => name === key);
  const isText = (key: string): boolean =>
    records.every((record) => typeof record[key] === 'string' || record[key] === null);
  // The usual case, in which copying would add a tenth to the query's time on SQLite.
  if (isAsDeclared && shape.passwords.every(isText)) {
    return records.map((record) => ({ id: record.id as Id, values: record, hashes: record }));
  }
  return records.map((record) => {
    const values: Data = {};
    const hashes: Data = {};
    for (const { name, key } of plain) values[name] = record[key];
    for (const { name, key } of passwords) hashes[name] = storedText(record[key]);
    const hidden: Data = {};
    for (const name of unlisted) hidden[name] = record[keyOf(name)];
    return { id: record[idKey] as Id, values, hashes, hidden };
  });
}
