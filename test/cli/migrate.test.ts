import { createHash } from 'node:crypto';
import bcrypt from 'bcrypt';
import { passwordField } from 'passfield';
import { expect, test } from 'vitest';
import { useCommand } from './command.js';
import { CHEAP, expectHashesOf, onDatabases, passwords } from './tables.js';

const { run } = useCommand();

onDatabases('migrate', (db) => {
  test('is a dry run without --write', async () => {
    const users = await db.create([...passwords(3), '!']);
    const { status, stdout } = await run(['migrate', ...users.flags]);
    expect(stdout).toContain('Dry run: nothing was written. Add --write to hash 3 rows.');
    expect(stdout).toMatch(/1 {2}left alone: no-password marker +ids: 4/);
    expect(status).toBe(0);
    expect(await users.stored()).toEqual([...passwords(3), '!']);
  });

  test('hashes plaintext with no policy, exactly as it was typed', async () => {
    const plain = [
      ...['abc', 'password', '123456', ' spaces ', 'line\n', 'cafe\u0301', '🔑 key', '\ufeffmark'],
      ...[`it's "a" \\ ? $1 .* (`, '$ecret', 'a long one '.repeat(20)],
    ];
    const users = await db.create(plain);
    const { status, report, stderr, all } = await run(
      ['migrate', ...users.flags, ...CHEAP, '--write', '--json'],
      { env: { MONGODB_LOG_COMMAND: 'debug' } },
    );
    expect([status, report.hashed.count]).toEqual([0, plain.length]);
    expect(stderr).toContain('Hashing: 11 of 11 (100%)');
    expect(all).not.toMatch(/spaces|ecret|\$2b/);
    const field = passwordField({ workFactor: 4, acceptTruncated: false });
    for (const [n, hash] of (await users.stored()).entries()) {
      expect(hash).toMatch(/^\$2b\$04\$.{53}$/);
      expect(await field.compare(plain[n], hash)).toBe(true);
      expect(await field.compare(plain[n].trim(), hash)).toBe(plain[n] === plain[n].trim());
    }
  });

  test('leaves alone what is or might be a hash, and has nothing to do the second time', async () => {
    const hash = bcrypt.hashSync('already done', 4);
    const sha1 = createHash('sha1').update('an old one').digest('base64');
    const others = [hash, `${hash} `, ` ${hash}`, hash.slice(0, 20), sha1, `{SHA}${sha1}`, '*', ''];
    const users = await db.create(['the only one', null, ...others]);
    const args = ['migrate', ...users.flags, '--write', '--json'];
    expect((await run(args)).report).toMatchObject({
      hashed: { count: 1, ids: ['1'] },
      damaged: { count: 2 },
      digest: { count: 1 },
      unknown: { count: 1 },
      marker: { count: 1 },
    });
    const [first, ...rest] = await users.stored();
    expect(first).toMatch(/^\$2b\$10\$/);
    await expectHashesOf(['the only one'], [first]);
    expect(rest).toEqual([null, ...others]);

    expect((await run(args)).report.hashed.count).toBe(0);
    expect(await users.stored()).toEqual([first, ...rest]);
  });
});
