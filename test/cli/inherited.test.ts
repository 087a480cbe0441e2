import { execFileSync } from 'node:child_process';
import { pbkdf2Sync } from 'node:crypto';
import bcrypt from 'bcrypt';
import { passwordField } from 'passfield';
import { legacy } from 'passfield/legacy';
import { expect, test } from 'vitest';
import { useCommand } from './command.js';
import { expectToMatch, hex, md5, mean, meteor, newKey } from './old-systems.js';
import { CHEAP, expectFailure, onDatabases, passwords } from './tables.js';

const { run, startHolding } = useCommand();
const from = (system, users, ...more) => [
  ...['migrate', ...users.flags, ...CHEAP, '--from', system],
  ...more,
];
const write = (...args) => run([...from(...args), '--write', '--json']);
const ordinary = bcrypt.hashSync('an ordinary one', 4);
const COLUMNS = ['--hash-column', 'hash', '--salt-column', 'salt'];

/** A table whose `hash` and `salt` are MEAN's, beside the given values of `password`. */
function withColumns(db, values, old) {
  const beside = { hash: old.map((one) => one?.hash), salt: old.map((one) => one?.salt) };
  return db.create(values, { beside });
}

onDatabases('migrate --from', (db) => {
  test('packs in place, then wraps, and leaves all else alone', async () => {
    const plain = passwords(3);
    const others = [ordinary, 'still plaintext', hex('sha1', 'another'), null];
    const users = await db.create([...plain.map(md5), ...others]);
    const dry = await run(from('md5', users, '--wrap'));
    expect(dry.stdout).toContain('Dry run: nothing was written. Add --write to wrap 3 rows.');
    expect(dry.stdout).toContain('  legacy: [legacy.md5()]\n');
    expect(await users.stored()).toEqual([...plain.map(md5), ...others]);

    for (const [more, start] of [
      [[], '$legacy$md5$'],
      [['--wrap'], '$wrapped$md5$'],
    ]) {
      const { status, report, all } = await write('md5', users, ...more);
      expect([status, report.written.count]).toEqual([0, 3]);
      expect([report.ordinary.ids, report.plaintext.ids, report.unmatched.ids]).toEqual([
        ['4'],
        ['5'],
        ['6'],
      ]);
      expect(all).not.toMatch(/[0-9a-f]{32}|\$(2b|legacy|wrapped)/);
      const stored = await users.stored();
      expect(stored.splice(3)).toEqual(others);
      expect(stored.filter((value) => value.startsWith(start))).toEqual(stored);
      await expectToMatch({ legacy: [legacy.md5()] }, plain, stored);
    }
    const wrapped = await users.stored();
    expect((await write('md5', users, '--wrap')).report.done.count).toBe(3);
    expect(await users.stored()).toEqual(wrapped);
  });

  test('fills the column from two others, and catches up with the old application', async () => {
    const plain = passwords(3);
    const old = [...plain.map(mean), { hash: ordinary }, { hash: mean('x').hash }, mean('y'), null];
    const users = await withColumns(db, [null, '', null, null, null, 'in the way', null], old);
    const { report } = await write('mean', users, ...COLUMNS);
    expect([report.written.count, report.saltless.ids, report.occupied.ids]).toEqual([
      4,
      ['5'],
      ['6'],
    ]);
    expect((await users.stored()).slice(3)).toEqual([ordinary, null, 'in the way', null]);
    expect(await users.stored('hash')).toEqual(old.map((one) => one?.hash ?? null));

    // The old application changes one password, and the new one another.
    await users.set(2, bcrypt.hashSync((plain[2] = 'set by the new code'), 4));
    for (const [n, more] of [
      [0, []],
      [1, ['--wrap']],
      [0, ['--wrap']],
    ]) {
      const changed = mean((plain[n] += ' again'));
      for (const column of ['hash', 'salt']) await users.set(n, changed[column], column);
      await write('mean', users, ...COLUMNS, ...more);
      await expectToMatch({ legacy: [legacy.mean()] }, plain, (await users.stored()).slice(0, 3));
    }
  });

  test('wraps what a row holds at the moment of the write, in each of its columns', async () => {
    const plain = passwords(3);
    const users = await withColumns(db, [null, null, null], plain.map(mean));
    const migration = startHolding(from('mean', users, ...COLUMNS, '--wrap', '--write', '--json'));
    await migration.started(1);
    const changed = mean((plain[0] = 'changed in the old columns'));
    for (const column of ['hash', 'salt']) await users.set(0, changed[column], column);
    await users.set(1, bcrypt.hashSync((plain[1] = 'changed in the new one'), 4));
    migration.release();
    const { report } = await migration.done;
    expect([report.written.ids.sort(), report.changed.ids]).toEqual([['1', '3'], ['2']]);
    await expectToMatch({ legacy: [legacy.mean()] }, plain, await users.stored());
  });

  test('killed again and again, wraps nothing twice', async () => {
    const plain = passwords(120);
    const users = await db.create(plain.map(md5));
    const isWrapped = (value) => value.startsWith('$wrapped$');
    let before = [];
    for (const free of [1, 25, 30]) {
      const migration = startHolding(from('md5', users, '--wrap', '--write'), { free });
      await migration.started(free + 1);
      migration.child.kill('SIGKILL');
      expect((await migration.done).status).toBe(null);
      const now = await users.stored();
      await expectToMatch({ legacy: [legacy.md5()] }, plain, now);
      expect(now).toEqual(expect.arrayContaining(before));
      before = now.filter(isWrapped);
    }
    expect(before.length).toBeGreaterThan(30);
    expect((await write('md5', users, '--wrap')).status).toBe(0);
    const stored = await users.stored();
    expect(stored.filter(isWrapped)).toEqual(expect.arrayContaining(before));
    expect(stored.every(isWrapped)).toBe(true);
    await expectToMatch({ legacy: [legacy.md5()] }, plain, stored);
  });

  test.each(['hash', 'password'])(
    'audit of %s finds the hash and its salt, and prints a command that works',
    async (column) => {
      const users = await withColumns(db, [null, null], passwords(2).map(mean));
      const { report } = await run(['audit', ...users.flags, '--column', column, '--json']);
      expect(report).toMatchObject({
        clean: false,
        saltColumn: 'salt',
        inherited: [{ system: 'mean', alternatives: [], count: 2, wrappable: true }],
        commands: [`npx passfield migrate --table ${users.name} --from mean ${COLUMNS.join(' ')}`],
        declaration: 'legacy: [legacy.mean()]',
      });
      const args = [...report.commands[0].split(' ').slice(2), '--write'];
      await run(args, { env: { DATABASE_URL: db.url() } });
      await expectToMatch({ legacy: [legacy.mean()] }, passwords(2), await users.stored());
      const after = await run(['audit', ...users.flags]);
      expect([after.status, after.stdout]).toEqual([0, expect.stringMatching(/2 {2}mean, packed/)]);
    },
  );
});

