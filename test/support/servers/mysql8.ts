import { execFile } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fromCondaForge } from './conda.js';
import { freePort, launch } from './process.js';
import { sqlAt } from './sql.js';

export async function startMysql8() {
  const program = await fromCondaForge('mysql-server=8.4', 'mysqld');
  if (!program) return undefined;
  const cwd = mkdtempSync(join(tmpdir(), 'passfield-mysql8-'));
  const common = [
    '--no-defaults',
    `--user=${userInfo().username}`,
    `--datadir=${join(cwd, 'data')}`,
  ];
  await promisify(execFile)(program, [...common, '--initialize-insecure'], { cwd });
  const port = await freePort();
  const url = `mysql://root@127.0.0.1:${port}/mysql`;
  const args = [
    ...common,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${join(cwd, 'socket')}`,
    '--mysqlx=off',
    '--skip-log-bin',
    '--innodb-flush-log-at-trx-commit=0',
    '--max-connections=300',
  ];
  return launch({ program, args, options: { cwd }, url, ready: () => sqlAt(url, 'select 1') });
}
