/** Why a password was rejected. */
export type ViolationCode =
  | 'REQUIRED'
  | RuleCode
  | 'COMPROMISED'
  | 'MISMATCH'
  | 'INVALID_TYPE'
  | 'INVALID_CHARACTER'
  | 'LOOKS_HASHED';

/** The rules that need only the password's text. */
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
  | 'BLACKLISTED';

/** One broken rule. */
export interface Violation {
  readonly code: ViolationCode;
  readonly message: string;
  readonly path: string;
  /** In a batch: the index of the row, from 0. */
  readonly row?: number;
}
