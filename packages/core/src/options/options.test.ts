import { hashers, passphrase, passwordField } from 'passfield';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { errorOf } from '../../../../test/support/errors.js';
import { Field } from '../field/field.js';

const codes = async (options, password) =>
  (await passwordField(options).check(password)).map(({ code }) => code);
const messages = async (options, password) =>
  (await passwordField(options).check(password)).map(({ message }) => message);

afterEach(() => vi.restoreAllMocks());

describe('rules', () => {
  it.each([
    [{}, 'zq9xw2v', 'zq9xw2vk', 'TOO_SHORT'],
    [{}, '😀'.repeat(7), '😀'.repeat(8), 'TOO_SHORT'],
    [{}, '😀'.repeat(73), '😀'.repeat(72), 'TOO_LONG'],
    [{}, 'PassWord', 'pass]ord', 'BLACKLISTED'],
    [{ rejectCommon: true }, 'password', 'P@ssw0rd', 'BLACKLISTED'],
    [{ rejectCommon: 'leetspeak' }, 'P@ssw0rd', 'P@ssw0rd-xq', 'BLACKLISTED'],
    [{ rejectCommon: 'leetspeak' }, '12345678', '12345678-xq', 'BLACKLISTED'],
    [{ checkBlacklist: true }, '$7@rw@r$', 'st@r-w@rs', 'BLACKLISTED'],
    [{ checkBlacklist: true }, '!10v3y0u', 'i-love-y0u', 'BLACKLISTED'],
    [{ min: 10 }, 'zq9xw2vkj', 'zq9xw2vkjj', 'TOO_SHORT'],
    [{ minlength: 10, minLength: 10 }, 'zq9xw2vkj', 'zq9xw2vkjj', 'TOO_SHORT'],
    [{ max: 8 }, 'zq9xw2vkj', 'zq9xw2vk', 'TOO_LONG'],
    [{ maxlength: 8 }, 'zq9xw2vkj', 'zq9xw2vk', 'TOO_LONG'],
    [{ maxLength: false }, 'z'.repeat(4097), 'z'.repeat(4096), 'TOO_LONG'],
    [{ requireUppercase: 2 }, 'Zq9xw2vÉ', 'Zq9xw2vK', 'MISSING_UPPERCASE'],
    [{ requireLowercase: true }, 'ZQ9XW2VK', 'ZQ9XW2Vk', 'MISSING_LOWERCASE'],
    [{ needMixed: true }, 'ZQ9XW2VK', 'ZQ9XW2Vk', 'MISSING_LOWERCASE'],
    [{ needMixed: true }, 'zq9xw2vk', 'zq9xw2vK', 'MISSING_UPPERCASE'],
    [{ requireDigit: 3 }, 'zq9xw2vk', 'zq9xw2v0', 'MISSING_DIGIT'],
    [{ requireNumber: true }, 'zqjxwhvk', 'zqjxwhv1', 'MISSING_DIGIT'],
    [{ needNumber: true }, 'zqjxwhvk', 'zqjxwhv1', 'MISSING_DIGIT'],
    [{ requireSpecial: true }, 'zq9xw2vk', 'zq9xw2vé', 'MISSING_SPECIAL'],
    [{ needSymbol: true, specialChars: '^-]' }, 'zq9xw2v!', 'zq9xw2v-', 'MISSING_SPECIAL'],
    [{ requireLetter: true }, '90817263', '9081726x', 'MISSING_LETTER'],
    [{ needAlpha: true }, '90817263', '9081726X', 'MISSING_LETTER'],
    [{ asciiOnly: true }, 'zq9xw2v\t', 'zq9xw2v ', 'NOT_ASCII'],
    [{ pattern: '^z' }, 'azq9xw2v', 'zq9xw2vk', 'INVALID_PATTERN'],
    [{ match: /^z/i }, 'azq9xw2v', 'Zq9xw2vk', 'INVALID_PATTERN'],
    [{ complexity: { upperChar: true } }, 'zq9xw2vk', 'zq9xw2vK', 'MISSING_UPPERCASE'],
    [{ complexity: { lowChar: true } }, 'ZQ9XW2VK', 'ZQ9XW2Vk', 'MISSING_LOWERCASE'],
    [{ complexity: { digitChar: true } }, 'zqjxwhvk', 'zqjxwhv1', 'MISSING_DIGIT'],
    [{ complexity: { spChar: true } }, 'zq9xw2v-', 'zq9xw2v+', 'MISSING_SPECIAL'],
    [{ complexity: { asciiChar: true } }, 'zq9xw2vé', 'zq9xw2ve', 'NOT_ASCII'],
  ])('%j, case %#', async (options, bad, good, code) => {
    expect(await codes(options, bad)).toEqual([code]);
    expect(await codes(options, good)).toEqual([]);
  });

  it('exempts a passphrase from the classes, the pattern and maxLength, and no more', async () => {
    const options = { needMixed: true, needNumber: true, pattern: '^X', maxLength: 10 };
    expect(await codes(options, passphrase('seven quiet lamps'))).toEqual([]);
    expect(await codes(options, passphrase('qwerty'))).toEqual(['TOO_SHORT', 'BLACKLISTED']);
  });

  it('takes messages by code and in pairs, and never prints the value', async () => {
    const options = {
      minlength: [9, '{PATH} {VALUE} is under {MINLENGTH}'],
      messages: { BLACKLISTED: 'Zu häufig.' },
    };
    expect(await messages(options, 'qwerty')).toEqual([
      'password [hidden] is under 9',
      'Zu häufig.',
    ]);
  });
});

