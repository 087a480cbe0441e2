import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../packages/cli/package.json';
import { useCommand } from './command.js';
import { expectFailure } from './tables.js';

const { run, newFolder } = useCommand();
const audit = (url, options?) => run(['audit', '--url', url, '--table', 'users'], options);

/** A server of our own on loopback that hangs up on everyone. */
async function rudeServer(onTestFinished): Promise<string> {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return `stranger:sesame@127.0.0.1:${server.address().port}`;
}

test('shows help and its version', async () => {
  const help = await run(['migrate', '--help'], { env: { DATABASE_URL: 'sqlite:sesame' } });
  expect([help.status, help.stdout]).toEqual([0, expect.stringContaining('--write')]);
  expect(help.all).not.toContain('sesame');
  expect((await run(['--version'])).stdout).toBe(`${manifest.version}\n`);
  expect(await run([])).toMatchObject({ status: 2, stderr: expect.stringContaining('calibrate') });
});

test.each([
  ['audit --table users', /--url, or set DATABASE_URL/],
  ['audit --url sqlite:a.db', /with --table/],
  ['audit --table', /--table needs a value/],
  ['audit --tabel users', /Unknown option --tabel\. Did you mean --table\?/],
  ['audit --uri=x://me:sesame@host', /Unknown option --uri\./],
  ['audit -psesame', /Unknown option -p\./],
  ['audit x://me:sesame@host', /Every value needs its option/],
  ['x://me:sesame@host', /must be audit, migrate or calibrate/],
  ['audit --table users --url x://me:sesame@host', /Start --url with postgres/],
  ['migrate --work-factor 3', /--work-factor must be a whole number from 4 to 31/],
  ['calibrate --target-ms 1e3', /--target-ms must be a whole number/],
])('answers "%s" with one line', async (line, message) => {
  const result = await run(line.split(' '));
  expectFailure(result, message);
  expect(result.all).not.toContain('sesame');
});

test.for([
  ['postgres', 'pg', ''],
  ['mysql', 'mysql2', ''],
  ['mongodb', 'mongodb', '?serverSelectionTimeoutMS=200'],
])('%s: a wrong URL or a missing driver', async ([scheme, driver, query], { onTestFinished }) => {
  const server = `${scheme}://${await rudeServer(onTestFinished)}`;
  const results = [
    [await audit(`${server}/app${query}`), /Check .*--url/],
    [await audit(`${server}x/app${query}`), /URL cannot be read/],
    [await audit(`${server}/app`, { cwd: newFolder() }), new RegExp(`npm install ${driver}\n`)],
  ];
  for (const [result, message] of results) {
    expectFailure(result, message);
    expect(result.all).not.toMatch(/stranger|sesame/);
  }
});

test('does not let a "?" in a MySQL password print the rest of it', async ({ onTestFinished }) => {
  const address = (await rudeServer(onTestFinished)).split('@')[1];
  const result = await audit(`mysql://${address}?sesame@${address}/app`);
  expectFailure(result, /percent-encode/);
  expect(result.all).not.toContain('sesame');
});

test('names the SQLite driver when it is missing', async () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'app.db'), '');
  expectFailure(await audit('sqlite:app.db', { cwd }), /npm install better-sqlite3/);
});

test('calibrate measures with no database, and never goes under 10', async () => {
  const { status, report } = await run(['calibrate', '--json', '--table', 'users']);
  expect([status, report.targetMs, report.cores]).toEqual([0, 250, availableParallelism()]);
  expect(report.meetsTarget ? report.hashMs <= 250 : report.workFactor === 10).toBe(true);
  expect(report.hashMs).toBeGreaterThanOrEqual(125);
  expect(report.signInsPerSecond).toBeGreaterThan(0);

  const { stdout } = await run(['calibrate', '--target-ms', '1']);
  expect(stdout).toMatch(/workFactor: 10\n.*too weak.*\n.*[\d.]+ sign-ins per second/);
});
