import { PassfieldError } from '@passfield/core';
import type { Fields, Input, Item, List, Where } from '@passfield/core';
import { Lists } from '@passfield/core/internal';
import type { Knex } from 'knex';
import { interceptKnex } from '../host/intercept.js';
import { delayEnd } from '../host/turns.js';
import { isKnex, type Client } from '../host/types.js';
import { readDeclaration, type ListDeclaration } from '../schema/declaration.js';
import { guardClient, type Guard } from './guard.js';
import { toRow } from './item.js';
import { storageOn } from './storage.js';
import { Table } from './table.js';

/** A `List` on a table. */
export interface KnexList<F extends Fields> extends List<Item<F>, Input<F>, Where<F>> {
  /** The item for a row or a model of your own query. It keeps the rest, and shows no hash. */
  item<Row extends object>(row: Row): Item<F> & Omit<Row, keyof F | keyof Item<F>>;
  /** The same list, with its queries inside a transaction. */
  transacting(trx: Knex.Transaction): KnexList<F>;
}

export interface KnexAdapter {
  /** Declares a table's fields. From then on every builder of the instance hashes its passwords. */
  createList<const F extends Fields>(key: string, declaration: ListDeclaration<F>): KnexList<F>;
}

function listOn<F extends Fields>(guard: Guard, table: Table): KnexList<F> {
  const storage = storageOn(table);
  return Object.assign(Lists.buildList(storage), {
    item: (row: object) => Lists.toItem(storage, toRow(table, row, guard.markOf)),
    transacting(trx: Knex.Transaction): KnexList<F> {
      if (!isKnex(trx) || !trx.isTransaction) {
        throw new PassfieldError('INVALID_INPUT', 'transacting() takes a Knex transaction.');
      }
      delayEnd(trx);
      return listOn(guard, table.in(trx));
    },
  }) as unknown as KnexList<F>;
}

/**
 * Lists on a Knex instance.
 *
 * @example
 * const User = knexAdapter(db).createList('User', {
 *   table: 'users',
 *   fields: { email: { type: Types.Text }, password: { type: Types.Password } },
 * });
 */
export function knexAdapter(knex: Knex): KnexAdapter {
  if (!isKnex(knex)) {
    throw new PassfieldError('INVALID_OPTION', 'knexAdapter() takes an instance: knex(config).');
  }
  const guard = guardClient(knex.client as Client);
  interceptKnex(guard, knex);
  return {
    createList(key, declaration) {
      const declared = readDeclaration(key, declaration);
      guard.registry.declare(declared);
      return listOn(guard, new Table(declared, guard.registry, knex));
    },
  };
}
