// Knex sends a transaction's statements in the order in which they were begun, and its commit
// after them. That must hold however long one of them takes to get ready.
import type { Knex } from 'knex';
import type { Client } from './types.js';

interface Pending {
  /** Shared with savepoints. `last` settles once every statement begun so far has been sent. */
  line: { last?: Promise<void> | undefined };
  /** Work of several steps, such as a batch, that the end of this transaction waits for. */
  readonly work: Set<Promise<unknown>>;
  isEndDelayed?: boolean;
}

// On the client, so that a view of it and another build of this package see the same.
const PENDING = Symbol.for('passfield.knex.pending');

export function pendingOn(client: Client & { [PENDING]?: Pending }): Pending {
  return (client[PENDING] ??= { line: {}, work: new Set() });
}

/** Undefined unless a statement of this transaction has yet to be sent. */
export function lastTurn(client: Client): Promise<void> | undefined {
  return client.transacting ? pendingOn(client).line.last : undefined;
}

/** Calls `send` once `ready` and all earlier statements are. It calls `pass` when it has sent. */
export async function inTurn<Ready>(
  client: Client,
  ready: Promise<Ready>,
  send: (value: Ready, pass: () => void) => unknown,
): Promise<unknown> {
  if (!client.transacting) return send(await ready, () => {});
  const { line } = pendingOn(client);
  const previous = line.last;
  let resolve = (): void => {};
  const turn = (line.last = new Promise<void>((settle) => (resolve = settle)));
  const pass = (): void => {
    if (line.last === turn) line.last = undefined;
    resolve();
  };
  try {
    return await send(await ready.finally(() => previous), pass);
  } finally {
    pass();
  }
}

/** Keeps a transaction from ending until `work` has. */
export function holdOpen<T>(client: Client, work: Promise<T>): Promise<T> {
  if (!client.transacting) return work;
  const held = pendingOn(client).work.add(work);
  return work.finally(() => held.delete(work));
}

/** Makes `commit` and `rollback` wait for what was begun before them. Knex calls these too. */
export function delayEnd(trx: Knex.Transaction, parent?: Client): void {
  const client = trx.client as Client;
  const pending = pendingOn(client);
  if (pending.isEndDelayed) return;
  pending.isEndDelayed = true;
  if (parent?.transacting) pending.line = pendingOn(parent).line;
  for (const name of ['commit', 'rollback'] as const) {
    const end = trx[name];
    const endInTurn = (value: unknown): unknown =>
      lastTurn(client) ? inTurn(client, Promise.resolve(), () => end(value)) : end(value);
    trx[name] = ((value: unknown) =>
      pending.work.size === 0
        ? endInTurn(value)
        : Promise.allSettled(pending.work).then(() => endInTurn(value))) as typeof end;
  }
}
