// Step 2: every rule, on every value of a write, before anything is hashed.
import { mapBatch } from '../base/concurrency.js';
import { PassfieldError } from '../base/errors.js';
import type { Priority } from '../base/scheduler.js';
import type { Violation, ViolationCode } from '../base/violation.js';
import type { Validator } from '../options/values.js';
import { commonPasswords } from '../policy/common-on-server.js';
import { estimate, estimateSync } from '../policy/estimator.js';
import { batchLeakChecks, isLeaked } from '../policy/leaked.js';
import { fill, oversizeMessage, violation } from '../policy/messages.js';
import { describeViolations, rejection } from '../policy/rejection.js';
import { brokenRules, type RuleContext } from '../policy/rules.js';
import { personalTexts } from '../policy/similarity.js';
import { normalise } from '../policy/text.js';
import { intentOf, type PasswordWrite } from './find.js';
import { unwrap } from './wrappers.js';

function isConfirmed({ value, confirmations = [] }: PasswordWrite): boolean {
  const textOf = (given: unknown): unknown => {
    const text = unwrap(given)?.text ?? given ?? '';
    return typeof text === 'string' ? (normalise(text) ?? text) : text;
  };
  return confirmations.every((given) => given === undefined || textOf(given) === textOf(value));
}

/** A new password's text in NFC, with what the rules need to know of its write. */
interface Candidate {
  readonly password: string;
  readonly isPassphrase: boolean;
  readonly userInputs: readonly string[];
}

function broken({ field, path }: PasswordWrite, code: ViolationCode): Violation {
  return violation(code, field.requirements, path);
}

function inRow({ row }: PasswordWrite, violations: Violation[]): Violation[] {
  return row === undefined ? violations : violations.map((each) => ({ ...each, row }));
}

/** What is wrong with the value as such. Gives a `candidate` where the rules have to see a text. */
function checkValue(write: PasswordWrite): { violations: Violation[]; candidate?: Candidate } {
  const { field, path, row, creating, required = field.requirements.isRequired } = write;
  const intent = intentOf(field, write.value);
  if (intent.kind === 'invalid') return { violations: [broken(write, 'INVALID_TYPE')] };
  const violations = isConfirmed(write) ? [] : [broken(write, 'MISMATCH')];

  if (intent.kind === 'hashed') {
    const { text } = intent;
    if (typeof text === 'string' && field.hashing.adopt(text)) return { violations };
    const where = row === undefined ? path : `${path} (row ${row})`;
    throw new PassfieldError('MALFORMED_HASH', `The hashed() value for ${where} is no known hash.`);
  }
  if (intent.kind !== 'password') {
    if (required && (intent.kind === 'clear' || creating))
      violations.push(broken(write, 'REQUIRED'));
    return { violations };
  }
  const { isPassphrase } = intent;
  const password = normalise(intent.text);
  if (password === undefined) {
    const message = oversizeMessage(field.requirements, path, isPassphrase);
    return { violations: [...violations, { ...broken(write, 'TOO_LONG'), message }] };
  }
  if (field.hashing.recognizes(password)) {
    return { violations: [...violations, broken(write, 'LOOKS_HASHED')] };
  }
  const userInputs = personalTexts(field.options.notSimilarTo, write.others);
  return { violations, candidate: { password, isPassphrase, userInputs } };
}

function checkRules(
  { field: { requirements }, path }: PasswordWrite,
  { password, isPassphrase, userInputs }: Candidate,
  slowAnswers: Pick<RuleContext, 'matchesPattern' | 'strength'>,
): Violation[] {
  return brokenRules(password, requirements, {
    ...slowAnswers,
    path,
    isPassphrase,
    personalTexts: userInputs,
    commonPasswords: requirements.rejectCommon ? commonPasswords() : undefined,
  });
}

// As in Mongoose, a validator objects by throwing or by any falsy answer but undefined. What it
// throws may quote the password, and is dropped.
async function passes({ validator }: Validator, password: string): Promise<boolean> {
  try {
    const answer = await validator(password);
    return answer === undefined || Boolean(answer);
  } catch {
    return false;
  }
}

async function checkValidators(write: PasswordWrite, password: string): Promise<Violation[]> {
  const { field, path } = write;
  const code = 'INVALID_PASSWORD_RULE';
  const violations: Violation[] = [];
  for (const rule of field.options.validators) {
    if (await passes(rule, password)) continue;
    const message = rule.message && fill(rule.message, code, field.requirements, path);
    violations.push({ ...broken(write, code), ...(message && { message }) });
  }
  return violations;
}

/**
 * For a caller that cannot wait: leaves out `validate`, the breach check and the strength of a
 * long password.
 * @throws `MALFORMED_HASH` for a bad `hashed()` value.
 */
export function checkOneSync(write: PasswordWrite): Violation[] {
  const { violations, candidate } = checkValue(write);
  if (!candidate) return inRow(write, violations);
  const { pattern, requirements } = write.field;
  const rules = checkRules(write, candidate, {
    matchesPattern: candidate.isPassphrase || !pattern || pattern.testSync(candidate.password),
    strength: requirements.minStrength ? estimateSync(candidate) : undefined,
  });
  return inRow(write, [...violations, ...rules]);
}

/** Everything but the breach check. */
async function checkLocally(write: PasswordWrite, priority: Priority): Promise<Violation[]> {
  const { violations, candidate } = checkValue(write);
  if (!candidate) return inRow(write, violations);
  const { pattern, requirements } = write.field;
  const { password, isPassphrase } = candidate;
  const rules = checkRules(write, candidate, {
    matchesPattern: isPassphrase || !pattern || (await pattern.test(password)),
    strength: requirements.minStrength ? await estimate(candidate, priority) : undefined,
  });
  return inRow(write, [...violations, ...rules, ...(await checkValidators(write, password))]);
}

/** The breach check alone, for a write that has passed `checkLocally`. */
async function checkLeak(write: PasswordWrite, priority: Priority): Promise<Violation[]> {
  const { field } = write;
  const intent = intentOf(field, write.value);
  if (!field.requirements.checkLeaked || intent.kind !== 'password') return [];
  const ask = (): Promise<boolean> =>
    isLeaked(intent.text.normalize('NFC'), field.options.leakCheck);
  const leaked = await (priority === 'batch' ? batchLeakChecks(ask) : ask());
  return inRow(write, leaked ? [broken(write, 'COMPROMISED')] : []);
}

/** Every violation of one write. The breach service is asked only once the other rules pass. */
export async function checkOne(
  write: PasswordWrite,
  priority: Priority = 'single',
): Promise<Violation[]> {
  const violations = await checkLocally(write, priority);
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
  throwIfAny(writes, await mapBatch(writes, (write) => checkLocally(write, priority)));
  if (!writes.some(({ field }) => field.requirements.checkLeaked)) return;
  throwIfAny(writes, await mapBatch(writes, (write) => checkLeak(write, priority)));
}
