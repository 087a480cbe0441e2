import type { Reader } from './results.js';
import { inTurn, lastTurn } from './turns.js';
import type { Query, Runnable, Runner, StreamParams } from './types.js';

/** Work that a statement needs before it takes a connection. */
export interface Detour {
  /** What listeners see and what is compiled, in place of the caller's builder. */
  standIn(): Runnable;
  compile(builder: Runnable, connection?: object): Promise<Query>;
  /** A timeout's error carries the bindings, and passes none of the client's listeners. */
  onError(error: unknown, query: Query): void;
}

type Send = () => unknown;

async function forQuery(runner: Runner, detour: Detour): Promise<Send> {
  const builder = (runner.builder = detour.standIn());
  // Before compiling, as in Knex: listeners may still add to the builder.
  for (const emitter of [runner.client, builder]) emitter.emit('start', builder);
  const query = await detour.compile(builder, builder._connection);
  return () => {
    if (builder._debug) runner.client.logger.debug(query);
    return runner.query(query).catch((error: unknown) => {
      detour.onError(error, query);
      throw error;
    });
  };
}

/** A stream's errors go to the stream, once it has a connection, as Knex's own do. */
async function forStream(runner: Runner, detour: Detour, to: StreamParams): Promise<Send> {
  const fail = (error: unknown): unknown => to.stream.emit('error', error);
  try {
    const builder = (runner.builder = detour.standIn());
    const query = await detour.compile(builder, builder._connection);
    return () => {
      try {
        return runner.client.stream(runner.connection, query, to.stream, to.options);
      } catch (error) {
        return fail(error);
      }
    };
  } catch (error) {
    return () => fail(error);
  }
}

/** Leads a runner over its detour, or keeps it behind one that is. Most are left as they are. */
export function reroute(runner: Runner, detour?: Detour, prepare?: Reader['prepare']): Runner {
  const { client } = runner;
  if (!detour && !prepare && !lastTurn(client)) return runner;
  // Both `run()` and `stream()` come through here.
  const connect = runner.ensureConnection.bind(runner);
  runner.ensureConnection = (use, to) => {
    const viaDetour = detour && (to ? forStream(runner, detour, to) : forQuery(runner, detour));
    const prepared = prepare?.({ client, connection: runner.builder._connection });
    const ready = Promise.all([viaDetour ?? (() => use(runner, to)), prepared]);
    return inTurn(client, ready, ([send], pass) =>
      connect(() => {
        const sent = send();
        pass();
        return sent;
      }),
    );
  };
  return runner;
}
