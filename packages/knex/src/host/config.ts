import knex, { type Knex } from 'knex';
import type { Client, ClientClass } from './types.js';

function clientClassOf(client: unknown): ClientClass {
  if (typeof client === 'function') return client as ClientClass;
  // Knex keeps its table of dialects to itself. With no connection, it opens no pool.
  const probe = knex({ client: client as string, log: { warn() {} } });
  return probe.client.constructor as ClientClass;
}

/** A copy of a config that shows each client made from it to `onClient`. */
export function watchConfig(config: Knex.Config, onClient: (client: Client) => void): Knex.Config {
  let client = config.client ?? config.dialect;
  // Knex calls `new` on a function given as `client`: the one hook that a config has.
  function WatchedClient(given: Knex.Config): Client {
    const made = new (clientClassOf(client))({ ...given, client });
    onClient(made);
    return made;
  }
  // An accessor, because `knex --client` assigns to the config and would drop the hook.
  return Object.defineProperty({ ...config }, 'client', {
    enumerable: true,
    get: () => WatchedClient,
    set: (other: typeof client) => (client = (other as unknown) === WatchedClient ? client : other),
  });
}
