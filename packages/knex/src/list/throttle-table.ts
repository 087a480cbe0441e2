import { Lists, type CounterStore } from '@passfield/core/internal';
import type { Knex } from 'knex';
import type { Client } from '../host/types.js';
import { dialectOf } from '../host/dialect.js';
import { ensureTable, select } from '../host/side-query.js';

// rate-limiter-flexible inserts by position, so the order of the columns is fixed.
const columns = (key: string): string =>
  `${key} varchar(191) not null primary key, points integer not null default 0, expire bigint`;

// Its SQLite store reads the driver from `config.client`, which may be an alias or a class.
function underDriverName(knex: Knex, client: Client): object {
  return {
    raw: knex.raw.bind(knex),
    client: {
      config: { client: client.driverName },
      acquireConnection: () => client.acquireConnection(),
      releaseConnection: (connection: unknown) => client.releaseConnection(connection),
    },
  };
}

export async function counterStore(knex: Knex): Promise<CounterStore> {
  const client = knex.client as Client;
  const kind = dialectOf(client);
  await ensureTable(
    { client },
    Lists.THROTTLE_TABLE,
    columns(kind === 'mysql' ? '`key`' : '"key"'),
  );
  const storeClient = kind === 'sqlite' ? underDriverName(knex, client) : knex;
  if (kind !== 'mysql') return { kind, options: { storeClient, storeType: 'knex' } };
  const [row] = await select({ client }, 'select database() as name');
  return { kind, options: { storeClient, storeType: 'knex', dbName: row?.name } };
}
