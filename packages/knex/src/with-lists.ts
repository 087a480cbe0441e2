import { PassfieldError } from '@passfield/core';
import knex, { type Knex } from 'knex';
import { readDeclaration, type Declared, type ListDeclaration } from './declaration.js';
import { guardBatchTransactions } from './guard/batch-insert.js';
import { guardClient } from './guard/client.js';
import { isObject, type Client, type ClientClass } from './internals.js';

function isConfig(value: unknown): value is Knex.Config {
  return isObject(value) && Boolean(value.client ?? value.dialect);
}

function clientClassOf(client: unknown): ClientClass {
  if (typeof client === 'function') return client as ClientClass;
  // Knex keeps its table of dialects to itself. With no connection, it opens no pool.
  const probe = knex({ client: client as string, log: { warn() {} } });
  return probe.client.constructor as ClientClass;
}

/** Knex calls `new` on a function given as `client`: the one hook that a config has. */
function guardingClient(client: unknown, lists: readonly Declared[]): unknown {
  return function GuardingClient(config: Knex.Config): Client {
    const made = new (clientClassOf(client))({ ...config, client: client as string });
    const registry = guardClient(made);
    for (const declared of lists) registry.declare(declared);
    guardBatchTransactions(registry, made);
    return made;
  };
}

function guardConfig(config: Knex.Config, lists: readonly Declared[]): Knex.Config {
  let client = guardingClient(config.client ?? config.dialect, lists);
  // An accessor, because `knex --client` assigns to the config and would drop the guard.
  return Object.defineProperty({ ...config }, 'client', {
    enumerable: true,
    get: () => client,
    set: (other: unknown) => (client = guardingClient(other, lists)),
  });
}

/**
 * A copy of a knexfile's config, or of its configs by environment, whose every instance has these
 * lists declared: also the one that the `knex` command makes for seeds and migrations.
 *
 * @example
 * export default withLists({ client: 'pg', connection }, { User: { table: 'users', fields } });
 */
export function withLists<Config extends Knex.Config | Record<string, Knex.Config>>(
  config: Config,
  lists: Readonly<Record<string, ListDeclaration>>,
): Config extends { client: unknown } ? Knex.Config : Config {
  if (!isObject(lists) || Array.isArray(lists)) {
    throw new PassfieldError('INVALID_DECLARATION', 'withLists() takes lists by their keys.');
  }
  const declared = Object.entries(lists).map(([key, list]) => readDeclaration(key, list));
  if (isConfig(config)) return guardConfig(config, declared) as never;
  const environments = Object.entries(isObject(config) ? config : {});
  if (!environments.some(([, value]) => isConfig(value))) {
    throw new PassfieldError('INVALID_OPTION', 'withLists() needs a Knex config with a client.');
  }
  return Object.fromEntries(
    environments.map(([name, one]) => [name, isConfig(one) ? guardConfig(one, declared) : one]),
  ) as never;
}
