import type { RuleCode, Violation, ViolationCode } from '../base/violation.js';
import { violation } from './messages.js';
import { isFormBug, isPlaceholder } from './placeholders.js';
import { activeRules, type Requirements } from './requirements.js';
import { isSimilar } from './similarity.js';
import { hasInvalidCharacter } from './text.js';

/** How hard a password is to guess. */
export interface Strength {
  /** zxcvbn's score, from 0 to 4. */
  readonly score: number;
  /** Its warning and suggestions, in English. None from a score of 3 up. */
  readonly hints: readonly string[];
}

/** What the rules cannot work out from the text alone, or not in the same way everywhere. */
export interface RuleContext {
  readonly path: string;
  readonly isPassphrase: boolean;
  readonly matchesPattern: boolean;
  readonly commonPasswords: ReadonlySet<string> | undefined;
  readonly personalTexts: readonly string[];
  readonly strength: Strength | undefined;
}

const LEET: Record<string, string> = { '@': 'a', $: 's', 0: 'o', 1: 'l', 3: 'e', 7: 't', '!': 'i' };

// The text as typed is looked up too: decoding turns 12345678 into something that is on no list.
function isCommon(password: string, list: ReadonlySet<string>, decode: boolean): boolean {
  const lower = password.toLowerCase();
  if (list.has(lower) || isFormBug(password)) return true;
  return decode && list.has(lower.replace(/[@$0137!]/g, (sign) => LEET[sign] as string));
}

function countClasses(password: string, { letters, specialChars }: Requirements) {
  const counts = { length: 0, upper: 0, lower: 0, letter: 0, digit: 0, special: 0 };
  const anyCase = letters === 'unicode';
  for (const char of password) {
    const upper = anyCase ? char !== char.toLowerCase() : char >= 'A' && char <= 'Z';
    const lower = anyCase ? char !== char.toUpperCase() : char >= 'a' && char <= 'z';
    const digit = char >= '0' && char <= '9';
    counts.length++;
    if (upper) counts.upper++;
    if (lower) counts.lower++;
    if (upper || lower) counts.letter++;
    if (digit) counts.digit++;
    if (specialChars === null ? !(upper || lower || digit) : specialChars.includes(char)) {
      counts.special++;
    }
  }
  return counts;
}

const BINDS_PASSPHRASES: readonly RuleCode[] = [
  'TOO_SHORT',
  'NOT_ASCII',
  'BLACKLISTED',
  'TOO_SIMILAR',
  'TOO_GUESSABLE',
];

/** The rules that an NFC password breaks, in the policy's order. Server and browser both use it. */
export function brokenRules(
  password: string,
  requirements: Requirements,
  { path, isPassphrase, matchesPattern, commonPasswords, personalTexts, strength }: RuleContext,
): Violation[] {
  const counts = countClasses(password, requirements);
  const isBroken = (code: RuleCode): boolean => {
    switch (code) {
      case 'TOO_SHORT':
        return counts.length < requirements.minLength;
      case 'TOO_LONG':
        return counts.length > Number(requirements.maxLength);
      case 'MISSING_UPPERCASE':
        return counts.upper < requirements.requireUppercase;
      case 'MISSING_LOWERCASE':
        return counts.lower < requirements.requireLowercase;
      case 'MISSING_DIGIT':
        return counts.digit < requirements.requireDigit;
      case 'MISSING_SPECIAL':
        return counts.special < requirements.requireSpecial;
      case 'MISSING_LETTER':
        return counts.letter < requirements.requireLetter;
      case 'NOT_ASCII':
        return /[^ -~]/.test(password);
      case 'INVALID_PATTERN':
        return !matchesPattern;
      case 'BLACKLISTED':
        return (
          commonPasswords !== undefined &&
          isCommon(password, commonPasswords, requirements.rejectCommon === 'leetspeak')
        );
      case 'TOO_SIMILAR':
        return isSimilar(password, personalTexts);
      case 'TOO_GUESSABLE':
        return strength !== undefined && strength.score < Number(requirements.minStrength);
    }
  };
  const codes: ViolationCode[] = activeRules(requirements).filter(
    (code) => (!isPassphrase || BINDS_PASSPHRASES.includes(code)) && isBroken(code),
  );
  if (hasInvalidCharacter(password)) codes.push('INVALID_CHARACTER');
  if (isPlaceholder(password)) codes.push('PLACEHOLDER');
  return codes.map((code) => ({
    ...violation(code, requirements, path),
    ...(code === 'TOO_GUESSABLE' && { hints: strength?.hints }),
  }));
}
