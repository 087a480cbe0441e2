import type { RuleCode, Violation, ViolationCode } from '../base/violation.js';
import { RULE_OPTIONS, type Requirements } from './requirements.js';
import { MAX_BYTES } from './text.js';

export const DEFAULT_MESSAGES: Readonly<Record<ViolationCode, string>> = {
  REQUIRED: 'Password is required.',
  TOO_SHORT: 'Password must be at least {n} character{s} long.',
  TOO_LONG: 'Password must be at most {n} character{s} long.',
  MISSING_UPPERCASE: 'Password must contain at least {n} uppercase letter{s}.',
  MISSING_LOWERCASE: 'Password must contain at least {n} lowercase letter{s}.',
  MISSING_DIGIT: 'Password must contain at least {n} digit{s}.',
  MISSING_SPECIAL: 'Password must contain at least {n} special character{s}.',
  MISSING_LETTER: 'Password must contain at least {n} letter{s}.',
  NOT_ASCII: 'Password must contain only printable ASCII characters.',
  INVALID_PATTERN: 'Password does not match the required pattern.',
  BLACKLISTED: 'Common and frequently-used passwords are not allowed.',
  TOO_SIMILAR: 'Password is too similar to your other details.',
  TOO_GUESSABLE: 'Password is too easy to guess.',
  COMPROMISED: 'Password has appeared in a data breach. Choose another.',
  MISMATCH: 'Passwords must match.',
  INVALID_TYPE: 'Password must be a string.',
  INVALID_CHARACTER: 'Password contains a character that cannot be stored.',
  LOOKS_HASHED:
    'Password looks like a hash. To store a ready hash, wrap it in hashed(); to keep the stored one, leave the field out.',
  PLACEHOLDER: 'Password is a placeholder: the real one was lost on its way here.',
  INVALID_PASSWORD_RULE: 'Password is not allowed.',
  REUSED: 'Password has been used before. Choose another.',
};

/** Fills `{n}`, `{s}` (a plural s), `{pattern}`, `{path}` and `{Path}` in a message. */
export function fill(
  template: string,
  code: ViolationCode,
  requirements: Requirements,
  path: string,
): string {
  const n = requirements[RULE_OPTIONS[code as RuleCode]] || MAX_BYTES;
  const values: Record<string, unknown> = {
    n,
    s: n === 1 ? '' : 's',
    pattern: requirements.pattern,
    path,
    Path: path.charAt(0).toUpperCase() + path.slice(1),
  };
  return template.replace(/\{(n|s|pattern|[pP]ath)\}/g, (_, name: string) => String(values[name]));
}

export function violation(
  code: ViolationCode,
  requirements: Requirements,
  path: string,
): Violation {
  const template = requirements.messages[code] ?? DEFAULT_MESSAGES[code];
  return { code, message: fill(template, code, requirements, path), path };
}

/** For a password over the byte limit. The usual message serves only if `maxLength` is passed too. */
export function oversizeMessage(
  requirements: Requirements,
  path: string,
  isPassphrase: boolean,
): string {
  const { maxLength } = requirements;
  if (isPassphrase || !maxLength || maxLength * 4 > MAX_BYTES) {
    return `Password must be at most ${MAX_BYTES} bytes long.`;
  }
  return violation('TOO_LONG', requirements, path).message;
}
