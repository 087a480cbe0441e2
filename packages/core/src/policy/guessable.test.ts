import { hashers, passphrase, passwordField, violationsOf } from 'passfield';
import { checkPassword, listRules } from 'passfield/policy';
import { loadEstimator } from 'passfield/policy/strength';
import { describe, expect, it, vi } from 'vitest';
import { checkOneSync } from '../field/check.js';
import { Field } from '../field/field.js';

const GOOD = 'plum tractor violin';
const codesOf = async (field, ...given) => (await field.check(...given)).map(({ code }) => code);

describe('minStrength', () => {
  const field = passwordField({ minStrength: 3, maxLength: 256, rejectCommon: false });

  it.each([
    'Password123!',
    'aaaaaaaaaaaa',
    'qwertyuiop123',
    'a'.repeat(256),
    passphrase('abcabcabcabc'),
  ])('refuses guessable password %#, with advice', async (password) => {
    const [violation, ...others] = await field.check(password);
    expect(others).toEqual([]);
    expect(violation.code).toBe('TOO_GUESSABLE');
    expect(violation.hints).toContain('Add more words that are less common.');
  });

  it('weighs all of a long password', async () => {
    expect(await codesOf(field, `${'a'.repeat(80)} ${GOOD}`)).toEqual([]);
  });

  it('keeps the advice and the tag on the error', async () => {
    const error = await field.hash('Password123!').catch((error) => error);
    expect(error.message).toBe(
      '[password:minStrength:Field:password] Password is too easy to guess.',
    );
    expect(violationsOf(error)[0].hints.length).toBeGreaterThan(1);
  });

  it("takes the row's own values for guessable", async () => {
    const personal = passwordField({ minStrength: 4, notSimilarTo: ['name'] });
    const password = 'Xaviqrol 19871987 19871987';
    expect(await codesOf(personal, password)).toEqual([]);
    expect(await codesOf(personal, password, { name: 'Ada Xaviqrol' })).toEqual(['TOO_GUESSABLE']);
  });

  it('estimates off the event loop', async () => {
    await field.check(GOOD);
    const nextTick = new Promise((resolve) => process.nextTick(resolve, 'pending'));
    const answer = field.check('1192'.repeat(64));
    expect(await Promise.race([answer, nextTick])).toBe('pending');
    expect(await answer).toHaveLength(1);
  });

  it('checks a short password for a caller that cannot wait', () => {
    const write = { field: new Field({ minStrength: 3 }), listKey: 'User', path: 'password' };
    expect(checkOneSync({ ...write, value: 'Password123!' })).toMatchObject([
      { code: 'TOO_GUESSABLE' },
    ]);
    expect(checkOneSync({ ...write, value: GOOD })).toEqual([]);
  });
});

describe('notSimilarTo', () => {
  const field = passwordField({ notSimilarTo: ['email', 'name', 'phones'], rejectCommon: false });
  const others = {
    email: 'marguerite.okafor@example.com',
    name: 'Zoë Bob Lindqvist',
    phones: [5550142399],
  };

  it.each([
    'marguerite.okafor@example.com',
    'MARGUERITE.OKAFOR',
    'Marguerite2024!',
    'okafor_marguerite',
    'margeurite.okafor',
    'M4rgu3r1t3!',
    'etireugram',
    'zoelindqvist',
    'bobzoe99',
    '5550142399',
    passphrase('marguerite okafor'),
  ])('refuses close password %#', async (password) => {
    expect(await codesOf(field, password, others)).toEqual(['TOO_SIMILAR']);
  });

  it.each([GOOD, 'bob keeps seven quiet lamps', 'welcome to the comet', 'okafor#9Qz!v7&Lw2'])(
    'passes %s',
    async (password) => expect(await codesOf(field, password, others)).toEqual([]),
  );

  it('looks only at named values that are text', async () => {
    const odd = { email: null, name: { first: GOOD }, phones: '', nickname: GOOD };
    expect(await codesOf(field, GOOD, odd)).toEqual([]);
    expect(await codesOf(field, GOOD, { name: 'x'.repeat(10_000_000) })).toEqual([]);
    expect(await codesOf(field, GOOD, { name: GOOD })).toEqual(['TOO_SIMILAR']);
  });
});

describe("preset: 'recommended'", () => {
  it('asks for length and strength, and no character classes', async () => {
    const field = passwordField({ preset: 'recommended' });
    expect(listRules(field.requirements).map(({ hint }) => hint)).toEqual([
      'At least 15 characters',
      'At most 256 characters',
      'Not a common password',
      'Hard to guess',
    ]);
    expect(await codesOf(field, 'P@ssw0rd')).toEqual(['TOO_SHORT', 'BLACKLISTED', 'TOO_GUESSABLE']);
    expect(await field.hash(GOOD)).toMatch(/^\$2b\$12\$/);
    expect(new Field({ preset: 'recommended' }).options.keepOnEmpty).toBe(true);
  });

  it.each([
    [{ workFactor: 4 }, /^\$2b\$04\$/],
    [{ hasher: hashers.bcrypt({ workFactor: 5 }) }, /^\$2b\$05\$/],
    [{ hasher: hashers.bcrypt() }, /^\$2b\$12\$/],
    [{ hasher: hashers.pbkdf2({ iterations: 100_000 }) }, /^pbkdf2:sha256:100000:/],
  ])('yields its cost to the declaration, case %#', async (options, shape) => {
    expect(await passwordField({ preset: 'recommended', ...options }).hash(GOOD)).toMatch(shape);
  });
});

it("gives a browser the server's verdict and advice", async () => {
  const field = passwordField({ preset: 'recommended', notSimilarTo: ['email'] });
  const requirements = JSON.parse(JSON.stringify(field.requirements));
  const others = { email: 'xaviqrol.ada@example.com' };
  const options = { others, estimateStrength: await loadEstimator() };
  for (const text of [
    GOOD,
    'Password123!',
    others.email,
    'xaviqrol11111111111',
    'ab'.repeat(100),
  ]) {
    expect(checkPassword(text, requirements, options)).toEqual(await field.check(text, others));
  }
  expect(checkPassword(others.email, requirements, options)).toHaveLength(2);
});

it('only warns of a key that resembles one of these options', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(passwordField({ minStrenght: 3 }).requirements).toEqual(passwordField().requirements);
  expect(warn).toHaveBeenCalledWith('There is no option minStrenght. Did you mean minStrength?', {
    code: 'PASSFIELD_UNKNOWN_OPTION',
  });
  warn.mockRestore();
});

it.each([
  { minStrength: 5 },
  { minStrength: '3' },
  { notSimilarTo: 'email' },
  { notSimilarTo: [''] },
  { changedAt: true },
  { confirmPath: '$set' },
])('refuses the option %j', (options) =>
  expect(() => passwordField(options)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' })),
);
