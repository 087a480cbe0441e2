import { PassfieldError } from '@passfield/core';
import type { Fields, Input, Item, List, Where } from '@passfield/core';
import { Lists } from '@passfield/core/internal';
import type { Knex } from 'knex';
import { readDeclaration, type ListDeclaration } from '../schema/declaration.js';
import { interceptBatches } from '../host/batches.js';
import { guardClient } from './guard.js';
import type { Client } from '../host/types.js';
import { toRow } from './rows.js';
import { storageOn } from './storage.js';
import { Table } from './table.js';

/** A `List` on a table. */
export interface KnexList<F extends Fields> extends List<Item<F>, Input<F>, Where<F>> {
  /** The item for a row of your own query. It keeps the row's other columns, and shows no hash. */
  item<Row extends object>(row: Row): Item<F> & Omit<Row, keyof F | keyof Item<F>>;
  /** The same list, with its queries inside a transaction. */
  transacting(trx: Knex.Transaction): KnexList<F>;
}

export interface KnexAdapter {
  /** Declares a table's fields. From then on every builder of the instance hashes its passwords. */
  createList<const F extends Fields>(key: string, declaration: ListDeclaration<F>): KnexList<F>;
}

function isKnex(value: unknown): value is Knex {
  return typeof value === 'function' && typeof (value as Knex).client?.runner === 'function';
}

function listOn<F extends Fields>(table: Table): KnexList<F> {
  const storage = storageOn(table);
  return Object.assign(Lists.buildList(storage), {
    item: (row: object) => Lists.toItem(storage, toRow(table, row)),
    transacting(trx: Knex.Transaction): KnexList<F> {
      if (isKnex(trx) && trx.isTransaction) return listOn(table.in(trx));
      throw new PassfieldError('INVALID_INPUT', 'transacting() takes a Knex transaction.');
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
  const { registry, batch } = guardClient(knex.client as Client);
  interceptBatches(batch, knex);
  return {
    createList(key, declaration) {
      const declared = readDeclaration(key, declaration);
      registry.declare(declared);
      return listOn(new Table(declared, registry, knex));
    },
  };
}
