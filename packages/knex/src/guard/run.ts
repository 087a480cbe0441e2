import { isBuilder, isExpression, isObject, isRaw } from '../internals.js';
import type { Client, Query, Runnable, Runner, StreamParams } from '../internals.js';
import { compileWithSlots, fillSlots } from './compile.js';
import { guardedTargets, isWrite } from './plan.js';
import type { Registry } from './registry.js';
import { scrub } from './scrub.js';
import { settle } from './settle.js';
import { standIn } from './stand-in.js';
import { inTurn, lastTurn } from './turns.js';

/** Asked of every query, so it is quick. What it misses is refused when it is compiled. */
function mayNeedHashing(registry: Registry, client: Client, builder: Runnable): boolean {
  if (isBuilder(builder)) {
    // Only PostgreSQL can write inside `with`.
    const mayNest = client.dialect === 'postgresql';
    if (mayNest && builder._statements.some(({ grouping }) => grouping === 'with')) return true;
    if (!isWrite(builder._method)) return false;
    const naming = registry.naming(client, builder._queryContext);
    return guardedTargets({ builder, client, naming }, builder._method) !== undefined;
  }
  // As in raw('? on conflict do nothing', [builder]).
  if (isRaw(builder)) {
    return isObject(builder.bindings) && Object.values(builder.bindings).some(isExpression);
  }
  // A schema builder, which may change a column.
  registry.catalogue.forget();
  return false;
}

async function hashQuery(registry: Registry, runner: Runner, isStream: boolean): Promise<Query> {
  const { client } = runner;
  const builder = (runner.builder = standIn(registry, client, runner.builder));
  if (!isStream) {
    // Before compiling, as in Knex: listeners may still add to the builder.
    client.emit('start', builder);
    builder.emit('start', builder);
  }
  const { query, entries } = compileWithSlots(builder);
  if (entries.length === 0) return query;
  fillSlots(query, await settle(registry, { client, connection: builder._connection }, entries));
  return query;
}

async function send(registry: Registry, runner: Runner, query: Query): Promise<unknown> {
  if (runner.builder._debug) runner.client.logger.debug(query);
  try {
    return await runner.query(query);
  } catch (error) {
    // A timeout carries the bindings, and passes none of the client's listeners.
    throw scrub(registry, runner.client, error, query);
  }
}

/** Gives what to do with the connection. A stream's errors go to the stream, as Knex's own do. */
async function prepareStream(registry: Registry, runner: Runner, params: StreamParams) {
  const { stream, options } = params;
  const query = hashQuery(registry, runner, true);
  await query.catch(() => {});
  return async (): Promise<unknown> => {
    let sending: unknown;
    try {
      sending = runner.client.stream(runner.connection, await query, stream, options);
    } catch (error) {
      stream.emit('error', error);
      throw error;
    }
    return sending;
  };
}

/** Makes a runner hash before it takes a connection. Most runners are left as they are. */
export function guardRunner(registry: Registry, runner: Runner): Runner {
  const { client } = runner;
  let needsHashing = true;
  try {
    needsHashing = mayNeedHashing(registry, client, runner.builder);
  } catch {
    // A faulty raw table or mapper fails again below, as a rejection and not out of `then()`.
  }
  if (!needsHashing && !lastTurn(client)) return runner;

  // Both `run()` and `stream()` come through here.
  const connect = runner.ensureConnection.bind(runner);
  runner.ensureConnection = (use, params) => {
    const prepare = async (): Promise<typeof use> => {
      if (!needsHashing) return use;
      if (params?.stream) return prepareStream(registry, runner, params);
      const query = await hashQuery(registry, runner, false);
      return () => send(registry, runner, query);
    };
    return inTurn(client, prepare, (prepared) => connect(prepared, params));
  };
  return runner;
}
