import { Redis } from 'ioredis';
import { findProgram, freePort, launch, workspace } from './process.js';

export async function startRedis() {
  const program = findProgram('redis-server');
  if (!program) return undefined;
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const ready = async () => {
    const client = new Redis(url, { lazyConnect: true, retryStrategy: () => null });
    client.on('error', () => {});
    await client.connect().finally(() => client.disconnect());
  };
  const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''];
  return launch({ program, args, options: workspace('redis').options, url, ready });
}
