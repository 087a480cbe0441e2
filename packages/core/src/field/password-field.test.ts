import { createHmac } from 'node:crypto';
import bcrypt from 'bcrypt';
import bcryptjs from 'bcryptjs';
import fc from 'fast-check';
import {
  hashed,
  hashers,
  PassfieldError,
  passphrase,
  passwordField,
  violationsOf,
} from 'passfield';
import { describe, expect, it } from 'vitest';
import { countingEngine } from '../../../../test/support/counting-engine.js';
import { codesOf, errorOf, everythingIn } from '../../../../test/support/errors.js';

const field = passwordField({ workFactor: 4, maxLength: false });
const GOOD = 'crème brûlée 77';

describe('values', () => {
  it('stores an ordinary $2b$ hash, at cost 10 by default', async () => {
    const hash = await passwordField().hash(GOOD);
    expect(hash).toMatch(/^\$2b\$10\$.{53}$/);
    expect(bcryptjs.compareSync(GOOD, hash)).toBe(true);
  });

  it('hashes the NFC form, and never trims', async () => {
    const hash = await field.hash(` ${GOOD.normalize('NFD')} `);
    expect(bcryptjs.compareSync(` ${GOOD} `, hash)).toBe(true);
    expect(await field.compare(` ${GOOD.normalize('NFD')} `, hash)).toBe(true);
    expect(await field.compare(GOOD, hash)).toBe(false);
  });

  it('matches a hash that another library made from text that is not NFC', async () => {
    const raw = GOOD.normalize('NFD');
    expect(await field.compare(raw, bcryptjs.hashSync(raw, 4))).toBe(true);
  });

  it.each([
    ['', 'REQUIRED'],
    [null, 'REQUIRED'],
    [undefined, 'REQUIRED'],
    [12345678901, 'INVALID_TYPE'],
    [false, 'INVALID_TYPE'],
    [[GOOD], 'INVALID_TYPE'],
    [{ $ne: null }, 'INVALID_TYPE'],
    [Buffer.from(GOOD), 'INVALID_TYPE'],
    [new String(GOOD), 'INVALID_TYPE'],
    [passphrase(null), 'INVALID_TYPE'],
    [`${GOOD}\0x`, 'INVALID_CHARACTER'],
    [`${GOOD}\ud800`, 'INVALID_CHARACTER'],
    [bcryptjs.hashSync(GOOD, 4), 'LOOKS_HASHED'],
    [`${bcryptjs.hashSync(GOOD, 4)}   `, 'LOOKS_HASHED'],
    [`{bcrypt}${bcryptjs.hashSync(GOOD, 4)}`, 'LOOKS_HASHED'],
    [passphrase(bcryptjs.hashSync(GOOD, 4)), 'LOOKS_HASHED'],
    ['é'.repeat(2049), 'TOO_LONG'],
    [passphrase('x'.repeat(4097)), 'TOO_LONG'],
  ])('refuses value %# with its code', async (value, code) => {
    expect(await codesOf(field.hash(value))).toEqual([code]);
  });

  it('passes a well-formed hashed() value through, and refuses any other', async () => {
    const hash = bcryptjs.hashSync(GOOD, 4);
    expect(await field.hash(hashed(hash))).toBe(hash);
    for (const bad of [GOOD, hash.slice(0, 59), `${hash}\n`, '', null, 7]) {
      const error = await errorOf(field.hash(hashed(bad)));
      expect(error.code).toBe('MALFORMED_HASH');
      expect(everythingIn(error)).not.toMatch(/brûlée|\$2b\$/);
    }
  });

  it('has wrappers that show nothing, and that JSON cannot forge', async () => {
    const hash = bcryptjs.hashSync(GOOD, 4);
    for (const wrapper of [hashed(hash), passphrase(GOOD)]) {
      expect(`${everythingIn(wrapper)}${JSON.stringify(wrapper)}`).not.toMatch(/brûlée|\$2b/);
      expect(() => `${wrapper}`).toThrow(/^A (hashed|passphrase)\(\) value is no text/);
      expect(await codesOf(field.hash(structuredClone(wrapper)))).toEqual(['INVALID_TYPE']);
    }
    const forged = { 'Symbol(passfield.wrapped)': { kind: 'Hashed', text: hash } };
    expect(await codesOf(field.hash(forged))).toEqual(['INVALID_TYPE']);
  });

  it('tags each violation in the message, and keeps the password out of the error', async () => {
    const error = await errorOf(field.hash('qwerty'));
    expect(error).toBeInstanceOf(PassfieldError);
    expect(error.code).toBe('PASSWORD_REJECTED');
    expect(error.message).toContain('[password:minLength:Field:password]');
    expect(error.message).toContain('[password:rejectCommon:Field:password]');
    expect(everythingIn(error)).not.toContain('qwerty');
    expect(violationsOf(new AggregateError([new Error('', { cause: error })]))).toEqual(
      error.violations,
    );
    expect([new Error('other'), null, 'text'].flatMap(violationsOf)).toEqual([]);
  });
});

