import { createHash, pbkdf2Sync, randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import argon2 from '@node-rs/argon2';
import bcryptjs from 'bcryptjs';
import { hashed, hashers, passwordField } from 'passfield';
import { describe, expect, it } from 'vitest';
import { codesOf, errorOf, everythingIn } from '../../../../test/support/errors.js';
import { vectors } from '../../../../test/support/vectors.js';
import { identifyHash } from './formats.js';
import { Hashing } from './hashing.js';
import { HASH_PATTERN } from './patterns.js';

const GOOD = 'crème brûlée 77';
const field = passwordField({ workFactor: 4 });
const cheap = {
  bcrypt: (workFactor = 4) => hashers.bcrypt({ workFactor }),
  pbkdf2: (iterations = 100) => hashers.pbkdf2({ iterations }),
  argon2: (memoryCost = 64, timeCost = 1) => hashers.argon2id({ memoryCost, timeCost }),
};
const hashingWith = (hasher) => new Hashing({ hasher, acceptTruncated: true, costLimit: {} });

describe.skipIf(!vectors)('the public vectors', () => {
  it.each(vectors ?? [{}])(
    '$scheme %#: verifies, and is known whole but not cut',
    async ({ password, hash }) => {
      expect(await field.compare(password, hash)).toBe(true);
      expect(await field.compare(`x${password}`, hash)).toBe(false);
      expect(await field.hash(hashed(hash))).toBe(hash);
      expect(await codesOf(field.hash(hash))).toEqual(['LOOKS_HASHED']);
      expect(hash).toMatch(new RegExp(HASH_PATTERN));
      expect(identifyHash(hash.slice(0, -1))).toBeUndefined();
    },
  );
});

describe('written formats', () => {
  it.each([
    [{ hasher: hashers.pbkdf2() }, 600_000],
    [{ preset: 'edgebase' }, 100_000],
  ])('PBKDF2 %#', async (options, iterations) => {
    const hash = await passwordField(options).hash(GOOD);
    const salt = Buffer.from(hash.split(':')[3], 'base64');
    const key = pbkdf2Sync(GOOD, salt, iterations, 32, 'sha256');
    expect(hash).toBe(
      `pbkdf2:sha256:${iterations}:${salt.toString('base64')}:${key.toString('base64')}`,
    );
    expect([salt.length, hash.length]).toEqual([16, 90]);
  });

  it("a copy of a built-in hasher still takes the field's workFactor", async () => {
    const copy = { ...hashers.bcrypt() };
    expect(await passwordField({ hasher: copy, workFactor: 5 }).hash(GOOD)).toMatch(/^\$2b\$05\$/);
  });

  it('Argon2id', async () => {
    const hasher = hashers.argon2id();
    const hash = await passwordField({ hasher }).hash(GOOD);
    expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    expect([hash.length, hasher.length]).toEqual([97, 97]);
    expect(await argon2.verify(hash, GOOD)).toBe(true);
  });

  it.each(Object.keys(cheap))('%s: salted, read by any field, padded or not', async (name) => {
    const hasher = cheap[name]();
    const hash = await hasher.hash(GOOD);
    expect(await hasher.hash(GOOD)).not.toBe(hash);
    expect(hash).toMatch(new RegExp(HASH_PATTERN));
    expect([await hasher.verify(GOOD, hash), await hasher.verify('other', hash)]).toEqual([
      true,
      false,
    ]);
    expect(await field.compare(GOOD, hash.padEnd(120))).toBe(true);
    expect(await passwordField({ hasher }).verify(GOOD, null)).toEqual({
      ok: false,
      needsRehash: false,
    });
  });
});

describe('the cost limit', () => {
  const bcryptAt = (cost) => `$2b$${cost}$${'a'.repeat(53)}`;
  const key = `${'A'.repeat(43)}=`;
  const argon2With = (costs) => `$argon2id$v=19$${costs},p=1$${'A'.repeat(22)}$${'A'.repeat(43)}`;

  it.each([
    bcryptAt(17),
    bcryptAt(31),
    `{bcrypt}${bcryptAt(31)}`,
    `bcrypt_sha256$${bcryptAt(31)}`,
    `pbkdf2:sha256:10000001:c2FsdA==:${key}`,
    `pbkdf2_sha256$99999999999$salt$${key}`,
    argon2With('m=4000000000,t=1'),
    argon2With('m=8,t=4000000000'),
    `argon2${argon2With('m=4000000,t=1')}`,
  ])('refuses to compute %s', async (hash) => {
    expect((await errorOf(field.compare(GOOD, hash))).code).toBe('COST_LIMIT');
  });

  it("is adjustable, but never under the field's own cost", async () => {
    const hash = bcryptjs.hashSync(GOOD, 6);
    const compare = (options, stored = hash) => passwordField(options).compare(GOOD, stored);
    expect((await errorOf(compare({ workFactor: 4, costLimit: 5 }))).code).toBe('COST_LIMIT');
    expect(await compare({ workFactor: 6, costLimit: 5 })).toBe(true);
    const pbkdf2 = await cheap.pbkdf2().hash(GOOD);
    expect((await errorOf(compare({ costLimit: { pbkdf2: 99 } }, pbkdf2))).code).toBe('COST_LIMIT');
  });
});

describe('rehashing', () => {
  const made = (hasher) => () => hasher.hash(GOOD);
  const spring = async () => `{bcrypt}${bcryptjs.hashSync(GOOD, 6)}`;

  it.each([
    ['a cheaper bcrypt', made(cheap.bcrypt(4)), cheap.bcrypt(5), /^\$2b\$05\$/],
    ['the same cost', made(cheap.bcrypt(5)), cheap.bcrypt(5), null],
    ['a costlier bcrypt', made(cheap.bcrypt(6)), cheap.bcrypt(5), null],
    [
      '$2a$ at the same cost',
      async () => bcryptjs.hashSync(GOOD, 5).replace('2b', '2a'),
      cheap.bcrypt(5),
      null,
    ],
    ['a costlier {bcrypt}', spring, cheap.bcrypt(5), /^\$2b\$06\$/],
    ['PBKDF2 under bcrypt', made(cheap.pbkdf2()), cheap.bcrypt(), /^\$2b\$04\$/],
    ['bcrypt under PBKDF2', made(cheap.bcrypt()), cheap.pbkdf2(), /^pbkdf2:sha256:100:/],
    ['a costlier PBKDF2', made(cheap.pbkdf2(200)), cheap.pbkdf2(), null],
    ['Argon2 under bcrypt', made(cheap.argon2()), cheap.bcrypt(), null],
    [
      'a cheaper Argon2 with more memory',
      made(cheap.argon2(128, 1)),
      cheap.argon2(64, 4),
      /m=128,t=2,/,
    ],
    [
      "Django's Argon2",
      async () => `argon2${await cheap.argon2(128, 3).hash(GOOD)}`,
      cheap.argon2(),
      /^\$argon2id\$v=19\$m=128,t=3,/,
    ],
  ])('%s', async (_, makeStored, hasher, replacement) => {
    const [stored, hashing] = [await makeStored(), hashingWith(hasher)];
    expect(await hashing.verify(GOOD, stored)).toEqual({
      ok: true,
      needsRehash: replacement !== null,
    });
    expect(await hashing.verify('wrong', stored)).toEqual({ ok: false, needsRehash: false });
    if (!replacement) return;
    const next = await hashing.rehash(GOOD, stored);
    expect(next).toMatch(replacement);
    expect(await hashing.verify(GOOD, next)).toEqual({ ok: true, needsRehash: false });
  });
});

describe("the user's own hasher", () => {
  const derive = async (password, salt, context) =>
    (await context.schedule(() => promisify(scrypt)(password, salt, 16, { N: 16 }))).toString(
      'hex',
    );
  const own = {
    length: 56,
    recognizes: (stored) => /^scrypt:[0-9a-f]{16}:[0-9a-f]{32}$/.test(stored),
    async hash(password, context) {
      const salt = randomBytes(8).toString('hex');
      return `scrypt:${salt}:${await derive(password, salt, context)}`;
    },
    verify: async (password, stored, context) =>
      stored.endsWith(await derive(password, stored.split(':')[1], context)),
  };

  it('writes, verifies, is never hashed twice, and takes over from the built-in formats', async () => {
    const mine = passwordField({ hasher: own });
    const hash = await mine.hash(GOOD);
    expect(await mine.verify(GOOD, hash)).toEqual({ ok: true, needsRehash: false });
    expect(await mine.compare('wrong', hash)).toBe(false);
    expect(await codesOf(mine.hash(hash))).toEqual(['LOOKS_HASHED']);
    expect(await mine.verify(GOOD, bcryptjs.hashSync(GOOD, 4))).toEqual({
      ok: true,
      needsRehash: true,
    });
  });

  it('can wrap a built-in one', async () => {
    const inner = cheap.bcrypt();
    const pepper = (password) => createHash('sha256').update(`pepper${password}`).digest('hex');
    const peppered = passwordField({
      hasher: {
        ...inner,
        hash: (password, context) => inner.hash(pepper(password), context),
        verify: (password, stored, context) => inner.verify(pepper(password), stored, context),
      },
    });
    const hashes = await Promise.all(Array.from({ length: 8 }, () => peppered.hash(GOOD)));
    expect(bcryptjs.compareSync(pepper(GOOD), hashes[0])).toBe(true);
    expect(await peppered.compare(GOOD, hashes[7])).toBe(true);
  });

  it.each([
    ['returns the password', { hash: async (text) => text }],
    ['returns nothing', { hash: async () => undefined }],
    ['passes its length', { length: 10 }],
    ['throws the password', { hash: (text) => Promise.reject(new Error(text)) }],
  ])('fails cleanly if it %s', async (_, fault) => {
    const error = await errorOf(passwordField({ hasher: { ...own, ...fault } }).hash(GOOD));
    expect(error.code).toBe('HASHER_FAILED');
    expect(everythingIn(error)).not.toContain(GOOD);
  });
});
