import { isDeepStrictEqual } from 'node:util';
import { invalidOption } from '../base/option-checks.js';
import type { ViolationCode } from '../base/violation.js';
import { fromMongooseMessage, READERS, type Settings } from './values.js';

type Name = keyof Settings;

export const KEYSTONE4_SPECIAL_CHARS = '!@#$%^&*()+';

/** Every other spelling: the option or options that it sets, and what its `true` stands for. */
export const SPELLINGS: Readonly<Record<string, { sets: Name[]; whenTrue?: object }>> = {
  required: { sets: ['isRequired'] },
  min: { sets: ['minLength'] },
  minlength: { sets: ['minLength'] },
  max: { sets: ['maxLength'] },
  maxlength: { sets: ['maxLength'] },
  match: { sets: ['pattern'] },
  checkBlacklist: { sets: ['rejectCommon'], whenTrue: { rejectCommon: 'leetspeak' } },
  checkHibp: { sets: ['checkLeaked'] },
  requireNumber: { sets: ['requireDigit'] },
  needMixed: { sets: ['requireUppercase', 'requireLowercase'] },
  needNumber: { sets: ['requireDigit'] },
  needSymbol: { sets: ['requireSpecial'] },
  needAlpha: { sets: ['requireLetter'] },
  'complexity.upperChar': { sets: ['requireUppercase'] },
  'complexity.lowChar': { sets: ['requireLowercase'] },
  'complexity.digitChar': { sets: ['requireDigit'] },
  'complexity.asciiChar': { sets: ['asciiOnly'] },
  'complexity.spChar': {
    sets: ['requireSpecial'],
    whenTrue: { specialChars: KEYSTONE4_SPECIAL_CHARS },
  },
};

/** The options that take Mongoose's `[value, message]`, and the violation that the message is for. */
const PAIRED: Partial<Record<Name, ViolationCode>> = {
  isRequired: 'REQUIRED',
  minLength: 'TOO_SHORT',
  maxLength: 'TOO_LONG',
  pattern: 'INVALID_PATTERN',
};

/** The options that a key sets; none for a key that is not ours. */
export function namesOf(key: string): Name[] {
  if (Object.hasOwn(READERS, key)) return [key as Name];
  return Object.hasOwn(SPELLINGS, key) ? (SPELLINGS[key]?.sets ?? []) : [];
}

// The wording of these errors is Keystone 4's, whose users match on it.
function complexityEntries(complexity: unknown): [string, unknown][] {
  if (typeof complexity !== 'object' || complexity === null) {
    throw invalidOption('complexity must be an object such as { digitChar: true }.');
  }
  return Object.entries(complexity).map(([rule, value]) => {
    const key = `complexity.${rule}`;
    const prefix = 'FieldType.Password: options.complexity -';
    if (namesOf(key).length === 0) throw invalidOption(`${prefix} option does not exist.`);
    if (typeof value !== 'boolean') throw invalidOption(`${prefix} Value must be boolean.`);
    return [key, value];
  });
}

/**
 * Brings a declaration's options to their own names, in the order given. `coerce` is a preset's
 * leniency: it may change a value, or drop it by giving undefined.
 */
export function readSpellings(
  declaration: Readonly<Record<string, unknown>>,
  coerce?: (name: Name, value: unknown) => unknown,
): Partial<Settings> {
  const settings: Record<string, unknown> = {};
  const spelledAs: Record<string, string> = {};
  const pairedMessages: Partial<Record<ViolationCode, string>> = {};

  const set = (name: Name, given: unknown, key: string): void => {
    const code = PAIRED[name];
    let value = given;
    if (code && Array.isArray(given)) {
      value = given[0];
      if (given.length > 1) pairedMessages[code] = fromMongooseMessage(given[1], key);
    }
    if (coerce) value = coerce(name, value);
    if (value === undefined) return;
    const checked = READERS[name](value, key);
    if (name in settings && !isDeepStrictEqual(settings[name], checked)) {
      throw invalidOption(`${spelledAs[name]} and ${key} both set ${name}, and disagree.`);
    }
    settings[name] = checked;
    spelledAs[name] = key;
  };

  const entries = Object.entries(declaration)
    .filter(([, value]) => value !== undefined)
    .flatMap((entry) => (entry[0] === 'complexity' ? complexityEntries(entry[1]) : [entry]));
  for (const [key, value] of entries) {
    const values: Record<string, unknown> = {
      ...Object.fromEntries(namesOf(key).map((name) => [name, value])),
      ...(value === true && SPELLINGS[key]?.whenTrue),
    };
    for (const [name, given] of Object.entries(values)) set(name as Name, given, key);
  }
  return { ...settings, messages: { ...pairedMessages, ...(settings.messages as object) } };
}
