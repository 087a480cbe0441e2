// An application and the packed product in one esbuild bundle, run beside only its native packages.
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { withRequire } from '../install/markdown.js';
import { run, sandbox } from '../install/project.js';
import { isAvailable, scratchDatabase } from '../support/databases.js';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const APP = readFileSync(join(import.meta.dirname, 'bundled/app.js'), 'utf8');
const ESTIMATOR = ['core', 'language-common', 'language-en'].map((name) => `@zxcvbn-ts/${name}@4`);
// Knex names every driver that it knows.
const DRIVERS = `better-sqlite3 sqlite3 pg pg-query-stream mysql mysql2 mariadb oracledb tedious`;

const BANNERS = {
  short: `import { createRequire } from 'module'; const require = createRequire(import.meta.url);`,
  long: `
    import module, { createRequire, Module } from 'node:module';
    import path, { dirname } from 'node:path';
    import url, { fileURLToPath } from 'node:url';
    const require = createRequire(import.meta.url);
    const __filename = fileURLToPath(import.meta.url);
    const __dirname = dirname(__filename);`,
};

// The source decides which of our two builds goes in.
const BUNDLES = [
  { source: 'mjs', format: 'esm', banner: 'short', minify: false },
  { source: 'mjs', format: 'esm', banner: 'long', minify: false },
  { source: 'mjs', format: 'esm', banner: 'short', minify: true },
  { source: 'cjs', format: 'esm', banner: 'short', minify: false },
  { source: 'mjs', format: 'cjs', banner: 'no', minify: false },
  { source: 'cjs', format: 'cjs', banner: 'no', minify: true },
];

const JOURNEY = { common: 'BLACKLISTED', stored: '$2b$04$', signsIn: true, guessSignsIn: false };

const box = sandbox();
let tarball;
beforeAll(async () => void (tarball = await box.pack('.')));
afterAll(box.remove);

/** A folder beside the project's, where nothing but `packages` can be found. */
function serverWith(project, packages) {
  const folder = mkdtempSync(`${project.folder}-server-`);
  for (const name of packages) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(project.folder, 'node_modules', name), link);
  }
  return folder;
}

describe.skipIf(!isAvailable('mongodb')).each([
  {
    title: 'without the optional peers',
    peers: [],
    native: [],
    expected: { strength: 'MISSING_PEER', argon2: 'MISSING_PEER' },
  },
  {
    title: 'with Argon2 and zxcvbn-ts',
    peers: ['@node-rs/argon2@2', ...ESTIMATOR],
    native: ['@node-rs/argon2'],
    expected: { strength: 'TOO_GUESSABLE', argon2: true },
  },
])('$title', ({ peers, native, expected }) => {
  let project;
  beforeAll(async () => {
    project = await box.project(tarball, 'mongoose@9', 'knex@3', ...peers);
    project.addSqlite();
    project.write('app.mjs', APP);
    project.write('app.cjs', withRequire(APP));
    // On one core, the held hash would leave no room for another.
    project.write('two-cores.cjs', `require('node:os').availableParallelism = () => 2;`);
  });

  it.each(BUNDLES)('bundles %j', async ({ source, format, banner, minify }) => {
    const server = serverWith(project, ['bcrypt', 'better-sqlite3', ...native]);
    const outfile = join(server, format === 'esm' ? 'app.mjs' : 'app.cjs');
    const { warnings } = await build({
      entryPoints: [join(project.folder, `app.${source}`)],
      outfile,
      bundle: true,
      platform: 'node',
      format,
      minify,
      banner: { js: BANNERS[banner] ?? '' },
      external: ['bcrypt', ...DRIVERS.split(' ')],
      logLevel: 'silent',
    });
    expect(warnings).toEqual([]);

    const scratch = await scratchDatabase('mongodb');
    onTestFinished(scratch.drop);
    const node = [process.execPath, '--require', join(project.folder, 'two-cores.cjs')];
    const env = { MONGODB_URL: scratch.url, UV_THREADPOOL_SIZE: '1' };
    const results = JSON.parse(await run(server, [...node, outfile], env));
    expect(results).toEqual({ knex: JOURNEY, mongoose: JOURNEY, bcrypt: true, ...expected });
  });
});
