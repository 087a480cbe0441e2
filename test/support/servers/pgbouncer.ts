import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, freePort, launch, workspace } from './process.js';
import { sqlAt } from './sql.js';

/** In transaction mode, in front of every database of `POSTGRES_URL`'s server. */
export async function startPgbouncer() {
  const program = findProgram('pgbouncer');
  if (!program || !process.env.POSTGRES_URL) return undefined;
  const {
    hostname,
    port: upstream,
    username,
    password,
    pathname,
  } = new URL(process.env.POSTGRES_URL);
  const login = `user=${username}${password && ` password=${decodeURIComponent(password)}`}`;
  const { folder, options } = workspace('pgbouncer');
  const port = await freePort();
  const settings = [
    '[databases]',
    `* = host=${hostname} port=${upstream || 5432} ${login}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'max_client_conn = 300',
    // Otherwise a client tends to get its last connection again, which hides a reliance on it.
    'server_round_robin = 1',
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'));
  const url = `postgres://${username}@127.0.0.1:${port}${pathname}`;
  const ready = () => sqlAt(url, 'select 1');
  return launch({ program, args: ['pgbouncer.ini'], options, url, ready });
}
