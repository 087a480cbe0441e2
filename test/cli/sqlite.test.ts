import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { useCommand } from './command.js';
import { CHEAP, expectFailure, expectHashesOf, passwords } from './tables.js';

const { run, newFolder } = useCommand();
const flags = (file) => ['--url', `sqlite:${file}`, '--table', 'users'];
const write = (file) => run(['migrate', ...flags(file), ...CHEAP, '--write', '--json']);

function create(sql: string, name = 'app.db') {
  const file = join(newFolder(), name);
  new Sqlite(file).exec(sql).close();
  return file;
}

function stored(file: string) {
  const db = new Sqlite(file);
  const values = db.prepare('select password from users order by rowid').pluck().all();
  db.close();
  return values;
}

const ONE_USER = `create table users (id integer primary key, password varchar(20));
  insert into users values (1, 'old secret 0')`;

test.each(['audit', 'migrate --write'])(
  '%s creates no file at a mistyped path',
  async (command) => {
    const cwd = newFolder();
    for (const path of ['typo.db', 'no/such.db', ':memory:', 'file:x.db?mode=rwc', '', '.']) {
      const result = await run([...command.split(' '), ...flags(path)], { cwd });
      expectFailure(result, /no SQLite file at .* Check the path/);
    }
    expect(readdirSync(cwd)).toEqual([]);
  },
);

test('leaves a file that is no database as it is', async () => {
  const file = join(newFolder(), 'users.csv');
  writeFileSync(file, 'id,password\n1,old secret\n');
  expectFailure(await write(file), /not a SQLite database/);
  expect(readFileSync(file, 'utf8')).toBe('id,password\n1,old secret\n');
});

test('takes a path as it is written, ignores a declared width, and wipes the plaintext', async () => {
  const file = create(ONE_USER, `my "dätä" #1?%20.db`);
  const before = readFileSync(file);
  expect((await run(['audit', ...flags(`//${file}`)])).status).toBe(1);
  expect(readFileSync(file).equals(before)).toBe(true);
  await write(file);
  await expectHashesOf(passwords(1), stored(file));
  expect(readFileSync(file).includes('old secret')).toBe(false);
});

test.each(['UTF-16le', 'UTF-16be'])('reads %s in WAL mode', async (encoding) => {
  const file = create(`pragma encoding = '${encoding}'; pragma journal_mode = wal;
    create table users (id text primary key, password text);
    insert into users values ('é🔑', 'café 🔑'), ('z', 'old secret')`);
  expect((await write(file)).report.hashed.ids.sort()).toEqual(['z', 'é🔑']);
  await expectHashesOf(['café 🔑', 'old secret'], stored(file));
});

test('pages by rowid where there is no key, and leaves alone what is not UTF-8 text', async () => {
  const file = create(`create table users (password);
    insert into users values (cast(x'636166e9' as text)), (123456), ('a' || char(0) || 'b'), ('fine')`);
  const before = stored(file);
  const { report } = await write(file);
  expect(report).toMatchObject({ id: 'rowid', unusable: { count: 3 }, hashed: { ids: ['4'] } });
  expect(stored(file).slice(0, 3)).toEqual(before.slice(0, 3));
});

test('audits a file whose writer was killed in mid-transaction', async () => {
  const file = create(ONE_USER);
  const db = new Sqlite(file).exec(`pragma cache_size = 1; begin;
    update users set password = null; insert into users values (2, zeroblob(900000))`);
  const copy = join(newFolder(), 'killed.db');
  for (const suffix of ['', '-journal']) copyFileSync(file + suffix, copy + suffix);
  db.close();
  const { report } = await run(['audit', ...flags(copy), '--json']);
  expect(report).toMatchObject({ rows: 1, plaintext: { count: 1 } });
});
