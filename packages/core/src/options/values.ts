import { checkKeys, invalidOption, wholeNumber } from '../base/option-checks.js';
import { COST_LIMITS } from '../hashers/formats.js';
import type { Hasher } from '../hashers/hasher.js';
import { readLegacy } from '../hashers/legacy-format.js';
import { readPepper } from '../hashers/pepper.js';
import type { LeakCheckOptions } from '../policy/leaked.js';
import { DEFAULT_MESSAGES } from '../policy/messages.js';
import type { Requirements } from '../policy/requirements.js';
import { MAX_BYTES } from '../policy/text.js';
import type { PasswordOptions } from './options.js';

function flag(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw invalidOption(`${name} must be true or false.`);
}

function count(value: unknown, name: string): number {
  return typeof value === 'boolean' ? Number(value) : wholeNumber(name, value, 0, MAX_BYTES);
}

function pattern(value: unknown, name: string): { source: string; flags: string } | null {
  if (value === null || value === '') return null;
  const isRegExp = Object.prototype.toString.call(value) === '[object RegExp]';
  if (!isRegExp && typeof value !== 'string') {
    throw invalidOption(`${name} must be a RegExp or a string.`);
  }
  const { source, flags } = isRegExp ? (value as RegExp) : { source: value as string, flags: '' };
  try {
    new RegExp(source, flags);
  } catch {
    throw invalidOption(`${name} is not a valid regular expression.`);
  }
  // g and y make a RegExp go on from its last match. A sticky one is anchored at the start instead.
  return {
    source: flags.includes('y') ? `(?<![^])(?:${source})` : source,
    flags: flags.replace(/[gy]/g, ''),
  };
}

function checkLeaked(value: unknown, name: string): LeakCheckOptions | false {
  if (typeof value === 'boolean') return value && {};
  checkKeys(name, value, ['url', 'timeoutMs', 'fetch', 'onError']);
  const options = { ...(value as LeakCheckOptions) };
  const { url, timeoutMs } = options;
  if (
    url !== undefined &&
    !(typeof url === 'string' && /^https?:/.test(url) && URL.canParse(url))
  ) {
    throw invalidOption(`${name}.url must be an http or https URL.`);
  }
  if (timeoutMs !== undefined) wholeNumber(`${name}.timeoutMs`, timeoutMs, 1, 600_000);
  for (const key of ['fetch', 'onError'] as const) {
    if (options[key] !== undefined && typeof options[key] !== 'function') {
      throw invalidOption(`${name}.${key} must be a function.`);
    }
  }
  return options;
}

function fieldName(value: unknown, name: string): string {
  if (typeof value === 'string' && /^[^\s$.]/.test(value) && value !== '__proto__') return value;
  throw invalidOption(`${name} must name a field.`);
}

/** One of the `validate` option's rules. */
export interface Validator {
  readonly validator: (text: string) => unknown;
  readonly message: string | undefined;
}

function validator(value: unknown, name: string): Validator {
  const given = typeof value === 'function' ? { validator: value } : Object(value);
  if (typeof given.validator !== 'function') {
    throw invalidOption(`${name} takes a function, { validator, message }, or an array of those.`);
  }
  const message =
    given.message === undefined ? undefined : fromMongooseMessage(given.message, name);
  return { validator: given.validator, message };
}

/** Mongoose's placeholders become ours. `{VALUE}` would print the password. */
export function fromMongooseMessage(message: unknown, key: string): string {
  if (typeof message !== 'string') throw invalidOption(`The message in ${key} must be a string.`);
  return message
    .replace(/\{(MIN|MAX)(LENGTH)?\}/g, '{n}')
    .replaceAll('{PATH}', '{path}')
    .replaceAll('{VALUE}', '[hidden]');
}

/** How the value of each option is checked and brought to one form, under any of its spellings. */
export const READERS = {
  isRequired: flag,
  keepOnEmpty: flag,
  acceptTruncated: flag,
  asciiOnly: flag,
  requireUppercase: count,
  requireLowercase: count,
  requireDigit: count,
  requireSpecial: count,
  requireLetter: count,
  pattern,
  checkLeaked,
  legacy: readLegacy,
  pepper: readPepper,
  confirmPath: fieldName,
  changedAt: fieldName,
  minStrength: (value: unknown, name: string): number => wholeNumber(name, value, 0, 4),
  notSimilarTo(value: unknown, name: string): readonly string[] {
    if (Array.isArray(value)) return value.map((each) => fieldName(each, `Each of ${name}`));
    throw invalidOption(`${name} must be an array of field names, such as ['email'].`);
  },
  validate: (value: unknown, name: string): readonly Validator[] =>
    value === false ? [] : [value].flat().map((each) => validator(each, name)),
  workFactor(value: unknown, name: string): number {
    if (Number.isInteger(value)) return value as number;
    throw invalidOption(`${name} must be a whole number from 4 to 31.`);
  },
  // An empty password is never hashed, so "no minimum" is a minimum of 1.
  minLength: (value: unknown, name: string): number =>
    value === 0 || value === false ? 1 : wholeNumber(name, value, 1, MAX_BYTES),
  maxLength: (value: unknown, name: string): number | false =>
    value !== false && wholeNumber(name, value, 1, Number.MAX_SAFE_INTEGER),
  rejectCommon(value: unknown, name: string): boolean | 'leetspeak' {
    if (typeof value === 'boolean' || value === 'leetspeak') return value;
    throw invalidOption(`${name} must be true, false or 'leetspeak'.`);
  },
  specialChars(value: unknown, name: string): string | null {
    if (typeof value === 'string' && value !== '') return value.normalize('NFC');
    throw invalidOption(`${name} must be a string of the characters that count as special.`);
  },
  costLimit(value: unknown, name: string): Exclude<PasswordOptions['costLimit'] & {}, number> {
    if (typeof value === 'number') return { bcrypt: wholeNumber(name, value, 4, 31) };
    checkKeys(name, value, Object.keys(COST_LIMITS));
    const limits = { ...(value as Record<string, number>) };
    for (const [family, limit] of Object.entries(limits)) {
      wholeNumber(`${name}.${family}`, limit, 1, family === 'bcrypt' ? 31 : 2 ** 31 - 1);
    }
    return limits;
  },
  messages(value: unknown, name: string): Requirements['messages'] {
    checkKeys(name, value, Object.keys(DEFAULT_MESSAGES));
    if (Object.values(value as object).every((text) => typeof text === 'string')) {
      return { ...(value as Requirements['messages']) };
    }
    throw invalidOption(`Each of ${name} must be a string.`);
  },
  hasher(value: unknown, name: string): Hasher {
    const hasher = value as Hasher | null;
    const methods = [hasher?.hash, hasher?.verify, hasher?.recognizes];
    if (!hasher || methods.some((method) => typeof method !== 'function')) {
      throw invalidOption(
        `${name} must be a hasher such as hashers.bcrypt(): an object with length, recognizes(), hash() and verify().`,
      );
    }
    wholeNumber(`${name}.length`, hasher.length, 1, 65_535);
    return hasher;
  },
} as const;

/** Options under their own names, checked. */
export type Settings = {
  -readonly [Name in keyof typeof READERS]: ReturnType<(typeof READERS)[Name]>;
};
