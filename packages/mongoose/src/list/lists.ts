import { PassfieldError, type List } from '@passfield/core';
import {
  Lists,
  Options,
  type Data,
  type ListShape,
  type PlainField,
} from '@passfield/core/internal';
import type { Connection, Mongoose } from 'mongoose';
import type { Host, HostModel, HostSchemaType } from '../host.js';
import { isPasswordType } from '../schema/layout.js';
import { ModelStorage } from './storage.js';

export interface ListOptions {
  readonly fields: Readonly<Record<string, object>>;
  readonly collection?: string;
}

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
  const list = Object.assign(Lists.buildList(new ModelStorage(model, shape)), { model });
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
    const text = shape.plain.get(name);
    schema.add({ [name]: text ? { type: String, required: text.isRequired } : declaration });
    // Only text is indexed, so any number of items may lack a value, as in SQL.
    const onlyText = { partialFilterExpression: { [name]: { $gte: '' } } };
    if (text?.isUnique) schema.index({ [name]: 1 }, { unique: true, ...onlyText });
  }
  const model = (owner as Connection).model(key, schema, collection);
  return listOver(model as unknown as HostModel, shape);
}
