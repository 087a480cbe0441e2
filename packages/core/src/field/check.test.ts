import bcrypt from 'bcrypt';
import { hashed, passphrase, passwordField } from 'passfield';
import { describe, expect, it } from 'vitest';
import { refuseCopies } from './copies.js';
import { Field } from './field.js';

const GOOD = 'crème brûlée violin';
const codesOf = async (field, text) => (await field.check(text)).map(({ code }) => code);

describe('a stand-in', () => {
  const lenient = passwordField({ rejectCommon: false, minLength: 1 });
  const OURS = [
    '[hidden]',
    '[password]',
    '[object Hashed]',
    '[object Passphrase]',
    '[object Password]',
    '[HIDDEN]',
  ];

  it.each([...OURS, '[object Object]', '[object Promise]', ' [hidden] '])(
    '%s is no password',
    async (text) => {
      expect(await codesOf(lenient, text)).toEqual(['PLACEHOLDER']);
      expect(await codesOf(lenient, passphrase(text))).toEqual(['PLACEHOLDER']);
    },
  );

  it.each(OURS)('%s does not open a row that holds its hash', async (text) => {
    expect(await lenient.compare(text, bcrypt.hashSync(text, 4))).toBe(false);
  });

  it.each(['[object Object]', '********', '[hidden] treasure'])(
    '%s, once chosen, still matches',
    async (text) => {
      expect(await lenient.compare(text, bcrypt.hashSync(text, 4))).toBe(true);
    },
  );

  it('is what a wrapper becomes in JSON, and is refused there', async () => {
    for (const wrapper of [hashed(bcrypt.hashSync(GOOD, 4)), passphrase(GOOD)]) {
      expect(await codesOf(lenient, JSON.parse(JSON.stringify(wrapper)))).toEqual(['PLACEHOLDER']);
      for (const use of [
        String,
        (value) => value + '!',
        (value) => value.toString(),
        (value) => [value].join(),
      ]) {
        expect(() => use(wrapper)).toThrow(expect.objectContaining({ code: 'UNHASHABLE_WRITE' }));
      }
    }
  });

  it.each(['undefined', '*'.repeat(11), '•'.repeat(8), '●'.repeat(9), ' '.repeat(8)])(
    'from a faulty form, %j, is common',
    async (text) => {
      expect(await codesOf(passwordField(), text)).toEqual(['BLACKLISTED']);
      expect(await codesOf(lenient, text)).toEqual([]);
    },
  );
});

describe('validate', () => {
  it('lists every rule that objects, beside the built-in ones', async () => {
    const field = passwordField({
      validate: [
        (text) => !text.includes('x'),
        { validator: async (text) => text.length > 9, message: '{PATH} {VALUE} is too brief' },
        (text) => Promise.reject(new Error(text)),
        () => {},
      ],
    });
    expect((await field.check('xyz')).map(({ code, message }) => [code, message])).toEqual([
      ['TOO_SHORT', 'Password must be at least 8 characters long.'],
      ['INVALID_PASSWORD_RULE', 'Password is not allowed.'],
      ['INVALID_PASSWORD_RULE', 'password [hidden] is too brief'],
      ['INVALID_PASSWORD_RULE', 'Password is not allowed.'],
    ]);
  });

  it('sees the text that is hashed, and never a ready hash', async () => {
    const seen = [];
    const field = passwordField({ workFactor: 4, validate: (text) => seen.push(text) > 0 });
    await field.hash(hashed(await field.hash(passphrase(GOOD.normalize('NFD')))));
    expect(seen).toEqual([GOOD]);
  });
});

describe('a copy of the new password', () => {
  const write = { field: new Field({}), path: 'password', value: GOOD };

  it.each([
    [{ passwordConfirm: GOOD.normalize('NFD') }, 'passwordConfirm'],
    [{ $push: { history: { $each: ['older', GOOD] } } }, 'history'],
    [{ security: new Map([['oldPasswords', [{ text: GOOD }]]]) }, 'security.oldPasswords.text'],
  ])('is refused, by its path, case %#', (stored, path) => {
    const message = expect.stringContaining(`plain text in ${path}. `);
    expect(() => refuseCopies(write, stored)).toThrow(
      expect.objectContaining({ code: 'PLAINTEXT_COPY', message }),
    );
  });

  it('is not a nickname that equals it, or another text under a password-like name', () => {
    const stored = { nickname: GOOD, passwordHint: 'dessert' };
    stored.self = stored;
    expect(refuseCopies(write, stored)).toBeUndefined();
  });
});

it("gives a visitor's errors a status, and the server's none", async () => {
  const field = passwordField();
  expect((await field.hash('short').catch((error) => error)).statusCode).toBe(400);
  const fault = await field.compare(GOOD, 'no hash').catch((error) => error);
  expect([fault.code, fault.statusCode]).toEqual(['MALFORMED_HASH', undefined]);
});
