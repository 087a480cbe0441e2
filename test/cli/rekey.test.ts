import bcrypt from 'bcrypt';
import { hashers, PasswordAuthStrategy, passwordField, Types } from 'passfield';
import { legacy } from 'passfield/legacy';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../support/connect.js';
import { uniqueName } from '../support/databases.js';
import { openRaw } from '../support/raw.js';
import { useCommand } from './command.js';
import { expectToMatch, md5, mean, newKey } from './old-systems.js';
import { CHEAP, expectFailure, expectHashesOf, onDatabases, passwords } from './tables.js';

const { run, startHolding } = useCommand();
const [k1, k2] = [newKey('k1'), newKey('k2')];
const both = `${k2},${k1}`;
const keyed = (pepper) => ({ env: { PASSFIELD_PEPPER: pepper } });
const rekey = (users, pepper, ...more) =>
  run(['rekey', ...users.flags, '--write', '--json', ...more], keyed(pepper));
const hashesOf = (plain) => plain.map((password) => bcrypt.hashSync(password, 4));
const keyIds = (values) => values.map((value) => /^\$pepper\$(\w+)\$/.exec(value)?.[1]);

onDatabases('rekey', (db) => {
  test('puts a pepper on, changes its key and takes it off, with every hash as it was', async () => {
    const plain = passwords(4);
    const hashes = [
      bcrypt.hashSync(plain[0], 4),
      await hashers.pbkdf2({ iterations: 1000 }).hash(plain[1]),
      legacy.mean().pack(mean(plain[2])),
      md5(plain[3]),
    ];
    const others = ['still plaintext', null, '!', mean('lacks its salt').hash];
    const users = await db.create([...hashes, ...others]);
    const dry = await run(['rekey', ...users.flags], keyed(k1));
    expect(dry.stdout).toContain('Dry run: nothing was written. Add --write to rekey 4 rows.');
    expect(dry.stdout).toContain('No pepper protects 3 rows.');
    expect(await users.stored()).toEqual([...hashes, ...others]);

    for (const [pepper, key] of [
      [k1, k1],
      [both, k2],
    ]) {
      const { status, report, all } = await rekey(users, pepper);
      expect([status, report.written.count, report.history]).toEqual([0, 4, []]);
      expect(all).not.toContain(key.slice(3, 20));
      const stored = await users.stored();
      expect(stored.splice(4)).toEqual(others);
      expect(keyIds(stored)).toEqual(Array(4).fill(key.slice(0, 2)));
      await expectToMatch({ pepper: key, legacy: [legacy.mean(), legacy.md5()] }, plain, stored);
    }
    expect((await rekey(users, both)).report).toMatchObject({
      done: { count: 4 },
      written: { count: 0 },
    });
    await rekey(users, both, '--off');
    expect(await users.stored()).toEqual([...hashes, ...others]);
  });

  test('keeps what was written since its read', async () => {
    const plain = passwords(3);
    const users = await db.create(hashesOf(plain));
    const rekeying = startHolding(['rekey', ...users.flags, '--write', '--json'], keyed(k1));
    await rekeying.started(1);
    await users.set(0, bcrypt.hashSync((plain[0] = 'chosen just now'), 4));
    await users.set(2, null);
    rekeying.release();
    expect((await rekeying.done).report.changed.ids).toEqual(['3']);
    const stored = await users.stored();
    expect([keyIds(stored), stored.pop()]).toEqual([['k1', 'k1', undefined], null]);
    await expectToMatch({ pepper: k1 }, plain.slice(0, 2), stored);
  });

  test('killed again and again, encrypts nothing twice', async () => {
    const plain = passwords(3);
    const few = hashesOf(plain);
    const hashes = Array.from({ length: 350 }, (_, n) => few[n % 3]);
    const users = await db.create(hashes);
    for (const [pepper, free] of [
      [k1, 150],
      [both, 5],
      [both, 250],
    ]) {
      const rekeying = startHolding(['rekey', ...users.flags, '--write'], {
        free,
        ...keyed(pepper),
      });
      await rekeying.started(free + 1);
      rekeying.child.kill('SIGKILL');
      expect((await rekeying.done).status).toBe(null);
      const stored = await users.stored();
      await expectToMatch({ pepper: both }, plain, stored.slice(0, 3));
      expect(keyIds(stored).at(-1)).toBe(undefined);
    }
    const { done, written } = (await rekey(users, both)).report;
    expect([done.count >= 150, done.count + written.count]).toEqual([true, 350]);
    await rekey(users, k2, '--off');
    expect(await users.stored()).toEqual(hashes);
  });

  test("rekeys the field's history, and no other's", async () => {
    const app = await connect(db.url());
    const raw = await openRaw(db.url());
    onTestFinished(() => Promise.all([app.close(), raw.close()]));
    const fieldsWith = (pepper) => ({
      email: { type: Types.Text },
      password: { type: Types.Password, workFactor: 4, pepper },
    });
    const [table, otherTable] = [uniqueName('users'), uniqueName('admins')];
    const [first, second] = ['plum tractor violin', 'amber kettle harbour'];
    const ids = [];
    for (const [name, pepper] of [
      [table, k1],
      [otherTable, newKey('other')],
    ]) {
      await app.createTable(name, fieldsWith(pepper), 255);
      const list = await app.declare(name, name, fieldsWith(pepper));
      const { id } = await list.create({ email: 'user@example.com', password: first });
      const auth = new PasswordAuthStrategy({ list, history: 3, throttle: false });
      await auth.changePassword(id, { currentPassword: first, newPassword: second });
      ids.push(id);
    }

    const { status, report } = await rekey({ flags: ['--url', db.url(), '--table', table] }, both);
    expect([status, report.written.count]).toEqual([0, 1]);
    expect(report.history).toMatchObject([{ rows: 1, written: { count: 1 } }]);
    const history = (await raw.rows('passfield_history')).map(({ hash }) => hash);
    expect(keyIds(history).sort()).toEqual(['k2', 'other']);

    const later = await connect(db.url());
    onTestFinished(later.close);
    const list = await later.declare(table, table, fieldsWith(k2));
    const auth = new PasswordAuthStrategy({ list, history: 3, throttle: false });
    await expect(
      auth.changePassword(ids[0], { currentPassword: second, newPassword: first }),
    ).rejects.toMatchObject({ violations: [{ code: 'REUSED' }] });
  });
});

