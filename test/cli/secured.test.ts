// Servers that ask for a password and offer TLS.
import { execFileSync } from 'node:child_process';
import { chownSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findProgram } from '../support/servers/process.js';
import { sqlAt, startPostgres } from '../support/servers/sql.js';
import { until, useCommand } from './command.js';
import { expectFailure, withOptions } from './tables.js';

const { run } = useCommand();
const audit = (url, options = '') =>
  run(['audit', '--url', withOptions(url, options), '--table', 'users', '--json']);

describe.skipIf(!findProgram('openssl'))('PostgreSQL', () => {
  let server, data, url;

  // Its one row is there only for a connection that is encrypted.
  beforeAll(async () => {
    if (!(server = await startPostgres())) return;
    await sqlAt(
      server.url,
      `create user app password 'sesame';
      create view users as select 1 as id, ''::text as password from pg_stat_ssl
        where pid = pg_backend_pid() and ssl;
      grant select on users to app`,
    );
    [{ data_directory: data }] = await sqlAt(server.url, 'show data_directory');
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=db
      -addext subjectAltName=IP:127.0.0.1,DNS:localhost -keyout server.key -out server.crt`;
    execFileSync('openssl', request.split(/\s+/), { cwd: data, stdio: 'ignore' });
    chownSync(join(data, 'server.key'), statSync(data).uid, statSync(data).gid);
    const rules = 'host all postgres all trust\nhost all all all scram-sha-256\n';
    writeFileSync(join(data, 'pg_hba.conf'), rules);
    await sqlAt(server.url, 'alter system set ssl = on');
    await sqlAt(server.url, 'select pg_reload_conf()');
    await until(async () => (await sqlAt(server.url, 'show ssl'))[0].ssl === 'on');
    url = server.url.replace('postgres@', 'app:sesame@');
  });
  afterAll(() => server?.stop());

  test('is reached with TLS exactly where the URL asks for it', async ({ skip }) => {
    skip(!server, 'no PostgreSQL to start');
    const trusted = `sslrootcert=${join(data, 'server.crt')}`;
    for (const [options, rows] of [
      ['ssl=false', 0],
      ['sslmode=require&sslaccept=accept_invalid_certs', 1],
      [`sslaccept=strict&${trusted}`, 1],
      [`sslmode=verify-full&${trusted}&channel_binding=require`, 1],
    ]) {
      expect((await audit(url, options)).report, options).toMatchObject({ rows });
    }
    expectFailure(await audit(url, 'sslaccept=strict'), /TLS connection failed/);
    expectFailure(await audit(url, 'channel_binding=require'), /would not be bound/);
    const unasked = await audit(server.url, 'sslmode=no-verify&channel_binding=require');
    expectFailure(unasked, /would not be bound/);
  });

  test('names a missing password as the cause', async ({ skip }) => {
    skip(!server, 'no PostgreSQL to start');
    expectFailure(
      await audit(url.replace(':sesame', '')),
      /asks for a password, and --url has none/,
    );
  });
});