onDatabases(
  'the width',
  (db) => {
    test('is checked against the longest new value, before any write', async () => {
      const values = [md5('short'), `sha1$${'s'.repeat(22)}$${hex('sha1', 'long')}`];
      const users = await db.create([`md5$$${values[0]}`, values[1]], { type: 'varchar(100)' });
      const before = await users.stored();
      const { stderr, report } = await write('django', users, '--wrap');
      expect(report.error.code).toBe('COLUMN_TOO_NARROW');
      expect(await users.stored()).toEqual(before);

      const needed = Number(/a hash needs (\d+)/.exec(stderr)[1]);
      const wider = await db.create(before, { type: `varchar(${needed})` });
      await write('django', wider, '--wrap');
      expect((await wider.stored())[1]).toHaveLength(needed);
    });
  },
  ['postgres', 'mariadb'],
);

onDatabases(
  'other systems',
  (db) => {
    test('a system whose hashes look ordinary gets a warning, and no new hash is taken for its', async () => {
      const users = await db.create([meteor('old secret 0'), 'still plaintext']);
      const { stdout } = await run(from('meteor', users));
      expect(stdout).toMatch(
        /Warning: meteor hashes look like ordinary bcrypt.*would stop working/,
      );
      await write('meteor', users);
      expect((await write('meteor', users)).report.written.count).toBe(0);
      const [packed, rest] = await users.stored();
      await expectToMatch({ legacy: [legacy.meteor()] }, passwords(1), [packed]);
      expect(rest).toBe('still plaintext');

      await users.set(1, ordinary);
      expect((await run(from('meteor', users))).stdout).toContain('Some rows were packed before');
    });

    test('a shape that another system writes too gets a warning', async () => {
      const users = await db.create([`${'a'.repeat(32)}:${'b'.repeat(128)}`]);
      const { stdout } = await run(from('better-auth', users, '--wrap'));
      expect(stdout).toContain('Warning: node-scrypt writes <salt>:<hex> too');
    });

    test('a value that sign-in would refuse as too costly is called so, packed or not', async () => {
      const users = await db.create([`$6$rounds=5000000$salt$${'a'.repeat(86)}`]);
      const audit = () => run(['audit', ...users.flags]);
      expect((await audit()).stdout).toMatch(/crypt \(costly\)[^]*raise the field's costLimit/);
      expect((await write('crypt', users)).report.warnings).toEqual([
        expect.stringContaining('costLimit'),
      ]);
      const { status, stdout } = await audit();
      expect([status, stdout]).toEqual([1, expect.stringContaining('crypt, packed (costly)')]);
    });

    test('audit counts a value that names no known system as damaged', async () => {
      const users = await db.create([
        legacy
          .md5()
          .pack({ hash: md5('x') })
          .replace('md5', 'md6'),
      ]);
      expect((await run(['audit', ...users.flags, '--json'])).report.damaged.count).toBe(1);
    });

    test('a secret is declared from the environment', async () => {
      const users = await db.create([bcrypt.hashSync('old secret 0salsa', 4)]);
      const { report } = await write('devise', users);
      expect(report.declaration).toBe(
        'legacy: [legacy.devise({ pepper: process.env.DEVISE_PEPPER })]',
      );
      const field = { legacy: [legacy.devise({ pepper: 'salsa' })] };
      await expectToMatch(field, passwords(1), await users.stored());
    });

    test("a system's options are packed with its values", async () => {
      const hash = pbkdf2Sync('old secret 0', 'abcd', 7, 512, 'sha512').toString('hex');
      const users = await db.create([hash], { beside: { salt: ['abcd'] } });
      const options = ['--salt-column', 'salt', '--digest', 'sha512', '--iterations', '7'];
      await write('passportLocalMongoose', users, ...options, '--wrap');
      const field = { legacy: [legacy.passportLocalMongoose()] };
      await expectToMatch(field, passwords(1), await users.stored());
    });

    test('audit takes no bare digest in a column beside for a password', async () => {
      const users = await withColumns(db, [null], [{ hash: md5('ada@example.com'), salt: 'ab' }]);
      const { report } = await run(['audit', ...users.flags, '--json']);
      expect(report).toMatchObject({ commands: [], clean: true });
    });

    test('audit gives each system one line', async () => {
      const users = await db.create([`md5$salt$${md5('x')}`, `bcrypt$${ordinary}`]);
      expect((await run(['audit', ...users.flags])).stdout).toMatch(/:\n {2}2 {2}django .*\nWidth/);
    });

    test('digests beside a salt are not called unsalted MD5', async () => {
      const users = await db.create([md5('salt+secret')], { beside: { password_salt: ['salt'] } });
      const { report } = await run(['audit', ...users.flags, '--json']);
      expect(report).toMatchObject({ salted: { count: 1 }, commands: [], declaration: null });
      expect((await run(from('md5', users))).stdout).toContain('Warning: The table has a salt');
    });

    test('a shape that two systems write goes to the one that explains more of the table', async () => {
      const [salt, key] = ['a'.repeat(32), 'b'.repeat(128)];
      const guess = async (...values) =>
        (await run(['audit', ...(await db.create(values)).flags, '--json'])).report;
      const alone = await guess(`${salt}:${key}`);
      expect(alone.inherited).toMatchObject([
        { system: 'better-auth', alternatives: ['node-scrypt'] },
      ]);
      const beside = await guess(`${salt}:${key}`, `${key}.${salt}`);
      expect(beside.declaration).toBe('legacy: [legacy.nodeScrypt()]');
    });

    test('a printed command gives a shell each name as it is', async () => {
      const table = `it's $(echo no) \`a\` *`;
      await db.exec(`create table "${table}" (id integer primary key, "pass; word" text)`);
      await db.exec(`insert into "${table}" values (1, '${md5('old secret')}')`);
      const flags = ['--table', table, '--column', 'pass; word'];
      const { stdout } = await run(['audit', '--url', db.url(), ...flags]);
      const words = /^ {2}npx passfield (.*)$/m.exec(stdout)[1];
      const parsed = execFileSync('sh', ['-c', `printf '%s\\n' ${words}`], { encoding: 'utf8' });
      expect(parsed.trimEnd().split('\n')).toEqual(['migrate', ...flags, '--from', 'md5']);
    });

    test('migrate takes no packed, wrapped or peppered value for plaintext, even cut short', async () => {
      const users = await db.create([md5('old secret')]);
      await write('md5', users, '--wrap');
      const whole = [
        ...(await users.stored()),
        legacy.md5().pack({ hash: md5('old secret') }),
        await passwordField({ workFactor: 4, pepper: newKey('k1') }).hash('plum tractor violin'),
      ];
      const values = whole.flatMap((value) => [
        value,
        `"${value}"`,
        value.slice(0, 10),
        value.slice(0, 30),
      ]);
      const mixed = await db.create(values);
      expect((await run(['migrate', ...mixed.flags, '--write'])).stdout).toContain('no plaintext');
      expect(await mixed.stored()).toEqual(values);
    });

    test.each([
      ['--wrap', /--wrap needs --from/],
      ['--hash-column hash', /--hash-column needs --from/],
      ['--from joomla', /Give --from one of: .*wordpress/],
      ['--from md5 --salt-column salt', /md5 takes no --salt-column/],
      ['--from mean --iterations 5', /mean takes no --iterations/],
      ['--from mean --hash-column hash', /Name it with --salt-column/],
      ['--from mean --salt-column nope', /Give --salt-column one of/],
      ['--from mean --salt-column password', /different columns/],
      ['--from node-scrypt --scrypt-n 3', /power of two/],
    ])('refuses %s', async (line, message) => {
      const users = await withColumns(db, [null], [mean('old secret')]);
      expectFailure(await run(['migrate', ...users.flags, '--write', ...line.split(' ')]), message);
      expect(await users.stored()).toEqual([null]);
    });
  },
  ['sqlite'],
);
