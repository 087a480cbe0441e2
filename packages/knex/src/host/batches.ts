import type { Knex } from 'knex';
import { holdOpen } from './turns.js';
import type { Client, Container } from './types.js';

/** Gives the rows to insert in place of all of a batch's, or the same array to leave it alone. */
export type BatchHook = (client: Client, table: string, rows: unknown[]) => Promise<unknown[]>;

/** What a Knex function forwards its methods to. Each transaction and each clone has its own. */
interface Context {
  readonly client: Client;
  transaction(body: Container): unknown;
  batchInsert(...args: unknown[]): Promise<unknown> & { returning: unknown };
  withUserParams(params: unknown): Knex;
}

const INTERCEPTED = Symbol.for('passfield.knex.context');

/**
 * Whether a transaction's body is that of `batchInsert`: all that a client sees of it. Should Knex
 * reword it, each chunk is still an ordinary insert, and a bad one rolls all back.
 */
export function isBatch(body: Container): boolean {
  return String(body).includes('chunksResults.push(await tr(tableName).insert(items, returning))');
}

/** Rehearses the body of `batchInsert` to collect its chunks. Gives one that writes the hook's. */
export async function rehearse(hook: BatchHook, body: Container, client: Client, runsOn = client) {
  const chunks: unknown[][] = [];
  let table = '';
  const record = (name: string) => ({
    insert: (chunk: unknown[]) => ((table = name), chunks.push(chunk)),
  });
  await body(record as never);
  const given = chunks.flat();
  const rows = await hook(runsOn, table, given);
  if (rows === given) return body;
  return (trx: Knex.Transaction): unknown => {
    // A builder of this client, since the transaction may be another instance's.
    const insert = (chunk: unknown[], returning: string) =>
      client
        .queryBuilder()
        .table(table)
        .transacting(trx)
        .insert(rows.splice(0, chunk.length), returning);
    return body((() => ({ insert })) as never);
  };
}

/** Shows the hook every `batchInsert` of an instance, in a caller's transaction too. */
export function interceptBatches<K extends Knex>(hook: BatchHook, knex: K): K {
  const { context } = knex as unknown as { context: Context };
  if (INTERCEPTED in context) return knex;
  const { batchInsert, withUserParams } = context;
  Object.assign(context, {
    [INTERCEPTED]: true,
    withUserParams: (params: unknown) =>
      interceptBatches(hook, withUserParams.call(context, params)),
    batchInsert(...args: unknown[]): object {
      let trx: Knex.Transaction | undefined;
      const transaction = async (body: Container): Promise<unknown> => {
        const ready = await rehearse(hook, body, context.client, trx?.client);
        return trx ? ready(trx) : context.transaction((own) => ready(own));
      };
      const started = batchInsert.apply({ transaction }, args);
      const settled = Promise.allSettled([started]);
      // A promise of its own, so that a failure which the caller ignores is still unhandled.
      const batch = Object.assign(started.then(), { returning: started.returning });
      const transacting = (given: typeof trx): object => {
        trx = given;
        if (trx?.client) holdOpen(trx.client as Client, settled);
        return batch;
      };
      holdOpen(context.client, settled);
      return Object.assign(batch, { transacting });
    },
  });
  return knex;
}
