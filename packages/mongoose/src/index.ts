import {
  PassfieldError,
  type Fields,
  type Input,
  type Item,
  type List,
  type Where,
} from '@passfield/core';
import mongoose, { type Connection, type Model, type Mongoose } from 'mongoose';
import type { HostModel } from './host.js';
import { install } from './install.js';

export { hashed, hashers, passphrase, Types, violationsOf } from '@passfield/core';

install(mongoose);

export function mongooseAdapter(owner: Mongoose | Connection) {
  const host = 'Schema' in owner ? owner : owner.base;
  if (!host) throw new PassfieldError('INVALID_OPTION', 'x');
  const { createList } = install(host);
  return {
    createList: <const F extends Fields>(
      key: string,
      options: { fields: F; collection?: string },
    ) =>
      createList(host, owner, key, options) as List<Item<F, string>, Input<F>, Where<F>> & {
        model: Model<object>;
      },
  };
}

export function listOf(model: unknown): List {
  return install((model as HostModel).base).listOfModel(model as HostModel);
}
