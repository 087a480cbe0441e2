import { warnOnce } from '../base/report.js';
import type { RuleCode } from '../base/violation.js';
import { pbkdf2 } from '../hashers/pbkdf2.js';
import { RULE_OPTIONS, RULE_ORDER } from '../policy/requirements.js';
import type { PresetName } from './options.js';
import { KEYSTONE4_SPECIAL_CHARS } from './spellings.js';
import type { Settings } from './values.js';

/** A set of defaults. Another system's messages are part of its interface, and are kept to the letter. */
export interface Preset {
  readonly defaults: Partial<Settings>;
  readonly letters?: 'unicode';
  readonly leakTimeoutMs?: number;
  /** The system's own reading of a value; undefined means its default. */
  coerce?(name: keyof Settings, value: unknown): unknown;
  /** The order of violations, given the options that the declaration names, in its order. */
  order?(declared: string[]): RuleCode[];
}

const recommended: Preset = {
  defaults: {
    minLength: 15,
    maxLength: 256,
    rejectCommon: 'leetspeak',
    minStrength: 3,
    keepOnEmpty: true,
    workFactor: 12,
  },
};

const keystone4: Preset = {
  defaults: {
    specialChars: KEYSTONE4_SPECIAL_CHARS,
    messages: {
      REQUIRED: '{Path} is required',
      TOO_SHORT: 'Password must be longer than {n} characters.',
      TOO_LONG: 'Password must not be longer than {n} characters.',
      MISSING_DIGIT: 'enter at least one digit',
      MISSING_SPECIAL: 'enter at least one special character',
      NOT_ASCII: 'only ASCII characters are allowed',
      MISSING_LOWERCASE: 'use at least one lower case character',
      MISSING_UPPERCASE: 'use at least one upper case character',
      BLACKLISTED: 'Password must not be a common, frequently-used password.',
    },
  },
  coerce(name, value) {
    if (name === 'minLength' || name === 'maxLength') return value || false;
    if (name !== 'workFactor' || typeof value !== 'number' || (value >= 4 && value <= 31)) {
      return value;
    }
    warnOnce('PASSFIELD_WORK_FACTOR', `workFactor ${value} is outside 4..31; using 10.`);
    return 10;
  },
  // The complexity rules come in the key order of the caller's object.
  order(declared) {
    const position = (code: RuleCode): number => declared.indexOf(RULE_OPTIONS[code]);
    const middle = RULE_ORDER.slice(2, -1).sort((a, b) => position(a) - position(b));
    return ['TOO_SHORT', 'TOO_LONG', ...middle, 'BLACKLISTED'];
  },
};

const keystone5: Preset = {
  defaults: {
    maxLength: false,
    rejectCommon: false,
    messages: {
      REQUIRED: 'Required field "{path}" is null or undefined.',
      TOO_SHORT: 'Value must be at least {n} characters long.',
      INVALID_TYPE: "Invalid Password value given for '{path}'",
    },
  },
  coerce(name, value) {
    if (name !== 'minLength' && name !== 'workFactor') return value;
    const number = Number.parseInt(String(value), 10) || undefined;
    if (number === undefined) return undefined;
    if (name === 'minLength') return Math.max(number, 1);
    if (number === 4 || number === 5) {
      warnOnce(
        'PASSFIELD_WORK_FACTOR',
        `The workFactor ${number} is very low! This will cause weak hashes!`,
      );
    }
    return number;
  },
  order: () => ['BLACKLISTED', ...RULE_ORDER.slice(0, -1)],
};

const edgebase: Preset = {
  defaults: {
    maxLength: 256,
    rejectCommon: false,
    hasher: pbkdf2({ iterations: 100_000 }),
    messages: {
      TOO_SHORT: 'Password must be at least {n} characters.',
      TOO_LONG: 'Password must not exceed {n} characters.',
      MISSING_UPPERCASE: 'Password must contain at least one uppercase letter.',
      MISSING_LOWERCASE: 'Password must contain at least one lowercase letter.',
      MISSING_DIGIT: 'Password must contain at least one digit.',
      MISSING_SPECIAL: 'Password must contain at least one special character.',
      COMPROMISED:
        'This password has been found in a data breach. Please choose a different password.',
    },
  },
};

const validateAuth: Preset = {
  defaults: {
    maxLength: false,
    rejectCommon: false,
    requireUppercase: 1,
    requireLowercase: 1,
    requireDigit: 1,
    requireSpecial: 1,
    requireLetter: 1,
    messages: Object.fromEntries(
      RULE_ORDER.map((code) => [code, "Password doesn't meet requirements"]),
    ),
  },
  letters: 'unicode',
  coerce(name, value) {
    if (name === 'minLength') return value || undefined;
    // Only a literal false turns one of its flags off.
    return /^require/.test(name) && value !== false ? value || undefined : value;
  },
};

const contember: Preset = {
  defaults: {
    maxLength: false,
    rejectCommon: 'leetspeak',
    requireUppercase: 1,
    requireLowercase: 1,
    requireDigit: 1,
    specialChars: '!@#$%^&*(),.?":{}|<>',
    messages: {
      TOO_SHORT: 'Password is too short. Minimum length is {n}.',
      INVALID_PATTERN: 'Password does not match the required pattern: {pattern}.',
      BLACKLISTED: 'Password is blacklisted.',
      COMPROMISED: 'Password has appeared in a known data breach.',
    },
  },
  leakTimeoutMs: 1500,
};

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  recommended,
  keystone4,
  keystone5,
  edgebase,
  'validate-auth': validateAuth,
  contember,
};
