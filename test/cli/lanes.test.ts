import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { legacy } from 'passfield/legacy';
import { expect, test } from 'vitest';
import { install, useCommand } from './command.js';
import { expectToMatch, md5 } from './old-systems.js';
import { CHEAP, expectHashesOf, onDatabases, passwords } from './tables.js';

const { run, newFolder } = useCommand();
const LANES = join(import.meta.dirname, '../../packages/lanes');
const ADDON = 'build/Release/lanes.node';

/** A project with SQLite's driver and lanes, which notes the size of each group that it hashes. */
async function projectWithLanes() {
  const cwd = newFolder();
  install(cwd, 'better-sqlite3');
  const home = join(cwd, 'node_modules/@passfield/lanes');
  const [main, log] = [join(home, 'dist/index.js'), join(cwd, 'groups')];
  const entryPoints = [join(LANES, 'src/index.ts')];
  const options = { bundle: true, platform: 'node', define: { 'import.meta.url': '__filename' } };
  await build({ entryPoints, outfile: main, ...options });
  writeFileSync(join(home, 'package.json'), '{ "main": "dist/index.js" }');
  cpSync(join(LANES, ADDON), join(home, ADDON));
  appendFileSync(
    main,
    `const noting = (engine) => engine && { lanes: engine.lanes, hash(jobs) {
      require('fs').appendFileSync(${JSON.stringify(log)}, jobs.length + ' ');
      return engine.hash(jobs);
    } };
    module.exports = { lanes: () => noting(lanes()) };`,
  );
  const groups = () =>
    existsSync(log) ? readFileSync(log, 'utf8').trim().split(' ').map(Number) : [];
  return { cwd, groups, breakAddon: () => rmSync(join(home, ADDON)) };
}

onDatabases(
  'with @passfield/lanes installed',
  (db) => {
    const withAddon = test.skipIf(!existsSync(join(LANES, ADDON)));
    const plain = [...passwords(29), 'café 🔑'];
    const migrate = (users, { cwd }, ...more) =>
      run(['migrate', ...users.flags, ...CHEAP, '--write', '--json', ...more], { cwd });

    withAddon('migrate hashes and wraps every row through it, in groups', async () => {
      const project = await projectWithLanes();
      const users = await db.create(plain);
      expect((await migrate(users, project)).report.engine).toBe('lanes');
      await expectHashesOf(plain, await users.stored());

      const digests = await db.create(plain.map(md5));
      await migrate(digests, project, '--from', 'md5', '--wrap');
      await expectToMatch({ legacy: [legacy.md5()] }, plain, await digests.stored());
      expect(project.groups().reduce((sum, size) => sum + size)).toBe(60);
      expect(Math.max(...project.groups())).toBeGreaterThan(1);
    });

    withAddon('--no-lanes, or an addon that does not load, leaves it to bcrypt', async () => {
      const project = await projectWithLanes();
      for (const more of [['--no-lanes'], []]) {
        const users = await db.create(plain);
        expect((await migrate(users, project, ...more)).report.engine).toBe('bcrypt');
        await expectHashesOf(plain, await users.stored());
        if (more.length > 0) project.breakAddon();
      }
      expect(project.groups()).toEqual([]);
    });
  },
  ['sqlite'],
);
