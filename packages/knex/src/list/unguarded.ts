import { PassfieldError } from '@passfield/core';
import type { Knex } from 'knex';
import type { Hooks } from '../host/intercept.js';
import { isKnex } from '../host/types.js';
import { knexWith } from '../host/views.js';

const HANDS_OFF: Hooks = {
  toSql: ({ single }, _method, compile) => compile(single),
  detour: () => undefined,
  reader: () => undefined,
  batch: async (_client, _table, rows) => rows,
  keepsObject: () => false,
  onError() {},
};

/**
 * A Knex that passfield leaves alone, on the same pool or in the same transaction. It hashes,
 * refuses and hides nothing, so it is for migrations that are older than the list.
 *
 * @example
 * export const up = (knex) => unguarded(knex)('users').update({ password: knex.ref('old') });
 */
export function unguarded<K extends Knex>(knexOrTransaction: K): K {
  if (isKnex(knexOrTransaction)) return knexWith(HANDS_OFF, knexOrTransaction) as K;
  throw new PassfieldError('INVALID_OPTION', 'unguarded() takes a Knex instance or transaction.');
}
