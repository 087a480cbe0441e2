// Step 2: every rule, on every value of a write, before anything is hashed.
import { mapBatch } from '../base/concurrency.js';
import { PassfieldError } from '../base/errors.js';
import type { Priority } from '../base/scheduler.js';
import type { Violation, ViolationCode } from '../base/violation.js';
import { commonPasswords } from '../policy/common-on-server.js';
import { batchLeakChecks, isLeaked } from '../policy/leaked.js';
import { oversizeMessage, violation } from '../policy/messages.js';
import { describeViolations, rejection } from '../policy/rejection.js';
import { brokenRules } from '../policy/rules.js';
import { hasInvalidCharacter, normalise } from '../policy/text.js';
import { intentOf, type PasswordWrite } from './find.js';
import { unwrap } from './wrappers.js';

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
export function checkOneSync(write: PasswordWrite): Violation[] {
  const screening = screen(write);
  const subject = patternSubject(screening);
  const matches = subject === undefined || write.field.pattern?.testSync(subject) !== false;
  return applyRules(write, screening, matches);
}

/** As `checkOneSync`, without holding the thread for a slow pattern. */
async function checkLocally(write: PasswordWrite): Promise<Violation[]> {
  const screening = screen(write);
  const subject = patternSubject(screening);
  const { pattern } = write.field;
  const matches = subject === undefined || !pattern || (await pattern.test(subject));
  return applyRules(write, screening, matches);
}

/** The breach check alone, for a write that has passed `checkLocally`. */
async function checkLeak(write: PasswordWrite, priority: Priority): Promise<Violation[]> {
  const { field } = write;
  const intent = intentOf(field, write.value);
  if (!field.requirements.checkLeaked || intent.kind !== 'password') return [];
  const ask = (): Promise<boolean> =>
    isLeaked(intent.text.normalize('NFC'), field.options.leakCheck);
  const leaked = await (priority === 'batch' ? batchLeakChecks(ask) : ask());
  return violationsFor(write, leaked ? ['COMPROMISED'] : []);
}

/** Every violation of one write. The breach service is asked only once the other rules pass. */
export async function checkOne(
  write: PasswordWrite,
  priority: Priority = 'single',
): Promise<Violation[]> {
  const violations = await checkLocally(write);
  if (violations.length > 0 || !write.field.requirements.checkLeaked) return violations;
  return checkLeak(write, priority);
}

// A message lists this many violations; `violationsOf` gives them all.
const VIOLATIONS_IN_MESSAGE = 50;

function throwIfAny(writes: readonly PasswordWrite[], verdicts: Violation[][]): void {
  const first = writes.find((_, index) => verdicts[index]?.length);
  if (!first) return;
  const violations = verdicts.flat();
  const more = violations.length - VIOLATIONS_IN_MESSAGE;
  const listed = describeViolations(first.listKey, violations.slice(0, VIOLATIONS_IN_MESSAGE));
  throw rejection(first.listKey, violations, more > 0 ? `${listed}\nand ${more} more` : listed);
}

/**
 * Checks every write, and asks the breach service only once all pass the other rules.
 * @throws `PASSWORD_REJECTED` with the violations of all of them.
 */
export async function checkAll(
  writes: readonly PasswordWrite[],
  priority: Priority,
): Promise<void> {
  throwIfAny(writes, await mapBatch(writes, checkLocally));
  if (!writes.some(({ field }) => field.requirements.checkLeaked)) return;
  throwIfAny(writes, await mapBatch(writes, (write) => checkLeak(write, priority)));
}
