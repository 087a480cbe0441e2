import knex, { type Knex } from 'knex';
import { hookedView, type Hooks } from './intercept.js';
import type { Client } from './types.js';

const OF_A_TRANSACTION = [
  'isTransaction',
  'commit',
  'rollback',
  'isCompleted',
  'executionPromise',
  'parentTransaction',
] as const;

interface Inside {
  readonly context: Record<'transaction' | 'withUserParams', unknown>;
}

/** A Knex with other hooks, on the pool or in the transaction of `original`. */
export function knexWith(hooks: Hooks, original: Knex): Knex {
  const client = hookedView(original.client as Client, hooks);
  // Knex calls `new` on a function given as `client`, and makes an instance around the result.
  function GivenClient(): Client {
    return client;
  }
  const view = knex({ client: GivenClient as never });
  view.userParams = original.userParams;
  if (!original.isTransaction) return view;
  const { transaction, withUserParams } = (original as unknown as Inside).context;
  Object.assign((view as unknown as Inside).context, { transaction, withUserParams });
  const members = OF_A_TRANSACTION.map((name) => [name, (original as Knex.Transaction)[name]]);
  return Object.assign(view, Object.fromEntries(members), {
    savepoint: view.transaction.bind(view),
  });
}
