import { PassfieldError, type List } from '@passfield/core';
import {
  Lists,
  Options,
  type Data,
  type ListShape,
  type PlainField,
} from '@passfield/core/internal';
import type { Connection, Mongoose } from 'mongoose';
import type { Host, HostModel, HostSchemaType } from '../host/types.js';
import { isPasswordType } from '../schema/layout.js';
import { storageOn } from './storage.js';
import { Table } from './table.js';

interface ListOptions {
  readonly fields: Readonly<Record<string, object>>;
  readonly collection?: string;
}

/** Each kind's schema type, and the least of its values. */
const PLAIN_TYPES = {
  text: { type: String, least: '' },
  checkbox: { type: Boolean, least: false },
  integer: { type: Number, least: -Infinity },
  datetime: { type: Date, least: new Date(-8.64e15) },
};

const lists = new WeakMap<HostModel, List>();

function plainField(type: HostSchemaType | undefined): PlainField {
  // `required` stays Mongoose's to check, since a default or a hook may supply the value.
  const { unique } = (type as { options?: Data } | undefined)?.options ?? {};
  const kind = type?.instance === 'String' ? 'text' : 'other';
  return { kind, isRequired: false, isUnique: Boolean(unique) };
}

function shapeOfModel({ modelName, schema }: HostModel): ListShape {
  const { paths, options } = schema;
  const names = new Set(Object.keys(paths).map((path) => path.split('.')[0] as string));
  for (const name of ['_id', 'id', options.versionKey]) names.delete(name as string);
  const passwordFields = new Map(
    [...names].flatMap((name) => {
      const type = paths[name];
      return isPasswordType(type) ? [[name, Lists.companionsOf(name, type.field)] as const] : [];
    }),
  );
  const passwords = [...passwordFields.keys()];
  const others = [...names].filter((name) => !passwords.includes(name));
  const plain = new Map(others.map((name) => [name, plainField(paths[name])]));
  return { key: modelName, plain, passwords, passwordFields };
}

function listOver(model: HostModel, shape: ListShape): List {
  const list = Object.assign(Lists.buildList(storageOn(new Table(model, shape))), { model });
  lists.set(model, list);
  return list;
}

export function listOfModel(model: HostModel): List {
  return lists.get(model) ?? listOver(model, shapeOfModel(model));
}

export function createList(
  host: Host,
  owner: Mongoose | Connection,
  key: string,
  options: ListOptions,
): List {
  Options.checkKeys(`The list ${key}`, options, ['fields', 'collection']);
  const { fields, collection } = options;
  const shape = Lists.shapeOf(key, fields);
  if (collection !== undefined && (typeof collection !== 'string' || collection === '')) {
    throw new PassfieldError('INVALID_OPTION', `The collection of ${key} must be a name.`);
  }
  const schema = new host.Schema({});
  for (const [name, declaration] of Object.entries(fields)) {
    const plain = shape.plain.get(name);
    if (!plain) {
      schema.add({ [name]: declaration });
      continue;
    }
    const { type, least } = PLAIN_TYPES[plain.kind as keyof typeof PLAIN_TYPES];
    schema.add({ [name]: { type, required: plain.isRequired } });
    // Only values are indexed, so any number of items may lack one, as in SQL.
    const onlyValues = { partialFilterExpression: { [name]: { $gte: least } } };
    if (plain.isUnique) schema.index({ [name]: 1 }, { unique: true, ...onlyValues });
  }
  // As on Knex, a list may keep a time that its items do not show.
  for (const { changedAt } of shape.passwordFields.values()) {
    if (changedAt !== undefined && !shape.plain.has(changedAt)) schema.add({ [changedAt]: Date });
  }
  const model = (owner as Connection).model(key, schema, collection);
  return listOver(model as unknown as HostModel, shape);
}
