import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** For the servers that have to be fetched. */
export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'passfield');

export interface Server {
  url: string;
  stop(): Promise<void>;
}

export function findProgram(name: string, folders: string[] = []): string | undefined {
  return [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', ...folders]
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as { port: number };
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** A temporary folder, and the user to run a server as: PostgreSQL and MariaDB dislike root. */
export function workspace(name: string) {
  const folder = mkdtempSync(join(tmpdir(), `passfield-${name}-`));
  if (process.getuid?.() !== 0) return { folder, options: { cwd: folder } };
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  const [uid, gid] = [idOf('-u'), idOf('-g')];
  chownSync(folder, uid, gid);
  return { folder, options: { cwd: folder, uid, gid } };
}

interface Launch {
  program: string;
  args: string[];
  options: { cwd: string };
  url: string;
  ready(): Promise<unknown>;
  signal?: NodeJS.Signals;
}

/** Starts a server and waits until `ready` stops throwing. Stopping it removes its folder. */
export async function launch({ program, args, options, url, ready, signal = 'SIGKILL' }: Launch) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (log = (log + chunk).slice(-2000)));
  }
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill(signal);
    await exited;
    rmSync(options.cwd, { recursive: true, force: true });
  };
  for (const deadline = Date.now() + 90_000; ; await sleep(100)) {
    try {
      await ready();
      return { url, stop } satisfies Server;
    } catch (cause) {
      if (child.exitCode === null && !child.signalCode && Date.now() < deadline) continue;
      await stop();
      throw new Error(`${program} did not start:\n${log}`, { cause });
    }
  }
}
