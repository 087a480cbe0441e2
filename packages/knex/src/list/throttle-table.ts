import { Lists, type Count, type Counters } from '@passfield/core/internal';
import { dialectOf } from '../host/dialect.js';
import { ensureTable, execute, select } from '../host/side-query.js';
import type { Client, Data } from '../host/types.js';

const TABLE = Lists.THROTTLE_TABLE;
const SWEEP_EVERY_MS = 300_000;
/** Leaves room for servers whose clocks differ. */
const KEPT_AFTER_EXPIRY_MS = 3_600_000;

const lastSweeps = new WeakMap<Client, number>();

// Each takes the key, the points and the new expiry; then the time, the points twice, the time
// and the new expiry.
const INSERT = `insert into ${TABLE} values (?, ?, ?)`;
const MERGE = `points = case when ${TABLE}.expire <= ? then ? else ${TABLE}.points + ? end,
  expire = case when ${TABLE}.expire <= ? then ? else ${TABLE}.expire end`;

function toCount(row: Data | undefined): Count {
  const msBeforeNext = Math.max(Number(row?.expire) - Date.now(), 0);
  return { consumedPoints: Number(row?.points), msBeforeNext };
}

/** MySQL cannot return what it wrote, so the row's lock is held until it has been read. */
async function addOnMysql(client: Client, bindings: unknown[]): Promise<Data[]> {
  const session = { client, connection: (await client.acquireConnection()) as object };
  try {
    await execute(session, 'begin');
    await execute(session, `${INSERT} on duplicate key update ${MERGE}`, ...bindings);
    const rows = await select(session, `select * from ${TABLE} where \`key\` = ?`, bindings[0]);
    await execute(session, 'commit');
    return rows;
  } catch (error) {
    await execute(session, 'rollback').catch(() => {});
    throw error;
  } finally {
    await client.releaseConnection(session.connection);
  }
}

/** In the course of an attempt: a timer would outlive the pool. */
async function sweep(client: Client): Promise<void> {
  const now = Date.now();
  if (now - (lastSweeps.get(client) ?? 0) < SWEEP_EVERY_MS) return;
  lastSweeps.set(client, now);
  await execute({ client }, `delete from ${TABLE} where expire < ?`, now - KEPT_AFTER_EXPIRY_MS);
}

export async function openCounters(
  client: Client,
  onFault: (error: unknown) => void = () => {},
): Promise<Counters> {
  const session = { client };
  const dialect = dialectOf(client);
  const isMysql = dialect === 'mysql';
  const KEY = isMysql ? '`key`' : '"key"';
  const columns = `${KEY} varchar(191) not null primary key, points integer not null default 0, expire bigint`;
  await ensureTable(session, TABLE, columns);
  const returning = `${INSERT} on conflict (${KEY}) do update set ${MERGE} returning points, expire`;
  // Knex gives PostgreSQL's rows only for a select.
  const upsert =
    dialect === 'postgres' ? `with counted as (${returning}) select * from counted` : returning;
  return {
    async add(key, points, windowMs) {
      await sweep(client).catch(onFault);
      const now = Date.now();
      const bindings = [key, points, now + windowMs, now, points, points, now, now + windowMs];
      const [row] = await (isMysql
        ? addOnMysql(client, bindings)
        : select(session, upsert, ...bindings));
      return toCount(row);
    },
    async get(key) {
      const [row] = await select(session, `select * from ${TABLE} where ${KEY} = ?`, key);
      return row ? toCount(row) : null;
    },
    remove: (key) => execute(session, `delete from ${TABLE} where ${KEY} = ?`, key),
  };
}
