import { execFile } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { MongoClient } from 'mongodb';
import { fromCondaForge } from './conda.js';
import { CACHE, findProgram, freePort, launch } from './process.js';

/** From MongoDB's own site. In a process of its own, so that the time limit ends the download. */
async function download(): Promise<string | undefined> {
  const script = `require('mongodb-memory-server-core').MongoBinary
    .getPath({ downloadDir: process.argv[1] }).then((file) => console.log('\\n' + file))`;
  const options = { cwd: import.meta.dirname, timeout: 60_000 };
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script, CACHE], options)
    // The caller reports that there is no server.
    .catch(() => ({ stdout: '' }));
  return stdout.split('\n').find((line) => line.startsWith(CACHE));
}

const findMongod = async () =>
  findProgram('mongod') ?? (await fromCondaForge('mongodb=8.0', 'mongod')) ?? (await download());

export async function withMongo<T>(url: string, use: (client: MongoClient) => Promise<T>) {
  const client = new MongoClient(url, { serverSelectionTimeoutMS: 10_000 });
  return use(client).finally(() => client.close());
}

/** A one-member replica set, so that transactions work. */
export async function startMongodb() {
  const program = await findMongod();
  if (!program) return undefined;
  const cwd = mkdtempSync(join(tmpdir(), 'passfield-mongodb-'));
  const port = `${await freePort()}`;
  const host = `127.0.0.1:${port}`;
  const url = `mongodb://${host}/?directConnection=true`;
  const args = ['--dbpath', cwd, '--bind_ip', '127.0.0.1', '--port', port];
  args.push('--replSet', 'test', '--nounixsocket', '--setParameter', 'enableTestCommands=1');
  const ready = () =>
    withMongo(url, async (client) => {
      const admin = client.db('admin');
      const { setName, isWritablePrimary } = await admin.command({ hello: 1 });
      if (!setName)
        await admin.command({ replSetInitiate: { _id: 'test', members: [{ _id: 0, host }] } });
      if (!isWritablePrimary) throw new Error('No primary yet.');
    });
  return launch({ program, args, options: { cwd }, url, ready });
}
