import { startMongodb, withMongo } from './servers/mongodb.js';
import { startMysql8 } from './servers/mysql8.js';
import { startPgbouncer } from './servers/pgbouncer.js';
import { findProgram, type Server } from './servers/process.js';
import { startRedis } from './servers/redis.js';
import { sqlAt, startMariadb, startPostgres } from './servers/sql.js';
import { vectors } from './vectors.js';

const sqlVersion = async (url) => (await sqlAt(url, 'select version() as v'))[0].v.split(' on ')[0];
const mongoVersion = (url) =>
  withMongo(url, async (client) => `MongoDB ${(await client.db().admin().serverInfo()).version}`);

const SERVERS = [
  {
    variable: 'MONGODB_URL',
    start: startMongodb,
    version: mongoVersion,
    get: 'install micromamba, or put mongod on PATH',
  },
  {
    variable: 'POSTGRES_URL',
    start: startPostgres,
    version: sqlVersion,
    get: 'install postgresql',
  },
  {
    variable: 'MYSQL_URL',
    start: startMariadb,
    version: sqlVersion,
    get: 'install mariadb-server',
  },
  {
    variable: 'MYSQL8_URL',
    project: 'mysql8',
    start: startMysql8,
    version: sqlVersion,
    get: 'install micromamba',
  },
  { variable: 'REDIS_URL', start: startRedis, version: () => 'Redis', get: 'install redis-server' },
];

// It stands in front of PostgreSQL, and so starts after the others.
const PGBOUNCER = {
  variable: 'PGBOUNCER_URL',
  project: 'pgbouncer',
  start: startPgbouncer,
  version: () => 'PgBouncer',
  get: 'install pgbouncer',
};

/** Starts each server that the environment gives no URL for, and puts its URL there. */
export default async function setup(project) {
  const { isQuick } = project.getProvidedContext();
  const projects = project.vitest.projects.map(({ name }) => name);
  const isNeeded = (server) =>
    isQuick
      ? server.variable === 'MONGODB_URL'
      : !server.project || projects.includes(server.project);
  // A server's tests are skipped where it has no URL.
  for (const server of SERVERS) if (!isNeeded(server)) delete process.env[server.variable];

  const started: Server[] = [];
  const missing: string[] = [];
  const stopAll = () => Promise.all(started.map((server) => server.stop()));

  const ensure = async ({ variable, start, version, get }) => {
    if (!process.env[variable]) {
      const server = await start();
      if (!server) return missing.push(`${variable} is not set and no server was found: ${get}.`);
      started.push(server);
      process.env[variable] = server.url;
    }
    console.error(`${variable}: ${await version(process.env[variable])}`);
  };
  const ensureAll = (servers) => Promise.allSettled(servers.filter(isNeeded).map(ensure));
  const results = [...(await ensureAll(SERVERS)), ...(await ensureAll([PGBOUNCER]))];

  const chromium =
    process.env.CHROMIUM_PATH ?? findProgram('chromium') ?? findProgram('google-chrome');
  if (chromium) process.env.CHROMIUM_PATH = chromium;
  else if (!isQuick) missing.push('No browser was found: install chromium, or set CHROMIUM_PATH.');

  const failure = results.find((result) => result.status === 'rejected');
  if (failure || (process.env.CI === 'true' && missing.length > 0)) {
    await stopAll();
    throw failure?.reason ?? new Error(missing.join('\n'));
  }
  if (!vectors) missing.push('../shared/vectors/hashes.json is absent.');
  return async () => {
    await stopAll();
    for (const reason of missing) console.error(`Some tests were SKIPPED. ${reason}`);
  };
}
