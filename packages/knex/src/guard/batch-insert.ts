import type { Knex } from 'knex';
import type { Client, Container } from '../internals.js';
import { mayNeedPassword } from './plan.js';
import type { Registry } from './registry.js';
import { hashRows } from './settle.js';

interface Batch extends Promise<unknown> {
  returning(columns: unknown): Batch;
  transacting(trx: Knex | undefined): Batch;
}

/** What a Knex function forwards its methods to. Each transaction and each clone has its own. */
interface Context {
  readonly client: Client;
  batchInsert(table: unknown, rows: unknown, size?: unknown): Batch;
  withUserParams(params: unknown): Knex;
}

const GUARDED = Symbol.for('passfield.knex.context');

function hashingFirst(registry: Registry, original: Context['batchInsert']): typeof original {
  return function batchInsert(this: Context, table, rows, size = 1000) {
    const isValid = Array.isArray(rows) && typeof size === 'number' && size >= 1;
    if (!isValid || !mayNeedPassword(registry.naming(this.client), rows)) {
      return original.call(this, table, rows, size);
    }
    const given: unknown[] = [...rows];
    let returning: unknown;
    let trx: Knex | undefined;
    const run = async (): Promise<unknown> => {
      // As Knex does, so that the chained calls come first.
      await new Promise((resolve) => setTimeout(resolve, 1));
      const ready = await hashRows(registry, (trx ?? this).client as Client, table, given);
      // Through a builder of this instance, which also guards another instance's transaction.
      const within = trx && ((name: string) => builderOn(this.client, name, trx));
      return original
        .call(this, table, ready, size)
        .returning(returning)
        .transacting(within as Knex | undefined);
    };
    const batch: Batch = Object.assign(run(), {
      returning: (columns: unknown) => ((returning = columns), batch),
      transacting: (transaction: Knex | undefined) => ((trx = transaction), batch),
    });
    return batch;
  };
}

function builderOn(client: Client, table: string, trx: unknown): Knex.QueryBuilder {
  return client
    .queryBuilder()
    .table(table)
    .transacting(trx as Knex.Transaction);
}

/** Makes `batchInsert` judge and hash all of its rows before it writes the first chunk. */
export function guardBatchInsert<K extends Knex>(registry: Registry, knex: K): K {
  const { context } = knex as unknown as { context: Context };
  if (GUARDED in context) return knex;
  const { batchInsert, withUserParams } = context;
  Object.assign(context, {
    [GUARDED]: true,
    batchInsert: hashingFirst(registry, batchInsert),
    withUserParams(this: Context, params: unknown): Knex {
      return guardBatchInsert(registry, withUserParams.call(this, params));
    },
  });
  return knex;
}

/**
 * The same for an instance of which we hold only the client. All that a client sees of
 * `batchInsert` is the body of its transaction, known by its source: a rehearsal collects the
 * chunks. Should Knex reword it, each chunk is still hashed, and a bad one rolls all back.
 */
export function guardBatchTransactions(registry: Registry, client: Client): void {
  const { transaction } = client;
  const isBatch = (container: Container): boolean =>
    String(container).includes('chunksResults.push(await tr(tableName).insert(items, returning))');

  async function runBatch(client: Client, container: Container, config: unknown) {
    const chunks: unknown[][] = [];
    let table: unknown;
    const record = (name: unknown) => ({
      insert: (rows: unknown[]) => ((table = name), chunks.push(rows)),
    });
    await container(record as never);
    const ready = [...(await hashRows(registry, client, table, chunks.flat()))];
    const replay = (trx: Knex) => (name: string) => ({
      insert: (rows: unknown[], returning: string) =>
        trx(name).insert(ready.splice(0, rows.length), returning),
    });
    return transaction.call(client, (trx) => container(replay(trx) as never), config);
  }

  client.transaction = function (container, config, outer) {
    if (isBatch(container)) return runBatch(this, container, config);
    return transaction.call(this, container, config, outer);
  };
}
