// `passfield/policy`: the server's rules for a browser. Nothing here may import from Node.
import type { RuleCode, Violation, ViolationCode } from '../base/violation.js';
import { fill, oversizeMessage, violation } from './messages.js';
import { activeRules, type Requirements } from './requirements.js';
import { brokenRules, type Strength } from './rules.js';
import { personalTexts, type Others } from './similarity.js';
import { normalise } from './text.js';

export type { Requirements, RuleCode, Strength, Violation, ViolationCode };

export interface CheckOptions {
  /** The violations' `path`. Default: `'password'`. */
  readonly path?: string;
  /** Check the text as the server checks `passphrase(text)`. */
  readonly passphrase?: boolean;
  /** From `passfield/policy/common`. Without it the common list is left to the server. */
  readonly commonPasswords?: ReadonlySet<string>;
  /** From `passfield/policy/strength`. Without it `minStrength` is left to the server. */
  readonly estimateStrength?: (password: string, userInputs: readonly string[]) => Strength;
  /** The values of the fields that `notSimilarTo` names, such as `{ email }`. */
  readonly others?: Others;
}

/**
 * The violations of a password under a field's `requirements`. The breach check and the test for
 * a ready hash run on the server only.
 *
 * @example
 * const requirements = await (await fetch('/auth/password-requirements')).json();
 * checkPassword('short', requirements); // [{ code: 'TOO_SHORT', ... }]
 */
export function checkPassword(
  password: string,
  requirements: Requirements,
  {
    path = 'password',
    passphrase = false,
    commonPasswords,
    estimateStrength,
    others,
  }: CheckOptions = {},
): Violation[] {
  const broken = (code: ViolationCode): Violation => violation(code, requirements, path);
  if (password == null || password === '') return [broken('REQUIRED')];
  if (typeof password !== 'string') return [broken('INVALID_TYPE')];
  const text = normalise(password);
  if (text === undefined) {
    return [{ ...broken('TOO_LONG'), message: oversizeMessage(requirements, path, passphrase) }];
  }
  const { pattern, patternFlags, notSimilarTo, minStrength } = requirements;
  const personal = personalTexts(notSimilarTo, others);
  return brokenRules(text, requirements, {
    path,
    isPassphrase: passphrase,
    matchesPattern: passphrase || !pattern || new RegExp(pattern, patternFlags).test(text),
    commonPasswords,
    personalTexts: personal,
    strength: minStrength ? estimateStrength?.(text, personal) : undefined,
  });
}

const HINTS: Record<RuleCode, string> = {
  TOO_SHORT: 'At least {n} character{s}',
  TOO_LONG: 'At most {n} character{s}',
  MISSING_UPPERCASE: 'At least {n} uppercase letter{s}',
  MISSING_LOWERCASE: 'At least {n} lowercase letter{s}',
  MISSING_DIGIT: 'At least {n} digit{s}',
  MISSING_SPECIAL: 'At least {n} special character{s}',
  MISSING_LETTER: 'At least {n} letter{s}',
  NOT_ASCII: 'Only printable ASCII characters',
  INVALID_PATTERN: 'Matches the required pattern',
  BLACKLISTED: 'Not a common password',
  TOO_SIMILAR: 'Not like your other details',
  TOO_GUESSABLE: 'Hard to guess',
};

/** The rules in force, each with an English hint to show before anything is typed. */
export function listRules(requirements: Requirements): { code: RuleCode; hint: string }[] {
  return activeRules(requirements).map((code) => ({
    code,
    hint: fill(HINTS[code], code, requirements, 'password'),
  }));
}
