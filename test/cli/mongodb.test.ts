import { Binary, ObjectId } from 'mongodb';
import { expect, test } from 'vitest';
import { install, useCommand } from './command.js';
import { CHEAP, expectFailure, expectHashesOf, onDatabases, passwords } from './tables.js';

const { run, newFolder } = useCommand();

onDatabases(
  'documents',
  (db) => {
    test('leaves alone values that are no strings or hold NUL', async () => {
      const values = [123456, true, ['old secret'], { a: 1 }, new Binary(Buffer.from('a')), 'a\0b'];
      const users = await db.create(values);
      const { report } = await run(['migrate', ...users.flags, '--write', '--json']);
      expect(report.unusable.count).toBe(6);
      expect(await users.stored()).toEqual(values);
    });

    test('follows a dotted path, and prints --id in place of _id where there is one', async () => {
      const { name, flags } = await db.create([]);
      const users = db.mongo().collection(name);
      const _id = new ObjectId();
      await users.insertMany([
        { _id: 1, email: 'user@example.com', local: { password: 'old secret 0', other: 1 } },
        { _id: 2, email: { password: 'old secret' }, local: [{ password: 'old secret' }] },
        { _id },
      ]);
      const args = ['migrate', ...flags, ...CHEAP, '--column', 'local.password', '--write'];
      expectFailure(await run([...args, '--id', 'local']), /may hold passwords/);
      expectFailure(await run([...args, '--column', '$where']), /a field's name or dotted path/);

      const { report } = await run([...args, '--id', 'email', '--json']);
      expect([report.hashed.ids, report.unusable.ids]).toEqual([['user@example.com'], ['2']]);
      const { local } = await users.findOne({ _id: 1 });
      await expectHashesOf(passwords(1), [local.password]);
      expect(local.other).toBe(1);
      const audit = await run(['audit', ...flags, '--column', 'local.password', '--json']);
      expect(audit.report.empty.ids).toEqual([_id.toHexString()]);
    });

    test('stops rather than page on from an _id that it cannot send back', async () => {
      const idOf = (n) => new Map(Object.entries({ part: n })).set('1', 0);
      const users = await db.create(passwords(2), { idOf });
      expectFailure(await run(['audit', ...users.flags]), /documents could be missed/);
    });

    test.each(['mongoose', 'mongoose8', 'mongoose7'])(
      'finds the driver through %s',
      async (installed) => {
        const cwd = newFolder();
        install(cwd, installed, { as: 'mongoose' });
        const users = await db.create(passwords(1));
        await run(['migrate', ...users.flags, ...CHEAP, '--write'], { cwd });
        await expectHashesOf(passwords(1), await users.stored());
      },
    );

    test('names a view, and a missing password, as the cause', async () => {
      const { name } = await db.create(passwords(1));
      await db.mongo().createCollection(`${name}_view`, { viewOn: name, pipeline: [] });
      const audit = (url, table) => run(['audit', '--url', url, '--table', table]);
      expectFailure(await audit(db.url(), `${name}_view`), /is a view/);
      const url = db.url().replace(/\/\/([^@/]*@)?/, '//stranger@');
      expectFailure(await audit(url, name), /asks for a password, and --url has none/);
    });

    test('prints no credentials when the sign-in fails', async () => {
      const url = db.url().replace(/\/\/([^@/]*@)?/, '//stranger:sesame@');
      const result = await run(['audit', '--url', url, '--table', 'users']);
      expectFailure(result, /Check the user and password/);
      expect(result.all).not.toMatch(/stranger|sesame/);
    });
  },
  ['mongodb'],
);