onDatabases(
  'rekey and the schema',
  (db) => {
    test('a narrow column stops it before any write', async () => {
      const users = await db.create(hashesOf(passwords(2)), { type: 'varchar(128)' });
      expectFailure(await rekey(users, k1), /holds 128 characters and a hash needs 129/);
      await expectHashesOf(passwords(2), await users.stored());
    });

    test("finds the history beside a table in another schema, and not its namesake's", async () => {
      const [hash] = hashesOf(passwords(1));
      await db.exec(`create schema app; create table app.users (id int primary key, password text);
        create table passfield_history (table_name text, path text, item_id text, serial int, hash text,
          primary key (table_name, path, item_id, serial));
        create table app.passfield_history (like passfield_history including all);
        insert into passfield_history values ('app.users', 'password', '1', 1, '${hash}'),
          ('users', 'password', '1', 1, '${hash}'), ('app.users', 'pin', '1', 1, '${hash}');
        insert into app.passfield_history values ('users', 'password', '1', 1, '${hash}')`);
      await rekey({ flags: ['--url', db.url(), '--table', 'app.users'] }, k1);
      const keysIn = async (table) =>
        keyIds(
          (await db.exec(`select hash from ${table} order by table_name, path`)).map((r) => r.hash),
        );
      expect(await keysIn('passfield_history')).toEqual(['k1', undefined, undefined]);
      expect(await keysIn('app.passfield_history')).toEqual(['k1']);
    });
  },
  ['postgres'],
);

onDatabases(
  'pepper keys',
  (db) => {
    /** One row under k1, one with no pepper and one under k2. */
    async function underTwoKeys() {
      const hashWith = (options) =>
        passwordField({ workFactor: 4, ...options }).hash('plum tractor violin');
      return db.create(await Promise.all([{ pepper: k1 }, {}, { pepper: k2 }].map(hashWith)));
    }

    test('audit counts rows by key, and with the keys by what they hold', async () => {
      const users = await underTwoKeys();
      const audit = (options?) => run(['audit', ...users.flags, ...CHEAP, '--json'], options);
      const keys = [
        { keyId: 'k1', count: 1, ids: ['1'] },
        { keyId: 'k2', count: 1, ids: ['3'] },
      ];
      expect((await audit()).report).toMatchObject({ keys, hashes: [{ count: 1 }], clean: true });
      expect((await audit(keyed(both))).report).toMatchObject({ keys, hashes: [{ count: 3 }] });
      const { status, report } = await audit(keyed(k2));
      expect([status, report.unreadable.ids]).toEqual([1, ['1']]);
      const { stdout } = await run(['audit', ...users.flags]);
      expect(stdout).toMatch(/1 {2}under key "k2" +ids: 3/);
      expect(stdout).toContain('Set PASSFIELD_PEPPER to look inside.');
    });

    test('rekey writes nothing with a key that is missing, wrong or malformed', async () => {
      const users = await underTwoKeys();
      const before = await users.stored();
      for (const pepper of [k2, `${newKey('k2')},${k1}`]) {
        expect((await rekey(users, pepper)).report.error.code).toBe('PEPPER_MISMATCH');
      }
      expectFailure(await run(['rekey', ...users.flags, '--write']), /PASSFIELD_PEPPER is empty/);
      const malformed = await rekey(users, 'k3:sesame');
      expectFailure(malformed, /Key 1 of PASSFIELD_PEPPER/);
      expect(malformed.all).not.toContain('sesame');
      expect(await users.stored()).toEqual(before);
    });

    test('migrate --wrap reaches a peppered digest only with its key, and leaves it peppered', async () => {
      const users = await db.create([md5('old secret 0')]);
      await rekey(users, k1);
      const wrap = [
        'migrate',
        ...users.flags,
        ...CHEAP,
        '--from',
        'md5',
        '--wrap',
        '--write',
        '--json',
      ];
      expect((await run(wrap, keyed(k2))).report.peppered.count).toBe(1);
      await run(wrap, keyed(k1));
      const { report } = await run(['audit', ...users.flags, '--json'], keyed(k1));
      expect(report).toMatchObject({ keys: [{ keyId: 'k1' }], inherited: [{ state: 'wrapped' }] });
      await expectToMatch(
        { pepper: k1, legacy: [legacy.md5()] },
        passwords(1),
        await users.stored(),
      );
    });

    test("--include-unknown takes in the hashes of one's own hasher", async () => {
      const users = await db.create([`mine:${md5('salt')}:${md5('key')}`, 'still plaintext']);
      expect((await rekey(users, k1)).report.other.count).toBe(1);
      await rekey(users, k1, '--include-unknown');
      expect(keyIds(await users.stored())).toEqual(['k1', undefined]);
    });
  },
  ['sqlite'],
);
