/** Why a password was rejected. */
export type ViolationCode =
  | 'REQUIRED'
  | RuleCode
  | 'COMPROMISED'
  | 'MISMATCH'
  | 'INVALID_TYPE'
  | 'INVALID_CHARACTER'
  | 'LOOKS_HASHED'
  | 'PLACEHOLDER'
  | 'INVALID_PASSWORD_RULE'
  | 'REUSED';

/** The rules that a browser can check too. */
export type RuleCode =
  | 'TOO_SHORT'
  | 'TOO_LONG'
  | 'MISSING_UPPERCASE'
  | 'MISSING_LOWERCASE'
  | 'MISSING_DIGIT'
  | 'MISSING_SPECIAL'
  | 'MISSING_LETTER'
  | 'NOT_ASCII'
  | 'INVALID_PATTERN'
  | 'BLACKLISTED'
  | 'TOO_SIMILAR'
  | 'TOO_GUESSABLE';

/** One broken rule. */
export interface Violation {
  readonly code: ViolationCode;
  readonly message: string;
  readonly path: string;
  /** With `TOO_GUESSABLE`: the estimator's advice, in English. */
  readonly hints?: readonly string[];
  /** In a batch: the index of the row, from 0. */
  readonly row?: number;
}
