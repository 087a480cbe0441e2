import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Bench } from './fixtures.js';

export const ROOT = join(import.meta.dirname, '../../..');

/** The command, from a project's folder. */
export const BIN = 'node_modules/passfield/dist/bin.js';

/** An application's folder, with the built passfield, lanes and the ORMs in its node_modules. */
export function installedProject(bench: Bench): string {
  const folder = bench.folder();
  const link = (name: string, target: string): void => {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, target)), path, 'junction');
  };
  for (const name of ['dist', 'package.json']) {
    cpSync(join(ROOT, name), join(folder, 'node_modules/passfield', name), { recursive: true });
  }
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) link(name, `node_modules/${name}`);
  for (const name of ['mongoose', 'knex', 'better-sqlite3']) {
    link(name, `packages/bench/node_modules/${name}`);
  }
  link('@passfield/lanes', 'packages/lanes');
  return folder;
}

/** Runs a new Node process to its end, and gives what it printed. */
export function runNode(cwd: string, args: readonly string[], env: object = {}): string {
  const options = { cwd, env: { ...process.env, ...env }, stdio: 'pipe' } as const;
  return execFileSync(process.execPath, args, options).toString();
}
