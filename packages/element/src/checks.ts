import { checkPassword, listRules, type Requirements } from '@passfield/core/policy';
import type { Texts } from './texts.js';
import type { CheckCode } from './types.js';

/** `serverOnly`: the browser cannot tell, so the line is never shown as met. */
export type Status = 'met' | 'unmet' | 'serverOnly';

export interface Check {
  readonly code: CheckCode;
  readonly hint: string;
  readonly status: Status;
}

export interface Verdict {
  readonly checks: readonly Check[];
  /** Why each input may not be submitted; empty if it may. Blank ones are left to `required`. */
  readonly passwordProblem: string;
  readonly confirmationProblem: string;
}

export interface Entry {
  readonly password: string;
  readonly confirmation: string;
  /** The codes for which the server has just refused. */
  readonly refused: readonly (string | undefined)[];
}

/** The server's engine may know syntax that this browser does not. */
function canMatch({ pattern, patternFlags }: Requirements): boolean {
  try {
    new RegExp(pattern ?? '', patternFlags);
    return true;
  } catch {
    return false;
  }
}

function judgeRules(
  { password, refused }: Entry,
  requirements: Requirements,
): { checks: Check[]; problem: string } {
  const serverOnly: CheckCode[] = ['BLACKLISTED', 'COMPROMISED'];
  if (!canMatch(requirements)) serverOnly.push('INVALID_PATTERN');
  const local = serverOnly.includes('INVALID_PATTERN')
    ? { ...requirements, pattern: null }
    : requirements;

  const violations = password === '' ? [] : checkPassword(password, local);
  const broken: string[] = violations.map(({ code }) => code);
  // Past the limit in bytes no other rule is looked at, so none of them has passed.
  const isOversized =
    broken.includes('TOO_LONG') &&
    checkPassword(password, { ...local, maxLength: false })[0]?.code === 'TOO_LONG';

  const statusOf = (code: CheckCode): Status => {
    if (refused.includes(code)) return 'unmet';
    if (serverOnly.includes(code)) return 'serverOnly';
    return password === '' || isOversized || broken.includes(code) ? 'unmet' : 'met';
  };
  const rules: Omit<Check, 'status'>[] = listRules(requirements);
  if (requirements.checkLeaked) rules.push({ code: 'COMPROMISED', hint: '' });
  return {
    checks: rules.map((rule) => ({ ...rule, status: statusOf(rule.code) })),
    problem: violations.map(({ message }) => message).join('\n'),
  };
}

/** What the browser can say about an entry. Without requirements, only whether it is confirmed. */
export function judge(entry: Entry, requirements: Requirements | null, texts: Texts): Verdict {
  const rules = requirements ? judgeRules(entry, requirements) : { checks: [], problem: '' };
  // As on the server, two encodings of the same accented letter are the same password.
  const isSame = entry.password.normalize('NFC') === entry.confirmation.normalize('NFC');
  const match: Check = {
    code: 'MISMATCH',
    hint: '',
    status: isSame && entry.password !== '' ? 'met' : 'unmet',
  };
  return {
    checks: [...rules.checks, match].map((check) => ({
      ...check,
      hint: texts[check.code] ?? check.hint,
    })),
    passwordProblem: rules.problem,
    confirmationProblem: isSame ? '' : mismatchMessage(requirements),
  };
}

function mismatchMessage(requirements: Requirements | null): string {
  const message = requirements?.messages.MISMATCH;
  // Only the server can fill in a template, and an empty message would let the form through.
  return message && !message.includes('{') ? message : 'Passwords must match.';
}
