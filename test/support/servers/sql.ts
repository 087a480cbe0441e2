import { execFile } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { findProgram, freePort, launch, workspace } from './process.js';

const run = promisify(execFile);

/** Runs one statement on a PostgreSQL or MySQL server, and gives its rows. */
export async function sqlAt(url: string, statement: string) {
  if (url.startsWith('mysql')) {
    const connection = await mysql.createConnection(url);
    return (await connection.query(statement).finally(() => connection.end()))[0];
  }
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

export async function startPostgres() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian) : [];
  const program = findProgram(
    'postgres',
    versions.map((version) => join(debian, version, 'bin')),
  );
  if (!program) return undefined;
  const { folder, options } = workspace('postgres');
  const data = join(folder, 'data');
  const initdb = join(dirname(realpathSync(program)), 'initdb');
  await run(
    initdb,
    ['-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N'],
    options,
  );
  const port = await freePort();
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  const args = ['-D', data, '-p', `${port}`, '-h', '127.0.0.1', '-k', folder, '-F', '-N', '300'];
  return launch({
    program,
    args,
    options,
    url,
    signal: 'SIGQUIT',
    ready: () => sqlAt(url, 'select 1'),
  });
}

export async function startMariadb() {
  const program = findProgram('mariadbd');
  const install = findProgram('mariadb-install-db');
  if (!program || !install) return undefined;
  const { folder, options } = workspace('mariadb');
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`];
  await run(
    install,
    [...common, '--auth-root-authentication-method=normal', '--skip-test-db'],
    options,
  );
  const port = await freePort();
  const url = `mysql://root@127.0.0.1:${port}/mysql`;
  const args = [
    ...common,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${join(folder, 'socket')}`,
    '--character-set-server=utf8mb4',
    '--innodb-flush-log-at-trx-commit=0',
    '--max-connections=300',
  ];
  return launch({ program, args, options, url, ready: () => sqlAt(url, 'select 1') });
}
