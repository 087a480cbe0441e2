import type { RuleCode } from '../base/violation.js';
import { activeRules, type Requirements } from './requirements.js';

/** What the rules cannot work out from the text alone, or not in the same way everywhere. */
export interface RuleContext {
  readonly isPassphrase: boolean;
  readonly matchesPattern: boolean;
  readonly commonPasswords: ReadonlySet<string> | undefined;
}

const LEET: Record<string, string> = { '@': 'a', $: 's', 0: 'o', 1: 'l', 3: 'e', 7: 't', '!': 'i' };

// The text as typed is looked up too: decoding turns 12345678 into something that is on no list.
function isCommon(password: string, list: ReadonlySet<string>, decode: boolean): boolean {
  const lower = password.toLowerCase();
  if (list.has(lower)) return true;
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

const BINDS_PASSPHRASES: readonly RuleCode[] = ['TOO_SHORT', 'NOT_ASCII', 'BLACKLISTED'];

/** The rules that an NFC password breaks, in the policy's order. Server and browser both use it. */
export function brokenRules(
  password: string,
  requirements: Requirements,
  { isPassphrase, matchesPattern, commonPasswords }: RuleContext,
): RuleCode[] {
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
    }
  };
  return activeRules(requirements).filter(
    (code) => (!isPassphrase || BINDS_PASSPHRASES.includes(code)) && isBroken(code),
  );
}
