import { existsSync, readFileSync } from 'node:fs';
import bcrypt from 'bcrypt';
import { expect, test } from 'vitest';
import { until, useCommand } from './command.js';
import { CHEAP, expectHashesOf, onDatabases, passwords } from './tables.js';

const { run, startHolding } = useCommand();
const migrate = (users) => ['migrate', ...users.flags, ...CHEAP, '--write', '--json'];
const isHash = (value) => value.startsWith('$2b$');

const startHeld = (users, options?) => startHolding(migrate(users), options);

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container, nothing may be there to reap an orphan.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

// Under each of these, "=" takes the values that the test writes for the ones that it replaces.
const LOOSE = {
  sqlite: [{ type: 'text collate nocase' }, { type: 'text collate rtrim' }],
  postgres: [{ type: 'citext' }],
  mariadb: [{ type: 'varchar(255) collate utf8mb4_general_ci' }],
  mongodb: [{ collation: { locale: 'en', strength: 1, alternate: 'shifted' } }],
};

onDatabases('migrate beside a live application', (db) => {
  test.each(LOOSE[db.database])('keeps what was written since its read: %j', async (options) => {
    if (db.database === 'postgres') await db.exec('create extension if not exists citext');
    const users = await db.create(passwords(6), options);
    const migration = startHeld(users);
    await migration.started(1);
    const fresh = bcrypt.hashSync('chosen just now', 4);
    const changes = ['OLD SECRET 0', 'old secret 1 ', 'öld secret 2', fresh, null];
    for (const [n, value] of changes.entries()) await users.set(n, value);
    migration.release();

    const { status, report } = await migration.done;
    expect([status, report.hashed.count, report.changed.ids.sort()]).toEqual([0, 4, ['4', '5']]);
    const stored = await users.stored();
    expect(stored.splice(3, 2)).toEqual([fresh, null]);
    await expectHashesOf([...changes.slice(0, 3), 'old secret 5'], stored);
  });

  test('loses no write to a steady writer or a second migration', async () => {
    const expected = passwords(150);
    const users = await db.create(expected);
    const both = Promise.all([run(migrate(users)), run(migrate(users))]);
    await until(async () => (await users.stored()).some(isHash));
    // Towards the migrations, which have read these rows and will meet the writer on the way.
    for (let n = 149; n > 0; n -= 3) {
      expected[n] = `new secret ${n}`;
      await users.set(n, await bcrypt.hash(expected[n], 4));
    }
    expect((await both).map(({ status }) => status)).toEqual([0, 0]);
    await expectHashesOf(expected, await users.stored());
  });

  test('killed again and again, finishes with every password matching', async () => {
    const plain = passwords(200);
    const users = await db.create(plain);
    let before = plain;
    for (const free of [1, 40, 50]) {
      const migration = startHeld(users, { free });
      // At once, while the last free hashes are being written.
      const [{ pid }] = await migration.started(free + 1);
      migration.child.kill('SIGKILL');
      expect((await migration.done).status).toBe(null);
      await until(() => !isRunning(pid));

      const { report } = await run(['audit', ...users.flags, '--json']);
      expect(report.plaintext.count + (report.hashes[0]?.count ?? 0)).toBe(200);
      expect(report.plaintext.count).toBeGreaterThan(100);
      const now = await users.stored();
      expect(now).toEqual(expect.arrayContaining(before.filter(isHash)));
      before = now;
    }
    expect(before.filter(isHash).length).toBeGreaterThan(50);
    expect((await run(migrate(users))).status).toBe(0);
    await expectHashesOf(plain, await users.stored());
  });
});

onDatabases(
  'the hashing threads',
  (db) => {
    test('has a thread and a hash for each of twelve cores', async () => {
      const users = await db.create(passwords(40));
      const migration = startHeld(users, { cores: 12 });
      const underWay = await migration.started(12);
      const threads = underWay.map(({ thread }) => thread);
      const workers = new Set(threads.filter((thread) => thread !== 'pool'));
      expect([threads.filter((thread) => thread === 'pool').length, workers.size >= 9]).toEqual([
        3,
        true,
      ]);
      migration.release();
      expect((await migration.done).report.hashed.count).toBe(40);
    });

    test('stops the migration if one dies', async () => {
      const plain = passwords(40);
      const users = await db.create(plain);
      const migration = startHeld(users, { cores: 4, env: { KILL_THREADS: 1 } });
      await migration.started(4);
      migration.release();
      const { status, report } = await migration.done;
      expect([status, report.error.code]).toEqual([2, 'HASHER_FAILED']);
      const stored = await users.stored();
      expect(stored.filter((value, n) => value === plain[n]).length).toBeGreaterThan(0);
      expect((await run(migrate(users))).status).toBe(0);
      await expectHashesOf(plain, await users.stored());
    });
  },
  ['sqlite'],
);
