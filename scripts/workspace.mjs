import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runQuietly } from './quietly.mjs';

// Later majors need Node 22.
const PNPM = 'pnpm@10.34.9';

export const root = join(import.meta.dirname, '..');
export const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');
/** Where example.mjs installs its few packages. Every package's source finds them there. */
export const exampleModules = join(root, 'packages', 'node_modules');

const stampFile = join(root, 'node_modules', '.passfield-installed');

export const hasWorkspace = () => existsSync(stampFile);

/** Installs all that the lockfile lists, unless that has been done. Takes runQuietly's options. */
export function installWorkspace(options) {
  // Compiled modules belong to one Node ABI, so it is part of the stamp.
  const stamp = createHash('sha256')
    .update(lockfile)
    .update(process.versions.modules)
    .digest('hex');
  if (hasWorkspace() && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error('Installing the workspace. Compiling SQLite can take a few minutes, once.');
  // They would hide the root's packages.
  rmSync(exampleModules, { recursive: true, force: true });
  const flags = '--frozen-lockfile --config.confirmModulesPurge=false';
  runQuietly(`npx --yes ${PNPM} install ${flags}`, root, options);
  writeFileSync(stampFile, stamp);
}
