import { Types as coreTypes } from '@passfield/core';
import { Options, type Data } from '@passfield/core/internal';
import mongoose, { type Connection, type Mongoose } from 'mongoose';
import type { HostModel, HostSchema } from './host/types.js';
import { install } from './list/guard.js';
import type { AnyModel, ListOf, MongooseAdapter } from './list/list-types.js';
import type { PasswordFieldType } from './schema/model-types.js';

export { hashed, hashers, passphrase, violationsOf } from '@passfield/core';
export type { MongooseAdapter, MongooseList } from './list/list-types.js';
export type { PasswordInputs, PasswordMembers, PasswordModel } from './schema/model-types.js';

const installation = install(mongoose);

/** The field types: the same object as core's. */
export const Types = coreTypes as unknown as Omit<typeof coreTypes, 'Password'> & {
  readonly Password: PasswordFieldType;
};

/** `Types.Password`, for a file that already imports Mongoose's `Types`. */
export const Password: PasswordFieldType = Types.Password;

/**
 * Makes lists on a Mongoose instance's default connection, or on the connection given.
 *
 * @example
 * const User = mongooseAdapter(mongoose).createList('User', {
 *   fields: { email: { type: Types.Text }, password: { type: Types.Password } },
 * });
 */
export function mongooseAdapter(owner: Mongoose | Connection): MongooseAdapter {
  const host = (owner as Partial<Connection> | undefined)?.base ?? (owner as Mongoose | undefined);
  if (!host?.Schema || !host.Model) {
    throw Options.invalidOption('mongooseAdapter() takes mongoose, or one of its connections.');
  }
  const { createList } = install(host);
  return { createList: (key, options) => createList(host, owner, key, options) as never };
}

/** The list of an existing model, for `PasswordAuthStrategy` and the layers over it. */
export function listOf<M extends AnyModel>(model: M): ListOf<M> {
  const { base, schema } = (model ?? {}) as Partial<HostModel>;
  if (!base || !schema) throw Options.invalidOption('listOf() takes a Mongoose model.');
  return install(base).listOfModel(model as unknown as HostModel) as never;
}

/**
 * A `$jsonSchema` under which MongoDB itself refuses anything but a hash or null at each Password
 * path, whoever writes.
 *
 * @example
 * await User.createCollection({ validator: { $jsonSchema: passwordJsonSchema(User) } });
 */
export function passwordJsonSchema(
  modelOrSchema: AnyModel | { readonly paths: object },
  options: {
    /** For a hasher of your own: a regular expression's source, which its hashes match whole. */
    readonly pattern?: string;
  } = {},
): Record<string, unknown> {
  Options.checkKeys('passwordJsonSchema()', options, ['pattern']);
  const schema = ((modelOrSchema as Data | undefined)?.schema ?? modelOrSchema) as HostSchema;
  if (!schema?.paths)
    throw Options.invalidOption('passwordJsonSchema() takes a model or a schema.');
  if (options.pattern !== undefined && typeof options.pattern !== 'string') {
    throw Options.invalidOption('pattern must be a string.');
  }
  return installation.jsonSchemaOf(schema, options.pattern);
}
