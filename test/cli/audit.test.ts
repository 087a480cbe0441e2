import { createHash } from 'node:crypto';
import bcrypt from 'bcrypt';
import { hashers } from 'passfield';
import { expect, test } from 'vitest';
import { useCommand } from './command.js';
import { CHEAP, expectFailure, onDatabases, passwords } from './tables.js';

const { run } = useCommand();
const good = bcrypt.hashSync('a good one', 10);
const cheap = bcrypt.hashSync('a cheap one', 4);
const pbkdf2 = await hashers.pbkdf2({ iterations: 1000 }).hash('another one');
const md5 = createHash('md5').update('an old one').digest('hex');

onDatabases('audit', (db) => {
  test('counts each kind of row, prints none of them and changes none', async () => {
    const values = [
      ...[good, `${good}  `, cheap, pbkdf2, good.replace('$10$', '$20$'), null, ''],
      ...['hunter2 again', good.slice(0, 50), md5, '$6$salt$abcdef', '!!', 'long '.repeat(5000)],
    ];
    const users = await db.create(values, {
      type: 'text',
    });
    const json = await run(['audit', ...users.flags, '--json']);
    expect(json.report).toEqual({
      ...db.place(),
      table: users.name,
      column: 'password',
      id: db.database === 'mongodb' ? '_id' : 'id',
      rows: 13,
      workFactor: 10,
      width: { characters: null, needed: 60, ok: true },
      hashes: [
        { format: 'bcrypt', cost: 4, status: 'cheap', count: 1, ids: ['3'] },
        { format: 'bcrypt', cost: 10, status: 'ok', count: 2, ids: ['1', '2'] },
        { format: 'bcrypt', cost: 20, status: 'costly', count: 1, ids: ['5'] },
        { format: 'pbkdf2', cost: 1000, status: 'ok', count: 1, ids: ['4'] },
      ],
      empty: { count: 2, ids: ['6', '7'] },
      plaintext: { count: 1, ids: ['8'] },
      damaged: { count: 1, ids: ['9'] },
      digest: { count: 1, ids: ['10'] },
      unknown: { count: 1, ids: ['11'] },
      marker: { count: 1, ids: ['12'] },
      unusable: { count: 1, ids: ['13'] },
      saltColumn: null,
      pepperGiven: false,
      inherited: [
        {
          system: 'md5',
          alternatives: [],
          state: 'unpacked',
          wrappable: true,
          costly: false,
          count: 1,
          ids: ['10'],
        },
      ],
      keys: [],
      salted: { count: 0, ids: [] },
      unreadable: { count: 0, ids: [] },
      commands: [`npx passfield migrate --table ${users.name} --from md5`],
      declaration: 'legacy: [legacy.md5()]',
      clean: false,
    });
    const text = await run(['audit', '--table', users.name], {
      env: { DATABASE_URL: db.url() },
    });
    expect(text.stdout).toMatch(/1 {2}probably plaintext +ids: 8\n/);
    expect(text.stdout).toMatch(/1 {2}bcrypt, cost 4 \(cheap\) +ids: 3\n/);
    expect([json.status, text.status]).toEqual([1, 1]);
    for (const value of values.filter(Boolean)) expect(text.all).not.toContain(value.slice(0, 12));
    expect(await users.stored()).toEqual(values);
  });

  test('exits with 0 for good hashes and empty rows, and for no rows', async () => {
    const users = await db.create([good, cheap, null]);
    expect((await run(['audit', ...users.flags, ...CHEAP])).status).toBe(0);
    expect((await run(['audit', ...users.flags])).status).toBe(1);
    const nobody = await db.create([]);
    const { status, report } = await run(['audit', ...nobody.flags, '--json']);
    expect([status, report.rows]).toEqual([0, 0]);
  });

  test('shows a few ids, as text, and none that is a password', async () => {
    const ids = ['a\x1b[2J', 'b\n\u202e\x9b', 'same as the password', 'x', 'y', 'z'];
    const users = await db.create(['one!', 'two!', ids[2], ...passwords(3)], {
      id: 'varchar(40) primary key',
      idOf: (n) => ids[n],
    });
    const text = await run(['audit', ...users.flags]);
    expect(text.stdout).toContain('"a\\u001b[2J", "b\\n\\u202e\\u009b", "(hidden)", x, y, ...\n');
    const json = await run(['audit', ...users.flags, '--json', '--samples', '2']);
    expect(json.report.plaintext).toEqual({ count: 6, ids: ids.slice(0, 2) });
    expect(text.all + json.all).toMatch(/^[ -~\n]*$/);
  });

  test('says what to do about a wrong table, column or id', async () => {
    const { flags, name } = await db.create(['hunter2 again']);
    const audit = (...more) => run(['audit', ...flags, ...more]);
    expectFailure(await audit('--table', 'nope'), /no table "nope"\. Give --table one of: "users_/);
    expectFailure(await audit('--column', 'nope'), /Give --column one of: .*"password"/);
    expectFailure(await audit('--id', 'user_id'), /no column "user_id"\. Give --id/);
    expectFailure(await audit('--table', `${name}"\`; drop table ${name}; --`), /no table/);
  });

  test('does not print passwords as ids', async () => {
    const users = await db.create(['hunter2 again'], { idOf: () => 'a', id: 'varchar(9)' });
    const other = db.database === 'mongodb' ? 'n' : 'id';
    for (const more of [
      ['--id', 'password'],
      ['--id', 'PASSWORD'],
      ['--id', 'password', '--column', other],
    ]) {
      const result = await run(['audit', ...users.flags, ...more]);
      expectFailure(result, /may hold passwords|no column/);
      expect(result.all).not.toContain('hunter2');
    }
    expectFailure(await run(['audit', ...users.flags, '--id', 'n']), /nothing shows that "n"/);
  });
});