describe('compare', () => {
  it('is false for a candidate that could not have been set', async () => {
    const hash = await field.hash(GOOD);
    expect(await bcrypt.compare(`${GOOD}\0${GOOD}`, hash)).toBe(true);
    for (const candidate of [
      `${GOOD}\0${GOOD}`,
      null,
      undefined,
      5,
      [GOOD],
      { toString: () => GOOD },
    ]) {
      expect(await field.compare(candidate, hash)).toBe(false);
    }
    expect(await field.compare(`${GOOD}\ud800`, await field.hash(`${GOOD}\ufffd`))).toBe(false);
    expect(await field.compare(GOOD, null)).toBe(false);
  });

  it('rejects a stored value that is no hash, even for the same text', async () => {
    for (const stored of [
      GOOD,
      (await field.hash(GOOD)).slice(0, 50),
      `$2b$03$${'a'.repeat(53)}`,
      42,
    ]) {
      const error = await errorOf(field.compare(GOOD, stored));
      expect(error.code).toBe('MALFORMED_HASH');
      expect(error.message).not.toContain(String(stored));
    }
  });

  it('runs a number of hashes that depends on the candidate alone', async () => {
    const engine = countingEngine();
    const counted = passwordField({
      workFactor: 4,
      maxLength: false,
      hasher: hashers.bcrypt({ engine }),
    });
    const long = GOOD.repeat(6);
    const stored = [
      await field.hash(GOOD),
      await field.hash(long),
      bcryptjs.hashSync(long, 4),
      null,
    ];
    const cases = [
      [GOOD, 1],
      [GOOD.normalize('NFD'), 2],
      [long, 2],
      [long.normalize('NFD'), 4],
      ['x'.repeat(4097), 0],
    ];
    for (const [candidate, expected] of cases) {
      for (const hash of stored) {
        expect((await engine.measure(() => counted.compare(candidate, hash))).runs).toBe(expected);
      }
    }
  });

  it('matches only the password that was set', async () => {
    const lenient = passwordField({
      workFactor: 4,
      minLength: 1,
      maxLength: false,
      rejectCommon: false,
    });
    const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 });
    const property = fc.asyncProperty(
      fc.integer({ min: 0, max: 90 }),
      text,
      text,
      async (n, a, b) => {
        const [set, other] = [a, b].map((tail) => 'x'.repeat(n) + tail);
        const hash = await lenient.hash(set);
        expect(await lenient.compare(set, hash)).toBe(true);
        expect(await lenient.compare(other, hash)).toBe(set.normalize() === other.normalize());
        expect(await lenient.compare(`${set}x`, hash)).toBe(false);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('long passwords', () => {
  it('leaves 71 bytes as they are', async () => {
    expect(bcryptjs.compareSync('k'.repeat(71), await field.hash('k'.repeat(71)))).toBe(true);
  });

  it.each([72, 73, 255, 4096])('reduces %i bytes in the documented way', async (length) => {
    const password = 'k'.repeat(length);
    const hash = await field.hash(password);
    const digest = createHmac('sha384', hash.slice(0, 29)).update(password).digest('base64');
    expect(await bcrypt.compare(Buffer.concat([Buffer.of(0xff), Buffer.from(digest)]), hash)).toBe(
      true,
    );
    expect(await field.compare(password, hash)).toBe(true);
    for (const near of [`${password.slice(0, -1)}j`, `${password}k`, digest, `\xff${digest}`]) {
      expect(await field.compare(near, hash)).toBe(false);
    }
  });

  it.each(['$2a$', '$2b$', '$2y$'])(
    'accepts a truncated %s hash, and never rehashes it',
    async (version) => {
      const password = 'abcdefghij'.repeat(30);
      const hash = version + bcryptjs.hashSync(password, 4).slice(4);
      const costlier = { workFactor: 5, maxLength: false };
      expect(await passwordField(costlier).verify(password, hash)).toEqual({
        ok: true,
        needsRehash: false,
      });
      expect(
        await passwordField({ ...costlier, acceptTruncated: false }).compare(password, hash),
      ).toBe(false);
    },
  );
});
