import { checkPassword, listRules, type Requirements, type Strength } from '@passfield/core/policy';
import { estimator } from './estimator.js';
import type { Reading } from './meter.js';
import type { Texts } from './texts.js';
import type { CheckCode } from './types.js';

/** `serverOnly`: the browser cannot tell, so the line is never shown as met. */
export type Status = 'met' | 'unmet' | 'serverOnly';

export interface Check {
  readonly code: CheckCode;
  readonly hint: string;
  readonly status: Status;
}

interface RuleFindings {
  readonly checks: readonly Check[];
  /** Why the input may not be submitted; empty if it may. A blank one is left to `required`. */
  readonly passwordProblem: string;
  readonly reading?: Reading | undefined;
  /** The estimator's, for a password that is too guessable. */
  readonly advice: readonly string[];
}

export interface Findings extends RuleFindings {
  readonly confirmationProblem: string;
}

export interface Entry {
  readonly password: string;
  readonly confirmation: string;
  /** The values of those fields in `notSimilarTo` that the form has a control for. */
  readonly others: Readonly<Record<string, unknown>>;
  /** The codes for which the server has just refused. */
  readonly refused: readonly (string | undefined)[];
}

const NO_RULES: RuleFindings = { checks: [], passwordProblem: '', advice: [] };

/** The server's engine may know syntax that this browser does not. */
function canMatch({ pattern, patternFlags }: Requirements): boolean {
  try {
    new RegExp(pattern ?? '', patternFlags);
    return true;
  } catch {
    return false;
  }
}

/** The rules that the browser cannot call met. */
function leftToServer({ password, others }: Entry, requirements: Requirements): CheckCode[] {
  const codes: CheckCode[] = ['BLACKLISTED', 'COMPROMISED'];
  if (!canMatch(requirements)) codes.push('INVALID_PATTERN');
  if (requirements.notSimilarTo?.some((name) => !(name in others))) codes.push('TOO_SIMILAR');
  if (password === '' ? estimator.hasFailed : !estimator.estimate) codes.push('TOO_GUESSABLE');
  return codes;
}

/** Runs the server's rules, and notes the score that they were given. */
function runRules({ password, others }: Entry, requirements: Requirements) {
  const { estimate } = estimator;
  let strength: Strength | undefined;
  const estimateStrength: typeof estimate =
    estimate && ((...question) => (strength = estimate(...question)));
  const violations =
    password === '' ? [] : checkPassword(password, requirements, { others, estimateStrength });
  return { violations, score: strength?.score };
}

function checkRules(entry: Entry, requirements: Requirements): RuleFindings {
  const { password, refused } = entry;
  const serverOnly = leftToServer(entry, requirements);
  const local = serverOnly.includes('INVALID_PATTERN')
    ? { ...requirements, pattern: null }
    : requirements;

  const { violations, score } = runRules(entry, local);
  const broken: string[] = violations.map(({ code }) => code);
  // Past the limit in bytes no other rule is looked at, so none of them has passed.
  const isOversized =
    broken.includes('TOO_LONG') &&
    checkPassword(password, { ...local, maxLength: false })[0]?.code === 'TOO_LONG';

  const statusOf = (code: CheckCode): Status => {
    if (refused.includes(code) || broken.includes(code)) return 'unmet';
    if (serverOnly.includes(code)) return 'serverOnly';
    return password === '' || isOversized ? 'unmet' : 'met';
  };
  const rules: Omit<Check, 'status'>[] = listRules(requirements);
  if (requirements.checkLeaked) rules.push({ code: 'COMPROMISED', hint: '' });
  const hasMeter = requirements.minStrength && estimator.estimate;
  return {
    checks: rules.map((rule) => ({ ...rule, status: statusOf(rule.code) })),
    passwordProblem: violations.map(({ message }) => message).join('\n'),
    reading: hasMeter ? { score, isEnough: statusOf('TOO_GUESSABLE') === 'met' } : undefined,
    advice: violations.flatMap(({ hints }) => hints ?? []),
  };
}

/** What the browser can say about an entry. Without requirements, only whether it is confirmed. */
export function checkEntry(
  entry: Entry,
  requirements: Requirements | null,
  texts: Texts,
): Findings {
  const rules = requirements ? checkRules(entry, requirements) : NO_RULES;
  // As on the server, two encodings of the same accented letter are the same password.
  const isSame = entry.password.normalize('NFC') === entry.confirmation.normalize('NFC');
  const match: Check = {
    code: 'MISMATCH',
    hint: '',
    status: isSame && entry.password !== '' ? 'met' : 'unmet',
  };
  return {
    ...rules,
    checks: [...rules.checks, match].map((check) => ({
      ...check,
      hint: texts[check.code] ?? check.hint,
    })),
    confirmationProblem: isSame ? '' : mismatchMessage(requirements),
  };
}

function mismatchMessage(requirements: Requirements | null): string {
  const message = requirements?.messages.MISMATCH;
  // Only the server can fill in a template, and an empty message would let the form through.
  return message && !message.includes('{') ? message : 'Passwords must match.';
}
