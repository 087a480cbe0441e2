import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import bcryptjs from 'bcryptjs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { DATABASES, isAvailable, scratchDatabase } from '../support/databases.js';
import { findProgram } from '../support/servers/process.js';
import { cleanEnvironment, ROOT, run, sandbox } from './project.js';

async function expectWalkthrough(url, name) {
  const output = await run(ROOT, ['npm', 'start', '--silent'], { DATABASE_URL: url });
  expect(output).toContain(`Migrated ${name}`);
  expect(bcryptjs.compareSync('plum tractor violin', /\$2b\$\S+/.exec(output)[0])).toBe(true);
  expect(output).toMatch(/right password matches: true\n.*wrong password matches: false\n/);
  expect(output).toMatch(/TOO_SHORT.*\n.*BLACKLISTED/);
}

it('npm start runs on SQLite with nothing set', () => expectWalkthrough('', 'SQLite'));

const NAMES = { sqlite: 'SQLite', postgres: 'PostgreSQL', mariadb: 'MySQL', mongodb: 'MongoDB' };
for (const database of DATABASES) {
  it.skipIf(!isAvailable(database))(
    `npm start runs on a DATABASE_URL for ${database}`,
    async () => {
      const { url, drop } = await scratchDatabase(database);
      onTestFinished(drop);
      await expectWalkthrough(url, NAMES[database]);
    },
  );
}

describe('in a fresh clone, with no compiler', () => {
  const box = sandbox();
  let options;
  beforeAll(async () => {
    const cwd = await box.workingTree();
    const PATH = join(cwd, 'bin');
    fs.mkdirSync(PATH);
    for (const name of ['node', 'npm', 'sh']) fs.symlinkSync(findProgram(name), join(PATH, name));
    options = (env) => ({
      cwd,
      encoding: 'utf8',
      env: { ...cleanEnvironment, PATH, DATABASE_URL: '', ...env },
    });
  });
  afterAll(box.remove);

  const has = (name) => fs.existsSync(join(options().cwd, 'packages/node_modules', name));
  function start(env = {}) {
    const { status, stdout, stderr } = spawnSync('npm', ['start'], options(env));
    const output = stdout + stderr;
    expect(output.trimEnd().split('\n').length, output).toBeLessThanOrEqual(25);
    return { status, output };
  }

  it('npm start says why it cannot install, and keeps the log', () => {
    const emptyCache = join(options().cwd, 'cache');
    const { status, output } = start({ npm_config_offline: 'true', npm_config_cache: emptyCache });
    expect(status).toBe(1);
    expect(output).toContain('ENOTCACHED');
    expect(fs.readFileSync(/log is in (.*)/.exec(output)[1], 'utf8')).toContain('ENOTCACHED');
  });

  it('npm start installs only what it uses, once', () => {
    expect(start()).toEqual({ status: 0, output: expect.stringContaining('BLACKLISTED') });
    expect(['knex', 'mongoose', 'pg', 'express', 'vitest'].filter(has)).toEqual(['knex']);
    expect(start().output).not.toContain('Installing');
  });

  for (const database of DATABASES) {
    it.skipIf(!isAvailable(database))(`npm start adds the driver for ${database}`, async () => {
      const { url, drop } = await scratchDatabase(database);
      onTestFinished(drop);
      const { status, output } = start({ DATABASE_URL: url });
      expect(output).toContain(`Migrated ${NAMES[database]}`);
      expect(status).toBe(0);
    });
  }

  it('the demo adds what it uses', async () => {
    const demo = spawn('node', ['scripts/example.mjs', 'demo'], options({ PORT: '0' }));
    onTestFinished(() => void demo.kill());
    const failure = demo.stderr.toArray().then((all) => [all.join('')]);
    const [greeting] = await Promise.race([once(demo.stdout, 'data'), failure]);
    expect(String(greeting)).toContain('The passfield demo is at');
    const response = await fetch(`${/http:[^,]+/.exec(greeting)[0]}/password-requirements`);
    expect(await response.json()).toHaveProperty('minLength');
  });
});
