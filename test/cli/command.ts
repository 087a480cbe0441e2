import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { afterAll, beforeAll } from 'vitest';

const root = join(import.meta.dirname, '../..');

/** Makes a workspace package resolvable from `folder`, and nothing else with it. */
export function install(
  folder: string,
  name: string,
  { from = join(root, 'test'), as = name } = {},
) {
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(realpathSync(join(from, 'node_modules', name)), join(folder, 'node_modules', as));
}

export async function until(condition) {
  while (!(await condition())) await sleep(10);
}

/** The command, bundled into a folder with no driver, and run in a project that has them all. */
export function useCommand() {
  let home: string;
  const children = [];
  const newFolder = () => mkdtempSync(join(home, 'folder-'));

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'passfield-cli-'));
    const external = ['bcrypt', 'commander', 'rate-limiter-flexible'];
    for (const name of external) install(home, name, { from: root });
    await build({
      entryPoints: [join(root, 'packages/cli/src/bin.ts')],
      outfile: join(home, 'bin.mjs'),
      tsconfig: join(root, 'tsconfig.base.json'),
      external,
      ...{ bundle: true, platform: 'node', format: 'esm' },
    });
  });
  afterAll(() => {
    for (const child of children) child.kill('SIGKILL');
    rmSync(home, { recursive: true, force: true });
  });

  function start(args: string[], { cwd = join(root, 'test'), env = {} } = {}) {
    const child = spawn(process.execPath, [join(home, 'bin.mjs'), ...args], { cwd, env });
    children.push(child);
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    const done = new Promise((resolve) => child.on('close', resolve)).then((status) => ({
      status,
      ...output,
      all: output.stdout + output.stderr,
      report: args.includes('--json') && output.stdout ? JSON.parse(output.stdout) : undefined,
    }));
    return { child, done };
  }

  /** Starts a command whose hashes, after the first `free`, wait for `release()`. */
  function startHolding(args: string[], { free = 0, cores = 2, env = {} } = {}) {
    const folder = newFolder();
    const log = join(folder, 'log');
    const holding = {
      NODE_OPTIONS: `--import ${new URL('hold-hashes.mjs', import.meta.url)}`,
      ...{ HOLD_FOLDER: folder, FREE_HASHES: free, CORES: cores },
    };
    const lines = () => (existsSync(log) ? readFileSync(log, 'utf8').split('\n').slice(0, -1) : []);
    return {
      ...start(args, { env: { ...holding, ...env } }),
      release: () => writeFileSync(join(folder, 'go'), ''),
      async started(count: number) {
        await until(() => lines().length >= count);
        return lines().map((line) => JSON.parse(line));
      },
    };
  }

  return {
    start,
    startHolding,
    run: (args: string[], options?) => start(args, options).done,
    newFolder,
  };
}
