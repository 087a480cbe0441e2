// Compiles the addon unless it is up to date, and prints nothing unless that fails. With
// --optional a failure is only a warning, so that it cannot break an application's install.
// Run it as a package script: the package manager is what puts node-gyp on PATH.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const addonFile = join(root, 'build', 'Release', 'lanes.node');
const stampFile = join(root, 'build', 'sources.sha256');

// Node-API binaries outlive a Node version, so that is no part of the stamp.
function stampOfSources() {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  hash.update(readFileSync(join(root, 'binding.gyp')));
  for (const name of readdirSync(join(root, 'native')).sort()) {
    hash.update(name).update(readFileSync(join(root, 'native', name)));
  }
  return hash.digest('hex');
}

// node-gyp downloads headers even where Node came with them, which fails on a closed network.
function localHeaders() {
  const prefix = join(process.execPath, '..', '..');
  const found = existsSync(join(prefix, 'include', 'node', 'node_api.h'));
  return found ? { npm_config_nodedir: prefix } : {};
}

function build() {
  const stamp = stampOfSources();
  if (existsSync(addonFile) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) {
    return;
  }
  const { status, stderr, error } = spawnSync('node-gyp rebuild --loglevel=error', {
    cwd: root,
    shell: true,
    env: { ...localHeaders(), ...process.env },
    encoding: 'utf8',
    // MSBuild reports errors on stdout.
    stdio: ['ignore', process.platform === 'win32' ? 2 : 'ignore', 'pipe'],
  });
  if (status !== 0) throw error ?? new Error(stderr);
  writeFileSync(stampFile, stamp);
}

try {
  build();
} catch (error) {
  console.error(error.message);
  console.error(
    '@passfield/lanes did not compile. It needs a C and C++ compiler, make and Python.',
  );
  if (process.argv.includes('--optional')) console.error('passfield will use bcrypt instead.');
  else process.exitCode = 1;
}
