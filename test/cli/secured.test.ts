// Servers that ask for a password and offer TLS.
import { execFileSync } from 'node:child_process';
import { chownSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { uniqueName } from '../support/databases.js';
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

describe.skipIf(!process.env.MYSQL8_URL)('MySQL 8', () => {
  const root = process.env.MYSQL8_URL;

  /** A new user with a database of the same name. MySQL asks for the full sign-in only once. */
  async function newUser(requirement = '') {
    const name = uniqueName('passfield');
    onTestFinished(async () => {
      for (const kind of ['user', 'database']) await sqlAt(root, `drop ${kind} ${name}`);
    });
    for (const statement of [
      `create database ${name}`,
      `create table ${name}.users (id integer primary key, password text)`,
      `create user ${name} identified with caching_sha2_password by 'sesame' ${requirement}`,
      `grant select on ${name}.* to ${name}`,
    ]) {
      await sqlAt(root, statement);
    }
    return Object.assign(new URL(root), { username: name, password: 'sesame', pathname: name })
      .href;
  }

  test('names a refused key retrieval and a missing password, and its advice works', async () => {
    const url = await newUser();
    expectFailure(await audit(url), /server's public key.*allowPublicKeyRetrieval=true/);
    expectFailure(await audit(url.replace(':sesame', '')), /asks for a password/);
    expect((await audit(url, 'allowPublicKeyRetrieval=true')).status).toBe(0);
    expect((await audit(await newUser(), 'ssl-mode=REQUIRED')).status).toBe(0);
  });

  test('has its certificate checked as far as ssl-mode says', async () => {
    const url = await newUser('require ssl');
    const [{ data }] = await sqlAt(root, 'select @@datadir as data');
    const trusted = `ssl-ca=${join(data, 'ca.pem')}`;
    for (const options of ['ssl-mode=PREFERRED', 'sslaccept=accept_invalid_certs', trusted]) {
      expect((await audit(url, options)).status, options).toBe(0);
    }
    // The certificate that MySQL makes for itself names no host.
    for (const options of [
      'ssl-mode=VERIFY_CA',
      'ssl=true',
      `ssl-mode=VERIFY_IDENTITY&${trusted}`,
    ]) {
      expectFailure(await audit(url, options), /TLS connection failed/);
    }
    expectFailure(await audit(url, 'ssl-mode=DISABLED'), /refused the sign-in/);
  });
});
