import type { Client, Query, Runnable, Runner, StreamParams } from './types.js';

/** Work that a statement needs before it takes a connection. */
export interface Detour {
  /** What listeners see and what is compiled, in place of the caller's builder. */
  standIn(): Runnable;
  compile(builder: Runnable, connection?: object): Promise<Query>;
  /** A timeout's error carries the bindings, and passes none of the client's listeners. */
  onError(error: unknown, query: Query): void;
}

// By transaction: settles once every statement begun so far has been sent.
const turns = new WeakMap<Client, Promise<void>>();

/** Undefined unless a statement of this transaction is still on its detour. */
export function lastTurn(client: Client): Promise<void> | undefined {
  return client.transacting ? turns.get(client) : undefined;
}

/** Sends a transaction's statements in the order in which they were begun, as Knex does. */
async function inTurn(client: Client, ready: Promise<unknown>, send: () => unknown) {
  const previous = lastTurn(client);
  let pass = (): void => {};
  const turn = new Promise<void>((resolve) => (pass = resolve));
  if (client.transacting) turns.set(client, turn);
  try {
    await ready.finally(() => previous);
    // Not awaited: the turn ends when the statement is on its way.
    return send();
  } finally {
    if (turns.get(client) === turn) turns.delete(client);
    pass();
  }
}

async function send(runner: Runner, detour: Detour, ready: Promise<Query>): Promise<unknown> {
  const query = await ready;
  if (runner.builder._debug) runner.client.logger.debug(query);
  return runner.query(query).catch((error: unknown) => {
    detour.onError(error, query);
    throw error;
  });
}

/** A stream's errors go to the stream, once it has a connection, as Knex's own do. */
async function pour({ client, connection }: Runner, query: Promise<Query>, to: StreamParams) {
  try {
    return client.stream(connection, await query, to.stream, to.options);
  } catch (error) {
    return to.stream.emit('error', error);
  }
}

/** Leads a runner over its detour, or keeps it behind one that is. Most are left as they are. */
export function reroute(runner: Runner, detour: Detour | undefined): Runner {
  const { client } = runner;
  if (!detour && !lastTurn(client)) return runner;
  // Both `run()` and `stream()` come through here.
  const connect = runner.ensureConnection.bind(runner);
  runner.ensureConnection = async (use, to) => {
    if (!detour) return inTurn(client, Promise.resolve(), () => connect(use, to));
    const builder = (runner.builder = detour.standIn());
    // Before compiling, as in Knex: listeners may still add to the builder.
    if (!to) for (const emitter of [client, builder]) emitter.emit('start', builder);
    const query = detour.compile(builder, builder._connection);
    if (!to) return inTurn(client, query, () => connect(() => send(runner, detour, query)));
    return inTurn(client, Promise.allSettled([query]), () =>
      connect(() => pour(runner, query, to)),
    );
  };
  return runner;
}
