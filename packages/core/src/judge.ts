import { PassfieldError } from './errors.js';
import type { Field } from './field.js';
import { commonPasswords } from './policy/common.js';
import { batchLeakChecks, isLeaked } from './policy/leaked.js';
import { oversizeMessage, violation } from './policy/messages.js';
import type { Violation, ViolationCode } from './policy/requirements.js';
import { brokenRules } from './policy/rules.js';
import { hasInvalidCharacter, normalise } from './policy/text.js';
import type { Priority } from './scheduler.js';
import { unwrap } from './wrappers.js';

/** One value that a write gives, or fails to give, to a Password field. */
export interface PasswordWrite {
  readonly field: Field;
  /** For the tags in an error's message. */
  readonly listKey: string;
  readonly path: string;
  readonly value: unknown;
  /** What came as `<path>_compare` and `<path>_confirm`; undefined entries were not given. */
  readonly confirmations?: readonly unknown[];
  /** The row is new, so an absent value is a missing one. */
  readonly creating?: boolean;
  /** Overrides the field's `isRequired`. */
  readonly required?: boolean;
  /** The row's index in a batch. */
  readonly row?: number;
}

/** What a value asks for, by the "Values" table in docs/options.md. */
export type Intent =
  | { readonly kind: 'keep' | 'clear' | 'invalid' }
  | { readonly kind: 'hashed'; readonly text: unknown }
  | { readonly kind: 'password'; readonly text: string; readonly isPassphrase: boolean };

export function intentOf(field: Field, value: unknown): Intent {
  const wrapped = unwrap(value);
  if (wrapped?.kind === 'Hashed') return { kind: 'hashed', text: wrapped.text };
  const text = wrapped ? wrapped.text : value;
  if (text === '') return { kind: field.options.keepOnEmpty ? 'keep' : 'clear' };
  if (typeof text === 'string') return { kind: 'password', text, isPassphrase: Boolean(wrapped) };
  if (value === undefined) return { kind: 'keep' };
  return { kind: value === null ? 'clear' : 'invalid' };
}

function isConfirmed({ value, confirmations = [] }: PasswordWrite): boolean {
  const textOf = (given: unknown): unknown => {
    const text = unwrap(given)?.text ?? given ?? '';
    return typeof text === 'string' ? (normalise(text) ?? text) : text;
  };
  return confirmations.every((given) => given === undefined || textOf(given) === textOf(value));
}

/** A write's verdict so far. `password` is set where the text still has to face the rules. */
interface Screening {
  readonly violations: Violation[];
  readonly password?: { readonly text: string; readonly isPassphrase: boolean };
}

function violationsFor(write: PasswordWrite, codes: readonly ViolationCode[]): Violation[] {
  const { field, path, row } = write;
  return codes.map((code) => ({
    ...violation(code, field.requirements, path),
    ...(row !== undefined && { row }),
  }));
}

function screen(write: PasswordWrite): Screening {
  const { field, path, row, creating, required = field.requirements.isRequired } = write;
  const intent = intentOf(field, write.value);
  if (intent.kind === 'invalid') return { violations: violationsFor(write, ['INVALID_TYPE']) };
  const violations = violationsFor(write, isConfirmed(write) ? [] : ['MISMATCH']);

  if (intent.kind === 'hashed') {
    const { text } = intent;
    if (typeof text === 'string' && field.hashing.recognizes(text)) return { violations };
    const where = row === undefined ? path : `${path} (row ${row})`;
    throw new PassfieldError('MALFORMED_HASH', `The hashed() value for ${where} is no known hash.`);
  }
  if (intent.kind !== 'password') {
    const isMissing = required && (intent.kind === 'clear' || creating);
    return { violations: [...violations, ...violationsFor(write, isMissing ? ['REQUIRED'] : [])] };
  }
  const text = normalise(intent.text);
  if (text === undefined) {
    const message = oversizeMessage(field.requirements, path, intent.isPassphrase);
    const tooLong = violationsFor(write, ['TOO_LONG']).map((each) => ({ ...each, message }));
    return { violations: [...violations, ...tooLong] };
  }
  if (field.hashing.recognizes(text)) {
    return { violations: [...violations, ...violationsFor(write, ['LOOKS_HASHED'])] };
  }
  return { violations, password: { text, isPassphrase: intent.isPassphrase } };
}

function applyRules(
  write: PasswordWrite,
  { violations, password }: Screening,
  matchesPattern: boolean,
): Violation[] {
  if (!password) return violations;
  const { requirements } = write.field;
  const codes: ViolationCode[] = brokenRules(password.text, requirements, {
    isPassphrase: password.isPassphrase,
    matchesPattern,
    commonPasswords: requirements.rejectCommon ? commonPasswords() : undefined,
  });
  if (hasInvalidCharacter(password.text)) codes.push('INVALID_CHARACTER');
  return [...violations, ...violationsFor(write, codes)];
}

function patternSubject({ password }: Screening): string | undefined {
  return password?.isPassphrase ? undefined : password?.text;
}

/**
 * Every violation but `COMPROMISED`, for a caller that cannot wait.
 * @throws `MALFORMED_HASH` for a bad `hashed()` value.
 */
export function judgeSync(write: PasswordWrite): Violation[] {
  const screening = screen(write);
  const subject = patternSubject(screening);
  const matches = subject === undefined || write.field.pattern?.testSync(subject) !== false;
  return applyRules(write, screening, matches);
}

/** As `judgeSync`, without holding the thread for a slow pattern. */
export async function judgeLocally(write: PasswordWrite): Promise<Violation[]> {
  const screening = screen(write);
  const subject = patternSubject(screening);
  const { pattern } = write.field;
  const matches = subject === undefined || !pattern || (await pattern.test(subject));
  return applyRules(write, screening, matches);
}

/** The breach check alone, for a write that has passed `judgeLocally`. */
export async function judgeLeak(write: PasswordWrite, priority: Priority): Promise<Violation[]> {
  const { field } = write;
  const intent = intentOf(field, write.value);
  if (!field.requirements.checkLeaked || intent.kind !== 'password') return [];
  const ask = (): Promise<boolean> =>
    isLeaked(intent.text.normalize('NFC'), field.options.leakCheck);
  const leaked = await (priority === 'batch' ? batchLeakChecks(ask) : ask());
  return violationsFor(write, leaked ? ['COMPROMISED'] : []);
}

/** Every violation of one write. The breach service is asked only once the other rules pass. */
export async function judge(
  write: PasswordWrite,
  priority: Priority = 'single',
): Promise<Violation[]> {
  const violations = await judgeLocally(write);
  if (violations.length > 0 || !write.field.requirements.checkLeaked) return violations;
  return judgeLeak(write, priority);
}
