import type { Client } from '../internals.js';

// By transaction: settles once every statement begun so far has been sent.
const queues = new WeakMap<Client, Promise<void>>();

/** Undefined unless a statement of this transaction is waiting for a hash. */
export function lastTurn(client: Client): Promise<void> | undefined {
  return client.transacting ? queues.get(client) : undefined;
}

/**
 * Sends a statement when it is `ready`. A transaction's statements are sent in the order in which
 * they were begun, as Knex sends them, however long each takes to hash.
 */
export async function inTurn<Ready, Result>(
  client: Client,
  ready: () => Promise<Ready>,
  send: (ready: Ready) => Promise<Result>,
): Promise<Result> {
  if (!client.transacting) return send(await ready());
  const previous = queues.get(client);
  let pass = (): void => {};
  const turn = new Promise<void>((resolve) => (pass = resolve));
  queues.set(client, turn);
  try {
    // Not awaited: the turn ends when the statement is on its way.
    return send(await ready().finally(() => previous));
  } finally {
    if (queues.get(client) === turn) queues.delete(client);
    pass();
  }
}
