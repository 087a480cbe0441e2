import type { RuleCode, ViolationCode } from '../base/violation.js';

/** A field's policy as JSON, for a client. Counts are minimums; 0 means no such rule. */
export interface Requirements {
  readonly isRequired: boolean;
  readonly minLength: number;
  readonly maxLength: number | false;
  readonly requireUppercase: number;
  readonly requireLowercase: number;
  readonly requireDigit: number;
  readonly requireSpecial: number;
  readonly requireLetter: number;
  /** The characters that count as special; null for any that is no letter or digit. */
  readonly specialChars: string | null;
  /** Whether letters are A-Z and a-z, or any character that has a case. */
  readonly letters: 'ascii' | 'unicode';
  readonly asciiOnly: boolean;
  readonly pattern: string | null;
  readonly patternFlags: string;
  readonly rejectCommon: boolean | 'leetspeak';
  readonly checkLeaked: boolean;
  /** The fields that a password must not resemble. Absent where there are none. */
  readonly notSimilarTo?: readonly string[];
  /** The least zxcvbn score, 1 to 4. Absent where any will do. */
  readonly minStrength?: number;
  /** The order in which violations are listed. */
  readonly order: readonly RuleCode[];
  /** The messages that differ from the English defaults. */
  readonly messages: Readonly<Partial<Record<ViolationCode, string>>>;
}

export const RULE_ORDER: readonly RuleCode[] = [
  'TOO_SHORT',
  'TOO_LONG',
  'MISSING_UPPERCASE',
  'MISSING_LOWERCASE',
  'MISSING_DIGIT',
  'MISSING_SPECIAL',
  'MISSING_LETTER',
  'NOT_ASCII',
  'INVALID_PATTERN',
  'BLACKLISTED',
];

/** The requirement that each rule enforces; the rule is off where that is 0, false, null or absent. */
export const RULE_OPTIONS = {
  TOO_SHORT: 'minLength',
  TOO_LONG: 'maxLength',
  MISSING_UPPERCASE: 'requireUppercase',
  MISSING_LOWERCASE: 'requireLowercase',
  MISSING_DIGIT: 'requireDigit',
  MISSING_SPECIAL: 'requireSpecial',
  MISSING_LETTER: 'requireLetter',
  NOT_ASCII: 'asciiOnly',
  INVALID_PATTERN: 'pattern',
  BLACKLISTED: 'rejectCommon',
  TOO_SIMILAR: 'notSimilarTo',
  TOO_GUESSABLE: 'minStrength',
} as const satisfies Record<RuleCode, keyof Requirements>;

export function activeRules(requirements: Requirements): RuleCode[] {
  return requirements.order.filter((code) => requirements[RULE_OPTIONS[code]]);
}
