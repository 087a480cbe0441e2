import { pbkdf2Sync, randomBytes, scryptSync } from 'node:crypto';
import argon2 from '@node-rs/argon2';
import { StoredHash } from '@passfield/core/internal';
import { likelySystems, SYSTEMS, wrapperOf } from '@passfield/legacy/internal';
import bcrypt from 'bcrypt';
import { passwordField } from 'passfield';
import { legacy } from 'passfield/legacy';
import { describe, expect, it } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import { PASSWORD, wrap } from './fixtures.js';
import pairs from './pairs.json';

const fieldWith = (...formats) => passwordField({ workFactor: 4, legacy: formats });

describe('pairs that other implementations made', () => {
  it('cover every system', () => {
    const covered = new Set(pairs.map(({ factory }) => factory).filter(Boolean));
    expect([...covered].sort()).toEqual(Object.keys(legacy).sort());
  });

  it.each(pairs)('$factory, by $madeBy, %#', async ({ factory, options, password, hash, salt }) => {
    const format = factory && legacy[factory](options);
    const field = format ? fieldWith(format) : fieldWith();
    const packed = format?.pack({ hash, salt }) ?? hash;
    const isWhole = SYSTEMS.find((system) => system.factory === factory)?.layout === 'whole';

    for (const value of new Set([isWhole ? hash : packed, packed, wrap(packed)])) {
      expect(await field.verify(password, value)).toEqual({ ok: true, needsRehash: true });
      expect(await field.compare(`x${password}`, value)).toBe(false);
    }
    for (const value of new Set([packed, wrap(packed)])) {
      expect(value).toMatch(new RegExp(StoredHash.HASH_PATTERN));
      expect(format?.pack({ hash: value }) ?? value).toBe(value);
      expect(await codesOf(field.hash(value))).toEqual(['LOOKS_HASHED']);
      const cut = await errorOf(field.compare(password, value.slice(0, -4)));
      expect(cut.code).toBe('MALFORMED_HASH');
    }
    for (const typed of [hash, wrapperOf(packed)?.secret ?? packed]) {
      expect(await field.compare(typed, wrap(packed))).toBe(false);
    }
    if (isWhole) expect(likelySystems(hash).map((system) => system.factory)).toContain(factory);
  });
});

describe('passport-local-mongoose', () => {
  const { passportLocalMongoose: plugin } = legacy;
  const row = (digest) => ({
    salt: 'ab12',
    hash: pbkdf2Sync(PASSWORD, 'ab12', 7, 512, digest).toString('hex'),
  });

  it('reads a table that mixes SHA-1 and SHA-256, unless told which', async () => {
    const [either, one] = [plugin({ iterations: 7 }), plugin({ iterations: 7, digest: 'sha256' })];
    const check = (format, digest) =>
      fieldWith(format).compare(PASSWORD, wrap(format.pack(row(digest))));
    expect([await check(either, 'sha1'), await check(either, 'sha256')]).toEqual([true, true]);
    expect([await check(one, 'sha1'), await check(one, 'sha256')]).toEqual([false, true]);
  });

  it('takes an option from the packed value, or else from the declaration', async () => {
    const told = plugin({ iterations: 7, digest: 'sha512' });
    expect(await fieldWith(plugin()).compare(PASSWORD, told.pack(row('sha512')))).toBe(true);
    expect(await fieldWith(told).compare(PASSWORD, wrap(plugin().pack(row('sha512'))))).toBe(true);
  });
});

it("reads Lucia's first hashes, which have a smaller block", async () => {
  const salt = 'w6y7f7qax9grat17';
  const hash = `${salt}:${scryptSync('fin', salt, 64).toString('hex')}`;
  expect(await fieldWith(legacy.betterAuth()).compare('ﬁn', hash)).toBe(true);
});

it.each([
  [12, 64, '$salt:$key'],
  [64, 64, '$salt:$key'],
  [64, 64, '$key.$salt'],
  [32, 64, '$key:$salt'],
  [32, 64, '$salt.$key'],
  [32, 32, '$salt:$key'],
  [16, 32, '$key.$salt'],
])(
  "reads Node's scrypt with a salt of %i bytes and a key of %i, %#",
  async (bytes, length, shape) => {
    const salt = randomBytes(bytes).toString('hex');
    const key = scryptSync(PASSWORD, salt, length, { N: 16 }).toString('hex');
    const hash = shape.replace('$salt', salt).replace('$key', key);
    expect(await fieldWith(legacy.nodeScrypt({ N: 16 })).compare(PASSWORD, hash)).toBe(true);
  },
);

it.each([
  [64, 32],
  [16, 48],
  [16, 128],
])('reads Argon2 with a salt of %i bytes and a digest of %i', async (bytes, outputLen) => {
  const hash = await argon2.hash(PASSWORD, { memoryCost: 64, salt: randomBytes(bytes), outputLen });
  expect(await fieldWith().compare(PASSWORD, hash)).toBe(true);
});

it("reads Kratos's spelling of PBKDF2 and scrypt", async () => {
  const field = fieldWith(legacy.passlib());
  const keys = [pbkdf2Sync(PASSWORD, 'salt', 9, 24, 'sha256'), scryptSync(PASSWORD, 'salt', 32)];
  const [pbkdf2, scrypt] = keys.map((key) => `c2FsdA==$${key.toString('base64')}`);
  expect(await field.compare(PASSWORD, `$pbkdf2-sha256$i=9,l=24$${pbkdf2}`)).toBe(true);
  expect(await field.compare(PASSWORD, `$scrypt$ln=16384,r=8,p=1$${scrypt}`)).toBe(true);
});

it('tries each declared secret, as after a merger of two sites', async () => {
  const formats = ['one', 'two'].map((pepper) => legacy.devise({ pepper }));
  const packed = formats[0].pack({ hash: bcrypt.hashSync(`${PASSWORD}two`, 4) });
  expect(await fieldWith(...formats).compare(PASSWORD, packed)).toBe(true);
  expect(await fieldWith(formats[0]).compare(PASSWORD, packed)).toBe(false);
});

it('refuses a password that the old bcrypt cut, under acceptTruncated: false', async () => {
  const field = passwordField({ legacy: [legacy.django()], acceptTruncated: false });
  const check = (password) => field.compare(password, `bcrypt$${bcrypt.hashSync(password, 4)}`);
  expect([await check('x'.repeat(71)), await check('x'.repeat(80))]).toEqual([true, false]);
});
