// Makes a clone runnable: installs the workspace when the lockfile has changed and, with
// --native, compiles the lanes addon. Its output goes to stderr, leaving stdout to the caller.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Later majors need Node 22.
const PNPM = 'pnpm@10.34.9';

const root = join(import.meta.dirname, '..');
const stampFile = join(root, 'node_modules', '.passfield-installed');

function run(command, cwd) {
  const { status } = spawnSync(command, {
    cwd,
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, PASSFIELD_SETTING_UP: '1', JOBS: process.env.JOBS ?? 'max' },
  });
  if (status !== 0) {
    console.error(`Set-up failed at: ${command}`);
    process.exit(status ?? 1);
  }
}

// Compiled modules belong to one Node ABI, so it is part of the stamp.
const stamp = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .update(process.versions.modules)
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  console.error('Installing dependencies. Compiling SQLite can take a few minutes, once.');
  run(`npx --yes ${PNPM} install --frozen-lockfile --config.confirmModulesPurge=false`, root);
  writeFileSync(stampFile, stamp);
}

if (process.argv.includes('--native')) {
  run('npm run --silent build:native', join(root, 'packages', 'lanes'));
}
