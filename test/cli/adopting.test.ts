// Follows docs/adopting.md, with the commands as that page has them.
import mongoose from 'mongoose';
import { PasswordAuthStrategy } from 'passfield';
import { legacy } from 'passfield/legacy';
import { listOf, Types } from 'passfield/mongoose';
import passportLocalMongoose from 'passport-local-mongoose';
import { expect, onTestFinished, test } from 'vitest';
import { textOf } from '../install/markdown.js';
import { useCommand } from './command.js';
import { newKey } from './old-systems.js';
import { onDatabases } from './tables.js';

const { run } = useCommand();
const PAGE = textOf('docs/adopting.md');
const plugin = passportLocalMongoose.default ?? passportLocalMongoose;

/** The commands in a section of the page, each as its arguments. */
function commandsIn(title: string): string[][] {
  const [section] = PAGE.split(`# ${title}\n`)[1].split(/^##/m);
  return [...section.matchAll(/^npx passfield ([^#\n]+)/gm)].map(([, line]) =>
    line.trim().split(' '),
  );
}

onDatabases(
  'a passport-local-mongoose collection',
  (db) => {
    async function modelWith(schema) {
      const connection = await mongoose.createConnection(db.url()).asPromise();
      onTestFinished(() => connection.close());
      return connection.model('User', schema, 'users');
    }

    const oldApplication = (options = {}) =>
      modelWith(new mongoose.Schema({}).plugin(plugin, options));

    async function newApplication(options) {
      const password = { type: Types.Password, ...options };
      const User = await modelWith(new mongoose.Schema({ username: String, password }));
      return new PasswordAuthStrategy({ list: listOf(User), identityField: 'username' });
    }

    test('becomes a peppered, bcrypt-only one, and nobody is locked out', async () => {
      const users = db.mongo().collection('users');
      const env = { DATABASE_URL: db.url() };
      const people = {
        ada: 'plum tractor violin',
        bo: 'abc',
        cy: 'cafe\u0301 🔑',
        di: 'long '.repeat(30),
      };

      async function follow(title: string) {
        const results = [];
        for (const args of commandsIn(title)) results.push(await run(args, { env }));
        expect(results.length).toBeGreaterThan(0);
        return results.at(-1);
      }
      async function expectToSignIn(auth, ...names) {
        for (const username of names) {
          const attempt = (password) => auth.validate({ username, password });
          expect((await attempt(`not ${people[username]}`)).success, username).toBe(false);
          expect((await attempt(people[username])).success, username).toBe(true);
        }
      }
      const stored = async () => (await users.find().toArray()).map(({ password }) => password);

      const Old = await oldApplication();
      for (const [username, password] of Object.entries(people))
        await Old.register({ username }, password);
      // The plugin's early versions used SHA-1.
      const Older = await oldApplication({ digestAlgorithm: 'sha1' });
      await Older.register({ username: 'ed' }, (people.ed = 'from the early days'));

      const audit = await follow('1. Find out whose hashes they are');
      const [dryRun] = commandsIn('2. Pack them');
      expect(audit.stdout).toContain(`  npx passfield ${dryRun.join(' ')}\n`);
      expect(audit.stdout).toContain('legacy: [legacy.passportLocalMongoose()]');
      expect((await follow('2. Pack them')).stdout).toContain('Packed 5 rows.');

      // The old application still works, and goes on until the new one is deployed.
      const { user } = await Old.authenticate()('bo', people.bo);
      await user.changePassword(people.bo, (people.bo = 'changed at the last minute'));
      await Old.register({ username: 'flo' }, (people.flo = 'joined at the last minute'));

      const inherited = { legacy: [legacy.passportLocalMongoose()] };
      await expectToSignIn(await newApplication(inherited), 'ada');
      expect((await follow('3. Switch over')).stdout).toContain('Packed 2 rows.');

      await users.updateMany({}, { $unset: { hash: 1, salt: 1 } });
      expect((await follow('4. Drop the old columns, and wrap')).stdout).toContain(
        'Wrapped 5 rows.',
      );
      for (const value of await stored()) expect(value).toMatch(/\$2b\$10\$[./A-Za-z\d]{53}$/);

      const pepper = (env.PASSFIELD_PEPPER = newKey('k1'));
      const peppered = await newApplication({ ...inherited, pepper });
      await expectToSignIn(peppered, 'bo');
      expect((await follow('5. Add a pepper')).stdout).toContain('Rekeyed 5 rows.');
      expect((await follow('6. Remove the old format')).stdout).toMatch(
        /4 {2}passport-local-mongoose, wrapped/,
      );

      await expectToSignIn(peppered, ...Object.keys(people));
      const { status, stdout } = await follow('6. Remove the old format');
      expect([status, stdout.includes('legacy')]).toEqual([0, false]);
      expect(stdout).toMatch(/6 {2}bcrypt, cost 10 .*\nPeppered:\n {2}6 {2}under key "k1"/);
      for (const document of await users.find().toArray()) {
        expect(Object.keys(document).sort()).toEqual(['__v', '_id', 'password', 'username']);
        expect(document.password).toMatch(/^\$pepper\$k1\$[\w-]{118}$/);
      }
      await expectToSignIn(await newApplication({ pepper }), ...Object.keys(people));
    });
  },
  ['mongodb'],
);