describe('a bad declaration', () => {
  it.each([
    [{ minLenght: 9 }, 'Did you mean minLength?'],
    [{ work_factor: 9 }, 'Did you mean workFactor?'],
    [{ requireDigits: 1 }, 'Did you mean requireDigit?'],
    [{ min: 9, minLength: 10 }, 'disagree'],
    [{ needMixed: true, requireUppercase: false }, 'disagree'],
    [{ complexity: { spChar: true }, specialChars: '-' }, 'disagree'],
    [{ trim: true }, 'would alter'],
    [{ lowercase: true }, 'would alter'],
    [{ default: '' }, 'same password'],
    [{ validate: 'yes' }, 'a function'],
    [{ minLength: '8' }, 'whole number'],
    [{ minLength: -1 }, 'whole number'],
    [{ workFactor: 10.5 }, 'whole number'],
    [{ workFactor: NaN }, 'whole number'],
    [{ minLength: 20, maxLength: 10 }, 'maximum password length cannot be less'],
    [{ requireDigit: 40, requireSpecial: 40 }, 'No password'],
    [{ complexity: { emoji: true } }, 'option does not exist.'],
    [{ complexity: { digitChar: 1 } }, 'Value must be boolean.'],
    [{ rejectCommon: 'yes' }, 'leetspeak'],
    [{ pattern: '(' }, 'not a valid regular expression'],
    [{ messages: { TOO_SMALL: 'x' } }, 'TOO_SMALL'],
    [{ checkLeaked: { timeout: 5 } }, 'timeoutMs'],
    [{ checkLeaked: { url: 'file:///etc' } }, 'http'],
    [{ hasher: hashers.bcrypt }, 'must be a hasher'],
    [{ hasher: hashers.bcrypt({ workFactor: 5 }), workFactor: 6 }, 'different workFactor'],
    [{ preset: 'constructor' }, 'preset must be'],
    [{ preset: 'keystone5', useCompiledBcrypt: true }, 'hasher'],
  ])('throws for %j', async (options, text) => {
    const error = await errorOf(() => passwordField(options));
    expect([error.code, error.message]).toEqual(['INVALID_OPTION', expect.stringContaining(text)]);
  });

  it("lets the host's and the application's keys pass", () => {
    const keys = [
      'type',
      'select',
      'alias',
      'index',
      'immutable',
      'get',
      'ref',
      'label',
      'access',
      'note',
    ];
    const declaration = Object.fromEntries(keys.map((key) => [key, true]));
    expect(passwordField({ ...declaration, trim: false }).requirements.minLength).toBe(8);
  });

  it.each([
    [{ workFactor: 3 }, 4],
    [{ workFactor: 32 }, 31],
    [{ workFactor: 33, preset: 'keystone4' }, 10],
    [{ workFactor: '5', preset: 'keystone5' }, 5],
  ])('limits %j to %i, with one warning', (options, expected) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    new Field(options);
    expect(new Field(options).options.workFactor).toBe(expected);
    expect(warn).toHaveBeenCalledOnce();
  });
});

