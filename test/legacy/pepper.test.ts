import { Field, StoredHash } from '@passfield/core/internal';
import bcrypt from 'bcrypt';
import { hashed, hashers, passwordField } from 'passfield';
import { legacy } from 'passfield/legacy';
import { describe, expect, it } from 'vitest';
import { codesOf, errorOf, everythingIn } from '../support/errors.js';
import { BCRYPT, DJANGO, K1, K2, PACKED, PASSWORD, PEPPERED, WRAPPED } from './fixtures.js';

const fieldWith = (pepper, options) => passwordField({ workFactor: 4, pepper, ...options });
const rotated = new Field({ workFactor: 5, pepper: `${K2}, ${K1}` }).hashing;
const { open } = StoredHash.readPepper(`${K2},${K1}`, 'pepper');
const CURRENT = { ok: true, needsRehash: false };
const OUTDATED = { ok: true, needsRehash: true };

const inner = hashers.pbkdf2({ iterations: 1 });
const own = {
  length: inner.length + 4,
  recognizes: (stored) => stored.startsWith('own:'),
  hash: async (password) => `own:${await inner.hash(password)}`,
  verify: (password, stored) => inner.verify(password, stored.slice(4)),
};

it('reads the documented format', async () => {
  expect(open(PEPPERED)).toBe(BCRYPT);
  expect(await fieldWith(K1).verify(PASSWORD, PEPPERED.padEnd(255))).toEqual(CURRENT);
  expect(await fieldWith(K1).compare('wrong', PEPPERED)).toBe(false);
});

it.each([
  ['bcrypt', hashers.bcrypt({ workFactor: 4 }), 129],
  ['PBKDF2', inner, 162],
  ['Argon2', hashers.argon2id({ memoryCost: 64 }), 174],
  ["the user's own", own, 167],
])('seals what %s writes', async (_, hasher, length) => {
  const field = passwordField({ hasher, pepper: K1 });
  const stored = await field.hash(PASSWORD);
  expect(stored).toMatch(/^\$pepper\$k1\$[\w-]+$/);
  expect(stored).toMatch(new RegExp(StoredHash.HASH_PATTERN));
  expect([stored.length, new Field({ hasher, pepper: K1 }).hashing.length]).toEqual([
    length,
    length,
  ]);
  expect(await hasher.verify(PASSWORD, open(stored))).toBe(true);
  expect(await field.verify(PASSWORD, stored)).toEqual(CURRENT);
  expect(await field.compare(PASSWORD, null)).toBe(false);
  expect(await codesOf(passwordField().hash(stored))).toEqual(['LOOKS_HASHED']);
});

it.each([BCRYPT, DJANGO, PACKED, WRAPPED, PEPPERED])('seals hashed(%s), once', async (value) => {
  const field = fieldWith(`${K2},${K1}`, { legacy: [legacy.django()] });
  const stored = await field.hash(hashed(value));
  expect([StoredHash.keyIdOf(stored), open(stored)]).toEqual(['k2', open(value)]);
  expect(await field.hash(hashed(stored))).toBe(stored);
  expect(await field.hash(hashed(value))).not.toBe(stored);
  expect(await field.compare(PASSWORD, stored)).toBe(true);
});

describe('moving to the first key', () => {
  const long = 'x'.repeat(80);

  it.each([
    ['a current hash', PASSWORD, () => bcrypt.hash(PASSWORD, 5)],
    ['Argon2', PASSWORD, () => hashers.argon2id({ memoryCost: 64 }).hash(PASSWORD)],
    ['a match of the first 72 bytes', long, () => bcrypt.hash(long, 4)],
  ])('keeps %s as it is', async (_, password, make) => {
    const hash = await make();
    for (const stored of [hash, await fieldWith(K1).hash(hashed(hash))]) {
      expect(await rotated.verify(password, stored)).toEqual(OUTDATED);
      const next = await rotated.rehash(password, stored);
      expect([StoredHash.keyIdOf(next), open(next)]).toEqual(['k2', hash]);
      expect(await rotated.verify(password, next)).toEqual(CURRENT);
    }
  });

  it.each([PASSWORD, long])('replaces a cheap hash on the way', async (password) => {
    const next = await rotated.rehash(
      password,
      await fieldWith(K1, { maxLength: 80 }).hash(password),
    );
    expect(open(next)).toMatch(/^\$2b\$05\$/);
    expect(await rotated.verify(password, next)).toEqual(CURRENT);
  });

  it('leaves the value that reset tokens are bound to', () => {
    const forms = (width) =>
      [BCRYPT, PEPPERED, rotated.adopt(PEPPERED)].map((value) => value.padEnd(width));
    for (const width of [0, 255]) {
      const plain = BCRYPT.padEnd(width);
      expect(forms(width).map((each) => rotated.withoutPepper(each))).toEqual([
        plain,
        plain,
        plain,
      ]);
    }
  });
});

describe('PEPPER_MISMATCH', () => {
  it.each([
    ['no pepper', passwordField(), PEPPERED],
    ['an unknown id', fieldWith(K2), PEPPERED],
    ['another key under the id', fieldWith(K2.replace('k2', 'k1')), PEPPERED],
    ['a changed id', fieldWith(K1.replace('k1', 'k3')), PEPPERED.replace('k1', 'k3')],
    ['a value cut short', fieldWith(K1), PEPPERED.slice(0, 60)],
    ['only a header', fieldWith(K1), '$pepper$k1$'],
  ])('is the answer to %s, whatever the password', async (_, field, stored) => {
    const calls = [PASSWORD, 'wrong'].map((password) => () => field.compare(password, stored));
    for (const call of [...calls, () => field.hash(hashed(stored))]) {
      const error = await errorOf(call);
      expect(error.code).toBe('PEPPER_MISMATCH');
      expect(everythingIn(error)).not.toMatch(/AAECAwQF|c2Vjb25k|ZGVmZ2hp/);
    }
  });

  it('is the answer to any altered character', () => {
    for (let index = '$pepper$k1$'.length; index < PEPPERED.length; index++) {
      const other = PEPPERED[index] === 'B' ? 'C' : 'B';
      const altered = PEPPERED.slice(0, index) + other + PEPPERED.slice(index + 1);
      expect(() => open(altered)).toThrow(/does not open/);
    }
  });
});

describe('the key', () => {
  const key = K1.slice(3);

  it.each([
    undefined,
    null,
    '',
    ' ',
    false,
    key,
    `${key}:k1`,
    K1.slice(0, -4),
    `${K1},`,
    `${K1},${K1}`,
  ])('is refused as %j, and not quoted', async (pepper) => {
    const error = await errorOf(() => fieldWith(pepper));
    expect(error.code).toBe('INVALID_OPTION');
    expect(everythingIn(error)).not.toContain(key.slice(0, 8));
  });

  it('shows in no inspection', () => {
    const field = new Field({ pepper: K1 });
    const all = [field, field.withOverrides({ minLength: 9 }), fieldWith(K1)];
    expect(everythingIn(all) + JSON.stringify(all)).not.toMatch(/AAECAwQF|Buffer/);
    expect(field.requirements).toEqual(new Field({}).requirements);
  });
});