describe('presets', () => {
  it('keystone4 lists complexity in the order declared, and reads 0 as off', async () => {
    const complexity = { spChar: true, upperChar: true, digitChar: true };
    expect(await messages({ preset: 'keystone4', complexity }, 'qwerty')).toEqual([
      'Password must be longer than 8 characters.',
      'enter at least one special character',
      'use at least one upper case character',
      'enter at least one digit',
      'Password must not be a common, frequently-used password.',
    ]);
    const { requirements } = passwordField({ preset: 'keystone4', min: 0, max: 0 });
    expect(requirements).toMatchObject({ minLength: 1, maxLength: false });
  });

  it('keystone5 has no maximum and no list, parses numbers, and puts the list first', async () => {
    const preset = 'keystone5';
    expect(await codes({ preset }, 'password')).toEqual([]);
    expect(await codes({ preset }, 'z'.repeat(300))).toEqual([]);
    expect(await messages({ preset, rejectCommon: true, minLength: '9' }, 'password')).toEqual([
      'Common and frequently-used passwords are not allowed.',
      'Value must be at least 9 characters long.',
    ]);
    expect(await passwordField({ preset, workFactor: 0 }).hash('password')).toMatch(/^\$2b\$10\$/);
    expect(passwordField({ preset, minLength: 0 }).requirements.minLength).toBe(8);
  });

  it('edgebase', async () => {
    const options = {
      preset: 'edgebase',
      requireUppercase: true,
      requireNumber: true,
      requireSpecial: true,
    };
    expect(await messages(options, 'qwerty')).toEqual([
      'Password must be at least 8 characters.',
      'Password must contain at least one uppercase letter.',
      'Password must contain at least one digit.',
      'Password must contain at least one special character.',
    ]);
    expect(await codes(options, 'Qwerty 1')).toEqual([]);
  });

  it('validate-auth knows letters by their case', async () => {
    const preset = 'validate-auth';
    expect(await codes({ preset }, 'Ждём 2024')).toEqual([]);
    expect(await messages({ preset }, 'Café2024')).toEqual(["Password doesn't meet requirements"]);
    expect(await codes({ preset }, 'Café2024字')).toEqual([]);
    expect(await codes({ preset, needSymbol: false }, 'Café2024')).toEqual([]);
    expect(await codes({ preset, needSymbol: 0 }, 'Café2024')).toEqual(['MISSING_SPECIAL']);
  });

  it('contember', async () => {
    const options = { preset: 'contember', requireDigit: 2, requireSpecial: 1, pattern: '^x{n}' };
    expect(await messages(options, 'dr4g-n')).toEqual([
      'Password is too short. Minimum length is 8.',
      'Password must contain at least 1 uppercase letter.',
      'Password must contain at least 2 digits.',
      'Password must contain at least 1 special character.',
      'Password does not match the required pattern: ^x{n}.',
    ]);
    expect(await messages({ preset: 'contember' }, 'P@ssw0rd')).toEqual([
      'Password is blacklisted.',
    ]);
    const timeout = (checkHibp) =>
      new Field({ preset: 'contember', checkHibp }).options.leakCheck.timeoutMs;
    expect([timeout(true), timeout({ timeoutMs: 9 })]).toEqual([1500, 9]);
  });
});
